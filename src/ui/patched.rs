//! Shows markup, and on a change touches only the elements that differ. From one step to the next
//! most rows and marks stay, and laying out formulas afresh is what a step would mostly cost.

use std::collections::HashMap;

use web_sys::Element;
use yew::prelude::*;

use crate::scene::markup::{Piece, pieces, unescaped};

/// Elements that are worth looking into, rather than replacing.
const CONTAINERS: [&str; 9] = ["div", "table", "thead", "tbody", "tr", "ol", "ul", "svg", "g"];

#[derive(PartialEq, Properties)]
pub struct Props {
    pub class: &'static str,
    /// From `Prose` or `svg::draw`, which escape all that is not their own markup.
    pub markup: AttrValue,
    /// Whether it may scroll, so that the keys must reach it.
    #[prop_or_default]
    pub scrolls: bool,
}

#[derive(Default)]
pub struct Patched {
    node: NodeRef,
    shown: AttrValue,
}

impl Component for Patched {
    type Message = ();
    type Properties = Props;

    fn create(_: &Context<Self>) -> Self {
        Self::default()
    }

    /// Yew may let the browser paint before `rendered`, which would show half of a step.
    fn changed(&mut self, context: &Context<Self>, _: &Props) -> bool {
        self.show(&context.props().markup);
        true
    }

    fn rendered(&mut self, context: &Context<Self>, is_first: bool) {
        if is_first {
            self.show(&context.props().markup);
        }
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let Props { class, scrolls, .. } = context.props();
        html!(<div ref={self.node.clone()} class={*class} tabindex={scrolls.then_some("0")} />)
    }
}

impl Patched {
    fn show(&mut self, markup: &AttrValue) {
        let Some(root) = self.node.cast::<Element>() else { return };
        patch(&root, &std::mem::replace(&mut self.shown, markup.clone()), markup);
    }
}

fn patch(parent: &Element, old: &str, new: &str) {
    if old != new && patch_children(parent, old, new).is_none() {
        parent.set_inner_html(new);
    }
}

fn patch_children(parent: &Element, old: &str, new: &str) -> Option<()> {
    let (old, new) = (pieces(old)?, pieces(new)?);
    let nodes: Vec<Element> =
        std::iter::successors(parent.first_element_child(), Element::next_element_sibling)
            .collect();
    let matches = matched(&old, &new);
    if nodes.len() != old.len() || matches.iter().all(Option::is_none) {
        return None;
    }
    let (mut fresh, mut next) = (String::new(), 0);
    for (piece, place) in new.iter().zip(matches) {
        let Some(place) = place else {
            fresh += piece.whole;
            continue;
        };
        nodes[next..place].iter().for_each(Element::remove);
        if !fresh.is_empty() {
            nodes[place].insert_adjacent_html("beforebegin", &std::mem::take(&mut fresh)).ok()?;
        }
        if old[place].tag != piece.tag {
            let is_new = |pair: &_| old[place].attributes().all(|former| former != *pair);
            for (name, value) in piece.attributes().filter(is_new) {
                nodes[place].set_attribute(name, &unescaped(value)).ok()?;
            }
        }
        patch(&nodes[place], old[place].inner, piece.inner);
        next = place + 1;
    }
    nodes[next..].iter().for_each(Element::remove);
    parent.insert_adjacent_html("beforeend", &fresh).ok()
}

/// For each new piece, the old one whose element it takes over. Their order is kept.
fn matched(old: &[Piece], new: &[Piece]) -> Vec<Option<usize>> {
    let by_content: HashMap<_, _> = old
        .iter()
        .enumerate()
        .map(|(place, piece)| ((piece.class().1, piece.inner), place))
        .collect();
    let mut next = 0;
    let same = |piece: &Piece| {
        let place =
            *by_content.get(&(piece.class().1, piece.inner)).filter(|place| **place >= next)?;
        next = place + 1;
        Some(place)
    };
    let mut matches: Vec<_> = new.iter().map(same).collect();
    // Between those, a container is kept if the next unclaimed one has the same tag. A drawing's
    // tag has its size and its description, which may change.
    let mut next = 0;
    for (k, piece) in new.iter().enumerate() {
        let is_alike = |place: &usize| {
            let fits =
                |old: &Piece| old.tag == piece.tag || [old.name(), piece.name()] == ["svg"; 2];
            CONTAINERS.contains(&piece.name()) && old.get(*place).is_some_and(fits)
        };
        let is_free = |place: &usize| {
            matches[k..].iter().flatten().next().is_none_or(|claimed| place < claimed)
        };
        matches[k] = matches[k].or_else(|| Some(next).filter(is_alike).filter(is_free));
        next = matches[k].map_or(next, |place| place + 1);
    }
    matches
}
