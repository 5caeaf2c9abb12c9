//! Projects the marks of a picture to shapes, in the order in which they are painted.

use glam::{DVec2, DVec3};

use super::annotations::annotations;
use super::camera::{Camera, Projection};
use super::handle::{Handle, facing_part};
use super::shape::{Shape, ShapeKind, polyline};
use super::{Mark, Picture, Point, Ticks};
use crate::display::style::{BOLD, Style};

/// A solid picture is painted back to front in this many layers. Depth never fades a mark, since
/// the shade of a dot stands for its cost.
const LAYERS: usize = 7;
const NEAREST: usize = LAYERS - 1;

/// How many shades the style sheet has for the faces of a solid.
const LIGHTS: f64 = 6.0;

/// A cone's name stays this many pixels from the middle of a handle.
const HANDLE_CLEARANCE: f64 = 22.0;

/// A picture as one camera sees it.
#[derive(Debug, Default, PartialEq)]
pub struct Drawing {
    pub size: DVec2,
    /// For those who cannot see it.
    pub description: String,
    /// The grid and the axes.
    pub background: Vec<Shape>,
    /// The farthest first. A flat picture uses only the last.
    pub layers: [Vec<Shape>; LAYERS],
    /// Labels, and what else nothing may cover.
    pub foreground: Vec<Shape>,
}

/// With `is_animated`, travellers slide to their places.
pub fn draw(picture: &Picture, camera: Camera, size: DVec2, is_animated: bool) -> Drawing {
    let view = Projection::new(picture, camera, size);
    let unit = view.scale.truncate().min_element();
    let is_lattice =
        !picture.axes.is_empty() && picture.axes.iter().all(|axis| axis.ticks == Ticks::Whole);
    let radius = if is_lattice { (unit * 0.13).clamp(2.5, 6.5) } else { 5.5 };
    let drawing = Drawing { size, description: picture.description.clone(), ..Drawing::default() };
    let handles = picture.handle.iter().map(|handle| view.project(handle.at).0).collect();
    let is_solid = picture.dimension() == 3;
    let mut canvas = Canvas { view: &view, radius, is_solid, handles, drawing };
    picture.marks.iter().for_each(|mark| canvas.add(mark, is_animated));
    picture.handle.iter().for_each(|handle| canvas.handle(handle));
    let mut drawing = canvas.drawing;
    let marks = drawing.layers.iter().flatten().chain(&drawing.foreground);
    let [background, in_front] = annotations(picture, &view, size, radius, marks);
    drawing.foreground.extend(in_front);
    Drawing { background, ..drawing }
}

#[cfg(test)]
impl Drawing {
    /// Whether every dot and label has a place. Paths are checked as they are written.
    pub fn is_finite(&self) -> bool {
        let mut shapes = self.layers.iter().chain([&self.background, &self.foreground]).flatten();
        shapes.all(|shape| match &shape.kind {
            ShapeKind::Circle { center, radius, .. } => center.is_finite() && radius.is_finite(),
            ShapeKind::Text { center, .. } => center.is_finite(),
            ShapeKind::Path(_) | ShapeKind::Arrows { .. } => true,
        })
    }
}

struct Canvas<'a> {
    view: &'a Projection,
    /// Of a dot of the usual size.
    radius: f64,
    is_solid: bool,
    /// The pixels of the handles.
    handles: Vec<DVec2>,
    drawing: Drawing,
}

