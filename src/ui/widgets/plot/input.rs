//! What the pointer, the fingers and the keys do to a picture.

use glam::DVec2;
use web_sys::Element;
use yew::prelude::*;

use super::state::{Action, Plot, Props, ZOOM_STEP};
use crate::display::picture::camera::{Camera, Projection};
use crate::ui::browser::highlight;

/// In pixels: how near a dot or a handle the pointer must be, and how far it may move and still click.
const REACH: f64 = 16.0;
const GRASP: f64 = 24.0;
const STEADY: f64 = 5.0;

const DEGREES_PER_PIXEL: f64 = 0.45;
const KEY_PIXELS: f64 = 24.0;

impl Plot {
    /// Whether the view has changed.
    pub(super) fn act(&mut self, props: &Props, action: Action) -> bool {
        let before = (self.pointed, self.knobs.hovered, self.is_view_dragged);
        let Some(element) = self.node.cast::<Element>() else { return false };
        let frame = element.get_bounding_client_rect();
        let pixel = |event: &MouseEvent| {
            DVec2::new(
                f64::from(event.client_x()) - frame.left(),
                f64::from(event.client_y()) - frame.top(),
            )
        };
        if self.act_on_knobs(props, &action, &pixel) {
            return true;
        }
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
                self.drag.is_held = self.is_on_handle(props, pixel(&event));
            }
            Action::Down(_) => {}
            Action::Moved(event) if self.pointers.is_empty() => self.point_at(
                props,
                self.nearest(props, pixel(&event)),
                &highlight::key_under(&event),
            ),
            Action::Moved(event) if self.drag.is_held => {
                self.move_handle(props, pixel(&event));
                return true;
            }
            Action::Moved(event) => {
                return self.drag_view(props, event.pointer_id(), pixel(&event), event.shift_key());
            }
            Action::Up(event) => {
                if self.pointers.len() == 1 && self.dragged < STEADY {
                    self.point_at(props, self.nearest(props, pixel(&event)), "");
                    self.choose(props);
                    if !self.drag.is_held {
                        self.move_handle(props, pixel(&event));
                    }
                }
                self.lift_pointer(props, event.pointer_id());
            }
            Action::Left(event) => {
                self.lift_pointer(props, event.pointer_id());
                // A finger leaves as soon as it has tapped, but its tip should stay.
                self.pointed.take_if(|_| event.pointer_type() == "mouse");
            }
            Action::Wheel(event) => {
                let pixels = event.delta_y()
                    * if event.delta_mode() == WheelEvent::DOM_DELTA_PIXEL { 1.0 } else { 30.0 };
                props.move_camera(self.camera.zoomed(
                    (-pixels.clamp(-200.0, 200.0) / 500.0).exp(),
                    self.off_centre(pixel(&event)),
                ));
            }
            Action::Key(event) => self.press(props, &event),
            Action::Nudged(..) | Action::KnobBlurred | Action::Draw { .. } => {}
        }
        before != (self.pointed, self.knobs.hovered, self.is_view_dragged)
    }

    /// In parts of the view, as a camera counts.
    fn off_centre(&self, pixel: DVec2) -> DVec2 {
        (pixel - self.size / 2.0) / self.size.min_element()
    }

    fn nearest(&self, props: &Props, pixel: DVec2) -> Option<usize> {
        let view = Projection::new(props.picture(), self.camera, self.size);
        // Of two dots at one place, the one in front wins.
        let distances = props
            .dots()
            .map(|dot| view.project(dot.at))
            .map(|(at, nearness)| at.distance(pixel) - nearness);
        distances
            .enumerate()
            .filter(|(_, distance)| *distance < REACH)
            .min_by(|a, b| a.1.total_cmp(&b.1))
            .map(|(index, _)| index)
    }

    fn point_at(&mut self, props: &Props, index: Option<usize>, key_otherwise: &str) {
        self.pointed = index;
        highlight::light(
            index
                .and_then(|index| props.dots().nth(index))
                .map_or(key_otherwise, |dot| &dot.style.key),
        );
    }

    fn choose(&self, props: &Props) {
        props.offer(self.pointed.and_then(|index| props.dots().nth(index)?.edit.clone()));
    }

    fn is_on_handle(&self, props: &Props, pixel: DVec2) -> bool {
        let view = Projection::new(props.picture(), self.camera, self.size);
        props
            .picture()
            .handle
            .iter()
            .any(|handle| view.project(handle.at).0.distance(pixel) < GRASP)
    }

    fn move_handle(&mut self, props: &Props, pixel: DVec2) {
        let Some(handle) = &props.picture().handle else { return };
        let to = Projection::new(props.picture(), self.camera, self.size).direction_at(pixel);
        props.offer(self.drag.move_to(handle, to));
        self.draw(props, false);
    }

    fn dragged_by(&self, props: &Props, pixels: DVec2, pans: bool) -> Camera {
        match props.picture().dimension() {
            3 if !pans => self.camera.orbited(pixels * DEGREES_PER_PIXEL),
            _ => self.camera.panned(pixels / self.size.min_element()),
        }
    }

    /// Whether the view has moved.
    fn drag_view(&mut self, props: &Props, id: i32, to: DVec2, pans: bool) -> bool {
        let Some(moved) = self.pointers.iter().position(|(own, _)| *own == id) else {
            return false;
        };
        let from = std::mem::replace(&mut self.pointers[moved].1, to);
        self.dragged += from.distance(to);
        self.camera = match self.pointers.iter().find(|(own, _)| *own != id) {
            Some(&(_, other)) => {
                let spread = to.distance(other).max(1.0) / from.distance(other).max(1.0);
                self.dragged_by(props, (to - from) / 2.0, true)
                    .zoomed(spread, self.off_centre(to.midpoint(other)))
            }
            None if self.dragged >= STEADY => self.dragged_by(props, to - from, pans),
            None => return false,
        };
        (self.pointed, self.is_view_dragged) = (None, true);
        self.draw(props, false);
        true
    }

    fn lift_pointer(&mut self, props: &Props, id: i32) {
        props.offer(self.drag.release());
        self.pointers.retain(|(own, _)| *own != id);
        if std::mem::take(&mut self.is_view_dragged) {
            props.move_camera(self.camera);
        }
    }

    fn press(&mut self, props: &Props, event: &KeyboardEvent) {
        if event.ctrl_key() || event.meta_key() || event.alt_key() {
            return;
        }
        let count = props.dots().count().max(1);
        let by = |towards: DVec2| {
            props.move_camera(self.dragged_by(props, towards * KEY_PIXELS, event.shift_key()))
        };
        match event.key().to_lowercase().as_str() {
            "a" => by(DVec2::NEG_X),
            "d" => by(DVec2::X),
            "w" => by(DVec2::NEG_Y),
            "s" => by(DVec2::Y),
            "+" | "=" => props.move_camera(self.camera.zoomed(ZOOM_STEP, DVec2::ZERO)),
            "-" => props.move_camera(self.camera.zoomed(1.0 / ZOOM_STEP, DVec2::ZERO)),
            "0" => props.move_camera(Camera::default()),
            "n" => {
                self.point_at(props, Some(self.pointed.map_or(0, |index| (index + 1) % count)), "")
            }
            "p" => self.point_at(props, Some((self.pointed.unwrap_or(0) + count - 1) % count), ""),
            "]" => props.offer(props.picture().layer_edit(1)),
            "[" => props.offer(props.picture().layer_edit(-1)),
            "enter" => self.choose(props),
            "escape" => self.point_at(props, None, ""),
            _ => {}
        }
    }
}
