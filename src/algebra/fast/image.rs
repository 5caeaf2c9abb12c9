//! The reduced basis mod one prime, by the route that suits the order.

use super::Halt;
use super::f4::{F4, Shape};
use super::fglm::Staircase;
use super::modulus::Modulus;
use super::monomials::Lanes;
use super::tape::Tape;
use crate::algebra::{BaseOrder, Monomial, MonomialOrder, Polynomial, Ring, Term};
use crate::number::Ratio;
use crate::trace::{Budget, Stop};

/// An ideal, by generators that are not zero.
pub struct Ideal<'a> {
    pub ring: &'a Ring,
    pub generators: Vec<&'a Polynomial>,
    pub budget: &'a Budget<'a>,
}

pub struct Image {
    /// The least leading monomial first.
    pub basis: Vec<Shape>,
    tape: Tape,
    /// The last step of the route, if it is FGLM.
    staircase: Option<Staircase>,
}

/// Whether the order starts with a degree in which every variable counts.
pub fn is_graded(order: &MonomialOrder) -> bool {
    order.weights.first().map_or(order.base != BaseOrder::Lex, |row| row.iter().all(|&w| w > 0))
}

impl Ideal<'_> {
    /// The coefficients of the generators, unless the prime divides a denominator.
    pub fn residues(&self, modulus: Modulus) -> Option<Vec<Vec<u32>>> {
        let residues = |f: &&Polynomial| {
            f.terms().iter().map(|term| modulus.residue(&term.coefficient)).collect()
        };
        self.generators.iter().map(residues).collect()
    }

    /// The basis mod a prime, from the residues of the generators.
    pub fn image(
        &self,
        modulus: Modulus,
        residues: &[Vec<u32>],
        records: bool,
    ) -> Result<Image, Halt> {
        for lanes in Lanes::ALL {
            match self.route(Tape::new(modulus, residues.to_vec(), records), lanes) {
                Err(Halt::Overflow) => {}
                result => return result,
            }
        }
        Err(Halt::Overflow)
    }

    fn route(&self, mut tape: Tape, lanes: Lanes) -> Result<Image, Halt> {
        let (width, order, budget) = (self.ring.width(), &self.ring.order, self.budget);
        let shape = |(source, f): (usize, &&Polynomial)| Shape {
            source,
            monomials: f.terms().iter().map(|term| term.monomial.clone()).collect(),
        };
        let generators: Vec<_> = self.generators.iter().enumerate().map(shape).collect();
        let mut staircase = None;
        let mut basis = if is_graded(order) {
            F4::new(width, order, lanes, &mut tape, budget).complete(&generators)?
        } else {
            let grevlex = BaseOrder::Grevlex.into();
            let start = F4::new(width, &grevlex, lanes, &mut tape, budget).complete(&generators)?;
            staircase = Staircase::under(&start, width, budget)?;
            if let Some(staircase) = &staircase {
                staircase.convert(order, &mut tape.sources, tape.modulus, budget)?
            } else {
                // A homogeneous run goes degree by degree, which keeps its polynomials short.
                let start = start.iter().map(homogenised).collect::<Result<Vec<_>, _>>()?;
                let graded = graded(order, width);
                let basis =
                    F4::new(width + 1, &graded, lanes, &mut tape, budget).complete(&start)?;
                let basis: Vec<_> = basis.iter().map(dehomogenised).collect();
                F4::new(width, order, lanes, &mut tape, budget).interreduce(&basis)?
            }
        };
        basis.sort_by(|f, g| order.compare(&f.monomials[0], &g.monomials[0]));
        Ok(Image { basis, tape, staircase })
    }

    /// The coefficients of an image's basis mod another prime, unless one of the two is unlucky.
    pub fn replay(
        &self,
        image: &Image,
        modulus: Modulus,
        residues: Vec<Vec<u32>>,
    ) -> Result<Option<Vec<Vec<u32>>>, Stop> {
        let Some(mut sources) = image.tape.replay(modulus, residues, self.budget)? else {
            return Ok(None);
        };
        if let Some(staircase) = &image.staircase {
            let basis = staircase.convert(&self.ring.order, &mut sources, modulus, self.budget)?;
            if basis.iter().map(|g| &g.monomials[0]).ne(image.basis.iter().map(|g| &g.monomials[0]))
            {
                return Ok(None);
            }
        }
        Ok(Some(image.basis.iter().map(|g| std::mem::take(&mut sources[g.source])).collect()))
    }
}

impl Image {
    pub fn coefficients(&self) -> Vec<Vec<u32>> {
        self.basis.iter().map(|g| self.tape.sources[g.source].clone()).collect()
    }

    /// The basis with these coefficients.
    pub fn filled(self, coefficients: Vec<Vec<Ratio>>) -> Vec<Polynomial> {
        let fill = |(g, values): (Shape, Vec<Ratio>)| {
            let terms = g.monomials.into_iter().zip(values).filter(|term| !term.1.is_zero());
            Polynomial::from_sorted(
                terms.map(|(monomial, coefficient)| Term { coefficient, monomial }).collect(),
            )
        };
        self.basis.into_iter().zip(coefficients).map(fill).collect()
    }
}

/// With one more variable, last: total degree first, then `order` on the other variables.
fn graded(order: &MonomialOrder, width: usize) -> MonomialOrder {
    let own_degree = (order.base != BaseOrder::Lex).then(|| vec![1; width]);
    let rows = order.weights.iter().chain(&own_degree).map(|row| [&row[..], &[0]].concat());
    let base = if order.base == BaseOrder::Grevlex { order.base } else { BaseOrder::Lex };
    MonomialOrder { weights: std::iter::once(vec![1; width + 1]).chain(rows).collect(), base }
}

/// `f` must start with a term of its largest degree.
fn homogenised(f: &Shape) -> Result<Shape, Halt> {
    let degree = u32::try_from(f.monomials[0].degree()).map_err(|_| Halt::Overflow)?;
    let padded =
        |m: &Monomial| m.exponents().iter().copied().chain([degree - m.degree() as u32]).collect();
    Ok(Shape { source: f.source, monomials: f.monomials.iter().map(padded).collect() })
}

fn dehomogenised(f: &Shape) -> Shape {
    let cut = |m: &Monomial| m.exponents()[..m.exponents().len() - 1].iter().copied().collect();
    Shape { source: f.source, monomials: f.monomials.iter().map(cut).collect() }
}
