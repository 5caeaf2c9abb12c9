//! The fields of a transportation problem as a table of costs with its margins, and back.

use super::cells::line;
use crate::input::{Fields, numbers, table};
use crate::number::{Int, Signs};
use crate::program::transport::Transport;

/// A larger table is edited as a matrix.
pub const MAX_SIDE: usize = 12;

/// Its cells are text as it was typed. Side 0 is the rows, or supplies; side 1 the columns, or
/// demands.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct CostTable {
    pub costs: Vec<Vec<String>>,
    pub margins: [Vec<String>; 2],
    /// One for all the margins of a side.
    pub relations: [String; 2],
}

impl CostTable {
    /// A table to start from.
    pub fn example() -> Self {
        let row = |entries: &[u8]| Vec::from_iter(entries.iter().map(u8::to_string));
        Self {
            costs: vec![row(&[4, 6, 9]), row(&[5, 3, 2])],
            margins: [row(&[8, 7]), row(&[5, 6, 4])],
            relations: ["=".into(), "=".into()],
        }
    }

    /// The table, if it can show all that the fields say; and whether `A` is already the matrix
    /// that [`Self::fields`] writes.
    pub fn read(fields: &Fields) -> Option<(Self, bool)> {
        let is_list = |key: &&str| table::list(fields.raw(key)).is_ok_and(|list| list.len() > 1);
        if fields.get("model").or(fields.get("objective")).is_some()
            || ["l", "u"].iter().any(is_list)
        {
            return None;
        }
        let (matrix, _) = table::matrix("A", fields.get("A")?).ok()?;
        let found = Transport::of(&matrix).filter(Transport::is_full)?;
        let (height, width) = (found.margins[0].len(), found.margins[1].len());
        if height.max(width) > MAX_SIDE || matrix.rows().iter().flatten().any(Signs::below_zero) {
            return None;
        }
        let list = |key: &str, absent: &str, length: usize| {
            let given =
                fields.get(key).map_or(Ok(vec![absent.to_owned(); length]), table::list).ok()?;
            let is_one_for_all = key == "rel" && given.len() == 1;
            Some(if is_one_for_all { vec![given[0].clone(); length] } else { given })
                .filter(|list| list.len() == length)
        };
        let (rhs, relations) =
            (list("b", "", matrix.height())?, list("rel", "=", matrix.height())?);
        let cost = list("c", "0", matrix.width())?;
        let relation = |side: usize| {
            let mut all = found.margins[side].iter().flatten().map(|row| &relations[*row]);
            all.next().filter(|first| all.all(|other| other == *first)).cloned()
        };
        let given = |side: usize| {
            Vec::from_iter(found.margins[side].iter().flatten().map(|row| rhs[*row].clone()))
        };
        let mut margins = [given(0), given(1)];
        for side in 0..2 {
            if let Some(left_out) = found.margins[side].iter().position(Option::is_none) {
                relations.iter().all(|relation| relation == "=").then_some(())?;
                let rest = total(&margins[1 - side])? - total(&margins[side])?;
                margins[side].insert(left_out, rest.to_string());
            }
        }
        let costs =
            found.cells.iter().map(|row| row.iter().flatten().map(|k| cost[*k].clone()).collect());
        let table =
            Self { costs: costs.collect(), margins, relations: [relation(0)?, relation(1)?] };
        Some((table, found == Transport::full(height, width)))
    }

    /// The texts of `A`, `b`, `rel` and `c`.
    pub fn fields(&self) -> Vec<(String, String)> {
        let [height, width] = self.size();
        let relations =
            [vec![self.relations[0].clone(); height], vec![self.relations[1].clone(); width]];
        let unless_all = |default: &str, entries: Vec<String>| {
            if entries.iter().all(|entry| entry == default) {
                String::new()
            } else {
                line(&entries)
            }
        };
        vec![
            ("A".into(), table::matrix_text(&Transport::full(height, width).matrix())),
            ("b".into(), line(&self.margins.concat())),
            ("rel".into(), unless_all("=", relations.concat())),
            ("c".into(), unless_all("0", self.costs.concat())),
        ]
    }

    pub fn size(&self) -> [usize; 2] {
        [self.margins[0].len(), self.margins[1].len()]
    }

    /// A new margin of an assignment problem is 1, and any other is 0.
    pub fn resize(&mut self, size: [usize; 2]) {
        let size = size.map(|length| length.clamp(2, MAX_SIDE));
        let new = if self.margins.iter().flatten().all(|margin| margin == "1") { "1" } else { "0" };
        self.costs.resize(size[0], Vec::new());
        self.costs.iter_mut().for_each(|row| row.resize(size[1], "0".into()));
        self.margins
            .iter_mut()
            .zip(size)
            .for_each(|(side, length)| side.resize(length, new.into()));
    }

    /// An assignment has as many rows as columns. Those that are added cost nothing.
    pub fn make_assignment(&mut self) {
        let [height, width] = self.size();
        self.resize([height.max(width); 2]);
        self.margins.iter_mut().for_each(|side| side.fill("1".into()));
    }

    /// The column after the last is that of the supplies, and the row after the last the demands.
    pub fn set(&mut self, [i, j]: [usize; 2], text: String) {
        let [height, width] = self.size();
        match (i < height, j < width) {
            (true, true) => self.costs[i][j] = text,
            (true, false) if j == width => self.margins[0][i] = text,
            (false, true) if i == height => self.margins[1][j] = text,
            _ => {}
        }
    }

    /// Fills the cells from this one on. At the first cell, the block sets the size of the table;
    /// if its last row lacks the corner, it has the margins too.
    pub fn paste(&mut self, at: [usize; 2], block: Vec<Vec<String>>) {
        if let ([0, 0], [first, .., last]) = (at, &block[..]) {
            let has_margins =
                last.iter().filter(|cell| !cell.is_empty()).count() + 1 == first.len();
            self.resize([block.len(), first.len()].map(|length| length - usize::from(has_margins)));
        }
        for (row, i) in block.into_iter().zip(at[0]..) {
            row.into_iter().zip(at[1]..).for_each(|(text, j)| self.set([i, j], text));
        }
    }
}

/// `None` unless all are whole numbers.
pub fn total(margins: &[String]) -> Option<Int> {
    margins.iter().map(|text| numbers::integer(text.trim()).ok()).sum()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::input::link;

    #[test]
    fn a_table_survives_its_fields() {
        let mut table = CostTable { relations: ["<=".into(), "=".into()], ..CostTable::example() };
        table.resize([3, 4]);
        table.set([2, 4], "9".into());
        assert_eq!(CostTable::read(&table.fields().into_iter().collect()), Some((table, true)));
    }

    #[test]
    fn a_margin_that_was_left_out_follows_from_the_others() {
        let fields = link::read("A=0,1,0,1;1,1,0,0;0,0,1,1&b=5,3,4&c=1,2,3,4").fields;
        let (table, is_as_written) = CostTable::read(&fields).unwrap();
        assert_eq!(table.margins, [["3", "4"], ["2", "5"]]);
        assert!(!is_as_written);
    }

    #[test]
    fn a_pasted_block_may_bring_its_margins() {
        let mut table = CostTable::example();
        table.paste(
            [0, 0],
            vec![vec!["1", "2", "7"], vec!["3", "4", "8"], vec!["6", "9"]]
                .into_iter()
                .map(|row| row.into_iter().map(String::from).collect())
                .collect(),
        );
        assert_eq!(table.costs, [["1", "2"], ["3", "4"]]);
        assert_eq!(table.margins, [["7", "8"], ["6", "9"]]);
    }
}
