//! The grid, the axes and the ticks of a picture.

use glam::{DVec2, DVec3};

use super::camera::Projection;
use super::labels::{Labels, TextBox};
use super::shape::{Shape, polyline};
use super::{Picture, Ticks};

/// The least distance between two ticks, in pixels.
const TICK_GAP: f64 = 34.0;

/// In pixels: how far an axis in space goes beyond the picture, and how far it stays from the edge
/// of the view.
const OVERHANG: f64 = 22.0;
const INSET: f64 = 14.0;

/// Round values from `low` to `high` with their labels, spaced so that the labels do not overlap.
/// Labels that stand `side_by_side` need more room than those above each other.
fn ticks(
    kind: Ticks,
    low: f64,
    high: f64,
    pixels_per_unit: f64,
    side_by_side: bool,
) -> Vec<(f64, String)> {
    let digits =
        low.abs().max(high.abs()).max(1.0).log10() + if kind == Ticks::Real { 3.0 } else { 1.0 };
    let gap = if side_by_side { TICK_GAP.max(8.0 * digits + 14.0) } else { TICK_GAP * 0.8 };
    let min_step = (gap / pixels_per_unit).max(if kind == Ticks::Whole { 1.0 } else { 0.0 });
    let decade = 10_f64.powf(min_step.log10().floor());
    let Some(step) =
        [1.0, 2.0, 5.0, 10.0].map(|k| k * decade).into_iter().find(|step| *step >= min_step)
    else {
        return Vec::new();
    };
    let decimals = (-step.log10()).ceil().max(0.0) as usize;
    let values = (0..200).map(|k| ((low / step).ceil() + f64::from(k)) * step + 0.0);
    let labelled = |value: f64| (value, format!("{value:.decimals$}").replace('-', "−"));
    values.take_while(|value| kind != Ticks::None && *value <= high).map(labelled).collect()
}

/// For a two-dimensional picture: the grid, and the labels. The labels are along the edges of the
/// view, so that panning leaves them in sight.
pub fn flat(picture: &Picture, view: &Projection, size: DVec2) -> (Vec<Shape>, Vec<Shape>) {
    let (low, high) = (
        view.point_at(DVec2::new(30.0, size.y - 24.0)),
        view.point_at(DVec2::new(
            size.x - 22.0 - 8.0 * picture.axes[0].label.chars().count() as f64,
            28.0,
        )),
    );
    let (mut lines, mut zeros, mut labels) = (String::new(), String::new(), Vec::new());
    for (k, axis) in picture.axes.iter().enumerate() {
        for (value, label) in ticks(axis.ticks, low[k], high[k], view.scale[k], k == 0) {
            let at = view.project([value, value, 0.0]).0;
            let (ends, pixel, class) = match k {
                0 => ([at.with_y(0.0), at.with_y(size.y - 20.0)], at.with_y(size.y - 10.0), "tick"),
                _ => ([at.with_x(24.0), at.with_x(size.x)], at.with_x(6.0), "tick start"),
            };
            *(if value == 0.0 { &mut zeros } else { &mut lines }) += &polyline(ends);
            labels.push(Shape::text(pixel, &label, class));
        }
    }
    labels.push(Shape::text(size - DVec2::new(8.0, 12.0), &picture.axes[0].label, "axis-name end"));
    labels.push(Shape::text(DVec2::new(6.0, 12.0), &picture.axes[1].label, "axis-name start"));
    (vec![Shape::path(lines, "grid"), Shape::path(zeros, "axis")], labels)
}

/// The axes of a three-dimensional picture. They pass through the origin if that is in its box.
pub struct SolidAxes<'a> {
    picture: &'a Picture,
    view: &'a Projection,
    origin: DVec3,
    /// The value at which each one ends.
    ends: DVec3,
}

impl<'a> SolidAxes<'a> {
    /// An axis that would leave the view ends before that, so that its name can be seen.
    pub fn new(picture: &'a Picture, view: &'a Projection, size: DVec2) -> Self {
        let [low, high] = picture.bounds.map(DVec3::from);
        let origin = DVec3::ZERO.clamp(low, high);
        let mut axes = Self { picture, view, origin, ends: high + OVERHANG / view.scale };
        for k in 0..3 {
            let is_seen = |value: &f64| {
                let pixel = axes.pixel(k, *value, DVec3::ZERO);
                pixel.cmpge(DVec2::splat(INSET)).all() && pixel.cmple(size - INSET).all()
            };
            let end = axes.ends[k];
            let mut inwards =
                (0..200).map(|step| end + (origin[k] - end) * f64::from(step) / 200.0);
            axes.ends[k] = inwards.find(is_seen).unwrap_or(end);
        }
        axes
    }

