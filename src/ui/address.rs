//! The address bar, which follows the page without flooding the history.

use gloo_timers::callback::Timeout;
use serde::Serialize;
use serde::de::DeserializeOwned;
use wasm_bindgen::JsValue;

use super::window;

/// Edits less than this many milliseconds apart share one entry of the history, and one undo.
pub const ONE_EDIT: f64 = 1200.0;

/// Browsers refuse more than some ten changes a second. Beyond this many in a row, changes wait.
const BURST: f64 = 40.0;
const MILLISECONDS_EACH: f64 = 350.0;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Change {
    /// The step or the camera, which take the place of the present entry.
    View,
    Typing,
    /// Another problem, which always gets an entry of its own.
    Problem,
}

#[derive(Default)]
pub struct Address {
    last_typing: f64,
    /// The time by which the changes so far would have been made at the allowed rate.
    paid_until: f64,
    /// The fragment that waits to be written.
    delayed: Option<(String, Timeout)>,
}

pub fn fragment() -> String {
    window().location().hash().unwrap_or_default()
}

/// The whole link for a fragment.
pub fn link(fragment: &str) -> String {
    let here = window().location().href().unwrap_or_default();
    format!("{}#{fragment}", here.split('#').next().unwrap_or_default())
}

/// Keeps `value` in the history's entry, so that a reload or Back finds it, and no link does.
/// A refusal costs only the memory.
pub fn keep(version: u8, value: &(impl Serialize + ?Sized)) {
    let state = serde_wasm_bindgen::to_value(&(version, value));
    if let (Ok(history), Ok(state)) = (window().history(), state) {
        let _ = history.replace_state(&state, "");
    }
}

/// What was kept in this entry, if it is of this type and version.
pub fn recall<T: DeserializeOwned>(version: u8) -> Option<T> {
    let state = window().history().ok()?.state().ok()?;
    let (kept_as, value): (u8, T) = serde_wasm_bindgen::from_value(state).ok()?;
    (kept_as == version).then_some(value)
}

fn write(fragment: &str, is_new_entry: bool) {
    let (Ok(history), link) = (window().history(), link(fragment)) else { return };
    // A refusal costs only the address; Share does not depend on it.
    let _ = match is_new_entry {
        true => history.push_state_with_url(&JsValue::NULL, "", Some(&link)),
        false => history.replace_state_with_url(&JsValue::NULL, "", Some(&link)),
    };
}

impl Address {
    pub fn follow(&mut self, to: String, change: Change) {
        let now = js_sys::Date::now();
        let is_new_entry = change == Change::Problem
            || change == Change::Typing && now - self.last_typing > ONE_EDIT;
        match change {
            Change::Typing => self.last_typing = now,
            Change::Problem => self.last_typing = 0.0,
            Change::View => {}
        }
        if let Some((older, _)) = self.delayed.take().filter(|_| is_new_entry) {
            write(&older, false);
        }
        if fragment().get(1..) == Some(&to) {
            return;
        }
        if is_new_entry || self.paid_until - now < BURST * MILLISECONDS_EACH {
            self.paid_until = self.paid_until.max(now) + MILLISECONDS_EACH;
            write(&to, is_new_entry);
        } else {
            self.delayed = Some((
                to.clone(),
                Timeout::new(MILLISECONDS_EACH as u32, move || write(&to, false)),
            ));
        }
    }

    /// The reader has gone to another entry, which nothing of the old one may overwrite.
    pub fn moved(&mut self) {
        (self.delayed, self.last_typing) = (None, 0.0);
    }
}
