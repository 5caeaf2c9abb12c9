//! How far the learner is. Answers are kept in the history's entry, so that a reload or Back finds
//! them. Finished lessons are stored.

use serde::{Deserialize, Serialize};

use crate::scene::lessons::{Block, Quiz};
use crate::ui::address;
use crate::ui::recent::storage;

/// In the browser's storage: the names of the finished lessons, split by spaces.
const FINISHED: &str = "fiberwalk.lessons.v1";

/// Of what the history's entry holds.
const VERSION: u8 = 1;

#[derive(Default, Serialize, Deserialize)]
pub struct Progress {
    name: String,
    /// Each block's place with that of a choice.
    pub tried: Vec<(usize, usize)>,
    /// Whether the learner reads on without answering, by choice or having finished before.
    pub shows_all: bool,
    /// The block whose figure was opened in the workbench, and is where to come back to.
    pub left_at: Option<usize>,
}

impl Progress {
    pub fn resume(name: &str) -> Self {
        address::recall::<Self>(VERSION).filter(|kept| kept.name == name).unwrap_or_else(|| {
            let shows_all = finished().iter().any(|own| own == name);
            Self { name: name.to_owned(), shows_all, ..Self::default() }
        })
    }

    pub fn keep(&self) {
        address::keep(VERSION, self);
    }

    /// The place of the first question that has not had its right answer.
    pub fn open_question(&self, blocks: &[Block]) -> Option<usize> {
        let is_solved = |place: usize, quiz: &Quiz| {
            let right = quiz.choices.iter().position(|choice| choice.is_right);
            right.is_some_and(|choice| self.tried.contains(&(place, choice)))
        };
        let is_open = |(place, block): (usize, &Block)| matches!(block, Block::Quiz(quiz) if !is_solved(place, quiz));
        blocks.iter().enumerate().position(is_open)
    }

    pub fn finish(&self) {
        let mut names = finished();
        names.retain(|name| *name != self.name);
        names.push(self.name.clone());
        // Without storage, only the tick in the list is lost.
        let _ = storage().map(|storage| storage.set_item(FINISHED, &names.join(" ")));
    }
}

pub fn finished() -> Vec<String> {
    let names = storage().and_then(|storage| storage.get_item(FINISHED).ok()?);
    names.unwrap_or_default().split_whitespace().map(str::to_owned).collect()
}
