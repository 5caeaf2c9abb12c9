//! The answer, typeset.

use crate::engine::{VectorList, Verdict};
use crate::lattice::vector::Vector;
use crate::number::Int;
use crate::problem::Fields;
use crate::program::bases::Listed;
use crate::program::{Program, Solution};
use crate::scene::math::Math;
use crate::scene::prose::Prose;
use crate::scene::session::Summary;

use super::notation::{point_look, vector_binomial};

/// A longer list is sent as plain lines, which the page scrolls through.
const MOST_TYPESET: usize = 12;

pub fn of_program(verdict: &Verdict, fields: &Fields) -> Summary {
    let program = &verdict.plan.program;
    let (headline, detail) = match &verdict.solved.solution {
        Solution::Optimal(x) if program.objective.is_zero() => {
            (say!("Feasible, with value 0"), assignment(program, x))
        }
        // As plain text, the value can be copied and searched for.
        Solution::Optimal(x) => (
            say!("Optimal value #", program.objective.value(x).to_string()),
            assignment(program, x),
        ),
        Solution::Infeasible(obstacle) => (say!("Infeasible"), verdict.reason(*obstacle).into()),
        Solution::Unbounded { x, ray } => (
            say!("Unbounded"),
            say!(
                "From # the ray # stays feasible and improves for ever.",
                Math::tuple(x),
                Math::tuple(ray)
            ),
        ),
    };
    let mut answer = headline.within("p", "headline");
    answer.push(detail.within("p", ""));
    if fields.get("method").is_none_or(|method| method.eq_ignore_ascii_case("auto")) {
        answer.push(say!("Method chosen: #", verdict.plan.method.name()).within("p", "aside"));
    }
    if verdict.solved.searched {
        answer.push(
            say!("Its basis is very large here, so an exact search found the answer first.")
                .within("p", "aside"),
        );
    }
    Summary { answer, ..Summary::default() }
}

fn assignment(program: &Program, x: &[Int]) -> Prose {
    let one = |(name, value): (&String, &Int)| math!("# = #", Math::name(name), value).grouped();
    Prose::join(program.names.iter().zip(x).map(one), ", ").within("span", point_look(x))
}

pub fn of_list(list: &VectorList) -> Summary {
    let mut answer = Prose::from(list.heading()).within("p", "headline");
    if list.vectors.len() > MOST_TYPESET {
        return Summary { answer, lines: Some(lines(&list.vectors)), ..Summary::default() };
    }
    let row = |v: &Vector| match list.task {
        Listed::Fiber(_) => (point_look(v), vec![Math::tuple(v).into()]),
        _ => ("".into(), vec![Math::tuple(v).into(), vector_binomial(v, "").into()]),
    };
    answer.push(Prose::table(Vec::new(), list.vectors.iter().map(row)));
    Summary { answer, ..Summary::default() }
}

/// One vector on each line, with commas between its entries.
pub fn lines(vectors: &[Vector]) -> String {
    let line = |v: &Vector| v.iter().map(Int::to_string).collect::<Vec<_>>().join(", ");
    vectors.iter().map(line).collect::<Vec<_>>().join("\n")
}
