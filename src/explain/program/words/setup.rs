//! The steps that lead up to a run of Buchberger's algorithm.

use crate::display::slide::Slide;
use crate::display::text::{Math, Prose};
use crate::explain::program::context::ProgramStepContext;
use crate::explain::program::notation::label;
use crate::input::counted;
use crate::lattice::binomial::Binomial;
use crate::lattice::saturation;
use crate::lattice::vector::Vector;
use crate::number::{Int, Signs};
use crate::program::bases::Listed;

/// More lines than this are left to the panel of the basis.
const MAX_LINES: usize = 8;

impl ProgramStepContext<'_> {
    pub(super) fn ray(&self, ray: &[Int]) -> Slide {
        let sentence = say!(
            "Adding $r$ keeps $Ax$, keeps every entry non-negative and lowers the cost. So no term order refines this cost, and the program is unbounded as soon as it has one feasible point."
        );
        Slide::new("A ray downhill", sentence).with_formula(math!("r = #", Math::tuple(ray)))
    }

    pub(super) fn kernel(&self, basis: &[Vector]) -> Slide {
        if basis.is_empty() {
            return Slide::new(
                "The lattice",
                say!(
                    "Only $v = 0$ has $Av = 0$, so no fiber has two points, and no move is needed."
                ),
            );
        }
        let rest = match self.story.task() {
            Some(Listed::Fiber(_)) => "so they are the directions of the fiber",
            _ if basis.len() == 1 => "so every fiber lies on one line",
            _ => "but a path made of them may have to leave the fiber, so more moves may be needed",
        };
        let has_binomials = !self.story.is_graver();
        let convention = has_binomials.then(|| {
            say!(" A move adds its vector to a point; its binomial is what it takes out, minus what it puts in.")
        });
        let vectors = counted(basis.len(), "short vector", "short vectors");
        let sentence = say!(
            "Two points of a fiber differ by a vector with $Av = 0$. LLL reduction gives # whose whole combinations are all of these, #.#",
            vectors,
            rest,
            convention.unwrap_or_default()
        );
        Slide::new("The lattice", sentence).with_formulas(
            self.state.basis.iter().zip(basis).take(MAX_LINES).map(|(g, v)| match has_binomials {
                true => say!("# adds #: #", label(g), Math::tuple(v), self.binomial(&g.binomial)),
                false => say!("$# = #$", label(g), Math::tuple(v)),
            }),
        )
    }

    pub(super) fn saturation(&self, event: &saturation::Event) -> Slide {
        use saturation::Event::*;
        match event {
            Graded(grading) => {
                let sentence = say!(
                    "With these positive weights both terms of each binomial have the same degree. That is what lets one Gröbner basis remove one variable’s common factors."
                );
                Slide::new("A positive grading", sentence).with_formula(math!(
                    "\\deg ~ # = #",
                    Math::join((0..grading.len()).map(|j| self.notation.variable(j)), Some(",")),
                    Math::tuple(grading)
                ))
            }
            Homogenised(_) => {
                let h = self.notation.variable(self.notation.form.width());
                Slide::new(
                    "No positive grading",
                    say!(
                        "The fibers are infinite, so no positive weights are constant on them. An extra variable # makes up the degrees instead, and is set to 1 at the end.",
                        h
                    ),
                )
            }
            Variable(j) => {
                let x = self.notation.variable(*j);
                Slide::new(
                    say!("Saturating by #", &x),
                    say!(
                        "Some moves may be in the ideal only when multiplied by #. In a Gröbner basis for revlex with # last, they all show that factor openly. So for now that order decides which way is down#.",
                        &x,
                        &x,
                        self.not_the_cost()
                    ),
                )
            }
            Divided { variable, changed, .. } => {
                let x = self.notation.variable(*variable);
                let lines = changed.iter().take(MAX_LINES).map(|&k| self.definition(k));
                let sentence = match changed.len() {
                    0 => say!(
                        "No element has # in both terms, so the ideal was already saturated by it.",
                        &x
                    ),
                    count => say!(
                        "# had a power of # in both terms. Without it, a move fits in more places.",
                        counted(count, "element", "elements"),
                        &x
                    ),
                };
                Slide::new(say!("Dividing out #", &x), sentence).with_formulas(lines)
            }
            Saturated(basis) => Slide::new(
                "The toric ideal",
                say!(
                    "Every variable is done, and the toric ideal is generated by #. Taken in both directions, its generators connect every fiber.",
                    counted(basis.len(), "move", "moves")
                ),
            ),
        }
    }

    pub(super) fn ideal(&self) -> Slide {
        let has_inverse = self.notation.ring.is_some_and(|ring| ring.has_inverse);
        let inverse = if has_inverse {
            say!(
                " The extra variable $w$ is the inverse of the product of the $t_i$, and stands in for negative exponents."
            )
        } else {
            Prose::default()
        };
        if self.story.is_graver() {
            let sentence = say!(
                "The Lawrence lifting has a partner $y_j$ for each $x_j$, and its reduced Gröbner basis is the Graver basis, in any order. Its toric ideal is what these binomials imply without the $t_i$.#",
                inverse
            );
            let lifting = Math::matrix(&[vec!["A", "0"], vec!["I", "I"]]);
            return Slide::new("The Lawrence lifting", sentence)
                .with_formulas([math!("Λ(A) = #", lifting), math!("x_j - y_j t^{a_j}")]);
        }
        let sentence = say!(
            "Each row gets a variable $t_i$, and each $x_j$ is set equal to the monomial of its column. Then $x^u$ equals $t^b$ exactly when $Au = b$.#",
            inverse
        );
        Slide::new("The ideal", sentence).with_formula(if has_inverse {
            math!("J = ⟨x_j - t^{a_j}, ~ w t_1 ⋯ t_d - 1⟩")
        } else {
            math!("J = ⟨x_j - t^{a_j}⟩")
        })
    }

    pub(super) fn generators(&self, basis: &[Binomial]) -> Slide {
        let moves = counted(basis.len(), "move", "moves");
        if !self.story.is_truncated() {
            return Slide::new(
                "A minimal set",
                say!(
                    "The fibers are infinite, so no degree orders the choice, and the moves are built afresh from the lattice. One non-negative vector lets the growing variables rise as far as needed, and so every fiber is connected by #.",
                    moves
                ),
            );
        }
        let is_infinite = basis.iter().any(|g| !g.vector().iter().any(Signs::below_zero));
        let caveat = if is_infinite {
            " The theory assumes finite fibers, and these are infinite: the test cuts less, but what it cuts is still not needed."
        } else {
            ""
        };
        Slide::new("Generators", say!("The run starts from a Markov basis, which generates the toric ideal with #. Only degrees below $b$ can occur in its fiber.#", moves, caveat))
            .with_formula(math!("b = #", Math::tuple(&self.notation.form.rhs)))
    }

    pub(super) fn order(&self) -> Slide {
        let sentence = match self.story.task() {
            Some(Listed::Markov(_)) if self.story.fiber_cache.fiber(None).is_window => say!(
                "If the fibers are finite, a Gröbner basis by degree has a minimal generating set among its elements. So that is computed first."
            ),
            Some(Listed::Markov(_)) => say!(
                "A Gröbner basis by degree has a minimal generating set among its elements, so that is computed first."
            ),
            Some(Listed::Graver(_)) => say!(
                "A block order puts every monomial with a $t$ above all those without, so the elements free of $t$ will be a Gröbner basis of the lifting."
            ),
            _ if self.notation.ring.is_some() => say!(
                "A block order compares the extra variables first, and only then the cost. So division removes all of them that it can, and after that lowers the cost."
            ),
            _ if !self.compares_costs() => say!(
                "There is no cost, so # orders the monomials, and the next step points each move towards the smaller one. A walk may still get stuck at a false sink; Buchberger’s algorithm adds the moves that it lacks.",
                self.other_order().unwrap_or_default()
            ),
            _ => say!(
                "From now on the cost orders the monomials, and the next step points each move downhill. A walk may still get stuck at a false sink; Buchberger’s algorithm adds the moves that it lacks."
            ),
        };
        Slide::new("The term order", sentence)
    }
}
