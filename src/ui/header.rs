//! The header: modes, examples, exports and sharing; and the menu of a mode's tasks.

use yew::prelude::*;

use super::app::Message;
use super::export::Export;
use super::share::Share;
use super::state::State;
use super::tasks::Task;
use super::{address, examples, form};

fn modes() -> Vec<&'static Task> {
    let mut firsts: Vec<_> = Task::all().collect();
    firsts.dedup_by_key(|task| task.mode);
    firsts
}

pub fn view(state: &State, send: &Callback<Message>) -> Html {
    let name = html!(<h1><img src="icon.svg" alt="" width="26" height="26" />{ "Fiberwalk" }</h1>);
    if state.is_embedded {
        let whole = address::link(&state.link().replace("&embed=1", ""));
        return html!(<header class="embedded">{ name }<a class="elsewhere" href={whole} target="_blank" rel="noopener">{ "Open the whole page" }</a></header>);
    }
    let mode = |first: &'static Task| {
        let is_current = first.mode == state.task().mode;
        let onclick = (!is_current).then(|| send.reform(move |_| Message::Switch(first)));
        html!(<button type="button" aria-current={is_current.then_some("page")} {onclick}>{ first.mode }</button>)
    };
    html! {
        <header>
            { name }
            <nav aria-label="Modes">{ for modes().into_iter().map(mode) }</nav>
            <div class="actions">
                <Examples send={send.clone()} />
                <Export fields={state.fields.clone()} pictures={state.slide.as_ref().map_or(0, |slide| slide.pictures.len())} />
                <Share fragment={state.link()} />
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
