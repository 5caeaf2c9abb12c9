//! The region of a program with up to three variables, as the search cuts it up.

use glam::DVec3;

use super::frame::{Frame, Ranges, grid, grown, padded};
use super::notation;
use super::ties::Ties;
use super::tree::{Status, Tree, TreeAtStep};
use crate::display::picture::hull::{self, HalfSpace};
use crate::display::picture::plane_handles::PlaneHandles;
use crate::display::picture::{Mark, Picture};
use crate::explain::program::pictures::scale::{float, real};
use crate::lattice::simplex::{Extreme, Inequality, Polyhedron};
use crate::lattice::vector;
use crate::number::{Int, Ratio};
use crate::program::branch::textbook::{self, Closure, Event};
use crate::program::linear::{LinearProgram, Variable};
use crate::trace::Budget;

/// The longest side of a view in which a strip of width 1 is still seen: in the plane, and in space.
const MAX_SIDE: [u8; 2] = [36, 14];

const MAX_PARTS: usize = 40;

pub struct RegionView {
    walls: Vec<Inequality>,
    /// The whole region, or failing that all the points of the search. `None` if even those are too
    /// far apart, so that the view has to follow the search.
    ranges: Option<Ranges>,
    is_whole: bool,
    pub handles: Option<PlaneHandles>,
}

impl RegionView {
    pub fn new(tree: &Tree, budget: &Budget) -> Option<Self> {
        let width = Some(tree.program.variables.len()).filter(|width| (1..=3).contains(width))?;
        let walls = Some(textbook::constraints(&tree.program)).filter(|walls| walls.len() <= 60)?;
        let mut region = Polyhedron::new(width, &walls, budget).ok()?;
        let mut extent = |j: usize| {
            let (region, unit) = (region.as_mut()?, vector::unit(width, j));
            match (region.minimum(&unit, budget).ok()?, region.maximum(&unit, budget).ok()?) {
                (Extreme::At(low), Extreme::At(high)) => Some([low.floor(), high.ceil()]),
                _ => None,
            }
        };
        let fits = |ranges: &Ranges| {
            ranges.iter().all(|[low, high]| high - low <= MAX_SIDE[width / 3].into())
        };
        let whole = (0..width).map(&mut extent).collect::<Option<Ranges>>().filter(fits);
        let points = Vec::from_iter(
            tree.nodes.iter().filter_map(|node| Some(&node.relaxed.as_ref()?.1[..])),
        );
        let margin = if points.is_empty() { 9 } else { 3 };
        let ranges =
            whole.clone().or_else(|| Some(around(&tree.program, &points, margin)).filter(fits));
        Some(Self { walls, ranges, is_whole: whole.is_some(), handles: None })
    }

    /// The other whole points in view that have the value of `best`.
    pub fn ties(&self, program: &LinearProgram, best: &[Ratio]) -> Vec<Vec<Ratio>> {
        if program.is_mixed() || !program.has_cost() {
            return Vec::new();
        }
        let ranges = self.ranges.clone().unwrap_or_else(|| around(program, &[best], 5));
        let is_tie = |x: &Vec<Ratio>| x != best && program.value(x) == program.value(best);
        grid(&ranges, &Vec::from_iter(0..best.len()))
            .into_iter()
            .filter(|x| x.iter().zip(&ranges).all(|(x, [low, high])| low <= x && x <= high))
            .filter(|x| self.walls.iter().all(|wall| wall.slack_at(x) >= Int::ZERO))
            .map(|x| x.into_iter().map(Ratio::from).collect())
            .filter(is_tie)
            .collect()
    }

