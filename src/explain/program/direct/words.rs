//! The sentences and the pseudocode of the direct method.

use std::rc::Rc;

use crate::display::slide::{Code, Slide, more};
use crate::display::text::{Math, Node, Prose};
use crate::explain::program::context::ProgramStepContext;
use crate::explain::program::notation::{label, point};
use crate::explain::program::state::BasisElement;
use crate::input::counted;
use crate::lattice::vector::dot;
use crate::number::Int;
use crate::program::{Column, DirectEvent, Event, Method, Relation, Solution};

const CODE: &[&str] = &[
    "bring to standard form",
    "write each point $u$ as $x^u$",
    "$G ←$ moves that connect the points",
    "write each move as a binomial",
    "add moves until no false sink is left",
    "walk downhill from a feasible point",
    "where no move fits is the optimum",
];

/// The most slacks, moves or false sinks that a step lists.
const MAX_LISTED: usize = 4;

/// A point or a move with more entries than this is too long to be read in a sentence.
const MAX_ENTRIES: usize = 12;

impl ProgramStepContext<'_> {
    /// The pseudocode of the whole method, at a step outside Buchberger's algorithm.
    pub fn direct_code(&self) -> Option<Code> {
        let line = match self.event.filter(|_| self.story.method() == Some(Method::Buchberger))? {
            Event::StandardForm | Event::Ray(_) => 0,
            Event::Direct(DirectEvent::Monomials) => 1,
            Event::Direct(DirectEvent::Binomials) => 3,
            Event::Direct(_) => 2,
            Event::Buchberger(_) if !self.shows_first_sinks() => return None,
            Event::Start { .. } | Event::NoPoint | Event::Descent(_) => 5,
            Event::Concluded(Solution::Optimal(_)) => 6,
            Event::Concluded(_) => return None,
            _ => 4,
        };
        Some(Code::new("The direct method", CODE, line))
    }

    pub fn direct(&self, event: &DirectEvent) -> Slide {
        match event {
            DirectEvent::Monomials => self.point_as_monomial(),
            DirectEvent::UnitMoves(_) => self.unit_moves(),
            DirectEvent::Generators { units, .. } => self.given_moves(*units),
            DirectEvent::Binomials => self.move_as_binomial(),
        }
    }

    fn has_slacks(&self) -> bool {
        let is_slack = |column: &Column| matches!(column, Column::Slack(_) | Column::UpperSlack(_));
        self.notation.form.columns.iter().any(is_slack)
    }

    fn point_as_monomial(&self) -> Slide {
        let slacks = match self.has_slacks() {
            true => " The slacks count too: each says how much room the point leaves to one limit.",
            false => "",
        };
        let slide = Slide::new(
            "A point is a monomial",
            say!(
                "Write the values of the variables as exponents, and a point becomes a monomial.#",
                slacks
            ),
        );
        let Some((path, _)) = &self.state.walk else { return slide };
        let (form, exponents) = (&self.notation.form, &path.start);
        let (x, monomial) = (form.own_point(exponents), self.notation.point(exponents));
        let example = match x.len() <= MAX_ENTRIES {
            true => say!("# is #", point(&x), monomial),
            false => say!("The marked point is #", monomial),
        };
        let slacks = (0..form.width()).filter_map(|k| self.slack_line(k, &exponents[k], &x));
        slide.with_formula(example).with_formulas(slacks.take(MAX_LISTED))
    }

    /// Why the variable `k` of the form has this value at `x`, if it is a slack.
    fn slack_line(&self, k: usize, value: &Int, x: &[Int]) -> Option<Prose> {
        let program = &self.notation.form.program;
        let reason = match self.notation.form.columns[k] {
            Column::Slack(i) => {
                let is_ceiling = program.relations[i] == Relation::AtMost;
                say!(
                    "row # comes to #, and # #",
                    i + 1,
                    &dot(&program.matrix.rows()[i], x),
                    if is_ceiling { "may reach" } else { "needs only" },
                    &program.rhs[i]
                )
            }
            Column::UpperSlack(j) => {
                let name = Math::name(&program.names[j]);
                say!("# is #, and may reach #", name, &x[j], program.upper[j].as_ref()?)
            }
            _ => return None,
        };
        Some(say!("$# = #$: #", self.notation.variable(k), value, reason))
    }

    fn unit_moves(&self) -> Slide {
        let sentence = say!(
            "A move leads from point to point. The simplest ones change one variable by 1, and the slacks make up the difference. A move fits wherever it leaves no variable negative."
        );
        Slide::new("The unit moves", sentence).with_formulas(self.move_lines(0))
    }

    /// The moves that are taken as given, after the first `units`.
    fn given_moves(&self, units: usize) -> Slide {
        let moves = counted(self.state.basis.len() - units, "move", "moves");
        let (heading, sentence) = match (units, self.state.basis.len()) {
            (_, 0) => {
                let sentence =
                    say!("The rows and the bounds leave no freedom, so there is no move to make.");
                return Slide::new("No moves", sentence);
            }
            (0, _) => (
                "The first moves",
                say!(
                    "A move leads from point to point, so it must keep every equation true. Take # as given: forwards and backwards, that is enough to connect all the points, whatever the right side.",
                    moves
                ),
            ),
            _ => (
                "More moves",
                say!(
                    "Here the limits pull in opposite directions, so unit moves alone may not reach every point. Take # more as given: that is enough to connect all the points, whatever the right side.",
                    moves
                ),
            ),
        };
        let content = "See how saturation finds such moves".into();
        let link = Node::Link { address: self.story.saturation_address.clone(), content };
        Slide { invitation: Some(Prose::from(link).span("aside")), ..Slide::new(heading, sentence) }
            .with_formulas(self.move_lines(units))
    }

    /// What each move after the first `skipped` adds to the variables that it changes.
    fn move_lines(&self, skipped: usize) -> impl Iterator<Item = Prose> {
        let moves = &self.state.basis[skipped..];
        let change = |(k, by): (usize, &Int)| {
            let sum = [(1.into(), self.notation.variable(k)), (by.clone().into(), Math::default())];
            Math::sum(sum).grouped()
        };
        let line = move |g: &Rc<BasisElement>| {
            let step = g.binomial.step();
            let changes = step.iter().enumerate().filter(|(_, by)| !by.is_zero()).map(change);
            say!("#: #", label(g), Prose::join(changes, ", "))
        };
        let hidden = moves.len().saturating_sub(2 * MAX_LISTED);
        moves.iter().take(2 * MAX_LISTED).map(line).chain((hidden > 0).then(|| more(hidden)))
    }

    fn move_as_binomial(&self) -> Slide {
        let taken = self.state.walk.as_ref().and_then(|(path, _)| path.latest(1).next());
        let by = taken.and_then(|(_, segment)| segment.by);
        let g = by.map_or(&self.state.basis[0], |by| self.state.element(by));
        let [lead, trail] =
            [&g.binomial.lead, &g.binomial.trail].map(|term| self.notation.monomial(term));
        let sentence = say!(
            "Wherever # is taken, it swaps the factor # of the monomial for #. So the move is written as the difference of these two, a binomial. It fits wherever its first term divides the monomial.",
            label(g),
            lead,
            trail
        );
        let example = taken.map(|(from, segment)| {
            math!("# → #", self.notation.point(from), self.notation.point(&segment.to))
        });
        Slide::new("A move is a binomial", sentence)
            .with_formula(self.definition(g.binomial.label))
            .with_formulas(example)
    }

    /// The moves point downhill now, and the picture rings the points where they get stuck.
    pub fn first_sinks(&self) -> Slide {
        let fiber = self.story.fiber_cache.fiber(None);
        let faulty = self.move_graph(&fiber).faulty;
        let sinks: Vec<_> = fiber.points.iter().zip(faulty).filter(|(_, is)| *is).collect();
        let downhill = say!(
            "Now a move is taken only downhill: away from its leading term, which is the worse of its two.#",
            self.rule_for_ties()
        );
        let goal =
            if self.compares_costs() { "the optimum" } else { "the least point in that order" };
        if sinks.is_empty() {
            let sentence = say!(
                "# A walk could get stuck short of #, at a false sink. None is in sight here, but the moves are to serve every right side, so each pair of them is checked.",
                downhill,
                goal
            );
            return Slide::new("Downhill", sentence);
        }
        let sentence = say!(
            "# That leaves #, marked in red: no move fits there, and yet the walk has not reached #. The moves that are missing will come from pairs of those we have.",
            downhill,
            counted(sinks.len(), "false sink", "false sinks"),
            goal
        );
        let listed = sinks.iter().map(|(sink, _)| point(&sink.own));
        let is_short = sinks.len() <= MAX_LISTED && sinks[0].0.own.len() <= MAX_ENTRIES;
        Slide::new("False sinks", sentence)
            .with_formulas(is_short.then(|| say!("Stuck at #", Prose::join(listed, ", "))))
    }
}
