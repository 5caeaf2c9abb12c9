//! A growing Gröbner basis, indexed by its leading terms: division, and the choice of pairs.

use super::index::{Index, Part, Set};
use super::lane::{Halt, Lane};
use super::rows::{Rows, everywhere, negate, subtract, subtract_multiple};
use super::sieve::Sieve;
use crate::trace::Budget;

pub struct Heads<'a, L> {
    /// For each variable, whether it has positive degree.
    graded: &'a [bool],
    rows: Rows<L>,
    /// Holds the elements whose head no later head divides.
    index: Index,
    /// For each element that left the index, the one whose head divides its own.
    replaced_by: Vec<Option<usize>>,
    sieve: Sieve,
    sets: Vec<Set>,
    budget: &'a Budget<'a>,
}

/// Whether u⁺ divides v⁺, on the coordinates that both have.
fn divides<L: Lane>(u: &[L], v: &[L]) -> bool {
    everywhere(u, v, |a, b| !a.is_positive() | (a <= b))
}

impl<'a, L: Lane> Heads<'a, L> {
    pub fn new(width: usize, graded: &'a [bool], budget: &'a Budget<'a>) -> Self {
        Self {
            graded,
            rows: Rows::new(width),
            index: Index::new(graded.len()),
            replaced_by: Vec::new(),
            sieve: Sieve::default(),
            sets: Vec::new(),
            budget,
        }
    }

    pub fn row(&self, number: usize) -> &[L] {
        &self.rows[number]
    }

    fn variables_of(&self, number: usize) -> &[L] {
        &self.rows[number][..self.graded.len()]
    }

    /// Leaves in `sets` what no divisor of v⁺ is in.
    fn exclude_above(&mut self, v: &[L]) {
        let above = |(j, x): (usize, &L)| {
            let size = if x.is_positive() { x.magnitude() } else { 0 };
            self.index.surely_above(Part::new(j, false), size)
        };
        self.sets.clear();
        self.sets.extend(v[..self.graded.len()].iter().enumerate().map(above));
        self.index.charge(4 * self.graded.len());
    }

    /// Divides both terms of `v` as far as they go. Returns whether something new is left.
    pub fn reduce(&mut self, v: &mut [L]) -> Result<bool, Halt> {
        if !self.reduce_head(v)? {
            return Ok(false);
        }
        negate(v);
        Ok(self.reduce_head(v)? && v.iter().any(|x| *x != L::ZERO))
    }

    /// Divides v⁺ as far as it goes, or returns false when `v` proves redundant.
    fn reduce_head(&mut self, v: &mut [L]) -> Result<bool, Halt> {
        loop {
            self.budget.spend(self.index.take_work())?;
            self.exclude_above(v);
            let divisor = self.index.find(&self.sets, |g| divides(self.variables_of(g), v));
            let Some(divisor) = divisor else { return Ok(true) };
            let g = self.variables_of(divisor);
            let shared =
                |((a, b), graded): ((&L, &L), &bool)| a.is_negative() & b.is_negative() & graded;
            if g.iter().zip(&*v).zip(self.graded).map(shared).fold(false, |any, one| any | one) {
                return Ok(false);
            }
            subtract(v, &self.rows[divisor])?;
            if divides(g, v) {
                let head = g.iter().zip(&*v).filter(|(a, _)| a.is_positive());
                let times = head.map(|(a, b)| b.quotient(a)).min().expect("no head is 1");
                subtract_multiple(v, &times, &self.rows[divisor])?;
            }
        }
    }

    /// Adds a reduced `v`. Returns its number, and the elements that it must be paired with.
    pub fn add(&mut self, v: &[L]) -> Result<(usize, Vec<usize>), Halt> {
        let mut partners = self.replace_multiples(v);
        self.add_partners(&v[..self.graded.len()], &mut partners)?;
        self.index.push(v);
        self.replaced_by.push(None);
        self.budget.reached("Gröbner basis", self.replaced_by.len());
        Ok((self.rows.push(v, self.budget)?, partners))
    }

