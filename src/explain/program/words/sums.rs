//! The steps of completion on vectors, and of splitting a vector into a conformal sum.

use crate::display::slide::Slide;
use crate::display::text::{Math, Prose};
use crate::explain::program::context::ProgramStepContext;
use crate::explain::program::notation::{label, multiple};
use crate::explain::program::state::VectorReduction;
use crate::input::counted;
use crate::lattice::completion::Event;
use crate::lattice::vector;
use crate::number::{Int, Ratio, Signs, abs};
use crate::program::Method;

impl ProgramStepContext<'_> {
    fn sum(&self) -> &VectorReduction {
        self.state.sum.as_ref().expect("these events follow that of their vector")
    }

    pub(super) fn completion(&self, event: &Event) -> Slide {
        let is_box = self.story.method() == Some(Method::Box);
        let name = |id: usize| label(self.state.element(id));
        let size = counted(self.state.basis.len(), "vector", "vectors");
        match event {
            Event::Start(_) if is_box => Slide::new(
                "Unit vectors",
                say!(
                    "With data that are not negative, unit steps connect every feasible point to the origin. Those that fit at all are the start, each with the sign that improves: #.#",
                    size,
                    self.rule_for_ties()
                ),
            ),
            Event::Start(_) => Slide::new(
                "Completion",
                say!(
                    "The Graver basis has every lattice vector that is no conformal sum: no sum of others in its own orthant. Sums of the vectors so far will reveal the missing ones."
                ),
            ),
            Event::Pair { labels, subtracts, candidate, needed } => {
                let sum = Math::join(labels.map(name), Some(if *subtracts { "−" } else { "+" }));
                let (heading, sentence) = match (is_box, needed) {
                    (true, true) => (
                        "The next difference",
                        say!(
                            "Both $v^+$ and $v^-$ are feasible, so $v$ joins two feasible points and may be needed."
                        ),
                    ),
                    (true, false) => (
                        "Cut by the box",
                        say!(
                            "One of $v^+$ and $v^-$ breaks a row or a bound, so $v$ joins no two feasible points, and is cut."
                        ),
                    ),
                    (false, true) => (
                        "The next sum",
                        say!(
                            "Entries of opposite sign cancel in #, so it may be a vector that the basis lacks.",
                            &sum
                        ),
                    ),
                    (false, false) => (
                        "Skipped: conformal",
                        say!(
                            "Nothing cancels in #: it is a conformal sum already, and is skipped.",
                            &sum
                        ),
                    ),
                };
                let image = |part: fn(&[Int]) -> Vec<Int>| {
                    let form = &self.notation.form;
                    Math::tuple(&form.program.matrix.times(&part(&form.own_move(candidate))))
                };
                let test = is_box.then(|| {
                    math!(
                        "Av^+ = #, ~ Av^- = #",
                        image(vector::positive_part),
                        image(vector::negative_part)
                    )
                });
                Slide::new(heading, sentence)
                    .with_formula(math!("v = # = #", sum, self.vector(candidate)))
                    .with_formulas(test)
            }
            Event::Subtracted { by, times, rest } => {
                let (path, part) = (&self.sum().path, multiple(times, self.state.element(*by)));
                let sentence = match is_box {
                    true => say!(
                        "# fits within $#v$: its entries are no larger, in the same directions, and it uses no more of any row. So it is taken off.",
                        multiple(&abs(times), self.state.element(*by)),
                        Math::sign(if times.below_zero() { "−" } else { "" })
                    ),
                    false => say!(
                        "# has the signs of $v$ and no larger entry, so it is a conformal part of $v$, and is taken off.",
                        &part
                    ),
                };
                Slide::new("A reduction step", sentence).with_formula(math!(
                    "# - (#) = #",
                    self.vector(path.after(path.segments.len() - 1)),
                    part,
                    self.vector(rest)
                ))
            }
            Event::Zero => Slide::new(
                "Nothing left",
                say!("The vector is made up of moves that the basis has, so it adds nothing."),
            )
            .with_formula(self.decomposition()),
            Event::Added(new) => {
                let sign = match is_box {
                    false => Prose::default(),
                    true if self.compares_costs() && !self.is_tie(&new.vector) => {
                        ", with the sign that improves".into()
                    }
                    true => say!(
                        ". It keeps the value, so the order # picks its sign",
                        self.tie_order()
                    ),
                };
                Slide::new(
                    "A new element",
                    say!(
                        "No element fits within what is left, so it joins the basis as ##.",
                        name(new.label),
                        sign
                    ),
                )
                .with_formula(math!(
                    "# = #",
                    name(new.label),
                    self.vector(&new.vector)
                ))
            }
            Event::Complete => Slide::new(
                "Complete",
                say!("Every pair is settled. An early vector may still be made up of later ones."),
            ),
            Event::Dropped { label, by } => Slide::new(
                "Minimising",
                say!(
                    "# fits within #, up to sign, so the longer one is not needed.",
                    name(*by),
                    name(*label)
                ),
            ),
            Event::Minimal if is_box => Slide::new(
                "The test set",
                say!(
                    "This is a test set, with #: at every feasible point but the best, some move fits. It serves every smaller $b$ and $u$ too, and no vector in it reduces another.",
                    size
                ),
            ),
            Event::Minimal => Slide::new(
                "The Graver basis",
                say!(
                    "This is the Graver basis, with # up to sign: every lattice vector is a conformal sum of its elements.",
                    size
                ),
            ),
        }
    }

    /// The vector as the sum of what has been taken off it, and the rest.
    fn decomposition(&self) -> Math {
        let path = &self.sum().path;
        let parts = path.segments.iter().filter_map(|segment| {
            Some((Ratio::from(segment.times.clone()), label(self.state.element(segment.by?))))
        });
        let rest = (!vector::is_zero(path.end())).then(|| (Ratio::ONE, self.vector(path.end())));
        math!("# = #", self.vector(&path.start), Math::sum(parts.chain(rest)))
    }

    pub(super) fn split(&self, v: &[Int]) -> Slide {
        let sentence = say!(
            "Take Graver vectors off $v$, each with the signs of $v$ and no larger entry, until nothing is left."
        );
        Slide::new("A kernel vector", sentence).with_formula(math!("v = #", self.vector(v)))
    }

    pub(super) fn split_end(&self) -> Slide {
        let sentence = match vector::is_zero(self.sum().path.end()) {
            true => say!(
                "All parts lie in the orthant of $v$, so nothing cancels. If $v$ joins two feasible points, every partial sum is feasible too."
            ),
            false => say!("The rest needs Graver vectors that the truncation has left out."),
        };
        Slide::new("A conformal sum", sentence).with_formula(self.decomposition())
    }
}
