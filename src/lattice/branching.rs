//! Branch and bound on the variables, which suits many variables with small bounds.

use super::region::Region;
use super::simplex::{Extreme, Inequality};
use super::vector::{self, Vector, dot};
use crate::number::{Int, Ratio};
use crate::trace::{Budget, Stop};

/// A point of least `cost`, given any `best` so far. The cost must be bounded below, and the
/// lattice must hold every whole vector of its span. In an unbounded region this may not end.
pub fn cheapest(
    region: &Region,
    cost: &[Int],
    mut best: Vector,
    budget: &Budget,
) -> Result<Vector, Stop> {
    let (width, local_cost) = (region.origin.len(), region.local(cost));
    let mut open = Vec::from_iter(region.relaxation(budget)?);
    while let Some(mut part) = open.pop() {
        let Extreme::At(bound) = part.minimum(&local_cost, budget)? else {
            unreachable!("the cost is bounded below")
        };
        if bound.ceil() + dot(cost, &region.origin) >= dot(cost, &best) {
            continue;
        }
        budget.spend(4 * width * region.basis.len())?;
        budget.hold(open.len(), 16 * width * (3 * width + open.len()))?;
        let steps = part.point();
        let entry = |j: usize| {
            steps
                .iter()
                .zip(&region.basis)
                .fold(Ratio::from(region.origin[j].clone()), |sum, (y, v)| sum + y * &v[j])
        };
        let x: Vec<Ratio> = (0..width).map(entry).collect();
        let Some(j) = x.iter().position(|entry| !entry.is_int()) else {
            best = x.iter().map(Ratio::floor).collect();
            continue;
        };
        let at_least = |bound: Int| Inequality {
            normal: region.local(&vector::unit(width, j)),
            offset: &region.origin[j] - bound,
        };
        for wall in [at_least(x[j].ceil()), at_least(x[j].floor()).reversed()] {
            open.extend(part.clone().within(&wall, budget)?);
        }
    }
    Ok(best)
}