    pub fn picture(&self, at: &TreeAtStep, ties: &Ties) -> Picture {
        let (tree, program) = (at.tree, &at.tree.program);
        let focus = at.current().or(at.incumbent()).unwrap_or(0);
        let near =
            tree.ancestry(focus).find_map(|node| Some(&tree.nodes[node].relaxed.as_ref()?.1[..]));
        let ranges = self.ranges.clone().unwrap_or_else(|| around(program, near.as_slice(), 5));
        let (frame, mut picture) = Frame::new(program, &ranges);
        picture.title = "The region, as it is cut".into();
        picture.caveat = (!self.is_whole).then(|| "A window around the search".into());
        // In a step, the knobs would hide the cuts.
        picture.plane_handles =
            self.handles.clone().filter(|_| at.is_overview && vector::is_zero(&frame.origin));
        picture.marks.extend(frame.faces(&self.walls, "uncut".into()));
        picture.legend.push(("uncut".into(), "the first relaxation".into()));
        if ranges.len() == 2 {
            frame.add_rows(&mut picture, &self.walls);
        }
        self.add_parts(&mut picture, &frame, at);
        frame.add_whole_points(&mut picture, &ranges, &self.walls);
        let ties = if at.event().is_none() { &ties.in_view[..] } else { &[] };
        let tie = |x: &Vec<Ratio>| {
            Mark::tipped(frame.point(x), 1.7, "best", notation::point(program, x).text())
        };
        picture.marks.extend(ties.iter().map(tie));
        self.add_points(&mut picture, &frame, at, !ties.is_empty());
        picture.description = format!(
            "The feasible region in {}, with the parts that the nodes of the search stand for.",
            program.names().join(", ")
        );
        picture
    }

    fn walls_of(&self, at: &TreeAtStep, node: usize) -> Vec<Inequality> {
        let width = at.tree.program.variables.len();
        let cuts = at.tree.cuts(node).into_iter().map(|cut| cut.half_space(width));
        cuts.chain(self.walls.iter().cloned()).collect()
    }

    /// The regions of the nodes that are not split, and the cuts that the step is about.
    fn add_parts(&self, picture: &mut Picture, frame: &Frame, at: &TreeAtStep) {
        let (width, current) = (frame.origin.len(), at.current());
        let is_part = |node: &usize| {
            !matches!(at.status(*node), Status::Split(_) | Status::Closed(Closure::Empty))
        };
        let mut parts = Vec::from_iter((0..at.count()).rev().filter(is_part).take(MAX_PARTS));
        parts.extend(current.filter(|node| is_part(node) && !parts.contains(node)));
        for &node in &parts {
            let class = if at.status(node) == Status::Open { "part-open" } else { "part-closed" };
            let style = notation::style(node, class).and(if current == Some(node) {
                "part-current"
            } else {
                ""
            });
            let walls = self.walls_of(at, node);
            let faces = hull::faces(&frame.corners(&walls));
            let sides = Vec::from_iter(walls.iter().map(|wall| frame.half_space(wall)));
            if let [face] = &hull::faces(&hull::corners(picture.bounds, &sides))[..]
                && face.len() > 2
            {
                let middle = (face.iter().map(|p| DVec3::from(*p)).sum::<DVec3>()
                    / face.len() as f64)
                    .to_array();
                picture.marks.push(Mark::label(
                    middle,
                    middle,
                    notation::name(node).text(),
                    "part-name",
                ));
            }
            let thin = if faces.iter().all(|face| face.len() < 3) { "thin" } else { "" };
            picture.marks.extend(
                faces
                    .into_iter()
                    .map(|corners| Mark::Face { corners, style: style.clone().and(thin) }),
            );
        }
        for (is_open, class, words) in
            [(true, "part-open", "open"), (false, "part-closed", "closed")]
        {
            if parts.iter().any(|&node| (at.status(node) == Status::Open) == is_open) {
                picture.legend.push((class.into(), words.into()));
            }
        }
        let cuts = match at.event() {
            Some(Event::Branched { node, cuts }) => {
                let strip = cuts.iter().map(|cut| cut.half_space(width).reversed());
                let strip = Vec::from_iter(strip.chain(self.walls_of(at, *node)));
                picture.marks.extend(frame.faces(&strip, "strip".into()));
                picture.legend.push(("strip".into(), "cut out".into()));
                cuts.iter().collect()
            }
            _ => current.map(|node| at.tree.cuts(node)).unwrap_or_default(),
        };
        // In space only the plane of a cut that leaves nothing is drawn. Others would hide the region.
        let is_empty = matches!(at.event(), Some(Event::Closed { closure: Closure::Empty, .. }));
        for cut in cuts.into_iter().take(if width < 3 { 4 } else { usize::from(is_empty) }) {
            let wall = cut.half_space(width);
            let sides = [frame.half_space(&wall), frame.half_space(&wall.reversed())];
            let corners =
                hull::faces(&hull::corners(grown(picture.bounds, width.max(2), 0.5), &sides))
                    .concat();
            let end =
                corners.iter().copied().max_by(|p, q| (p[0] + p[1]).total_cmp(&(q[0] + q[1])));
            if let Some(mut end) = end {
                // Above the box, the label could be cut off.
                end[1] -= if width == 2 && cut.variable == 0 { 0.5 } else { 0.0 };
                let from = (DVec3::from(end) - sides[0].normal).to_array();
                picture.marks.push(Mark::label(
                    end,
                    from,
                    notation::cut(frame.program, cut).text(),
                    "cut-label",
                ));
            }
            picture.marks.push(Mark::Face { corners, style: "cut".into() });
        }
    }

