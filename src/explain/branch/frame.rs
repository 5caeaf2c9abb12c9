//! The coordinates in which a program with up to three variables is drawn, and what is the same in
//! all its pictures: its rows and its feasible points.

use glam::DVec3;

use super::notation;
use crate::display::picture::hull::{self, HalfSpace};
use crate::display::picture::{Axis, Mark, Picture, Point, Ticks};
use crate::display::style::Style;
use crate::display::text::Math;
use crate::explain::program::pictures::scale::{float, real};
use crate::input::model::symbol;
use crate::lattice::simplex::Inequality;
use crate::lattice::vector::{self, Vector};
use crate::number::{Int, Ratio, abs};
use crate::program::branch::textbook;
use crate::program::linear::LinearProgram;

/// Coordinates beyond this are measured from a nearby point, so that they stay exact as floats.
const FARTHEST: i32 = 100_000;

const MAX_NAMED_ROWS: usize = 6;

/// The least and the greatest value of each variable in view.
pub type Ranges = Vec<[Int; 2]>;

/// The coordinates of one picture.
pub struct Frame<'a> {
    pub program: &'a LinearProgram,
    pub origin: Vector,
    /// The box in which regions are drawn. In the plane it reaches beyond the view.
    pub reach: [Point; 2],
}

pub fn padded(mut entries: impl Iterator<Item = f64>) -> Point {
    [(); 3].map(|()| entries.next().unwrap_or(0.0))
}

/// A box with a margin along its first `dimension` axes.
pub fn grown([low, high]: [Point; 2], dimension: usize, margin: f64) -> [Point; 2] {
    let by = DVec3::from(padded(std::iter::repeat_n(margin, dimension)));
    [(DVec3::from(low) - by).to_array(), (DVec3::from(high) + by).to_array()]
}

/// Every choice in view of the variables with these indices. The others are 0.
pub fn grid(ranges: &Ranges, integers: &[usize]) -> Vec<Vector> {
    let width = ranges.len();
    let mut grid = vec![vector::zero(width)];
    for &j in integers {
        // A flat picture fills its panel, and so shows more than its ranges.
        let [low, high] = &ranges[j];
        let margin = if width < 3 && high - low < 16.into() { 8 } else { 0 };
        let (low, high) = (&(low - margin), &(high + margin));
        let steps = 0..=u8::try_from(high - low).unwrap_or_default();
        let moved = |x: &Vector, k: u8| {
            vector::add(x, &vector::scaled(&vector::unit(width, j), &(low + k)))
        };
        grid = grid.iter().flat_map(|x| steps.clone().map(move |k| moved(x, k))).collect();
    }
    grid
}

impl<'a> Frame<'a> {
    /// The coordinates for a view of `ranges`, and an empty picture in them.
    pub fn new(program: &'a LinearProgram, ranges: &Ranges) -> (Self, Picture) {
        let far =
            |[low, _]: &[Int; 2]| if abs(low) > FARTHEST.into() { low.clone() } else { Int::ZERO };
        let origin: Vector = ranges.iter().map(far).collect();
        let corner = |end: usize| {
            padded(ranges.iter().zip(&origin).map(|(range, zero)| float(&(&range[end] - zero))))
        };
        let axis = |(j, zero): (usize, &Int)| {
            let terms =
                [(Ratio::ONE, notation::variable(program, j)), ((-zero).into(), Math::default())];
            Axis::new(Math::sum(terms).text(), Ticks::Whole)
        };
        let mut axes = Vec::from_iter(origin.iter().enumerate().map(axis));
        axes.resize(axes.len().max(2), Axis::new("", Ticks::None));
        let picture = Picture { stretch: 2.5, ..Picture::around([corner(0), corner(1)], axes) };
        let reach = grown(picture.bounds, origin.len(), if origin.len() == 3 { 0.0 } else { 40.0 });
        (Self { program, origin, reach }, picture)
    }

    pub fn point(&self, x: &[Ratio]) -> Point {
        padded(x.iter().zip(&self.origin).map(|(x, zero)| real(&(x - zero))))
    }

    pub fn half_space(&self, wall: &Inequality) -> HalfSpace {
        let normal = padded(wall.normal.iter().map(float)).into();
        HalfSpace { normal, offset: float(&wall.slack_at(&self.origin)) }
    }

    pub fn corners(&self, walls: &[Inequality]) -> Vec<Point> {
        hull::corners(self.reach, &Vec::from_iter(walls.iter().map(|wall| self.half_space(wall))))
    }

    pub fn faces(&self, walls: &[Inequality], style: Style) -> Vec<Mark> {
        let face = |corners| Mark::Face { corners, style: style.clone() };
        hull::faces(&self.corners(walls)).into_iter().map(face).collect()
    }

    /// In the plane: the line of each row, named where it bounds the region.
    pub fn add_rows(&self, picture: &mut Picture, walls: &[Inequality]) {
        let rows = &self.program.constraints;
        let inside = Vec::from_iter(walls.iter().map(|wall| self.half_space(wall)));
        let is_empty = self.corners(walls).is_empty();
        for row in rows {
            let Some(wall) = textbook::half_spaces(2, &row.terms, &row.bounds).pop() else {
                continue;
            };
            let line = [self.half_space(&wall), self.half_space(&wall.reversed())];
            let points = hull::faces(&hull::corners(self.reach, &line)).concat();
            picture.marks.push(Mark::Line { points, style: "wall".into() });
            let sides = [&line[..], if is_empty { &[] } else { &inside }].concat();
            let seen = hull::faces(&hull::corners(picture.bounds, &sides)).concat();
            if let ([p, q], Some((relation, end))) = (&seen[..], row.bounds.relations().pop())
                && rows.len() <= MAX_NAMED_ROWS
            {
                let terms = row
                    .terms
                    .iter()
                    .map(|(j, a)| (a.clone(), notation::variable(self.program, *j)));
                let sign = symbol(relation).replace("<=", "≤").replace(">=", "≥");
                let text = math!("###", Math::sum(terms), Math::operator(&sign), end).text();
                let inside = (DVec3::from(*p) + line[0].normal.normalize_or_zero()).to_array();
                let style = "wall-name".into();
                picture.marks.push(Mark::EdgeLabel { ends: [*p, *q], inside, text, style });
            }
        }
    }

    /// The feasible points in view: dots, or with continuous variables the slices that they form.
    pub fn add_whole_points(&self, picture: &mut Picture, ranges: &Ranges, walls: &[Inequality]) {
        let width = ranges.len();
        let integers = Vec::from_iter((0..width).filter(|&j| self.program.variables[j].is_integer));
        let grid = grid(ranges, &integers);
        let before = picture.marks.len();
        for x in grid.iter().filter(|_| !integers.is_empty()) {
            if integers.len() < width {
                let at_least =
                    |&j: &usize| Inequality { normal: vector::unit(width, j), offset: -&x[j] };
                let fixed = integers.iter().map(at_least).flat_map(|wall| [wall.reversed(), wall]);
                let slice = Vec::from_iter(fixed.chain(walls.iter().cloned()));
                picture.marks.extend(self.faces(&slice, "slice".into()));
            } else if walls.iter().all(|wall| wall.slack_at(x) >= Int::ZERO) {
                let place = padded(vector::sub(x, &self.origin).iter().map(float));
                picture.marks.push(Mark::dot(
                    place,
                    if width == 3 { 0.45 } else { 0.6 },
                    "lattice",
                ));
            }
        }
        let class = if integers.len() < width { "slice" } else { "lattice" };
        picture
            .legend
            .extend((picture.marks.len() > before).then(|| (class.into(), "feasible".into())));
    }
}
