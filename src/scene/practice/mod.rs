//! Exercises in which the learner makes the next move.

use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Attempt;

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Turn;

pub fn turn(_: Attempt) -> Turn {
    Turn
}
