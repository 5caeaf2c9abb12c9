//! A figure that can be stepped through and changed in place.

use std::rc::Rc;

use gloo_events::{EventListener, EventListenerOptions};
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};
use yew::prelude::*;

use crate::display::edit::Edit;
use crate::display::picture::camera::Camera;
use crate::display::slide::Slide;
use crate::input::link;
use crate::lessons::figure::{ANSWER, Figure};
use crate::lessons::{LessonReply, LessonRequest};
use crate::page::{CAMERAS, Message};
use crate::ui::browser::lesson_worker;
use crate::ui::widgets::icon::icon;
use crate::ui::widgets::plot::Plot;
use crate::ui::widgets::slide::{panel, told};
use crate::ui::widgets::text::shown;

#[derive(Properties)]
pub struct Props {
    pub figure: Figure,
    pub on_wait: Callback<bool>,
    pub on_leave: Callback<MouseEvent>,
    /// Gets what a clicked dot stands for, if the figure answers a question.
    pub on_pick: Callback<String>,
}

impl PartialEq for Props {
    fn eq(&self, other: &Self) -> bool {
        self.figure.number == other.figure.number
    }
}

pub enum Action {
    Step(isize),
    Reset,
    Offered(Message),
    Received(LessonReply),
}

pub struct LiveFigure {
    figure: Figure,
    slide: Option<Rc<Slide>>,
    fault: Option<String>,
    cameras: [Camera; 2],
    /// How many replies are due. Only the last is shown.
    due: usize,
    node: NodeRef,
    wheel: Option<EventListener>,
}

impl Component for LiveFigure {
    type Message = Action;
    type Properties = Props;

    fn create(context: &Context<Self>) -> Self {
        let figure = context.props().figure.clone();
        let cameras = cameras(&figure);
        let mut live = Self {
            figure,
            slide: None,
            fault: None,
            cameras,
            due: 0,
            node: NodeRef::default(),
            wheel: None,
        };
        live.ask(context, None);
        live
    }

    fn rendered(&mut self, _: &Context<Self>, is_first: bool) {
        let Some(element) = self.node.cast::<Element>().filter(|_| is_first) else { return };
        // The wheel scrolls the lesson, unless a picture has the focus.
        let keep_from_plot = |event: &Event| {
            let target = event.target().and_then(|target| target.dyn_into::<Element>().ok());
            if target.and_then(|target| target.closest(".plot:focus").ok()?).is_none() {
                event.stop_propagation();
            }
        };
        let options = EventListenerOptions::run_in_capture_phase();
        self.wheel =
            Some(EventListener::new_with_options(&element, "wheel", options, keep_from_plot));
    }

    fn update(&mut self, context: &Context<Self>, action: Action) -> bool {
        match action {
            Action::Step(by) => {
                let index = self.figure.index.saturating_add_signed(by);
                self.figure.index = index.min(self.figure.steps.len() - 1);
                self.ask(context, None);
            }
            Action::Reset => {
                self.figure = context.props().figure.clone();
                self.cameras = cameras(&self.figure);
                // The button is about to go, and would take the focus with it.
                let _ = self.node.cast::<HtmlElement>().map(|figure| figure.focus());
                self.ask(context, None);
            }
            Action::Offered(Message::MoveCamera(picture, camera)) => {
                self.cameras[picture.min(1)] = camera
            }
            Action::Offered(Message::Chosen(edit) | Message::Typed(edit)) => {
                match edit.fields.iter().find(|(key, _)| key == ANSWER) {
                    Some((_, answer)) => context.props().on_pick.emit(answer.clone()),
                    None => self.ask(context, Some(edit)),
                }
            }
            Action::Offered(_) => {}
            Action::Received(response) => {
                self.due -= 1;
                context.props().on_wait.emit(false);
                match response {
                    LessonReply::Figure(figure, slide) if self.due == 0 => {
                        (self.figure, self.slide, self.fault) = (figure, Some(slide.into()), None)
                    }
                    LessonReply::Failed(why) => self.fault = Some(why),
                    _ => {}
                }
            }
        }
        true
    }

