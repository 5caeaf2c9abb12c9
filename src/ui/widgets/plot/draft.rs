//! The marks of a crowded picture on a canvas, while the view is dragged. A browser restyles each
//! SVG element that moves, and with hundreds of them it cannot keep up with the pointer.

use std::f64::consts::TAU;

use wasm_bindgen::JsCast;
use web_sys::{CanvasRenderingContext2d as Pen, HtmlCanvasElement, Path2d};
use yew::prelude::*;

use super::paints::{Paint, Paints};
use crate::display::picture::drawing::Drawing;
use crate::display::picture::shape::{Shape, ShapeKind};
use crate::ui::browser::dom::window;
use crate::ui::widgets::drawing::{Part, Props, Svg};

/// Up to so many marks the SVG keeps up.
const MAX_MARKS_IN_SVG: usize = 100;

/// The most pixels of the canvas for each one of the page.
const MAX_DENSITY: f64 = 2.0;

pub fn is_crowded(drawing: &Drawing) -> bool {
    drawing.layers.iter().map(Vec::len).sum::<usize>() > MAX_MARKS_IN_SVG
}

/// The marks and what lies in front of them. The background is left to the caller's SVG.
#[derive(Default)]
pub struct Draft {
    canvas: NodeRef,
    paints: Paints,
}

impl Component for Draft {
    type Message = ();
    type Properties = Props;

    fn create(_: &Context<Self>) -> Self {
        Self::default()
    }

    fn rendered(&mut self, context: &Context<Self>, _: bool) {
        self.paint(&context.props().drawing);
    }

    fn view(&self, context: &Context<Self>) -> Html {
        html! {
            <div class="draft" aria-hidden="true">
                <canvas ref={self.canvas.clone()} />
                { self.paints.view() }
                <Svg drawing={context.props().drawing.clone()} part={Part::Foreground} />
            </div>
        }
    }
}

impl Draft {
    fn paint(&mut self, drawing: &Drawing) -> Option<()> {
        let pen = cleared(&self.canvas.cast()?, drawing)?;
        let path = |data: &str, paint: &Paint| {
            paint.apply(&pen, Some(&Path2d::new_with_path_string(data).ok()?));
            Some(())
        };
        for (layer, shapes) in drawing.layers.iter().enumerate() {
            for Shape { kind, style, .. } in shapes {
                let classes = style.classes.as_str();
                match kind {
                    ShapeKind::Circle { center, radius, .. } => {
                        pen.begin_path();
                        pen.arc(center.x, center.y, *radius, 0.0, TAU).ok()?;
                        self.paints.of(layer, "", "circle", classes)?.apply(&pen, None);
                    }
                    ShapeKind::Path(data) => {
                        path(data, self.paints.of(layer, "", "path", classes)?)?
                    }
                    ShapeKind::Arrows { shafts, heads } => {
                        path(shafts, self.paints.of(layer, classes, "path", "shaft")?)?;
                        path(heads, self.paints.of(layer, classes, "path", "head")?)?;
                    }
                    // Text is never in a layer, since nothing may cover it.
                    ShapeKind::Text { .. } => {}
                }
            }
        }
        Some(())
    }
}

/// A pen for the empty canvas, which counts in pixels of the page.
fn cleared(canvas: &HtmlCanvasElement, Drawing { size, .. }: &Drawing) -> Option<Pen> {
    let pixels = (*size * window().device_pixel_ratio().min(MAX_DENSITY)).round();
    if (canvas.width(), canvas.height()) != (pixels.x as u32, pixels.y as u32) {
        canvas.set_width(pixels.x as u32);
        canvas.set_height(pixels.y as u32);
    }
    let pen: Pen = canvas.get_context("2d").ok()??.unchecked_into();
    pen.set_transform(pixels.x / size.x, 0.0, 0.0, pixels.y / size.y, 0.0, 0.0).ok()?;
    pen.clear_rect(0.0, 0.0, size.x, size.y);
    Some(pen)
}
