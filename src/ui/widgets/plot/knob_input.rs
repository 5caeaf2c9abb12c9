//! What the pointer and the keys do to the knobs of a program's constraints and cost.

use glam::DVec2;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};
use yew::prelude::*;

use super::state::{Action, Plot, Props};
use crate::page::knob_drag::KnobDrag;
use crate::page::knobs::{Knob, Plane};
use crate::page::{DragMessage, Message};

/// In pixels: how far the pointer may move and still click, and how near a dot that click must be.
const STEADY: f64 = 4.0;
const REACH: f64 = 16.0;

impl Plot {
    pub(super) fn plane<'a>(&self, props: &'a Props) -> Option<Plane<'a>> {
        Plane::new(props.picture(), self.camera, self.size)
    }

    /// Whether the action was meant for the knobs, and so not for the picture behind them.
    pub(super) fn act_on_knobs(
        &mut self,
        props: &Props,
        action: &Action,
        pixel: &dyn Fn(&MouseEvent) -> DVec2,
    ) -> bool {
        // A first finger means that the one before it has gone, even if that was never reported.
        if self.knobs.pointer.is_some()
            && matches!(action, Action::Down(event) if event.is_primary())
        {
            self.let_go(props);
        }
        let pointer = self.knobs.pointer.map(|(id, _)| id);
        let holds = |event: &PointerEvent| pointer == Some(event.pointer_id());
        match action {
            Action::Moved(event) if holds(event) => self.move_knob(props, pixel(event)),
            Action::Up(event) if holds(event) => self.lift(props, pixel(event)),
            Action::Left(event) if holds(event) => self.let_go(props),
            Action::Down(_) | Action::Moved(_) | Action::Up(_) | Action::Wheel(_)
                if pointer.is_some() => {}
            Action::Down(event) if event.button() == 0 && self.pointers.is_empty() => {
                return self.take_knob(props, event, pixel(event)).is_some();
            }
            Action::Nudged(knob, by) if pointer.is_none() => drop(self.nudge(props, *knob, *by)),
            Action::KnobBlurred if pointer.is_none() && self.knobs.held.is_some() => {
                self.let_go(props)
            }
            Action::Draw { by_pointer: true } => self.knobs.is_drawing ^= true,
            Action::Draw { by_pointer: false } => {
                let line = self
                    .plane(props)
                    .and_then(|plane| KnobDrag::new(&plane, Knob::New, self.size / 2.0));
                self.hold(props, line);
                self.let_go(props);
            }
            Action::Key(event) if event.key() == "Escape" && self.knobs.is_drawing => {
                self.knobs.is_drawing = false
            }
            _ => {
                self.watch(props, action, pixel);
                return false;
            }
        }
        true
    }

    /// Takes note of an action that is meant for the picture.
    fn watch(&mut self, props: &Props, action: &Action, pixel: &dyn Fn(&MouseEvent) -> DVec2) {
        match action {
            Action::Moved(event) if self.pointers.is_empty() => {
                self.knobs.hovered =
                    self.plane(props).and_then(|plane| plane.knob_at(pixel(event), false));
            }
            Action::Left(_) if self.knobs.held.is_none() => self.let_go(props),
            // Undo may be about to change the line that the keys hold.
            Action::Key(event) if event.ctrl_key() || event.meta_key() => self.let_go(props),
            _ => {}
        }
    }

    fn take_knob(&mut self, props: &Props, event: &PointerEvent, at: DVec2) -> Option<()> {
        let (plane, plot) = (self.plane(props)?, self.node.cast::<HtmlElement>()?);
        let is_finger = event.pointer_type() == "touch";
        let knob = if self.knobs.is_drawing { Knob::New } else { plane.knob_at(at, is_finger)? };
        let held = KnobDrag::new(&plane, knob, at)?;
        self.release(props);
        let _ = plot.set_pointer_capture(event.pointer_id());
        (self.knobs.held, self.knobs.pointer) = (Some(held), Some((event.pointer_id(), at)));
        (self.knobs.has_moved, self.pointed) = (false, None);
        self.pin_layout(true);
        Some(())
    }

    fn move_knob(&mut self, props: &Props, to: DVec2) {
        self.knobs.has_moved |=
            self.knobs.pointer.is_some_and(|(_, from)| from.distance(to) > STEADY);
        let Some(plane) = self.plane(props).filter(|_| self.knobs.has_moved) else { return };
        let mut held = self.knobs.held.take();
        held.iter_mut().for_each(|held| held.move_to(&plane, to));
        self.hold(props, held);
    }

    fn lift(&mut self, props: &Props, at: DVec2) {
        let is_click = !self.knobs.has_moved && !self.knobs.is_drawing;
        if self.knobs.is_drawing {
            let held = self.knobs.held.take();
            self.hold(props, held);
        }
        self.release(props);
        // A line is no obstacle to a click on a point that lies on it.
        if let Some(plane) = self.plane(props).filter(|_| is_click) {
            let dots =
                props.dots().map(|dot| (dot, plane.pixel(DVec2::from_slice(&dot.at)).distance(at)));
            let nearest =
                dots.filter(|(_, distance)| *distance < REACH).min_by(|a, b| a.1.total_cmp(&b.1));
            props.offer(nearest.and_then(|(dot, _)| dot.edit.clone()));
        }
    }

    fn nudge(&mut self, props: &Props, knob: Knob, by: i32) -> Option<()> {
        let plane = self.plane(props)?;
        let mut held = self.knobs.held.take().filter(|held| held.knob == knob).or_else(|| {
            self.release(props);
            let (_, at) = plane.knobs().into_iter().find(|(own, _)| *own == knob)?;
            KnobDrag::new(&plane, knob, at)
        })?;
        held.nudge(&plane, by);
        self.hold(props, Some(held));
        Some(())
    }

    /// Keeps `held`, and tells the page what it has made of the program.
    fn hold(&mut self, props: &Props, held: Option<KnobDrag>) {
        if let Some(change) = held.as_ref().map(KnobDrag::change)
            && self.knobs.sent.replace(change) != Some(change)
        {
            self.knobs.holds_view = true;
            props.send.emit(Message::Drag(DragMessage::Knob(change)));
        }
        self.knobs.held = held;
    }

    /// Ends the edit. The view stays as it is, since the pointer is still on it.
    fn release(&mut self, props: &Props) {
        props.send.emit(Message::Drag(DragMessage::Release));
        self.knobs.sent = None;
        if self.knobs.held.take().is_some() {
            (self.knobs.pointer, self.knobs.is_drawing) = (None, false);
        }
    }

    /// Ends the edit, and lets the view fit the program again.
    pub(super) fn let_go(&mut self, props: &Props) {
        self.knobs.hovered = None;
        if self.knobs.held.is_some() {
            self.release(props);
        }
        if std::mem::take(&mut self.knobs.holds_view) {
            props.send.emit(Message::Drag(DragMessage::Refit));
        }
        self.pin_layout(false);
    }

    /// A caption, a legend or a second picture that comes or goes would move the picture under the
    /// pointer. So the picture, its caption and its pane keep their sizes meanwhile.
    fn pin_layout(&mut self, pins: bool) {
        if std::mem::replace(&mut self.knobs.is_pinned, pins) == pins {
            return;
        }
        let plot = self.node.cast::<Element>();
        let pane = plot.as_ref().and_then(|plot| plot.closest(".pane").ok()?);
        let caption = pane.as_ref().and_then(|pane| pane.query_selector("figcaption").ok()?);
        let parts = [plot, caption, pane].into_iter().flatten();
        let parts: Vec<_> = parts.map(|part| (part.get_bounding_client_rect(), part)).collect();
        for (frame, part) in parts {
            // While presenting, the caption is zoomed, and its own pixels are larger than the page's.
            let part: HtmlElement = part.unchecked_into();
            let zoom =
                (frame.width() / f64::from(part.offset_width().max(1)) * 20.0).round() / 20.0;
            for (side, length) in [("width", frame.width()), ("height", frame.height())] {
                let length =
                    if pins { format!("{}px", length / zoom.max(1.0)) } else { String::new() };
                let _ = part.style().set_property(&format!("min-{side}"), &length);
                let _ = part.style().set_property(&format!("max-{side}"), &length);
            }
        }
    }
}
