//! The two halves of a step: its pictures, and its words and lists.

use std::rc::Rc;

use yew::prelude::*;

use super::compare::Compare;
use super::divider::Divider;
use crate::input::Fields;
use crate::page::Message;
use crate::page::state::{Run, State};
use crate::ui::widgets::plot::Plot;
use crate::ui::widgets::slide::{code, panel, told};

/// The class that tells the style sheet which panel is empty, and so gives up its room.
pub fn vacancy(state: &State) -> Option<&'static str> {
    let Some(slide) = &state.slide else { return Some("no-words") };
    if slide.board.is_none() && slide.pictures.is_empty() && !is_compared(state) {
        return Some("no-pictures");
    }
    (!has_lists(state)).then_some("no-lists")
}

fn has_lists(state: &State) -> bool {
    let is_listing =
        state.slide.as_ref().is_some_and(|slide| slide.code.is_some() || !slide.panels.is_empty());
    is_listing || state.outline.notice.is_some()
}

fn is_compared(state: &State) -> bool {
    state.task().name == "solve"
        && state.fields.get("compare").is_some()
        && state.run != Run::Failed
}

pub fn pictures(state: &State, send: &Callback<Message>) -> Html {
    let Some(slide) = &state.slide else {
        let interim = state.interim.iter().map(|(_, interim)| panel(interim, "board", send));
        return html!(<section class="pictures" aria-label="Pictures">{ for interim }</section>);
    };
    let count = slide.pictures.len();
    let subject = slide.pictures.iter().position(|picture| picture.is_subject);
    let are_solids = slide.pictures.iter().all(|picture| picture.dimension() == 3);
    let plot = |index: usize| {
        let is_leading = index == subject.unwrap_or(0);
        // Without keys, Yew would drop the first picture when the second goes, and so end its drag.
        html! {
            <key={index}>
                if index == 1 { <Divider panel="pane" label="Size of the first picture" /> }
                <div class={classes!("pane", is_leading.then_some("leading"), (subject == Some(index)).then_some("subject"))}>
                    <Plot slide={slide.clone()} {index} camera={state.cameras[index.min(1)]} send={send.clone()} />
                </div>
            </>
        }
    };
    html! {
        <section class="pictures" aria-label="Pictures">
            { comparison(state, send) }
            { for slide.board.iter().map(|board| panel(board, "board", send)) }
            if slide.board.is_some() && count > 0 { <Divider panel="board" label="Size of the working" /> }
            if count > 0 { <div class="figures"><div class={classes!(are_solids.then_some("solids"))}>{ for (0..count).map(plot) }</div></div> }
        </section>
    }
}

/// It stays mounted while the learner steps, so that its rows need not run again.
fn comparison(state: &State, send: &Callback<Message>) -> Html {
    if !is_compared(state) {
        return Html::default();
    }
    let fields =
        Rc::new(state.fields.iter().filter(|(key, _)| *key != "method").collect::<Fields>());
    html!(<div class="comparison" hidden={state.step > 0}><Compare {fields} send={send.clone()} /></div>)
}

pub fn words(state: &State, send: &Callback<Message>) -> Html {
    let slide = state.slide.as_deref();
    let numbers = state.shown.map(|step| (step, state.outline.last()));
    html! {
        <section class="telling" aria-label="What happens, and why">
            <Divider panel="telling" label="Size of the explanation" most=45.0 />
            <div class="step" data-testid="step" data-step={numbers.map(|(step, _)| step.to_string())} data-steps={numbers.map(|(_, last)| last.to_string())} aria-live="polite" aria-atomic="true" tabindex="0">
                if let Some(slide) = slide {
                    if matches!(state.run, Run::Failed | Run::Halted(_)) { <p class="notice">{ "This step and its pictures are of the last problem that was answered." }</p> }
                    { told(slide, send) }
                }
            </div>
            if let Some(slide) = slide.filter(|_| has_lists(state)) {
                <Divider panel="step" label="Size of the step’s text" />
                <div class="reference" tabindex="0" role="group" aria-label="Pseudocode and lists">
                    { for state.outline.notice.iter().map(|notice| html!(<p class="notice">{ notice }</p>)) }
                    { for slide.code.iter().map(code) }
                    { for slide.panels.iter().map(|list| panel(list, "panel", send)) }
                </div>
            }
        </section>
    }
}
