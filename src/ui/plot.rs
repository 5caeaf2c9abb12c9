//! One picture, with its camera under the pointer, the fingers and the keys.

use std::rc::Rc;

use glam::DVec2;
use gloo_events::{EventListener, EventListenerOptions};
use wasm_bindgen::prelude::*;
use web_sys::{Element, ResizeObserver};
use yew::prelude::*;

use super::app::Message;
use super::grip::Grip;
use super::patched::Patched;
use super::stepper::icon;
use super::{form, highlight, shown};
use crate::scene::camera::{Camera, Projection};
use crate::scene::picture::{Dot, Picture};
use crate::scene::slide::{Edit, Slide};
use crate::scene::svg;

/// In pixels: how near a dot or a handle the pointer must be, and how far it may move and still click.
const REACH: f64 = 16.0;
const GRASP: f64 = 24.0;
const STEADY: f64 = 5.0;

const DEGREES_PER_PIXEL: f64 = 0.45;
const KEY_PIXELS: f64 = 24.0;
const ZOOM_STEP: f64 = 1.25;

#[derive(Properties)]
pub struct Props {
    pub slide: Rc<Slide>,
    /// Which of its pictures.
    pub place: usize,
    pub camera: Camera,
    pub send: Callback<Message>,
}

impl PartialEq for Props {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.slide, &other.slide)
            && (self.place, self.camera) == (other.place, other.camera)
    }
}

pub enum Action {
    Resized,
    Down(PointerEvent),
    Moved(PointerEvent),
    Up(PointerEvent),
    Left(PointerEvent),
    Wheel(WheelEvent),
    Key(KeyboardEvent),
}

#[derive(Default)]
pub struct Plot {
    node: NodeRef,
    size: DVec2,
    drawing: AttrValue,
    /// The pointers that are down, each with its place.
    pointers: Vec<(i32, DVec2)>,
    dragged: f64,
    /// The dot whose tip is shown, by its place among those that have one.
    pointed: Option<usize>,
    grip: Grip,
    watchers: Option<Watchers>,
}

struct Watchers {
    observer: ResizeObserver,
    _on_resize: Closure<dyn Fn()>,
    _wheel: EventListener,
}

impl Drop for Watchers {
    fn drop(&mut self) {
        self.observer.disconnect();
    }
}

impl Props {
    fn picture(&self) -> &Picture {
        &self.slide.pictures[self.place]
    }

    fn dots(&self) -> impl Iterator<Item = &Dot> {
        self.picture().dots().filter(|dot| !dot.tip.is_empty())
    }

    fn offer(&self, edit: Option<Edit>) {
        edit.into_iter().for_each(|edit| self.send.emit(Message::Chosen(edit)));
    }

    fn look(&self, camera: Camera) {
        self.send.emit(Message::Look(self.place, camera));
    }
}

impl Component for Plot {
    type Message = Action;
    type Properties = Props;

    fn create(_: &Context<Self>) -> Self {
        Self::default()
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
        context.props().offer(is_new_step.then(|| self.grip.answered()).flatten());
        let props = context.props();
        if old.camera != props.camera || old.picture() != props.picture() {
            self.draw(props, is_new_step);
        }
        true
    }

