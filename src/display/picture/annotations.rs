//! The labels and the axes of a picture. They are placed after its marks, and make way for those.

use glam::DVec2;

use super::axes::{self, SolidAxes};
use super::camera::Projection;
use super::labels::Labels;
use super::shape::{Shape, ShapeKind};
use super::{Mark, Picture, Point, plane_handles};
use crate::display::style::LARGE;

/// How many times larger than the others the style sheet sets a large label.
const LARGE_TYPE: f64 = 19.0 / 15.0;

const MAX_AVOIDED_ARROWS: usize = 24;

/// The shapes to paint behind the marks, and those in front. `shapes` are the marks themselves, and
/// `radius` is that of a usual dot.
pub fn annotations<'a>(
    picture: &Picture,
    view: &Projection,
    size: DVec2,
    radius: f64,
    shapes: impl Iterator<Item = &'a Shape>,
) -> [Vec<Shape>; 2] {
    let dots = shapes.filter_map(|shape| match shape.kind {
        ShapeKind::Circle { center, radius, .. } => Some((center, radius)),
        _ => None,
    });
    let dial = picture.plane_handles.iter().map(|_| plane_handles::dial(size));
    let mut labels =
        Labels::new(size, radius, dots.chain(dial).chain(along_arrows(picture, view)).collect());
    let pixel = |point: &Point| view.project(*point).0;
    let label = |mark: &Mark| match mark {
        Mark::Label { at, from, text, style } => {
            let scale = if style.has(LARGE) { LARGE_TYPE } else { 1.0 };
            let centre = labels.place_scaled(text, scale, pixel(at), pixel(at) - pixel(from))?;
            Some(Shape::text(centre, text, style.clone().and("label")))
        }
        Mark::EdgeLabel { ends, inside, text, style } => {
            let (centre, along) =
                labels.place_along(text, ends.each_ref().map(pixel), pixel(inside));
            let degrees = along.to_angle().to_degrees();
            Some(Shape::turned_text(centre, degrees, text, style.clone().and("label")))
        }
        _ => None,
    };
    let mut foreground = Vec::from_iter(picture.marks.iter().filter_map(label));
    let (background, in_front) = match picture.axes.len() {
        2 => axes::flat(picture, view, size),
        3 if !picture.is_ball => {
            let axes = SolidAxes::new(picture, view, size);
            let names = axes.names(&mut labels);
            (axes.background(&labels), names)
        }
        _ => Default::default(),
    };
    foreground.extend(in_front);
    [background, foreground]
}

/// Points along the arrows that stand alone, for labels to keep clear of as they do of dots.
fn along_arrows(picture: &Picture, view: &Projection) -> Vec<(DVec2, f64)> {
    let lone = picture.marks.iter().filter_map(|mark| match mark {
        Mark::Arrows { ends, .. } if ends.len() == 1 => Some(ends[0]),
        _ => None,
    });
    let points = |ends: [Point; 2]| {
        let [from, to] = ends.map(|end| view.project(end).0);
        let count = (from.distance(to) / 12.0).min(30.0) as u8;
        (1..count).map(move |k| (from.lerp(to, f64::from(k) / f64::from(count)), 1.0))
    };
    lone.take(MAX_AVOIDED_ARROWS).flat_map(points).collect()
}
