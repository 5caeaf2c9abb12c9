//! The arithmetic of a run mod p. A recording of it can be replayed mod another prime, with no
//! monomials, no pairs and none of the rows that came to zero.

use super::echelon::{Goal, Sparse, eliminate};
use super::matrix::{Matrix, Row};
use super::modulus::Modulus;
use crate::trace::{Budget, Stop};

struct Step {
    matrix: Matrix,
    goal: Goal,
    /// The columns of each row that resulted.
    results: Vec<Box<[u32]>>,
}

pub struct Tape {
    pub modulus: Modulus,
    /// The coefficients of the generators, then of every row that has resulted.
    pub sources: Vec<Vec<u32>>,
    steps: Option<Vec<Step>>,
    /// How many numbers are kept, as coefficients and in steps.
    kept: usize,
}

impl Tape {
    pub fn new(modulus: Modulus, sources: Vec<Vec<u32>>, records: bool) -> Self {
        Self { modulus, sources, steps: records.then(Vec::new), kept: 0 }
    }

    /// The rows that result from a matrix, the largest leading monomial first.
    pub fn reduce(
        &mut self,
        mut matrix: Matrix,
        goal: Goal,
        budget: &Budget,
    ) -> Result<Vec<Row>, Stop> {
        budget.hold(matrix.width, 512)?;
        let mut useful = vec![false; matrix.targets.len()];
        let mut rows = Vec::new();
        for (target, row) in eliminate(&matrix, goal, &self.sources, self.modulus, budget)? {
            useful[target] = true;
            self.kept += 2 * row.values.len();
            rows.push(Row { source: self.sources.len(), places: row.columns.into() });
            self.sources.push(row.values.into_owned());
        }
        if let Some(steps) = self.steps.as_mut().filter(|_| !rows.is_empty()) {
            let mut useful = useful.into_iter();
            matrix.targets.retain(|_| useful.next() == Some(true));
            matrix.prune();
            self.kept += matrix.entries();
            steps.push(Step {
                matrix,
                goal,
                results: rows.iter().map(|row| row.places.clone()).collect(),
            });
        }
        budget.hold(self.kept, 8)?;
        Ok(rows)
    }

    /// All the sources mod another prime, from those of the generators. `None` if the rows take
    /// another shape, which shows that one of the two primes is unlucky.
    pub fn replay(
        &self,
        modulus: Modulus,
        mut sources: Vec<Vec<u32>>,
        budget: &Budget,
    ) -> Result<Option<Vec<Vec<u32>>>, Stop> {
        for Step { matrix, goal, results } in self.steps.iter().flatten() {
            let rows = eliminate(matrix, *goal, &sources, modulus, budget)?;
            let spread =
                rows.into_iter().zip(results).map(|((_, row), columns)| spread(row, columns));
            match spread.collect::<Option<Vec<_>>>() {
                Some(rows) if rows.len() == results.len() => sources.extend(rows),
                _ => return Ok(None),
            }
        }
        Ok(Some(sources))
    }
}

/// The values of a row at the recorded columns, if it starts where they do and has no others.
fn spread(row: Sparse, columns: &[u32]) -> Option<Vec<u32>> {
    let mut entries = row.columns.iter().zip(row.values.iter()).peekable();
    let value_at = |column| entries.next_if(|(at, _)| *at == column).map_or(0, |(_, &value)| value);
    let values: Vec<_> = columns.iter().map(value_at).collect();
    (values[0] == 1 && entries.next().is_none()).then_some(values)
}
