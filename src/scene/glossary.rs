//! Marks the terms of a step that the glossary explains.

use super::slide::Slide;

pub fn mark(_: &mut Slide) {}
