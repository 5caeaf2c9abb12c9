//! The tasks that the page offers, each with its form.

use yew::prelude::*;

use super::form::Form;
use super::program_forms;
use crate::problem::Fields;

pub struct Task {
    /// The value of the field `task`.
    pub name: &'static str,
    /// The entry of the header that it is under. The first task of a mode is what that opens.
    pub mode: &'static str,
    pub label: &'static str,
    /// The fields that it takes over from another task of its mode.
    pub carries: &'static [&'static str],
    pub form: fn(&Form) -> Html,
}

/// The tasks of each mode, in the order of the header.
const GROUPS: &[&[Task]] = &[super::algebra::TASKS, program_forms::TASKS];

impl Task {
    pub fn all() -> impl Iterator<Item = &'static Self> {
        GROUPS.iter().copied().flatten()
    }

    /// The first task of each mode.
    pub fn modes() -> Vec<&'static Self> {
        let mut firsts: Vec<_> = Self::all().collect();
        firsts.dedup_by_key(|task| task.mode);
        firsts
    }

    /// An unknown task gets the default form, where the engine's message says what is wrong.
    pub fn of(fields: &Fields) -> &'static Self {
        let name = fields.get("task").unwrap_or("solve");
        Self::all()
            .find(|task| task.name.eq_ignore_ascii_case(name))
            .unwrap_or(&program_forms::TASKS[0])
    }
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub form: Form,
}

/// A component, so that a step does not set every cell of a grid again.
#[component]
pub fn TaskForm(Props { form }: &Props) -> Html {
    html!(<div class="form">{ (Task::of(&form.fields).form)(form) }</div>)
}
