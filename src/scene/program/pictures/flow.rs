//! The fiber with its moves as arrows, its sinks, and the walk.

use super::super::chapters::WALK;
use super::super::notation::point_look;
use super::super::state::Element;
use super::super::{Goal, Moment};
use super::fiber::{Fiber, Spot};
use super::{backdrop, float, real, value_axis};
use crate::lattice::binomial::Binomial;
use crate::lattice::vector::{self, Vector};
use crate::number::Int;
use crate::problem::counted;
use crate::program::augment::Gain;
use crate::program::bases::Listed;
use crate::program::{Event, Method, Solution};
use crate::scene::math::Math;
use crate::scene::outline::Seek;
use crate::scene::picture::{Axis, Dot, Mark, Picture, Point, Ticks};
use crate::scene::slide::Edit;

/// A larger basis has the arrows of its first elements alone.
const MOST_MOVES: usize = 200;

/// With more arrows than this, each point keeps only the first that leaves it.
const MOST_ARROWS: usize = 700;

/// So few arrows need not fade behind a walk.
const FEW_ARROWS: usize = 20;

/// Where the moves of the basis fit, and what that makes of each point.
struct Flow<'a> {
    /// Each element, with the places of the points that it leaves and the points that it reaches.
    arrows: Vec<(&'a Element, Vec<(usize, Vector)>)>,
    is_directed: bool,
    is_thinned: bool,
    /// False sinks if directed; or else the points that are cut off from the largest part.
    faulty: Vec<bool>,
}

