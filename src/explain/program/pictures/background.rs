//! What lies behind the points of a fiber: the linear relaxation, its constraints and the integer
//! hull.

use glam::DVec3;

use super::chart::Chart;
use super::scale::float;
use crate::display::picture::hull::{self, HalfSpace};
use crate::display::picture::{Mark, Picture, Point};
use crate::explain::program::statement;
use crate::lattice::simplex::{Inequality, Polyhedron};
use crate::lattice::vector::{self, dot};
use crate::number::Int;
use crate::program::{Program, Relation};
use crate::trace::Budget;

/// How far the view reaches around a fiber with no points.
const EMPTY_REACH: f64 = 6.0;

/// The sides of more rows than this could not be told apart.
const MAX_SHADED_ROWS: usize = 4;

/// A solid may be stretched more than a flat fiber, since its depth takes up room as well.
const SOLID_STRETCH: f64 = 2.5;

/// The constraints as half-spaces in the program's own variables: the rows, each with its index,
/// and then the bounds.
fn walls(program: &Program) -> Vec<(Option<usize>, Inequality)> {
    let mut walls = Vec::new();
    for (i, (row, relation)) in program.matrix.rows().iter().zip(&program.relations).enumerate() {
        let at_least = Inequality { normal: row.clone(), offset: -&program.rhs[i] };
        walls.extend((*relation != Relation::AtLeast).then(|| (Some(i), at_least.reversed())));
        walls.extend((*relation != Relation::AtMost).then_some((Some(i), at_least)));
    }
    walls.extend(program.bounds().into_iter().map(|wall| (None, wall)));
    walls
}

fn in_picture(chart: &Chart, wall: &Inequality) -> HalfSpace {
    HalfSpace {
        normal: chart.gradient(&wall.normal),
        offset: float(&wall.slack_at(&chart.frame().0)),
    }
}

/// The constraints as half-spaces in the picture's coordinates.
pub fn sides(program: &Program, chart: &Chart) -> Vec<HalfSpace> {
    walls(program).iter().map(|(_, wall)| in_picture(chart, wall)).collect()
}

/// The part of a box where `form` has the value that it has at `x`.
pub fn level(
    chart: &Chart,
    program: &Program,
    bounds: [Point; 2],
    form: &[Int],
    x: &[Int],
) -> Vec<Point> {
    let wall = Inequality { normal: form.to_vec(), offset: -dot(form, x) };
    let mut sides = vec![in_picture(chart, &wall), in_picture(chart, &wall.reversed())];
    // A plane is cut down to the region, or it would hide it.
    if chart.dimension() == 3 {
        sides.extend(self::sides(program, chart));
    }
    hull::faces(&hull::corners(bounds, &sides)).concat()
}

/// A box grown by `margin` along the axes that the chart has.
pub fn padded(chart: &Chart, [low, high]: [Point; 2], margin: f64) -> [Point; 2] {
    let by = |k: usize| if k < chart.dimension() { margin } else { 0.0 };
    [std::array::from_fn(|k| low[k] - by(k)), std::array::from_fn(|k| high[k] + by(k))]
}

/// The picture of a fiber before its `points` and arrows are added.
pub fn picture(program: &Program, chart: &Chart, points: &[Point], is_window: bool) -> Picture {
    let mut picture =
        Picture { stretch: 1.7, ..Picture::around(points.iter().copied(), chart.axes(true)) };
    if chart.dimension() == 3 {
        (picture.stretch, picture.outline) = (SOLID_STRETCH, vertices(points));
    }
    if !chart.is_exact {
        if chart.dimension() == 3 && !is_window && points.len() > 2 {
            picture.marks.extend(hull_faces(points, "hull"));
            picture.legend.push(("hull".into(), "shadow of the integer hull".into()));
        }
        return picture;
    }
    let walls = walls(program);
    let sides: Vec<HalfSpace> = walls.iter().map(|(_, wall)| in_picture(chart, wall)).collect();
    let is_plane = chart.is_own && chart.dimension() == 2;
    if points.is_empty() {
        picture.bounds = match real_point(chart, &walls) {
            None if is_plane => padded(chart, around_lines(&sides), 1.0),
            point => padded(chart, [point.unwrap_or_default(); 2], EMPTY_REACH),
        };
    }
    let size = DVec3::from(picture.bounds[0]).distance(picture.bounds[1].into());
    // In the plane the region may run off the picture. In space it has to be cut where the window
    // ends.
    let reach = padded(
        chart,
        picture.bounds,
        if is_window && chart.dimension() == 3 { 0.6 } else { size.max(3.0) },
    );
    let region = hull::corners(reach, &sides);
    if !is_window && !region.is_empty() {
        let lattice_box = Picture::around(
            region.iter().flat_map(|p| [p.map(|a| (a + 0.3).floor()), *p]),
            Vec::new(),
        )
        .bounds;
        picture.bounds =
            if points.is_empty() { padded(chart, lattice_box, 1.0) } else { lattice_box };
    }
    let extent = DVec3::from(picture.bounds[1]) - DVec3::from(picture.bounds[0]);
    // A long thin fiber is stretched more, or it would be drawn as a line.
    picture.stretch =
        (extent.max_element() / extent.x.min(extent.y).max(1.0) / 2.0).max(picture.stretch);
    if !picture.outline.is_empty() {
        picture.outline.extend(vertices(&region));
    }
    picture.marks.extend(hull_faces(&region, "relaxation"));
    picture
        .legend
        .extend((!region.is_empty()).then(|| ("relaxation".into(), "real points".into())));
    if !is_window && points.len() > 2 {
        picture.marks.extend(hull_faces(points, "hull"));
        picture.legend.push(("hull".into(), "integer hull".into()));
    }
    if is_plane {
        if region.is_empty() {
            add_allowed_sides(&mut picture, &walls, &sides, reach);
        }
        add_row_lines(&mut picture, program, chart, reach, size, region.is_empty());
    }
    picture
}

