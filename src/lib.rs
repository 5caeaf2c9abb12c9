//! Fiberwalk's exact engine for Gröbner bases and integer programs.
//!
//! A problem is a flat map of text fields, the same that links and problem files hold.
//!
//! ```
//! let coins = [("A", "1,1,1,1; 1,5,10,25"), ("b", "10, 117"), ("c", "0,1,0,1")];
//! let outcome = fiberwalk::run(coins);
//! assert_eq!(outcome.status(), "optimal");
//! ```

// Each layer uses only those above it.
mod number;

mod trace;

mod algebra;

mod lattice;

mod program;

mod problem;

mod engine;

#[cfg(not(target_arch = "wasm32"))]
#[doc(hidden)]
pub mod cli;

// Only the page uses the scenes. They are built natively for their tests.
#[cfg_attr(not(target_arch = "wasm32"), allow(dead_code))]
#[macro_use]
mod scene;

#[cfg(target_arch = "wasm32")]
mod ui;

#[cfg(test)]
mod testing;

pub use engine::Outcome;
#[cfg(target_arch = "wasm32")]
#[doc(hidden)]
pub use ui::{serve as start_worker, serve_starter as start_starter, start as start_page};

/// Answers the problem that `fields` describe. Bad input gives an outcome whose status is `error`.
pub fn run<K: Into<String>, V: Into<String>>(fields: impl IntoIterator<Item = (K, V)>) -> Outcome {
    engine::answer(&fields.into_iter().collect(), &trace::Budget::standard())
}
