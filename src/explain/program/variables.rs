//! What the variables that a method adds stand for, and what the axes of a picture count.

use super::context::ProgramStepContext;
use super::notation::Notation;
use crate::display::slide::{Panel, more};
use crate::display::text::{Math, Prose};
use crate::input::counted;
use crate::number::{Int, Ratio};
use crate::program::{Column, Relation};

const MAX_LINES: usize = 8;

/// With more variables than this, a formula for a slack or an axis would not fit its line.
const MAX_WIDTH: usize = 12;

impl Notation {
    /// A line for each slack: its formula in the program's own variables, and its meaning.
    pub fn slack_lines(&self) -> Vec<Prose> {
        let is_slack =
            |k: &usize| matches!(self.form.columns[*k], Column::Slack(_) | Column::UpperSlack(_));
        (0..self.form.width())
            .filter(is_slack)
            .take(MAX_LINES)
            .filter_map(|k| self.meaning(k))
            .collect()
    }

    /// What the variable of this column stands for, unless it is one of the program's own.
    fn meaning(&self, column: usize) -> Option<Prose> {
        let (program, name) = (&self.form.program, self.variable(column));
        let own = |j: usize| Math::name(&program.names[j]);
        let constant = |value: &Int| (Ratio::from(value.clone()), Math::default());
        let below_upper = |j: usize| {
            Some(Math::sum([constant(program.upper[j].as_ref()?), (Ratio::NEG_ONE, own(j))]))
        };
        Some(match self.form.columns[column] {
            Column::Own(_) | Column::Plus(_) => return None,
            Column::Slack(i) => {
                let is_unused = program.relations[i] == Relation::AtMost;
                let entries = program.matrix.rows()[i].iter().enumerate();
                let term = |(j, a): (usize, &Int)| {
                    (Ratio::from(if is_unused { -a } else { a.clone() }), own(j))
                };
                let (mut terms, b) = (Vec::from_iter(entries.map(term)), &program.rhs[i]);
                let words = if is_unused {
                    terms.insert(0, constant(b));
                    say!("a slack: what row # leaves unused", i + 1)
                } else {
                    terms.push(constant(&-b));
                    say!("a slack: the surplus in row #", i + 1)
                };
                match program.width() > MAX_WIDTH {
                    true => say!("# is #", name, words),
                    false => say!("$# = #$ is #", name, Math::sum(terms), words),
                }
            }
            Column::UpperSlack(j) => {
                say!("$# = #$ is the slack of the bound on #", name, below_upper(j)?, own(j))
            }
            Column::Flipped(j) => say!("$# = #$ counts down from the bound", name, below_upper(j)?),
            Column::Shifted(j) => {
                let above =
                    Math::sum([(Ratio::ONE, own(j)), constant(&-program.lower[j].clone()?)]);
                say!("$# = #$ counts up from the bound", name, above)
            }
            Column::Minus(j) => {
                say!("$# = # - #$ splits a free variable", own(j), self.variable(j), name)
            }
        })
    }
}

impl ProgramStepContext<'_> {
    /// The overview shows the basis before any step has brought in its variables.
    pub(super) fn variables_panel(&self) -> Option<Panel> {
        let (notation, width) = (self.notation, self.notation.form.width());
        if self.event.is_some() || self.state.basis.is_empty() {
            return None;
        }
        let all: Vec<Prose> = (0..width).filter_map(|k| notation.meaning(k)).collect();
        let hidden = all.len().saturating_sub(MAX_LINES);
        let mut lines: Vec<Prose> = all.into_iter().take(MAX_LINES).collect();
        if let Some(ring) = notation.ring.filter(|_| self.story.method().is_some()) {
            lines.push(say!("Each $t_i$ stands for row $i$, and is eliminated"));
            lines.extend(ring.has_inverse.then(|| say!("$w$ is the inverse of their product")));
        }
        let body = Prose::join(lines.into_iter().map(|line| line.paragraph("")), "");
        (!body.is_empty())
            .then(|| Panel::new("The added variables", say!("##", body, more(hidden))))
    }

    /// Said once, in the overview. The legend of a picture repeats only the formula.
    pub(super) fn axes_panel(&self) -> Option<Panel> {
        let fiber_cache = &self.story.fiber_cache;
        let chart = &fiber_cache.fiber(None).chart;
        let (origin, form) = (
            chart
                .kernel_origin()
                .filter(|_| self.event.is_none() && chart.has_solution && self.shows_dots())?,
            &self.notation.form,
        );
        let rank = chart.lattice.len();
        let slacks = form.program.relations.iter().filter(|own| **own != Relation::Equal).count();
        let n = form.program.width() + slacks;
        let role = match fiber_cache.best.as_ref() {
            Some(best) if *best == origin && self.compares_values() => "an optimum",
            _ if form.program.holds(&origin) => "a point of the fiber",
            _ => "a solution of the equations",
        };
        let sentence = say!(
            "With # variables#, the equations leave $n - \\rank ~ A = # - # = #$ #. So each point is # for exactly one choice of whole numbers $k_i$, where each $Av_i = 0$. The $k_i$ are the axes, and their origin $x^*$ is #.",
            n,
            if slacks > 0 { ", slacks included" } else { "" },
            n,
            n - rank,
            rank,
            counted(rank, "free direction", "free directions")
                .trim_start_matches(char::is_numeric)
                .trim(),
            chart.kernel_formula(),
            role
        );
        let vector = |(k, v): (usize, &Vec<Int>)| math!("v_# = #", k + 1, Math::tuple(v));
        let values = [math!("x^* = #", Math::tuple(&origin))]
            .into_iter()
            .chain(chart.lattice.iter().enumerate().take(MAX_LINES).map(vector))
            .filter(|_| origin.len() <= MAX_WIDTH)
            .map(|line| Prose::from(line).paragraph(""));
        Some(Panel::new("The axes", say!("##", sentence.paragraph(""), Prose::join(values, ""))))
    }

    fn compares_values(&self) -> bool {
        !self.notation.form.program.objective.is_zero()
    }
}
