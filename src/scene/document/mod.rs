//! A problem, its answer and its derivation as a document, in the words that the page shows.

mod formula;
mod latex;
mod markdown;
#[cfg(test)]
mod tests;

use serde::{Deserialize, Serialize};

use super::prose::Prose;
use super::session::Summary;
use super::slide::Story;

/// A longer derivation is cut, and says so.
const MOST_STEPS: usize = 5_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Format {
    Latex,
    Markdown,
}

enum Block {
    Section(String),
    /// With the number that a link gives it.
    Step(usize, Prose),
    Text(Prose),
    /// Lines of numbers.
    Listing(String),
}

pub struct Document {
    /// Opens the problem on the page.
    link: String,
    blocks: Vec<Block>,
}

impl Document {
    pub fn new(link: String, statement: Prose, summary: Summary) -> Self {
        let mut blocks = vec![
            Block::Section("Problem".into()),
            Block::Text(statement),
            Block::Section("Answer".into()),
            Block::Text(summary.answer),
        ];
        blocks.extend(summary.lines.map(Block::Listing));
        Self { link, blocks }
    }

    /// Adds every step. The lists beside a step are given at the end of each chapter, and a long
    /// working once it is complete.
    pub fn derive(&mut self, story: &dyn Story) {
        let outline = story.outline();
        let last = outline.last().min(MOST_STEPS);
        self.blocks.extend(outline.notice.clone().map(|notice| Block::Text(notice.into())));
        let mut slides = (1..=last).map(|step| (step, story.words(step))).peekable();
        while let Some((step, slide)) = slides.next() {
            let chapter = &outline.chapters[outline.chapter_of(step)];
            if chapter.start == step || step == 1 {
                self.blocks.push(Block::Section(chapter.name.clone()));
            }
            self.blocks.push(Block::Step(step, slide.heading));
            self.blocks.extend([slide.sentence].into_iter().chain(slide.formulas).map(Block::Text));
            let ends_chapter =
                step == last || outline.chapter_of(step + 1) != outline.chapter_of(step);
            let next_board = slides.peek().and_then(|(_, next)| next.board.as_ref());
            let board = slide.board.filter(|board| {
                ends_chapter || next_board.is_none_or(|next| next.title != board.title)
            });
            let lists = if ends_chapter { story.slide(step).panels } else { Vec::new() };
            for panel in board.into_iter().chain(lists) {
                self.blocks.extend([panel.title.within("strong", ""), panel.body].map(Block::Text));
            }
        }
        if last < outline.last() {
            self.blocks.push(Block::Text(say!(
                "These are the first # of # steps. The page has the rest.",
                last,
                outline.last()
            )));
        }
    }

    pub fn written(&self, format: Format) -> String {
        match format {
            Format::Latex => latex::document(self),
            Format::Markdown => markdown::document(self),
        }
    }
}

/// The markup of `prose`, with the parts of each long formula put together again.
fn markup(prose: &Prose) -> String {
    prose.html().replace("</math><wbr><math>", "")
}

/// At most one blank line in a row, and no blank at the ends of a line.
fn tidied(text: &str) -> String {
    let mut lines: Vec<&str> = text.lines().map(str::trim).collect();
    lines.dedup_by(|line, before| line.is_empty() && before.is_empty());
    lines.join("\n").trim().to_owned() + "\n"
}
