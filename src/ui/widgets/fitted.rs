//! A box that keeps its content within its width.
//!
//! Most formulas break across lines by themselves. A matrix, a table or a division in columns cannot,
//! and only the browser knows how wide they are. So the box tries arrangements until one fits.

use gloo_events::{EventListener, EventListenerOptions};
use gloo_timers::callback::Timeout;
use js_sys::{Promise, Reflect};
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::HtmlElement;
use yew::prelude::*;

use crate::ui::browser::dom::document;
use crate::ui::browser::resizing::SizeWatcher;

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
const LEAST_TO_SHORTEN: f64 = 0.75;

/// The most pixels that a box adds to its content's height by padding.
const MAX_PADDING: f64 = 16.0;

/// Larger type leaves a line at least as much room as it has in a box of this many pixels.
const NARROWEST_TO_GROW: f64 = 440.0;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub class: Classes,
    pub children: Html,
    /// Whether it can scroll, and so must be reachable by keys.
    #[prop_or_default]
    pub is_focusable: bool,
    /// Whether the content keeps its size, and scrolls if it is too wide.
    #[prop_or_default]
    pub keeps_size: bool,
}

pub enum Action {
    Resized,
    ContentChanged,
}

#[derive(Default)]
pub struct Fitted {
    node: NodeRef,
    /// The size of the box when it was last fitted.
    size: [i32; 2],
    /// The index in `SCALES` that it was last fitted with.
    enlarged: usize,
    watcher: Option<SizeWatcher>,
    toggles: Option<EventListener>,
}

impl Component for Fitted {
    type Message = Action;
    type Properties = Props;

    fn create(_: &Context<Self>) -> Self {
        Self::default()
    }

    fn update(&mut self, context: &Context<Self>, action: Action) -> bool {
        let is_same_size = self.node.cast().is_some_and(|element| size_of(&element) == self.size);
        if matches!(action, Action::ContentChanged) || !is_same_size {
            self.fit(context.props());
        }
        false
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let Props { class, children, is_focusable, .. } = context.props();
        html!(<div ref={self.node.clone()} class={class.clone()} tabindex={is_focusable.then_some("0")}>{ children.clone() }</div>)
    }

    fn rendered(&mut self, context: &Context<Self>, is_first: bool) {
        self.fit(context.props());
        if let Some(element) = self.node.cast::<HtmlElement>().filter(|_| is_first) {
            self.watcher =
                SizeWatcher::new(&element, context.link().callback(|()| Action::Resized));
            // Rows that are unfolded may be wider than the rest. They are rendered after this event.
            let link = context.link().clone();
            let on_toggle = move |_: &Event| {
                let link = link.clone();
                Timeout::new(0, move || link.send_message(Action::ContentChanged)).forget();
            };
            let capturing = EventListenerOptions::run_in_capture_phase();
            self.toggles =
                Some(EventListener::new_with_options(&element, "toggle", capturing, on_toggle));
        }
        // The widths change once the formulas have their own font.
        if let Some(loaded) = fonts_loading() {
            let link = context.link().clone();
            spawn_local(async move {
                let _ = JsFuture::from(loaded).await;
                link.send_message(Action::ContentChanged);
            });
        }
    }
}

impl Fitted {
    fn fit(&mut self, props: &Props) {
        let Some(element) = self.node.cast::<HtmlElement>() else { return };
        let most = || f64::from(element.client_width()) / NARROWEST_TO_GROW;
        let allowed = match may_grow(&element) && !props.keeps_size {
            true => SCALES.partition_point(|scale| *scale <= most()).max(1),
            false => 1,
        };
        self.enlarged = enlarge(&element, &SCALES[..allowed], self.enlarged.min(allowed - 1));
        if self.enlarged == 0 && !props.keeps_size {
            narrow(&element);
            shorten(&element);
        }
        self.size = size_of(&element);
    }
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

/// Tables or bars that are only a little too tall are set smaller, so that all are seen at once.
fn shorten(element: &HtmlElement) {
    if element.matches(".board > .body:not([data-fit]):has(> .terms)").unwrap_or(false) {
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

fn size_of(element: &HtmlElement) -> [i32; 2] {
    [element.client_width(), element.client_height()]
}

/// While a font is on its way, the promise of its arrival.
fn fonts_loading() -> Option<Promise> {
    let fonts = Reflect::get(&document(), &"fonts".into()).ok()?;
    let is_loading = Reflect::get(&fonts, &"status".into()).ok()? == "loading";
    is_loading.then(|| Reflect::get(&fonts, &"ready".into()).ok()?.dyn_into().ok())?
}
