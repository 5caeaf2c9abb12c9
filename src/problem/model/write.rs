//! From the fields `A`, `b` and the rest to a model.

use super::REPLACED;
use crate::number::{Int, Ratio, Signs};
use crate::problem::entries::Entries;
use crate::problem::{FieldError, Fields, program};
use crate::program::{Relation, Sense};

pub fn symbol(relation: Relation) -> &'static str {
    match relation {
        Relation::Equal => "=",
        Relation::AtMost => "<=",
        Relation::AtLeast => ">=",
    }
}

/// The same problem with a model in x1…xn in place of its grid.
pub fn from_grid(fields: &Fields) -> Result<Fields, FieldError> {
    let entries = Entries::read(fields, &mut Vec::new())?;
    let program = program::program(fields, &entries)?;
    let sense = if program.objective.sense() == Sense::Maximise { "maximize" } else { "minimize" };
    let objective = match fields.get("objective") {
        Some(formula) => formula.replace(['\n', '\r'], " "),
        None => sum(&entries.cost()?),
    };
    let mut lines = vec![format!("{sense} {objective}"), "subject to".into()];
    for ((row, relation), rhs) in
        program.matrix.rows().iter().zip(&program.relations).zip(&program.rhs)
    {
        let left = sum(&Vec::from_iter(row.iter().cloned().map(Ratio::from)));
        // A variable on its own would be read as a bound.
        let is_alone = left.starts_with('x') && !left.contains(' ') && *relation != Relation::Equal;
        lines.push(format!(
            "{}{left} {} {rhs}",
            if is_alone { "1 " } else { "" },
            symbol(*relation)
        ));
    }
    let domains: Vec<_> = (1..).zip(program.lower.iter().zip(&program.upper)).collect();
    for alike in domains.chunk_by(|a, b| a.1 == b.1) {
        let names = alike.iter().map(|(j, _)| format!("x{j}")).collect::<Vec<_>>();
        let shown = |bound: &Option<Int>| bound.as_ref().map_or("-inf".into(), Int::to_string);
        match alike[0].1 {
            (None, None) => lines.push(format!("{} free", names.join(", "))),
            (Some(lower), None) => lines.push(format!("{} >= {lower}", names.join(", "))),
            (lower, Some(upper)) => {
                lines.extend(
                    names.iter().map(|name| format!("{} <= {name} <= {upper}", shown(lower))),
                );
            }
        }
    }
    let mut model = fields.clone();
    REPLACED.iter().for_each(|key| model.set(key, ""));
    model.set("model", lines.join("\n"));
    Ok(model)
}

fn sum(coefficients: &[Ratio]) -> String {
    let mut text = String::new();
    for (j, value) in (1..).zip(coefficients).filter(|(_, value)| !value.is_zero()) {
        let signs = if text.is_empty() { ["", "-"] } else { [" + ", " - "] };
        text += signs[usize::from(value.below_zero())];
        let size = if value.below_zero() { -value } else { value.clone() };
        text += &if size.is_one() { format!("x{j}") } else { format!("{size} x{j}") };
    }
    if text.is_empty() { "0 x1".into() } else { text }
}
