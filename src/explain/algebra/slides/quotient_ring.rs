//! The slides of the quotient ring of an ideal with finitely many solutions.

use std::ops::Range;

use crate::algebra::dimension::{Dimension, QuotientRing};
use crate::algebra::{Monomial, Polynomial};
use crate::display::slide::{Panel, Slide};
use crate::display::style::Style;
use crate::display::text::{Math, Prose};
use crate::explain::algebra::context::AlgebraStepContext;
use crate::explain::algebra::notation::{MAX_ITEMS, Typesetter, commas, lines};

/// A larger table is shown one row at a time.
const MAX_SIDE: usize = 10;

/// In characters: the widest table that is kept whole, the widest part of any other, and about the
/// length at which an entry breaks into lines.
const MAX_WHOLE_WIDTH: usize = 68;
const MAX_PART_WIDTH: usize = 50;
const UNBROKEN_LENGTH: usize = 22;

/// The most products that a step works out below its sentence.
const MAX_WORKED: usize = 4;

/// Whether the page cannot set all of the basis and of the table.
pub fn is_abridged(typeset: Typesetter, QuotientRing { basis, products }: &QuotientRing) -> bool {
    basis.len() > if products.is_some() { MAX_SIDE } else { MAX_ITEMS }
        || products.iter().flatten().flatten().any(|f| typeset.abridges(f))
}

pub fn basis_slide(context: &AlgebraStepContext, found: &Dimension) -> Slide {
    let (typeset, mut staircase) = (context.typesetter(), context.staircase(None));
    let basis = found.quotient.as_ref().map_or(&[][..], |quotient| &quotient.basis);
    staircase.points(basis, "term-kept", say!("in the basis"));
    let sentence = say!(
        "In the quotient ring $#/I$, two polynomials are the same if they differ by one of the ideal. Each is the same as its remainder, a combination of standard monomials, and no two remainders are the same. So the standard monomials are a basis.",
        typeset.ring_from(0)
    );
    let list = commas(basis.iter().map(|m| typeset.monomial(m)));
    Slide {
        board: Some(
            table(typeset, found, Some(0))
                .unwrap_or_else(|| Panel::new("The standard monomials", list.clone())),
        ),
        panels: vec![Panel::new("The reduced basis", context.final_list())],
        pictures: vec![staircase.picture(say!("The staircase"))],
        ..Slide::new(say!("A basis of the quotient ring"), sentence).with_formula(list)
    }
}

pub fn row_slide(context: &AlgebraStepContext, found: &Dimension, row: usize) -> Slide {
    let Some(QuotientRing { basis, products: Some(products) }) = &found.quotient else {
        return basis_slide(context, found);
    };
    let (typeset, factor) = (context.typesetter(), &basis[row]);
    let raw = Vec::from_iter(basis.iter().filter_map(|m| factor.times(m).ok()));
    let outside = Vec::from_iter((0..raw.len()).filter(|&k| !basis.contains(&raw[k])));
    let mut staircase = context.staircase(outside.first().map(|&k| &raw[k]));
    staircase.points(
        raw.iter().filter(|m| basis.contains(m)),
        "term-kept",
        say!("product, still standard"),
    );
    staircase.points(outside.iter().map(|&k| &raw[k]), "term", say!("product in a cone"));
    if let Some(&first) = outside.first() {
        staircase.highlight(&raw[first], "");
        for term in products[row][first].terms() {
            staircase.arrow(&raw[first], &term.monomial, Style::default());
        }
    }
    let worked = |&k: &usize| {
        let [left, right, product] = [factor, &basis[k], &raw[k]].map(|m| typeset.monomial(m));
        say!("$#·# = #$ leaves #", left, right, product, typeset.polynomial(&products[row][k]))
    };
    let sentence = say!(
        "Multiplying by # shifts every standard monomial. A product that is still standard stays as it is. One that lands in a cone is replaced by its remainder on division by the basis; the picture shows this for the first.",
        typeset.monomial(factor)
    );
    let board = table(typeset, found, Some(row)).unwrap_or_else(|| {
        let line = |(m, product): (&Monomial, &Polynomial)| {
            say!(
                "$#·# = #$",
                typeset.monomial(factor),
                typeset.monomial(m),
                typeset.polynomial(product)
            )
        };
        let entries = Vec::from_iter(basis.iter().zip(&products[row]));
        let list = Prose::join(
            entries.chunks(MAX_ITEMS).map(|part| lines(part.iter().copied(), line)),
            "",
        );
        Panel::new(
            say!("The row of # in the multiplication table", typeset.plain_monomial(factor)),
            list,
        )
    });
    Slide {
        formulas: outside.iter().take(MAX_WORKED).map(worked).collect(),
        board: Some(board),
        panels: vec![Panel::new("The reduced basis", context.final_list())],
        pictures: vec![staircase.picture(say!("The staircase"))],
        ..Slide::new(say!("Multiply by #", typeset.monomial(factor)), sentence)
    }
}

pub fn whole_table(typeset: Typesetter, found: &Dimension) -> Option<Panel> {
    table(typeset, found, None)
}

/// The multiplication table if it is small, as far as the row `now` if there is one.
fn table(typeset: Typesetter, found: &Dimension, now: Option<usize>) -> Option<Panel> {
    let QuotientRing { basis, products } = found.quotient.as_ref()?;
    let products = products.as_ref().filter(|products| products.len() <= MAX_SIDE)?;
    let name = |m: &Monomial| Prose::from(typeset.monomial(m));
    let entries: Vec<Vec<Math>> =
        products.iter().map(|row| row.iter().map(|f| typeset.polynomial(f)).collect()).collect();
    let part = |columns: Range<usize>| {
        let row = |i: usize| {
            let entry = |j: usize| match now {
                Some(now) if i > now => Prose::default(),
                _ => entries[i][j].clone().into(),
            };
            let cells = [name(&basis[i])].into_iter().chain(columns.clone().map(entry));
            (Style::from(if now == Some(i) { "now" } else { "" }), cells.collect())
        };
        let headings = [say!("times")].into_iter().chain(basis[columns.clone()].iter().map(name));
        Prose::table(headings.collect(), (0..basis.len()).map(row))
    };
    let table = Prose::join(column_groups(&entries).into_iter().map(part), "").block("products");
    Some(Panel::new("The multiplication table of the quotient ring", table))
}

/// A table that would be too wide is cut into parts, which stand side by side as far as they can.
fn column_groups(entries: &[Vec<Math>]) -> Vec<Range<usize>> {
    let width = |j: usize| {
        let longest = entries.iter().map(|row| row[j].text().chars().count()).max();
        longest.unwrap_or(0).min(UNBROKEN_LENGTH) + 2
    };
    let widths = Vec::from_iter((0..entries.len()).map(width));
    let is_narrow = widths.iter().sum::<usize>() <= MAX_WHOLE_WIDTH;
    let mut groups: Vec<Range<usize>> = Vec::new();
    for j in 0..widths.len() {
        match groups.last_mut() {
            Some(last)
                if is_narrow || widths[last.start..=j].iter().sum::<usize>() <= MAX_PART_WIDTH =>
            {
                last.end += 1
            }
            _ => groups.push(j..j + 1),
        }
    }
    groups
}
