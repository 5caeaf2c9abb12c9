//! The work on a basis as cards: the two walks of an S-pair, and the reduction of a sum.

use super::cards::{Cards, Station};
use super::subject::Kind;
use crate::display::style::{REACHED, Style};
use crate::display::text::{Math, Prose};
use crate::explain::card::{group, link};
use crate::explain::program::context::ProgramStepContext;
use crate::explain::program::notation::{label, multiple};
use crate::explain::program::path::{MovePath, Segment};
use crate::explain::program::state::{SPair, VectorReduction};
use crate::lattice::buchberger::{self, PairOutcome};
use crate::lattice::completion;
use crate::lattice::vector::{self, Vector};
use crate::number::Int;
use crate::program::Event;

/// A longer walk or reduction is shown from its last segments.
const MAX_SEGMENTS: usize = 3;

impl ProgramStepContext<'_> {
    /// The name of a segment, its colour, and what it adds to the point where it starts.
    pub(super) fn leg(&self, from: &[Int], segment: &Segment) -> (Prose, Style, Vector) {
        let step = vector::sub(&segment.to, from);
        match segment.by.map(|id| self.state.element(id)) {
            Some(g) => (multiple(&segment.times, g).into(), g.style(), step),
            None => ("several moves".into(), Style::default(), step),
        }
    }

    pub(super) fn pair_cards(&self, cards: Cards, SPair { labels, walks }: &SPair) -> Prose {
        use buchberger::Event::{Added, Moved, Pair};
        let event =
            if let Some(Event::Buchberger(event)) = self.event { Some(event) } else { None };
        let meet = walks[0].end() == walks[1].end();
        let all = walks.iter().flat_map(|walk| walk.latest(MAX_SEGMENTS));
        let all = Vec::from_iter(all.flat_map(|(from, segment)| [from, &segment.to]));
        let mut parts = Vec::new();
        for (k, (walk, id)) in walks.iter().zip(labels).enumerate() {
            let has_moved = matches!(event, Some(Moved { side, .. }) if *side == k);
            let name = label(self.state.element(*id));
            let heading = match walk.segments.len() {
                count if count > MAX_SEGMENTS => {
                    say!("The end of the walk that starts with #", name)
                }
                _ => say!("From the lcm, first by #", name),
            };
            parts.push(group(heading, self.monomial_cards(cards, walk, &all, has_moved), "chain"));
        }
        let (noun, mut others) = (cards.layout.noun(), Vec::new());
        let verdict = match event {
            Some(Added(new)) => {
                others.push(self.element_card(cards, self.state.element(new.label), "chosen"));
                say!("The two ends differ by the new move.")
            }
            Some(Pair { outcome: PairOutcome::Chain(third), .. }) => {
                others.push(self.element_card(cards, self.state.element(*third), "chosen"));
                say!("This move fits at the lcm too.")
            }
            _ if meet => say!("Both walks end at the same #.", noun),
            _ => Prose::default(),
        };
        parts.push(group(verdict, others, "moves"));
        Prose::join(parts, "").block("walks")
    }

    fn monomial_cards(
        &self,
        cards: Cards,
        walk: &MovePath,
        all: &[&Vector],
        has_moved: bool,
    ) -> Vec<Prose> {
        let station = |point: &Vector, next| Station {
            caption: self.notation.monomial(point).into(),
            point: point.clone(),
            next,
        };
        let passed = walk
            .latest(MAX_SEGMENTS)
            .map(|(from, segment)| station(from, Some(self.leg(from, segment))));
        let mut end = station(walk.end(), None);
        if has_moved {
            end.caption = end.caption.span(REACHED);
        }
        cards.of_stations(Kind::Monomial, passed.chain([end]).collect(), all)
    }

    /// First the sum that a vector came from, then the parts that are taken off it.
    pub(super) fn sum_cards(
        &self,
        cards: Cards,
        VectorReduction { parts, path }: &VectorReduction,
    ) -> Prose {
        let plain = |caption: Math, v: &[Int]| cards.of_move(caption.into(), v, Style::default());
        let mut row = Vec::new();
        if path.segments.is_empty() {
            if let Some((labels, subtracts)) = parts {
                let [first, second] =
                    labels.map(|id| self.element_card(cards, self.state.element(id), ""));
                row.extend([first, link(if *subtracts { "−" } else { "+" }), second, link("=")]);
            }
            row.push(plain(math!("v"), &path.start));
        } else {
            let skipped = path.segments.len().saturating_sub(MAX_SEGMENTS);
            let name = if skipped == 0 { math!("v") } else { Math::words("left so far") };
            row.push(plain(name, path.after(skipped)));
            for (from, segment) in path.latest(MAX_SEGMENTS) {
                let (name, style, step) = self.leg(from, segment);
                row.extend([link("−"), cards.of_move(name, &vector::negated(&step), style)]);
            }
            let rest = if vector::is_zero(path.end()) { "nothing left" } else { "what is left" };
            row.extend([link("="), plain(Math::words(rest), path.end())]);
        }
        let added = match self.event {
            Some(Event::Completion(completion::Event::Added(new))) => {
                let card = self.element_card(cards, self.state.element(new.label), "chosen");
                group(say!("The new move"), vec![card], "moves")
            }
            _ => Prose::default(),
        };
        Prose::join(
            [
                group(cards.layout.about_moves().into(), row, "moves"),
                added,
                cards.layout.legend(self.notation),
            ],
            "",
        )
    }
}
