//! The points of a fiber that a picture has: all of them, or those in a window.

use std::cell::{OnceCell, RefCell};
use std::collections::HashMap;
use std::rc::Rc;

use super::chart::Chart;
use super::{WORK, backdrop, caveats};
use crate::lattice::hermite;
use crate::lattice::matrix::Matrix;
use crate::lattice::region::{Listing, Region};
use crate::lattice::simplex::Inequality;
use crate::lattice::vector::{self, Vector, dot};
use crate::number::Int;
use crate::program::{Form, Program};
use crate::scene::picture::{Dot, Picture, Point};
use crate::trace::{Budget, Stop};

/// The most points in a picture.
const MOST_POINTS: usize = 400;

/// The most points in a window, which has no shape of its own to show.
const MOST_IN_WINDOW: usize = 160;

/// How many shades the style sheet has for the cost.
const SHADES: usize = 8;

pub struct Spot {
    /// In the author's variables.
    pub own: Vector,
    /// In those of the method's form.
    pub lifted: Vector,
    pub at: Point,
    pub height: Int,
    /// From 0 for the worst point. `None` if all cost the same.
    pub shade: Option<usize>,
    /// Its dot, which is the same at every step.
    pub dot: OnceCell<Dot>,
}

pub struct Fiber {
    pub chart: Chart,
    pub spots: Vec<Spot>,
    pub places: HashMap<Vector, usize>,
    pub is_window: bool,
    /// The axes, the linear relaxation and the integer hull.
    pub backdrop: Picture,
    /// Where each move leads from each point. Most moves stay from one step to the next.
    landings: RefCell<HashMap<Vector, Rc<[Option<usize>]>>>,
}

impl Fiber {
    /// For each point, the place of the one that `step` leads to, if the picture has it.
    pub fn landings(&self, step: &Vector) -> Rc<[Option<usize>]> {
        const MOST_KEPT: usize = 2000;
        let mut known = self.landings.borrow_mut();
        if known.len() > MOST_KEPT {
            known.clear();
        }
        let landing = |spot: &Spot| self.places.get(&vector::add(&spot.own, step)).copied();
        known
            .entry(step.clone())
            .or_insert_with(|| self.spots.iter().map(landing).collect())
            .clone()
    }
}

/// Makes the fibers of one program's pictures, and keeps the latest.
pub struct Atlas {
    form: Form,
    slack: Form,
    region: Option<Region>,
    pub chart: Chart,
    /// The sink that every walk should reach.
    pub best: Option<Vector>,
    /// The whole fiber, or else a window that holds the whole walk.
    fixed: Option<Rc<Fiber>>,
    /// The last window around a single point, with that point.
    latest: RefCell<Option<(Vector, Rc<Fiber>)>>,
    /// The fiber of the last S-pair, with its lcm.
    of_pair: RefCell<Option<(Vector, Option<Vec<Vector>>)>>,
    is_endless: bool,
    home: Option<Vector>,
}

impl Atlas {
    /// `landmarks` are the feasible points that a window should hold if it can.
    pub fn new(
        form: &Form,
        in_own_variables: bool,
        best: Option<Vector>,
        mut landmarks: Vec<Vector>,
        axes: Option<&str>,
        budget: &Budget,
    ) -> Result<Self, Stop> {
        let slack = Form::with_slacks(&form.program);
        let region = slack.region(budget)?.ok();
        let brief = budget.limited_to(WORK);
        landmarks.extend(best.clone());
        if landmarks.is_empty() {
            landmarks.extend(
                region
                    .as_ref()
                    .and_then(|region| region.any_point(&brief).ok()?)
                    .map(|point| slack.own_point(&point)),
            );
        }
        let home = landmarks.last().cloned();
        let near = home.clone().or_else(|| Some(slack.own_point(&region.as_ref()?.origin)));
        let chart = Chart::new(&slack, in_own_variables, near.as_ref(), axes, budget)?;
        let listing = region
            .as_ref()
            .filter(|_| home.is_some())
            .map_or(Ok(Listing::All(Vec::new())), |region| {
                region.points(MOST_POINTS, &budget.limited_to(WORK))
            });
        let is_endless = matches!(listing, Ok(Listing::Endless(_)));
        let mut atlas = Self {
            form: form.clone(),
            slack,
            region,
            chart,
            best,
            fixed: None,
            latest: RefCell::default(),
            of_pair: RefCell::default(),
            is_endless,
            home,
        };
        atlas.fixed = match listing {
            Ok(Listing::All(points)) => Some(atlas.drawn(points, false)),
            _ => atlas.window(&landmarks).map(|points| atlas.drawn(points, true)),
        };
        Ok(atlas)
    }

    /// Whether a point of the method's form is within the bounds.
    pub fn holds(&self, point: &[Int]) -> bool {
        self.form.program.holds(&self.form.own_point(point))
    }

    pub fn caveat(&self, fiber: &Fiber) -> Option<String> {
        let window = fiber.is_window.then(|| {
            format!("A window on {} fiber", if self.is_endless { "an infinite" } else { "a large" })
        });
        let window =
            window.or_else(|| fiber.spots.is_empty().then(|| "No whole point to draw".to_owned()));
        caveats([window, self.chart.caveat()])
    }

