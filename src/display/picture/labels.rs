//! Finds each label a place that is clear of the dots and of the earlier labels.

use glam::{DVec2, Vec2Swizzles};

/// The angles, in radians, by which a label may swing round its point.
const SWINGS: [f64; 10] = [0.0, 0.4, -0.4, 0.8, -0.8, 1.5, -1.5, 2.3, -2.3, 3.1];

/// In pixels: the room between a label and its dot, and how much farther out a crowded one may go.
const GAP: f64 = 5.0;
const FARTHER: [f64; 2] = [0.0, 9.0];

/// In pixels: how far the middle of a label may be from its edge, and how far it may slide along.
/// The nearest leaves room for a knob on the edge.
const FROM_EDGE: [f64; 2] = [18.0, 25.0];
const SLIDES: [f64; 7] = [0.0, 20.0, -20.0, 40.0, -40.0, 70.0, -70.0];

/// What counts against a place, beside each radian of its swing: each pixel that it lies farther
/// out, or slides, and each pixel by which it cuts into a dot, another label or the view's border.
const PER_PIXEL_OUT: f64 = 0.1;
const PER_PIXEL_SLID: f64 = 0.02;
const PER_PIXEL_OF_DOT: f64 = 0.6;
const PER_PIXEL_OF_LABEL: f64 = 3.0;

/// The rectangle of a text.
#[derive(Clone, Copy)]
pub struct TextBox {
    pub centre: DVec2,
    pub half_size: DVec2,
}

impl TextBox {
    /// An estimate, since nothing here can measure text.
    pub fn new(centre: DVec2, words: &str) -> Self {
        let width = |symbol| match symbol {
            ' ' | ',' | '.' | '(' | ')' => 4.0,
            '²' | '³' | '¹' | '⁰'..='₉' => 5.5,
            '+' | '−' | '=' | '≤' | '≥' | 'm' => 10.5,
            _ => 7.4,
        };
        Self { centre, half_size: DVec2::new(words.chars().map(width).sum::<f64>() / 2.0, 7.0) }
    }

    /// By how many pixels the two would have to move apart.
    pub fn overlap(&self, other: &Self) -> f64 {
        let reach = self.half_size + other.half_size;
        (reach - (self.centre - other.centre).abs()).min_element().max(0.0)
    }

    fn distance(&self, pixel: DVec2) -> f64 {
        ((pixel - self.centre).abs() - self.half_size).max(DVec2::ZERO).length()
    }
}

struct Placed {
    anchor: DVec2,
    words: String,
    text_box: TextBox,
}

pub struct Labels {
    size: DVec2,
    /// The least radius that a label keeps from its point, with a dot there or without.
    radius: f64,
    /// Each with its radius.
    dots: Vec<(DVec2, f64)>,
    placed: Vec<Placed>,
}

impl Labels {
    /// For a view of this size.
    pub fn new(size: DVec2, radius: f64, dots: Vec<(DVec2, f64)>) -> Self {
        Self { size, radius, dots, placed: Vec::new() }
    }

    /// The centre for `words` beside `anchor`, if possible in the direction `away`; or on it, if
    /// that is zero. `None` if the same words already stand at that point.
    pub fn place(&mut self, words: &str, anchor: DVec2, away: DVec2) -> Option<DVec2> {
        self.place_scaled(words, 1.0, anchor, away)
    }

    /// As `place`, for type of `scale` times the usual size.
    pub fn place_scaled(
        &mut self,
        words: &str,
        scale: f64,
        anchor: DVec2,
        away: DVec2,
    ) -> Option<DVec2> {
        if self.placed.iter().any(|old| old.words == words && old.anchor.distance(anchor) < 1.0) {
            return None;
        }
        let mut centred = TextBox::new(anchor, words);
        centred.half_size *= scale;
        let text_box = away.try_normalize().map_or(centred, |away| self.beside(centred, away));
        self.placed.push(Placed { anchor, words: words.to_owned(), text_box });
        Some(text_box.centre)
    }

    /// The centre for `words` beside an edge, on the side away from `inside`, and the direction in
    /// which they then read. Parallel to its edge, a label needs no room but a strip.
    pub fn place_along(
        &mut self,
        words: &str,
        [from, to]: [DVec2; 2],
        inside: DVec2,
    ) -> (DVec2, DVec2) {
        let along = (to - from).normalize_or(DVec2::X);
        let along = if along.x.abs() < 1e-6 { DVec2::NEG_Y } else { along * along.x.signum() };
        let away = along.perp() * along.perp().dot(from - inside).signum();
        // The text as it lies when the view is turned so that it is level.
        let level = TextBox::new(DVec2::ZERO, words);
        let tried = |(out, slide): (f64, f64)| {
            let centre = from.midpoint(to) + away * out + along * slide;
            let into_dots = self.dots.iter().map(|(dot, radius)| {
                let offset = *dot - centre;
                let seen = DVec2::new(along.dot(offset), along.perp_dot(offset));
                (radius + 2.0 - level.distance(seen)).max(0.0)
            });
            let ends = [-1.0, 1.0].map(|side| centre + along * side * level.half_size.x);
            let room = (self.size - level.half_size.y).max(level.half_size.yy());
            let beyond = ends.map(|end| end.distance(end.clamp(level.half_size.yy(), room)));
            let penalty = PER_PIXEL_OUT * out
                + PER_PIXEL_SLID * slide.abs()
                + PER_PIXEL_OF_DOT * into_dots.sum::<f64>()
                + PER_PIXEL_OF_LABEL * (beyond[0] + beyond[1]);
            (penalty, centre)
        };
        let centre =
            best(FROM_EDGE.into_iter().flat_map(|out| SLIDES.map(|slide| (out, slide))).map(tried));
        // For later labels it is a row of dots.
        let (radius, count) = (level.half_size.y, (level.half_size.x / level.half_size.y) as i32);
        self.dots
            .extend((-count..=count).map(|k| (centre + along * radius * f64::from(k), radius)));
        (centre, along)
    }

