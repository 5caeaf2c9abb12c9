//! `window.fiberwalk.run`: the result of a problem, from a worker. Its promise never rejects.

use std::cell::RefCell;
use std::collections::VecDeque;

use js_sys::{Function, JSON, Object, Promise, Reflect};
use wasm_bindgen::prelude::*;
use yew::Callback;

use super::thread::{LOST, Thread};
use crate::scene::session::{Reply, Request};

/// Calls beyond this many wait, but one that runs for long does not hold up the next.
const MOST_THREADS: usize = 4;

#[derive(Default)]
struct Pool {
    /// Each with whether it is busy.
    threads: Vec<(Thread, bool)>,
    /// Problems in JSON, each with the function that resolves its promise.
    waiting: VecDeque<(String, Function)>,
}

thread_local!(static POOL: RefCell<Pool> = RefCell::default());

pub fn install() {
    let run = Closure::<dyn Fn(JsValue) -> Promise>::new(run).into_js_value();
    let _ = Reflect::set(&super::window(), &"fiberwalk".into(), &object(&[("run", run)]));
}

fn object(entries: &[(&str, JsValue)]) -> JsValue {
    let object = Object::new();
    entries.iter().for_each(|(key, value)| drop(Reflect::set(&object, &(*key).into(), value)));
    object.into()
}

fn run(problem: JsValue) -> Promise {
    // JSON has no big integers and no infinity, so those travel as text.
    let as_text = |_key: JsValue, value: JsValue| match value.dyn_ref::<js_sys::BigInt>() {
        Some(big) => big.to_string(10).map_or(JsValue::NULL, JsValue::from),
        None => value
            .as_f64()
            .filter(|number| !number.is_finite())
            .map_or(value, |number| number.to_string().into()),
    };
    let replacer = Closure::<dyn Fn(JsValue, JsValue) -> JsValue>::new(as_text);
    let json = JSON::stringify_with_replacer(&problem, replacer.as_ref())
        .ok()
        .and_then(|json| json.as_string());
    let Some(json) = json.filter(|json| json.starts_with('{')) else {
        let message = "Pass an object of text fields, such as {task: \"graver\", A: \"1,2,3\"}.";
        return Promise::resolve(&object(&[
            ("status", "error".into()),
            ("field", "task".into()),
            ("message", message.into()),
        ]));
    };
    let promise = Promise::new(&mut |resolve, _| {
        POOL.with_borrow_mut(|pool| pool.waiting.push_back((json.clone(), resolve)))
    });
    POOL.with_borrow_mut(Pool::dispatch);
    promise
}

impl Pool {
    fn dispatch(&mut self) {
        if self.threads.len() < MOST_THREADS
            && !self.waiting.is_empty()
            && self.threads.iter().all(|(_, is_busy)| *is_busy)
        {
            self.threads.push((Thread::spawn(), false));
        }
        let Some(place) = self.threads.iter().position(|(_, is_busy)| !is_busy) else { return };
        let Some((json, resolve)) = self.waiting.pop_front() else { return };
        let (thread, is_busy) = &mut self.threads[place];
        if thread.is_lost() {
            *thread = Thread::spawn();
        }
        *is_busy = true;
        let finish = move |reply: Option<Reply>| {
            let result =
                if let Some(Reply::Ran(json)) = reply { JSON::parse(&json).ok() } else { None };
            let lost = || object(&[("status", "limit".into()), ("message", LOST.into())]);
            let (result, resolve) = (result.unwrap_or_else(lost), resolve.clone());
            // Later, because a worker that cannot start says so while the pool is still borrowed.
            wasm_bindgen_futures::spawn_local(async move {
                POOL.with_borrow_mut(|pool| {
                    pool.threads[place].1 = false;
                    pool.dispatch();
                });
                let _ = resolve.call1(&JsValue::NULL, &result);
            });
        };
        thread.ask(&Request::Run(json), Callback::from(finish));
    }
}