    /// The fiber of a monomial in the variables of the method's form, if it is small.
    pub fn fiber_of(&self, point: &[Int]) -> Option<Vec<Vector>> {
        let list = || {
            let budget = Budget::standard().limited_to(WORK / 40);
            let region =
                Region::fiber(point.to_vec(), &hermite::kernel(&self.form.matrix, &budget).ok()?);
            if let Listing::All(points) = region.points(MOST_IN_WINDOW, &budget).ok()? {
                Some(points)
            } else {
                None
            }
        };
        let mut latest = self.of_pair.borrow_mut();
        latest.take_if(|(old, _)| old != point);
        latest.get_or_insert_with(|| (point.to_vec(), list())).1.clone()
    }

    /// What is drawn while the walk is at `x`.
    pub fn fiber(&self, x: Option<&Vector>) -> Rc<Fiber> {
        if let Some(fiber) = &self.fixed {
            return fiber.clone();
        }
        let centre = x
            .filter(|x| self.form.program.holds(x))
            .or(self.home.as_ref())
            .expect("an empty fiber is drawn whole");
        let mut latest = self.latest.borrow_mut();
        latest.take_if(|(old, _)| old != centre);
        let around = || {
            let points = self
                .window(std::slice::from_ref(centre))
                .unwrap_or_else(|| self.neighbours(centre));
            (centre.clone(), self.drawn(points, true))
        };
        latest.get_or_insert_with(around).1.clone()
    }

    /// The points in the widest box around `landmarks` that has few enough.
    fn window(&self, landmarks: &[Vector]) -> Option<Vec<Vector>> {
        let budget = Budget::standard().limited_to(WORK);
        let margins: &[usize] =
            if self.chart.lattice.len() <= 2 { &[6, 4, 2, 1] } else { &[3, 2, 1] };
        let within = |margin: &usize| {
            let mut region = self.region.clone()?;
            for form in self.chart.window_forms() {
                let values = || landmarks.iter().map(|x| dot(form, x));
                let normal = self.slack.rewritten(form);
                let (low, high) = (values().min()? - margin, values().max()? + margin);
                // A long thin window has few points, but they could not be told apart.
                if &high - &low > Int::from(MOST_IN_WINDOW / 4) {
                    return None;
                }
                region.walls.push(Inequality { normal: vector::negated(&normal), offset: high });
                region.walls.push(Inequality { normal, offset: -low });
            }
            if let Listing::All(points) = region.points(MOST_IN_WINDOW, &budget).ok()? {
                Some(points)
            } else {
                None
            }
        };
        margins.iter().find_map(within)
    }

    /// In many dimensions even the smallest box is too full, so only single steps are drawn.
    fn neighbours(&self, x: &Vector) -> Vec<Vector> {
        let steps = self.chart.lattice.iter().flat_map(|v| [vector::add(x, v), vector::sub(x, v)]);
        steps.chain([x.clone()]).filter(|x| self.form.program.holds(x)).collect()
    }

    fn drawn(&self, mut points: Vec<Vector>, is_window: bool) -> Rc<Fiber> {
        let program = &self.form.program;
        points.iter_mut().for_each(|point| point.truncate(program.width()));
        let chart = points.first().map_or_else(|| self.chart.clone(), |x| self.chart.near(x));
        let heights: Vec<Int> = points.iter().map(|x| program.objective.height(x)).collect();
        let (least, most) = (
            heights.iter().min().cloned().unwrap_or_default(),
            heights.iter().max().cloned().unwrap_or_default(),
        );
        let spot = |(own, height): (Vector, Int)| {
            let shade = (least < most).then(|| {
                usize::try_from((&most - &height) * (SHADES - 1) / (&most - &least)).unwrap_or(0)
            });
            Spot {
                lifted: self.form.lift(&own),
                at: chart.point(&own),
                own,
                height,
                shade,
                dot: OnceCell::new(),
            }
        };
        let spots: Vec<Spot> = points.into_iter().zip(heights).map(spot).collect();
        let places =
            spots.iter().enumerate().map(|(place, spot)| (spot.own.clone(), place)).collect();
        let backdrop = backdrop::behind(program, &chart, &spots, is_window);
        Rc::new(Fiber { chart, spots, places, is_window, backdrop, landings: RefCell::default() })
    }
}

/// A fiber to show a basis on, for a task that names none: one where its first elements all fit.
pub fn sample(matrix: &Matrix, basis: &[Vector], budget: &Budget) -> Result<Program, Stop> {
    const FEW: usize = 12;
    let kernel = hermite::kernel(matrix, budget)?;
    let size = |point: &Vector| match Region::fiber(point.clone(), &kernel)
        .points(6 * FEW, &budget.limited_to(WORK / 4))
    {
        Ok(Listing::All(points)) => Some(points.len()),
        _ => None,
    };
    let mut point =
        basis.first().map_or_else(|| vec![Int::ONE; matrix.width()], |v| vector::positive_part(v));
    for v in basis.iter().take(FEW) {
        let larger = vector::lcm(&point, &vector::positive_part(v));
        if size(&larger).is_none() {
            break;
        }
        point = larger;
    }
    for _ in 0..FEW {
        let larger = vector::add(&point, &vec![Int::ONE; matrix.width()]);
        if size(&point).is_none_or(|size| size >= FEW) || size(&larger).is_none() {
            break;
        }
        point = larger;
    }
    Ok(Program::fiber(matrix.clone(), matrix.times(&point)))
}
