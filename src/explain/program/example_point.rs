//! The point and the move that the first steps of the direct method use as their example.

use super::path::MovePath;
use super::pictures::fiber::FiberPoint;
use super::state::moves_given;
use super::story::ProgramStory;
use crate::lattice::binomial::Binomial;
use crate::lattice::vector;
use crate::number::Int;
use crate::program::{DirectEvent, Event};

/// So many of the first moves should fit at the example.
const MOVES_WANTED: usize = 3;

/// The example as a walk, so that every picture of a walk shows it. It takes its one move at the
/// step that is about binomials. `None` if no point is drawn.
pub fn walk(story: &ProgramStory, event: &DirectEvent) -> Option<MovePath> {
    let (moves, fiber) = (first_moves(story), story.fiber_cache.fiber(None));
    let fitting = |point: &FiberPoint| moves.iter().find(|g| g.lead_divides(&point.lifted));
    // The clearest point has every variable, room for moves, and exponents that can be told apart.
    let clarity = |point: &&FiberPoint| {
        let exponents = &point.lifted;
        let is_new = |&k: &usize| !exponents[..k].contains(&exponents[k]);
        let present = [exponents, &point.own].map(|v| v.iter().filter(|a| !a.is_zero()).count());
        let distinct = (0..exponents.len()).filter(is_new).count();
        let room = moves.iter().take(MOVES_WANTED).filter(|g| g.lead_divides(exponents)).count();
        let (least, degree) = (exponents.iter().min().cloned(), vector::one_norm(exponents));
        // In a window on an infinite fiber, the innermost point would be its far corner.
        let inwards = match fiber.is_window {
            true => (least.min(Some(Int::from(2))), -degree),
            false => (least, degree),
        };
        (fitting(point).is_some(), present, room, distinct, inwards)
    };
    let point = fiber.points.iter().max_by_key(clarity)?;
    let mut path = MovePath::from(&point.lifted);
    if let (DirectEvent::Binomials, Some(g)) = (event, fitting(point)) {
        path.go(Some(g.label), &Int::ONE, &vector::add(&point.lifted, &g.step()));
    }
    Some(path)
}

/// The moves that Buchberger's algorithm starts from.
fn first_moves(story: &ProgramStory) -> &[Binomial] {
    let opening = story.timeline.events().iter().skip(1).map_while(|event| match event {
        Event::Direct(event) => Some(event),
        _ => None,
    });
    opening.filter_map(moves_given).last().unwrap_or_default()
}
