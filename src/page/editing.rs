//! How the problem changes: by an edit, another problem, or undo.

use std::rc::Rc;

use super::pasting::overruled;
use super::state::State;
use super::undo::Version;
use crate::display::edit::Edit;
use crate::display::outline::Seek;
use crate::input::{Fields, keys};
use crate::worker::protocol::Request;

/// Points that were clicked belong to one fiber, and go when any of its fields changes.
pub(super) const CLICKED: [&str; 2] = ["start", "split"];
const OF_THE_FIBER: [&str; 6] = ["A", "b", "rel", "l", "u", "model"];

impl State {
    /// Opens another problem at its overview.
    pub fn open(&mut self, fields: Rc<Fields>) -> Request {
        (self.screen, self.notices, self.cameras) = Default::default();
        self.detail.chosen = None;
        self.replace(fields, Seek::Step(0))
    }

    pub fn edit(&mut self, edit: Edit, is_typed: bool) -> Request {
        let mut fields = (*self.fields).clone();
        if edit
            .fields
            .iter()
            .any(|(key, text)| OF_THE_FIBER.contains(&key.as_str()) && fields.raw(key) != text)
        {
            CLICKED
                .iter()
                .filter(|key| !self.typed.iter().any(|typed| typed == *key))
                .for_each(|key| fields.set(key, ""));
        }
        if let [(key, text)] = &edit.fields[..]
            && key == "polys"
            && is_typed
        {
            overruled(&fields, text).into_iter().for_each(|key| fields.set(key, ""));
        }
        // An old link keeps its run only until its problem changes. A click on a point is no change.
        let changes_problem = |(key, text): &(String, String)| {
            keys::is_of_problem(key)
                && (is_typed || !CLICKED.contains(&key.as_str()))
                && self.fields.raw(key) != text
        };
        if edit.fields.iter().any(changes_problem) {
            fields.set("edition", "");
        }
        for (key, text) in edit.fields {
            self.typed.retain(|typed| *typed != key);
            self.typed.extend((is_typed && CLICKED.contains(&key.as_str())).then(|| key.clone()));
            fields.set(&key, text);
        }
        self.replace(Rc::new(fields), edit.then)
    }

    /// The problem, to come back to. A part of one would come back as if it were whole.
    pub fn version(&self) -> Option<Version> {
        let is_whole = !self.is_cut_short && self.fields.iter().next().is_some();
        is_whole.then(|| Version { fields: self.fields.clone(), step: self.step })
    }

    pub fn restore(&mut self, Version { fields, step }: Version) -> Request {
        self.notices.clear();
        self.replace(fields, Seek::Step(step))
    }

    pub fn run_again(&mut self) -> Request {
        self.replace(self.fields.clone(), Seek::Stay)
    }
}
