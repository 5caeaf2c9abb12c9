//! One worker, as the page holds it. Dropping it ends whatever it is doing.

use std::cell::{Cell, OnceCell, RefCell};
use std::rc::Rc;

use gloo_events::EventListener;
use js_sys::Function;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{MessageEvent, Worker};
use yew::Callback;

use crate::scene::session::{Reply, Request};

/// What the page says when a worker is lost.
pub const LOST: &str =
    "The engine stopped: it ran out of memory, or could not be loaded. The problem is unchanged.";

thread_local!(static SPAWN: OnceCell<Function> = const { OnceCell::new() });

/// Takes the function of www/loader/start.js that starts a worker from the name of a build.
pub fn spawn_with(spawn: Function) {
    SPAWN.with(|cell| drop(cell.set(spawn)));
}

pub struct Thread {
    /// `None` if the browser would not start one.
    worker: Option<Worker>,
    /// Requests that wait for the worker to load. A message posted sooner would be lost.
    early: Rc<RefCell<Option<Vec<JsValue>>>>,
    listener: Rc<RefCell<Callback<Option<Reply>>>>,
    is_lost: Rc<Cell<bool>>,
    _events: Vec<EventListener>,
}

impl Thread {
    pub fn spawn() -> Self {
        Self::of_build("worker")
    }

    /// A small worker that knows only the front page's problem. Any other request may lose it.
    pub fn spawn_starter() -> Self {
        Self::of_build("starter")
    }

    fn of_build(build: &str) -> Self {
        let worker = SPAWN.with(|spawn| spawn.get()?.call1(&JsValue::NULL, &build.into()).ok());
        let worker = worker.map(Worker::unchecked_from_js);
        let early = Rc::new(RefCell::new(Some(Vec::new())));
        let listener: Rc<RefCell<Callback<Option<Reply>>>> = Rc::default();
        let is_lost = Rc::new(Cell::new(worker.is_none()));
        let listen = |worker: &Worker, kind: &'static str| {
            let (outbox, early, listener, is_lost) =
                (worker.clone(), early.clone(), listener.clone(), is_lost.clone());
            EventListener::new(worker, kind, move |event| {
                let reply = event
                    .dyn_ref::<MessageEvent>()
                    .and_then(|event| serde_wasm_bindgen::from_value(event.data()).ok());
                if let Some(Reply::Ready) = reply {
                    early
                        .take()
                        .into_iter()
                        .flatten()
                        .for_each(|message: JsValue| drop(outbox.post_message(&message)));
                    return;
                }
                is_lost.set(reply.is_none());
                let listener = listener.borrow().clone();
                listener.emit(reply);
            })
        };
        let events = worker
            .iter()
            .flat_map(|worker| ["message", "error"].map(|kind| listen(worker, kind)))
            .collect();
        Self { worker, early, listener, is_lost, _events: events }
    }

    /// `listener` gets each reply from now on, or `None` if the worker is lost.
    pub fn ask(&self, request: &Request, listener: Callback<Option<Reply>>) {
        self.listener.replace(listener.clone());
        let message = serde_wasm_bindgen::to_value(request).expect("a request is plain data");
        let Some(worker) = self.worker.as_ref().filter(|_| !self.is_lost()) else {
            return listener.emit(None);
        };
        match self.early.borrow_mut().as_mut() {
            Some(early) => early.push(message),
            None => drop(worker.post_message(&message)),
        }
    }

    pub fn is_loading(&self) -> bool {
        self.early.borrow().is_some() && !self.is_lost()
    }

    pub fn is_lost(&self) -> bool {
        self.is_lost.get()
    }
}

impl Drop for Thread {
    fn drop(&mut self) {
        self.worker.iter().for_each(Worker::terminate);
    }
}
