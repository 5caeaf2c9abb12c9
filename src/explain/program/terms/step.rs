//! Chooses between the two views of a step, and what the board of its own terms shows.

use super::cards::{Cards, Station};
use super::layout::Layout;
use super::subject::Kind;
use super::view::{View, menu};
use crate::display::picture::Picture;
use crate::display::slide::{Panel, Slide};
use crate::display::style::Style;
use crate::display::text::Prose;
use crate::explain::card::group;
use crate::explain::program::context::ProgramStepContext;
use crate::explain::program::story::RunGoal;
use crate::input::counted;
use crate::lattice::completion;
use crate::lattice::vector;
use crate::program::bases::Listed;
use crate::program::{DirectEvent, Event, Method, Relation};

impl ProgramStepContext<'_> {
    /// The problem's own terms if it has a choice of views, and whether they are the one on show.
    fn own_terms(&self) -> Option<(Layout, bool)> {
        let (program, is_exact) =
            (&self.notation.form.program, self.story.fiber_cache.chart.is_exact);
        let layout = Layout::of(program).filter(|_| self.story.drawn_as != View::FiberOnly)?;
        let suits = match layout {
            Layout::Bars if is_exact => return None,
            _ if self.is_eliminating() => false,
            // The region of two items, and a star of few moves, are plain enough as they are.
            Layout::Items(_) if is_exact => {
                matches!(self.story.task(), None | Some(Listed::Fiber(_)))
                    && (program.width() > 2 || program.relations == [Relation::Equal])
            }
            _ => true,
        };
        Some((
            layout,
            self.story.drawn_as == View::Terms || self.story.drawn_as == View::Automatic && suits,
        ))
    }

    /// Whether the step has variables to eliminate, for which a table or a bar has no place.
    fn is_eliminating(&self) -> bool {
        use Event::{Concluded, Listed, StandardForm};
        self.notation.ring.is_some()
            && !matches!(self.event, None | Some(StandardForm | Concluded(_) | Listed))
    }

    pub fn is_in_own_terms(&self) -> bool {
        self.own_terms().is_some_and(|(_, is_shown)| is_shown)
    }

    /// Gives a slide its pictures, or its board in the problem's own terms.
    pub fn illustrated(&self, mut slide: Slide) -> Slide {
        let Some((layout, is_shown)) = self.own_terms() else {
            return Slide { pictures: self.pictures(), ..slide };
        };
        let is_exact = self.story.fiber_cache.chart.is_exact;
        let menu = menu([layout.name(), if is_exact { "Dots" } else { "Projection" }], is_shown);
        if !is_shown {
            let mut pictures = self.pictures();
            pictures[0].controls.insert(0, menu);
            return Slide { pictures, ..slide };
        }
        let cards = Cards { layout: &layout, notation: self.notation };
        let (title, mut body) = self.board(cards, is_exact);
        if self.is_eliminating() {
            let rest = self.eliminated_names("and");
            body.push(
                say!("The powers of # are not drawn. They make up for any difference.", rest)
                    .paragraph("key"),
            );
        }
        let style = Style::from("terms").and(&layout.name().to_lowercase());
        slide.board = Some(Panel { controls: vec![menu], ..Panel::new(title, body.block(style)) });
        slide.pictures = Vec::from_iter(self.picture_beside_board());
        if let Some(sentence) = self.overview_in_terms(&layout) {
            slide.sentence = sentence;
        }
        slide
    }

    /// A graph that the step's sentence is about, or else the fiber.
    fn picture_beside_board(&self) -> Option<Picture> {
        self.plain_graph().or_else(|| self.shows_dots().then(|| self.pictures().swap_remove(0)))
    }

    /// Whether the fiber is drawn. A projection or an empty grid gives way to the problem's own
    /// terms, and beside those there is room for only one picture.
    pub fn shows_dots(&self) -> bool {
        let chart = &self.story.fiber_cache.chart;
        !self.is_in_own_terms()
            || chart.is_exact && chart.has_solution && self.plain_graph().is_none()
    }

    fn overview_in_terms(&self, layout: &Layout) -> Option<Prose> {
        let is_solved =
            self.event.is_none() && self.story.method().is_some() && self.story.cut.is_none();
        let best = self.story.fiber_cache.best.as_ref().filter(|_| is_solved)?;
        // The usual sentence has words of its own for these cases, and speaks of the dots.
        let is_special = self.notation.form.program.objective.is_zero()
            || self.story.method() == Some(Method::Box);
        if self.is_only_point(best) || is_special && self.shows_dots() {
            return None;
        }
        Some(say!(
            "The # basis has #: enough to lead from any feasible # to an optimal one, like the one shown, with no step for the worse.##",
            if self.story.is_graver() { "Graver" } else { "Gröbner" },
            counted(self.move_count(), "move", "moves"),
            layout.noun(),
            if self.shows_dots() { " In the fiber, each is a dot." } else { "" },
            self.tie_with(best).unwrap_or_default()
        ))
    }

    /// With `is_brief`, the fiber is drawn below and has the moves as its arrows.
    fn board(&self, cards: Cards, is_brief: bool) -> (&'static str, Prose) {
        use completion::Event::{Added, Pair, Subtracted, Zero};
        let (state, program) = (&self.state, &self.notation.form.program);
        if let (None | Some(Event::Listed), RunGoal::List(list)) = (self.event, &self.story.goal) {
            return match list.task {
                Listed::Fiber(_) if list.vectors.is_empty() => {
                    let window = self.story.fiber_cache.fiber(None);
                    match Vec::from_iter(window.points.iter().map(|point| point.own.clone())) {
                        points if points.is_empty() => ("The fiber", self.any_point(cards)),
                        points => ("A window on the fiber", self.fiber_cards(cards, &points)),
                    }
                }
                Listed::Fiber(_) => ("The fiber", self.fiber_cards(cards, &list.vectors)),
                _ => ("The moves", self.all_moves(cards)),
            };
        }
        if let Some(sinks) =
            self.shows_first_sinks().then(|| self.false_sink_cards(cards)).flatten()
        {
            return ("False sinks", Prose::join([sinks, self.all_moves(cards)], ""));
        }
        let best = self.story.fiber_cache.best.as_ref();
        match (self.event, &state.pair, &state.sum, &state.walk, best) {
            (Some(Event::Direct(DirectEvent::Monomials)), _, _, Some((path, _)), _) => {
                ("A point", self.example_cards(cards, path))
            }
            (Some(Event::Direct(DirectEvent::Binomials)), _, _, Some((path, _)), _) => (
                "A move",
                Prose::join([self.example_cards(cards, path), self.all_moves(cards)], ""),
            ),
            (Some(Event::Direct(_)), ..) if !state.basis.is_empty() => {
                ("The moves", self.all_moves(cards))
            }
            (Some(Event::Buchberger(_)), Some(pair), ..) => {
                ("Two walks from the lcm", self.pair_cards(cards, pair))
            }
            (
                Some(
                    Event::Completion(Pair { .. } | Subtracted { .. } | Zero | Added(_))
                    | Event::Split(_)
                    | Event::SplitEnd,
                ),
                _,
                Some(sum),
                ..,
            ) => ("A sum of moves", self.sum_cards(cards, sum)),
            (None, .., Some(best)) if self.story.cut.is_some() => {
                ("An optimum", self.point_card(cards, "Optimal", best))
            }
            (.., Some((path, _)), _) => {
                let here = self
                    .current_point()
                    .filter(|x| program.holds(x) && self.story.method().is_some());
                let moves = match here {
                    _ if is_brief && self.event.is_none() => Prose::default(),
                    Some(x) => self.fitting_moves(cards, &x),
                    None => self.all_moves(cards),
                };
                let title = match best.filter(|_| self.event.is_none()) {
                    Some(best) if self.is_only_optimum(best) => "The optimum",
                    Some(_) => "An optimum",
                    None => "The walk",
                };
                (title, Prose::join([self.walk_cards(cards, path), moves], ""))
            }
            (None | Some(Event::NoPoint | Event::Concluded(_)), ..) => {
                ("The problem", self.any_point(cards))
            }
            _ if state.basis.is_empty() && state.former.is_none() => {
                ("The problem", self.any_point(cards))
            }
            _ => ("The moves", self.all_moves(cards)),
        }
    }

    /// Some feasible point, or else the empty table or bar.
    fn any_point(&self, cards: Cards) -> Prose {
        let fiber = self.story.fiber_cache.fiber(None);
        let Some(point) = fiber.points.iter().max_by_key(|point| &point.scaled_value) else {
            let caption =
                say!("No # meets all the conditions. This is the empty one.", cards.layout.noun());
            let empty =
                Station { caption, point: vector::zero(self.notation.form.width()), next: None };
            let key = cards.layout.key(self.notation).paragraph("key");
            return Prose::join(
                [
                    group(
                        Prose::default(),
                        cards.of_stations(Kind::Point, vec![empty], &[]),
                        "chain",
                    ),
                    key,
                ],
                "",
            );
        };
        self.point_card(cards, "Feasible", &point.own)
    }
}
