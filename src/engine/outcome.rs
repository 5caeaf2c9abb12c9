//! The result of a run.

use crate::problem::FieldError;
use crate::trace::Stop;

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Failure {
    #[error(transparent)]
    Input(#[from] FieldError),
    #[error(transparent)]
    Limit(#[from] Stop),
}

/// The result of a run: an answer, a limit that was reached, or an error in a field.
pub struct Outcome(pub(crate) Result<(), Failure>);

impl Outcome {
    /// `ok`, `optimal`, `infeasible`, `unbounded`, `limit` or `error`.
    pub fn status(&self) -> &'static str {
        if self.0.is_ok() { "ok" } else { "error" }
    }
}
