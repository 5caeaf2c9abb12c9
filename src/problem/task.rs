//! The typed problem that a map of fields describes.

use super::{FieldError, Fields, link, listed, program};
use crate::program::Plan;
use crate::program::bases::Listed;

#[derive(Clone, Debug)]
pub enum Problem {
    Solve(Plan),
    Listed(Listed),
}

/// Reads the fields of one task. It adds a note for each reading that could have been another.
type Reader = fn(&Fields, &mut Vec<String>) -> Result<Problem, FieldError>;

/// The first is the default.
const TASKS: &[(&str, Reader)] = &[
    ("solve", |fields, notes| program::plan(fields, notes).map(Problem::Solve)),
    ("toric", |fields, notes| listed::toric(fields, notes).map(Problem::Listed)),
    ("markov", |fields, notes| listed::markov(fields, notes).map(Problem::Listed)),
    ("graver", |fields, notes| listed::graver(fields, notes).map(Problem::Listed)),
    ("fiber", |fields, notes| listed::fiber(fields, notes).map(Problem::Listed)),
];

impl Problem {
    pub fn read(fields: &Fields, notes: &mut Vec<String>) -> Result<Self, FieldError> {
        link::check_version(fields)?;
        fields.choice("task", TASKS)?(fields, notes)
    }
}
