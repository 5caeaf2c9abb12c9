//! The leading terms at one step, and what they say of a monomial.

use crate::display::picture::{Dot, Mark, Point};
use crate::display::style::Style;
use crate::display::text::{Math, Prose};
use crate::explain::program::context::ProgramStepContext;
use crate::explain::program::notation::{label, point_style};
use crate::explain::program::pictures::fiber::FiberPoint;
use crate::explain::program::state::BasisElement;
use crate::lattice::buchberger;
use crate::lattice::vector::{self, Vector};
use crate::number::Int;
use crate::program::{Column, Event, Method};

/// More cones than this could not be told apart.
pub const MAX_CONES: usize = 40;
pub const MAX_LABELS: usize = 12;

pub struct LeadingIdeal<'a> {
    pub context: &'a ProgramStepContext<'a>,
    /// Each element that has only the variables of the form, with its leading monomial.
    pub corners: Vec<(&'a BasisElement, Vector)>,
    /// Whether this is the whole leading ideal, so that every fiber has one standard monomial.
    pub is_whole: bool,
}

impl<'a> LeadingIdeal<'a> {
    pub fn at(context: &'a ProgramStepContext<'a>) -> Self {
        let story = context.story;
        let ordered = context.state.basis.iter().filter(|_| context.has_leading_terms());
        let corners =
            ordered.filter_map(|g| Some((&**g, context.notation.in_form(&g.binomial)?.lead)));
        let may_grow = |event: &Event| {
            matches!(event, Event::Buchberger(buchberger::Event::Complete) | Event::StepsSkipped(_))
        };
        // The direct method leaves out the moves that its upper bounds have no room for.
        let is_bound = |column: &Column| matches!(column, Column::UpperSlack(_));
        let is_within_bounds = story.method() == Some(Method::Buchberger)
            && context.notation.form.columns.iter().any(is_bound);
        let is_whole = context.state.is_ordered
            && !is_within_bounds
            && story.cut.is_none()
            && !story.is_truncated()
            && story.method() != Some(Method::Box)
            && !context.ahead.iter().any(may_grow);
        Self { context, corners: corners.collect(), is_whole }
    }

    pub fn caveat(&self) -> Option<String> {
        match self.context.has_leading_terms() {
            true => self.context.notation.ring.map(|_| "Only the monomials without t".to_owned()),
            false => Some("No order is set, so no term leads".to_owned()),
        }
    }

    /// The first element whose cone holds x^`u`.
    pub fn covering(&self, u: &[Int]) -> Option<&(&'a BasisElement, Vector)> {
        self.corners.iter().find(|(_, lead)| vector::divides(lead, u))
    }

    /// What a standard monomial is to its own fiber.
    fn standard_role(&self) -> &'static str {
        match (self.is_whole, self.context.compares_costs()) {
            (true, true) => "an optimum",
            (true, false) => "the one sink",
            (false, _) => "a sink",
        }
    }

    /// The dot of x^`u`, which is hollow if that is standard.
    pub fn dot(&self, u: &[Int], at: Point, style: Style) -> Dot {
        let notation = self.context.notation;
        let (class, size, verdict) = match self.covering(u) {
            Some((g, lead)) => {
                let (lead, name) = (notation.monomial(lead).text(), label(g).text());
                ("covered", 0.6, format!("a multiple of {lead}, so {name} fits"))
            }
            None if !self.context.has_leading_terms() => ("covered", 0.6, "in no cone yet".into()),
            None => {
                let b = Math::tuple(&notation.form.matrix.times(u)).text();
                ("standard", 0.9, format!("standard: {} for b = {b}", self.standard_role()))
            }
        };
        let tip = format!("{}\n{verdict}", notation.monomial(u).text());
        Dot { at, size, style: style.and(class), tip, edit: None }
    }

    /// A point of the fiber, which lights up with its dot there.
    pub fn fiber_marks(&self, point: &FiberPoint, at: Point) -> Vec<Mark> {
        let dot = self.dot(&point.lifted, at, point_style(&point.own).and("of-fiber"));
        let dot = Dot {
            size: dot.size + 0.2,
            tip: format!("x = {}\n{}", Math::tuple(&point.own).text(), dot.tip),
            ..dot
        };
        let objective = &self.context.notation.form.program.objective;
        let is_best = self.context.story.fiber_cache.best.as_ref().is_some_and(|best| {
            *best == point.own
                || !objective.is_zero() && objective.scaled_value(best) == point.scaled_value
        });
        let halo = is_best.then(|| Mark::dot(at, 2.1, "best"));
        let here = (self.context.current_point().as_ref() == Some(&point.own))
            .then(|| Mark::Traveller { from: at, to: at, style: "".into() });
        halo.into_iter().chain([Mark::Dot(dot)]).chain(here).collect()
    }

    pub fn standard_legend(&self) -> (String, Prose) {
        ("standard".into(), say!("in no cone, so standard: # of its fiber", self.standard_role()))
    }
}
