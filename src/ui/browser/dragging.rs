//! Whether a pointer is dragging something in a picture, or a slider.

use std::cell::Cell;
use std::rc::Rc;

use gloo_events::{EventListener, EventListenerOptions};
use wasm_bindgen::JsCast;
use web_sys::{Element, Event};
use yew::Callback;

use super::dom::window;

const DRAGGABLE: &str = ".plot, input[type=range]";

pub struct DragWatcher {
    is_dragging: Rc<Cell<bool>>,
    _listeners: [EventListener; 3],
}

impl DragWatcher {
    pub fn new(on_end: Callback<()>) -> Self {
        let is_dragging = Rc::new(Cell::new(false));
        let listen = |kind: &'static str| {
            let (is_dragging, on_end) = (is_dragging.clone(), on_end.clone());
            let capturing = EventListenerOptions::run_in_capture_phase();
            EventListener::new_with_options(&window(), kind, capturing, move |event| {
                let starts = kind == "pointerdown" && draggable_under(event).is_some();
                if is_dragging.replace(starts) && !starts {
                    on_end.emit(());
                }
            })
        };
        Self { _listeners: ["pointerdown", "pointerup", "pointercancel"].map(listen), is_dragging }
    }

    pub fn is_dragging(&self) -> bool {
        self.is_dragging.get()
    }
}

fn draggable_under(event: &Event) -> Option<Element> {
    event.target()?.dyn_into::<Element>().ok()?.closest(DRAGGABLE).ok()?
}
