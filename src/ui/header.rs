//! The header: modes, examples and the link to share; and the menu of a mode's tasks.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::app::Message;
use super::state::State;
use super::tasks::Task;
use super::{address, examples, form, window};

fn modes() -> Vec<&'static Task> {
    let mut firsts: Vec<_> = Task::all().collect();
    firsts.dedup_by_key(|task| task.mode);
    firsts
}

pub fn view(state: &State, send: &Callback<Message>) -> Html {
    let mode = |first: &'static Task| {
        let is_current = first.mode == state.task().mode;
        let onclick = (!is_current).then(|| send.reform(move |_| Message::Switch(first)));
        html!(<button type="button" aria-current={is_current.then_some("page")} {onclick}>{ first.mode }</button>)
    };
    html! {
        <header>
            <h1><img src="icon.svg" alt="" width="26" height="26" />{ "Fiberwalk" }</h1>
            <nav aria-label="Modes">{ for modes().into_iter().map(mode) }</nav>
            <div class="actions">
                <Examples send={send.clone()} />
                <Share link={address::link(&state.link())} />
            </div>
        </header>
    }
}

pub fn task_menu(state: &State, send: &Callback<Message>) -> Html {
    let tasks: Vec<_> = Task::all().filter(|task| task.mode == state.task().mode).collect();
    if tasks.len() == 1 {
        return html!(<h2>{ tasks[0].label }</h2>);
    }
    let options = tasks.iter().map(|task| (task.name, task.label)).collect::<Vec<_>>();
    let on_choice = send.reform(move |place: usize| Message::Switch(tasks[place]));
    html!(<div class="task">{ form::menu("Task", &options, state.task().name, on_choice) }</div>)
}

#[derive(PartialEq, Properties)]
struct ExamplesProps {
    send: Callback<Message>,
}

#[component]
fn Examples(ExamplesProps { send }: &ExamplesProps) -> Html {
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
            <div id="examples" popover="auto">{ for modes().into_iter().rev().map(group) }</div>
        </>
    }
}

#[derive(PartialEq, Properties)]
struct ShareProps {
    link: String,
}

#[component]
fn Share(ShareProps { link }: &ShareProps) -> Html {
    let copied = use_state(String::new);
    let copy = {
        let (link, copied) = (link.clone(), copied.clone());
        move |_| {
            let (link, copied, clipboard) =
                (link.clone(), copied.clone(), window().navigator().clipboard());
            wasm_bindgen_futures::spawn_local(async move {
                // A page that is not served securely has no clipboard.
                if !clipboard.is_undefined()
                    && wasm_bindgen_futures::JsFuture::from(clipboard.write_text(&link))
                        .await
                        .is_ok()
                {
                    copied.set(link);
                }
            });
        }
    };
    let select = |event: FocusEvent| event.target_unchecked_into::<HtmlInputElement>().select();
    html! {
        <>
            <button type="button" class="primary" popovertarget="share" onclick={copy}>{ "Share" }</button>
            <div id="share" popover="auto">
                <p role="status">{ if *copied == *link { "Copied. " } else { "" } }{ "This link opens the same problem, step and view." }</p>
                <input type="text" readonly=true aria-label="Link" value={link.clone()} onfocus={select} />
            </div>
        </>
    }
}
