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

use super::arrangement;
use crate::ui::browser::dom::document;
use crate::ui::browser::resizing::SizeWatcher;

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
    /// By how many sizes the content was last enlarged.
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
        self.node.cast().iter().for_each(arrangement::scroll_to_reached);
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
        self.enlarged = arrangement::fit(&element, self.enlarged, props.keeps_size);
        self.size = size_of(&element);
    }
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
