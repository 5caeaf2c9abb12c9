//! A picture of a problem's overview, small and without words.

use glam::DVec2;

use crate::scene::camera::Camera;
use crate::scene::picture::Mark;
use crate::scene::slide::Slide;
use crate::scene::svg;

/// Drawn larger than it is shown, so that its dots and strokes come out fine.
const SIZE: DVec2 = DVec2::new(360.0, 240.0);

/// With no labels, a flat picture can take the room of its margins.
const FLAT_ZOOM: f64 = 1.2;

pub fn of(slide: Slide, task: &str) -> String {
    // Where equations are solved, the solutions say more than the staircase before them.
    let (mut pictures, is_solved) =
        (slide.pictures.into_iter(), ["system", "eliminate"].contains(&task));
    let chosen = if is_solved { pictures.next_back() } else { pictures.next() };
    let Some(mut picture) = chosen else { return String::new() };
    picture.marks.retain(|mark| !matches!(mark, Mark::Label { .. }));
    let zoom = if picture.dimension() == 2 { FLAT_ZOOM } else { 1.0 };
    svg::draw(&picture, Camera::default().zoomed(zoom, DVec2::ZERO), SIZE, false)
}