    /// The pixel of a value on axis `k`, after a shift.
    fn pixel(&self, k: usize, value: f64, shift: DVec3) -> DVec2 {
        let point = self.origin + DVec3::AXES[k] * (value - self.origin[k]) + shift;
        self.view.project(point.to_array()).0
    }

    fn line(&self, k: usize) -> [DVec2; 2] {
        [self.picture.bounds[0][k], self.ends[k]].map(|value| self.pixel(k, value, DVec3::ZERO))
    }

    pub fn names(&self, labels: &mut Labels) -> Vec<Shape> {
        let name = |k: usize| {
            let (words, [start, end]) = (&self.picture.axes[k].label, self.line(k));
            Some(Shape::text(labels.place(words, end, end - start)?, words, "axis-name"))
        };
        (0..3).filter_map(name).collect()
    }

    /// The lines, a grid on the floor, and the numbers that nothing covers.
    pub fn background(&self, labels: &Labels) -> Vec<Shape> {
        let [low, high] = self.picture.bounds.map(DVec3::from);
        let (mut floor, mut taken, mut numbers) = (String::new(), Vec::new(), Vec::new());
        for (k, axis) in self.picture.axes.iter().enumerate() {
            for (value, words) in ticks(axis.ticks, low[k], high[k], self.view.scale[k], k < 2) {
                if k < 2 {
                    let across = |side: DVec3| DVec3::AXES[1 - k] * (side - self.origin);
                    floor += &polyline([low, high].map(|side| self.pixel(k, value, across(side))));
                }
                let aside = if k < 2 { DVec2::new(0.0, 13.0) } else { DVec2::new(-14.0, 0.0) };
                let number = TextBox::new(self.pixel(k, value, DVec3::ZERO) + aside, &words);
                let is_free = !labels.cover(&number)
                    && taken.iter().all(|other| number.overlap(other) == 0.0);
                if is_free && (value - self.origin[k]).abs() > 1e-6 && value <= self.ends[k] {
                    taken.push(number);
                    numbers.push(Shape::text(number.centre, &words, "tick"));
                }
            }
        }
        let lines = (0..3).map(|k| polyline(self.line(k))).collect();
        [Shape::path(floor, "grid"), Shape::path(lines, "axis")]
            .into_iter()
            .chain(numbers)
            .collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::display::picture::Axis;
    use crate::display::picture::camera::Camera;
    use crate::display::picture::shape::ShapeKind;

    #[test]
    fn the_names_of_the_axes_stay_in_view_when_a_solid_is_zoomed() {
        let axes = ["x₁ − 999999999990", "x₂", "x₃"].map(|name| Axis::new(name, Ticks::Whole));
        let picture = Picture::around([[-5.0; 3], [5.0; 3]], axes.into());
        let size = DVec2::new(600.0, 400.0);
        for zoom in [1.0, 3.0, 10.0] {
            let view = Projection::new(&picture, Camera::default().zoomed(zoom, DVec2::ZERO), size);
            let mut labels = Labels::new(size, 5.0, Vec::new());
            let names = SolidAxes::new(&picture, &view, size).names(&mut labels);
            assert_eq!(names.len(), 3);
            for name in names {
                let ShapeKind::Text { center, words, .. } = name.kind else {
                    panic!("a name is text")
                };
                let half_size = TextBox::new(center, &words).half_size;
                assert_eq!(center.clamp(half_size, size - half_size), center, "{words} at {zoom}×");
            }
        }
    }

    #[test]
    fn ticks_are_round_and_whole_where_they_must_be() {
        let labels = |kind, pixels| {
            ticks(kind, -0.6, 1.2, pixels, false).into_iter().map(|t| t.1).collect::<Vec<_>>()
        };
        assert_eq!(labels(Ticks::Whole, 500.0), ["0", "1"]);
        assert_eq!(labels(Ticks::Real, 60.0), ["−0.5", "0.0", "0.5", "1.0"]);
        assert!(labels(Ticks::None, 60.0).is_empty());
    }
}
