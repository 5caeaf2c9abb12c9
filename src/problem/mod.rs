//! From text fields to a typed problem, and back.

mod error;
mod fields;
pub mod numbers;

pub use error::{FieldError, counted, quoted};
pub use fields::Fields;
