//! The sliders for the right side b.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::input::model::ProgramChange;
use crate::page::right_sides::RightSide;
use crate::page::state::State;
use crate::page::{DragMessage, Message};
use crate::ui::browser::dom::typed;

/// More sliders than these are folded away.
const MAX_UNFOLDED: usize = 4;

pub fn view(state: &State, send: &Callback<Message>) -> Html {
    let sliders = &state.dragging.sliders;
    if sliders.is_empty() || state.summary.error.is_some() && !state.dragging.is_sliding() {
        return Html::default();
    }
    let is_alone = sliders.len() == 1 && sliders[0].row == 0;
    let slider = |side: &RightSide| html!(<Slider side={*side} {is_alone} send={send.clone()} />);
    let (title, all) =
        ("Slide the right side", html!(<div>{ for sliders.iter().map(slider) }</div>));
    html! {
        if sliders.len() <= MAX_UNFOLDED {
            <div class="right-sides" role="group" aria-label={title} {title}>{ all }</div>
        } else {
            <details class="right-sides"><summary>{ title }</summary>{ all }</details>
        }
    }
}

#[derive(PartialEq, Properties)]
struct Props {
    side: RightSide,
    is_alone: bool,
    send: Callback<Message>,
}

#[component]
fn Slider(Props { side, is_alone, send }: &Props) -> Html {
    let RightSide { row, value, range } = *side;
    let node = use_node_ref();
    // Set after the range, or the browser would clamp it to the old one.
    let input = node.clone();
    use_effect(move || {
        input
            .cast::<HtmlInputElement>()
            .iter()
            .for_each(|input| input.set_value(&value.to_string()))
    });
    let oninput = send.reform(move |event| {
        let value = typed(&event).parse().unwrap_or(value);
        Message::Drag(DragMessage::Slider(ProgramChange::RightSide { row, value }))
    });
    let release = send.reform(|()| Message::Drag(DragMessage::Release));
    let (on_pointer, onblur) = (release.reform(|_| ()), release.reform(|_| ()));
    let [min, max] = range.map(|end| end.to_string());
    html! {
        <div class="slider">
            <span aria-hidden="true"><i>{ "b" }</i>if !is_alone { <sub>{ row + 1 }</sub> }</span>
            <input ref={node} type="range" aria-label={format!("Slide row {}", row + 1)} {min} {max} {oninput} {onblur}
                onpointerdown={on_pointer.clone()} onpointerup={on_pointer.clone()} onpointercancel={on_pointer} />
            <span class="reading" aria-hidden="true">{ value.to_string().replace('-', "−") }</span>
        </div>
    }
}
