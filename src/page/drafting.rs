//! A worksheet while a teacher is making it, with each field as it was typed.

use serde::{Deserialize, Serialize};

use crate::classroom::worksheet::Worksheet;
use crate::input::{Fields, keys, link};
use crate::practice;

#[derive(Default, Serialize, Deserialize)]
pub struct Draft {
    pub title: String,
    pub rows: Vec<DraftRow>,
}

#[derive(Serialize, Deserialize)]
pub struct DraftRow {
    pub is_own: bool,
    /// `practice`, and either `level` and `seed` or the `link` of the teacher's own problem.
    pub fields: Fields,
}

impl Draft {
    pub fn of(worksheet: &Worksheet) -> Self {
        let row = |exercise: &Fields| {
            let (is_own, mut fields) = (keys::state_a_problem(exercise), exercise.clone());
            fields.set("link", link::write(exercise));
            DraftRow { is_own, fields }
        };
        Self { title: worksheet.title.clone(), rows: worksheet.exercises.iter().map(row).collect() }
    }

    pub fn add(&mut self, is_own: bool, seed: u32) {
        let fields = [("practice", "division"), ("level", "1"), ("seed", &seed.to_string())];
        self.rows.push(DraftRow { is_own, fields: Fields::from_iter(fields) });
    }

    /// A pasted link also chooses the kind of exercise that suits it.
    pub fn set(&mut self, index: usize, key: &str, text: String) {
        let fields = &mut self.rows[index].fields;
        if key == "link"
            && let Some(kind) = practice::kind_for(&link::read(&text).fields)
        {
            fields.set("practice", kind);
        }
        fields.set(key, text);
    }

    /// An error has the index of the exercise that it is about, if it is about one.
    pub fn worksheet(&self) -> Result<Worksheet, (Option<usize>, String)> {
        let exercise = |(index, DraftRow { is_own, fields }): (usize, &DraftRow)| {
            let kind = ("practice", fields.raw("practice"));
            if !is_own {
                let seed = fields
                    .get("seed")
                    .ok_or((Some(index), "Enter a seed: any whole number.".into()))?;
                return Ok(Fields::from_iter([
                    kind,
                    ("level", fields.raw("level")),
                    ("seed", seed),
                ]));
            }
            let opened = link::read(fields.raw("link")).unless_cut();
            let problem = opened.map_err(|error| (Some(index), error.message))?.fields;
            if !keys::state_a_problem(&problem) {
                return Err((
                    Some(index),
                    "Enter the problem in the workbench, press Share, and paste that link here."
                        .into(),
                ));
            }
            Ok([kind]
                .into_iter()
                .chain(problem.iter().filter(|(key, _)| keys::is_of_problem(key)))
                .collect())
        };
        let exercises = self.rows.iter().enumerate().map(exercise).collect::<Result<_, _>>()?;
        let worksheet = Worksheet { title: self.title.clone(), exercises };
        worksheet.check_limits().map(|()| worksheet).map_err(|why| (None, why))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_pasted_link_gives_its_problem_and_its_kind() {
        let mut draft = Draft::default();
        assert_eq!(draft.worksheet().unwrap_err().0, None);
        draft.add(false, 17);
        draft.add(true, 5);
        assert_eq!(draft.worksheet().unwrap_err().0, Some(1));
        draft.set(
            1,
            "link",
            "https://example.org/#v=1&begin&task=groebner&polys=x,y&step=4&end".into(),
        );
        let worksheet = draft.worksheet().unwrap();
        let expected =
            ["practice=division&level=1&seed=17", "practice=buchberger&task=groebner&polys=x,y"];
        assert_eq!(worksheet.exercises, expected.map(|own| link::read(own).fields));
        assert_eq!(Draft::of(&worksheet).worksheet(), Ok(worksheet));
    }
}
