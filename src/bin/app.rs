//! The page.

fn main() {
    #[cfg(target_arch = "wasm32")]
    fiberwalk::start_page();
}
