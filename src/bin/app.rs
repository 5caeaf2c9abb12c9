//! The page.

/// Called by www/loader/start.js, with its function that starts a worker.
#[cfg(target_arch = "wasm32")]
#[wasm_bindgen::prelude::wasm_bindgen]
pub fn start(spawn: js_sys::Function) {
    fiberwalk::start_page(spawn);
}

fn main() {}
