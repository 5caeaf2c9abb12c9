//! The lists beside a step: the basis, the queue of pairs, and the moves to choose from.

use std::rc::Rc;

use super::context::ProgramStepContext;
use super::notation::label;
use super::state::BasisElement;
use crate::display::slide::{Panel, more};
use crate::display::text::{Math, Prose};
use crate::input::counted;
use crate::lattice::binomial::Binomial;
use crate::lattice::buchberger;
use crate::lattice::vector::{self, Vector};
use crate::program::augment::{Candidate, Gain, Ranking};
use crate::program::{Event, Method};
use crate::sorting::StableSort;

const MAX_ROWS: usize = 16;
const MAX_PAIRS: usize = 6;

/// How far ahead the queue is read from the events.
const LOOKAHEAD: usize = 3000;

impl ProgramStepContext<'_> {
    pub fn panels(&self) -> Vec<Panel> {
        let lists = [self.candidates_panel(), self.basis_panel(), self.queue_panel()];
        let notes = [self.untruncated_panel(), self.variables_panel(), self.axes_panel()];
        lists.into_iter().chain(notes).flatten().collect()
    }

    fn is_in_vectors(&self, g: &Binomial) -> bool {
        let is_lifted = g.lead.len() > self.notation.form.width();
        self.story.method() == Some(Method::Box) || self.story.is_graver() && !is_lifted
    }

    /// The elements that have a row in the list of the basis.
    pub fn elements_with_rows(&self) -> Vec<&Rc<BasisElement>> {
        let (basis, active) = (&self.state.basis, self.active());
        let first_shown = if self.state.waiting.is_some() || self.state.sum.is_some() {
            basis.len().saturating_sub(MAX_ROWS)
        } else {
            0
        };
        let is_shown = |(index, g): &(usize, &Rc<BasisElement>)| {
            (first_shown..first_shown + MAX_ROWS).contains(index)
                || active.contains(&g.binomial.label)
        };
        basis.iter().enumerate().filter(is_shown).take(2 * MAX_ROWS).map(|(_, g)| g).collect()
    }

    fn basis_panel(&self) -> Option<Panel> {
        let (basis, active) = (&self.state.basis, self.active());
        let dropped = self
            .state
            .former
            .iter()
            .filter(|g| basis.iter().all(|other| other.binomial.label != g.binomial.label));
        let mut shown: Vec<_> = self
            .elements_with_rows()
            .into_iter()
            .map(|g| (g, if active.contains(&g.binomial.label) { "active" } else { "" }))
            .collect();
        let hidden = basis.len() - shown.len();
        shown.extend(dropped.map(|g| (g, "struck")));
        shown.stable_sort_by_key(|(g, _)| g.number);
        let in_vectors = self.is_in_vectors(&shown.first()?.0.binomial);
        let has_moves =
            self.story.fiber_cache.chart.is_own && self.story.method() != Some(Method::Box);
        let row = |(g, class): (&Rc<BasisElement>, &str)| {
            let written = if in_vectors {
                self.vector(&g.binomial.step())
            } else {
                self.binomial(&g.binomial)
            };
            let own_move = self
                .notation
                .in_form(&g.binomial)
                .map(|g| Math::tuple(&self.notation.form.own_move(&g.step())));
            let own_move =
                has_moves.then(|| Prose::from(own_move.unwrap_or_default()).span("aside"));
            (
                g.style().and(class),
                [label(g).into(), written.into()].into_iter().chain(own_move).collect(),
            )
        };
        let headings = if has_moves {
            vec![
                Prose::default(),
                if in_vectors { "vector" } else { "binomial: out − in" }.into(),
                "move".into(),
            ]
        } else {
            Vec::new()
        };
        let mut body = Prose::table(headings, shown.into_iter().map(row)).block("basis");
        body.push(more(hidden));
        Some(Panel::new(format!("Basis · {}", counted(basis.len(), "element", "elements")), body))
    }

    /// No event lists the queue. It is read from the coming events: the pairs that they take, among
    /// the elements that exist now.
    fn queue_panel(&self) -> Option<Panel> {
        let waiting = self.state.waiting?;
        let element = |label: usize| self.state.basis.iter().find(|g| g.binomial.label == label);
        let this_run =
            self.ahead.iter().take(LOOKAHEAD).take_while(|event| {
                !matches!(event, Event::Buchberger(buchberger::Event::Complete))
            });
        let row = |event: &Event| {
            let Event::Buchberger(buchberger::Event::Pair { labels, lcm, .. }) = event else {
                return None;
            };
            let (first, second) = (label(element(labels[0])?), label(element(labels[1])?));
            Some((
                "".into(),
                vec![say!("$(#, #)$", first, second), say!("lcm #", self.notation.monomial(lcm))],
            ))
        };
        let rows: Vec<_> = this_run.filter_map(row).take(MAX_PAIRS.min(waiting)).collect();
        let hidden = waiting - rows.len();
        let body = Prose::join([Prose::table(Vec::new(), rows), more(hidden)], "");
        Some(Panel::new(format!("Queue · {}", counted(waiting, "pair", "pairs")), body))
    }

    fn candidates_panel(&self) -> Option<Panel> {
        let Ranking { candidates, fitting, .. } = self.ranking()?;
        let row = |(index, candidate): (usize, &Candidate)| {
            let room = candidate.room.as_ref().map_or(math!("∞"), Math::from);
            let (times, gain, class) = match &candidate.gain {
                Gain::Nothing => (Math::words("–"), Math::words("none"), "idle"),
                Gain::Best { drop, times } => {
                    (times.into(), self.gain(drop), if index == 0 { "active" } else { "" })
                }
                Gain::Unbounded => (math!("∞"), math!("∞"), "active"),
            };
            (
                self.state.element(candidate.label).style().and(class),
                [self.candidate_name(candidate), room, times, gain].map(Prose::from).to_vec(),
            )
        };
        let headings =
            ["move", if self.is_outside() { "longest" } else { "fits" }, "best length", "gain"]
                .map(Prose::from)
                .to_vec();
        let table = Prose::table(headings, candidates.iter().enumerate().map(row));
        let body = Prose::join([table, more(fitting - candidates.len())], "");
        let title = if self.is_outside() { "Moves to try" } else { "Moves that fit" };
        Some(Panel::new(format!("{title} · {fitting}"), body))
    }

    fn untruncated_panel(&self) -> Option<Panel> {
        let full = self
            .state
            .untruncated
            .as_ref()
            .filter(|_| self.event.is_none() || self.state.walk.is_none())?;
        let kept: Vec<Vector> = self.state.basis.iter().map(|g| g.binomial.vector()).collect();
        let cut: Vec<_> = full.iter().filter(|v| !kept.contains(v)).collect();
        let row = |v: &&Vector| {
            let degree = self.notation.form.matrix.times(&vector::positive_part(v));
            (
                "idle".into(),
                vec![
                    self.notation.binomial(&Binomial::of(0, v)).into(),
                    Math::tuple(&degree).into(),
                ],
            )
        };
        let table = Prose::table(
            vec!["not needed here".into(), "degree".into()],
            cut.iter().take(2 * MAX_ROWS).map(row),
        );
        let body = Prose::join([table, more(cut.len().saturating_sub(2 * MAX_ROWS))], "");
        (!cut.is_empty()).then(|| Panel::new(format!("The full basis · {} more", cut.len()), body))
    }
}
