//! Which order is in use at a step, and where the cost leaves a tie for that order to break.

use super::context::ProgramStepContext;
use super::story::RunGoal;
use crate::display::text::{Math, Prose};
use crate::input::counted;
use crate::lattice::binomial::Binomial;
use crate::lattice::order::{TermOrder, TieBreak};
use crate::lattice::vector;
use crate::number::Int;
use crate::program::bases::Listed;

/// A sentence names this many of the optima.
const MAX_NAMED: usize = 3;

/// The name of what an order compares after its first row of weights, the cost.
fn name_without_cost(order: &TermOrder) -> &'static str {
    match (&order.weights[1..], order.tie_break) {
        ([], TieBreak::Lex) => "lex",
        ([row], TieBreak::Lex) if row.iter().all(Int::is_one) => "grlex",
        ([row], TieBreak::RevLex) if row.iter().all(Int::is_one) => "grevlex",
        _ => "the order of the given weights",
    }
}

impl ProgramStepContext<'_> {
    /// The name of the order in use, unless that is the cost.
    pub fn other_order(&self) -> Option<Prose> {
        let has_cost = !self.notation.form.program.objective.is_zero();
        Some(match (self.state.saturating, self.story.task()) {
            (Some(j), _) => say!("revlex with # last", self.notation.variable(j)),
            _ if self.notation.ring.is_some() => {
                say!("the block order that eliminates #", self.eliminated_names("and"))
            }
            (_, Some(Listed::Markov(_))) => say!("the order by degree, then revlex"),
            _ if has_cost => return None,
            _ => self.tie_order().into(),
        })
    }

    /// "t", or with an inverse "t and w" or "t or w".
    pub fn eliminated_names(&self, conjunction: &str) -> Prose {
        match self.notation.ring.is_some_and(|ring| ring.has_inverse) {
            true => say!("$t$ # $w$", conjunction),
            false => say!("$t$"),
        }
    }

    /// The name of the order that decides where costs tie.
    pub fn tie_order(&self) -> &'static str {
        match &self.story.goal {
            RunGoal::Solve(solved_plan) => solved_plan.plan.ties.unwrap_or_default().name(),
            RunGoal::List(list) => match &list.task {
                Listed::Toric(toric) => name_without_cost(&toric.order),
                _ => "grevlex",
            },
        }
    }

    /// ", not the cost", where there is a cost that the order in use ignores.
    pub fn not_the_cost(&self) -> &'static str {
        let has_cost = !self.notation.form.program.objective.is_zero();
        if has_cost && !self.compares_costs() { ", not the cost" } else { "" }
    }

    /// " Here the order is …", or nothing if it is the cost.
    pub fn order_reminder(&self) -> Prose {
        let reminder = |order| say!(" The order here is ##.", order, self.not_the_cost());
        self.other_order().map(reminder).unwrap_or_default()
    }

    /// Whether the order in use ranks the points of the form by their cost first.
    pub fn compares_costs(&self) -> bool {
        self.state.saturating.is_none()
            && !self.story.is_graver()
            && !self.notation.form.program.objective.is_zero()
    }

    /// Whether a move of the form leads to another point of the same value, where values count.
    pub fn is_tie(&self, step: &[Int]) -> bool {
        let form = &self.notation.form;
        let own = form.own_move(step);
        self.compares_costs()
            && vector::is_zero(&step[form.width()..])
            && !vector::is_zero(&own)
            && form.program.objective.cost().is_some_and(|cost| vector::dot(cost, &own).is_zero())
    }

    /// " Where the two tie, …", if some element does.
    pub fn rule_for_ties(&self) -> Prose {
        match self.has_tied_element() || !self.compares_costs() {
            true => say!(" Where the two directions tie, the order # decides.", self.tie_order()),
            false => Prose::default(),
        }
    }

    pub fn has_tied_element(&self) -> bool {
        self.state.basis.iter().any(|g| self.is_tie(&g.binomial.step()))
    }

    /// Whether some arrow on the fiber joins two points of the same value.
    pub fn has_tied_arrows(&self) -> bool {
        let fiber = self.story.fiber_cache.fiber(None);
        let fits = |g: &Binomial| fiber.points.iter().any(|point| g.lead_divides(&point.lifted));
        let mut moves = self.state.basis.iter().filter_map(|g| self.notation.in_form(&g.binomial));
        moves.any(|g| self.is_tie(&g.step()) && fits(&g))
    }

    /// Whether `x` is known to be the only optimum. A window may leave others out.
    pub fn is_only_optimum(&self, x: &[Int]) -> bool {
        let (fiber, program) = (self.story.fiber_cache.fiber(None), &self.notation.form.program);
        !fiber.is_window && fiber.optima(program, x).len() == 1
    }

    pub fn is_only_point(&self, x: &[Int]) -> bool {
        self.story.fiber_cache.fiber(None).points.len() == 1 && self.is_only_optimum(x)
    }

    /// A sentence on the points in the picture that tie with the optimum `x`, if any do.
    pub fn tie_with(&self, x: &[Int]) -> Option<Prose> {
        let fiber = self.story.fiber_cache.fiber(None);
        let others = fiber.optima(&self.notation.form.program, x).split_off(1);
        let named = match others.len() {
            0 => return None,
            count if count > MAX_NAMED => counted(count, "other point", "other points").into(),
            1 => Math::tuple(&others[0]).into(),
            _ => say!(
                "# and #",
                Prose::join(others[1..].iter().map(|x| Math::tuple(x)), ", "),
                Math::tuple(&others[0])
            ),
        };
        let rings = if self.shows_dots() { ", each ringed" } else { "" };
        Some(match fiber.is_window {
            true => say!(" Nearby alone it ties with ##.", named, rings),
            false => say!(" It ties with #: # optima in all#.", named, others.len() + 1, rings),
        })
    }
}
