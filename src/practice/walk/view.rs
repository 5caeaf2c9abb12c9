//! The question, the help, the tables and the picture of a walk by hand.

use super::problem::DirectedMove;
use super::state::{AGAIN, TakenMove, WalkExercise};
use crate::display::picture::{Mark, Picture, Point};
use crate::display::slide::{Panel, Slide};
use crate::display::style::Style;
use crate::display::text::{Math, Prose};
use crate::explain::program::by_hand::WalkByHand;
use crate::explain::program::notation::{Notation, point, point_style};
use crate::explain::program::pictures::background::padded;
use crate::explain::program::pictures::chart::Chart;
use crate::explain::program::statement;
use crate::input::Fields;
use crate::lattice::binomial::Binomial;
use crate::lattice::descent;
use crate::lattice::vector::Vector;
use crate::number::Int;
use crate::practice::exercise::{DONE, ParsedAnswer, budget};
use crate::practice::protocol::{AnswerChoice, ExerciseQuestion, pick_edit};
use crate::program::{Event, Source};
use crate::trace::Stop;

/// The table of a longer walk shows only its latest turns.
const MAX_ROWS: usize = 12;

/// How many units the view may grow on each side.
const MAX_MARGIN: f64 = 3.0;

impl WalkExercise {
    fn notation(&self) -> Notation {
        Notation::new(self.problem.form.clone(), None)
    }

    fn monomial(&self, x: &[Int]) -> Math {
        self.notation().point(&self.problem.form.lift(x))
    }

    pub(super) fn current_question(&self) -> Option<ExerciseQuestion> {
        let choice = |direction: DirectedMove| {
            AnswerChoice::new(
                direction.style().key,
                say!("# #", direction.name(&Int::ONE), Math::tuple(&direction.step)),
            )
        };
        let again = self.repeat().map(|(direction, _)| {
            AnswerChoice::new(
                AGAIN,
                say!("# again, as often as it improves", direction.name(&Int::ONE)),
            )
        });
        (!self.is_finished).then(|| ExerciseQuestion {
            prompt: say!(
                "You are at #, with the value #. Which move stays in the fiber and makes the value #? Pick it here, or click where it leads.",
                point(self.here()),
                self.value(self.here()),
                self.better()
            ),
            choices: self.problem.directions().map(choice).collect(),
            other_choices: again.into_iter().chain([AnswerChoice::new(DONE, say!("Done: this point is optimal"))]).collect(),
            field: None,
        })
    }

    pub(super) fn worked_step(&self) -> (ParsedAnswer, Prose) {
        let Some((direction, times)) = self.problem.best_move(self.here()) else {
            let why = say!(
                "Every move either leaves the fiber or fails to improve the value, so the walk is done."
            );
            return (ParsedAnswer::key(DONE), why);
        };
        let to = direction.applied(self.here(), &times);
        let working = say!(
            "# leads to #, which is in the fiber and has the value #.",
            direction.name(&times),
            point(&to),
            self.value(&to)
        );
        (ParsedAnswer::Key(point_style(&to).key), working)
    }

    pub(super) fn hint_text(&self) -> Prose {
        let picture = "The picture now has an arrow wherever a move fits and improves. If none leaves your point, you are done.";
        match self.problem.is_graver() {
            true => picture.into(),
            false => say!(
                "A move fits just when its underlined term divides your monomial #, and going forwards never makes the value worse. #",
                self.monomial(self.here()),
                picture
            ),
        }
    }

    pub(super) fn describe_result(&self) -> Prose {
        let why = match self.problem.is_graver() {
            true => {
                "The moves are a Graver basis, so a point that none of them improves is the best of all."
            }
            false => {
                "The moves are a Gröbner basis, so no walk can get stuck before the optimum, whichever moves it takes. Yours was a division: each move cancelled a leading term."
            }
        };
        let (x, value) = (point(self.here()), self.value(self.here()));
        say!("The optimum is $x = #$, with the value #. #", x, value, why)
    }

    pub(super) fn build_slide(&self, view: &Fields, is_hinted: bool) -> Result<Slide, Stop> {
        let program = statement::of_program(self.problem.program(), self.written.as_deref());
        Ok(Slide {
            sentence: say!("Walk from # to the optimum.#", point(&self.problem.start), program),
            board: Some(self.moves_panel()),
            panels: [self.path_panel()].into_iter().chain(self.form_panel()).collect(),
            pictures: vec![self.picture(view, is_hinted)?],
            ..Slide::default()
        })
    }

    fn moves_panel(&self) -> Panel {
        let (problem, notation) = (&self.problem, self.notation());
        let binomial = |g: &Binomial| (!problem.is_graver()).then(|| notation.binomial(g));
        let row = |direction: DirectedMove| {
            let cells = [direction.name(&Int::ONE), Math::tuple(&direction.step)];
            let cells = cells.into_iter().chain(binomial(&problem.moves[direction.index]));
            (direction.style(), cells.map(Prose::from).collect())
        };
        let mut headings = ["name", "move", "binomial"].map(Prose::from).to_vec();
        headings.truncate(if problem.is_graver() { 2 } else { 3 });
        let rows = problem.directions().filter(|direction| direction.is_forward).map(row);
        let mut body = Prose::table(headings, rows).block("basis");
        if problem.is_truncated {
            body.push(
                say!("Those that fit nowhere in this fiber are left out.").paragraph("aside"),
            );
        }
        let basis = if problem.is_graver() { "Graver" } else { "Gröbner" };
        Panel::new(format!("The moves of the {basis} basis"), body)
    }

