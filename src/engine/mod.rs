//! The one entry for the worker, the command line and the tests: from fields to a result.

pub mod algebra;
mod json;
mod outcome;

pub use outcome::{Failure, Outcome};

use crate::problem::{FieldError, Fields};
use crate::trace::Budget;

pub fn answer(_fields: &Fields, _budget: &Budget) -> Outcome {
    Outcome(Err(Failure::from(FieldError::new("task", "Unknown task."))))
}
