//! The staircase where the plane of a flat fiber cuts it. Each exponent, a slack's too, is an affine
//! function on that plane, so each cone leaves a polygon there, however many variables there are.

use glam::DVec3;

use super::leading_ideal::{LeadingIdeal, MAX_CONES, MAX_LABELS};
use crate::display::picture::hull::{self, HalfSpace};
use crate::display::picture::{Mark, Picture, caveats};
use crate::explain::program::notation::label;
use crate::explain::program::pictures::background;
use crate::explain::program::pictures::fiber::Fiber;
use crate::explain::program::pictures::scale::float;
use crate::input::counted;
use crate::lattice::vector::{self, Vector};

pub fn picture(ideal: &LeadingIdeal, fiber: &Fiber) -> Picture {
    let (notation, chart) = (ideal.context.notation, &fiber.chart);
    let (origin, steps) = chart.frame();
    let at_origin = notation.form.lift(&origin);
    let slopes: Vec<Vector> = steps
        .iter()
        .map(|step| vector::sub(&notation.form.lift(&vector::add(&origin, step)), &at_origin))
        .collect();
    let region = background::sides(&notation.form.program, chart);
    let polygon = |lead: &Vector| {
        // The edge runs half a unit short of the corner, so that every dot is clearly in or out.
        let at_least = |j: usize| HalfSpace {
            normal: DVec3::from_array(std::array::from_fn(|k| {
                slopes.get(k).map_or(0.0, |slope| float(&slope[j]))
            })),
            offset: float(&(&at_origin[j] - &lead[j])) + 0.5,
        };
        let sides = (0..lead.len()).filter(|&j| !lead[j].is_zero()).map(at_least);
        let sides: Vec<HalfSpace> = region.iter().copied().chain(sides).collect();
        let reach = background::padded(chart, fiber.background.bounds, 2.0);
        hull::faces(&hull::corners(reach, &sides)).concat()
    };
    let mut picture = Picture { marks: Vec::new(), legend: Vec::new(), ..fiber.background.clone() };
    picture.stretch *= 1.5;
    let fits = |(_, lead): &&(_, Vector)| {
        fiber.points.iter().any(|point| vector::divides(lead, &point.lifted))
    };
    let met: Vec<_> = ideal.corners.iter().filter(fits).collect();
    // Division uses the first move that fits, so the first cone lies on top.
    let mut outlines = Vec::new();
    for (g, lead) in met.iter().take(MAX_CONES).rev() {
        let corners = polygon(lead);
        let points = corners.iter().chain(corners.first()).copied().collect();
        let class = if corners.len() == 2 { "cut thin" } else { "cone" };
        outlines.push(Mark::Line { points, style: g.style().and(class) });
        picture.marks.push(Mark::Face { corners, style: g.style().and("cone cut") });
    }
    picture.marks.extend(outlines);
    picture.marks.extend(fiber.points.iter().flat_map(|point| ideal.fiber_marks(point, point.at)));
    for (g, lead) in met.iter().take(MAX_LABELS) {
        let name = say!("#: multiples of #", label(g), notation.monomial(lead));
        picture.legend.push((g.style().and("cone").classes, name));
    }
    picture.legend.push(ideal.standard_legend());
    if picture.dots().filter(|dot| dot.style.has("best")).count() > 1 && ideal.is_whole {
        let words = say!("tied optima: # makes one of them standard", ideal.context.tie_order());
        picture.legend.push(("best".into(), words));
    }
    let standard = fiber.points.iter().filter(|point| ideal.covering(&point.lifted).is_none());
    let description = format!(
        "The fiber meets {}, and has {}.",
        counted(met.len(), "cone", "cones"),
        counted(standard.count(), "standard monomial", "standard monomials")
    );
    let caveat = caveats([
        Some(format!("Of {} dimensions, the slice where Ax = b", notation.form.width())),
        (met.len() > MAX_CONES).then(|| format!("Only the first {MAX_CONES} cones")),
    ]);
    Picture { title: "The staircase, on the fiber".into(), description, caveat, ..picture }
}