    fn replace_multiples(&mut self, v: &[L]) -> Vec<usize> {
        let Self { index, sets, sieve, rows, .. } = self;
        let v = &v[..self.graded.len()];
        let head = v.iter().enumerate().filter(|(_, x)| x.is_positive());
        sets.clear();
        sets.extend(head.map(|(j, x)| index.perhaps_reaching(Part::new(j, false), x.magnitude())));
        sieve.fill(index, rows.len(), sets.len(), |block| block.intersection(sets));
        let mut multiples = Vec::new();
        while let Some(g) = sieve.pop() {
            index.charge(16 + v.len());
            if divides(v, &rows[g]) {
                index.remove(g);
                self.replaced_by[g] = Some(rows.len());
                multiples.push(g);
            }
        }
        multiples
    }

    /// Gebauer and Möller's choice: one element for each minimal lcm with v⁺, unless the heads
    /// share no variable or the tails share a graded one.
    fn add_partners(&mut self, v: &[L], partners: &mut Vec<usize>) -> Result<(), Halt> {
        let sharing = |negative: bool| -> Vec<Set> {
            let counts = |j: &usize| {
                if negative { v[*j].is_negative() && self.graded[*j] } else { v[*j].is_positive() }
            };
            let set = |j| self.index.surely_above(Part::new(j, negative), 0);
            (0..v.len()).filter(counts).map(set).collect()
        };
        let (head, tail) = (sharing(false), sharing(true));
        self.sieve.fill(&self.index, self.rows.len(), head.len() + tail.len(), |block| {
            block.union(&head) & !block.union(&tail)
        });
        let mut lcm = v.to_vec();
        while let Some(partner) = self.sieve.pop() {
            self.budget.spend(1 + self.index.take_work())?;
            for ((x, a), b) in lcm.iter_mut().zip(v).zip(&self.rows[partner]) {
                *x = a.max(b).clone();
            }
            self.exclude_above(&lcm);
            let better = self.index.find(&self.sets, |number| {
                let g = self.variables_of(number);
                divides(g, &lcm) && (number < partner || !is_lcm(&lcm, v, g))
            });
            if better.is_none() {
                partners.push(partner);
            }
            self.strike_multiples(v, better.unwrap_or(partner));
        }
        Ok(())
    }

    /// Strikes out the other partners of `v` whose lcm with it is a multiple of the head of `g`.
    fn strike_multiples(&mut self, v: &[L], g: usize) {
        let beyond =
            self.rows[g].iter().zip(v).enumerate().filter(|(_, (a, b))| a.is_positive() && a > b);
        let set = |(j, (a, _)): (usize, (&L, &L))| {
            self.index.surely_reaching(Part::new(j, false), a.magnitude())
        };
        self.sets.clear();
        self.sets.extend(beyond.map(set));
        self.sieve.strike(&self.index, &self.sets, g);
    }

    /// The chain criterion, tried with the elements that replaced `u` and `v`.
    pub fn is_bypassed(&self, u: usize, v: usize) -> bool {
        [(u, v), (v, u)].into_iter().any(|(gone, other)| {
            self.replaced_by[gone].is_some_and(|new| {
                let (gone, other) = (self.variables_of(gone), self.variables_of(other));
                let mut entries = gone.iter().zip(other).zip(&self.rows[new]);
                !divides(other, gone)
                    && entries.any(|((a, b), c)| a.is_positive() && a > b && a > c)
            })
        })
    }

    /// The minimal elements of a finished basis, with their tails reduced.
    pub fn into_reduced(mut self) -> Result<Rows<L>, Halt> {
        let mut reduced = Rows::new(self.rows.width());
        for number in 0..self.rows.len() {
            if self.index.contains(number) {
                let mut v = self.rows[number].to_vec();
                negate(&mut v);
                self.reduce_head(&mut v)?;
                negate(&mut v);
                reduced.push(&v, self.budget)?;
            }
        }
        Ok(reduced)
    }
}

/// Whether the multiple `lcm`⁺ of u⁺ and v⁺ is their least one.
fn is_lcm<L: Lane>(lcm: &[L], u: &[L], v: &[L]) -> bool {
    lcm.iter().zip(u).zip(v).all(|((x, a), b)| !x.is_positive() || x == a || x == b)
}