impl Moment<'_> {
    fn is_directed(&self) -> bool {
        let has_cost = !matches!(
            self.story.task(),
            Some(Listed::Markov(_) | Listed::Graver(_) | Listed::Fiber(_))
        );
        self.state.is_ordered && has_cost
    }

    fn flow<'a>(&'a self, fiber: &Fiber) -> Flow<'a> {
        let (form, is_directed, is_graver) =
            (&self.notation.form, self.is_directed(), self.story.is_graver());
        let mut moves = self
            .state
            .basis
            .iter()
            .filter_map(|g| Some((&**g, self.notation.in_form(&g.binomial)?)));
        let arrows_of = |g: &Binomial| -> Vec<(usize, Vector)> {
            let step = form.own_move(&g.step());
            if !is_graver && self.story.method().is_some() || self.state.saturating.is_some() {
                let fitting = fiber
                    .spots
                    .iter()
                    .enumerate()
                    .filter(|(_, spot)| g.fits(&spot.lifted) && !vector::is_zero(&step));
                return fitting.map(|(k, spot)| (k, vector::add(&spot.own, &step))).collect();
            }
            // These forms may have bounds of their own, so the landing place decides.
            let steps = if is_graver && is_directed {
                vec![vector::negated(&step), step]
            } else {
                vec![step]
            };
            let lands = |(k, spot): (usize, &Spot), step: &Vector| {
                let to = vector::add(&spot.own, step);
                let is_inside =
                    fiber.places.contains_key(&to) || fiber.is_window && form.program.holds(&to);
                (is_inside
                    && (steps.len() == 1 || form.program.objective.height(&to) < spot.height))
                    .then_some((k, to))
            };
            fiber
                .spots
                .iter()
                .enumerate()
                .flat_map(|spot| steps.iter().filter_map(move |step| lands(spot, step)))
                .collect()
        };
        let most = MOST_MOVES.min(if is_graver { 6000 } else { 40_000 } / fiber.spots.len().max(1));
        let mut arrows: Vec<_> =
            moves.by_ref().take(most).map(|(element, g)| (element, arrows_of(&g))).collect();
        let has_all = moves.next().is_none();
        let faulty = match is_directed {
            _ if !has_all
                || arrows.is_empty()
                || matches!(self.story.task(), Some(Listed::Fiber(_))) =>
            {
                vec![false; fiber.spots.len()]
            }
            true => self.false_sinks(fiber, &arrows),
            false => cut_off(fiber, &arrows),
        };
        let room =
            if fiber.chart.dimension() == 3 && is_directed { MOST_ARROWS / 7 } else { MOST_ARROWS };
        let is_crowded = arrows.iter().map(|(_, fits)| fits.len()).sum::<usize>() > room;
        let mut is_left = vec![false; fiber.spots.len()];
        let active = self.active();
        for (_, fits) in
            arrows.iter_mut().filter(|(g, _)| is_crowded && !active.contains(&g.binomial.label))
        {
            fits.retain(|(from, _)| !std::mem::replace(&mut is_left[*from], true));
        }
        Flow { arrows, is_directed, is_thinned: is_crowded || !has_all, faulty }
    }

    fn false_sinks(&self, fiber: &Fiber, arrows: &[(&Element, Vec<(usize, Vector)>)]) -> Vec<bool> {
        let Some(best) = &self.story.atlas.best else { return vec![false; fiber.spots.len()] };
        let least = self.notation.form.program.objective.height(best);
        // A term order breaks every tie, but Graver moves and the search leave them standing.
        let allows_ties = self.story.is_graver()
            || matches!(&self.story.goal, Goal::Solve(verdict) if verdict.solved.searched);
        let mut is_false: Vec<_> = fiber
            .spots
            .iter()
            .map(|spot| if allows_ties { spot.height > least } else { spot.own != *best })
            .collect();
        arrows.iter().flat_map(|(_, fits)| fits).for_each(|(from, _)| is_false[*from] = false);
        is_false
    }

    pub fn fiber_picture(&self, fiber: &Fiber) -> Picture {
        let (chart, program) = (&fiber.chart, &self.notation.form.program);
        let mut picture = fiber.backdrop.clone();
        let here = self.standing_point();
        if let Some((path, _)) =
            self.state.walk.as_ref().filter(|_| self.is_outside() || self.story.method().is_none())
        {
            let visited = (0..=path.legs.len())
                .map(|k| chart.point(&self.notation.form.own_point(path.after(k))));
            picture.bounds = Picture::around(visited.chain(picture.bounds), Vec::new()).bounds;
        }
        if let Some(x) = here
            .as_ref()
            .or(self.story.atlas.best.as_ref())
            .filter(|_| chart.is_exact && !program.objective.is_zero())
        {
            let reach = backdrop::grown(chart, picture.bounds, 2.0);
            picture.marks.extend(match program.objective.cost() {
                Some(cost) => vec![Mark::Face {
                    corners: backdrop::level(chart, program, reach, cost, x),
                    look: "level".into(),
                }],
                None => self.level_curves(fiber, reach, x),
            });
            picture.legend.push(("level".into(), "equal value".into()));
        }
        self.overlay(&mut picture, fiber, &|x| chart.point(x));
        if let Some((x, ray)) = self.endless_ray() {
            let size =
                (0..3).map(|k| picture.bounds[1][k] - picture.bounds[0][k]).fold(1.0, f64::max);
            let hops = (size
                / chart.direction(&ray).iter().fold(1.0, |most: f64, a| most.max(a.abs())))
            .ceil() as usize;
            let hop = |k: usize| chart.point(&vector::add(&x, &vector::scaled(&ray, &k.into())));
            picture.marks.push(Mark::Arrows {
                ends: (0..hops).map(|k| [hop(k), hop(k + 1)]).collect(),
                headed: true,
                look: "ray bold".into(),
            });
            picture.legend.push(("ray".into(), "improves for ever".into()));
        }
        picture.title = match self.story.task() {
            None | Some(Listed::Fiber(_)) => say!("The fiber"),
            Some(_) => say!("The fiber of $b = #$", Math::tuple(&program.rhs)),
        };
        picture.caveat = self
            .story
            .atlas
            .caveat(fiber)
            .into_iter()
            .chain(picture.caveat)
            .reduce(|first, second| format!("{first} · {second}"));
        picture.legend.extend(chart.key().map(|key| (String::new(), key.into())));
        picture.controls = chart.controls();
        picture
    }

    fn endless_ray(&self) -> Option<(Vector, Vector)> {
        let Goal::Solve(verdict) = &self.story.goal else { return None };
        match (self.event, &verdict.solved.solution) {
            (Some(Event::Verdict(Solution::Unbounded { x, ray })), _)
            | (None | Some(Event::Ray(_)), Solution::Unbounded { x, ray }) => {
                Some((x.clone(), ray.clone()))
            }
            _ => None,
        }
    }

    /// The same graph with the cost as its height, which no projection distorts.
    pub(super) fn graph_by_cost(&self, fiber: &Fiber) -> Picture {
        let objective = &self.notation.form.program.objective;
        let has_cost = fiber.spots.iter().any(|spot| spot.shade.is_some());
        let base = fiber.spots.first().map(|spot| spot.own.clone()).unwrap_or_default();
        let (axis, offset) = value_axis("value", objective.value(&base));
        let spread = |x: &[Int], turn: f64| {
            let away = vector::sub(x, &base);
            away.iter().zip(1..).map(|(a, j)| float(a) * (turn * f64::from(j)).sin()).sum::<f64>()
        };
        let place = |x: &[Int]| {
            [
                spread(x, 2.4),
                if has_cost { real(&(objective.value(x) - &offset)) } else { spread(x, 0.9) },
                0.0,
            ]
        };
        let axes = if has_cost { vec![Axis::new("", Ticks::None), axis] } else { Vec::new() };
        let mut picture = Picture {
            stretch: f64::MAX,
            ..Picture::around(fiber.spots.iter().map(|spot| place(&spot.own)), axes)
        };
        self.overlay(&mut picture, fiber, &place);
        let title =
            if has_cost { "The fiber’s graph, laid out by cost" } else { "The fiber’s graph" };
        Picture { title: title.into(), legend: Vec::new(), ..picture }
    }

    /// Adds the arrows, the walk and the points, wherever `place` puts them.
    fn overlay(&self, picture: &mut Picture, fiber: &Fiber, place: &dyn Fn(&[Int]) -> Point) {
        let (flow, active) = (self.flow(fiber), self.active());
        let at: Vec<Point> = fiber.spots.iter().map(|spot| place(&spot.own)).collect();
        let is_busy = flow.arrows.iter().map(|(_, fits)| fits.len()).sum::<usize>() > FEW_ARROWS;
        let is_walking = self.state.walk.is_some() && self.story.method().is_some() && is_busy;
        for (g, fits) in flow.arrows.iter().filter(|(_, fits)| !fits.is_empty()) {
            let is_dim = is_walking || !active.is_empty() && !active.contains(&g.binomial.label);
            let ends = fits.iter().map(|(from, to)| [at[*from], place(to)]).collect();
            picture.marks.push(Mark::Arrows {
                ends,
                headed: flow.is_directed,
                look: g.look().and(if is_dim { "dim" } else { "" }),
            });
        }
        let on_fiber = |point: &[Int]| self.notation.own_point(point).map(|x| place(&x));
        if let Some((path, _)) = &self.state.walk {
            picture.marks.extend(self.path_marks(path, &on_fiber));
            for offer in self.offers().unwrap_or_default().into_iter().take(MOST_MOVES).rev() {
                let look = self
                    .state
                    .element(offer.label)
                    .look()
                    .and(if offer.gain == Gain::Nothing { "dashed" } else { "bold" });
                let ends =
                    on_fiber(path.end()).zip(on_fiber(&vector::add(path.end(), &offer.step)));
                picture.marks.extend(ends.map(|(from, to)| Mark::arrow(from, to, look)));
            }
        }
        picture.marks.extend(
            fiber
                .spots
                .iter()
                .enumerate()
                .flat_map(|(k, spot)| self.spot_marks(spot, at[k], flow.faulty[k])),
        );
        if let Some((path, _)) = &self.state.walk
            && let Some(to) = on_fiber(path.end())
        {
            let has_moved =
                self.event.is_some_and(|event| super::super::state::point_reached(event).is_some());
            let from = path.latest(1).find_map(|(from, _)| on_fiber(from)).filter(|_| has_moved);
            picture.marks.push(Mark::Traveller { from: from.unwrap_or(to), to, look: "".into() });
        }
        let faults = flow.faulty.iter().filter(|is_faulty| **is_faulty).count();
        let fault = if flow.is_directed {
            counted(faults, "false sink", "false sinks")
        } else {
            format!("{faults} cut off")
        };
        if fiber.spots.iter().any(|spot| spot.shade.is_some()) {
            picture.legend.insert(0, ("shades".into(), "worse to better".into()));
        }
        picture
            .legend
            .extend(self.story.atlas.best.as_ref().map(|_| ("best".into(), "optimum".into())));
        picture.legend.extend((faults > 0).then(|| ("faulty".into(), fault.as_str().into())));
        picture.caveat = flow.is_thinned.then(|| "Only some of the arrows".to_owned());
        let walk = self
            .standing_point()
            .map_or(String::new(), |x| format!(" The walk is at {}.", vector::text(&x)));
        picture.description = format!(
            "{}, with {}; {fault}.{walk}",
            counted(fiber.spots.len(), "point", "points"),
            counted(flow.arrows.len(), "move", "moves")
        );
    }

    fn spot_marks(&self, spot: &Spot, at: Point, is_faulty: bool) -> Vec<Mark> {
        let objective = &self.notation.form.program.objective;
        let mut tip = format!("x = {}", Math::tuple(&spot.own).text());
        if !matches!(self.story.method(), Some(Method::Graver))
            && !spot.lifted.iter().any(|entry| *entry < Int::ZERO)
        {
            tip += &format!("\n{}", self.notation.monomial(&spot.lifted).text());
        }
        if !objective.is_zero() {
            tip += &format!("\nvalue {}", objective.value(&spot.own));
        }
        let edit = self.story.method().map(|_| {
            tip += "\nClick to walk from here";
            Edit::set(
                "start",
                spot.own.iter().map(Int::to_string).collect::<Vec<_>>().join(","),
                Seek::Chapter(WALK.into()),
            )
        });
        let look = point_look(&spot.own)
            .and("point")
            .and(&spot.shade.map_or(String::new(), |shade| format!("shade-{shade}")));
        let is_best = self.story.atlas.best.as_ref() == Some(&spot.own);
        let halo = [(is_best, "best"), (is_faulty, "faulty")]
            .into_iter()
            .find(|(has, _)| *has)
            .map(|(_, class)| Mark::dot(at, 2.1, class));
        halo.into_iter().chain([Mark::Dot(Dot { at, size: 1.0, look, tip, edit })]).collect()
    }
}

/// The points that the arrows, taken both ways, do not join to the largest part of the fiber.
fn cut_off(fiber: &Fiber, arrows: &[(&Element, Vec<(usize, Vector)>)]) -> Vec<bool> {
    let mut parts: Vec<usize> = (0..fiber.spots.len()).collect();
    for (from, to) in arrows.iter().flat_map(|(_, fits)| fits) {
        let (kept, joined) =
            (parts[*from], fiber.places.get(to).map_or(parts[*from], |to| parts[*to]));
        if kept != joined {
            parts.iter_mut().filter(|part| **part == joined).for_each(|part| *part = kept);
        }
    }
    let largest =
        parts.iter().max_by_key(|part| parts.iter().filter(|other| other == part).count());
    // A path may leave a window and come back.
    parts.iter().map(|part| !fiber.is_window && Some(part) != largest).collect()
}
