//! A drag of a knob or a slider: many runs of the program, which are undone as one edit.

use std::rc::Rc;

use super::drag_state::{Gesture, View};
use super::history::Change;
use super::message::DragMessage;
use super::right_sides;
use super::state::State;
use crate::display::edit::Edit;
use crate::display::outline::Seek;
use crate::input::model::{self, GRID_KEYS, ProgramChange};
use crate::worker::protocol::Request;

/// Newer input would overtake every answer, so a change waits for the answer to the one before it,
/// but for no more than this many milliseconds.
const MAX_WAIT: f64 = 1000.0;

const UNWRITABLE: &str = "This model cannot be changed by dragging. Choose “Edit as a grid” first.";

impl State {
    pub(super) fn drag(&mut self, message: DragMessage, now: f64) -> Option<(Request, Change)> {
        let change = match message {
            DragMessage::Knob(change) => {
                self.hold_view();
                change
            }
            DragMessage::Slider(change) => change,
            DragMessage::CatchUp => return self.continue_drag(now),
            DragMessage::Release => {
                let last = self.send_change(now);
                self.dragging.gesture = None;
                return last;
            }
            DragMessage::Refit => {
                self.refit();
                return None;
            }
        };
        if let ProgramChange::RightSide { row, value } = change {
            let sliders = self.dragging.sliders.iter_mut();
            sliders.filter(|slider| slider.row == row).for_each(|slider| slider.value = value);
        }
        let base = self.fields.clone();
        let start = Gesture {
            base,
            waiting: None,
            sent_at: None,
            is_of_slider: matches!(message, DragMessage::Slider(_)),
        };
        self.dragging.gesture.get_or_insert(start).waiting = Some(change);
        self.continue_drag(now)
    }

    /// Whether a change waits although the one before it has been answered.
    pub fn is_drag_ahead(&self) -> bool {
        !self.is_busy() && self.dragging.gesture.as_ref().is_some_and(|it| it.waiting.is_some())
    }

    /// Runs the change that waits, if its turn has come.
    pub(super) fn continue_drag(&mut self, now: f64) -> Option<(Request, Change)> {
        let is_due =
            self.dragging.gesture.as_ref()?.sent_at.is_none_or(|then| now - then > MAX_WAIT);
        if is_due || !self.is_busy() { self.send_change(now) } else { None }
    }

    fn send_change(&mut self, now: f64) -> Option<(Request, Change)> {
        let gesture = self.dragging.gesture.as_mut()?;
        let Some(new) = model::changed(&gesture.base, gesture.waiting.take()?) else {
            self.notices = vec![UNWRITABLE.to_owned()];
            return None;
        };
        let keys = GRID_KEYS.into_iter().chain(["model"]);
        let changed = keys.filter(|key| new.raw(key) != self.fields.raw(key));
        let fields: Vec<_> = changed.map(|key| (key.to_owned(), new.raw(key).to_owned())).collect();
        if fields.is_empty() {
            return None;
        }
        let change =
            if gesture.sent_at.replace(now).is_some() { Change::Dragging } else { Change::Typing };
        Some((self.edit(Edit { fields, then: Seek::Step(0) }, false), change))
    }

    /// The learner has turned to something else.
    pub(super) fn end_drag(&mut self) {
        self.dragging.gesture = None;
        self.refit();
    }

    /// The worker has read the fields without fault, so reading them here is quick as well.
    pub(super) fn follow_right_sides(&mut self) {
        let dragging = &mut self.dragging;
        if self.fields.raw("task") == "fan" {
            // Its picture has sliders of its own.
            dragging.sliders.clear();
        } else if !dragging.is_sliding() {
            dragging.sliders = right_sides::of(&self.fields, &dragging.sliders);
        }
    }

    fn hold_view(&mut self) {
        let pictures = self.slide.iter().flat_map(|slide| &slide.pictures);
        let view = pictures.filter(|picture| picture.plane_handles.is_some()).map(View::of).next();
        self.dragging.views = self.dragging.views.or(view.map(|view| [view; 2]));
    }

    fn refit(&mut self) {
        if let Some([held, fitting]) = self.dragging.views.take()
            && held != fitting
            && let Some(slide) = &mut self.slide
        {
            fitting.exchange(Rc::make_mut(slide));
        }
    }
}
