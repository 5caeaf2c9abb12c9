//! The root component. It turns the browser's events into messages for the `Page`, and carries out
//! the effects that come back.

use std::rc::Rc;

use gloo_events::{EventListener, EventListenerOptions};
use gloo_timers::callback::{Interval, Timeout};
use wasm_bindgen::JsCast;
use yew::prelude::*;

use super::browser::address::{self, AddressBar};
use super::browser::dom::{document, window};
use super::browser::dragging::DragWatcher;
use super::browser::recent::RecentRecorder;
use super::browser::worker_handle::WorkerHandle;
use super::browser::{frame, highlight};
use super::classroom::Classroom;
use super::lessons::Lessons;
use super::practice::Practice;
use super::widgets::glossary::Glossary;
use super::{header, keyboard, workbench};
use crate::page::client::{Command, GRACE_PERIOD, WorkerEvent};
use crate::page::history::Change;
use crate::page::state::Screen;
use crate::page::{DragMessage, Effect, Message, Page};

/// Milliseconds for which a change may go unrendered, in the hope of rendering it with the next.
const MAX_UNRENDERED: u32 = 60;

pub enum Action {
    Page(Message),
    Render,
}

pub struct App {
    page: Page,
    /// Started with the first problem, which a visit to a lesson may never have.
    worker: Option<WorkerHandle>,
    grace: Option<Timeout>,
    /// The timer of Play, with its milliseconds.
    ticks: Option<(u32, Interval)>,
    address: AddressBar,
    /// The fragment of a new step or camera, which is written once that has been rendered and no
    /// drag is under way.
    view_to_write: Option<String>,
    pointer: DragWatcher,
    /// Renders what was put off.
    overdue: Option<Timeout>,
    recent: RecentRecorder,
    /// Made once, so that components can tell that their properties are unchanged.
    send: Callback<Message>,
    _listeners: Vec<EventListener>,
}

impl Component for App {
    type Message = Action;
    type Properties = ();

    fn create(context: &Context<Self>) -> Self {
        let send = context.link().callback(Action::Page);
        let mut app = Self {
            page: Page::new(address::site()),
            worker: None,
            grace: None,
            ticks: None,
            address: AddressBar::default(),
            view_to_write: None,
            pointer: DragWatcher::new(context.link().callback(|()| Action::Render)),
            overdue: None,
            recent: RecentRecorder::new(),
            _listeners: listen(&send),
            send,
        };
        app.handle(Message::Navigated(address::fragment()));
        app
    }

    /// A run answers in parts, and each render lays the page out again. So a part that is soon
    /// followed by another waits for it, and during a drag all wait for the new slide.
    fn update(&mut self, context: &Context<Self>, action: Action) -> bool {
        if let Action::Page(message) = action {
            let may_wait = message.is_preliminary() || self.pointer.is_dragging();
            let slide = |app: &Self| app.page.state.slide.as_ref().map(Rc::as_ptr);
            let former = slide(self);
            self.handle(message);
            if may_wait && self.page.state.is_busy() && slide(self) == former {
                let link = context.link().clone();
                let render = move || link.send_message(Action::Render);
                self.overdue.get_or_insert_with(|| Timeout::new(MAX_UNRENDERED, render));
                return false;
            }
        }
        self.overdue = None;
        true
    }

    fn rendered(&mut self, _: &Context<Self>, _: bool) {
        if !self.pointer.is_dragging() {
            self.write_view();
        }
        let state = &self.page.state;
        if state.is_drag_ahead() {
            self.send.emit(Message::Drag(DragMessage::CatchUp));
        }
        if state.is_embedded && state.screen == Screen::Workbench && !state.is_busy() {
            let last = state.outline.last();
            frame::report(state.step, Some(last), state.step == last && last > 0);
        }
    }

    fn view(&self, _: &Context<Self>) -> Html {
        let screen = match &self.page.state.screen {
            Screen::Workbench => workbench::view(&self.page, &self.send),
            Screen::Lessons(link) => html!(<Lessons link={link.clone()} />),
            Screen::Practice(link) => html!(<Practice link={link.clone()} />),
            Screen::Classroom(link) => html!(<Classroom link={link.clone()} />),
        };
        html!(<>{ header::view(&self.page.state, &self.send) }{ screen }<Glossary /></>)
    }
}

impl App {
    fn handle(&mut self, message: Message) {
        if matches!(message, Message::Navigated(_)) {
            self.address.moved();
            self.view_to_write = None;
        }
        for effect in self.page.update(message, js_sys::Date::now()) {
            match effect {
                Effect::Worker(command) => self.command_worker(command),
                Effect::Address(fragment, Change::View | Change::Dragging) => {
                    self.view_to_write = Some(fragment)
                }
                Effect::Address(fragment, change) => {
                    self.write_view();
                    self.address.follow(fragment, change);
                }
                // What another page shows in a frame is not the learner's own problem.
                Effect::Remember { .. } if window().top() != Ok(Some(window())) => {}
                Effect::Remember { fields, is_edit } => self.recent.follow(fields, is_edit),
            }
        }
        let every = self.page.tick_every();
        if every != self.ticks.as_ref().map(|(every, _)| *every) {
            let send = self.send.clone();
            self.ticks = every.map(|ms| (ms, Interval::new(ms, move || send.emit(Message::Tick))));
        }
    }

    fn write_view(&mut self) {
        if let Some(fragment) = self.view_to_write.take() {
            self.address.follow(fragment, Change::View);
        }
    }

    fn command_worker(&mut self, command: Command) {
        let events = self.send.reform(Message::Worker);
        match command {
            Command::Send(request) => {
                self.grace = None;
                let listener = events.reform(|news: Result<_, _>| {
                    news.map_or_else(WorkerEvent::Crashed, WorkerEvent::Replied)
                });
                self.worker.get_or_insert_with(WorkerHandle::spawn).ask(&request, listener);
            }
            Command::Interrupt => {
                self.worker.iter_mut().for_each(WorkerHandle::interrupt);
                let over = move || events.emit(WorkerEvent::GraceOver);
                self.grace = Some(Timeout::new(GRACE_PERIOD, over));
            }
            Command::Restart => self.worker = None,
        }
    }
}

fn listen(send: &Callback<Message>) -> Vec<EventListener> {
    let (on_key, on_address) = (send.clone(), send.clone());
    let keys = move |event: &Event| {
        if let Some(message) = event.dyn_ref().and_then(keyboard::message_of) {
            event.prevent_default();
            on_key.emit(message);
        }
    };
    let navigated = move |_: &Event| on_address.emit(Message::Navigated(address::fragment()));
    let active = EventListenerOptions::enable_prevent_default();
    let mut listeners = highlight::listen();
    listeners.push(EventListener::new_with_options(&document(), "keydown", active, keys));
    listeners.push(EventListener::new(&window(), "hashchange", navigated));
    listeners.push(frame::listen());
    listeners
}
