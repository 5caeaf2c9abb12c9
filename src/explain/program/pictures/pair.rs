//! An S-pair as two walks from its lcm, in the lcm's own fiber or as a diagram.

use glam::DVec3;

use super::background::{hull_faces, vertices};
use super::fiber::shade;
use super::walk::{MAX_SEGMENTS, hops};
use crate::display::picture::{Mark, Picture, Point, caveats};
use crate::display::style::BOLD;
use crate::explain::program::context::ProgramStepContext;
use crate::explain::program::notation::label;
use crate::explain::program::path::MovePath;
use crate::explain::program::skipped::linking_walk;
use crate::explain::program::state::SPair;
use crate::lattice::binomial::Binomial;
use crate::lattice::buchberger::{self, PairOutcome};
use crate::lattice::vector::{self, Vector};
use crate::number::Int;
use crate::program::{Event, Source};

/// Longer walks have no room for the names of their moves.
const MAX_NAMED_SEGMENTS: usize = 3;

impl ProgramStepContext<'_> {
    pub(super) fn pair_picture(&self) -> Option<Picture> {
        if let Some(Event::GeneratorTested { label: tested, .. }) = self.event {
            return self.markov_picture(*tested);
        }
        if let Some((path, Source::RightSide)) =
            self.state.walk.as_ref().filter(|_| self.event.is_some())
        {
            return Some(Picture {
                title: say!("Dividing $t^b$"),
                ..self.walk_diagram(std::slice::from_ref(path), None)
            });
        }
        let SPair { labels, walks } = self.state.pair.as_ref()?;
        let added = if let Some(Event::Buchberger(buchberger::Event::Added(new))) = self.event {
            Some(new)
        } else {
            None
        };
        let lcm = &walks[0].start;
        let is_drawable = self.story.fiber_cache.chart.is_exact
            && self.notation.ring.is_none_or(|_| self.notation.own_point(lcm).is_some());
        let mut picture = if is_drawable {
            self.walks_in_fiber(walks, added)
        } else {
            self.walk_diagram(walks, added)
        };
        let [f, g] = labels.map(|id| label(self.state.element(id)));
        picture.title = say!("Two walks from the lcm of # and #", f, g);
        let has = |class: &str| picture.dots().any(|dot| dot.style.has(class));
        let stuck =
            if self.other_order().is_some() { "false sink for this order" } else { "false sink" };
        let legend = [
            ("shade-7", "shades", "worse to better"),
            ("meeting", "meeting", "the walks meet"),
            ("faulty", "faulty", stuck),
        ];
        picture.legend = legend
            .into_iter()
            .filter(|entry| has(entry.0))
            .map(|(_, swatch, words)| (swatch.into(), words.into()))
            .collect();
        if let Some(Event::Buchberger(buchberger::Event::Pair {
            outcome: PairOutcome::Truncated,
            ..
        })) = self.event
        {
            picture.caveat = caveats([Some("Cut, so not followed".to_owned()), picture.caveat]);
        }
        Some(picture)
    }

    /// For the fiber of the monomial x^`point`: an empty picture, its points, and the position of a
    /// monomial in it. If the fiber is too large, its points are just `visited`.
    fn fiber_of(
        &self,
        point: &[Int],
        visited: Vec<Vector>,
    ) -> (Picture, Vec<Vector>, impl Fn(&[Int]) -> Point) {
        let (form, chart) = (&self.notation.form, &self.story.fiber_cache.chart);
        let origin =
            if chart.is_own { vector::zero(form.program.width()) } else { form.own_move(point) };
        let position =
            move |point: &[Int]| chart.direction(&vector::sub(&form.own_move(point), &origin));
        let (points, caveat) = match self.story.fiber_cache.fiber_of(&point[..form.width()]) {
            Some(points) => (points, None),
            None => (visited, Some("Only the points on the walks".to_owned())),
        };
        let at: Vec<Point> = points.iter().map(|point| position(point)).collect();
        let mut picture =
            Picture { stretch: 2.0, ..Picture::around(at.clone(), chart.axes(false)) };
        if chart.dimension() == 3 {
            picture.outline = vertices(&at);
        }
        if caveat.is_none() && chart.is_exact {
            picture.marks.extend(hull_faces(&at, "hull"));
        }
        (Picture { caveat: caveat.or(chart.caveat()), ..picture }, points, position)
    }

    /// The dots of a pair's fiber. They are shaded by their cost only while that is the order.
    fn shaded_dots(&self, points: &[Vector], position: &dyn Fn(&[Int]) -> Point) -> Vec<Mark> {
        let cost = self.notation.form.cost().filter(|_| self.compares_costs()).unwrap_or_default();
        let costs: Vec<Int> =
            points.iter().map(|point| cost.iter().zip(point).map(|(c, u)| c * u).sum()).collect();
        let (least, greatest) = (costs.iter().min(), costs.iter().max());
        let dot = |(point, cost): (&Vector, &Int)| {
            let shade =
                least.zip(greatest).and_then(|(least, greatest)| shade(cost, least, greatest));
            let class = shade.map_or("point".into(), |shade| format!("point shade-{shade}"));
            Mark::tipped(position(point), 1.0, class, self.notation.monomial(point).text())
        };
        points.iter().zip(&costs).map(dot).collect()
    }

    fn walks_in_fiber(&self, walks: &[MovePath; 2], added: Option<&Binomial>) -> Picture {
        let lcm = &walks[0].start;
        let mut third = Vec::from_iter(self.chain_walk(walks));
        if let Some(first) = third.first().cloned() {
            third.extend(walks.iter().filter_map(|walk| linking_walk(&self.state, &first, walk)));
        }
        let visited = walks
            .iter()
            .chain(&third)
            .flat_map(|walk| {
                walk.latest(MAX_SEGMENTS).flat_map(|(from, segment)| hops(from, segment))
            })
            .collect();
        let (mut picture, points, position) = self.fiber_of(lcm, visited);
        picture.marks.extend(
            walks.iter().flat_map(|walk| self.path_marks(walk, &|point| Some(position(point)))),
        );
        let ends = walks.each_ref().map(|walk| position(walk.end()));
        let stops: Vec<DVec3> = walks
            .iter()
            .flat_map(|walk| (0..=walk.segments.len()).map(|k| position(walk.after(k)).into()))
            .collect();
        let middle = (stops.iter().sum::<DVec3>() / stops.len() as f64).to_array();
        for (from, segment) in third.iter().flat_map(|walk| walk.latest(MAX_SEGMENTS)) {
            let style = self.segment_style(segment).and("dashed");
            picture.marks.push(Mark::arrow(position(from), position(&segment.to), style));
        }
        picture.marks.extend(self.joining_marks(walks, position(lcm), ends, added));
        picture.marks.extend(self.shaded_dots(&points, &position));
        picture.marks.push(Mark::label(
            position(lcm),
            middle,
            format!("lcm {}", self.notation.monomial(lcm).text()),
            "",
        ));
        for (walk, at) in walks.iter().zip(ends).skip(usize::from(ends[0] == ends[1])) {
            picture.marks.push(Mark::label(
                at,
                middle,
                self.notation.monomial(walk.end()).text(),
                "",
            ));
        }
        for (walk, named) in walks
            .iter()
            .map(|walk| (walk, MAX_NAMED_SEGMENTS))
            .chain(third.iter().map(|walk| (walk, 2)))
        {
            for (k, segment) in walk.segments.iter().enumerate().take(named) {
                let ends = [position(walk.after(k)), position(&segment.to)];
                picture.marks.extend(segment.by.map(|id| self.move_name(id, ends, middle)));
            }
        }
        picture.marks.extend(
            self.travellers(walks, &|walk, segments| position(walks[walk].after(segments))),
        );
        picture.description = self.describe(walks);
        picture
    }

    /// The fiber of an element, with the moves that a Markov basis has kept before it.
    fn markov_picture(&self, id: usize) -> Option<Picture> {
        let g = self.state.element(id);
        let (lead, trail) = (&g.binomial.lead, &g.binomial.trail);
        let (mut picture, points, position) =
            self.fiber_of(lead, vec![lead.clone(), trail.clone()]);
        for other in self
            .state
            .kept
            .as_ref()?
            .iter()
            .filter(|label| **label != id)
            .map(|label| self.state.element(*label))
        {
            let fitting = points.iter().filter(|point| other.binomial.lead_divides(point));
            let ends = fitting
                .map(|point| {
                    [position(point), position(&vector::add(point, &other.binomial.step()))]
                })
                .collect();
            picture.marks.push(Mark::Arrows { ends, headed: false, style: other.style() });
        }
        picture.marks.push(Mark::Arrows {
            ends: vec![[position(lead), position(trail)]],
            headed: false,
            style: g.style().and(BOLD).and("dashed"),
        });
        picture.marks.extend(points.iter().map(|point| self.monomial_dot(point, position(point))));
        let description = format!(
            "The {} points of this element’s fiber, joined by the moves kept so far.",
            points.len()
        );
        Some(Picture { title: say!("The fiber of #", label(g)), description, ..picture })
    }
}
