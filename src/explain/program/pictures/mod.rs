//! The two pictures of a step: the fiber, and a closer look at what the step is about.

pub mod background;
pub mod chart;
pub mod fiber;
pub mod fiber_cache;
mod graphs;
pub mod handles;
mod layers;
mod move_graph;
mod overlay;
mod pair;
pub mod points;
pub mod sample;
pub mod scale;
mod semigroup;
mod staircase;
mod star;
mod walk;
mod walk_diagram;

use super::context::ProgramStepContext;
use crate::display::picture::{Mark, Picture, caveats};
use crate::program::Event;
use crate::program::bases::Listed;

impl ProgramStepContext<'_> {
    /// The picture of this step that is not of a fiber, if it has one.
    pub fn plain_graph(&self) -> Option<Picture> {
        self.semigroup_picture().or_else(|| self.graph_picture())
    }

    pub fn pictures(&self) -> Vec<Picture> {
        let fiber = self.story.fiber_cache.fiber(self.current_point().as_ref());
        let move_graph = self.move_graph(&fiber);
        let main = self.fiber_picture(&fiber, &move_graph);
        let main = handles::with_handles(main, self.story, &fiber.chart);
        let detail = self
            .staircase_picture(&fiber)
            .or_else(|| self.semigroup_picture())
            .or_else(|| self.pair_picture().map(Picture::into_subject))
            .or_else(|| self.graph_picture());
        // An improving ray ends a run before it has any move.
        let has_moves = !matches!(self.story.timeline.events().get(1), Some(Event::Ray(_)));
        // Until there is a first move, the fiber has the room of their picture too.
        let is_worth_its_room = |star: &Picture| {
            self.ahead.is_empty() && !fiber.points.is_empty()
                || star.marks.iter().any(|mark| matches!(mark, Mark::Arrows { .. }))
        };
        let otherwise = || match self.story.fiber_cache.chart.is_exact || fiber.points.is_empty() {
            true => has_moves.then(|| self.star_picture()).filter(is_worth_its_room),
            false => Some(self.graph_by_cost(&fiber, &move_graph)),
        };
        let mut pictures = match self.story.task() {
            Some(Listed::Graver(_)) => vec![self.star_picture(), detail.unwrap_or(main)],
            _ => [main].into_iter().chain(detail.or_else(otherwise)).collect(),
        };
        if let Some(second) = pictures.get_mut(1) {
            second.caveat = caveats([self.order_caveat(), second.caveat.take()]);
            second.controls.splice(..0, self.staircase_menu(&fiber));
        }
        pictures
    }

    /// While Buchberger's algorithm runs for an order other than the cost.
    fn order_caveat(&self) -> Option<String> {
        let order =
            self.other_order().filter(|_| matches!(self.event, Some(Event::Buchberger(_))))?;
        Some(format!("Order: {}{}", order.text(), self.not_the_cost()))
    }
}
