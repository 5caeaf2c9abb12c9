//! The result of a run.

use std::fmt;

use serde::Serialize;

use super::Answer;
use crate::problem::FieldError;
use crate::trace::Stop;

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Failure {
    #[error(transparent)]
    Input(#[from] FieldError),
    #[error(transparent)]
    Limit(#[from] Stop),
}

impl Failure {
    pub fn status(&self) -> &'static str {
        match self {
            Self::Input(_) => "error",
            Self::Limit(_) => "limit",
        }
    }
}

/// The result of a run: an answer, a limit that was reached, or an error in a field.
///
/// It displays as text for a person. That text may change between releases; the JSON does not.
pub struct Outcome(pub(crate) Result<Answer, Failure>);

#[derive(Serialize)]
struct WithStatus<T> {
    status: &'static str,
    #[serde(flatten)]
    rest: T,
}

impl Outcome {
    /// `ok`, `optimal`, `infeasible`, `unbounded`, `limit` or `error`.
    pub fn status(&self) -> &'static str {
        self.0.as_ref().map_or_else(Failure::status, Answer::status)
    }

    /// The result as one JSON object.
    pub fn to_json(&self) -> String {
        #[derive(Serialize)]
        struct Limit {
            message: String,
        }
        #[derive(Serialize)]
        struct Error<'a> {
            field: &'a str,
            message: &'a str,
        }
        let status = self.status();
        let json = match &self.0 {
            Ok(rest) => serde_json::to_string(&WithStatus { status, rest }),
            Err(Failure::Input(FieldError { field, message, .. })) => {
                serde_json::to_string(&WithStatus { status, rest: Error { field, message } })
            }
            Err(Failure::Limit(stop)) => serde_json::to_string(&WithStatus {
                status,
                rest: Limit { message: stop.to_string() },
            }),
        };
        json.expect("a result is an object with text keys")
    }
}

impl From<FieldError> for Outcome {
    fn from(error: FieldError) -> Self {
        Self(Err(error.into()))
    }
}

impl fmt::Display for Outcome {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match &self.0 {
            Ok(answer) => answer.fmt(out),
            Err(failure) => failure.fmt(out),
        }
    }
}

impl fmt::Debug for Outcome {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(&self.to_json())
    }
}
