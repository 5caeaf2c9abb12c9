//! The controls that step: buttons, the scrubber and the chapters.

use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

use super::pair_list;
use crate::display::outline::{Chapter, DetailLevel, Seek};
use crate::page::Message;
use crate::page::state::{Run, State};
use crate::ui::browser::dom::typed;
use crate::ui::browser::resizing::SizeWatcher;
use crate::ui::widgets::icon::icon;
use crate::ui::widgets::menu::menu;

pub fn view(state: &State, is_playing: bool, speed: u32, send: &Callback<Message>) -> Html {
    let (outline, step) = (&state.outline, state.step.min(state.outline.last()));
    let has_no_steps = state.run == Run::Steppable && outline.last() == 0;
    let disabled = has_no_steps || matches!(state.run, Run::Failed | Run::Halted(_));
    let button = |label: &'static str, keys: &str, path: &'static str, seek: Seek| {
        // A disabled button would drop the focus, so at either end it only looks disabled.
        let is_idle = outline.seek(step, &seek) == step;
        let onclick = send.reform(move |_| Message::Seek(seek.clone()));
        html!(<button type="button" aria-label={label} title={format!("{label}{keys}")} {disabled} class={classes!(is_idle.then_some("idle"))} {onclick}>{ icon(path) }</button>)
    };
    let chapter = |(index, Chapter { name, start }): (usize, &Chapter)| {
        let (start, is_current) = (*start, index == outline.chapter_of(step));
        html!(<button type="button" {disabled} aria-current={is_current.then_some("step")} onclick={send.reform(move |_| Message::Seek(Seek::Step(start)))}>{ name }</button>)
    };
    let stops = state.detail.stops.clone();
    let (position, end) = (state.detail.position(step), stops.len().saturating_sub(1));
    let scrub = send.reform(move |event| {
        let stop =
            typed(&event).parse().ok().and_then(|position: usize| stops.get(position).copied());
        Message::Seek(Seek::Step(stop.unwrap_or(0)))
    });
    html! {
        <footer>
            <div class="transport" role="group" aria-label="Steps">
                { button("First step", "", "M5 4v12M15 4l-7 6 7 6", Seek::Step(0)) }
                { button("Step back over", " (Shift ←)", "M17 14a7 7 0 0 0-13.5-3M3 6v5.5h5.5M10 15.5v.01", Seek::BackOver) }
                { button("Previous step", " (←)", "M13 4l-7 6 7 6", Seek::Previous) }
                <button type="button" class="primary play" {disabled} onclick={send.reform(|_| Message::TogglePlay)}>
                    if is_playing { { icon("M7 4v12M13 4v12") }{ "Pause" } } else { { icon("M6 4l10 6-10 6z") }{ "Play" } }
                </button>
                { button("Next step", ", into the details (→)", "M7 4l7 6-7 6", Seek::Next) }
                { button("Step over", " the details (Shift →)", "M3 14a7 7 0 0 1 13.5-3M17 6v5.5h-5.5M10 15.5v.01", Seek::Over) }
                { button("Step out", " (Shift ↑)", "M10 12V3M6 7l4-4 4 4M10 16.5v.01", Seek::Out) }
                { button("Last step", "", "M15 4v12M5 4l7 6-7 6", Seek::End) }
                <button type="button" class="speed" aria-label={format!("Speed of Play: {speed}×")} title="Speed of Play" onclick={send.reform(|_| Message::NextSpeed)}>{ format!("{speed}×") }</button>
            </div>
            <div class="scrubber">
                { level_menu(state, send) }
                <Scrubber {position} {end} reading={format!("{step} of {}", outline.last())} {disabled} oninput={scrub} />
                <span class="count">{ format!("{step} / {}", outline.last()) }</span>
            </div>
            <div class="outline">
                <Chapters current={outline.chapter_of(step)}>{ for outline.chapters.iter().enumerate().map(chapter) }</Chapters>
                { pair_list::button(state) }
            </div>
            { pair_list::sheet(state, send) }
        </footer>
    }
}

fn level_menu(state: &State, send: &Callback<Message>) -> Html {
    let offered = state.detail.offered.clone();
    if offered.len() < 2 {
        return Html::default();
    }
    let name = |level: DetailLevel| match level {
        DetailLevel::Key => "Key steps",
        DetailLevel::Pairs => "Pairs",
        DetailLevel::Everything => "Everything",
    };
    let words: Vec<_> =
        offered.iter().map(|(level, count)| format!("{} · {count}", name(*level))).collect();
    let options: Vec<_> = offered
        .iter()
        .zip(&words)
        .map(|((level, _), words)| (name(*level), words.as_str()))
        .collect();
    let on_choice = send.reform(move |index: usize| Message::SetLevel(offered[index].0));
    html! {
        <span class="level" title="Where Play, the slider and Shift → stop. → alone goes through everything.">
            { menu("Level of detail", &options, name(state.detail.level), on_choice) }
        </span>
    }
}

#[derive(PartialEq, Properties)]
struct ScrubberProps {
    /// Among the steps of the level of detail, as `end` is.
    position: usize,
    end: usize,
    reading: String,
    disabled: bool,
    oninput: Callback<InputEvent>,
}

#[component]
fn Scrubber(ScrubberProps { position, end, reading, disabled, oninput }: &ScrubberProps) -> Html {
    let node = use_node_ref();
    // Set after `max`, or the browser would clamp it to the old one.
    let (range, value) = (node.clone(), position.to_string());
    use_effect(move || {
        range.cast::<web_sys::HtmlInputElement>().iter().for_each(|range| range.set_value(&value))
    });
    html!(<input ref={node} type="range" aria-label="Step" aria-valuetext={reading.clone()} min="0" max={end.to_string()} value={position.to_string()} disabled={*disabled} {oninput} />)
}

#[derive(PartialEq, Properties)]
struct ChaptersProps {
    current: usize,
    children: Html,
}

/// A strip that keeps the current chapter in sight when it is too narrow for all.
#[component]
fn Chapters(ChaptersProps { current, children }: &ChaptersProps) -> Html {
    let node = use_node_ref();
    use_effect_with((*current, node.clone()), |(_, node)| {
        let strip = node.cast::<Element>();
        let watcher = strip.and_then(|strip| {
            SizeWatcher::new(&strip.clone(), Callback::from(move |()| centre_current(&strip)))
        });
        || drop(watcher)
    });
    html!(<nav ref={node} class="chapters" aria-label="Chapters">{ children.clone() }</nav>)
}

fn centre_current(strip: &Element) {
    if let Ok(Some(chapter)) = strip.query_selector("[aria-current]") {
        let chapter: web_sys::HtmlElement = chapter.unchecked_into();
        let margin = (strip.client_width() - chapter.offset_width()) / 2;
        strip.set_scroll_left(chapter.offset_left() - margin);
    }
}