    fn destroy(&mut self, context: &Context<Self>) {
        // The replies that are due will find nobody to count them.
        (0..self.due).for_each(|_| context.props().on_wait.emit(false));
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let (figure, link, original) = (&self.figure, context.link(), &context.props().figure);
        let (name, count) = (format!("Figure {}", figure.number), figure.steps.len());
        // A disabled button would drop the focus, so at either end it only looks disabled.
        let stepper = |by: isize, is_idle: bool| {
            link.batch_callback(move |_| (!is_idle).then_some(Action::Step(by)))
        };
        let (is_first, is_last) = (figure.index == 0, figure.index + 1 == count);
        let is_changed = figure.fields != original.fields || figure.steps != original.steps;
        html! {
            <div ref={self.node.clone()} class="live" role="group" aria-label={name.clone()} tabindex="-1" onkeydown={link.batch_callback(step_of_key)}>
                <div class="bar">
                    <strong>{ name }</strong>
                    if count > 1 {
                        <button type="button" aria-label="Previous step" aria-disabled={is_first.to_string()} onclick={stepper(-1, is_first)}>{ icon("M13 4l-7 6 7 6") }</button>
                        <button type="button" class="primary" aria-disabled={is_last.to_string()} onclick={stepper(1, is_last)}>{ "Next step" }</button>
                        <span class="count">{ format!("{} / {count}", figure.index + 1) }</span>
                    }
                    if is_changed { <button type="button" onclick={link.callback(|_| Action::Reset)}>{ "Reset" }</button> }
                    <a class="to-workbench" aria-label="Open in the workbench" href={self.link()} onclick={context.props().on_leave.clone()}>{ "Open" }<span>{ " in the workbench" }</span></a>
                </div>
                <div class="caption">{ shown(&figure.caption) }</div>
                { for self.fault.iter().map(|why| html!(<p class="notice" role="alert">{ why }</p>)) }
                { for self.slide.iter().map(|slide| self.stage(slide, &link.callback(Action::Offered))) }
            </div>
        }
    }
}

impl LiveFigure {
    fn ask(&mut self, context: &Context<Self>, edit: Option<Edit>) {
        self.due += 1;
        context.props().on_wait.emit(true);
        lesson_worker::ask(
            LessonRequest::Figure(self.figure.clone(), edit),
            context.link().callback(Action::Received),
        );
    }

    fn link(&self) -> String {
        let mut fields = self.figure.fields.clone();
        for (key, camera) in CAMERAS.iter().zip(self.cameras) {
            fields.set(
                key,
                if camera == Camera::default() { String::new() } else { camera.to_string() },
            );
        }
        format!("#{}", link::write(&fields.at_step(Some(self.figure.step()))))
    }

    fn stage(&self, slide: &Rc<Slide>, send: &Callback<Message>) -> Html {
        let plot = |index: usize| html!(<Plot key={index} slide={slide.clone()} {index} camera={self.cameras[index.min(1)]} send={send.clone()} />);
        let has_words = !slide.heading.is_empty();
        html! {
            <div class="stage">
                { for slide.board.iter().map(|board| html!(<div class="worked" tabindex="0">{ panel(board, "board", send) }</div>)) }
                { for (0..slide.pictures.len()).map(plot) }
                if has_words || !slide.panels.is_empty() {
                    <div class="beside" tabindex="0">
                        if has_words { <div class="step" aria-live="polite" aria-atomic="true">{ told(slide, send) }</div> }
                        { for slide.panels.iter().map(|list| panel(list, "panel", send)) }
                    </div>
                }
            </div>
        }
    }
}

fn cameras(figure: &Figure) -> [Camera; 2] {
    CAMERAS.map(|key| figure.fields.raw(key).parse().unwrap_or_default())
}

fn step_of_key(event: KeyboardEvent) -> Option<Action> {
    let is_for_slider =
        event.target_unchecked_into::<Element>().matches("input, select") == Ok(true);
    if is_for_slider || event.alt_key() || event.ctrl_key() || event.meta_key() {
        return None;
    }
    let by = match event.key().as_str() {
        "ArrowRight" => 1,
        "ArrowLeft" => -1,
        _ => return None,
    };
    event.prevent_default();
    Some(Action::Step(by))
}
