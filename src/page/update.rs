//! What each message does to the page.

use std::rc::Rc;

use super::client::{Command, WorkerClient, WorkerEvent};
use super::history::Change;
use super::message::{DragMessage, Message};
use super::pair_pages::PairPage;
use super::state::{Run, Screen, State};
use super::undo::Versions;
use crate::display::outline::{Outline, Seek};
use crate::explain::update::Update;
use crate::input::Fields;
use crate::worker::protocol::{Reply, Request};

/// Milliseconds for each step of Play at its usual speed.
const STEP_TIME: u32 = 1400;
const MAX_SPEED: u32 = 8;

/// What the page needs the browser to do.
pub enum Effect {
    Worker(Command),
    /// Write this fragment to the address bar.
    Address(String, Change),
    /// Add the problem to the recent ones.
    Remember {
        fields: Rc<Fields>,
        is_edit: bool,
    },
}

pub struct Page {
    pub state: State,
    pub versions: Versions,
    pub is_playing: bool,
    /// As a multiple of Play's usual speed.
    pub speed: u32,
    /// Whether the address has yet to follow a step.
    has_stepped: bool,
    client: WorkerClient,
    /// The site's address without a fragment, for the link in the report of a fault.
    site: String,
}

impl Page {
    pub fn new(site: String) -> Self {
        let (state, versions, client) = Default::default();
        Self { state, versions, is_playing: false, speed: 1, has_stepped: false, client, site }
    }

    /// The milliseconds between two `Message::Tick`s, while there should be any.
    pub fn tick_every(&self) -> Option<u32> {
        self.is_playing.then_some(STEP_TIME / self.speed)
    }

    /// `now` is in milliseconds.
    pub fn update(&mut self, message: Message, now: f64) -> Vec<Effect> {
        use Message::{Chosen, MoveCamera, NextSpeed, Tick, TogglePlay, Typed, Undo, Worker};
        let is_hidden = self.state.screen != Screen::Workbench;
        if is_hidden && matches!(message, Message::Seek(_) | Chosen(_) | TogglePlay) {
            return Vec::new();
        }
        self.is_playing &= matches!(
            message,
            Worker(_)
                | MoveCamera(..)
                | Tick
                | TogglePlay
                | NextSpeed
                | Message::SetLevel(_)
                | Message::Drag(DragMessage::Refit)
        );
        let (may_merge, is_undo) =
            (matches!(message, Typed(_) | Chosen(_)), matches!(message, Undo(_)));
        self.has_stepped &= !matches!(message, Message::Navigated(_));
        let step = self.state.step;
        let (fields, version) = (self.state.fields.clone(), self.state.version());

        let outline = self.state.outline.clone();
        if !matches!(message, Worker(_) | MoveCamera(..) | Message::Drag(_)) {
            self.state.end_drag();
        }

        let (request, change) = self.apply(message, now);

        request.into_iter().for_each(|request| self.client.ask(request));
        self.follow_outline(&outline);
        let mut effects =
            Vec::from_iter(self.client.take_commands().into_iter().map(Effect::Worker));
        let state = &self.state;
        if !Rc::ptr_eq(&fields, &state.fields) && fields != state.fields {
            if !is_undo && change != Some(Change::Dragging) {
                self.versions.record(version, &state.fields, may_merge, now);
            }
            if state.version().is_some() && !state.is_embedded {
                let is_edit = matches!(change, Some(Change::Typing | Change::Dragging));
                effects.push(Effect::Remember { fields: state.fields.clone(), is_edit });
            }
        }
        // A new address sets the browser to work, so that of a step waits until its slide is here.
        self.has_stepped |= !is_hidden && step != state.step && state.run == Run::Steppable;
        let is_step_shown = !state.is_busy() && std::mem::take(&mut self.has_stepped);
        if let Some(change) = change.or(is_step_shown.then_some(Change::View)) {
            // A frame shares its history with the page around it, and must not add to that.
            let change = if state.is_embedded { Change::View } else { change };
            effects.push(Effect::Address(state.link(), change));
        }
        effects
    }

    /// Keeps the level of detail and the table of pairs in step with the run, whose outline was `former`.
    fn follow_outline(&mut self, former: &Rc<Outline>) {
        let state = &mut self.state;
        if !Rc::ptr_eq(former, &state.outline) {
            state.detail.follow(&state.outline);
            state.pair_page.take_if(|_| state.outline.pairs.is_empty());
            state
                .pair_page
                .iter_mut()
                .for_each(|page| *page = PairPage { number: 0, groups: None });
        }
        // The table waits for a free worker, since a request takes the place of any other that waits.
        let page = state
            .pair_page
            .as_ref()
            .filter(|_| state.run == Run::Steppable && self.client.is_idle());
        if let Some(request) = page.and_then(|page| page.request(&state.outline)) {
            self.client.ask(request);
        }
    }

