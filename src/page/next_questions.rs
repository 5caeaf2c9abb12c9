//! The questions that follow naturally from each kind of answer.

use super::carrying::{example_point, has_inequality, matrix_of, with_matrix};
use super::state::State;
use super::tasks::Task;
use crate::display::outline::Seek;
use crate::explain::program::WALK;
use crate::input::algebra::parameters::takes_parameters;
use crate::input::table::{list_text, matrix_text};
use crate::input::{Fields, model};
use crate::lattice::matrix::Matrix;
use crate::number::Int;
use crate::program::Relation;
use crate::worker::protocol::Request;

/// What a question adds to the matrix or the polynomials that it takes over.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Setting {
    Plain,
    /// These fields too, as they are.
    Keeping(&'static [&'static str]),
    /// A point to start from, and the method that walks from there.
    Walking(&'static str),
    /// A slack column for each inequality.
    WithSlacks,
}

/// The tasks that it follows, its label, the task that answers it, and how.
type Question = (&'static [&'static str], &'static str, &'static str, Setting);

const IDEALS: &[&str] = &["eliminate", "intersect", "quotient", "saturate"];

const QUESTIONS: &[Question] = &[
    (&["sort"], "Divide in this order", "divide", Setting::Plain),
    (&["divide"], "Is f in the ideal?", "member", Setting::Keeping(&["f"])),
    (&["divide"], "Complete the divisors to a basis", "groebner", Setting::Plain),
    (&["groebner", "eliminate", "dimension"], "Solve these equations", "system", Setting::Plain),
    (&["groebner"], "Test a polynomial", "member", Setting::Plain),
    (&["groebner", "system"], "Find the dimension", "dimension", Setting::Plain),
    (&["member"], "Divide f by the generators", "divide", Setting::Keeping(&["f"])),
    (&["system", "dimension"], "Eliminate a variable", "eliminate", Setting::Plain),
    (&["intersect"], "Take the quotient", "quotient", Setting::Keeping(&["with"])),
    (&["quotient"], "Saturate instead", "saturate", Setting::Keeping(&["with"])),
    (&["saturate"], "Take one quotient only", "quotient", Setting::Keeping(&["with"])),
    (IDEALS, "Find a basis of the generators", "groebner", Setting::Plain),
    (&["solve"], "List the points", "fiber", Setting::Plain),
    (&["solve"], "Moves for any cost", "graver", Setting::WithSlacks),
    (&["fiber"], "Find the best point", "solve", Setting::Plain),
    (&["fiber", "exact-test"], "Connect the points by moves", "markov", Setting::WithSlacks),
    (&["graver"], "Improve a point", "solve", Setting::Walking("graver")),
    (&["toric", "fan"], "Walk to an optimum", "solve", Setting::Walking("")),
    (&["toric", "universal"], "Vary the cost", "fan", Setting::Keeping(&["c"])),
    (&["markov", "hilbert"], "List a fiber", "fiber", Setting::Plain),
    (&["markov"], "Direct the moves by a cost", "toric", Setting::Plain),
    (&["graver", "circuits", "fan"], "Which moves can a cost need?", "universal", Setting::Plain),
    (&["graver"], "Keep to one orthant", "hilbert", Setting::Plain),
    (&["hilbert"], "Take every orthant", "graver", Setting::WithSlacks),
];

const ADD_SLACKS: &str = "Add the program’s slack columns";
const MORE_COLOURS: &str = "Try one colour more";
const FEWER_COLOURS: &str = "Try one colour fewer";

impl State {
    /// The labels of the questions that the answer on show offers.
    pub fn next_questions(&self) -> Vec<&'static str> {
        if ["", "error"].contains(&self.summary.status.as_str()) {
            return Vec::new();
        }
        let name = self.task().name;
        if name == "color" {
            let counts = [(FEWER_COLOURS, -1), (MORE_COLOURS, 1)].into_iter();
            return counts
                .filter(|(_, by)| self.colours() + by >= 2)
                .map(|(label, _)| label)
                .collect();
        }
        // Only a program that the page can read again has a matrix to hand on.
        if name == "solve" && self.dragging.sliders.is_empty() {
            return Vec::new();
        }
        let suits = |task: &str| self.fields.get("params").is_none() || takes_parameters(task);
        let follows = |question: &&Question| {
            question.0.contains(&name) && Task::named(question.2).is_some() && suits(question.2)
        };
        let labels = QUESTIONS.iter().filter(follows).map(|question| question.1);
        self.program_with_slacks().map(|_| ADD_SLACKS).into_iter().chain(labels).collect()
    }

    pub(super) fn ask(&mut self, label: &str) -> Option<Request> {
        let mut fields = (*self.fields).clone();
        match label {
            ADD_SLACKS => fields.set("A", slack_matrix(self.program_with_slacks()?)?),
            MORE_COLOURS => fields.set("colors", (self.colours() + 1).to_string()),
            FEWER_COLOURS => fields.set("colors", (self.colours() - 1).to_string()),
            _ => fields = self.asked(QUESTIONS.iter().find(|question| question.1 == label)?)?,
        }
        let is_walk = fields.get("start").is_some();
        let request = self.arrive(fields);
        if is_walk {
            self.seek(Seek::Chapter(WALK.into()));
        }
        Some(request)
    }

    fn colours(&self) -> i64 {
        self.fields.get("colors").and_then(|text| text.parse::<u32>().ok()).map_or(3, i64::from)
    }

    /// The program whose matrix this task has taken over, if its inequalities were left behind.
    fn program_with_slacks(&self) -> Option<&Fields> {
        let program = self.parked.get("solve").filter(|_| !self.task().carries.contains(&"rel"))?;
        let is_same = self.fields.get("A").is_some_and(|matrix| program.get("A") == Some(matrix));
        (is_same && has_inequality(program)).then_some(program)
    }

    fn asked(&self, &(_, _, task, setting): &Question) -> Option<Fields> {
        let source = with_matrix(&self.fields);
        let mut keys = self.carried_keys(Task::named(task)?, &source)?;
        let mut fields = Fields::from_iter([("task", task)]);
        match setting {
            Setting::Keeping(more) => keys.extend(more),
            Setting::Walking(_) => keys.extend(["b", "c"]),
            Setting::Plain | Setting::WithSlacks => {}
        }
        keys.iter().for_each(|key| fields.set(key, source.raw(key)));
        match setting {
            Setting::WithSlacks if has_inequality(&source) => {
                fields.set("A", slack_matrix(&source)?)
            }
            Setting::Walking(method) => {
                fields.set("method", method);
                if fields.get("b").is_none() {
                    fields.set("start", list_text(example_point(&matrix_of(&fields)?)));
                }
            }
            _ => {}
        }
        Some(fields)
    }
}

/// The matrix of a grid with a slack column for each inequality, as the text of a field.
fn slack_matrix(grid: &Fields) -> Option<String> {
    let matrix = matrix_of(grid)?;
    let rhs = list_text(vec![0; matrix.height()]);
    let rows = model::changeable(&Fields::from_iter([
        ("A", grid.raw("A")),
        ("rel", grid.raw("rel")),
        ("b", &rhs),
    ]))?
    .rows;
    let mut columns = matrix.columns();
    for (i, row) in rows.iter().enumerate().filter(|(_, row)| row.relation != Relation::Equal) {
        let mut column = vec![Int::ZERO; rows.len()];
        column[i] = if row.relation == Relation::AtMost { Int::ONE } else { Int::NEG_ONE };
        columns.push(column);
    }
    Some(matrix_text(&Matrix::from_columns(rows.len(), &columns)))
}
