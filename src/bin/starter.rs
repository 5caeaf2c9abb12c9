//! The small worker of the front page. scripts/lib/starter.js cuts it down to what that page runs.

fn main() {
    #[cfg(target_arch = "wasm32")]
    fiberwalk::start_starter();
}
