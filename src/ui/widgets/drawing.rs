//! A drawing as an SVG element.

use std::rc::Rc;

use yew::prelude::*;
use yew::virtual_dom::{Key, VList};

use super::element::Element;
use super::keys::Keys;
use crate::display::picture::drawing::Drawing;
use crate::display::picture::shape::{Shape, ShapeKind, Tenths};

#[derive(Properties)]
pub struct Props {
    pub drawing: Rc<Drawing>,
    #[prop_or_default]
    pub part: Part,
}

#[derive(Clone, Copy, Default, PartialEq)]
pub enum Part {
    #[default]
    Whole,
    Background,
    Foreground,
}

impl PartialEq for Props {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.drawing, &other.drawing) && self.part == other.part
    }
}

/// A component, so that showing the tip of a dot does not render every shape again.
#[component]
pub fn Svg(Props { drawing, part }: &Props) -> Html {
    let Drawing { size, description, background, layers, foreground } = &**drawing;
    let layer = |(depth, own): (usize, &Vec<Shape>)| {
        Element::new("g").with("class", format!("layer-{depth}")).holding(shapes(own))
    };
    html! {
        <svg viewBox={format!("0 0 {} {}", size.x, size.y)} role="img" aria-label={description.clone()}>
            if *part != Part::Foreground { { VList::with_children(shapes(background), None) } }
            if *part == Part::Whole { { for layers.iter().enumerate().map(layer) } }
            if *part != Part::Background { { VList::with_children(shapes(foreground), None) } }
        </svg>
    }
}

fn shapes(shapes: &[Shape]) -> Vec<Html> {
    let mut keys = Keys::default();
    let keyed = |own: &Shape| {
        let origin = own.origin.map(|point| point.map(f64::to_bits));
        shape(own, keys.next((std::mem::discriminant(&own.kind), origin, &own.style.key)))
    };
    shapes.iter().map(keyed).collect()
}

fn shape(Shape { kind, style, .. }: &Shape, key: Key) -> Html {
    let element = |tag| Element::new(tag).styled(style).keyed(Some(key));
    let pixels = |value: f64| Tenths(value).to_string();
    match kind {
        ShapeKind::Circle { center, radius, slides_from } => {
            let circle =
                element("circle").with("cx", pixels(center.x)).with("cy", pixels(center.y));
            let circle = circle.with("r", pixels(*radius));
            match slides_from {
                Some(from) => circle
                    .with("style", format!("--from:{}px {}px", Tenths(from.x), Tenths(from.y))),
                None => circle,
            }
            .empty()
        }
        ShapeKind::Path(data) => element("path").with("d", data.clone()).empty(),
        ShapeKind::Arrows { shafts, heads } => {
            let part = |class, data: &String| {
                Element::new("path").with("class", class).with("d", data.clone()).empty()
            };
            element("g").holding(vec![part("shaft", shafts), part("head", heads)])
        }
        ShapeKind::Text { center, degrees, words } => {
            let (x, y) = (pixels(center.x), pixels(center.y));
            let text = match *degrees == 0.0 {
                true => element("text"),
                false => element("text")
                    .with("transform", format!("rotate({} {x} {y})", Tenths(*degrees))),
            };
            text.with("x", x).with("y", y).saying(words.clone())
        }
    }
}