    /// What to ask of the worker, and how the history should take the change.
    fn apply(&mut self, message: Message, now: f64) -> (Option<Request>, Option<Change>) {
        let state = &mut self.state;
        let edited = |request| (Some(request), Some(Change::Typing));
        match message {
            Message::Typed(edit) | Message::Changed(edit) => return edited(state.edit(edit, true)),
            Message::Chosen(edit) if edit.fields.is_empty() => {
                return (state.seek(edit.then), None);
            }
            Message::Chosen(edit) => return edited(state.edit(edit, false)),
            Message::Drag(message) => return state.drag(message, now).unzip(),
            Message::Undo(direction) => {
                if let Some(version) = self.versions.go(direction, state.version()) {
                    return edited(state.restore(version));
                }
            }
            Message::Open(fields) => return (Some(state.open(fields)), Some(Change::Problem)),
            Message::Loaded(file) => return (state.open_file(file), Some(Change::Problem)),
            Message::Switch(task) => return (Some(state.switch(task)), Some(Change::Problem)),
            Message::Ask(label) => {
                return state.ask(label).map(|open| (open, Change::Problem)).unzip();
            }
            Message::RunAgain => return (Some(state.run_again()), Some(Change::View)),
            Message::Navigated(fragment) => {
                let request = state.open_link(&fragment);
                if matches!(state.run, Run::Halted(_)) {
                    self.client.cancel();
                }
                return (request, None);
            }
            Message::Seek(seek) if state.run == Run::Steppable => {
                return (state.seek(state.detail.adapted(state.step, seek)), None);
            }
            Message::Seek(seek) => return (state.seek(seek), None),
            Message::SetLevel(level) => {
                state.detail.chosen = Some(level);
                state.detail.follow(&state.outline);
            }
            Message::ShowPairs(number) => {
                state.pair_page = number.map(|number| PairPage { number, groups: None })
            }
            Message::MoveCamera(picture, camera) => {
                state.cameras[picture.min(1)] = camera;
                return (None, Some(Change::View));
            }
            Message::TogglePresenting => state.is_presenting = !state.is_presenting,
            Message::TogglePlay if self.is_playing => self.is_playing = false,
            Message::TogglePlay => {
                self.is_playing = true;
                let is_at_end = state.step >= state.outline.last();
                let next = match state.run {
                    Run::Steppable => state.detail.after(if is_at_end { 0 } else { state.step }),
                    _ if is_at_end => Seek::Step(1),
                    _ => Seek::Next,
                };
                return (state.seek(next), None);
            }
            Message::NextSpeed => {
                self.speed = if self.speed < MAX_SPEED { self.speed * 2 } else { 1 }
            }
            Message::Tick if state.run == Run::Steppable => {
                let request = state.seek(state.detail.after(state.step));
                self.is_playing &= state.step < state.outline.last();
                return (request, None);
            }
            Message::Tick => {}
            Message::Cancel => {
                self.client.cancel();
                state.run = Run::Halted("Cancelled.".into());
            }
            Message::Worker(event) => {
                let request = self.hear(event);
                // A finished run is shown first, and `DragMessage::CatchUp` then goes on.
                let overdue = self.state.is_busy().then(|| self.state.continue_drag(now));
                let (next, change) = overdue.flatten().unzip();
                return (next.or(request), change);
            }
        }
        (None, None)
    }

    fn hear(&mut self, event: WorkerEvent) -> Option<Request> {
        match self.client.receive(event)? {
            Ok(Reply::Pairs(first, groups)) => {
                self.state.pair_page.as_mut()?.receive(&self.state.outline, first, groups);
                None
            }
            Ok(mut reply) => {
                match &mut reply {
                    Reply::Update(Update::Read(_)) => self.state.follow_right_sides(),
                    Reply::Shown(_, slide) => self.state.dragging.keep_view(slide),
                    _ => {}
                }
                self.state.receive(reply)
            }
            Err(crash) => {
                self.state.crashed(&crash, &format!("{}#{}", self.site, self.state.link()));
                self.is_playing = false;
                None
            }
        }
    }
}
