//! The optima that branch and bound passes over: it closes a part that can only equal the incumbent.

use super::notation;
use crate::display::text::Prose;
use crate::input::counted;
use crate::number::Ratio;
use crate::program::linear::LinearProgram;

const MAX_NAMED: usize = 3;

/// Optimal points other than the incumbent. There may be more.
#[derive(Default)]
pub struct Ties {
    /// The point of the answer, which is found by another search.
    pub answered: Option<Vec<Ratio>>,
    /// Those in the picture of the region.
    pub in_view: Vec<Vec<Ratio>>,
}

impl Ties {
    pub fn sentences(&self, program: &LinearProgram) -> Prose {
        let name = |x: &Vec<Ratio>| notation::point(program, x);
        let mut text = Prose::default();
        if !self.in_view.is_empty() {
            let others = match self.in_view.len() {
                count if count > MAX_NAMED => counted(count, "other point", "other points").into(),
                _ => Prose::join(self.in_view.iter().map(name), " and "),
            };
            text.push(say!(
                " In the picture it ties with #. The search does not look for a point that is only as good.",
                others
            ));
        }
        if let Some(other) = &self.answered {
            text.push(say!(" The answer gives the point #, which ties with it.", name(other)));
        }
        text
    }
}