    fn update(&mut self, context: &Context<Self>, action: Action) -> bool {
        let (props, pointed) = (context.props(), self.pointed);
        let Some(element) = self.node.cast::<Element>() else { return false };
        let frame = element.get_bounding_client_rect();
        let pixel = |event: &MouseEvent| {
            DVec2::new(
                f64::from(event.client_x()) - frame.left(),
                f64::from(event.client_y()) - frame.top(),
            )
        };
        match action {
            Action::Resized => {
                self.size = DVec2::new(frame.width(), frame.height()).round().max(DVec2::ONE);
                self.draw(props, false);
                return true;
            }
            Action::Down(event) if event.button() == 0 => {
                let _ = element.set_pointer_capture(event.pointer_id());
                self.dragged = if self.pointers.is_empty() { 0.0 } else { f64::MAX };
                self.pointers.push((event.pointer_id(), pixel(&event)));
                self.grip.is_held = self.is_on_handle(props, pixel(&event));
            }
            Action::Down(_) => {}
            Action::Moved(event) if self.pointers.is_empty() => self.point_at(
                props,
                self.nearest(props, pixel(&event)),
                &highlight::key_under(&event),
            ),
            Action::Moved(event) if self.grip.is_held => {
                self.move_handle(props, pixel(&event));
                return true;
            }
            Action::Moved(event) => {
                self.drag(props, event.pointer_id(), pixel(&event), event.shift_key())
            }
            Action::Up(event) => {
                if self.pointers.len() == 1 && self.dragged < STEADY {
                    self.point_at(props, self.nearest(props, pixel(&event)), "");
                    self.choose(props);
                    if !self.grip.is_held {
                        self.move_handle(props, pixel(&event));
                    }
                }
                props.offer(self.grip.release());
                self.pointers.retain(|(id, _)| *id != event.pointer_id());
            }
            Action::Left(event) => {
                props.offer(self.grip.release());
                self.pointers.retain(|(id, _)| *id != event.pointer_id());
                // A finger leaves as soon as it has tapped, but its tip should stay.
                self.pointed.take_if(|_| event.pointer_type() == "mouse");
            }
            Action::Wheel(event) => {
                let pixels = event.delta_y()
                    * if event.delta_mode() == WheelEvent::DOM_DELTA_PIXEL { 1.0 } else { 30.0 };
                props.look(props.camera.zoomed(
                    (-pixels.clamp(-200.0, 200.0) / 500.0).exp(),
                    self.off_centre(pixel(&event)),
                ));
            }
            Action::Key(event) => self.press(props, &event),
        }
        pointed != self.pointed
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let (props, link) = (context.props(), context.link());
        let (picture, place, camera) = (props.picture(), props.place, props.camera);
        let tool = |label: &'static str, path, camera: Camera| html!(<button type="button" aria-label={label} title={label} onclick={props.send.reform(move |_| Message::Look(place, camera))}>{ icon(path) }</button>);
        let tip = self.pointed.and_then(|place| props.dots().nth(place)).map(|dot| {
            let at = Projection::new(picture, camera, self.size).place(dot.at).0;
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
                    <span class="camera" title={keys.clone()}>
                        { tool("Zoom out", "M5 10h10", camera.zoomed(1.0 / ZOOM_STEP, DVec2::ZERO)) }
                        { tool("Zoom in", "M5 10h10M10 5v10", camera.zoomed(ZOOM_STEP, DVec2::ZERO)) }
                        { tool("Reset the view", "M4 8V4h4M12 4h4v4M16 12v4h-4M8 16H4v-4", Camera::default()) }
                    </span>
                </figcaption>
                <div ref={self.node.clone()} class="plot" tabindex="0" role="group" aria-label={keys.clone()}
                    data-testid="plot" data-dimension={picture.dimension().to_string()}
                    onpointerdown={link.callback(Action::Down)} onpointermove={link.callback(Action::Moved)} onpointerup={link.callback(Action::Up)}
                    onpointerleave={link.callback(Action::Left)} onpointercancel={link.callback(Action::Left)} onkeydown={link.callback(Action::Key)}>
                    <Patched class="drawing" markup={self.drawing.clone()} />
                    { for tip }
                    <p class="keys" aria-hidden="true">{ keys }</p>
                </div>
                { form::controls(&picture.controls, &props.send) }
                <ul class="legend">{ for picture.legend.iter().map(entry) }</ul>
            </figure>
        }
    }
}

impl Plot {
    fn draw(&mut self, props: &Props, moving: bool) {
        let picture = self.grip.shown(props.picture());
        self.drawing = svg::draw(&picture, props.camera, self.size.max(DVec2::ONE), moving).into();
    }

