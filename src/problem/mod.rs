//! From text fields to a typed problem, and back.

pub mod algebra;
mod error;
mod fields;
pub mod file;
pub mod keys;
pub mod link;
pub mod numbers;
pub mod table;

pub use error::{FieldError, counted, quoted};
pub use fields::Fields;
