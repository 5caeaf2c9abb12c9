//! What the page asks about lessons, terms and examples, and the answers.

use serde::{Deserialize, Serialize};

use super::course::{self, CoursePage, Entry};
use super::figure::{self, Figure};
use super::lesson::Lesson;
use super::{check, markdown, shared, typed};
use crate::display::edit::Edit;
use crate::display::picture::{Mark, Picture};
use crate::display::slide::{Slide, Story};
use crate::display::text::Prose;
use crate::input::Fields;

const GLOSSARY: &str = include_str!("../../www/glossary.md");

#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum LessonRequest {
    /// The lesson with this name, or else the list of lessons.
    Page(String),
    /// The lesson that is in this link.
    Shared(Fields),
    /// The slide of a figure, after an edit if there is one.
    Figure(Figure, Option<Edit>),
    /// The values of a question's choices, and what the learner has typed.
    Judge(Vec<String>, String),
    /// A term, by its index in the glossary.
    Definition(usize),
    Thumbnail(Fields),
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum LessonReply {
    Page(CoursePage),
    /// The figure as it now is, with its slide.
    Figure(Figure, Box<Slide>),
    /// The choice that equals the typed answer, if one does.
    Judged(Option<usize>),
    Definition(Prose),
    Thumbnail(Box<Picture>),
    Failed(String),
}

#[derive(Default)]
pub struct LessonService {
    /// The run of the figure that is being stepped through.
    latest: Option<(Fields, Box<dyn Story>)>,
}

impl LessonService {
    pub fn answer(&mut self, request: LessonRequest) -> LessonReply {
        self.try_answer(request).unwrap_or_else(LessonReply::Failed)
    }

    fn try_answer(&mut self, request: LessonRequest) -> Result<LessonReply, String> {
        Ok(match request {
            LessonRequest::Page(name) => LessonReply::Page(course::page(&name)?),
            LessonRequest::Shared(link) => {
                let (Lesson { title, summary, blocks, .. }, findings) = shared::read(&link)?;
                let contents = vec![Entry { name: shared::NAME.into(), title, summary }];
                LessonReply::Page(CoursePage {
                    contents,
                    lesson: Some((0, blocks)),
                    findings: Some(findings),
                })
            }
            LessonRequest::Figure(mut figure, edit) => {
                for (key, text) in edit.iter().flat_map(|edit| &edit.fields) {
                    figure.fields.set(key, text);
                }
                let story = self.story(&figure.fields, check::story)?;
                edit.inspect(|edit| figure.follow(&edit.then, &story.outline()));
                let slide = figure.slide(story);
                LessonReply::Figure(figure, slide.into())
            }
            LessonRequest::Judge(values, text) => {
                LessonReply::Judged(typed::choice(&values, &text)?)
            }
            LessonRequest::Definition(term) => LessonReply::Definition(definition(term)?),
            LessonRequest::Thumbnail(fields) => {
                let picture =
                    thumbnail(self.story(&fields, figure::story)?.slide(0), fields.raw("task"));
                LessonReply::Thumbnail(picture.ok_or("This problem has no picture.")?.into())
            }
        })
    }

    fn story(
        &mut self,
        fields: &Fields,
        open: fn(&Fields) -> Result<Box<dyn Story>, String>,
    ) -> Result<&dyn Story, String> {
        let story = match self.latest.take() {
            Some((kept, story)) if kept == *fields => story,
            _ => open(fields)?,
        };
        Ok(self.latest.insert((fields.clone(), story)).1.as_ref())
    }
}

fn definition(term: usize) -> Result<Prose, String> {
    let entry = GLOSSARY.split("\n## ").skip(1).nth(term).ok_or("There is no such term.")?;
    let (spellings, body) = entry.split_once('\n').unwrap_or_default();
    let name = spellings.split(" | ").next().unwrap_or_default();
    markdown::prose(&markdown::events(&format!("## {name}\n{body}")))
}

fn has_space_curve(picture: &Picture) -> bool {
    !picture.surfaces.is_empty()
        && picture.marks.iter().any(|mark| matches!(mark, Mark::Segments { .. }))
}

/// A picture of the overview, without its labels and surfaces.
fn thumbnail(overview: Slide, task: &str) -> Option<Picture> {
    // Where equations are solved, the solutions say more than the staircase before them.
    let is_solved = ["system", "eliminate"].contains(&task)
        || task == "groebner" && overview.pictures.last().is_some_and(has_space_curve);
    let mut pictures = overview.pictures.into_iter();
    let mut picture = if is_solved { pictures.next_back() } else { pictures.next() }?;
    picture.marks.retain(|mark| !matches!(mark, Mark::Label { .. } | Mark::EdgeLabel { .. }));
    picture.surfaces.clear();
    Some(picture)
}
