//! Keeps the answers in the history's entry, so that a reload or Back finds them, and no link does.

use crate::scene::practice::Answer;
use crate::ui::window;

const VERSION: u8 = 1;

pub fn recall() -> Vec<Answer> {
    let stored = window().history().and_then(|history| history.state());
    match stored.ok().and_then(|state| serde_wasm_bindgen::from_value(state).ok()) {
        Some((VERSION, answers)) => answers,
        _ => Vec::new(),
    }
}

/// A refusal costs only the memory.
pub fn keep(answers: &[Answer]) {
    let state = serde_wasm_bindgen::to_value(&(VERSION, answers));
    if let (Ok(history), Ok(state)) = (window().history(), state) {
        let _ = history.replace_state(&state, "");
    }
}
