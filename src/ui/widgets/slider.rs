//! A slider on one entry of a field.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::display::edit::Slider;
use crate::display::picture::LAYER;
use crate::page::Message;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub slider: Slider,
    pub send: Callback<Message>,
}

#[function_component]
pub fn Range(Props { slider, send }: &Props) -> Html {
    // The step on show lags behind the thumb, and must not pull it back.
    let ahead = use_state(|| None::<String>);
    use_effect_with(slider.clone(), {
        let ahead = ahead.setter();
        move |_| ahead.set(None)
    });
    let value = (*ahead).clone().unwrap_or_else(|| slider.entries[slider.index].clone());
    let oninput = {
        let (slider, send) = (slider.clone(), send.clone());
        move |event: InputEvent| {
            let value = event.target_unchecked_into::<HtmlInputElement>().value();
            ahead.set(Some(value.clone()));
            send.emit(Message::Chosen(slider.edit(value)));
        }
    };
    let reading =
        if slider.key == LAYER && value == "0" { "all".to_owned() } else { value.clone() };
    let [min, max] = slider.range.map(|end| end.to_string());
    html! {
        <label class="slider">
            <span>{ &slider.label }</span>
            <input type="range" aria-label={slider.label.clone()} {min} {max} {value} aria-valuetext={reading.clone()} {oninput} />
            <span class="reading" aria-hidden="true">{ reading }</span>
        </label>
    }
}
