//! The steps of a walk on the fiber, by division or by augmentation.

use super::pairs::repeatedly;
use crate::display::slide::Slide;
use crate::display::text::{Math, Prose};
use crate::explain::program::context::ProgramStepContext;
use crate::explain::program::notation::{label, multiple, point_style};
use crate::input::counted;
use crate::lattice::descent;
use crate::number::Int;
use crate::program::augment::{self, Candidate, Gain, Ranking};
use crate::program::{Method, Source};

impl ProgramStepContext<'_> {
    /// x = (2, 3), value 17
    pub(super) fn position_line(&self, point: &[Int]) -> Option<Prose> {
        let x = self.notation.own_point(point)?;
        let at = math!("x = #", Math::tuple(&x)).marked(&point_style(&x));
        let objective = &self.notation.form.program.objective;
        Some(match self.story.method() {
            Some(_) if self.is_outside() => {
                say!("#, outside the bounds by #", at, &self.minimised().value(point))
            }
            Some(_) if !objective.is_zero() => say!("#, value #", at, &objective.value(&x)),
            _ => at.into(),
        })
    }

    fn walks_by_monomials(&self) -> bool {
        !matches!(self.story.method(), None | Some(Method::Graver | Method::Box))
    }

    pub(super) fn start(&self, point: &[Int], source: Source) -> Slide {
        let sentence = match source {
            Source::Given => say!(
                "The walk starts at the point that was chosen. Every start leads to the same optimal value."
            ),
            Source::Obvious => {
                say!("The point nearest to the origin is feasible, so the walk can start there.")
            }
            Source::Search => say!(
                "A search through the lattice finds a feasible point. Any one will do as a start."
            ),
            Source::RightSide => say!(
                "The right side is written as the monomial $t^b$. Dividing it trades the $t_i$ for the $x_j$, so no feasible point is needed to start."
            ),
            Source::Hermite if self.story.method().is_none() => say!(
                "The Hermite form gives one whole solution of $Ax = b$, of any signs. The fiber is this point plus the lattice, cut down to the bounds."
            ),
            Source::Hermite if self.is_outside() => say!(
                "The Hermite form gives a whole solution of $Ax = b$, but not within the bounds. Its distance to them is separable and convex, so Graver moves can minimise it."
            ),
            Source::Hermite => say!(
                "The Hermite form gives a whole solution of $Ax = b$, and it happens to be within the bounds."
            ),
        };
        let monomial = self.walks_by_monomials().then(|| self.notation.point(point));
        Slide::new("A first point", sentence)
            .with_formulas(monomial)
            .with_formulas(self.position_line(point))
    }

    pub(super) fn no_point(&self) -> Slide {
        Slide::new(
            "No first point",
            say!("No whole point satisfies all the rows and bounds: the fiber is empty."),
        )
    }

    pub(super) fn reached_bounds(&self) -> Slide {
        let point = self.state.walk.iter().filter_map(|(path, _)| self.position_line(path.end()));
        Slide::new("Feasible", say!("The distance to the bounds is zero, so this point is feasible. From here the same moves work on the objective.")).with_formulas(point)
    }

    pub(super) fn descent(&self, event: &descent::Event) -> Slide {
        let Some((from, segment)) =
            self.state.walk.as_ref().and_then(|(path, _)| path.latest(1).next())
        else {
            return Slide::default();
        };
        let (heading, sentence) = match event {
            descent::Event::Repeated { moves, times, .. } => (
                "A zigzag",
                say!(
                    "The last # can be taken again in the same order, # more times, so that is done in one step.",
                    counted(*moves, "move", "moves"),
                    times
                ),
            ),
            descent::Event::Moved { by, times, .. } => {
                let g = self.state.element(*by);
                let is_tie = self.is_tie(&g.binomial.step());
                let why = match is_tie {
                    true => {
                        say!(
                            " The value stays the same: this is a tie, which # breaks.",
                            self.tie_order()
                        )
                    }
                    false if self.compares_costs() && self.notation.own_point(from).is_some() => {
                        Prose::default()
                    }
                    false => self.order_reminder(),
                };
                (
                    if is_tie { "A move that breaks a tie" } else { "A move downhill" },
                    match self.walks_by_monomials() {
                        true => say!(
                            "The leading term # of # divides the monomial, so the move fits. Dividing by it is taking it#.#",
                            self.notation.monomial(&g.binomial.lead),
                            label(g),
                            repeatedly(times),
                            why
                        ),
                        false => say!(
                            "# is the first move that keeps the point feasible, so it is taken#.#",
                            label(g),
                            repeatedly(times),
                            why
                        ),
                    },
                )
            }
        };
        let monomials = self
            .walks_by_monomials()
            .then(|| math!("# → #", self.notation.point(from), self.notation.point(&segment.to)));
        Slide::new(heading, sentence)
            .with_formulas(monomials)
            .with_formulas(self.position_line(&segment.to))
    }

    pub(super) fn augment(&self, event: &augment::Event) -> Slide {
        let here = self.state.walk.as_ref().and_then(|(path, _)| self.position_line(path.end()));
        match (event, &self.state.candidate) {
            (augment::Event::Bisected { low, high, middle, falls }, _) => {
                let (change, side) = if *falls {
                    ("still improves", "above")
                } else {
                    ("no longer improves", "at most")
                };
                let sentence = say!(
                    "One more step after $λ = #$ #. Along a move the objective is convex, so the best length is # that.",
                    middle,
                    change,
                    side
                );
                let (low, high) = if *falls { (middle, high) } else { (low, middle) };
                Slide::new("Bisection", sentence).with_formula(math!("# < λ ≤ #", low, high))
            }
            (
                augment::Event::Moved { .. },
                Some(candidate @ Candidate { gain: Gain::Best { drop, times }, .. }),
            ) => {
                let signed = if candidate.backwards { -times } else { times.clone() };
                let why = if candidate.room.as_ref() == Some(times) {
                    "one more step would leave the feasible region"
                } else {
                    "one more step would gain nothing"
                };
                let sentence = say!(
                    "Adding # gains #; #.",
                    multiple(&signed, self.state.element(candidate.label)),
                    self.gain(drop),
                    why
                );
                Slide::new("The best move", sentence).with_formulas(here)
            }
            (augment::Event::Ranked(ranking), _) => self.ranked(ranking).with_formulas(here),
            _ => unreachable!("a move follows the survey that chose it"),
        }
    }

    fn ranked(&self, ranking: &Ranking) -> Slide {
        let (best, improving) = (ranking.best(), ranking.improving);
        let fitting = counted(ranking.fitting, "move fits", "moves fit");
        Slide::new(
            "Trying every move",
            match best {
                None if self.is_outside() => say!(
                    "No move brings the point nearer to the bounds, so no solution of $Ax = b$ is within them."
                ),
                None => say!(
                    "# here, and none improves. The way to a better point would be a conformal sum of Graver moves, and by convexity one of them would fit and improve. So there is no better point.",
                    fitting
                ),
                Some(candidate @ Candidate { gain: Gain::Best { drop, times }, .. }) => {
                    let choice = match self.is_outside() {
                        true => say!(
                            "Outside the bounds any move may be tried, and # of the # can bring the point nearer.",
                            improving,
                            ranking.fitting
                        ),
                        false => say!("# here, and # can improve.", fitting, improving),
                    };
                    let is_as_good = |other: &&Candidate| matches!(&other.gain, Gain::Best { drop: own, .. } if own == drop);
                    let tie = ranking
                        .candidates
                        .get(1)
                        .filter(is_as_good)
                        .map(|other| say!(" It ties with #.", self.candidate_name(other)));
                    say!(
                        "# The best is # with length #, which gains #.#",
                        choice,
                        self.candidate_name(candidate),
                        times,
                        self.gain(drop),
                        tie.unwrap_or_default()
                    )
                }
                Some(candidate) => say!(
                    "# meets no bound, and every step along it improves by the same amount or more.",
                    self.candidate_name(candidate)
                ),
            },
        )
    }
}