    /// In parts of the view, as a camera counts.
    fn off_centre(&self, pixel: DVec2) -> DVec2 {
        (pixel - self.size / 2.0) / self.size.min_element()
    }

    fn nearest(&self, props: &Props, pixel: DVec2) -> Option<usize> {
        let view = Projection::new(props.picture(), props.camera, self.size);
        // Of two dots at one place, the one in front wins.
        let distances = props
            .dots()
            .map(|dot| view.place(dot.at))
            .map(|(at, nearness)| at.distance(pixel) - nearness);
        distances
            .enumerate()
            .filter(|(_, distance)| *distance < REACH)
            .min_by(|a, b| a.1.total_cmp(&b.1))
            .map(|(place, _)| place)
    }

    fn point_at(&mut self, props: &Props, place: Option<usize>, key_otherwise: &str) {
        self.pointed = place;
        highlight::light(
            place
                .and_then(|place| props.dots().nth(place))
                .map_or(key_otherwise, |dot| &dot.look.key),
        );
    }

    fn choose(&self, props: &Props) {
        props.offer(self.pointed.and_then(|place| props.dots().nth(place)?.edit.clone()));
    }

    fn is_on_handle(&self, props: &Props, pixel: DVec2) -> bool {
        let view = Projection::new(props.picture(), props.camera, self.size);
        props.picture().handle.iter().any(|handle| view.place(handle.at).0.distance(pixel) < GRASP)
    }

    fn move_handle(&mut self, props: &Props, pixel: DVec2) {
        let Some(handle) = &props.picture().handle else { return };
        let to = Projection::new(props.picture(), props.camera, self.size).direction_at(pixel);
        props.offer(self.grip.move_to(handle, to));
        self.draw(props, false);
    }

    fn dragged_by(&self, props: &Props, pixels: DVec2, pans: bool) -> Camera {
        match props.picture().dimension() {
            3 if !pans => props.camera.orbited(pixels * DEGREES_PER_PIXEL),
            _ => props.camera.panned(pixels / self.size.min_element()),
        }
    }

    fn drag(&mut self, props: &Props, id: i32, to: DVec2, pans: bool) {
        let Some(moved) = self.pointers.iter().position(|(own, _)| *own == id) else { return };
        let from = std::mem::replace(&mut self.pointers[moved].1, to);
        self.dragged += from.distance(to);
        match self.pointers.iter().find(|(own, _)| *own != id) {
            Some(&(_, other)) => {
                let spread = to.distance(other).max(1.0) / from.distance(other).max(1.0);
                props.look(
                    self.dragged_by(props, (to - from) / 2.0, true)
                        .zoomed(spread, self.off_centre(to.midpoint(other))),
                );
            }
            None if self.dragged >= STEADY => props.look(self.dragged_by(props, to - from, pans)),
            None => return,
        }
        self.pointed = None;
    }

    fn press(&mut self, props: &Props, event: &KeyboardEvent) {
        if event.ctrl_key() || event.meta_key() || event.alt_key() {
            return;
        }
        let count = props.dots().count().max(1);
        let by = |towards: DVec2| {
            props.look(self.dragged_by(props, towards * KEY_PIXELS, event.shift_key()))
        };
        match event.key().to_lowercase().as_str() {
            "a" => by(DVec2::NEG_X),
            "d" => by(DVec2::X),
            "w" => by(DVec2::NEG_Y),
            "s" => by(DVec2::Y),
            "+" | "=" => props.look(props.camera.zoomed(ZOOM_STEP, DVec2::ZERO)),
            "-" => props.look(props.camera.zoomed(1.0 / ZOOM_STEP, DVec2::ZERO)),
            "0" => props.look(Camera::default()),
            "n" => {
                self.point_at(props, Some(self.pointed.map_or(0, |place| (place + 1) % count)), "")
            }
            "p" => self.point_at(props, Some((self.pointed.unwrap_or(0) + count - 1) % count), ""),
            "enter" => self.choose(props),
            "escape" => self.point_at(props, None, ""),
            _ => {}
        }
    }
}
