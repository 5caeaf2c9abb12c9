//! The walks of a pair that a criterion skips. The run never takes them; they are worked out here
//! so that the picture can show what the criterion promises.

use std::collections::{HashSet, VecDeque};

use super::path::MovePath;
use super::state::RunState;
use crate::lattice::buchberger::PairOutcome;
use crate::lattice::vector::{self, Vector};
use crate::number::Int;

/// A walk is given up after this many segments.
const MAX_SEGMENTS: usize = 40;

/// The search for a way down to a walk is given up after this many points.
const MAX_VISITED: usize = 200;

/// Takes the two walks of the state's pair on, until they meet or are stuck.
pub fn follow_walks(state: &mut RunState, outcome: PairOutcome) {
    let Some(mut pair) = state.pair.take() else { return };
    match outcome {
        PairOutcome::Coprime => {
            let [f, g] = pair.labels;
            for (walk, other) in pair.walks.iter_mut().zip([g, f]) {
                take_once(state, walk, other);
            }
        }
        PairOutcome::Chain(_) => {
            pair.walks.iter_mut().for_each(|walk| descend(state, walk));
            let [first, second] = &mut pair.walks;
            end_on_meeting(first, second);
            end_on_meeting(second, first);
        }
        PairOutcome::Truncated | PairOutcome::Divided => {}
    }
    state.pair = Some(pair);
}

/// The walk from the lcm that begins with the third move of a chain, until it joins one of `walks`.
pub fn third_walk(state: &RunState, walks: &[MovePath], third: usize) -> MovePath {
    let mut walk = MovePath::from(&walks[0].start);
    take_once(state, &mut walk, third);
    descend(state, &mut walk);
    walks.iter().for_each(|other| end_on_meeting(&mut walk, other));
    walk
}

/// Another walk that begins as `third` does, and comes to a stop of `target` in the fewest moves.
/// `None` if `third` ends at one already, or none is found.
pub fn linking_walk(state: &RunState, third: &MovePath, target: &MovePath) -> Option<MovePath> {
    let is_reached = |walk: &MovePath| target.segments.iter().any(|own| own.to == *walk.end());
    let mut start = MovePath::from(&third.start);
    take_once(state, &mut start, third.segments.first()?.by.filter(|_| !is_reached(third))?);
    let (mut queue, mut visited) = (VecDeque::from([start]), HashSet::new());
    while let Some(walk) = queue.pop_front().filter(|_| visited.len() < MAX_VISITED) {
        if is_reached(&walk) {
            return Some(walk);
        }
        for g in state.basis.iter().filter(|g| g.binomial.lead_divides(walk.end())) {
            let mut next = walk.clone();
            take_once(state, &mut next, g.binomial.label);
            queue.extend(visited.insert(next.end().clone()).then_some(next));
        }
    }
    None
}

/// Whether no move fits at the end of the walk.
pub fn is_stuck(state: &RunState, walk: &MovePath) -> bool {
    !state.basis.iter().any(|g| g.binomial.lead_divides(walk.end()))
}

fn take_once(state: &RunState, walk: &mut MovePath, label: usize) {
    let to = vector::add(walk.end(), &state.element(label).binomial.step());
    walk.go(Some(label), &Int::ONE, &to);
}

fn descend(state: &RunState, walk: &mut MovePath) {
    while walk.segments.len() < MAX_SEGMENTS
        && let Some(g) = state.basis.iter().find(|g| g.binomial.lead_divides(walk.end()))
    {
        let mut point = walk.end().clone();
        let times = g.binomial.reduce_repeatedly(&mut point);
        walk.go(Some(g.binomial.label), &times, &point);
    }
}

/// Ends `walk` at its first stop that is also one of `other`.
fn end_on_meeting(walk: &mut MovePath, other: &MovePath) {
    let is_shared = |to: &Vector| other.segments.iter().any(|segment| segment.to == *to);
    let met = walk.segments.iter().position(|segment| is_shared(&segment.to));
    walk.segments.truncate(met.map_or(usize::MAX, |index| index + 1));
}
