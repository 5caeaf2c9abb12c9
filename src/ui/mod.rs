//! The page and its worker: the only code that knows of a browser.

mod address;
mod algebra;
mod answer;
mod api;
mod app;
mod cells;
mod compare;
mod download;
mod engine;
mod examples;
mod explanation;
mod export;
mod files;
mod form;
mod gallery;
mod glossary;
mod grid;
mod grip;
mod header;
mod highlight;
mod keyboard;
mod lessons;
mod lines;
mod patched;
mod plot;
mod practice;
mod program_forms;
mod recent;
mod share;
mod slider;
mod snapshot;
mod state;
mod stepper;
mod tasks;
mod thread;
mod underline;
mod undo;
mod worker;

use yew::{AttrValue, Html};

use crate::scene::prose::Prose;

pub use worker::{serve, serve_starter};

/// Starts the page. `spawn` starts a worker.
pub fn start(spawn: js_sys::Function) {
    thread::spawn_with(spawn);
    api::install();
    yew::Renderer::<app::App>::with_root(
        document().get_element_by_id("app").expect("index.html has #app"),
    )
    .render();
}

fn window() -> web_sys::Window {
    web_sys::window().expect("the page runs in a window")
}

fn document() -> web_sys::Document {
    window().document().expect("a window has a document")
}

/// Safe, because `Prose` escapes all that is not its own markup.
fn shown(prose: &Prose) -> Html {
    Html::from_html_unchecked(AttrValue::from(prose.html().to_owned()))
}
