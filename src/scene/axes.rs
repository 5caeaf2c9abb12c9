//! The grid, the axes and the ticks of a picture, as SVG.

use glam::{DVec2, DVec3};

use super::camera::Projection;
use super::picture::{Picture, Ticks};
use super::svg::{polyline, text};

/// The least distance between two ticks, in pixels.
const TICK_GAP: f64 = 34.0;

/// Round values from `low` to `high`, with their labels, far enough apart for those.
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
    let least = (gap / pixels_per_unit).max(if kind == Ticks::Whole { 1.0 } else { 0.0 });
    let decade = 10_f64.powf(least.log10().floor());
    let Some(step) =
        [1.0, 2.0, 5.0, 10.0].map(|k| k * decade).into_iter().find(|step| *step >= least)
    else {
        return Vec::new();
    };
    let decimals = (-step.log10()).ceil().max(0.0) as usize;
    let values = (0..200).map(|k| ((low / step).ceil() + f64::from(k)) * step + 0.0);
    let labelled = |value: f64| (value, format!("{value:.decimals$}").replace('-', "−"));
    values.take_while(|value| kind != Ticks::None && *value <= high).map(labelled).collect()
}

/// The grid, and the labels along the edges of the view, where panning leaves them in sight.
pub fn flat(picture: &Picture, view: &Projection, size: DVec2) -> (String, String) {
    let (low, high) = (
        view.point_at(DVec2::new(30.0, size.y - 24.0)),
        view.point_at(DVec2::new(
            size.x - 22.0 - 8.0 * picture.axes[0].label.chars().count() as f64,
            28.0,
        )),
    );
    let (mut lines, mut zeros, mut labels) = (String::new(), String::new(), String::new());
    for (k, axis) in picture.axes.iter().enumerate() {
        for (value, label) in ticks(axis.ticks, low[k], high[k], view.scale[k], k == 0) {
            let at = view.place([value, value, 0.0]).0;
            let (ends, pixel, class) = match k {
                0 => ([at.with_y(0.0), at.with_y(size.y - 20.0)], at.with_y(size.y - 10.0), "tick"),
                _ => ([at.with_x(24.0), at.with_x(size.x)], at.with_x(6.0), "tick start"),
            };
            *(if value == 0.0 { &mut zeros } else { &mut lines }) += &polyline(ends);
            labels += &text(pixel, &label, &class.into());
        }
    }
    labels += &text(size - DVec2::new(8.0, 12.0), &picture.axes[0].label, &"axis-name end".into());
    labels += &text(DVec2::new(6.0, 12.0), &picture.axes[1].label, &"axis-name start".into());
    (format!(r#"<path class="grid" d="{lines}"/><path class="axis" d="{zeros}"/>"#), labels)
}

/// Three axes, through the origin if it is in view, and a floor with a grid.
pub fn solid(picture: &Picture, view: &Projection) -> String {
    let [low, high] = picture.bounds.map(DVec3::from);
    let origin = DVec3::ZERO.clamp(low, high);
    let pixel = |point: DVec3| view.place(point.to_array()).0;
    let (mut floor, mut axes, mut labels) = (String::new(), String::new(), String::new());
    for (k, axis) in picture.axes.iter().enumerate() {
        let at = |value: f64| origin + DVec3::AXES[k] * (value - origin[k]);
        let (start, end) = (pixel(at(low[k])), pixel(at(high[k] + 22.0 / view.scale[k])));
        axes += &polyline([start, end]);
        labels +=
            &text(end + (end - start).normalize_or_zero() * 13.0, &axis.label, &"axis-name".into());
        for (value, label) in ticks(axis.ticks, low[k], high[k], view.scale[k], k < 2) {
            if k < 2 {
                floor += &polyline(
                    [low, high].map(|side| pixel(at(value) + DVec3::AXES[1 - k] * (side - origin))),
                );
            }
            let aside = if k < 2 { DVec2::new(0.0, 13.0) } else { DVec2::new(-14.0, 0.0) };
            if value > origin[k] + 1e-6 {
                labels += &text(pixel(at(value)) + aside, &label, &"tick".into());
            }
        }
    }
    format!(r#"<path class="grid" d="{floor}"/><path class="axis" d="{axes}"/>{labels}"#)
}

#[cfg(test)]
mod tests {
    use super::*;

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
