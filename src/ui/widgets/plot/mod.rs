//! One picture, with its caption, its tools and its legend.

mod draft;
mod input;
mod knob_input;
mod knob_view;
mod paints;
mod state;
mod surfaces;

use std::rc::Rc;

use glam::DVec2;
use gloo_events::{EventListener, EventListenerOptions};
use wasm_bindgen::prelude::*;
use web_sys::{Element, ResizeObserver};
use yew::prelude::*;

use self::draft::Draft;
pub use self::state::Plot;
use self::state::{Action, Props, Watchers, ZOOM_STEP};
use self::surfaces::Surfaces;
use super::controls::controls;
use super::drawing::{Part, Svg};
use super::enlarge::Enlarge;
use super::icon::icon;
use super::text::shown;
use crate::display::picture::camera::{Camera, Projection};
use crate::page::Message;

impl Component for Plot {
    type Message = Action;
    type Properties = Props;

    fn create(context: &Context<Self>) -> Self {
        Self { camera: context.props().camera, ..Self::default() }
    }

    fn rendered(&mut self, context: &Context<Self>, is_first: bool) {
        let Some(element) = self.node.cast::<Element>().filter(|_| is_first) else { return };
        let (resized, scrolled) = (context.link().clone(), context.link().clone());
        let on_resize = Closure::<dyn Fn()>::new(move || resized.send_message(Action::Resized));
        let Ok(observer) = ResizeObserver::new(on_resize.as_ref().unchecked_ref()) else { return };
        observer.observe(&element);
        let wheel = EventListener::new_with_options(
            &element,
            "wheel",
            EventListenerOptions::enable_prevent_default(),
            move |event| {
                event.prevent_default();
                scrolled.send_message(Action::Wheel(event.clone().unchecked_into()));
            },
        );
        self.watchers = Some(Watchers { observer, _on_resize: on_resize, _wheel: wheel });
        context.link().send_message(Action::Resized);
    }

    fn changed(&mut self, context: &Context<Self>, old: &Props) -> bool {
        let is_new_step = !Rc::ptr_eq(&old.slide, &context.props().slide);
        self.pointed.take_if(|_| is_new_step);
        context.props().offer(is_new_step.then(|| self.drag.answered()).flatten());
        let props = context.props();
        let is_moved = old.camera != props.camera && self.camera != props.camera;
        if is_moved {
            self.camera = props.camera;
        }
        if is_moved || old.picture() != props.picture() {
            self.draw(props, is_new_step);
        }
        true
    }

    fn update(&mut self, context: &Context<Self>, action: Action) -> bool {
        self.act(context.props(), action)
    }

    fn destroy(&mut self, context: &Context<Self>) {
        self.let_go(context.props());
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let (props, link) = (context.props(), context.link());
        let (picture, index, camera) = (props.picture(), props.index, self.camera);
        let is_draft = self.is_view_dragged && draft::is_crowded(&self.drawing);
        let tool = |label: &'static str, path, camera: Camera| html!(<button type="button" aria-label={label} title={label} onclick={props.send.reform(move |_| Message::MoveCamera(index, camera))}>{ icon(path) }</button>);
        let tip = self.pointed.and_then(|index| props.dots().nth(index)).map(|dot| {
            let at = Projection::new(picture, camera, self.size).project(dot.at).0;
            let side = classes!("tip", (at.x > self.size.x / 2.0).then_some("leftwards"), (at.y > self.size.y / 2.0).then_some("upwards"));
            html!(<div class={side} role="status" style={format!("left:{:.0}px;top:{:.0}px", at.x, at.y)}>{ &dot.tip }</div>)
        });
        let keys = format!(
            "Drag or W A S D to {}; wheel or + − to zoom; N and P go through the points",
            if picture.dimension() == 3 { "turn" } else { "move" }
        );
        let entry = |(swatch, words): &(String, _)| html!(<li>if !swatch.is_empty() { <span class={classes!("swatch", swatch.clone())} /> }<span>{ shown(words) }</span></li>);
        html! {
            <figure>
                <figcaption>
                    <h2>{ shown(&picture.title) }</h2>
                    { for picture.caveat.iter().map(|caveat| html!(<span class="caveat">{ caveat }</span>)) }
                    { self.draw_button(props, link.callback(|action| action)) }
                    <span class="camera" title={keys.clone()}>
                        { tool("Zoom out", "M5 10h10", camera.zoomed(1.0 / ZOOM_STEP, DVec2::ZERO)) }
                        { tool("Zoom in", "M5 10h10M10 5v10", camera.zoomed(ZOOM_STEP, DVec2::ZERO)) }
                        { tool("Reset the view", "M4.2 11.5A6 6 0 1 0 5 6.7M4 3v4.2h4.2", Camera::default()) }
                        <Enlarge />
                    </span>
                </figcaption>
                <div ref={self.node.clone()} class="plot" tabindex="0" role="group" aria-label={keys.clone()}
                    data-testid="plot" data-dimension={picture.dimension().to_string()}
                    onpointerdown={link.callback(Action::Down)} onpointermove={link.callback(Action::Moved)} onpointerup={link.callback(Action::Up)}
                    onpointerleave={link.callback(Action::Left)} onpointercancel={link.callback(Action::Left)} onkeydown={link.callback(Action::Key)}>
                    if !picture.surfaces.is_empty() && self.size != DVec2::ZERO {
                        <Surfaces slide={props.slide.clone()} {index} {camera} size={self.size} />
                    }
                    <div class="drawing">
                        if self.size != DVec2::ZERO { <Svg drawing={self.drawing.clone()} part={if is_draft { Part::Background } else { Part::Whole }} /> }
                        if is_draft { <Draft drawing={self.drawing.clone()} /> }
                    </div>
                    { self.knobs_view(props, &link.callback(|action| action)) }
                    { for tip }
                    <p class="keys" aria-hidden="true">{ keys }</p>
                </div>
                <div class="beneath">
                    { controls(&picture.controls, &props.send) }
                    <ul class="legend">{ for picture.legend.iter().map(entry) }{ self.knobs_legend(props) }</ul>
                </div>
            </figure>
        }
    }
}
