//! How far the learner is. Answers last as long as the page; finished lessons are stored.

use std::cell::RefCell;

use crate::scene::lessons::{Block, Quiz};
use crate::ui::window;

/// In the browser's storage: the names of the finished lessons, split by spaces.
const FINISHED: &str = "fiberwalk.lessons.v1";

thread_local!(static SET_ASIDE: RefCell<Vec<Progress>> = const { RefCell::new(Vec::new()) });

#[derive(Default)]
pub struct Progress {
    pub name: String,
    /// Each block's place with that of a choice.
    pub tried: Vec<(usize, usize)>,
    /// Whether the learner reads on without answering, by choice or having finished before.
    pub shows_all: bool,
    /// The block whose figure was opened in the workbench, and is where to come back to.
    pub left_at: Option<usize>,
}

impl Progress {
    pub fn resume(name: &str) -> Self {
        let kept = SET_ASIDE.with_borrow_mut(|all| {
            all.iter().position(|own| own.name == name).map(|place| all.swap_remove(place))
        });
        let shows_all = finished().iter().any(|own| own == name);
        kept.unwrap_or_else(|| Self { name: name.to_owned(), shows_all, ..Self::default() })
    }

    pub fn set_aside(&mut self) {
        SET_ASIDE.with_borrow_mut(|all| all.push(std::mem::take(self)));
    }

    /// The place of the first question that has not had its right answer.
    pub fn open_question(&self, blocks: &[Block]) -> Option<usize> {
        let is_solved = |place: usize, quiz: &Quiz| {
            self.tried
                .iter()
                .any(|&(block, choice)| block == place && quiz.choices[choice].is_right)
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

fn storage() -> Option<web_sys::Storage> {
    window().local_storage().ok()?
}
