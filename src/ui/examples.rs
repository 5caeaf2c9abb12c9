//! The problem files of www/examples, which build.rs gathers in the order of their names.

use std::rc::Rc;

use super::tasks::Task;
use crate::problem::{Fields, file};

const FILES: &[&str] = include!(concat!(env!("OUT_DIR"), "/examples.rs"));

pub struct Example {
    /// The first comment of the file.
    pub title: &'static str,
    /// The second: what to notice.
    pub note: &'static str,
    pub fields: Rc<Fields>,
}

thread_local!(static ALL: Rc<[Example]> = FILES.iter().map(|text| read(text)).collect());

fn read(text: &'static str) -> Example {
    let comment =
        |line: usize| text.lines().nth(line).unwrap_or_default().trim_start_matches('#').trim();
    let fields = file::read(text.as_bytes()).map(|opened| opened.fields).unwrap_or_default();
    Example { title: comment(0), note: comment(1), fields: Rc::new(fields) }
}

pub fn all() -> Rc<[Example]> {
    ALL.with(Rc::clone)
}

/// What a task opens with.
pub fn first_of(task: &Task) -> Fields {
    let found = all()
        .iter()
        .find(|example| Task::of(&example.fields).name == task.name)
        .map(|example| (*example.fields).clone());
    found.unwrap_or_else(|| [("task", task.name)].into_iter().collect())
}

/// Whether some example has the same texts under these keys.
pub fn has(fields: &Fields, keys: &[&str]) -> bool {
    all().iter().any(|example| keys.iter().all(|key| example.fields.raw(key) == fields.raw(key)))
}
