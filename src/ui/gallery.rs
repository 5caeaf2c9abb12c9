//! The gallery of examples.

use yew::prelude::*;

use super::app::Message;
use super::examples;
use super::tasks::Task;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub send: Callback<Message>,
}

#[component]
pub fn Gallery(Props { send }: &Props) -> Html {
    let all = examples::all();
    let entry = |example: &examples::Example| {
        let fields = example.fields.clone();
        html! {
            <li>
                <button type="button" popovertarget="examples" popovertargetaction="hide" onclick={send.reform(move |_| Message::Open(fields.clone()))}>
                    <strong>{ example.title }</strong><span>{ example.note }</span>
                </button>
            </li>
        }
    };
    let group = |first: &Task| {
        let members = all.iter().filter(|example| Task::of(&example.fields).mode == first.mode);
        html!(<><h2>{ first.mode }</h2><ul>{ for members.map(entry) }</ul></>)
    };
    html! {
        <>
            <button type="button" popovertarget="examples">{ "Examples" }</button>
            <div id="examples" popover="auto">{ for Task::modes().into_iter().rev().map(group) }</div>
        </>
    }
}
