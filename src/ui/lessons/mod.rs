//! The screen of lessons. Each is revealed as far as its first open question.

pub mod desk;
mod figure;
mod progress;

use std::rc::Rc;

use wasm_bindgen::JsCast;
use yew::prelude::*;

use self::figure::LiveFigure;
use self::progress::Progress;
use super::{document, window};
use crate::problem::Fields;
use crate::scene::lessons::{Block, Choice, Page, Question, Quiz, Response};

#[derive(PartialEq, Properties)]
pub struct Props {
    /// The fields of the address.
    pub link: Rc<Fields>,
}

#[component]
pub fn Lessons(Props { link }: &Props) -> Html {
    let name = link.get("lesson").unwrap_or_default().to_lowercase();
    html!(<><Reader key={name.clone()} name={name.clone()} /></>)
}

#[derive(PartialEq, Properties)]
struct ReaderProps {
    name: String,
}

enum Action {
    Received(Response),
    Chose(usize, usize),
    ShowAll,
    /// A figure has begun or ceased to wait for the worker.
    Waiting(bool),
    LeftAt(usize),
}

struct Reader {
    page: Option<Result<Page, String>>,
    progress: Progress,
    waiting: usize,
    /// A selector for what takes the focus once the figures are there.
    focus: Option<String>,
    outer_title: String,
}

impl Component for Reader {
    type Message = Action;
    type Properties = ReaderProps;

    fn create(context: &Context<Self>) -> Self {
        let name = context.props().name.clone();
        let progress = Progress::resume(&name);
        let question = Question::Page { name, finished: progress::finished() };
        desk::ask(question, context.link().callback(Action::Received));
        Self { page: None, progress, waiting: 0, focus: None, outer_title: String::new() }
    }

    fn update(&mut self, _: &Context<Self>, action: Action) -> bool {
        let is_progress = !matches!(action, Action::Waiting(_));
        match action {
            Action::Received(Response::Page(page)) => {
                self.outer_title = document().title();
                document().set_title(&format!("{} · Fiberwalk", page.title));
                window().scroll_to_with_x_and_y(0.0, 0.0);
                let left_at = self.progress.left_at.take();
                self.focus = Some(
                    left_at.map_or(".title".into(), |at| format!("#block-{at} .to-workbench")),
                );
                self.page = Some(Ok(page));
            }
            Action::Received(Response::Failed(why)) => self.page = Some(Err(why)),
            Action::Received(_) => {}
            Action::Chose(block, choice) => {
                self.progress.tried.push((block, choice));
                if self.open_question().is_none() {
                    self.progress.finish();
                }
            }
            Action::ShowAll => {
                self.focus = self.open_question().map(|at| format!("#block-{at} button"));
                self.progress.shows_all = true;
            }
            Action::Waiting(true) => self.waiting += 1,
            Action::Waiting(false) => self.waiting -= 1,
            Action::LeftAt(block) => self.progress.left_at = Some(block),
        }
        if is_progress {
            self.progress.keep();
        }
        true
    }

    fn rendered(&mut self, _: &Context<Self>, _: bool) {
        let Some(selector) = self.focus.take_if(|_| self.waiting == 0) else { return };
        if let Ok(Some(element)) = document().query_selector(&selector) {
            let _ = element.unchecked_into::<web_sys::HtmlElement>().focus();
        }
    }

    fn destroy(&mut self, _: &Context<Self>) {
        if !self.outer_title.is_empty() {
            document().set_title(&self.outer_title);
        }
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let link = context.link();
        let gate = self.open_question().filter(|_| !self.progress.shows_all);
        let block = |(place, block): (usize, &Block)| {
            let content = match block {
                Block::Text(markup) => typeset(markup),
                Block::Quiz(quiz) => self.quiz(place, quiz, context),
                Block::Figure(figure) => {
                    html!(<LiveFigure figure={figure.clone()} on_wait={link.callback(Action::Waiting)} on_leave={link.callback(move |_| Action::LeftAt(place))} />)
                }
            };
            let class = if let Block::Figure(_) = block { "wide" } else { "column" };
            html!(<div id={format!("block-{place}")} {class}>{ content }</div>)
        };
        let content = match &self.page {
            None => html!(<p class="loading">{ "Loading the lessons…" }</p>),
            Some(Err(why)) => html!(<p class="column notice" role="alert">{ why }</p>),
            Some(Ok(page)) => html! {
                <>
                    { for page.blocks.iter().enumerate().take(gate.map_or(usize::MAX, |at| at + 1)).map(block) }
                    if gate.is_some() {
                        <p class="column gate">{ "The lesson goes on when you have the answer. " }
                            <button type="button" onclick={link.callback(|_| Action::ShowAll)}>{ "Show it all now" }</button>
                        </p>
                    }
                    if !page.foot.is_empty() { <nav class="column" aria-label="Other lessons">{ typeset(&page.foot) }</nav> }
                </>
            },
        };
        html!(<main class="lessons" aria-busy={(self.page.is_none() || self.waiting > 0).to_string()}>{ content }</main>)
    }
}

impl Reader {
    fn open_question(&self) -> Option<usize> {
        self.progress.open_question(&self.page.as_ref()?.as_ref().ok()?.blocks)
    }

    fn quiz(&self, place: usize, quiz: &Quiz, context: &Context<Self>) -> Html {
        let choice = |(own, choice): (usize, &Choice)| {
            let is_tried = self.progress.tried.contains(&(place, own));
            let (class, verdict) =
                if choice.is_right { ("right", "Right. ") } else { ("wrong", "Not so. ") };
            html! {
                <li class={is_tried.then_some(class)}>
                    <button type="button" aria-label={choice.name.clone()} onclick={context.link().callback(move |_| Action::Chose(place, own))}><span>{ typeset(&choice.words) }</span></button>
                    <p role="status">if is_tried { <strong>{ verdict }</strong>{ typeset(&choice.reason) } }</p>
                </li>
            }
        };
        html! {
            <div class="quiz" role="group" aria-labelledby={format!("question-{place}")}>
                <p class="kind">{ "Predict" }</p>
                <div id={format!("question-{place}")}>{ typeset(&quiz.question) }</div>
                <ul>{ for quiz.choices.iter().enumerate().map(choice) }</ul>
            </div>
        }
    }
}

/// Safe for what the desk sends, which escapes all that is not its own markup.
pub fn typeset(markup: &str) -> Html {
    Html::from_html_unchecked(markup.to_owned().into())
}
