//! A picture as geometry in two or three dimensions. The page projects it and draws it.

use serde::{Deserialize, Serialize};

use super::handle::Handle;
use super::plane_handles::PlaneHandles;
use super::surface::Surface;
use crate::display::edit::{Control, Edit};
use crate::display::style::Style;
use crate::display::text::Prose;

/// The field that picks out one layer of a solid.
pub const LAYER: &str = "layer";

/// In a flat picture the last coordinate is 0.
pub type Point = [f64; 3];

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Picture {
    pub title: Prose,
    /// Says so when the picture is a window, a slice or a projection.
    pub caveat: Option<String>,
    /// For those who cannot see it.
    pub description: String,
    /// Two or three; or none, for a flat diagram.
    pub axes: Vec<Axis>,
    /// Whether it shows the unit ball, with no axes drawn and no perspective.
    pub is_ball: bool,
    /// The corners of the box that is in view at first.
    pub bounds: [Point; 2],
    /// In three dimensions: the corners of what is drawn, which then fills the view. Without any,
    /// the whole box is in view from every side.
    pub outline: Vec<Point>,
    /// How many times longer one axis's unit may be drawn than another's, to fill the view.
    pub stretch: f64,
    /// Later marks cover earlier ones.
    pub marks: Vec<Mark>,
    /// Behind all the marks.
    pub surfaces: Vec<Surface>,
    /// The classes of a swatch, and what it stands for.
    pub legend: Vec<(String, Prose)>,
    pub controls: Vec<Control>,
    pub handle: Option<Handle>,
    /// Whether the step is about this picture, which then gets the room. Otherwise the first one does.
    pub is_subject: bool,
    pub plane_handles: Option<PlaneHandles>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Axis {
    pub label: String,
    pub ticks: Ticks,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Ticks {
    Whole,
    Real,
    None,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Mark {
    Dot(Dot),
    /// Separate segments, which stop short of the dots at their ends.
    Arrows {
        ends: Vec<[Point; 2]>,
        headed: bool,
        style: Style,
    },
    /// Separate segments, drawn in full.
    Segments {
        ends: Vec<[Point; 2]>,
        style: Style,
    },
    Line {
        points: Vec<Point>,
        style: Style,
    },
    Face {
        corners: Vec<Point>,
        style: Style,
    },
    /// A convex solid. The faces at its back are shaded, and those in front are left open.
    Polytope {
        faces: Vec<Vec<Point>>,
        style: Style,
    },
    /// The near side of a convex part of the unit ball, or of an arc if there are two corners.
    Patch {
        corners: Vec<Point>,
        label: String,
        style: Style,
    },
    /// Beside `at`, on the side away from `from`; or centred on it if they are the same.
    Label {
        at: Point,
        from: Point,
        text: String,
        style: Style,
    },
    /// Along an edge, on the side away from the point `inside`.
    EdgeLabel {
        ends: [Point; 2],
        inside: Point,
        text: String,
        style: Style,
    },
    /// A ring that slides to its place when the step is shown.
    Traveller {
        from: Point,
        to: Point,
        style: Style,
    },
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Dot {
    pub at: Point,
    /// The radius, as a multiple of the usual one.
    pub size: f64,
    pub style: Style,
    /// Lines to show while the pointer is on it.
    pub tip: String,
    /// What a click does.
    pub edit: Option<Edit>,
}

impl Axis {
    pub fn new(label: impl Into<String>, ticks: Ticks) -> Self {
        Self { label: label.into(), ticks }
    }
}

impl Mark {
    pub fn dot(at: Point, size: f64, style: impl Into<Style>) -> Self {
        Self::Dot(Dot { at, size, style: style.into(), ..Dot::default() })
    }

    /// A dot that shows `tip` while the pointer is on it.
    pub fn tipped(at: Point, size: f64, style: impl Into<Style>, tip: impl Into<String>) -> Self {
        Self::Dot(Dot { at, size, style: style.into(), tip: tip.into(), edit: None })
    }

    pub fn arrow(from: Point, to: Point, style: impl Into<Style>) -> Self {
        Self::Arrows { ends: vec![[from, to]], headed: true, style: style.into() }
    }

    pub fn label(at: Point, from: Point, text: impl Into<String>, style: impl Into<Style>) -> Self {
        Self::Label { at, from, text: text.into(), style: style.into() }
    }
}

impl Picture {
    /// An empty picture that has all these points in view.
    pub fn around(points: impl IntoIterator<Item = Point>, axes: Vec<Axis>) -> Self {
        Self::around_dyn(&mut points.into_iter(), axes)
    }

    /// Not generic, so that the site has one copy of it.
    fn around_dyn(points: &mut dyn Iterator<Item = Point>, axes: Vec<Axis>) -> Self {
        let widen = |[low, high]: [Point; 2], p: Point| {
            [std::array::from_fn(|k| low[k].min(p[k])), std::array::from_fn(|k| high[k].max(p[k]))]
        };
        let bounds =
            points.next().map_or_else(Default::default, |first| points.fold([first; 2], widen));
        Self { axes, bounds, stretch: 1.0, ..Self::default() }
    }

    /// As the picture that the step is about.
    pub fn into_subject(self) -> Self {
        Self { is_subject: true, ..self }
    }

    pub fn dimension(&self) -> usize {
        self.axes.len().max(2)
    }

    /// The edit that moves the slider of the layers on `by` so many, if the picture has one.
    pub fn layer_edit(&self, by: i32) -> Option<Edit> {
        self.controls.iter().find_map(|control| match control {
            Control::Slider(slider) if slider.key == LAYER => {
                let layer = slider.entries[0].parse::<i32>().ok()? + by;
                Some(slider.edit(layer.clamp(slider.range[0], slider.range[1]).to_string()))
            }
            _ => None,
        })
    }

    pub fn dots(&self) -> impl Iterator<Item = &Dot> {
        self.marks
            .iter()
            .filter_map(|mark| if let Mark::Dot(dot) = mark { Some(dot) } else { None })
    }
}

/// The caveats that apply, as one.
pub fn caveats(all: impl IntoIterator<Item = Option<String>>) -> Option<String> {
    all.into_iter().flatten().reduce(|first, next| format!("{first} · {next}"))
}
