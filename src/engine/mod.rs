//! The one entry for the worker, the command line and the tests: from fields to a result.

pub mod algebra;
mod answer;
mod fan;
mod inclusions;
mod json;
mod listed;
mod outcome;
mod solved;
pub mod steps;
#[cfg(test)]
mod tests;

pub use answer::Answer;
pub use fan::Cones;
pub use inclusions::SubsetList;
pub use listed::VectorList;
pub use outcome::{Failure, Outcome};
pub use solved::Verdict;

use crate::problem::{Fields, Problem};
use crate::trace::Budget;

pub fn answer(fields: &Fields, budget: &Budget) -> Outcome {
    let problem = Problem::read(fields, &mut Vec::new()).map_err(Failure::from);
    Outcome(problem.and_then(|problem| Answer::to(&problem, budget)))
}