    pub fn path_panel(&self) -> Panel {
        let has_monomials = !self.problem.is_graver();
        let row = |name: Prose, x: &Vector| {
            let cells = [point(x), self.value(x)].into_iter();
            let cells = cells.chain(has_monomials.then(|| self.monomial(x))).map(Prose::from);
            let style = Style::from(if x == self.here() { "active" } else { "" });
            (style, [name].into_iter().chain(cells).collect())
        };
        let hidden = self.path.len().saturating_sub(MAX_ROWS);
        let first = match hidden {
            0 => row(say!("start"), &self.problem.start),
            _ => row(say!("…"), &self.path[hidden - 1].to),
        };
        let path = self.path[hidden..]
            .iter()
            .map(|taken| row(taken.direction.name(&taken.times).into(), &taken.to));
        let mut headings = ["move", "point", "value", "monomial"].map(Prose::from).to_vec();
        headings.truncate(if has_monomials { 4 } else { 3 });
        Panel::new("Your walk", Prose::table(headings, [first].into_iter().chain(path)))
    }

    /// Explains the monomials' variables, if the standard form has others than the program.
    fn form_panel(&self) -> Option<Panel> {
        let (form, notation) = (&self.problem.form, self.notation());
        let is_own = notation.names[..form.width()] == form.program.names;
        let note = say!("A point’s monomial has these variables’ values as its exponents.");
        (!is_own && !self.problem.is_graver()).then(|| {
            Panel::new(
                "In standard form",
                say!("##", notation.equations(), note.paragraph("aside")),
            )
        })
    }

    /// The fiber and the walk so far, with nothing to click and no arrows that would give moves away.
    pub fn still_picture(&self, view: &Fields) -> Result<Picture, Stop> {
        let (mut picture, _) = self.fiber_picture(view, false)?;
        for mark in &mut picture.marks {
            if let Mark::Dot(dot) = mark {
                dot.edit = None;
            }
        }
        Ok(picture)
    }

    fn fiber_picture(&self, view: &Fields, has_arrows: bool) -> Result<(Picture, Chart), Stop> {
        let (problem, form) = (&self.problem, &self.problem.form);
        let start = Event::Start { point: form.lift(&problem.start), source: Source::Given };
        let moved = |TakenMove { direction, times, to }: &TakenMove| {
            let (by, times, to) = (direction.index + 1, direction.signed(times), form.lift(to));
            descent::Event::Moved { by, times, to }.into()
        };
        let opening = [Event::StepsSkipped(problem.moves.clone()), start];
        let walk = WalkByHand {
            verdict: &problem.solved_plan,
            events: opening.into_iter().chain(self.path.iter().map(moved)).collect(),
            best: self.is_finished.then(|| self.here().clone()),
            has_arrows,
            axes: view.get("axes"),
        };
        let (mut picture, chart) = walk.picture(&budget())?;
        // Here the origin of the axes need not be an optimum, as its name x* would suggest.
        picture
            .marks
            .retain(|mark| !matches!(mark, Mark::Label { style, .. } if style.has("origin")));
        Ok((picture, chart))
    }

    fn picture(&self, view: &Fields, is_hinted: bool) -> Result<Picture, Stop> {
        let (mut picture, chart) = self.fiber_picture(view, is_hinted || self.is_finished)?;
        picture.bounds = self.widened_bounds(&chart, picture.bounds);
        if self.is_finished {
            return Ok(picture);
        }
        self.add_move_arrows(&mut picture, &chart, is_hinted);
        for mark in &mut picture.marks {
            if let Mark::Dot(dot) = mark {
                dot.edit = pick_edit(&dot.style.key);
            }
        }
        picture.description = format!(
            "The fiber, with moves from your point {}. The question lists the same moves.",
            Math::tuple(self.here()).text()
        );
        Ok(picture)
    }

    /// Widens the view so that a move that leaves the fiber is seen to leave it. It covers all
    /// points visited so far, so that it never shrinks during a walk.
    fn widened_bounds(&self, chart: &Chart, bounds: [Point; 2]) -> [Point; 2] {
        let visited = self.path.iter().map(|taken| &taken.to).chain([&self.problem.start]);
        let around = |x| {
            self.problem
                .directions()
                .map(move |direction| chart.point(&direction.applied(x, &Int::ONE)))
        };
        let [low, high] = padded(chart, bounds, MAX_MARGIN);
        let is_near = |end: &Point| (0..3).all(|k| (low[k]..=high[k]).contains(&end[k]));
        let ends = visited.map(Vec::as_slice).flat_map(around).filter(is_near);
        padded(chart, Picture::around(ends.chain(bounds), Vec::new()).bounds, 0.3)
    }

    /// Draws an arrow for each move from the present point; with the hint, only for the valid ones.
    fn add_move_arrows(&self, picture: &mut Picture, chart: &Chart, is_hinted: bool) {
        let from = chart.point(self.here());
        let is_shown = |direction: &DirectedMove| {
            !is_hinted || self.problem.improves(self.here(), direction, &Int::ONE)
        };
        for direction in self.problem.directions().filter(is_shown) {
            let end = direction.applied(self.here(), &Int::ONE);
            let (at, name) = (chart.point(&end), direction.name(&Int::ONE).text());
            picture.marks.push(Mark::arrow(from, at, direction.style()));
            picture.marks.push(Mark::label(at, from, name, direction.style()));
            if !self.problem.program().holds(&end) {
                let tip = format!("x = {}", Math::tuple(&end).text());
                let style = point_style(&end).and("lattice");
                picture.marks.push(Mark::tipped(at, 0.5, style, tip));
            }
        }
    }
}
