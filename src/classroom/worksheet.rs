//! A list of exercises under a title, as the fields of a link. Links that were shared must keep
//! working, so this format never changes.

use serde::{Deserialize, Serialize};

use crate::input::{Fields, keys, link, quoted};

pub const MAX_EXERCISES: usize = 20;
pub const MAX_VARIANTS: u32 = 200;
pub const MAX_TITLE: usize = 100;
const MAX_EXERCISE_BYTES: usize = 4000;

/// Each variant adds this to every seed. It is above the seeds that the page draws, so that the
/// variants of two exercises never meet.
const SEED_STRIDE: u32 = 10_000;

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Worksheet {
    pub title: String,
    /// The fields of each exercise's own link.
    pub exercises: Vec<Fields>,
}

impl Worksheet {
    /// `kind` is the key that holds the version: `worksheet`, or `record` for a record of one.
    pub fn read(fields: &Fields, kind: &str) -> Result<Self, String> {
        match fields.get(kind) {
            Some("1") => {}
            Some(version) => {
                return Err(format!(
                    "This {kind} is in format {}, and only format 1 is known. Open it with a newer Fiberwalk.",
                    quoted(version)
                ));
            }
            None => return Err(format!("This is not a {kind} from Fiberwalk.")),
        }
        let count = fields.iter().filter(|(key, _)| key.starts_with("exercise")).count();
        let exercise = |number: usize| {
            let text = fields.get(&format!("exercise{number}"));
            let text =
                text.ok_or_else(|| format!("Exercise {number} is missing from this {kind}."))?;
            let exercise = link::read(text).fields;
            match exercise.get("practice") {
                Some(_) => Ok(exercise),
                None => Err(format!(
                    "Exercise {number} could not be read: it names no kind of practice."
                )),
            }
        };
        let exercises = (1..=count).map(exercise).collect::<Result<_, _>>()?;
        let worksheet = Self { title: fields.raw("title").trim().to_owned(), exercises };
        worksheet.check_limits().map(|()| worksheet)
    }

    pub fn check_limits(&self) -> Result<(), String> {
        let too_long =
            self.exercises.iter().position(|own| written(own).len() > MAX_EXERCISE_BYTES);
        if !(1..=MAX_EXERCISES).contains(&self.exercises.len()) {
            Err(format!("A worksheet has from 1 to {MAX_EXERCISES} exercises."))
        } else if self.title.chars().count() > MAX_TITLE {
            Err(format!("The title may have at most {MAX_TITLE} characters."))
        } else if let Some(index) = too_long {
            Err(format!("Exercise {} is longer than {MAX_EXERCISE_BYTES} characters.", index + 1))
        } else {
            Ok(())
        }
    }

    pub fn fields(&self, kind: &str) -> Fields {
        let mut fields = Fields::from_iter([(kind, "1"), ("title", self.title.trim())]);
        for (index, exercise) in self.exercises.iter().enumerate() {
            fields.set(&format!("exercise{}", index + 1), written(exercise));
        }
        fields
    }

    pub fn heading(&self) -> &str {
        if self.title.trim().is_empty() { "Worksheet" } else { self.title.trim() }
    }

    /// The link of an exercise in a variant, counted from 1. A problem of the teacher's own is the
    /// same in all.
    pub fn exercise(&self, index: usize, variant: u32) -> Fields {
        let mut exercise = self.exercises[index].clone();
        let is_own = keys::state_a_problem(&exercise);
        if let (Ok(seed), false) = (exercise.get("seed").unwrap_or("1").parse::<u32>(), is_own) {
            exercise.set("seed", seed.wrapping_add((variant - 1) * SEED_STRIDE).to_string());
        }
        exercise
    }
}

pub fn variant(text: Option<&str>) -> Result<u32, String> {
    let text = text.unwrap_or("1");
    let number = text.trim().parse().ok().filter(|number| (1..=MAX_VARIANTS).contains(number));
    number
        .ok_or_else(|| format!("{} is not a whole number from 1 to {MAX_VARIANTS}.", quoted(text)))
}

/// Without the markers of a link, since the worksheet's link has its own.
fn written(exercise: &Fields) -> String {
    let whole = link::write(exercise);
    let parts = Vec::from_iter(whole.split('&'));
    parts[2..parts.len() - 1].join("&")
}
