//! Reads the fields that hold polynomials, and the ring that they share.

use std::collections::BTreeSet;

use super::expand::Expander;
use super::expression::{Expression, Fault};
use super::grammar::list;
use super::names::{Names, natural_order};
use super::ring::{MOST_VARIABLES, ring, variable_list};
use crate::algebra::{Polynomial, Ring};
use crate::problem::{FieldError, Fields};

const LONGEST_FIELD: usize = 1_000_000;

/// The ring, and the polynomials of each of `keys`. The field `f` holds exactly one.
pub fn polynomials<const N: usize>(
    fields: &Fields,
    keys: [&str; N],
) -> Result<(Ring, [Vec<Polynomial>; N]), FieldError> {
    let listed = variable_list("vars", fields.raw("vars"))?;
    let names = names(&listed);
    let written = keys.iter().map(|key| expressions(fields, key, &names));
    let written = written.collect::<Result<Vec<_>, _>>()?;
    let ring = ring(fields, if listed.is_empty() { occurring(&keys, &written)? } else { listed })?;
    let mut lists = [const { Vec::new() }; N];
    for ((key, expressions), list) in keys.iter().zip(&written).zip(&mut lists) {
        let expander = Expander::new(&ring);
        let expanded: Result<_, _> = expressions.iter().map(|e| expander.polynomial(e)).collect();
        *list = expanded.map_err(|fault| fault.in_field(key, fields.raw(key)))?;
    }
    Ok((ring, lists))
}

/// Each item of the list in the field `key`, as it was typed but on one line.
pub fn written_items(fields: &Fields, key: &str) -> Result<Vec<String>, FieldError> {
    let items = expressions(fields, key, &names(&variable_list("vars", fields.raw("vars"))?))?;
    Ok(items
        .into_iter()
        .map(|item| fields.raw(key)[item.span].replace(['\r', '\n'], " "))
        .collect())
}

fn names(listed: &[String]) -> Names {
    if listed.is_empty() { Names::Letters } else { Names::known(listed) }
}

fn expressions(fields: &Fields, key: &str, names: &Names) -> Result<Vec<Expression>, FieldError> {
    let text = fields.raw(key);
    if text.len() > LONGEST_FIELD {
        return Err(FieldError::new(key, format!("The limit is {LONGEST_FIELD} characters.")));
    }
    let is_single = key == "f";
    let items = list(text, names, !is_single).map_err(|fault| fault.in_field(key, text))?;
    let fault = match &items[..] {
        [] if is_single => return Err(FieldError::new(key, "Enter a polynomial, as x^2y - 1.")),
        [] => return Err(FieldError::new(key, "Enter polynomials, as xy - 1, y^2 - 1.")),
        [_, second, ..] if is_single => Some(Fault::new(
            second.span.clone(),
            "only one polynomial can stand here. For decimals use a point, as in 0.5.",
        )),
        _ => decimal_comma(text, &items),
    };
    fault.map_or(Ok(items), |fault| Err(fault.in_field(key, text)))
}

/// A comma between digits, in a list that semicolons split as well, may well be a decimal comma.
fn decimal_comma(text: &str, items: &[Expression]) -> Option<Fault> {
    let gaps = || items.windows(2).map(|pair| pair[0].span.end..pair[1].span.start);
    let is_digit = |c: char| c.is_ascii_digit();
    let is_suspect = |gap: &std::ops::Range<usize>| {
        text.get(gap.clone()) == Some(",")
            && text[..gap.start].ends_with(is_digit)
            && text[gap.end..].starts_with(is_digit)
    };
    gaps().find(|gap| text.get(gap.clone()).is_some_and(|between| between.contains(';')))?;
    gaps().find(is_suspect).map(|gap| {
        let mend =
            "is this a decimal comma? Write 0.5 for a half, or a semicolon between polynomials.";
        Fault::new(gap.start - 1..gap.end + 1, mend)
    })
}

fn occurring(keys: &[&str], written: &[Vec<Expression>]) -> Result<Vec<String>, FieldError> {
    let mut names = BTreeSet::new();
    for (key, expressions) in keys.iter().zip(written) {
        for expression in expressions {
            expression.each_variable(&mut |name| _ = names.insert(name));
        }
        if names.len() > MOST_VARIABLES {
            let message = format!("There may be at most {MOST_VARIABLES} variables.");
            return Err(FieldError::new(key, message));
        }
    }
    let mut names: Vec<_> = names.into_iter().map(str::to_owned).collect();
    names.sort_by(|a, b| natural_order(a, b));
    Ok(names)
}
