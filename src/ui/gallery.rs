//! The gallery of examples, with a search. Its thumbnails are drawn once it is open.

use yew::prelude::*;

use super::app::Message;
use super::examples::{self, Example};
use super::form;
use super::lessons::{desk, typeset};
use super::tasks::Task;
use crate::scene::lessons::{Question, Response};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub send: Callback<Message>,
}

pub enum Action {
    Toggled(bool),
    Searched(String),
    Drawn(usize, Response),
}

#[derive(Default)]
pub struct Gallery {
    is_open: bool,
    search: String,
    /// For each example.
    thumbnails: Vec<Option<Html>>,
    is_drawing: bool,
}

impl Component for Gallery {
    type Message = Action;
    type Properties = Props;

    fn create(_: &Context<Self>) -> Self {
        Self { thumbnails: vec![None; examples::all().len()], ..Self::default() }
    }

    fn update(&mut self, context: &Context<Self>, action: Action) -> bool {
        match action {
            Action::Toggled(is_open) => self.is_open = is_open,
            Action::Searched(text) => self.search = text,
            Action::Drawn(place, response) => {
                let svg = if let Response::Markup(svg) = response { svg } else { String::new() };
                (self.thumbnails[place], self.is_drawing) = (Some(typeset(&svg)), false);
            }
        }
        // One at a time and from the top, so that closing the gallery ends the work.
        let next = self.found().into_iter().find(|place| self.thumbnails[*place].is_none());
        if let Some(place) = next.filter(|_| self.is_open && !self.is_drawing) {
            self.is_drawing = true;
            let question = Question::Thumbnail((*examples::all()[place].fields).clone());
            desk::ask(question, context.link().callback(move |svg| Action::Drawn(place, svg)));
        }
        true
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let (all, found, link) = (examples::all(), self.found(), context.link());
        let card = |&place: &usize| {
            let Example { title, note, credit, fields } = &all[place];
            let fields = fields.clone();
            html! {
                <li key={place}>
                    <button type="button" popovertarget="examples" popovertargetaction="hide" onclick={context.props().send.reform(move |_| Message::Open(fields.clone()))}>
                        <span class="thumbnail" aria-hidden="true">{ self.thumbnails[place].clone() }</span>
                        <strong>{ title }</strong><span>{ note }</span>
                        if !credit.is_empty() { <cite>{ credit }</cite> }
                    </button>
                </li>
            }
        };
        let mode = |place: &usize| Task::of(&all[*place].fields).mode;
        let group = |places: &[usize]| html!(<section key={mode(&places[0])}><h2>{ mode(&places[0]) }</h2><ul>{ for places.iter().map(card) }</ul></section>);
        let ontoggle = link.callback(|event: Event| {
            Action::Toggled(
                event.target_unchecked_into::<web_sys::Element>().matches(":popover-open")
                    == Ok(true),
            )
        });
        html! {
            <>
                <button type="button" popovertarget="examples">{ "Examples" }</button>
                <div id="examples" popover="auto" role="dialog" aria-label="Gallery" aria-busy={self.is_drawing.to_string()} {ontoggle}>
                    <div class="search">
                        <input type="search" aria-label="Search the gallery" placeholder="Try knapsack, Graver…" autofocus=true oninput={link.callback(|event| Action::Searched(form::typed(&event)))} />
                        <span role="status">{ format!("{} of {}", found.len(), all.len()) }</span>
                        <button type="button" class="close" aria-label="Close" popovertarget="examples" popovertargetaction="hide">{ "×" }</button>
                    </div>
                    <div>{ for found.chunk_by(|a, b| mode(a) == mode(b)).map(group) }</div>
                    if found.is_empty() { <p>{ "No example has all of these words. Try fewer." }</p> }
                </div>
            </>
        }
    }
}

impl Gallery {
    /// The places of the examples that the search finds, with integer programs first.
    fn found(&self) -> Vec<usize> {
        let all = examples::all();
        let of_mode = |first: &'static Task| {
            let places = (0..all.len()).filter(|place| all[*place].is_found_by(&self.search));
            places.filter(|place| Task::of(&all[*place].fields).mode == first.mode)
        };
        Task::modes().into_iter().rev().flat_map(of_mode).collect()
    }
}
