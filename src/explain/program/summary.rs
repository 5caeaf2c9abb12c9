//! The answer, typeset.

use super::assignment;
use super::notation::{point_style, vector_binomial};
use crate::display::text::{Math, Prose};
use crate::engine::{Conclusion, ProgramAnswer, VectorList};
use crate::explain::update::Summary;
use crate::input::Fields;
use crate::lattice::vector::Vector;
use crate::number::{Int, Ratio};
use crate::program::bases::Listed;
use crate::program::{Method, Solver};

/// A longer list is sent as plain lines, which the page scrolls through.
const MAX_TYPESET: usize = 12;
const MAX_ASSIGNED: usize = 100;

pub fn of_program(answer: &ProgramAnswer, has_cost: bool, fields: &Fields) -> Summary {
    let mut lines = None;
    let mut point = |x: &[Ratio]| {
        assignment::typeset(&answer.names, x, MAX_ASSIGNED).unwrap_or_else(|| {
            lines = Some(assignment::plain(&answer.names, x).join("\n"));
            say!("The variables that are not 0:")
        })
    };
    let (headline, detail) = match &answer.conclusion {
        Conclusion::Optimal { x, value } if !has_cost => {
            (say!("Feasible, with value #", value.to_string()), point(x))
        }
        // As plain text, the value can be copied and searched for.
        Conclusion::Optimal { x, value } => {
            (say!("Optimal value ##", value.to_string(), assignment::decimals(value)), point(x))
        }
        Conclusion::Infeasible { reason } => (say!("Infeasible"), reason.as_str().into()),
        Conclusion::Unbounded { x, ray } => (
            say!("Unbounded"),
            say!(
                "From # the ray # stays feasible and improves for ever.",
                Math::tuple(x),
                Math::tuple(ray)
            ),
        ),
    };
    let mut summary = Summary::headed(headline, "headline");
    let text = &mut summary.answer;
    text.push(detail.paragraph(""));
    if let Solver::Basis(method) = answer.method
        && fields.get("method").is_none_or(|method| method.eq_ignore_ascii_case("auto"))
    {
        text.push(say!("Method chosen: #", title(method)).paragraph("aside"));
    }
    let found_by = solver(answer.found_by);
    if answer.found_by != answer.method {
        text.push(say!("Answer found by #, ahead of the steps.", found_by).paragraph("aside"));
    } else if answer.method == Solver::BranchAndBound {
        text.push(say!("Answer found by #.", found_by).paragraph("aside"));
    }
    Summary { lines, ..summary }
}

pub fn solver(solver: Solver) -> String {
    match solver {
        Solver::Basis(method) => format!("the {} method", title(method)),
        Solver::BranchAndBound => "branch and bound".into(),
        Solver::LatticeSearch => "a search of the lattice".into(),
    }
}

/// As the menu of methods has it.
fn title(method: Method) -> &'static str {
    match method {
        Method::Buchberger => "direct",
        Method::ContiTraverso => "Conti–Traverso",
        Method::Graver => "Graver",
        other => other.name(),
    }
}

pub fn of_list(list: &VectorList) -> Summary {
    let mut summary = Summary::headed(list.heading(), "headline");
    let note = match list.task {
        Listed::Toric(_) => say!(
            "A binomial is what its move takes out, minus what it puts in. Each $v$ here stands for $x^{v^+} - x^{v^-}$, so its move adds $-v$."
        ),
        Listed::Fiber(_) => Prose::default(),
        _ if list.vectors.len() > MAX_TYPESET => Prose::default(),
        _ => say!("Each $v$ counts with both signs. Its binomial here is that of adding $-v$."),
    };
    if !note.is_empty() && !list.vectors.is_empty() {
        summary.answer.push(note.paragraph("aside"));
    }
    if list.vectors.len() > MAX_TYPESET {
        return Summary { lines: Some(lines(&list.vectors)), ..summary };
    }
    let row = |v: &Vector| match list.task {
        Listed::Fiber(_) => (point_style(v), vec![Math::tuple(v).into()]),
        _ => ("".into(), vec![Math::tuple(v).into(), vector_binomial(v, "").into()]),
    };
    summary.answer.push(Prose::table(Vec::new(), list.vectors.iter().map(row)));
    summary
}

/// One vector on each line, with commas between its entries.
pub fn lines(vectors: &[Vector]) -> String {
    let line = |v: &Vector| v.iter().map(Int::to_string).collect::<Vec<_>>().join(", ");
    vectors.iter().map(line).collect::<Vec<_>>().join("\n")
}
