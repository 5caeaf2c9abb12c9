//! A knapsack or a coin problem: a point is a bar of items, and a move an exchange.

use super::subject::{Kind, Subject, interval, slack_of};
use crate::display::style::Style;
use crate::display::text::{Math, Prose};
use crate::explain::program::notation::Notation;
use crate::explain::table_figure::number;
use crate::lattice::vector::{self, dot};
use crate::number::{Int, Signs};
use crate::program::{Program, Relation};

/// More items of one kind than this are drawn as one block.
const MAX_PIECES: usize = 16;

/// How many tints the style sheet has for the kinds of item.
const TINTS: usize = 8;

/// The row of the weights, if it is the only one or the other counts the items.
pub fn weight_row(program: &Program) -> Option<usize> {
    let rows = program.matrix.rows();
    let counts = |row: usize| rows[row].iter().all(Int::is_one);
    let row = match rows.len() {
        1 => 0,
        2 if counts(0) => 1,
        2 if counts(1) => 0,
        _ => return None,
    };
    (program.width() > 1 && rows[row].iter().all(Signs::above_zero)).then_some(row)
}

pub struct Items<'a> {
    pub notation: &'a Notation,
    /// The row of the weights.
    pub row: usize,
}

impl Items<'_> {
    fn program(&self) -> &Program {
        &self.notation.form.program
    }

    fn weights(&self) -> &[Int] {
        &self.program().matrix.rows()[self.row]
    }

    fn name(&self, kind: Kind, j: usize) -> String {
        let names =
            if kind == Kind::Monomial { &self.notation.names } else { &self.program().names };
        Math::name(&names[j]).text()
    }

    /// The column of the room that is left, in a knapsack that need not be full.
    fn free(&self) -> Option<usize> {
        let is_capacity = self.program().relations[self.row] == Relation::AtMost;
        slack_of(&self.notation.form, self.row).filter(|_| is_capacity)
    }

    fn length(&self, amounts: &[Int]) -> Int {
        dot(self.weights(), amounts) + self.free().map_or(&Int::ZERO, |k| &amounts[k])
    }

    /// No amount may be negative.
    pub fn drawn(&self, Subject { kind, amounts, change, .. }: Subject) -> Prose {
        let (out, into) = (vector::negative_part(change), vector::positive_part(change));
        if kind == Kind::Move {
            let (length, none) =
                (self.length(&out).max(self.length(&into)), vector::zero(out.len()));
            let side = |word: &str, amounts: &[Int], leaving: &[Int]| {
                let words = say!("# #", Prose::from(word).strong(), self.listed(kind, amounts));
                [words.block("contents"), self.bar(kind, amounts, leaving, &length)]
            };
            let ([give, given], [take, taken]) =
                (side("out", &out, &out), side("in", &into, &none));
            return Prose::join([give, given, taken, take], "").block("exchange");
        }
        let (weight, target) = (dot(self.weights(), amounts), &self.program().rhs[self.row]);
        let (length, total) = match (kind, self.program().relations[self.row]) {
            (Kind::Monomial, _) => (self.length(amounts), format!("weight {weight}")),
            (_, relation) => {
                let wanted = if relation == Relation::AtLeast { "for at least" } else { "of" };
                let length = self.length(amounts).max(target.clone());
                (length, format!("weight {weight} {wanted} {}", number(target)))
            }
        };
        let count = (self.program().matrix.height() > 1)
            .then(|| format!("count {}", amounts[..self.program().width()].iter().sum::<Int>()));
        let words =
            Prose::join([self.listed(kind, amounts), total].into_iter().chain(count), " · ");
        Prose::join([self.bar(kind, amounts, &out, &length), words.block("contents")], "")
            .block("load")
    }

    /// 2 x₁ + x₃ + 4 free
    fn listed(&self, kind: Kind, amounts: &[Int]) -> String {
        let item = |j: usize| match &amounts[j] {
            count if count.is_zero() => None,
            count if count.is_one() => Some(self.name(kind, j)),
            count => Some(format!("{count}\u{a0}{}", self.name(kind, j))),
        };
        let free = self.free().map(|k| &amounts[k]).filter(|room| !room.is_zero());
        let free = free.map(|room| format!("{room}\u{a0}free"));
        let parts = Vec::from_iter((0..self.program().width()).filter_map(item).chain(free));
        if parts.is_empty() { "nothing".into() } else { parts.join(" + ") }
    }

    /// The items side by side, each as long as it is heavy. Those in `leaving` are marked.
    fn bar(&self, kind: Kind, amounts: &[Int], leaving: &[Int], length: &Int) -> Prose {
        let (mut pieces, mut at) = (Prose::default(), Int::ZERO);
        let mut add = |label: String, weight: Int, style: Style| {
            let (label, end) = (Prose::from(label).span(""), &at + weight);
            pieces.push(interval(label, [&at, &end], [&Int::ZERO, length], style.and("piece")));
            at = end;
        };
        let parts = |k: usize| {
            let leaving = (&leaving[k]).min(&amounts[k]).clone();
            [(&amounts[k] - &leaving, ""), (leaving, "leaving")]
                .into_iter()
                .filter(|(count, _)| count.above_zero())
        };
        for (j, weight) in self.weights().iter().enumerate() {
            let name = self.name(kind, j);
            for (count, class) in parts(j) {
                let style = tint(j).and(class);
                match usize::try_from(&count) {
                    Ok(count) if amounts[j] <= MAX_PIECES.into() => {
                        (0..count).for_each(|_| add(name.clone(), weight.clone(), style.clone()))
                    }
                    _ => add(format!("{count} {name}"), count * weight, style),
                }
            }
        }
        for (room, class) in self.free().into_iter().flat_map(parts) {
            add("free".into(), room, Style::from("free").and(class));
        }
        pieces.block("item-bar")
    }

    /// Each kind of item, with its weight and its value.
    pub fn key(&self) -> Prose {
        let objective = &self.program().objective;
        let item = |(j, weight): (usize, &Int)| {
            let value = objective.cost().filter(|_| !objective.is_zero());
            let value =
                value.map(|cost| format!(", value {}", number(&objective.in_own_units(&cost[j]))));
            let name = Prose::from(self.name(Kind::Point, j)).span(tint(j).and("chip"));
            say!("# weight ##", name, weight.to_string(), value.unwrap_or_default()).span("item")
        };
        Prose::join(self.weights().iter().enumerate().map(item), " ")
    }
}

fn tint(item: usize) -> Style {
    format!("tint-{}", item % TINTS).into()
}
