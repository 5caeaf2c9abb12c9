//! Where the knobs of a program's lines and of its cost stand on the screen.

use glam::DVec2;

use crate::display::picture::Picture;
use crate::display::picture::camera::{Camera, Projection};
use crate::display::picture::plane_handles::{self, Line, LineHandle, LineSource, PlaneHandles};

/// In pixels: the width of a knob's target, and how near a line the mouse must be to take it.
const KNOB_SIZE: f64 = 26.0;
const LINE_REACH: f64 = 6.0;

/// How far a line's turning knob would like to be from its moving knob, in pixels.
const LEVER: f64 = 84.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Knob {
    Cost,
    Move(LineSource),
    Turn(LineSource),
    /// The end of a line that is being drawn.
    New,
}

/// A picture with handles, as one camera sees it.
pub struct Plane<'a> {
    pub picture: &'a Picture,
    pub handles: &'a PlaneHandles,
    pub size: DVec2,
    /// The pixel of the point 0, and the pixels that a step along each axis adds.
    origin: DVec2,
    pub unit: DVec2,
}

pub fn real(pair: [i32; 2]) -> DVec2 {
    DVec2::from_array(pair.map(f64::from))
}

impl<'a> Plane<'a> {
    pub fn new(picture: &'a Picture, camera: Camera, size: DVec2) -> Option<Self> {
        let handles = picture.plane_handles.as_ref().filter(|_| size.min_element() > 100.0)?;
        let view = Projection::new(picture, camera, size);
        let origin = view.project([0.0; 3]).0;
        Some(Self {
            picture,
            handles,
            size,
            origin,
            unit: view.project([1.0, 1.0, 0.0]).0 - origin,
        })
    }

    pub fn pixel(&self, point: DVec2) -> DVec2 {
        self.origin + point * self.unit
    }

    pub fn point(&self, pixel: DVec2) -> DVec2 {
        (pixel - self.origin) / self.unit
    }

    /// The direction on the screen that is at right angles to the lines with this normal. It differs
    /// from the normal's own direction if the axes have different scales.
    pub fn across(&self, normal: [i32; 2]) -> DVec2 {
        (real(normal) / self.unit).normalize_or_zero()
    }

    /// The pixel of `line` that is nearest to `pixel`.
    pub fn foot(&self, line: Line, pixel: DVec2) -> DVec2 {
        let gradient = real(line.normal) / self.unit;
        let excess = real(line.normal).dot(self.point(pixel)) - f64::from(line.value);
        pixel - gradient * excess / gradient.length_squared()
    }

    pub fn dial(&self) -> (DVec2, f64) {
        plane_handles::dial(self.size)
    }

    pub fn cost_knob(&self, cost: [i32; 2]) -> DVec2 {
        let (centre, radius) = self.dial();
        centre + self.across(cost) * radius
    }

    pub fn handle(&self, source: LineSource) -> Option<&LineHandle> {
        self.handles.lines.iter().find(|handle| handle.source == source)
    }

