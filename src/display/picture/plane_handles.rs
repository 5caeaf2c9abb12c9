//! What can be dragged in the picture of a program in two variables: its lines, and its cost.

use glam::DVec2;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct PlaneHandles {
    pub lines: Vec<LineHandle>,
    /// The cost vector, scaled to whole numbers. `None` if the objective is not linear.
    pub cost: Option<[i32; 2]>,
}

/// The points x with `normal` · x = `value`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Line {
    pub normal: [i32; 2],
    pub value: i32,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct LineHandle {
    pub source: LineSource,
    pub line: Line,
    /// Whether the points below `value` are allowed, and whether those above are.
    pub allows: [bool; 2],
    /// The constraint, for those who cannot see it.
    pub text: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum LineSource {
    Row(usize),
    Bound { variable: usize, is_upper: bool },
}

/// In a view of this size: the centre and the radius of the circle that the cost's arrow turns in.
pub fn dial(size: DVec2) -> (DVec2, f64) {
    let radius = (size.min_element() * 0.1).clamp(26.0, 44.0);
    (DVec2::new(size.x - radius - 18.0, radius + 18.0), radius)
}
