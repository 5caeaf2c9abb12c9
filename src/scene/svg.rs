//! Draws a picture as SVG. Colours and strokes are left to the style sheet.

use std::fmt::{self, Write};

use glam::{DVec2, DVec3};

use super::axes;
use super::camera::{Camera, Projection};
use super::handle::{Handle, facing_part};
use super::picture::{Look, Mark, Picture, Point, Ticks};
use super::prose::escaped;

/// A solid picture is painted back to front in this many layers, the far ones fainter.
const LAYERS: usize = 5;

/// With `moving`, travellers slide to their places.
pub fn draw(picture: &Picture, camera: Camera, size: DVec2, moving: bool) -> String {
    let view = Projection::new(picture, camera, size);
    let unit = view.scale.truncate().min_element();
    let is_lattice =
        !picture.axes.is_empty() && picture.axes.iter().all(|axis| axis.ticks == Ticks::Whole);
    let radius = if is_lattice { (unit * 0.13).clamp(2.5, 6.5) } else { 5.5 };
    let is_solid = picture.dimension() == 3;
    let mut canvas =
        Canvas { view, size, radius, is_solid, layers: Default::default(), front: String::new() };
    let (grid, ticks) = match picture.axes.len() {
        2 => axes::flat(picture, &canvas.view, size),
        3 if !picture.is_ball() => axes::solid(picture, &canvas.view, size),
        _ => Default::default(),
    };
    picture.marks.iter().for_each(|mark| canvas.add(mark, moving));
    picture.handle.iter().for_each(|handle| canvas.handle(handle));
    let layer =
        |(depth, marks): (usize, &String)| format!(r#"<g class="layer-{depth}">{marks}</g>"#);
    let layers: String = canvas.layers.iter().enumerate().map(layer).collect();
    format!(
        r#"<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {} {}" role="img" aria-label="{}">{grid}{layers}{}{ticks}</svg>"#,
        size.x,
        size.y,
        escaped(&picture.description),
        canvas.front,
    )
}

struct Canvas {
    view: Projection,
    size: DVec2,
    radius: f64,
    is_solid: bool,
    layers: [String; LAYERS],
    front: String,
}

impl Canvas {
    fn layer(&self, nearness: f64) -> usize {
        let from_back =
            if self.is_solid { (nearness + 0.7) / 1.4 * LAYERS as f64 } else { f64::MAX };
        (from_back as usize).min(LAYERS - 1)
    }

    fn add(&mut self, mark: &Mark, moving: bool) {
        match mark {
            Mark::Dot(dot) => {
                let (pixel, nearness) = self.view.place(dot.at);
                let layer = self.layer(nearness);
                self.layers[layer] += &circle(
                    pixel,
                    self.radius * dot.size * (1.0 + 0.3 * nearness).max(0.3),
                    &dot.look,
                    "",
                );
            }
            Mark::Arrows { ends, headed, look } => self.arrows(ends, *headed, look),
            Mark::Segments { ends, look } => {
                let data: String = ends
                    .iter()
                    .map(|ends| polyline(ends.map(|end| self.view.place(end).0)))
                    .collect();
                self.layers[LAYERS - 1] +=
                    &format!(r#"<path{} d="{data}"/>"#, look.clone().and("line").attributes());
            }
            Mark::Line { points, look } => self.outline(points, look.clone().and("line"), ""),
            Mark::Face { corners, look } => self.outline(
                corners,
                look.clone().and("face"),
                if corners.len() > 2 { "Z" } else { "" },
            ),
            Mark::Patch { corners, label, look } => self.patch(corners, label, look),
            Mark::Label { at, from, text: words, look } => {
                let (at, from) = (self.view.place(*at).0, self.view.place(*from).0);
                let half = DVec2::new(3.6 * words.chars().count() as f64, 6.0);
                let mut pixel = at + (at - from).normalize_or_zero() * (half + self.radius + 6.0);
                // A label whose place is in view moves in rather than be cut off.
                if at.clamp(DVec2::ZERO, self.size) == at {
                    let inside = pixel.min(self.size - half - 2.0).max(half + 2.0);
                    pixel = inside - DVec2::Y * (inside.x - pixel.x).abs().min(16.0);
                }
                self.front += &text(pixel, words, &look.clone().and("label"));
            }
            Mark::Traveller { from, to, look } => {
                let to = self.view.place(*to).0;
                let back = self.view.place(*from).0 - to;
                let slide = format!(r#" style="--from:{:.0}px {:.0}px""#, back.x, back.y);
                let look = look.clone().and("traveller");
                self.front +=
                    &circle(to, self.radius + 5.0, &look, if moving { &slide } else { "" });
            }
        }
    }

    fn outline(&mut self, points: &[Point], look: Look, closing: &str) {
        let placed: Vec<_> = points.iter().map(|point| self.view.place(*point)).collect();
        let layer = self
            .layer(placed.iter().map(|(_, nearness)| nearness).sum::<f64>() / placed.len() as f64);
        let data = polyline(placed.iter().map(|(pixel, _)| *pixel));
        if !data.is_empty() {
            self.layers[layer] += &format!(r#"<path{} d="{data}{closing}"/>"#, look.attributes());
        }
    }

    fn patch(&mut self, corners: &[Point], label: &str, look: &Look) {
        let ring = facing_part(corners, self.view.towards_eye());
        let pixels: Vec<_> = ring.iter().map(|point| self.view.place(point.to_array()).0).collect();
        let Some(middle) = ring.iter().sum::<DVec3>().try_normalize() else { return };
        let (attributes, data) = (look.clone().and("face").attributes(), polyline(pixels.clone()));
        self.layers[LAYERS - 1] += &format!(r#"<path{attributes} d="{data}Z"/>"#);
        let middle = self.view.place(middle.to_array()).0;
        if !label.is_empty() && pixels.iter().all(|pixel| pixel.distance(middle) > 8.0) {
            self.front += &text(middle, label, &"label cone-name".into());
        }
    }

    fn handle(&mut self, handle: &Handle) {
        let (pixel, nearness) = self.view.place(handle.at);
        if !self.is_solid {
            let stem = polyline([self.view.place([0.0; 3]).0, pixel]);
            self.layers[LAYERS - 1] += &format!(r#"<path class="line handle-stem" d="{stem}"/>"#);
        }
        let look = Look::from("handle").and(if nearness < 0.0 { "behind" } else { "" });
        self.front +=
            &(circle(pixel, 11.0, &look, "") + &text(pixel, &handle.key, &"handle-name".into()));
    }

    fn arrows(&mut self, ends: &[[Point; 2]], headed: bool, look: &Look) {
        let is_bold = look.classes.split(' ').any(|class| class == "bold");
        let head = (self.radius + 2.0) * if is_bold { 1.5 } else { 1.0 };
        let mut paths: [(String, String); LAYERS] = Default::default();
        for [(from, first), (to, second)] in
            ends.iter().map(|ends| ends.map(|end| self.view.place(end)))
        {
            let (along, length) = ((to - from).normalize_or_zero(), from.distance(to));
            let gap = (self.radius + 1.5).min(length / 4.0);
            let (tip, head) = (to - along * gap, if headed { head.min(length / 2.0) } else { 0.0 });
            // What a step is about is never faded, however far back it lies.
            let (shafts, heads) =
                &mut paths[if is_bold { LAYERS - 1 } else { self.layer((first + second) / 2.0) }];
            *shafts += &polyline([from + along * gap, tip - along * head * 0.8]);
            if headed {
                let (base, wing) = (tip - along * head, along.perp() * head * 0.38);
                *heads += &polyline([tip, base + wing, base - wing]);
            }
        }
        let attributes = look.clone().and("arrows").attributes();
        for (layer, (shafts, heads)) in
            self.layers.iter_mut().zip(paths).filter(|(_, path)| !path.0.is_empty())
        {
            *layer += &format!(
                r#"<g{attributes}><path class="shaft" d="{shafts}"/><path class="head" d="{heads}"/></g>"#
            );
        }
    }
}

pub(super) fn polyline(pixels: impl IntoIterator<Item = DVec2>) -> String {
    let mut data = String::new();
    for pixel in pixels {
        let [x, y] = pixel.to_array().map(Tenths);
        let _ = write!(data, "{}{x} {y}", if data.is_empty() { 'M' } else { 'L' });
    }
    data
}

fn circle(pixel: DVec2, radius: f64, look: &Look, more: &str) -> String {
    let [x, y, radius] = [pixel.x, pixel.y, radius].map(Tenths);
    format!(r#"<circle{} cx="{x}" cy="{y}" r="{radius}"{more}/>"#, look.attributes())
}

pub(super) fn text(pixel: DVec2, words: &str, look: &Look) -> String {
    format!(
        r#"<text{} x="{}" y="{}">{}</text>"#,
        look.attributes(),
        Tenths(pixel.x),
        Tenths(pixel.y),
        escaped(words)
    )
}

/// Pixels to one decimal. As integers they print several times sooner than floats.
struct Tenths(f64);

impl fmt::Display for Tenths {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let tenths = (self.0.abs() * 10.0).round() as u64;
        write!(out, "{}{}.{}", if self.0 < 0.0 { "-" } else { "" }, tenths / 10, tenths % 10)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn labels_stay_text() {
        let mut picture = Picture::around([[0.0; 3]], Vec::new());
        picture.description = r#""><script>"#.into();
        picture.marks.push(Mark::label([0.0; 3], [0.0; 3], "<script>", ""));
        assert!(!draw(&picture, Camera::default(), DVec2::splat(300.0), false).contains("<script"));
    }
}
