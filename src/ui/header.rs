//! The header: modes, examples, exports and sharing; and the tools and the menu above a problem.

use yew::prelude::*;

use super::app::Message;
use super::export::Export;
use super::files::Files;
use super::gallery::Gallery;
use super::keyboard::Sheet;
use super::recent::Recent;
use super::share::Share;
use super::state::{Screen, State};
use super::stepper::icon;
use super::tasks::Task;
use super::undo::{Versions, Way};
use super::{address, examples, form};
use crate::problem::link;

pub fn view(state: &State, send: &Callback<Message>) -> Html {
    let name = html!(<h1><img src="icon.svg" alt="" width="26" height="26" />{ "Fiberwalk" }</h1>);
    if state.is_embedded {
        let whole = address::link(&state.link().replace("&embed=1", ""));
        return html!(<header class="embedded">{ name }<a class="elsewhere" href={whole} target="_blank" rel="noopener">{ "Open the whole page" }</a></header>);
    }
    let is_workbench = state.screen == Screen::Workbench;
    let mode = |first: &'static Task| {
        let is_current = is_workbench && first.mode == state.task().mode;
        let onclick = (!is_current).then(|| send.reform(move |_| Message::Switch(first)));
        html!(<button type="button" aria-current={is_current.then_some("page")} {onclick}>{ first.mode }</button>)
    };
    html! {
        <header class={classes!(state.is_presenting.then_some("presenting"))}>
            { name }
            <nav aria-label="Modes">
                { for Task::modes().into_iter().map(mode) }
                <a href="#lesson=all" aria-current={matches!(state.screen, Screen::Lessons(_)).then_some("page")}>{ "Lessons" }</a>
                <a href="#practice=division" aria-current={matches!(state.screen, Screen::Practice(_)).then_some("page")}>{ "Practice" }</a>
            </nav>
            <div class="actions">
                <Gallery send={send.clone()} />
                if is_workbench {
                    <Export fields={state.fields.clone()} pictures={state.slide.as_ref().map_or(0, |slide| slide.pictures.len())} />
                }
                <Share fragment={state.link()} />
                <button type="button" class="plain wide-only" aria-label="Present" aria-pressed={state.is_presenting.to_string()} title="Present: large type for a projector" onclick={send.reform(|_| Message::TogglePresenting)}>
                    { icon("M2.5 4h15v9.5h-15zM7 17l3-3.5 3 3.5") }
                </button>
                <Sheet />
            </div>
        </header>
    }
}

pub fn problem_tools(state: &State, versions: &Versions, send: &Callback<Message>) -> Html {
    // A disabled button would drop the focus.
    let button = |way: Way, label: &'static str, title: &'static str, path| {
        let is_idle = (!versions.leads(way)).then_some("true");
        html!(<button type="button" class="plain" aria-label={label} {title} aria-disabled={is_idle} onclick={send.reform(move |_| Message::Undo(way))}>{ icon(path) }</button>)
    };
    html! {
        <div class="tools problem-tools">
            <Files fields={state.fields.clone()} send={send.clone()} />
            <Recent send={send.clone()} />
            <span>
                { button(Way::Back, "Undo", "Undo (Ctrl Z)", "M7 4L3.5 7.5 7 11M4 7.5h8a4.2 4.2 0 0 1 0 8.4H8") }
                { button(Way::Forth, "Redo", "Redo (Ctrl Shift Z)", "M13 4l3.5 3.5L13 11M16 7.5H8a4.2 4.2 0 0 0 0 8.4h4") }
            </span>
        </div>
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

/// A link to the exercise that goes through this problem by hand.
pub fn your_turn(state: &State) -> Html {
    let kind = match state.task().name {
        "divide" => "division",
        "groebner" => "buchberger",
        "solve" => "walk",
        _ => return Html::default(),
    };
    let mut fields = (*state.fields).clone();
    fields.set("practice", kind);
    html!(<a class="your-turn" href={format!("#{}", link::write(&fields))}>{ "Your turn: do this one by hand" }</a>)
}

/// For someone who has not yet entered a problem of their own.
pub fn to_lessons(state: &State) -> Html {
    if *state.fields != examples::first_of(state.task()) {
        return Html::default();
    }
    html!(<p class="aside">{ "New to the subject? " }<a href="#lesson=all">{ "Start with the lessons" }</a></p>)
}
