//! Buchberger's algorithm on lattice vectors, for generators of a whole lattice ideal.
//!
//! Because the ideal is saturated, a binomial whose terms share a variable of positive degree is a
//! multiple of one of lower degree, and is dropped as soon as that shows.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::heads::Heads;
use super::lane::{Halt, Lane};
use super::rows::{Rows, negate, subtract};
use crate::trace::Budget;

/// The ring that a run works in.
pub struct Ring<'a, L: Lane> {
    /// One for each variable. The variables are the first coordinates; the others are carried
    /// along. Pairs are taken in order of these weights.
    pub weights: Vec<L::Wide>,
    /// The variables of positive degree in some non-negative grading of the lattice.
    pub graded: Vec<bool>,
    /// The term order: whether v⁺ leads.
    pub leads: &'a dyn Fn(&[L]) -> bool,
}

impl<L: Lane> Ring<'_, L> {
    fn head_weight(&self, v: &[L]) -> L::Wide {
        let (mut sum, zero) = (L::Wide::default(), L::ZERO);
        v.iter().zip(&self.weights).for_each(|(x, weight)| sum += x.max(&zero).weighted(weight));
        sum
    }
}

#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Pair<W> {
    weight: W,
    newer: u32,
    older: u32,
}

pub struct Buchberger<'a, L: Lane> {
    ring: &'a Ring<'a, L>,
    heads: Heads<'a, L>,
    pairs: BinaryHeap<Reverse<Pair<L::Wide>>>,
    budget: &'a Budget<'a>,
}

impl<'a, L: Lane> Buchberger<'a, L> {
    pub fn new(ring: &'a Ring<'a, L>, width: usize, budget: &'a Budget<'a>) -> Self {
        Self {
            ring,
            heads: Heads::new(width, &ring.graded, budget),
            pairs: BinaryHeap::new(),
            budget,
        }
    }

    /// Adds a generator, after all pairs up to its weight. Returns whether it was needed.
    pub fn offer(&mut self, generator: &[L]) -> Result<bool, Halt> {
        self.settle_pairs(Some(&self.ring.head_weight(generator)))?;
        self.reduce_and_add(&mut generator.to_vec())
    }

    /// The reduced Gröbner basis of the ideal of `generators`.
    pub fn complete(mut self, generators: &Rows<L>) -> Result<Rows<L>, Halt> {
        let weighed = |(number, v)| Reverse((self.ring.head_weight(v), number));
        let mut by_weight: BinaryHeap<_> = generators.iter().enumerate().map(weighed).collect();
        while let Some(Reverse((_, number))) = by_weight.pop() {
            self.offer(&generators[number])?;
        }
        self.settle_pairs(None)?;
        self.heads.into_reduced()
    }

    fn settle_pairs(&mut self, limit: Option<&L::Wide>) -> Result<(), Halt> {
        let mut difference = Vec::new();
        while let Some(Reverse(pair)) = self.pairs.peek()
            && limit.is_none_or(|limit| pair.weight <= *limit)
        {
            self.settle_first_pair(&mut difference)?;
        }
        Ok(())
    }

    #[inline(never)]
    fn settle_first_pair(&mut self, difference: &mut Vec<L>) -> Result<(), Halt> {
        let Some(Reverse(pair)) = self.pairs.pop() else { return Ok(()) };
        let (newer, older) = (pair.newer as usize, pair.older as usize);
        self.budget.spend(4)?;
        if !self.heads.is_bypassed(newer, older) {
            difference.clear();
            difference.extend_from_slice(self.heads.row(newer));
            subtract(difference, self.heads.row(older))?;
            self.reduce_and_add(difference)?;
        }
        Ok(())
    }

    #[inline(never)]
    fn reduce_and_add(&mut self, v: &mut [L]) -> Result<bool, Halt> {
        if !self.heads.reduce(v)? {
            return Ok(false);
        }
        if !(self.ring.leads)(v) {
            negate(v);
        }
        let (newer, partners) = self.heads.add(v)?;
        self.budget.hold(self.pairs.len() + partners.len(), 2 * size_of::<Pair<L::Wide>>())?;
        let own = self.ring.head_weight(v);
        for older in partners {
            let mut weight = self.heads.weight_beyond(newer, older, &self.ring.weights);
            weight += own.clone();
            self.pairs.push(Reverse(Pair { weight, newer: newer as u32, older: older as u32 }));
        }
        Ok(true)
    }
}