impl Canvas<'_> {
    fn layer(&self, nearness: f64) -> usize {
        let from_back =
            if self.is_solid { (nearness + 0.7) / 1.4 * LAYERS as f64 } else { f64::MAX };
        (from_back as usize).min(NEAREST)
    }

    fn pixel(&self, point: Point) -> DVec2 {
        self.view.project(point).0
    }

    fn paint(&mut self, layer: usize, shape: Shape) {
        self.drawing.layers[layer].push(shape);
    }

    fn add(&mut self, mark: &Mark, is_animated: bool) {
        match mark {
            Mark::Dot(dot) => {
                let (pixel, nearness) = self.view.project(dot.at);
                let radius = self.radius * dot.size * (1.0 + 0.5 * nearness).max(0.3);
                let circle = Shape::circle(pixel, radius, dot.style.clone());
                self.paint(self.layer(nearness), Shape { origin: Some(dot.at), ..circle });
            }
            Mark::Arrows { ends, headed, style } => self.arrows(ends, *headed, style),
            Mark::Segments { ends, style } => {
                let data = ends.iter().map(|ends| polyline(ends.map(|end| self.pixel(end))));
                self.paint(NEAREST, Shape::path(data.collect(), style.clone().and("line")));
            }
            Mark::Line { points, style } => self.outline(points, style.clone().and("line"), false),
            Mark::Face { corners, style } => {
                self.outline(corners, style.clone().and("face"), corners.len() > 2)
            }
            Mark::Polytope { faces, style } => self.polytope(faces, style),
            Mark::Patch { corners, label, style } => self.patch(corners, label, style),
            Mark::Label { .. } | Mark::EdgeLabel { .. } => {}
            Mark::Traveller { from, to, style } => {
                let center = self.pixel(*to);
                let slides_from = is_animated.then(|| self.pixel(*from) - center);
                let kind = ShapeKind::Circle { center, radius: self.radius + 5.0, slides_from };
                let style = style.clone().and("traveller");
                self.drawing.foreground.push(Shape { kind, style, origin: Some(*to) });
            }
        }
    }

    /// The faces at the back lie behind all that is within the solid.
    fn polytope(&mut self, faces: &[Vec<Point>], style: &Style) {
        let corners = || faces.iter().flatten().map(|corner| DVec3::from(*corner));
        let inside = corners().sum::<DVec3>() / corners().count() as f64;
        for face in faces {
            let [a, b, c, ..] = face[..] else { continue };
            let (is_front, light) = self.view.facing([a, b, c], inside);
            let farthest =
                face.iter().map(|corner| self.view.project(*corner).1).fold(3.0, f64::min);
            let (layer, class) = match is_front {
                true => (self.layer(farthest), "face front".to_owned()),
                false => {
                    (0, format!("face back light-{}", (light * LIGHTS).min(LIGHTS - 1.0) as u8))
                }
            };
            let data = polyline(face.iter().map(|corner| self.pixel(*corner))) + "Z";
            self.paint(layer, Shape::path(data, style.clone().and(&class)));
        }
    }

    fn outline(&mut self, points: &[Point], style: Style, is_closed: bool) {
        let projected: Vec<_> = points.iter().map(|point| self.view.project(*point)).collect();
        let nearness: f64 = projected.iter().map(|(_, nearness)| nearness).sum();
        let data = polyline(projected.iter().map(|(pixel, _)| *pixel));
        if !data.is_empty() {
            let path = Shape::path(data + if is_closed { "Z" } else { "" }, style);
            self.paint(self.layer(nearness / points.len() as f64), path);
        }
    }

    fn patch(&mut self, corners: &[Point], label: &str, style: &Style) {
        let ring = facing_part(corners, self.view.towards_eye());
        let pixels: Vec<_> = ring.iter().map(|point| self.pixel(point.to_array())).collect();
        let Some(middle) = ring.iter().sum::<DVec3>().try_normalize() else { return };
        self.paint(NEAREST, Shape::path(polyline(pixels.clone()) + "Z", style.clone().and("face")));
        let mut middle = self.pixel(middle.to_array());
        if !label.is_empty() && pixels.iter().all(|pixel| pixel.distance(middle) > 8.0) {
            if let Some(&handle) =
                self.handles.iter().find(|handle| handle.distance(middle) < HANDLE_CLEARANCE)
            {
                middle = handle + (middle - handle).normalize_or(DVec2::Y) * HANDLE_CLEARANCE;
            }
            self.drawing.foreground.push(Shape::text(middle, label, "label cone-name"));
        }
    }

    fn handle(&mut self, handle: &Handle) {
        let (pixel, nearness) = self.view.project(handle.at);
        if !self.is_solid {
            let stem = polyline([self.pixel([0.0; 3]), pixel]);
            self.paint(NEAREST, Shape::path(stem, "line handle-stem"));
        }
        let style = Style::from("handle").and(if nearness < 0.0 { "behind" } else { "" });
        let name = Shape::text(pixel, &handle.key, "handle-name");
        self.drawing.foreground.extend([Shape::circle(pixel, 11.0, style), name]);
    }

    fn arrows(&mut self, ends: &[[Point; 2]], headed: bool, style: &Style) {
        let is_bold = style.has(BOLD);
        let head = (self.radius + 2.0) * if is_bold { 1.5 } else { 1.0 };
        let mut paths: [(String, String); LAYERS] = Default::default();
        for [(from, first), (to, second)] in
            ends.iter().map(|ends| ends.map(|end| self.view.project(end)))
        {
            let (along, length) = ((to - from).normalize_or_zero(), from.distance(to));
            let gap = (self.radius + 1.5).min(length / 4.0);
            let (tip, head) = (to - along * gap, if headed { head.min(length / 2.0) } else { 0.0 });
            let (shafts, heads) =
                &mut paths[if is_bold { NEAREST } else { self.layer((first + second) / 2.0) }];
            *shafts += &polyline([from + along * gap, tip - along * head * 0.8]);
            if headed {
                let (base, wing) = (tip - along * head, along.perp() * head * 0.38);
                *heads += &polyline([tip, base + wing, base - wing]);
            }
        }
        for (layer, (shafts, heads)) in paths.into_iter().enumerate() {
            if !shafts.is_empty() {
                let arrows = ShapeKind::Arrows { shafts, heads };
                self.paint(layer, Shape::new(arrows, style.clone().and("arrows")));
            }
        }
    }
}
