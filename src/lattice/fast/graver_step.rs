//! Extends the Graver basis of a projection by one coordinate.
//!
//! Call g a *piece* of z if g ⊑ z on the old coordinates, and call the new coordinate the *height*.
//! A new element z is u − w, where u is its piece of least positive height and −w that of greatest
//! negative height; both are elements of smaller norm. So a pair is needed only if no piece has a
//! height between theirs. With g, also z − g is such a piece, so one has at most half of z's norm
//! and is already known. One such piece rules out many partners of u at once.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::bits::BLOCK;
use super::index::{Index, Part, Set};
use super::lane::{Halt, Lane};
use super::rows::{Rows, everywhere, negate, one_norm, subtract};
use super::sieve::Sieve;
use crate::trace::Budget;

/// Elements that wait for their turn, by their norm on the old coordinates.
struct Waiting<L: Lane> {
    rows: Rows<L>,
    by_norm: BinaryHeap<Reverse<(L::Wide, usize)>>,
}

impl<L: Lane> Waiting<L> {
    fn push(&mut self, v: &[L], height: usize, budget: &Budget) -> Result<(), Halt> {
        let number = self.rows.push(v, budget)?;
        if v[height].is_negative() {
            negate(&mut self.rows[number]);
        }
        self.by_norm.push(Reverse((one_norm(&v[..height]), number)));
        Ok(())
    }
}

/// The elements so far, by increasing norm, each with a height of at least zero.
struct Known<L: Lane> {
    /// The place of the new coordinate, after all the old ones.
    height: usize,
    rows: Rows<L>,
    norms: Vec<L::Wide>,
    index: Index,
}

/// An element, or its negative, as a piece of a sum.
#[derive(Clone, Copy)]
struct Piece {
    number: usize,
    negated: bool,
}

/// Buffers that outlive one element's turn.
#[derive(Default)]
struct Scratch {
    sieve: Sieve,
    sets: Vec<Set>,
    /// What a piece cannot be in, and what its negative cannot be in.
    too_large: [Vec<Set>; 2],
}

/// The Graver basis on one more coordinate than `bounds` has, with that coordinate non-negative.
/// `seeds` are the lifts of the Graver basis on the coordinates of `bounds`.
pub fn complete<L: Lane>(
    seeds: Rows<L>,
    bounds: &[Option<L>],
    budget: &Budget,
) -> Result<Rows<L>, Halt> {
    let (height, width) = (bounds.len(), seeds.width());
    if seeds.iter().all(|v| v[height] == L::ZERO) {
        return Ok(seeds);
    }
    let mut waiting = Waiting { rows: Rows::new(width), by_norm: BinaryHeap::new() };
    seeds.iter().try_for_each(|v| waiting.push(v, height, budget))?;
    drop(seeds);
    let index = Index::new(height + 1);
    let mut known = Known { height, rows: Rows::new(width), norms: Vec::new(), index };
    let mut scratch = Scratch::default();
    while let Some(Reverse((norm, _))) = waiting.by_norm.peek().cloned() {
        let first = known.rows.len();
        while let Some(&Reverse((ref next, number))) = waiting.by_norm.peek()
            && *next == norm
        {
            waiting.by_norm.pop();
            known.rows.push(&waiting.rows[number], budget)?;
            known.index.push(&waiting.rows[number]);
            known.norms.push(norm.clone());
        }
        for u in first..known.rows.len() {
            budget.reached("Graver basis", waiting.rows.len());
            budget.spend(4 + known.index.take_work())?;
            if known.rows[u][height].is_positive() {
                known.add_sums_with(u, bounds, &mut waiting, &mut scratch, budget)?;
            }
        }
    }
    Ok(known.rows)
}

impl<L: Lane> Known<L> {
    /// Finds the new elements u − w for all w before u.
    fn add_sums_with(
        &self,
        u: usize,
        bounds: &[Option<L>],
        waiting: &mut Waiting<L>,
        scratch: &mut Scratch,
        budget: &Budget,
    ) -> Result<(), Halt> {
        self.list_partners(u, bounds, scratch);
        let mut sum = self.rows[u].to_vec();
        while let Some(w) = scratch.sieve.pop() {
            budget.spend(2 + self.index.take_work())?;
            sum.clone_from_slice(&self.rows[u]);
            subtract(&mut sum, &self.rows[w])?;
            let within = |(x, bound): (&L, &Option<L>)| {
                bound.as_ref().is_none_or(|bound| x.absolute() <= *bound)
            };
            if !sum.iter().zip(bounds).all(within) {
                continue;
            }
            let piece = self.piece_between(u, w, &sum, &mut scratch.too_large);
            if piece.is_none() {
                waiting.push(&sum, self.height, budget)?;
            }
            self.strike_partners(
                u,
                w,
                piece.unwrap_or(Piece { number: w, negated: true }),
                scratch,
            );
        }
        Ok(())
    }

