//! A picture as geometry in two or three dimensions. The page projects it and draws it.

use serde::{Deserialize, Serialize};

use super::handle::Handle;
use super::prose::{Prose, escaped};
use super::slide::{Control, Edit};

/// In a flat picture the last coordinate is 0.
pub type Point = [f64; 3];

/// How many colours the style sheet has for the elements of a basis.
pub const INKS: usize = 8;

/// Classes of the style sheet, and a key: all that share one light up together.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Look {
    pub classes: String,
    pub key: String,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Picture {
    pub title: Prose,
    /// Says so when the picture is a window, a slice or a projection.
    pub caveat: Option<String>,
    /// For those who cannot see it.
    pub description: String,
    /// Two or three; or none, for a flat diagram. Three without labels frame a ball.
    pub axes: Vec<Axis>,
    /// The corners of the box that is in view at first.
    pub bounds: [Point; 2],
    /// How many times longer one axis's unit may be drawn than another's, to fill the view.
    pub stretch: f64,
    /// Later marks cover earlier ones.
    pub marks: Vec<Mark>,
    /// The classes of a swatch, and what it stands for.
    pub legend: Vec<(String, Prose)>,
    pub controls: Vec<Control>,
    pub handle: Option<Handle>,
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
        look: Look,
    },
    /// Separate segments, drawn in full.
    Segments {
        ends: Vec<[Point; 2]>,
        look: Look,
    },
    Line {
        points: Vec<Point>,
        look: Look,
    },
    Face {
        corners: Vec<Point>,
        look: Look,
    },
    /// The near side of a convex part of the unit ball, or of an arc if there are two corners.
    Patch {
        corners: Vec<Point>,
        label: String,
        look: Look,
    },
    /// Beside `at`, on the side away from `from`; or centred on it if they are the same.
    Label {
        at: Point,
        from: Point,
        text: String,
        look: Look,
    },
    /// A ring that slides to its place when the step is shown.
    Traveller {
        from: Point,
        to: Point,
        look: Look,
    },
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Dot {
    pub at: Point,
    /// The radius, as a multiple of the usual one.
    pub size: f64,
    pub look: Look,
    /// Lines to show while the pointer is on it.
    pub tip: String,
    /// What a click does.
    pub edit: Option<Edit>,
}

impl Look {
    /// The colour and the key of a basis element.
    pub fn element(key: String, ink: usize) -> Self {
        Self { classes: format!("ink-{}", ink % INKS), key }
    }

    pub fn and(mut self, class: &str) -> Self {
        if !class.is_empty() {
            self.classes = format!("{} {class}", self.classes);
        }
        self
    }

    pub(super) fn attributes(&self) -> String {
        let attribute = |name: &str, value: &str| match value {
            "" => String::new(),
            _ => format!(r#" {name}="{}""#, escaped(value)),
        };
        attribute("class", &self.classes) + &attribute("data-key", &self.key)
    }
}

impl From<String> for Look {
    fn from(classes: String) -> Self {
        Self { classes, key: String::new() }
    }
}

impl From<&str> for Look {
    fn from(classes: &str) -> Self {
        classes.to_owned().into()
    }
}

impl Axis {
    pub fn new(label: impl Into<String>, ticks: Ticks) -> Self {
        Self { label: label.into(), ticks }
    }
}

impl Mark {
    pub fn dot(at: Point, size: f64, look: impl Into<Look>) -> Self {
        Self::Dot(Dot { at, size, look: look.into(), ..Dot::default() })
    }

    /// A dot that shows `tip` while the pointer is on it.
    pub fn tipped(at: Point, size: f64, look: impl Into<Look>, tip: impl Into<String>) -> Self {
        Self::Dot(Dot { at, size, look: look.into(), tip: tip.into(), edit: None })
    }

    pub fn arrow(from: Point, to: Point, look: impl Into<Look>) -> Self {
        Self::Arrows { ends: vec![[from, to]], headed: true, look: look.into() }
    }

    pub fn label(at: Point, from: Point, text: impl Into<String>, look: impl Into<Look>) -> Self {
        Self::Label { at, from, text: text.into(), look: look.into() }
    }
}

impl Picture {
    /// An empty picture that has all these points in view.
    pub fn around(points: impl IntoIterator<Item = Point>, axes: Vec<Axis>) -> Self {
        let widen = |[low, high]: [Point; 2], p: Point| {
            [std::array::from_fn(|k| low[k].min(p[k])), std::array::from_fn(|k| high[k].max(p[k]))]
        };
        let mut points = points.into_iter();
        let bounds =
            points.next().map_or_else(Default::default, |first| points.fold([first; 2], widen));
        Self { axes, bounds, stretch: 1.0, ..Self::default() }
    }

    pub fn dimension(&self) -> usize {
        self.axes.len().max(2)
    }

    /// A ball has no axes drawn, and no perspective.
    pub fn is_ball(&self) -> bool {
        self.axes.len() == 3 && self.axes[0].label.is_empty()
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
