//! What a run has found: the overview, the last changes to a basis, and the conclusion.

use crate::display::slide::Slide;
use crate::display::text::{Math, Prose};
use crate::engine::SolvedPlan;
use crate::explain::program::context::ProgramStepContext;
use crate::explain::program::notation::{label, point};
use crate::explain::program::story::RunGoal;
use crate::explain::program::without_steps;
use crate::input::counted;
use crate::lattice::binomial::Binomial;
use crate::lattice::vector;
use crate::number::Int;
use crate::program::bases::Listed;
use crate::program::{Method, Solution};

impl ProgramStepContext<'_> {
    pub(super) fn overview(&self) -> Slide {
        let invitation =
            Some(say!("Press Play, or the → key, to see how it is found.").span("aside"));
        let RunGoal::Solve(solved_plan) = &self.story.goal else {
            return Slide { invitation, ..self.listed() };
        };
        if self.story.cut.is_some() {
            return self.out_of_reach(solved_plan);
        }
        let moves = counted(self.move_count(), "move", "moves");
        let sentence = match &solved_plan.solved.solution {
            Solution::Optimal(x) => {
                let best = self.story.fiber_cache.best.as_ref().unwrap_or(x);
                say!("##", self.solved(best, moves), self.tie_with(best).unwrap_or_default())
            }
            solution => self.conclusion(solution).sentence,
        };
        Slide { invitation, ..Slide::new("The program, solved", sentence) }
    }

    /// An element that has a variable to eliminate is no move in the fiber.
    pub fn move_count(&self) -> usize {
        let is_move =
            |lead: &[Int]| self.notation.ring.is_none() || self.notation.own_point(lead).is_some();
        self.state.basis.iter().filter(|g| is_move(&g.binomial.lead)).count()
    }

    fn solved(&self, best: &[Int], moves: String) -> Prose {
        let basis =
            if self.story.method() == Some(Method::Box) { "test set" } else { "Gröbner basis" };
        let is_graver = self.story.is_graver();
        if self.notation.form.program.objective.is_zero() {
            let way = match is_graver {
                true => say!("The Graver basis, with #, finds", moves),
                false => {
                    say!("With #, the # follows its term order from every dot to", moves, basis)
                }
            };
            return say!(
                "Each dot is a feasible point, and with no objective they all tie. # #.",
                way,
                point(best)
            );
        }
        if self.is_only_point(best) {
            return say!(
                "Only one point is feasible, so # is the optimum and no move fits there. With another right side, there may be more points to walk between.",
                point(best)
            );
        }
        let goal = if self.is_only_optimum(best) { "the optimum" } else { "an optimum," };
        if is_graver {
            return say!(
                "Each dot is a feasible point. The Graver basis has #, and some move improves at every dot that is not optimal. So every walk ends at an optimum. This one reaches #.",
                moves,
                point(best)
            );
        }
        say!(
            "Each dot is a feasible point, and each #. With #, the # leads from every dot to # #.",
            match self.has_tied_arrows() {
                true =>
                    "solid arrow a move that improves it. A dotted arrow keeps the value, and breaks a tie",
                false => "arrow a move that improves it",
            },
            moves,
            basis,
            goal,
            point(best)
        )
    }

    /// How the names of the finished basis follow from those of the run, if this step changes them.
    pub(super) fn renumbering(&self) -> Option<Prose> {
        const MAX_NAMED: usize = 8;
        let old = &self.state.renumbered_from;
        let changed = || old.iter().zip(&self.state.basis).filter(|(old, g)| **old != g.number);
        let changes =
            changed().take(MAX_NAMED).map(|(old, g)| say!("$g_#$ is now #", *old, label(g)));
        (self.event.is_some() && !old.is_empty()).then(|| {
            say!(
                "Numbered from 1, in the same order and colours: ##.",
                Prose::join(changes, ", "),
                if changed().count() > MAX_NAMED { ", and so on" } else { "" }
            )
        })
    }

    /// The first and the last step of a run that was cut short.
    fn out_of_reach(&self, solved_plan: &SolvedPlan) -> Slide {
        let steps = self.story.timeline.events().len();
        let start = say!("Press Play, or the → key, for the first # steps towards it.", steps);
        let slide = without_steps::out_of_reach(solved_plan, self.story.may_go_further);
        Slide { sentence: say!("# #", slide.sentence, start), ..slide }
    }

    pub(super) fn conclusion(&self, solution: &Solution) -> Slide {
        let RunGoal::Solve(solved_plan) = &self.story.goal else { return Slide::default() };
        let end = self.state.walk.as_ref().map(|(path, _)| path.end());
        match solution {
            Solution::Optimal(x) => {
                let is_free = self.notation.form.program.objective.is_zero();
                let why = match solved_plan.plan.method {
                    Method::Graver => say!("No Graver move improves, so this point is optimal."),
                    Method::Box => say!("No move of the test set fits, so this point is optimal."),
                    Method::ContiTraverso => say!(
                        "The remainder has no #, so its exponents are a feasible point; and no leading term divides it, so none is better.",
                        self.eliminated_names("or")
                    ),
                    _ => say!(
                        "No leading term divides the monomial. Under a Gröbner basis the fiber has only one sink, so its exponents are # optimum.",
                        if self.is_only_optimum(x) && !is_free { "the" } else { "an" }
                    ),
                };
                let tie = match &solved_plan.solved.solution {
                    _ if is_free => say!(" With no objective, all feasible points tie."),
                    Solution::Optimal(other) if other != x => {
                        say!(" It ties with #.", Math::tuple(other))
                    }
                    _ => Prose::default(),
                };
                Slide::new("Optimal", say!("##", why, self.tie_with(x).unwrap_or(tie)))
                    .with_formulas(end.and_then(|end| self.position_line(end)))
            }
            Solution::Infeasible(obstacle) => {
                let remainder = end.filter(|_| solved_plan.plan.method == Method::ContiTraverso);
                let remainder = remainder.map(|end| say!("The remainder # still has a variable to eliminate, so no monomial in $x$ alone equals $t^b$. ", self.notation.monomial(end)));
                Slide::new(
                    "Infeasible",
                    say!("##", remainder.unwrap_or_default(), solved_plan.reason(*obstacle)),
                )
            }
            Solution::Unbounded { x, ray } => Slide::new(
                "Unbounded",
                say!(
                    "The point # is feasible, and adding # to it stays feasible and improves, as often as one likes.",
                    Math::tuple(x),
                    Math::tuple(ray)
                ),
            ),
        }
    }

    pub(super) fn listed(&self) -> Slide {
        let RunGoal::List(list) = &self.story.goal else { return Slide::default() };
        let size = counted(list.vectors.len(), list.noun, &format!("{}s", list.noun));
        Slide::new(
            list.title,
            match &list.task {
                task if task.degree_limits().is_some() => say!(
                    "Within the highest degrees that were given, the basis has #. No fiber of those degrees has room for another of its moves.",
                    size
                ),
                Listed::Graver(graver) if graver.ranges.is_limited() => say!(
                    "Of the Graver basis, # can be given a sign that puts every entry within its range.",
                    size
                ),
                Listed::Toric(toric) if toric.rhs.is_some() => say!(
                    "With # the fiber of $b$, and every fiber below it, drains to #.",
                    size,
                    self.sink_role()
                ),
                Listed::Toric(_) => say!(
                    "With # every fiber, whatever its right side, drains to #.",
                    size,
                    self.sink_role()
                ),
                Listed::Markov(_) => say!(
                    "With #, taken in both directions, every fiber is connected; without any one of them, some fiber falls apart.",
                    size
                ),
                Listed::Graver(graver) if graver.is_truncated() => say!(
                    "Of the Graver basis, # can join two points within these limits. That is a test set for every cost there.",
                    size
                ),
                Listed::Graver(_) => say!(
                    "Every kernel vector is a conformal sum from this basis of #, up to sign. So it is a test set for every cost and every right side at once.",
                    size
                ),
                Listed::Fiber(_)
                    if list.vectors.is_empty()
                        && !self.story.fiber_cache.fiber(None).points.is_empty() =>
                {
                    say!("The fiber has too many points to list, so the picture is a window on it.")
                }
                Listed::Fiber(_) => {
                    say!("The fiber has #: all the whole solutions within the bounds.", size)
                }
            },
        )
    }

    fn sink_role(&self) -> Prose {
        let has_ties = self.has_tied_element();
        match self.other_order() {
            Some(order) => say!("one sink, its least point in #", order),
            None if has_ties => {
                say!(
                    "one of its cheapest points. Where costs tie, # breaks the tie",
                    self.tie_order()
                )
            }
            None => say!("its one cheapest point"),
        }
    }

    pub(super) fn steps_skipped(&self, basis: &[Binomial]) -> Slide {
        Slide::new(
            "The finished basis",
            say!(
                "The textbook run has more steps than can be kept. The fast engine supplies what it would end with: #, numbered afresh.",
                counted(basis.len(), "element", "elements")
            ),
        )
    }

    pub(super) fn eliminated(&self, basis: &[Binomial]) -> Slide {
        let sentence = say!(
            "Without a $t$ the basis has #, each of the shape below. Setting $y = 1$ leaves the Graver vector $v$.",
            counted(basis.len(), "element", "elements")
        );
        Slide::new("Back from the lifting", sentence)
            .with_formula(math!("x^{v^+} y^{v^-} - x^{v^-} y^{v^+}"))
    }

    pub(super) fn filtered(&self, basis: &[Binomial]) -> Slide {
        Slide::new(
            "The exact test",
            say!(
                "The run did not cut all that it could have. The exact test keeps #.",
                counted(basis.len(), "element", "elements")
            ),
        )
    }

    pub(super) fn untruncated(&self) -> Slide {
        Slide::new(
            "Truncated beside full",
            match &self.state.untruncated {
                Some(full) if full.len() == self.state.basis.len() => say!(
                    "This right side is large enough to need the full reduced basis, so here truncation leaves out no element."
                ),
                Some(full) => say!(
                    "This right side needs # of the # elements of the full reduced basis. The others fit nowhere in its fiber.",
                    self.state.basis.len(),
                    full.len()
                ),
                None => say!(
                    "This right side needs # elements. The full basis is too large to work out just for comparison.",
                    self.state.basis.len()
                ),
            },
        )
    }

    pub(super) fn generator_tested(&self, id: usize, needed: bool) -> Slide {
        let g = self.state.element(id);
        let degree = math!(
            "Av^+ = #",
            Math::tuple(
                &self.notation.form.matrix.times(&vector::positive_part(&g.binomial.vector()))
            )
        );
        let (heading, sentence) = match needed {
            true => (
                "Needed",
                say!(
                    "In its own fiber, the moves kept so far do not connect the two ends of #, so it is kept.",
                    label(g)
                ),
            ),
            false => (
                "Not needed",
                say!(
                    "In its own fiber, the moves kept so far already connect the two ends of #, so it is dropped.",
                    label(g)
                ),
            ),
        };
        Slide::new(heading, sentence).with_formulas([self.definition(id), degree])
    }
}
