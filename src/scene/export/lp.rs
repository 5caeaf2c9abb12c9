//! A program as a CPLEX LP file.

use dashu_base::BitTest;

use super::names::{Namer, suits_lp};
use crate::lattice::vector;
use crate::number::{Int, Signs, abs, clear_denominators};
use crate::problem::model::symbol;
use crate::program::{Program, Sense};

/// Readers of the format limit the length of a line.
const TERMS_IN_A_LINE: usize = 5;

pub fn written(program: &Program) -> Result<String, String> {
    let objective = &program.objective;
    let slopes =
        objective.cost().ok_or("An LP file cannot hold an objective that is not linear.")?;
    let (cost, scale) = clear_denominators(&Vec::from_iter(
        slopes.iter().map(|slope| objective.in_own_units(slope)),
    ));
    let constant = objective.value(&vector::zero(program.width()));
    let (names, namer) = Namer::rename(&program.names, suits_lp);

    let mut remarks =
        vec!["From Fiberwalk. To solve it: glpsol --lp problem.lp -o answer.txt".to_owned()];
    remarks.extend(namer.legend);
    if !scale.is_one() || !constant.is_zero() {
        remarks
            .push(format!("The true objective is this one divided by {scale}, plus {constant}."));
    }
    let bounds = program.lower.iter().chain(&program.upper).flatten();
    let mut numbers =
        program.matrix.rows().iter().flatten().chain(&program.rhs).chain(&cost).chain(bounds);
    if numbers.any(|number| number.bit_len() > 53) {
        remarks.push("A solver that uses floating point will round some of these numbers.".into());
    }

    let mut lines: Vec<_> = remarks.iter().map(|remark| format!("\\ {remark}")).collect();
    lines.push(if objective.sense() == Sense::Maximise { "Maximize" } else { "Minimize" }.into());
    // With its zeros, the objective gives the variables their order.
    lines.extend([format!(" obj: {}", sum(cost.iter().zip(&names))), "Subject To".into()]);
    for (i, row) in program.matrix.rows().iter().enumerate() {
        let is_empty = vector::is_zero(row);
        let terms = row.iter().zip(&names).filter(|(entry, _)| is_empty || !entry.is_zero());
        let (relation, rhs) = (symbol(program.relations[i]), &program.rhs[i]);
        lines.push(format!(" row{}: {} {relation} {rhs}", i + 1, sum(terms)));
    }
    lines.push("Bounds".into());
    for ((name, lower), upper) in names.iter().zip(&program.lower).zip(&program.upper) {
        lines.push(match (lower, upper) {
            (None, None) => format!(" {name} free"),
            (Some(lower), None) => format!(" {name} >= {lower}"),
            (None, Some(upper)) => format!(" -inf <= {name} <= {upper}"),
            (Some(lower), Some(upper)) => format!(" {lower} <= {name} <= {upper}"),
        });
    }
    lines.push("General".into());
    lines.extend(names.chunks(TERMS_IN_A_LINE).map(|names| format!(" {}", names.join(" "))));
    Ok(lines.join("\n") + "\nEnd\n")
}

fn sum<'a>(terms: impl Iterator<Item = (&'a Int, &'a String)>) -> String {
    let term = |(coefficient, name): (&Int, _)| {
        format!("{} {} {name}", if coefficient.below_zero() { '-' } else { '+' }, abs(coefficient))
    };
    let terms: Vec<_> = terms.map(term).collect();
    let lines: Vec<_> = terms.chunks(TERMS_IN_A_LINE).map(|terms| terms.join(" ")).collect();
    lines.join("\n   ").trim_start_matches("+ ").to_owned()
}
