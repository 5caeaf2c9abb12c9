//! From residues mod many primes back to fractions.

use dashu_base::{BitTest, DivRem};
use dashu_int::UBig;

use super::modulus::Modulus;
use crate::number::{Int, Ratio, ratio};
use crate::trace::{Budget, Stop};

/// A fraction is believed once it is this many bits shorter than the product of the primes.
const SLACK: usize = 32;

/// The product of some primes, as a tree of its halves.
struct Product {
    value: UBig,
    halves: Option<Box<[Product; 2]>>,
}

impl Product {
    fn of(primes: &[Modulus]) -> Self {
        if let [prime] = primes {
            return Self { value: prime.0.into(), halves: None };
        }
        let (left, right) = primes.split_at(primes.len() / 2);
        let halves = [Self::of(left), Self::of(right)];
        Self { value: &halves[0].value * &halves[1].value, halves: Some(Box::new(halves)) }
    }

    /// The sum of each factor times the product of the other primes.
    fn combine(&self, factors: &[u32]) -> UBig {
        let Some([left, right]) = self.halves.as_deref() else { return factors[0].into() };
        let (low, high) = factors.split_at(factors.len() / 2);
        left.combine(low) * &right.value + right.combine(high) * &left.value
    }
}

/// Chinese remaindering and rational reconstruction for one set of primes.
pub struct Lifter<'a> {
    primes: &'a [Modulus],
    product: Product,
    /// Mod each prime, the inverse of the product of the others.
    inverses: Vec<u32>,
}

impl<'a> Lifter<'a> {
    pub fn new(primes: &'a [Modulus]) -> Self {
        let product = Product::of(primes);
        let inverse = |prime: &Modulus| {
            let p = u64::from(prime.0);
            let rest: u64 = &product.value % (p * p);
            prime.inverse((rest / p) as u32)
        };
        Self { primes, inverses: primes.iter().map(inverse).collect(), product }
    }

    /// The coefficients of one polynomial, from their residues mod each prime, if these suffice.
    pub fn lift(&self, residues: &[&[u32]], budget: &Budget) -> Result<Option<Vec<Ratio>>, Stop> {
        // Coefficients share most of their denominators, so times those so far they are nearly whole.
        let (mut common, mut scales) = (UBig::ONE, self.inverses.clone());
        let (mut parts, count) = (Vec::new(), self.primes.len());
        for term in (0..residues[0].len()).rev() {
            budget.spend(count.saturating_mul(4 + count / 64))?;
            let factor = |k: usize| self.primes[k].times(residues[k][term], scales[k]);
            let factors: Vec<_> = (0..count).map(factor).collect();
            let value = self.product.combine(&factors) % &self.product.value;
            let Some((top, bottom)) = fraction(value, &self.product.value, budget)? else {
                return Ok(None);
            };
            if !bottom.is_one() {
                for (scale, prime) in scales.iter_mut().zip(self.primes) {
                    *scale = prime.times(*scale, &bottom % prime.0);
                }
                common *= bottom;
            }
            parts.push((top, common.clone()));
        }
        Ok(Some(parts.into_iter().rev().map(|(top, bottom)| ratio(top, bottom.into())).collect()))
    }
}

/// A fraction congruent to `value` that is much shorter than the modulus. Euclid's algorithm
/// passes it just before a quotient that is too large for chance.
fn fraction(value: UBig, modulus: &UBig, budget: &Budget) -> Result<Option<(Int, UBig)>, Stop> {
    let (mut rests, mut factors) = ((modulus.clone(), value), (UBig::ZERO, UBig::ONE));
    let mut negative = false;
    while rests.1.bit_len() + SLACK > rests.0.bit_len() {
        if rests.0.bit_len() <= SLACK {
            return Ok(None);
        }
        budget.spend(4 + modulus.bit_len() / 1024)?;
        let (quotient, rest) = rests.0.div_rem(&rests.1);
        let next = factors.0 + quotient * &factors.1;
        (rests, factors, negative) = ((rests.1, rest), (factors.1, next), !negative);
    }
    let top = Int::from(rests.1);
    Ok(Some((if negative { -top } else { top }, factors.1)))
}
