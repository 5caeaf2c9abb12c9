//! The random numbers of drawn exercises. Links hold seeds, so nothing here may ever change.

use std::ops::RangeInclusive;

use crate::algebra::{Monomial, Polynomial, Ring, Term};

/// SplitMix64, which uses no integer whose size depends on the machine.
pub struct Dice(u64);

impl Dice {
    pub fn new(seed: u64) -> Self {
        Self(seed)
    }

    pub fn next(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.0 ^ self.0 >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ mixed >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
        mixed ^ mixed >> 31
    }

    pub fn roll(&mut self, range: RangeInclusive<u32>) -> u32 {
        range.start() + (self.next() % u64::from(range.end() - range.start() + 1)) as u32
    }

    pub fn pick<T: Copy>(&mut self, options: &[T]) -> T {
        options[self.roll(1..=options.len() as u32) as usize - 1]
    }

    /// Up to `terms` terms with degrees in the range, and coefficients from the list.
    pub fn polynomial(
        &mut self,
        ring: &Ring,
        terms: u32,
        degrees: RangeInclusive<u32>,
        coefficients: &[i32],
    ) -> Polynomial {
        let term = |_| Term {
            monomial: self.monomial(ring.width(), degrees.clone()),
            coefficient: self.pick(coefficients).into(),
        };
        ring.sum((0..terms).map(term).collect())
    }

    fn monomial(&mut self, width: usize, degrees: RangeInclusive<u32>) -> Monomial {
        let mut exponents = vec![0; width];
        for _ in 0..self.roll(degrees) {
            exponents[self.roll(1..=width as u32) as usize - 1] += 1;
        }
        exponents.into_iter().collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_numbers_are_those_of_splitmix64() {
        let mut dice = Dice::new(0);
        assert_eq!([dice.next(), dice.next()], [0xe220_a839_7b1d_cdaf, 0x6e78_9e6a_a1b9_65f4]);
    }
}
