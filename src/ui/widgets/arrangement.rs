//! How a `Fitted` box arranges and scales its content, by trying and measuring.

use web_sys::{Element, HtmlElement};

use crate::display::style::REACHED;

/// A value of `data-fit`, by which the style sheets rearrange the content, and its scale.
type Arrangement = (&'static str, f64);

const NATURAL: Arrangement = ("", 1.0);

/// For content that is too wide, the best first. What is too wide even for the last one scrolls.
const NARROWER: [Arrangement; 7] = [
    ("stacked", 1.0),
    ("stacked", 0.9),
    ("wrapped", 1.0),
    ("wrapped", 0.9),
    ("wrapped", 0.82),
    ("wrapped", 0.75),
    ("wrapped", 0.68),
];

/// For a small scheme in a large panel.
const SCALES: [f64; 5] = [1.0, 1.2, 1.45, 1.7, 2.0];

/// Content that would have to be smaller than this scrolls instead.
const LEAST_TO_SHORTEN: f64 = 0.85;

/// The most pixels that a box adds to its content's height by padding.
const MAX_PADDING: f64 = 16.0;

/// Larger type leaves a line at least as much room as it has in a box of this many pixels.
const NARROWEST_TO_GROW: f64 = 440.0;

/// Returns by how many sizes the content is enlarged. `before` is that number from the last time.
pub fn fit(element: &HtmlElement, before: usize, keeps_size: bool) -> usize {
    if keeps_size {
        arrange(element, NATURAL);
        return 0;
    }
    let most = || f64::from(element.client_width()) / NARROWEST_TO_GROW;
    let allowed = match may_grow(element) {
        true => SCALES.partition_point(|scale| *scale <= most()).max(1),
        false => 1,
    };
    let enlarged = enlarge(element, &SCALES[..allowed], before.min(allowed - 1));
    if enlarged == 0 {
        narrow(element);
        shorten(element);
    }
    enlarged
}

fn is_too_wide(element: &HtmlElement) -> bool {
    element.scroll_width() > element.client_width() + 1
}

fn is_too_tall(element: &HtmlElement) -> bool {
    element.scroll_height() > element.client_height() + 1
}

fn narrow(element: &HtmlElement) {
    for arrangement in NARROWER.into_iter().take_while(|_| is_too_wide(element)) {
        arrange(element, arrangement);
    }
}

fn has_cards(element: &HtmlElement) -> bool {
    element.matches(".board > .body:has(> .terms)").unwrap_or(false)
}

/// Cards that do not all fit show the one that the step leads to, or else the first.
pub fn scroll_to_reached(element: &HtmlElement) {
    if has_cards(element) {
        let card = element.query_selector(&format!(".card:has(.{REACHED})")).ok().flatten();
        let bottom = |part: &Element| part.get_bounding_client_rect().bottom();
        let below = card.map(|card| (bottom(&card) - bottom(element)).ceil() as i32 + 4);
        element.set_scroll_top(below.map_or(0, |below| element.scroll_top() + below));
    }
}

/// Tables or bars that are only a little too tall are set smaller, so that all are seen at once.
fn shorten(element: &HtmlElement) {
    if has_cards(element) && !element.has_attribute("data-fit") {
        let scale = f64::from(element.client_height() - 4) / f64::from(element.scroll_height());
        if is_too_tall(element) && scale >= LEAST_TO_SHORTEN {
            arrange(element, ("smaller", scale));
        }
    }
}

/// Sets the largest of `scales` that fits, or else the first, and returns its index. Each try costs
/// a layout, so the search starts at the scale of the step before.
fn enlarge(element: &HtmlElement, scales: &[f64], start: usize) -> usize {
    let fits = |index: usize| {
        arrange(element, if index == 0 { NATURAL } else { ("larger", scales[index]) });
        !is_too_wide(element) && !is_too_tall(element)
    };
    if !fits(start) {
        return (0..start).rev().find(|index| fits(*index)).unwrap_or(0);
    }
    for next in start + 1..scales.len() {
        if would_be_too_tall(element, scales[next] / scales[next - 1]) || !fits(next) {
            fits(next - 1);
            return next - 1;
        }
    }
    scales.len() - 1
}

/// Whether it is plain without a try. It is not for a box whose height follows its content.
fn would_be_too_tall(element: &HtmlElement, factor: f64) -> bool {
    let only = element.first_element_child().filter(|_| element.child_element_count() == 1);
    only.is_some_and(|content| {
        let [own, room] = [&content, element].map(|part| part.get_bounding_client_rect().height());
        own + MAX_PADDING < room && own * factor > room
    })
}

fn may_grow(element: &HtmlElement) -> bool {
    let is = |selector| element.matches(selector).unwrap_or(false);
    is(".board[data-enlarged] > .body, .pictures > .board:last-child > .body:has(> .check, .terms)")
        || is(".pictures > .board > .body:has(.scheme):not(:has(.earlier))")
}

fn arrange(element: &HtmlElement, (name, scale): Arrangement) {
    if name.is_empty() && !element.has_attribute("data-fit") {
        return;
    }
    let _ = match name {
        "" => element.remove_attribute("data-fit"),
        _ => element.set_attribute("data-fit", name),
    };
    let _ = element.style().set_property("--scale", &scale.to_string());
}
