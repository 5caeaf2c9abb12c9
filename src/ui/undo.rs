//! The problems that undo and redo go back and forth between.

use std::collections::VecDeque;
use std::rc::Rc;

use super::address::ONE_EDIT;
use crate::problem::Fields;

/// The oldest versions are forgotten beyond these.
const MOST_VERSIONS: usize = 500;
const MOST_BYTES: usize = 32 << 20;

#[derive(Clone)]
pub struct Version {
    pub fields: Rc<Fields>,
    pub step: usize,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Way {
    Back,
    Forth,
}

#[derive(Default)]
pub struct Versions {
    earlier: VecDeque<Version>,
    later: VecDeque<Version>,
    /// The keys that are being typed in, and the time of the last change.
    burst: Option<(Vec<String>, f64)>,
}

impl Versions {
    /// `before` has given way to `now`. Changes of the same fields in quick succession are one
    /// edit if they `may_merge`.
    pub fn record(&mut self, before: Option<Version>, now: &Fields, may_merge: bool) {
        self.later.clear();
        let last = self.burst.take();
        let Some(before) = before else { return };
        let keys = before.fields.iter().chain(now.iter()).map(|(key, _)| key);
        let changed = keys.filter(|key| before.fields.raw(key) != now.raw(key));
        let (changed, time) = (Vec::from_iter(changed.map(str::to_owned)), js_sys::Date::now());
        let goes_on = last.is_some_and(|(keys, then)| {
            time - then <= ONE_EDIT && changed.iter().all(|key| keys.contains(key))
        });
        self.burst = may_merge.then_some((changed, time));
        if !(may_merge && goes_on) {
            self.earlier.push_back(before);
        }
        let bytes = |version: &Version| version.fields.iter().map(|(_, text)| text.len()).sum();
        let mut total: usize = self.earlier.iter().map::<usize, _>(bytes).sum();
        while self.earlier.len() > MOST_VERSIONS || total > MOST_BYTES {
            total -= self.earlier.pop_front().as_ref().map_or(0, bytes);
        }
    }

    pub fn leads(&self, way: Way) -> bool {
        !if way == Way::Back { &self.earlier } else { &self.later }.is_empty()
    }

    pub fn go(&mut self, way: Way, from: Option<Version>) -> Option<Version> {
        let (ahead, behind) = match way {
            Way::Back => (&mut self.earlier, &mut self.later),
            Way::Forth => (&mut self.later, &mut self.earlier),
        };
        let version = ahead.pop_back()?;
        behind.extend(from);
        self.burst = None;
        Some(version)
    }
}
