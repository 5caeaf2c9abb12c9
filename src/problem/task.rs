//! The typed problem that a map of fields describes.

use super::algebra::AlgebraProblem;
use super::{FanTask, FieldError, Fields, link, listed, model};
use crate::program::Plan;
use crate::program::bases::Listed;
use crate::program::inclusions::{Inclusions, Subset};

#[derive(Clone, Debug)]
pub enum Problem {
    Solve(Plan),
    Listed(Listed),
    Subset(Inclusions),
    Fan(FanTask),
    Algebra(AlgebraProblem),
}

/// Reads the fields of one task. It adds a note for each reading that could have been another.
type Reader = fn(&Fields, &mut Vec<String>) -> Result<Problem, FieldError>;

/// The first is the default.
const TASKS: &[(&str, Reader)] = &[
    ("solve", |fields, notes| model::plan(fields, notes).map(Problem::Solve)),
    ("toric", |fields, notes| listed::toric(fields, notes).map(Problem::Listed)),
    ("markov", |fields, notes| listed::markov(fields, notes).map(Problem::Listed)),
    ("graver", |fields, notes| listed::graver(fields, notes).map(Problem::Listed)),
    ("circuits", |fields, notes| {
        listed::subset(Subset::Circuits, fields, notes).map(Problem::Subset)
    }),
    ("universal", |fields, notes| {
        listed::subset(Subset::Universal, fields, notes).map(Problem::Subset)
    }),
    ("fan", |fields, notes| FanTask::read(fields, notes).map(Problem::Fan)),
    ("fiber", |fields, notes| listed::fiber(fields, notes).map(Problem::Listed)),
    ("divide", |fields, _| algebra("divide", fields)),
    ("sort", |fields, _| algebra("sort", fields)),
    ("groebner", |fields, _| algebra("groebner", fields)),
    ("member", |fields, _| algebra("member", fields)),
    ("eliminate", |fields, _| algebra("eliminate", fields)),
    ("intersect", |fields, _| algebra("intersect", fields)),
    ("quotient", |fields, _| algebra("quotient", fields)),
    ("saturate", |fields, _| algebra("saturate", fields)),
    ("system", |fields, _| algebra("system", fields)),
    ("color", |fields, _| algebra("color", fields)),
];

fn algebra(task: &str, fields: &Fields) -> Result<Problem, FieldError> {
    AlgebraProblem::read(task, fields).map(Problem::Algebra)
}

impl Problem {
    pub fn read(fields: &Fields, notes: &mut Vec<String>) -> Result<Self, FieldError> {
        link::check_version(fields)?;
        fields.choice("task", TASKS)?(fields, notes)
    }
}
