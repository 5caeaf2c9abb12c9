//! How the style sheets would paint a mark, for a canvas, which knows no style sheet.

use std::collections::HashMap;
use std::hash::BuildHasher;

use js_sys::Array;
use wasm_bindgen::prelude::*;
use web_sys::{CanvasRenderingContext2d, Element, Path2d};
use yew::prelude::*;

use crate::ui::browser::dom::{document, window};

#[wasm_bindgen]
extern "C" {
    /// The setters of a canvas for texts that JavaScript already has. Those of `web_sys` would
    /// decode the text again for each mark.
    type Settings;
    #[wasm_bindgen(method, setter = fillStyle)]
    fn set_fill(this: &Settings, colour: &JsValue);
    #[wasm_bindgen(method, setter = strokeStyle)]
    fn set_stroke(this: &Settings, colour: &JsValue);
    #[wasm_bindgen(method, setter = lineCap)]
    fn set_cap(this: &Settings, cap: &JsValue);
    #[wasm_bindgen(method, setter = lineJoin)]
    fn set_join(this: &Settings, join: &JsValue);
}

/// Reads each kind of mark once, from a sample in an unseen SVG.
#[derive(Default)]
pub struct Paints {
    samples: NodeRef,
    /// By the hash of what the sample was made from.
    known: HashMap<u64, Paint>,
}

pub struct Paint {
    fill: Option<Ink>,
    stroke: Option<Ink>,
    width: f64,
    dashes: Array,
    cap: JsValue,
    join: JsValue,
}

struct Ink {
    colour: JsValue,
    opacity: f64,
}

impl Paints {
    pub fn view(&self) -> Html {
        html!(<svg ref={self.samples.clone()} class="samples" />)
    }

    /// For an element in this layer of a drawing, inside a group that has the classes `group`.
    pub fn of(&mut self, layer: usize, group: &str, tag: &str, classes: &str) -> Option<&Paint> {
        let key = self.known.hasher().hash_one((layer, group, tag, classes));
        if !self.known.contains_key(&key) {
            let samples: Element = self.samples.cast()?;
            samples.set_text_content(None);
            let layer = append(&samples, "g", &format!("layer-{layer}"))?;
            let sample = append(&append(&layer, "g", group)?, tag, classes)?;
            self.known.insert(key, Paint::of(&sample)?);
        }
        self.known.get(&key)
    }
}

fn append(parent: &Element, tag: &str, classes: &str) -> Option<Element> {
    let child = document().create_element_ns(parent.namespace_uri().as_deref(), tag).ok()?;
    child.set_attribute("class", classes).ok()?;
    parent.append_child(&child).ok()?;
    Some(child)
}

impl Paint {
    fn of(sample: &Element) -> Option<Self> {
        let style = window().get_computed_style(sample).ok()??;
        let text = |property: &str| style.get_property_value(property).unwrap_or_default();
        let number = |text: &str| text.trim().trim_end_matches("px").parse::<f64>().ok();
        let ink = |property: &str| {
            let colour = Some(text(property)).filter(|colour| colour != "none")?;
            let opacity =
                number(&text(&format!("{property}-opacity")))? * number(&text("opacity"))?;
            Some(Ink { colour: colour.into(), opacity })
        };
        let width = number(&text("stroke-width"))?;
        Some(Self {
            fill: ink("fill"),
            stroke: ink("stroke").filter(|_| width > 0.0),
            width,
            dashes: text("stroke-dasharray")
                .split(',')
                .filter_map(number)
                .map(JsValue::from)
                .collect(),
            cap: text("stroke-linecap").into(),
            join: text("stroke-linejoin").into(),
        })
    }

    /// Paints `path`, or else the pen's own.
    pub fn apply(&self, pen: &CanvasRenderingContext2d, path: Option<&Path2d>) {
        let settings: &Settings = pen.unchecked_ref();
        if let Some(Ink { colour, opacity }) = &self.fill {
            settings.set_fill(colour);
            pen.set_global_alpha(*opacity);
            path.map_or_else(|| pen.fill(), |path| pen.fill_with_path_2d(path));
        }
        if let Some(Ink { colour, opacity }) = &self.stroke {
            settings.set_stroke(colour);
            settings.set_cap(&self.cap);
            settings.set_join(&self.join);
            pen.set_global_alpha(*opacity);
            pen.set_line_width(self.width);
            let _ = pen.set_line_dash(&self.dashes);
            path.map_or_else(|| pen.stroke(), |path| pen.stroke_with_path(path));
        }
    }
}
