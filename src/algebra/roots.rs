//! The real roots of a squarefree polynomial with whole coefficients, isolated exactly.

use std::cmp::Ordering;
use std::rc::Rc;

use dashu_base::BitTest;

use crate::number::{Int, Ratio, Signs, abs, ratio};
use crate::trace::{Budget, Stop};

/// A closed interval. It is a single point when a number is known exactly.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Interval {
    pub low: Ratio,
    pub high: Ratio,
}

impl Interval {
    pub fn point(value: Ratio) -> Self {
        Self { low: value.clone(), high: value }
    }

    pub fn middle(&self) -> Ratio {
        (&self.low + &self.high) / Ratio::from(2)
    }

    pub fn meets(&self, other: &Self) -> bool {
        self.low <= other.high && other.low <= self.high
    }

    /// Holds every quotient, unless the divisor may be zero.
    pub fn over(&self, divisor: &Self) -> Option<Self> {
        if divisor.meets(&Self::point(Ratio::ZERO)) {
            return None;
        }
        let mut ends =
            [&self.low, &self.high].map(|a| [a / &divisor.low, a / &divisor.high]).concat();
        ends.sort();
        Some(Self { high: ends.pop()?, low: ends.swap_remove(0) })
    }

    /// Holds every value on this interval of the polynomial with these coefficients, constant first.
    pub fn image(&self, coefficients: &[Int]) -> Self {
        // Over one denominator, so that no step needs a greatest common divisor.
        let (ends, denominator) =
            crate::number::clear_denominators(&[self.low.clone(), self.high.clone()]);
        let (mut low, mut high, mut scale) = (Int::ZERO, Int::ZERO, Int::ONE);
        for coefficient in coefficients.iter().rev() {
            let mut products = [&low, &high].map(|a| [a * &ends[0], a * &ends[1]]).concat();
            products.sort();
            scale *= &denominator;
            let shift = coefficient * &scale;
            (low, high) = (&products[0] + &shift, &products[3] + shift);
        }
        Self { low: ratio(low, scale.clone()), high: ratio(high, scale) }
    }
}

/// One real root: a point, or the only root strictly inside an interval.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Root {
    pub interval: Interval,
    polynomial: Rc<[Int]>,
    /// The sign of the polynomial between the root and the upper end.
    sign_above: Ordering,
}

impl Root {
    pub fn exact(&self) -> Option<&Ratio> {
        (self.interval.low == self.interval.high).then_some(&self.interval.low)
    }

    /// Makes the interval 2^`times` as short.
    pub fn halve(&mut self, times: usize, budget: &Budget) -> Result<(), Stop> {
        for _ in 0..times {
            if self.exact().is_some() {
                break;
            }
            let middle = self.interval.middle();
            let words = 1 + middle.denominator().bit_len() / 64;
            budget.spend(
                self.polynomial.len().saturating_mul(words * (8 + self.polynomial.len() / 8)),
            )?;
            self.cut_at(middle);
        }
        Ok(())
    }

    fn cut_at(&mut self, inside: Ratio) {
        match sign_at(&self.polynomial, &inside) {
            Ordering::Equal => self.interval = Interval::point(inside),
            sign if sign == self.sign_above => self.interval.high = inside,
            _ => self.interval.low = inside,
        }
    }

    /// Makes the root exact if it is rational. Its denominator then divides the leading
    /// coefficient, and a short enough interval holds only one such fraction.
    pub fn settle(&mut self, budget: &Budget) -> Result<(), Stop> {
        let lead = abs(&self.polynomial[self.polynomial.len() - 1]);
        let spread = (&self.interval.high - &self.interval.low) * &lead;
        self.halve(spread.ceil().bit_len(), budget)?;
        let candidate = ratio((&self.interval.low * &lead).floor() + 1, lead);
        if candidate < self.interval.high {
            self.cut_at(candidate);
        }
        Ok(())
    }

    /// An irrational root, correctly rounded to `places` decimals.
    pub fn decimal(&mut self, places: usize, budget: &Budget) -> Result<String, Stop> {
        let scale = Int::from(10).pow(places);
        loop {
            let [low, high] =
                [&self.interval.low, &self.interval.high].map(|end| (end * &scale).round());
            if low == high {
                let digits = format!("{:0>1$}", abs(&low).to_string(), places + 1);
                let (whole, decimals) = digits.split_at(digits.len() - places);
                return Ok(format!(
                    "{}{whole}.{decimals}",
                    if low.below_zero() { "-" } else { "" }
                ));
            }
            self.halve(8, budget)?;
        }
    }
}

fn sign_at(coefficients: &[Int], x: &Ratio) -> Ordering {
    let (mut value, mut scale) = (Int::ZERO, Int::ONE);
    for coefficient in coefficients.iter().rev() {
        value = value * x.numerator() + coefficient * &scale;
        scale *= x.denominator();
    }
    value.cmp(&Int::ZERO)
}