    /// The incumbent and the point of the current relaxation, each with its level of the objective.
    fn add_points(&self, picture: &mut Picture, frame: &Frame, at: &TreeAtStep, is_tied: bool) {
        let program = frame.program;
        let best = if at.event().is_some() || !at.tree.is_finished {
            "incumbent"
        } else if is_tied {
            "best whole points, tied"
        } else {
            "best whole point"
        };
        let relaxed = at.current().unwrap_or(0);
        let marked = [
            (at.incumbent(), "best", 1.7, best),
            (Some(relaxed), "below", 1.0, "best point with fractions"),
        ];
        for (node, class, size, words) in marked {
            let Some((node, x)) = node.and_then(|node| Some((node, at.point(node)?))) else {
                continue;
            };
            let (place, text) = (frame.point(x), notation::point(program, x).text());
            if at.tree.has_objective() && x.len() == 2 {
                let normal = DVec3::new(
                    real(&program.variables[0].cost),
                    real(&program.variables[1].cost),
                    0.0,
                );
                let side = |normal: DVec3| HalfSpace { normal, offset: -normal.dot(place.into()) };
                let points =
                    hull::faces(&hull::corners(frame.reach, &[side(normal), side(-normal)]))
                        .concat();
                let style = if class == "best" { "level" } else { "bound-level" };
                picture.marks.push(Mark::Line { points, style: style.into() });
            }
            // In space a dot at the back is pale, and a ring keeps it in sight.
            let ring = Mark::Traveller { from: place, to: place, style: "".into() };
            picture.marks.extend((x.len() == 3).then_some(ring));
            picture.marks.push(Mark::tipped(place, size, notation::style(node, class), text));
            let words = if at.tree.has_objective() {
                words
            } else if class == "best" {
                "feasible point"
            } else {
                "point of the relaxation"
            };
            picture.legend.push((class.into(), words.into()));
        }
        if at.tree.has_objective() && frame.origin.len() == 2 && at.incumbent().is_some() {
            picture.legend.push(("level".into(), "the value to beat".into()));
        }
        let start = at
            .incumbent()
            .and_then(|node| at.point(node))
            .or(at.tree.nodes[0].relaxed.as_ref().map(|(_, x)| &x[..]));
        if let Some((ray, x)) = at.tree.ray.as_ref().zip(start) {
            let direction = DVec3::from(padded(ray.iter().map(float))).normalize_or_zero();
            let from = frame.point(x);
            picture.marks.push(Mark::arrow(
                from,
                (DVec3::from(from) + 2.5 * direction).to_array(),
                "ray bold",
            ));
            picture.legend.push(("ray".into(), "improves for ever".into()));
        }
    }
}

/// The ranges of `points`, or of the origin, with a margin as far as the variables' bounds allow.
fn around(program: &LinearProgram, points: &[&[Ratio]], margin: u8) -> Ranges {
    let range = |(j, variable): (usize, &Variable)| {
        let low = points.iter().map(|x| x[j].floor()).min().unwrap_or_default();
        let high = points.iter().map(|x| x[j].ceil()).max().unwrap_or_default();
        let least = variable.bounds.lower.as_ref().map(|end| end.floor().min(low.clone()));
        let wide = low - margin;
        [least.map_or(wide.clone(), |least| least.max(wide)), high + margin]
    };
    program.variables.iter().enumerate().map(range).collect()
}
