//! The steps of Buchberger's algorithm.

use crate::display::slide::Slide;
use crate::display::text::{Math, Prose};
use crate::explain::program::context::ProgramStepContext;
use crate::explain::program::notation::label;
use crate::explain::program::skipped::is_stuck;
use crate::explain::program::state::SPair;
use crate::input::counted;
use crate::lattice::buchberger::{Event, PairOutcome};
use crate::lattice::semigroup::DegreeCheck;
use crate::lattice::vector;
use crate::number::Int;

/// ", 3 times over", or nothing for once.
pub fn repeatedly(times: &Int) -> Prose {
    if times.is_one() { Prose::default() } else { say!(", # times over", times) }
}

impl ProgramStepContext<'_> {
    fn name(&self, id: usize) -> Math {
        label(self.state.element(id))
    }

    fn pair(&self) -> &SPair {
        self.state.pair.as_ref().expect("these events follow that of their pair")
    }

    fn s_binomial(&self) -> Math {
        let [f, g] = self.pair().labels.map(|id| self.name(id));
        math!("S(#, #)", f, g)
    }

    /// What is left of the S-binomial: the difference of the points that the two walks have reached.
    fn remainder(&self) -> Math {
        let [first, second] = &self.pair().walks;
        if first.end() == second.end() {
            math!("0")
        } else {
            self.notation.difference(second.end(), first.end())
        }
    }

    pub(super) fn buchberger(&self, event: &Event) -> Slide {
        let notation = self.notation;
        match event {
            Event::Start(basis) => {
                let pairs = counted(self.state.waiting.unwrap_or(0), "pair", "pairs");
                Slide::new(
                    "Leading terms",
                    say!(
                        "In each binomial the term # leads, and is underlined; the move goes from it to the other. With #, the queue starts with #, least lcm first.",
                        match self.other_order() {
                            Some(order) => say!("that is larger in #", order),
                            None if self.has_tied_element() =>
                                say!("that is worse, or larger in # if they tie,", self.tie_order()),
                            None => say!("that is worse"),
                        },
                        counted(basis.len(), "element", "elements"),
                        pairs
                    ),
                )
            }
            Event::DegreeChecked { label, verdict } => {
                let outcome = if *verdict == DegreeCheck::Below {
                    "so it takes part"
                } else {
                    "so it is set aside"
                };
                let sentence =
                    say!("For #, #, #.", self.name(*label), self.degree_reason(*verdict), outcome);
                Slide::new(say!("The degree of #", self.name(*label)), sentence)
                    .with_formulas(self.degree_lines(&self.state.element(*label).binomial.lead))
            }
            Event::Pair { labels, lcm, verdict, outcome } => {
                self.taken(*labels, lcm, *verdict, *outcome)
            }
            Event::Formed(_) => {
                let SPair { labels, walks } = self.pair();
                let scaled = |id: usize| {
                    let factor =
                        vector::sub(&walks[0].start, &self.state.element(id).binomial.lead);
                    if vector::is_zero(&factor) {
                        self.name(id)
                    } else {
                        math!("# · #", notation.monomial(&factor), self.name(id))
                    }
                };
                let sentence = say!(
                    "Multiplied up to the lcm, the two leading terms cancel. What remains are the two points that the moves lead to."
                );
                Slide::new("The S-binomial", sentence).with_formula(math!(
                    "# = # - # = #",
                    self.s_binomial(),
                    scaled(labels[0]),
                    scaled(labels[1]),
                    self.remainder()
                ))
            }
            Event::Moved { side, by, times, to } => {
                let walk = &self.pair().walks[*side];
                let (from, lead) = (
                    notation.monomial(walk.after(walk.segments.len() - 1)),
                    notation.monomial(&self.state.element(*by).binomial.lead),
                );
                let sentence = say!(
                    "The leading term # of # divides #, so that end of the pair takes the move#.",
                    lead,
                    self.name(*by),
                    &from,
                    repeatedly(times)
                );
                Slide::new("A division step", sentence).with_formulas([
                    math!("# → #", from, notation.monomial(to)),
                    math!("# → #", self.s_binomial(), self.remainder()),
                ])
            }
            Event::Zero => {
                let sentence = say!(
                    "The two walks meet at #, so the remainder is zero: the present moves already settle this pair.",
                    notation.monomial(self.pair().walks[0].end())
                );
                Slide::new("Remainder zero", sentence)
                    .with_formula(math!("# → 0", self.s_binomial()))
            }
            Event::Added(new) => {
                let is_cancelled = self.pair().walks.iter().all(|walk| *walk.end() != new.lead);
                let factor = if is_cancelled {
                    " The factor that its terms share is dropped, since a toric ideal is prime."
                } else {
                    ""
                };
                let verdict = match self.other_order() {
                    Some(order) => say!(
                        "The larger is a false sink for the order in use, which is ##.",
                        order,
                        self.not_the_cost()
                    ),
                    None if self.is_tie(&new.step()) => {
                        say!(
                            "They tie in cost, but a term order allows only one sink, so # breaks the tie.",
                            self.tie_order()
                        )
                    }
                    None => say!("The worse one is a false sink."),
                };
                let sentence = say!(
                    "The walks are stuck at two different points of one fiber. # The new move # joins them.#",
                    verdict,
                    self.name(new.label),
                    factor
                );
                Slide::new("A new element", sentence).with_formulas([
                    math!("# → #", self.s_binomial(), self.remainder()),
                    self.definition(new.label),
                ])
            }
            Event::Complete if self.state.saturating.is_some() => Slide::new(
                "A Gröbner basis",
                say!(
                    "No pair is left, so this is a Gröbner basis of the ideal so far: points that these moves connect drain to the same sink.#",
                    self.order_reminder()
                ),
            ),
            Event::Complete => {
                let fibers =
                    if self.story.is_truncated() { "every fiber below b" } else { "every fiber" };
                Slide::new(
                    "A Gröbner basis",
                    say!(
                        "No pair is left, so this is a Gröbner basis: # drains to one sink. It may still have more than it needs.",
                        fibers
                    ),
                )
            }
            Event::Dropped { label, by } => {
                let lead = |id: usize| notation.monomial(&self.state.element(id).binomial.lead);
                Slide::new(
                    "Minimising",
                    say!(
                        "# divides #, so wherever # fits, # fits too. Dropping the first of them makes no new sink.",
                        lead(*by),
                        lead(*label),
                        self.name(*label),
                        self.name(*by)
                    ),
                )
            }
            Event::TrailMoved { label, by, times, .. } => {
                let old = self
                    .state
                    .former
                    .as_ref()
                    .map(|g| notation.monomial(&g.binomial.trail))
                    .unwrap_or_default();
                let sentence = say!(
                    "The trailing term # of # can go further down by ##, so the move now leads there at once.",
                    old,
                    self.name(*label),
                    self.name(*by),
                    repeatedly(times)
                );
                Slide::new("Reducing", sentence).with_formula(self.definition(*label))
            }
            Event::Reduced => {
                let size = counted(self.state.basis.len(), "element", "elements");
                Slide::new(
                    "The reduced basis",
                    say!(
                        "No term is divisible by another element’s leading term. This is the one reduced Gröbner basis for ##, with #.",
                        self.other_order().unwrap_or_else(|| "this order".into()),
                        if self.story.is_truncated() {
                            ", as far as the degrees that passed the test"
                        } else {
                            ""
                        },
                        size
                    ),
                )
            }
        }
    }

    /// The chain criterion promises that the walks meet once the basis is complete, and no sooner.
    fn chain_ending(&self) -> Prose {
        let walks = &self.pair().walks;
        let [first, second] = walks.each_ref().map(|walk| self.notation.monomial(walk.end()));
        if walks[0].end() == walks[1].end() {
            say!("Followed anyway, the walks meet at #.", first)
        } else if walks.iter().all(|walk| is_stuck(&self.state, walk)) {
            say!(
                "Going only downhill, the walks still stop at # and #. Later pairs will add a move that lets them meet.",
                first,
                second
            )
        } else {
            say!("The walks are too long to draw to their ends.")
        }
    }

    fn taken(
        &self,
        labels: [usize; 2],
        lcm: &[Int],
        verdict: Option<DegreeCheck>,
        outcome: PairOutcome,
    ) -> Slide {
        let [f, g] = labels.map(|id| self.name(id));
        let (heading, sentence) = match outcome {
            PairOutcome::Truncated => (
                "Cut by degree",
                say!(
                    "For the lcm of # and #, #. The pair lies in no fiber that matters, so it is cut, and its walks are not followed.",
                    &f,
                    &g,
                    self.degree_reason(verdict.unwrap_or(DegreeCheck::Gap))
                ),
            ),
            PairOutcome::Coprime => (
                "Skipped: coprime",
                say!(
                    "The leading terms of # and # share no variable. Each move still fits after the other, so the walks meet at #, and the pair is skipped.",
                    &f,
                    &g,
                    self.notation.monomial(self.pair().walks[0].end())
                ),
            ),
            PairOutcome::Chain(third) => (
                "Skipped: chain",
                say!(
                    "# also fits at the lcm of # and #, and its pairs with both are settled. So moves below the lcm link the two ways down by way of #, and the pair is skipped. #",
                    self.name(third),
                    &f,
                    &g,
                    self.name(third),
                    self.chain_ending()
                ),
            ),
            PairOutcome::Divided => (
                "The next pair",
                say!(
                    "The lcm is the lowest point where both # and # fit. From there a walk has two ways down: do they end at the same point?#",
                    &f,
                    &g,
                    self.order_reminder()
                ),
            ),
        };
        let [first, second] =
            labels.map(|id| self.notation.monomial(&self.state.element(id).binomial.lead));
        let mut lines =
            vec![math!("\\lcm(#, #) = #", first, second, self.notation.monomial(lcm)).into()];
        if let Some(verdict) = verdict {
            lines.extend(self.degree_lines(lcm));
            lines.extend(
                (verdict == DegreeCheck::Below)
                    .then(|| say!("The test passes: #.", self.degree_reason(verdict))),
            );
        }
        Slide::new(heading, sentence).with_formulas(lines)
    }
}
