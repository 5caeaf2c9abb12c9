//! Pictures: their geometry in two or three dimensions, and its projection to shapes on a screen.

mod annotations;
mod axes;
pub mod camera;
pub mod contour;
pub mod drawing;
mod fit;
mod geometry;
pub mod handle;
pub mod hull;
mod labels;
pub mod plane_handles;
pub mod shape;
pub mod surface;

pub use geometry::{Axis, Dot, LAYER, Mark, Picture, Point, Ticks, caveats};
