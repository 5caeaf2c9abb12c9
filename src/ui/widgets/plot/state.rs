//! What a picture on the page is given, and what it keeps.

use std::rc::Rc;

use glam::DVec2;
use gloo_events::EventListener;
use wasm_bindgen::prelude::*;
use web_sys::ResizeObserver;
use yew::prelude::*;

use crate::display::edit::Edit;
use crate::display::picture::camera::Camera;
use crate::display::picture::drawing::{Drawing, draw};
use crate::display::picture::{Dot, Picture};
use crate::display::slide::Slide;
use crate::input::model::ProgramChange;
use crate::page::Message;
use crate::page::handle_drag::HandleDrag;
use crate::page::knob_drag::KnobDrag;
use crate::page::knobs::Knob;

pub const ZOOM_STEP: f64 = 1.25;

#[derive(Properties)]
pub struct Props {
    pub slide: Rc<Slide>,
    /// Which of its pictures.
    pub index: usize,
    pub camera: Camera,
    pub send: Callback<Message>,
}

impl PartialEq for Props {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.slide, &other.slide)
            && (self.index, self.camera) == (other.index, other.camera)
    }
}

pub enum Action {
    Resized,
    Down(PointerEvent),
    Moved(PointerEvent),
    Up(PointerEvent),
    Left(PointerEvent),
    Wheel(WheelEvent),
    Key(KeyboardEvent),
    /// An arrow key on a knob, as 1 or −1.
    Nudged(Knob, i32),
    KnobBlurred,
    /// The button for drawing a constraint was pressed, by a pointer or else by a key.
    Draw {
        by_pointer: bool,
    },
}

#[derive(Default)]
pub struct Plot {
    pub(super) node: NodeRef,
    pub(super) size: DVec2,
    /// That of the properties, except while the view is dragged. The page learns of it afterwards,
    /// so that a drag renders only this picture.
    pub(super) camera: Camera,
    pub(super) is_view_dragged: bool,
    pub(super) drawing: Rc<Drawing>,
    /// The pointers that are down, each with its place.
    pub(super) pointers: Vec<(i32, DVec2)>,
    pub(super) dragged: f64,
    /// The dot whose tip is shown, by its index among those that have one.
    pub(super) pointed: Option<usize>,
    pub(super) drag: HandleDrag,
    pub(super) knobs: KnobState,
    pub(super) watchers: Option<Watchers>,
}

#[derive(Default)]
pub struct KnobState {
    pub(super) held: Option<KnobDrag>,
    /// The pointer that holds it, and where that went down. `None` if the keys hold it.
    pub(super) pointer: Option<(i32, DVec2)>,
    /// Whether that pointer has gone too far for a click.
    pub(super) has_moved: bool,
    /// The change that the page was last told of.
    pub(super) sent: Option<ProgramChange>,
    /// What the mouse would take.
    pub(super) hovered: Option<Knob>,
    /// Whether the next stroke draws a constraint.
    pub(super) is_drawing: bool,
    /// Whether the page may be holding the view still.
    pub(super) holds_view: bool,
    pub(super) is_pinned: bool,
}

pub struct Watchers {
    pub(super) observer: ResizeObserver,
    pub(super) _on_resize: Closure<dyn Fn()>,
    pub(super) _wheel: EventListener,
}

impl Drop for Watchers {
    fn drop(&mut self) {
        self.observer.disconnect();
    }
}

impl Props {
    pub(super) fn picture(&self) -> &Picture {
        &self.slide.pictures[self.index]
    }

    pub(super) fn dots(&self) -> impl Iterator<Item = &Dot> {
        self.picture().dots().filter(|dot| !dot.tip.is_empty())
    }

    pub(super) fn offer(&self, edit: Option<Edit>) {
        edit.into_iter().for_each(|edit| self.send.emit(Message::Chosen(edit)));
    }

    pub(super) fn move_camera(&self, camera: Camera) {
        self.send.emit(Message::MoveCamera(self.index, camera));
    }
}

impl Plot {
    pub(super) fn draw(&mut self, props: &Props, is_animated: bool) {
        let picture = self.drag.shown(props.picture());
        self.drawing = draw(&picture, self.camera, self.size.max(DVec2::ONE), is_animated).into();
    }
}