/// A box that has the origin in it, and where each line cuts the axes. A line that nearly misses an
/// axis counts with its point nearest to the origin instead.
fn around_lines(sides: &[HalfSpace]) -> [Point; 2] {
    let mut points = vec![[0.0; 3], [3.0, 3.0, 0.0]];
    for HalfSpace { normal, offset } in sides {
        let foot = -*normal * *offset / normal.length_squared();
        let cuts = [DVec3::X, DVec3::Y].map(|axis| -axis * *offset / normal.dot(axis));
        let near = cuts.into_iter().filter(|cut| cut.length() <= 3.0 * foot.length());
        points.extend(near.chain([foot]).filter(|point| point.is_finite()).map(Point::from));
    }
    Picture::around(points, Vec::new()).bounds
}

/// For a plane with no feasible point: what each row allows within the bounds on the variables.
fn add_allowed_sides(
    picture: &mut Picture,
    walls: &[(Option<usize>, Inequality)],
    sides: &[HalfSpace],
    reach: [Point; 2],
) {
    let rows = walls.iter().filter_map(|(row, _)| *row).max().map_or(0, |last| last + 1);
    for i in (0..rows).filter(|_| rows <= MAX_SHADED_ROWS) {
        let own = walls.iter().zip(sides).filter(|((row, _), _)| row.is_none_or(|row| row == i));
        let own = Vec::from_iter(own.map(|(_, side)| *side));
        let style = format!("allowed ink-{i}");
        let allowed = hull_faces(&hull::corners(reach, &own), &style);
        picture.legend.extend(allowed.is_some().then(|| (style, say!("row # allows", i + 1))));
        picture.marks.extend(allowed);
    }
}

/// In the plane: the line of each row of the program, labelled where it bounds the real points.
/// `reach` is the box in which those are drawn, and `size` the diameter of the whole points.
fn add_row_lines(
    picture: &mut Picture,
    program: &Program,
    chart: &Chart,
    reach: [Point; 2],
    size: f64,
    is_infeasible: bool,
) {
    let walls = walls(program);
    let sides: Vec<HalfSpace> = walls.iter().map(|(_, wall)| in_picture(chart, wall)).collect();
    for i in 0..program.matrix.height() {
        let wall = walls
            .iter()
            .position(|(row, _)| *row == Some(i))
            .map(|k| sides[k])
            .expect("each row has a wall");
        let both = [wall, HalfSpace { normal: -wall.normal, offset: -wall.offset }];
        picture.marks.push(Mark::Line {
            points: hull::faces(&hull::corners(padded(chart, reach, 3.0 * size), &both)).concat(),
            style: "wall".into(),
        });
        let touching = hull::faces(&hull::corners(
            padded(chart, picture.bounds, 0.5),
            &[sides.as_slice(), &both].concat(),
        ))
        .concat();
        let seen = if is_infeasible {
            hull::faces(&hull::corners(picture.bounds, &both)).concat()
        } else {
            touching
        };
        if let [from, to] = seen[..] {
            picture.marks.push(Mark::EdgeLabel {
                ends: [from, to],
                inside: (DVec3::from(from) + wall.normal.normalize_or_zero()).to_array(),
                text: statement::row(program, i).text(),
                style: "wall-name".into(),
            });
        }
    }
}

/// The faces of the convex hull of `points`, in this class of the style sheet.
pub fn hull_faces(points: &[Point], class: &str) -> Option<Mark> {
    let mut faces = hull::faces(points);
    match faces.len() {
        0 => None,
        1 => Some(Mark::Face { corners: faces.pop()?, style: class.into() }),
        _ => Some(Mark::Polytope { faces, style: class.into() }),
    }
}

/// The vertices of the convex hull of `points`.
pub fn vertices(points: &[Point]) -> Vec<Point> {
    let mut vertices: Vec<Point> = Vec::new();
    for corner in hull::faces(points).concat() {
        if !vertices.contains(&corner) {
            vertices.push(corner);
        }
    }
    vertices
}

/// Some real solution, in the picture's coordinates.
fn real_point(chart: &Chart, walls: &[(Option<usize>, Inequality)]) -> Option<Point> {
    let (origin, steps) = chart.frame();
    let local = |(_, wall): &(_, Inequality)| Inequality {
        normal: steps.iter().map(|step| vector::dot(&wall.normal, step)).collect(),
        offset: wall.slack_at(&origin),
    };
    let found = Polyhedron::new(
        steps.len(),
        &walls.iter().map(local).collect::<Vec<_>>(),
        &Budget::unlimited(),
    );
    let point = found.ok().flatten()?.point();
    Some(std::array::from_fn(|k| point.get(k).map_or(0.0, |entry| float(&entry.floor()))))
}
