//! Which exercise a link selects, and the links from it to other exercises and to the workbench.

use super::exercise::{Exercise, UnsuitableProblem};
use super::kind::{ExerciseKind, LEVELS, Level};
use super::protocol::{ExerciseView, PracticeLink, PracticeMenu};
use super::{buchberger, division, graver, membership, orders, reduction, translation, walk};
use crate::display::slide::Slide;
use crate::display::text::Prose;
use crate::input::{FieldError, Fields, keys, link, quoted};

/// "Another one" keeps its seed short enough to write on a blackboard.
const MAX_NEW_SEED: u32 = 9999;

/// In the order of the lessons.
pub const KINDS: [ExerciseKind; 8] = [
    orders::KIND,
    division::KIND,
    buchberger::KIND,
    reduction::KIND,
    membership::KIND,
    translation::KIND,
    walk::KIND,
    graver::KIND,
];

/// The exercise that a link selects: a generated problem, or the learner's own.
pub struct ExerciseSelection<'a> {
    pub link: &'a Fields,
    pub kind: ExerciseKind,
    level: Level,
    /// `None` for the learner's own problem.
    seed: Option<u32>,
    /// The seed of "Another one".
    next_seed: u32,
    problem: Result<Fields, FieldError>,
}

impl<'a> ExerciseSelection<'a> {
    pub fn of(link: &'a Fields, entropy: u32) -> Self {
        let kind = link.choice("practice", &KINDS.map(|kind| (kind.name, kind)));
        let (level, seed) = (link.choice("level", &LEVELS), seed(link));
        let is_own = link.iter().any(|(key, _)| is_problem_key(key));
        let problem = link::check_version(link).and_then(|()| {
            let (kind, level, seed) = (kind.clone()?, level.clone()?, seed.clone()?);
            let own = || link.iter().filter(|(key, _)| is_problem_key(key)).collect();
            Ok(if is_own { own() } else { kind.generated(level, seed) })
        });
        let seed = seed.ok().filter(|_| !is_own);
        let next_seed = 1 + entropy % MAX_NEW_SEED;
        Self {
            link,
            kind: kind.unwrap_or(division::KIND),
            level: level.unwrap_or(Level::First),
            seed,
            next_seed: next_seed + u32::from(Some(next_seed) == seed),
            problem,
        }
    }

    pub fn exercise(&self) -> Result<Box<dyn Exercise>, UnsuitableProblem> {
        (self.kind.open)(&self.problem.clone()?)
    }

    pub fn title(&self) -> String {
        match self.seed {
            Some(seed) => format!("{} · level {} · no. {seed}", self.kind.title, self.level as u8),
            None => format!("{} · your own problem", self.kind.title),
        }
    }

    pub fn menu(&self) -> PracticeMenu {
        let seed = self.seed.unwrap_or(1);
        let to_kind = |kind: ExerciseKind| PracticeLink {
            words: kind.title.to_owned(),
            fragment: kind.fragment(self.level, seed),
            is_current: kind.name == self.kind.name,
        };
        let to_level = |(name, level): (&str, Level)| PracticeLink {
            words: name.to_owned(),
            fragment: self.kind.fragment(level, seed),
            is_current: self.seed.is_some() && level == self.level,
        };
        PracticeMenu {
            kinds: KINDS.map(to_kind).into(),
            levels: LEVELS.map(to_level).into(),
            another: self.another(if self.seed.is_some() { "Another one" } else { "Draw one" }),
        }
    }

    fn another(&self, words: &str) -> PracticeLink {
        let fragment = self.kind.fragment(self.level, self.next_seed);
        PracticeLink { words: words.to_owned(), fragment, is_current: false }
    }

    fn workbench(&self, words: &str, exercise: Option<&dyn Exercise>) -> Option<PracticeLink> {
        let mut problem = Fields::from_iter([("task", self.kind.task)]);
        let given = self.problem.as_ref().ok()?.iter().filter(|(key, _)| *key != "task");
        given.for_each(|(key, text)| problem.set(key, text));
        exercise.inspect(|exercise| exercise.add_defaults(&mut problem));
        Some(PracticeLink {
            words: words.to_owned(),
            fragment: link::write(&problem),
            is_current: false,
        })
    }

    /// Where to go from a finished exercise.
    pub fn next_links(&self, exercise: &dyn Exercise) -> Vec<PracticeLink> {
        let another = if self.seed.is_some() { "Another one" } else { "Draw an exercise" };
        let workbench = self.workbench("Open it in the workbench", Some(exercise));
        [self.another(another)].into_iter().chain(workbench).collect()
    }

    pub fn refusal(&self, UnsuitableProblem(why): &UnsuitableProblem) -> ExerciseView {
        let workbench = self.workbench("Open it in the workbench", None);
        ExerciseView {
            announcement: why.clone(),
            slide: Slide { heading: say!("This makes no exercise"), ..Slide::default() },
            progress: Prose::from(why.as_str()).paragraph(""),
            next_links: [self.another("Draw an exercise")].into_iter().chain(workbench).collect(),
            ..ExerciseView::default()
        }
    }
}

/// A format's version does not make a link the learner's own problem.
fn is_problem_key(key: &str) -> bool {
    key != "v" && keys::is_of_problem(key)
}

fn seed(link: &Fields) -> Result<u32, FieldError> {
    let text = link.get("seed").unwrap_or("1");
    text.parse().map_err(|_| {
        let message = format!("{} is not a whole number from 0 to {}.", quoted(text), u32::MAX);
        FieldError::new("seed", message)
    })
}
