//! Fits a solid to its view, by what is seen of it rather than by the box around it.

use glam::{DMat3, DVec2, DVec3};

use super::{Mark, Picture};

/// How far the eye is from a three-dimensional picture, in radii of the picture.
pub const EYE_DISTANCE: f64 = 6.0;

/// Room for the names of the axes, in pixels.
const MARGIN: DVec2 = DVec2::new(40.0, 24.0);

/// How many lengths are tried for the unit of each axis.
const LENGTHS: usize = 4;

/// Two lattice points are easily told apart if they are seen so many mean units apart.
const CLEAR_GAP: f64 = 0.4;

pub struct Fit {
    /// Pixels for one unit of each axis.
    pub scale: DVec3,
    /// Where the middle of what is seen falls, in pixels right of and above the middle of the box.
    pub offset: DVec2,
}

/// The largest scale at which the picture's outline and dots are all in view when it is
/// turned by `rotation`. The proportions of the axes are chosen for the `usual` rotation, so that
/// turning does not deform the solid.
pub fn fit(picture: &Picture, usual: DMat3, rotation: DMat3, size: DVec2) -> Fit {
    let [low, high] = picture.bounds.map(DVec3::from);
    let (middle, extent) = ((low + high) / 2.0, (high - low).max(DVec3::ONE));
    let room = (size - 2.0 * MARGIN).max(DVec2::ONE);
    let seen = |points: &[DVec3], units: DVec3, rotation: DMat3| {
        let eye = EYE_DISTANCE * (extent * units).length() / 2.0;
        let widen = |[low, high]: [DVec2; 2], point: &DVec3| {
            let turned = rotation * ((*point - middle) * units);
            let flat = turned.truncate() / (1.0 - (turned.z / eye).min(0.5));
            [low.min(flat), high.max(flat)]
        };
        let [low, high] = points.iter().fold([DVec2::INFINITY, DVec2::NEG_INFINITY], widen);
        ((low + high) / 2.0, (high - low).max(DVec2::splat(1e-9)))
    };
    let mut points: Vec<DVec3> = picture.outline.iter().map(|point| DVec3::from(*point)).collect();
    let origin = DVec3::ZERO.clamp(low, high);
    // A solid that lies aslant would be small beside its whole axes, so only their start must fit.
    points.extend(DVec3::AXES.map(|axis| origin + axis * (high - origin).min(extent / 4.0)));
    let (mut units, mut best) = (DVec3::ONE, 0.0);
    for code in 0..LENGTHS.pow(3) {
        let steps = [code % LENGTHS, code / LENGTHS % LENGTHS, code / LENGTHS / LENGTHS];
        let length = |step: usize| picture.stretch.powf(step as f64 / (LENGTHS - 1) as f64);
        if steps.contains(&0) {
            let tried = DVec3::from_array(steps.map(length));
            // The volume on the screen favours a plump solid over a long thin one.
            let factor = (room / seen(&points, tried, usual).1).min_element();
            let volume = (tried * factor).element_product() * openness(tried, usual);
            if volume > best * 1.02 {
                (units, best) = (tried, volume);
            }
        }
    }
    points.extend(picture.marks.iter().filter_map(|mark| match mark {
        Mark::Dot(dot) => Some(DVec3::from(dot.at).clamp(low, high)),
        Mark::Traveller { to, .. } => Some(DVec3::from(*to).clamp(low, high)),
        _ => None,
    }));
    let (centre, span) = seen(&points, units, rotation);
    let factor = (room / span).min_element().min(room.max_element() / 2.0);
    Fit { scale: units * factor, offset: centre * factor }
}

/// From 0 to 1: how well the lattice points stay apart on the screen. It is low if the line of sight
/// runs along a row of them, so that each hides the next.
fn openness(units: DVec3, rotation: DMat3) -> f64 {
    let entry = |code: u32, place: u32| f64::from(code / 5_u32.pow(place) % 5) - 2.0;
    // One of each pair of opposite steps whose entries are from −2 to 2.
    let steps = (0..62).map(|code| DVec3::new(entry(code, 0), entry(code, 1), entry(code, 2)));
    // The longer a step is, the fewer points it hides.
    let gap =
        |step: DVec3| (rotation * (step * units)).truncate().length() * step.abs().max_element();
    let least = steps.map(gap).fold(f64::MAX, f64::min);
    (least / units.element_product().cbrt() / CLEAR_GAP).min(1.0).powi(2)
}

#[cfg(test)]
mod tests {
    use crate::display::picture::camera::{Camera, Projection};
    use crate::display::picture::{Axis, Picture, Ticks};

    /// A thin solid along (1, 1, 1) gains volume if it is stretched until it points at the viewer.
    #[test]
    fn no_row_of_lattice_points_is_seen_end_on() {
        for far in [[6.0, 6.0, 6.0], [8.0, 4.0, 4.0], [6.0, 5.0, 11.0]] {
            let outline = vec![[0.0; 3], [2.0, 0.0, 0.0], [0.0, 2.0, 0.0], [0.0, 0.0, 2.0], far];
            let around = Picture::around(outline.clone(), vec![Axis::new("", Ticks::Whole); 3]);
            let picture = Picture { outline, stretch: 3.0, ..around };
            let view = Projection::new(&picture, Camera::default(), glam::DVec2::new(700.0, 450.0));
            for step in [[1.0, 1.0, 1.0], [2.0, 1.0, 1.0], [1.0, 1.0, 0.0], [1.0, 0.0, 1.0]] {
                let gap = view.project([0.0; 3]).0.distance(view.project(step).0);
                assert!(gap > 8.0, "{step:?} is {gap} pixels long in the solid towards {far:?}");
            }
        }
    }
}