    /// A line that does not cross the view has none.
    pub fn knobs(&self) -> Vec<(Knob, DVec2)> {
        let mut knobs =
            Vec::from_iter(self.handles.cost.map(|cost| (Knob::Cost, self.cost_knob(cost))));
        let dots: Vec<_> =
            self.picture.dots().map(|dot| self.pixel(DVec2::from_slice(&dot.at))).collect();
        for handle in &self.handles.lines {
            let (start, along) =
                (self.foot(handle.line, self.size / 2.0), self.across(handle.line.normal).perp());
            let mut seen = Interval::new(start, along);
            seen.keep_within(DVec2::new(36.0, 16.0), self.size - DVec2::new(16.0, 34.0));
            let Some(middle) = seen.middle() else { continue };
            let near: Vec<_> = dots
                .iter()
                .filter(|dot| (**dot - start).perp_dot(along).abs() < KNOB_SIZE)
                .collect();
            // The place near `wanted` that covers no other knob, and if possible no dot.
            let mut place = |knob: Knob, wanted: f64| {
                let penalty = |t: &f64| {
                    let overlap = |other: DVec2, room: f64| {
                        (room - other.distance(start + along * *t)).max(0.0)
                    };
                    let of_knobs: f64 =
                        knobs.iter().map(|(_, at)| overlap(*at, 1.5 * KNOB_SIZE)).sum();
                    let of_dots =
                        near.iter().map(|dot| overlap(**dot, KNOB_SIZE)).fold(0.0, f64::max);
                    (t - wanted).abs() + 50.0 * of_knobs + 6.0 * of_dots
                };
                let places =
                    (-20..=20).map(|k| (wanted + f64::from(k) * 4.0).clamp(seen.low, seen.high));
                let t = places.min_by(|a, b| penalty(a).total_cmp(&penalty(b))).unwrap_or(wanted);
                knobs.push((knob, start + along * t));
                t
            };
            let t = place(
                Knob::Move(handle.source),
                self.edge(handle, seen).middle().unwrap_or(middle),
            );
            place(Knob::Turn(handle.source), t + LEVER.copysign(middle - t));
        }
        knobs
    }

    /// The part of `seen` along which the line bounds the region.
    fn edge(&self, own: &LineHandle, mut seen: Interval) -> Interval {
        let [a, b] = self.picture.bounds.map(|corner| self.pixel(DVec2::from_slice(&corner)));
        seen.keep_within(a.min(b) - 1.0, a.max(b) + 1.0);
        for other in self.handles.lines.iter().filter(|other| other.source != own.source) {
            let (on_it, across) =
                (self.foot(other.line, seen.start), self.across(other.line.normal));
            match other.allows {
                [true, false] => seen.keep_behind(on_it, across),
                [false, true] => seen.keep_behind(on_it, -across),
                _ => {}
            }
        }
        seen
    }

    /// What a pointer at `pixel` would take. A finger takes only knobs, so that it can still scroll.
    pub fn knob_at(&self, pixel: DVec2, is_finger: bool) -> Option<Knob> {
        let knobs = self.knobs().into_iter().map(|(knob, at)| (knob, at.distance(pixel)));
        let nearest = knobs.min_by(|a, b| a.1.total_cmp(&b.1));
        let reach = if is_finger { KNOB_SIZE } else { KNOB_SIZE * 0.6 };
        let is_near =
            |handle: &&LineHandle| self.foot(handle.line, pixel).distance(pixel) < LINE_REACH;
        match nearest {
            Some((knob, distance)) if distance < reach => Some(knob),
            _ if is_finger => None,
            _ => self.handles.lines.iter().find(is_near).map(|handle| Knob::Move(handle.source)),
        }
    }
}

/// The pixels `start` + t · `along`, for t from `low` to `high`.
#[derive(Clone, Copy)]
struct Interval {
    start: DVec2,
    along: DVec2,
    low: f64,
    high: f64,
}

impl Interval {
    fn new(start: DVec2, along: DVec2) -> Self {
        Self { start, along, low: f64::MIN, high: f64::MAX }
    }

    /// Cuts off what lies beyond `pixel` in the direction `outwards`.
    fn keep_behind(&mut self, pixel: DVec2, outwards: DVec2) {
        let (room, rate) = ((pixel - self.start).dot(outwards), self.along.dot(outwards));
        if rate > 1e-9 {
            self.high = self.high.min(room / rate);
        } else if rate < -1e-9 {
            self.low = self.low.max(room / rate);
        } else if room < 0.0 {
            self.low = f64::INFINITY;
        }
    }

    fn keep_within(&mut self, least: DVec2, greatest: DVec2) {
        for axis in DVec2::AXES {
            self.keep_behind(least, -axis);
            self.keep_behind(greatest, axis);
        }
    }

    fn middle(&self) -> Option<f64> {
        (self.low <= self.high).then(|| self.low.midpoint(self.high))
    }
}