    /// Whether a label or a dot lies on this text.
    pub fn cover(&self, other: &TextBox) -> bool {
        self.placed.iter().any(|old| old.text_box.overlap(other) > 0.0)
            || self.dots.iter().any(|(dot, radius)| other.distance(*dot) < *radius)
    }

    fn beside(&self, TextBox { centre: anchor, half_size }: TextBox, away: DVec2) -> TextBox {
        let own = self.dots.iter().filter(|(dot, _)| dot.distance(anchor) < 1.0);
        let gap = own.map(|(_, radius)| *radius).fold(self.radius, f64::max) + GAP;
        let reach = 2.0 * (half_size.x + gap) + FARTHER[1];
        let near = Vec::from_iter(
            self.dots.iter().filter(|(dot, radius)| dot.distance(anchor) < reach + radius),
        );
        let is_in_view = anchor.clamp(DVec2::ZERO, self.size) == anchor;
        let tried = |(out, swing): (f64, f64)| {
            let direction = DVec2::from_angle(swing).rotate(away);
            // The side or the corner that faces the point is `gap` from it.
            let facing = (2.0 * direction).clamp(DVec2::NEG_ONE, DVec2::ONE) * half_size;
            let mut centre = anchor + direction * (gap + out) + facing;
            if is_in_view {
                centre = centre.min(self.size - half_size - 2.0).max(half_size + 2.0);
            }
            let text_box = TextBox { centre, half_size };
            let into_dots = near.iter().map(|(dot, radius)| radius + 2.0 - text_box.distance(*dot));
            let padded = TextBox { centre, half_size: half_size + 2.0 };
            let into_labels = self.placed.iter().map(|old| old.text_box.overlap(&padded));
            let penalty = swing.abs()
                + PER_PIXEL_OUT * out
                + PER_PIXEL_OF_DOT * into_dots.map(|depth| depth.max(0.0)).sum::<f64>()
                + PER_PIXEL_OF_LABEL * into_labels.sum::<f64>();
            (penalty, text_box)
        };
        let places = FARTHER.into_iter().flat_map(|out| SWINGS.map(|swing| (out, swing)));
        best(places.map(tried))
    }
}

/// The first of the places that have the least penalty.
fn best<T>(places: impl Iterator<Item = (f64, T)>) -> T {
    places.min_by(|a, b| a.0.total_cmp(&b.0)).expect("there are places to try").1
}

#[cfg(test)]
mod tests {
    use super::*;

    const SIZE: DVec2 = DVec2::splat(300.0);

    #[test]
    fn labels_of_one_point_keep_apart_and_are_not_repeated() {
        let mut labels = Labels::new(SIZE, 5.0, Vec::new());
        let mut place = |words| labels.place(words, DVec2::splat(100.0), DVec2::X);
        let (first, second) = (place("g₁").unwrap(), place("g₂").unwrap());
        assert_eq!(TextBox::new(first, "g₁").overlap(&TextBox::new(second, "g₂")), 0.0);
        assert_eq!(place("g₁"), None);
    }

    #[test]
    fn a_label_is_clear_of_its_ring_and_of_a_dot_in_its_way_in_every_direction() {
        for turn in 0..24 {
            let (anchor, away) = (SIZE / 2.0, DVec2::from_angle(0.26 * f64::from(turn)));
            let dots = vec![(anchor, 14.0), (anchor + 30.0 * away, 6.0)];
            let words = "3x₁ + 2x₂ ≤ 19";
            let centre = Labels::new(SIZE, 5.0, dots.clone()).place(words, anchor, away).unwrap();
            for (dot, radius) in dots {
                assert!(TextBox::new(centre, words).distance(dot) > radius, "{away}");
            }
        }
    }

    #[test]
    fn the_label_of_an_edge_reads_forwards_outside_it_and_clear_of_a_ring_on_it() {
        for turn in 0..24 {
            let (middle, step) = (SIZE / 2.0, 60.0 * DVec2::from_angle(0.26 * f64::from(turn)));
            let mut labels = Labels::new(SIZE, 5.0, vec![(middle, 14.0)]);
            let ends = [middle - step, middle + step];
            let (centre, along) = labels.place_along("x₁ + 4x₂ ≤ 18", ends, middle + step.perp());
            assert!(along.x >= 0.0 && along.perp_dot(step).abs() < 1e-6, "{step}");
            assert!((middle - centre).dot(step.perp().normalize()) > 14.0 + 7.0, "{step}");
        }
    }

    #[test]
    fn a_long_label_at_the_edge_stays_in_view_and_off_its_dot() {
        let (anchor, words) = (DVec2::new(290.0, 100.0), "x₁ − 999999999990");
        let centre = Labels::new(SIZE, 5.0, vec![(anchor, 6.0)]).place(words, anchor, DVec2::X);
        let text_box = TextBox::new(centre.unwrap(), words);
        assert!(text_box.centre.x + text_box.half_size.x < SIZE.x);
        assert!(text_box.distance(anchor) > 6.0);
    }
}
