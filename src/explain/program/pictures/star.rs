//! A basis as a star of vectors from the origin of its lattice.

use std::collections::BTreeMap;

use super::background::{padded, vertices};
use super::walk::hops;
use crate::display::edit::Edit;
use crate::display::outline::Seek;
use crate::display::picture::{Dot, Mark, Picture, Point, caveats};
use crate::display::style::{BOLD, Style};
use crate::display::text::Math;
use crate::explain::program::chapters::SPLIT;
use crate::explain::program::context::ProgramStepContext;
use crate::explain::program::notation::label;
use crate::explain::program::state::VectorReduction;
use crate::input::counted;
use crate::lattice::completion;
use crate::lattice::vector::{self, Vector};
use crate::number::Int;
use crate::program::Event;
use crate::program::bases::Listed;

const MAX_VECTORS: usize = 60;
const MAX_LABELS: usize = 16;
/// In space the tips crowd together on the screen, so fewer get a name. The pointer shows the rest.
const MAX_SOLID_LABELS: usize = 9;
const MAX_DOTS: usize = 500;
const ORIGIN: Point = [0.0; 3];

fn split_edit(v: &[Int]) -> Edit {
    Edit::list("split", v, Seek::Chapter(SPLIT.into()))
}

impl ProgramStepContext<'_> {
    fn tip_of(&self, v: &[Int]) -> Point {
        self.story.fiber_cache.chart.direction(&self.notation.form.own_move(v))
    }

    pub(super) fn star_picture(&self) -> Picture {
        let (chart, active) = (&self.story.fiber_cache.chart, self.active());
        let both_ways = self.story.is_graver()
            || !self.state.is_ordered
            || matches!(self.story.task(), Some(Listed::Markov(_)));
        let moves: Vec<_> = self
            .state
            .basis
            .iter()
            .filter_map(|g| Some((g, self.tip_of(&self.notation.in_form(&g.binomial)?.step()))))
            .take(MAX_VECTORS + 1)
            .collect();
        let (mut marks, mut tips, mut reach) = (Vec::new(), Vec::new(), vec![ORIGIN]);
        let splits = matches!(self.story.task(), Some(Listed::Graver(_))) && chart.is_exact;
        let is_solid = chart.dimension() == 3;
        let is_few = moves.len() <= if is_solid { MAX_SOLID_LABELS } else { MAX_LABELS };
        // Arrows with no row in the panel to highlight share one mark for each colour, which is
        // much quicker to draw.
        let (listed, mut bundles) = (self.elements_with_rows(), BTreeMap::<String, Vec<_>>::new());
        for (g, tip) in moves.iter().take(MAX_VECTORS).filter(|(_, tip)| *tip != ORIGIN) {
            let is_active = active.contains(&g.binomial.label);
            let is_new = matches!(self.event, Some(Event::Completion(completion::Event::Added(_))));
            let is_dim = match is_active {
                true => self.state.sum.is_some() && !is_new,
                false => self.state.sum.is_some() || is_solid && !is_few && !active.is_empty(),
            };
            let class = if is_dim {
                "dim"
            } else if is_active || active.is_empty() && is_few && !is_solid {
                BOLD
            } else {
                ""
            };
            let back =
                both_ways.then(|| (tip.map(|a| -a), if is_dim || is_solid { "dim" } else { "" }));
            let has_row = listed.iter().any(|row| row.binomial.label == g.binomial.label);
            for (tip, class) in [(*tip, class)].into_iter().chain(back) {
                reach.push(tip);
                let style = g.style().and(class);
                if has_row {
                    marks.push(Mark::arrow(ORIGIN, tip, style));
                } else {
                    bundles.entry(style.classes).or_default().push([ORIGIN, tip]);
                }
            }
            if is_active || is_few {
                marks.push(Mark::label(*tip, ORIGIN, label(g).text(), g.style()));
            } else {
                let step = self.vector(&g.binomial.step()[..self.notation.form.width()]);
                let words = format!("{}: {}", label(g).text(), step.text());
                let edit =
                    splits.then(|| split_edit(&g.binomial.step()[..self.notation.form.width()]));
                tips.push(Mark::Dot(Dot {
                    at: *tip,
                    size: 0.55,
                    style: g.style().and("corner"),
                    tip: words,
                    edit,
                }));
            }
        }
        // What this step drops or shortens is drawn as it was.
        if let Some(g) = &self.state.former
            && let Some(old) = self.notation.in_form(&g.binomial)
        {
            let tip = self.tip_of(&old.step());
            reach.push(tip);
            marks.push(Mark::arrow(ORIGIN, tip, g.style().and("dashed")));
            marks.push(Mark::label(tip, ORIGIN, format!("old {}", label(g).text()), g.style()));
        }
        let bundle = |(classes, ends): (String, _)| Mark::Arrows {
            ends,
            headed: true,
            style: classes.as_str().into(),
        };
        marks.splice(..0, bundles.into_iter().map(bundle));
        if let Some(sum) = &self.state.sum {
            marks.extend(self.sum_marks(sum, &mut reach));
        }
        if reach.len() == 1 {
            let unit = std::array::from_fn(|k| f64::from(u8::from(k < chart.dimension())));
            reach.extend([unit, unit.map(|a: f64| -a)]);
        }
        let outline = if is_solid { vertices(&reach) } else { Vec::new() };
        let mut picture = Picture { outline, ..Picture::around(reach, chart.axes(false)) };
        if splits && chart.dimension() < 3 {
            picture.bounds = padded(chart, picture.bounds, 1.0);
        }
        let mut dots = if splits { self.lattice_dots(picture.bounds) } else { Vec::new() };
        let place = |mark: &Mark| if let Mark::Dot(dot) = mark { Some(dot.at) } else { None };
        dots.retain(|dot| !tips.iter().any(|tip| place(tip) == place(dot)));
        picture.legend.extend((!dots.is_empty()).then(|| {
            (String::new(), "Click a lattice point to split it into a conformal sum".into())
        }));
        picture.legend.extend(
            chart
                .key_of_moves()
                .filter(|_| self.story.task().is_some_and(|task| matches!(task, Listed::Graver(_))))
                .map(|key| (String::new(), key.into())),
        );
        picture.legend.extend(
            (!tips.is_empty()).then(|| (String::new(), "Point at a tip to see its name".into())),
        );
        let caveat =
            (moves.len() > MAX_VECTORS).then(|| format!("Only the first {MAX_VECTORS} vectors"));
        let caveat = caveat.or_else(|| {
            (moves.is_empty() && !self.ahead.is_empty()).then(|| "None yet".to_owned())
        });
        Picture {
            title: "The moves, as vectors".into(),
            description: format!(
                "{} from the origin.",
                counted(moves.len().min(MAX_VECTORS), "vector", "vectors")
            ),
            caveat: caveats([chart.caveat(), caveat]),
            controls: if let Some(Listed::Graver(_)) = self.story.task() {
                chart.controls()
            } else {
                Vec::new()
            },
            marks: [marks, tips, dots, vec![Mark::dot(ORIGIN, 0.8, "point")]].concat(),
            stretch: if is_solid { 2.0 } else { 1.5 },
            ..picture
        }
    }

    /// The vector under reduction: first as the sum that it came from, then as the parts taken off it.
    fn sum_marks(&self, sum: &VectorReduction, reach: &mut Vec<Point>) -> Vec<Mark> {
        let whole = self.tip_of(&sum.path.start);
        let mut marks = vec![
            Mark::arrow(ORIGIN, whole, Style::from("candidate").and(BOLD).and("dashed")),
            Mark::label(whole, ORIGIN, "v", ""),
        ];
        let mut parts: Vec<(Vector, _)> = Vec::new();
        if let Some((labels, subtracts)) = sum.parts.filter(|_| sum.path.segments.is_empty()) {
            let [first, second] = labels.map(|id| self.state.element(id));
            let second_step =
                if subtracts { second.binomial.vector() } else { second.binomial.step() };
            parts = vec![(first.binomial.step(), first.style()), (second_step, second.style())];
        }
        for (from, segment) in sum.path.latest(usize::MAX).take(MAX_VECTORS) {
            let Some(style) = segment.by.map(|id| self.state.element(id).style()) else { continue };
            parts.extend(
                hops(from, segment)
                    .windows(2)
                    .map(|hop| (vector::sub(&hop[0], &hop[1]), style.clone())),
            );
        }
        let mut at = vector::zero(sum.path.start.len());
        reach.push(whole);
        for (step, style) in parts {
            let from = self.tip_of(&at);
            at = vector::add(&at, &step);
            reach.push(self.tip_of(&at));
            marks.push(Mark::arrow(from, self.tip_of(&at), style.and(BOLD)));
        }
        marks
    }

    /// The lattice points within a box, each of which a click splits.
    fn lattice_dots(&self, [low, high]: [Point; 2]) -> Vec<Mark> {
        let sides: [f64; 3] = std::array::from_fn(|k| high[k] - low[k] + 1.0);
        if sides.iter().product::<f64>() > MAX_DOTS as f64 {
            return Vec::new();
        }
        let [across, along, up] = sides.map(|side| side as usize);
        let dot = |code: usize| {
            let offsets = [code % across, code / across % along, code / across / along];
            let at: Point = std::array::from_fn(|k| low[k] + offsets[k] as f64);
            let coordinates = at.map(|a| Int::from(a as i64));
            let v = vector::combine(
                vector::zero(self.notation.form.width()),
                &coordinates,
                &self.story.fiber_cache.chart.lattice,
            );
            let edit = split_edit(&v);
            (!vector::is_zero(&v)).then(|| {
                Mark::Dot(Dot {
                    at,
                    size: 0.45,
                    style: "lattice".into(),
                    tip: Math::tuple(&v).text(),
                    edit: Some(edit),
                })
            })
        };
        (0..across * along * up).filter_map(dot).collect()
    }
}