/// The real roots in increasing order, by bisection and Descartes' rule of signs.
pub fn real_roots(coefficients: &[Int], budget: &Budget) -> Result<Vec<Root>, Stop> {
    let polynomial: Rc<[Int]> = coefficients.into();
    let mut intervals = positive_roots(coefficients, budget)?;
    if coefficients[0].is_zero() {
        intervals.push(Interval::point(Ratio::ZERO));
    }
    let mirrored: Vec<_> = coefficients
        .iter()
        .enumerate()
        .map(|(i, c)| if i % 2 == 1 { -c } else { c.clone() })
        .collect();
    let negative = positive_roots(&mirrored, budget)?.into_iter();
    intervals.extend(negative.map(|Interval { low, high }| Interval { low: -high, high: -low }));
    intervals.sort_by_key(Interval::middle);
    // Every root is simple, so the sign alternates, down from that of the leading coefficient.
    let (count, last) = (intervals.len(), coefficients[coefficients.len() - 1].cmp(&Int::ZERO));
    let root = |(i, interval)| {
        let sign_above = if (count - i) % 2 == 1 { last } else { last.reverse() };
        Root { interval, polynomial: polynomial.clone(), sign_above }
    };
    Ok(intervals.into_iter().enumerate().map(root).collect())
}

fn positive_roots(coefficients: &[Int], budget: &Budget) -> Result<Vec<Interval>, Stop> {
    let degree = coefficients.len() - 1;
    // Fujiwara's bound: every root is less than 2^bits in size.
    let lead_bits = abs(&coefficients[degree]).bit_len();
    let excess = |i: usize| (abs(&coefficients[i]).bit_len() + 1).saturating_sub(lead_bits);
    let bits = 1 + (0..degree).map(|i| excess(i).div_ceil(degree - i)).max().unwrap_or(0);
    budget.hold(degree.saturating_mul(degree), bits)?;

    // Each pending polynomial has in (0, 1) the roots that the original has in its interval.
    let scaled: Vec<_> = coefficients.iter().enumerate().map(|(i, c)| c << (i * bits)).collect();
    let whole = Interval { low: Ratio::ZERO, high: (Int::ONE << bits).into() };
    let (mut pending, mut found) = (vec![(scaled, whole)], Vec::new());
    while let Some((f, interval)) = pending.pop() {
        let words = f.iter().map(|c| 1 + c.bit_len() / 512).sum::<usize>();
        budget.spend(words.saturating_mul(degree))?;
        budget.hold(words.saturating_mul(64), pending.len() + 4)?;
        match sign_changes(&shifted(f.iter().rev().cloned().collect())) {
            0 => {}
            1 => found.push(interval),
            _ => {
                let middle = interval.middle();
                let left: Vec<_> = f.iter().enumerate().map(|(i, c)| c << (degree - i)).collect();
                let right = shifted(left.clone());
                if right[0].is_zero() {
                    found.push(Interval::point(middle.clone()));
                }
                pending.push((left, Interval { low: interval.low, high: middle.clone() }));
                pending.push((right, Interval { low: middle, high: interval.high }));
            }
        }
    }
    Ok(found)
}

/// f(x + 1).
fn shifted(mut f: Vec<Int>) -> Vec<Int> {
    for low in 0..f.len() {
        for i in (low + 1..f.len()).rev() {
            let (below, above) = f.split_at_mut(i);
            below[i - 1] += &above[0];
        }
    }
    f
}

fn sign_changes(coefficients: &[Int]) -> usize {
    let signs: Vec<_> = coefficients.iter().filter(|c| !c.is_zero()).map(Int::below_zero).collect();
    signs.windows(2).filter(|pair| pair[0] != pair[1]).count()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::vector;

    #[test]
    fn roots_are_fractions_where_they_can_be_and_rounded_otherwise() {
        let budget = Budget::standard();
        for (coefficients, expected) in [
            ("-2,0,1", "-1.41421356 1.41421356"),
            ("1,0,1", ""),
            ("0,-1,0,1", "-1 0 1"),
            ("2,-6,-1,3", "-1.41421356 1/3 1.41421356"),
            ("-6,11,-6,1", "1 2 3"),
            ("1,-2001,1001000", "1/1001 1/1000"),
            ("1,0,0,-1000000", "1/100"),
            ("-1,-1,0,0,0,1", "1.16730398"),
        ] {
            let shown =
                real_roots(&vector(coefficients), &budget).unwrap().into_iter().map(|mut root| {
                    root.settle(&budget).unwrap();
                    root.exact()
                        .map(Ratio::to_string)
                        .unwrap_or_else(|| root.decimal(8, &budget).unwrap())
                });
            assert_eq!(shown.collect::<Vec<_>>().join(" "), expected);
        }
    }
}
