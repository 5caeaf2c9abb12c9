//! What the first steps of the direct method add to the picture of the fiber.

use glam::DVec3;

use crate::display::picture::{Mark, Picture};
use crate::display::style::{BOLD, LARGE, Style};
use crate::explain::program::context::ProgramStepContext;
use crate::explain::program::notation::label;
use crate::explain::program::pictures::chart::Chart;
use crate::explain::program::pictures::scale::float;
use crate::lattice::vector::{self, dot};
use crate::number::Int;
use crate::program::Column;
use crate::program::DirectEvent;

/// More slacks or moves than this would crowd the example point.
const MAX_LABELS: usize = 4;

/// A longer monomial would cover the picture.
const MAX_LABEL_LENGTH: usize = 48;

impl ProgramStepContext<'_> {
    pub fn mark_example(&self, picture: &mut Picture, chart: &Chart) {
        let (Some(event), Some((path, _))) = (self.direct_event(), &self.state.walk) else {
            return;
        };
        let position = |point: &[Int]| chart.point(&self.notation.form.own_point(point));
        let monomial = |point: &[Int], is_under: bool| {
            let (at, away) = (position(point), if is_under { 1.0 } else { -1.0 });
            // The second axis points up in a flat picture, and the third in a solid one.
            let mut from = at;
            from[chart.dimension().max(2) - 1] += away;
            let text = self.notation.monomial(point).text();
            (text.chars().count() <= MAX_LABEL_LENGTH)
                .then(|| Mark::label(at, from, text, Style::from("example").and(LARGE)))
        };
        let (start, end) = (position(&path.start), position(path.end()));
        match event {
            DirectEvent::Monomials => {
                picture.marks.extend(self.slack_marks(&path.start, chart));
                picture.marks.extend(monomial(&path.start, true));
            }
            DirectEvent::UnitMoves(_) | DirectEvent::Generators { .. } => {
                let known =
                    if let DirectEvent::Generators { units, .. } = event { *units } else { 0 };
                let new = self.state.basis.iter().skip(known);
                for g in new.filter(|g| g.binomial.lead_divides(&path.start)).take(MAX_LABELS) {
                    let to = position(&vector::add(&path.start, &g.binomial.step()));
                    picture.marks.extend([
                        Mark::arrow(start, to, g.style().and(BOLD)),
                        Mark::label(to, start, label(g).text(), g.style()),
                    ]);
                }
            }
            DirectEvent::Binomials if start == end => {
                picture.marks.extend(monomial(&path.start, true))
            }
            DirectEvent::Binomials => {
                let up = chart.dimension().max(2) - 1;
                let rises = end[up] >= start[up];
                picture.marks.extend(monomial(&path.start, rises));
                picture.marks.extend(monomial(path.end(), !rises));
            }
        }
    }

    /// In the plane: each slack as the gap between the point and the line of its row.
    fn slack_marks(&self, point: &[Int], chart: &Chart) -> Vec<Mark> {
        if !chart.is_own || chart.dimension() != 2 {
            return Vec::new();
        }
        let form = &self.notation.form;
        let x = form.own_point(point);
        let at = DVec3::from(chart.point(&x));
        let gap = |(k, column): (usize, &Column)| {
            let Column::Slack(i) = *column else { return None };
            let row = &form.program.matrix.rows()[i];
            let (normal, room) = (chart.gradient(row), &form.program.rhs[i] - dot(row, &x));
            let foot = at + normal * float(&room) / normal.length_squared();
            let text = math!("# = #", self.notation.variable(k), &point[k]).text();
            foot.is_finite().then(|| {
                [
                    Mark::Line { points: vec![at.into(), foot.into()], style: "slack".into() },
                    Mark::label(foot.into(), at.into(), text, "slack"),
                ]
            })
        };
        form.columns.iter().enumerate().filter_map(gap).take(MAX_LABELS).flatten().collect()
    }
}
