//! The steps of the lattice tasks, recorded once their answer is known.

use super::{VectorList, Verdict};
use crate::program::{Event, Log};
use crate::trace::{Budget, Stop};

/// The work that may go into everything but the textbook computation of a basis.
const WORK: u64 = 60_000_000;

pub struct Steps {
    pub events: Vec<Event>,
    /// Why the record ends before the run would have.
    pub cut: Option<Stop>,
}

pub fn of_program(verdict: &Verdict, budget: &Budget) -> Steps {
    // Where the search won, the method has already shown that it needs more.
    let work = if verdict.solved.searched { WORK / 20 } else { WORK * 20 };
    let plan = &verdict.plan;
    record(plan.form().width(), |log| plan.run(log, &budget.limited_to(work)).err())
}

pub fn of_list(answer: &VectorList, budget: &Budget) -> Steps {
    let task = &answer.task;
    record(task.matrix().width(), |log| {
        task.run(Some(&answer.vectors), log, &budget.limited_to(WORK)).err()
    })
}

fn record(width: usize, run: impl FnOnce(&mut Log) -> Option<Stop>) -> Steps {
    let mut log = Log::steps(width);
    let cut = run(&mut log);
    let Log::Steps(recorder) = log else { unreachable!("a log keeps its kind") };
    Steps { events: recorder.events, cut }
}