    /// The w of positive height for which u − w has no cancellation on the old coordinates.
    fn list_partners(&self, u: usize, bounds: &[Option<L>], scratch: &mut Scratch) {
        let Scratch { sieve, sets, .. } = scratch;
        sets.clear();
        for (j, (x, bound)) in self.rows[u].iter().zip(bounds).enumerate() {
            if *x != L::ZERO {
                sets.push(self.index.surely_above(Part::new(j, x.is_negative()), 0));
                if let Some(bound) = bound {
                    let room = bound.minus(&x.absolute()).magnitude();
                    sets.push(self.index.surely_above(Part::new(j, x.is_positive()), room));
                }
            }
        }
        let raised = [self.index.surely_above(Part::new(self.height, false), 0)];
        sieve.fill(&self.index, u, sets.len(), |block| block.union(&raised) & !block.union(sets));
    }

    /// A piece of `sum` = u − w with a height between theirs. A piece as high as one of them counts
    /// if it comes before w, so that each new element is made from just one pair.
    fn piece_between(
        &self,
        u: usize,
        w: usize,
        sum: &[L],
        too_large: &mut [Vec<Set>; 2],
    ) -> Option<Piece> {
        let (height, index) = (self.height, &self.index);
        let sum = &sum[..height];
        let ends = [&self.rows[u][height], &self.rows[w][height]];
        for (side, sets) in too_large.iter_mut().enumerate() {
            sets.resize(2 * height + 1, Set::EMPTY);
            sets[2 * height] = index.surely_above(Part::new(height, false), ends[side].magnitude());
            for (j, (x, pair)) in sum.iter().zip(sets.chunks_exact_mut(2)).enumerate() {
                let negative = x.is_negative() != (side == 1);
                pair[0] = index.surely_above(Part::new(j, negative), x.magnitude());
                pair[1] = index.surely_above(Part::new(j, !negative), 0);
            }
        }
        let mut whole = self.norms[u].clone();
        whole += self.norms[w].clone();
        let at_most_half = |number: usize| {
            let mut twice = self.norms[number].clone();
            twice += self.norms[number].clone();
            twice <= whole
        };
        let is_between = |number: usize, side: usize| {
            let g = &self.rows[number];
            (g[height] < *ends[side] || g[height] == *ends[side] && number < w)
                && at_most_half(number)
                && everywhere(g, sum, |a, b| {
                    let a = if side == 1 { a.negated() } else { a.clone() };
                    (!a.is_positive() | (a <= *b)) & (!a.is_negative() | (a >= *b))
                })
        };
        for block in (0..index.blocks().len()).take_while(|block| at_most_half(block * BLOCK)) {
            for (side, sets) in too_large.iter().enumerate() {
                if let Some(number) = index.find_in_block(block, sets, |g| is_between(g, side)) {
                    return Some(Piece { number, negated: side == 1 });
                }
            }
        }
        None
    }

    /// Strikes out the partners after w that `piece` rules out too.
    fn strike_partners(&self, u: usize, w: usize, piece: Piece, scratch: &mut Scratch) {
        let Scratch { sieve, sets, .. } = scratch;
        let (g, index) = (&self.rows[piece.number], &self.index);
        sets.clear();
        for (j, (x, given)) in g[..self.height].iter().zip(&self.rows[u]).enumerate() {
            let lacking = x.absolute().minus(&given.absolute());
            if lacking.is_positive() {
                let part = Part::new(j, x.is_negative() == piece.negated);
                sets.push(index.surely_reaching(part, lacking.magnitude()));
            }
        }
        let (part, depth) = (Part::new(self.height, false), g[self.height].magnitude());
        if piece.negated && depth > 0 {
            let wins_ties = piece.number <= w;
            let deeper = if wins_ties { Index::surely_reaching } else { Index::surely_above };
            sets.push(deeper(index, part, depth));
        }
        sieve.strike(index, sets, w);
    }
}
