//! The keys that links and files may hold.

use super::{Fields, quoted};

/// No real problem has this many fields.
pub const MAX_FIELDS: usize = 200;

/// The keys that state a problem.
const PROBLEM: &[&str] = &[
    "v",
    "task",
    "polys",
    "with",
    "f",
    "vars",
    "order",
    "weights",
    "field",
    "drop",
    "edges",
    "colors",
    "A",
    "b",
    "rel",
    "c",
    "objective",
    "sense",
    "l",
    "u",
    "vmin",
    "vmax",
    "grading",
    "maxdeg",
    "model",
    "start",
    "method",
    "ties",
    "params",
    "radical",
    "table",
];

/// Keys that say how a problem is worked and shown. None of them changes its answer.
const VIEW: &[&str] = &[
    "step",
    "camera",
    "camera2",
    "axes",
    "test",
    "via",
    "split",
    "compare",
    "embed",
    "strategy",
    "criteria",
    "slice",
    "surfaces",
    "was",
    "lesson",
    "practice",
    "level",
    "seed",
    "edition",
    "draw",
    "off",
    "search",
    "layer",
    "staircase",
];

pub fn is_of_problem(key: &str) -> bool {
    PROBLEM.contains(&key)
}

/// Keys of the view state none, and nor do those that other sites add to links, such as `utm_source`.
pub fn state_a_problem(fields: &Fields) -> bool {
    fields.iter().any(|(key, _)| is_of_problem(key))
}

pub fn is_known(key: &str) -> bool {
    PROBLEM.contains(&key) || VIEW.contains(&key)
}

/// The known key that equals `key` if letter case is ignored.
pub fn meant_by(key: &str) -> Option<&'static str> {
    PROBLEM.iter().chain(VIEW).copied().find(|known| known.eq_ignore_ascii_case(key))
}

/// A sentence for each key that nothing reads.
pub fn notices(fields: &Fields) -> impl Iterator<Item = String> {
    fields.iter().filter(|(key, _)| !is_known(key)).map(|(key, _)| {
        let hint = meant_by(key).map_or(String::new(), |known| format!(" Did you mean “{known}”?"));
        format!("{} is not a known field. It is kept, but has no effect.{hint}", quoted(key))
    })
}
