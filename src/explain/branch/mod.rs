//! The steps of branch and bound: its tree, beside the region that it cuts up.
//!
//! `tree` records the search. `words` makes the text of a step, and `tree_picture` and `region` its
//! pictures. Above three variables, `ranges` takes the place of `region`.

mod frame;
mod notation;
mod ranges;
mod region;
pub mod right_sides;
#[cfg(test)]
mod tests;
mod ties;
mod tree;
mod tree_picture;
mod words;

use self::region::RegionView;
use self::ties::Ties;
use self::tree::{Tree, TreeAtStep};
use super::program::pictures::handles;
use super::program::{other_form, statement};
use crate::display::outline::Outline;
use crate::display::slide::{Panel, Slide, Story};
use crate::display::text::Prose;
use crate::engine::{Conclusion, ProgramAnswer};
use crate::input::{BranchTask, Fields, model};
use crate::program::branch::textbook::{Closure, Event};
use crate::program::linear::LinearProgram;
use crate::trace::Budget;

pub struct BranchStory {
    tree: Tree,
    ties: Ties,
    /// `None` above three variables.
    view: Option<RegionView>,
}

/// The program as it was understood. One that the other methods take too is stated as for them.
pub fn statement(program: &LinearProgram, fields: &Fields) -> Prose {
    match model::plan(fields, &mut Vec::new()) {
        Ok(plan) if !program.is_mixed() => {
            let stated = statement::of_program(&plan.program, None);
            Prose::join([stated, other_form(&plan.program, fields)], "")
        }
        _ => statement::of_linear(program),
    }
}

impl BranchStory {
    pub fn new(task: &BranchTask, answer: &ProgramAnswer, budget: &Budget) -> Self {
        let tree = Tree::record(&task.program, task.order, budget);
        let view = RegionView::new(&tree, budget);
        let end = TreeAtStep::new(&tree, 0);
        let found = end.incumbent().and_then(|node| end.point(node));
        let ties = match (&answer.conclusion, found) {
            (Conclusion::Optimal { x, .. }, Some(found)) if tree.is_finished => Ties {
                answered: (x != found).then(|| x.clone()),
                in_view: view.iter().flat_map(|view| view.ties(&tree.program, found)).collect(),
            },
            _ => Ties::default(),
        };
        Self { tree, ties, view }
    }

    /// Lets a pure integer program in two variables be dragged.
    pub fn with_handles(mut self, fields: &Fields) -> Self {
        let is_plane = self.tree.program.variables.len() == 2 && !self.tree.program.is_mixed();
        if let Some(view) = self.view.as_mut().filter(|_| is_plane) {
            let plan = model::plan(fields, &mut Vec::new()).ok();
            view.handles = plan.and_then(|plan| handles::of_program(&plan.program, true));
        }
        self
    }
}

impl Story for BranchStory {
    fn outline(&self) -> Outline {
        let mut outline = Outline::default();
        outline.open("Overview");
        let mut previous = None;
        for event in &self.tree.events {
            let node = tree::node_of(event);
            match (previous.replace(node), event) {
                (None, _) => outline.open("The relaxation"),
                (Some(0), _) if node != 0 => outline.open("The search"),
                (_, Event::Closed { closure: Closure::Whole, .. } | Event::Branched { .. }) => {
                    outline.add(1)
                }
                (before, _) => outline.add(if before == Some(node) { 2 } else { 1 }),
            }
        }
        match self.tree.is_finished {
            true => outline.open("The result"),
            false => outline.notice = Some(words::unfinished(&self.tree)),
        }
        outline
    }

    fn words(&self, step: usize) -> Slide {
        words::slide(&TreeAtStep::new(&self.tree, step), &self.ties)
    }

    fn slide(&self, step: usize) -> Slide {
        if self.tree.events.is_empty() {
            let board = Panel::new("The program", statement::of_linear(&self.tree.program));
            return Slide { board: Some(board), ..self.words(step) };
        }
        let at = TreeAtStep::new(&self.tree, step);
        let region = self
            .view
            .as_ref()
            .map_or_else(|| ranges::picture(&at), |view| view.picture(&at, &self.ties));
        Slide {
            pictures: vec![region, tree_picture::picture(&at)],
            panels: vec![words::node_table(&at)],
            ..self.words(step)
        }
    }
}
