//! The worker, in which the engine runs.

fn main() {
    #[cfg(target_arch = "wasm32")]
    fiberwalk::start_worker();
}
