//! A shape on the screen, in pixels. Its colours and strokes are left to the style sheet.

use std::fmt::{self, Write};

use glam::DVec2;

use crate::display::style::Style;

#[derive(Debug, PartialEq)]
pub struct Shape {
    pub kind: ShapeKind,
    pub style: Style,
    /// The point of the picture that it stands for, which is the same from every camera and in
    /// every step. The page keeps the element of a shape whose origin it has drawn before.
    pub origin: Option<[f64; 3]>,
}

#[derive(Debug, PartialEq)]
pub enum ShapeKind {
    Circle {
        center: DVec2,
        radius: f64,
        /// The offset from which it slides to its centre as it appears.
        slides_from: Option<DVec2>,
    },
    /// The data of an SVG path.
    Path(String),
    /// Two paths, since shafts are stroked and heads are filled.
    Arrows { shafts: String, heads: String },
    Text {
        center: DVec2,
        /// How far it is turned clockwise.
        degrees: f64,
        words: String,
    },
}

impl Shape {
    pub fn new(kind: ShapeKind, style: impl Into<Style>) -> Self {
        Self { kind, style: style.into(), origin: None }
    }

    pub fn circle(center: DVec2, radius: f64, style: Style) -> Self {
        Self::new(ShapeKind::Circle { center, radius, slides_from: None }, style)
    }

    pub fn path(data: String, style: impl Into<Style>) -> Self {
        Self::new(ShapeKind::Path(data), style)
    }

    pub fn text(center: DVec2, words: &str, style: impl Into<Style>) -> Self {
        Self::turned_text(center, 0.0, words, style.into())
    }

    pub fn turned_text(center: DVec2, degrees: f64, words: &str, style: Style) -> Self {
        Self::new(ShapeKind::Text { center, degrees, words: words.to_owned() }, style)
    }
}

/// The data of an SVG path through these pixels.
pub fn polyline(pixels: impl IntoIterator<Item = DVec2>) -> String {
    let mut data = String::new();
    for pixel in pixels {
        let [x, y] = pixel.to_array().map(Tenths);
        let _ = write!(data, "{}{x} {y}", if data.is_empty() { 'M' } else { 'L' });
    }
    data
}

/// Prints pixels to one decimal. As integers they print several times sooner than floats.
pub struct Tenths(pub f64);

impl fmt::Display for Tenths {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        debug_assert!(self.0.is_finite(), "a picture has no place for {}", self.0);
        let tenths = (self.0.abs() * 10.0).round() as u64;
        write!(out, "{}{}.{}", if self.0 < 0.0 { "-" } else { "" }, tenths / 10, tenths % 10)
    }
}
