//! The screen of lessons.

use std::rc::Rc;

use yew::prelude::*;

use crate::problem::Fields;

#[derive(PartialEq, Properties)]
pub struct Props {
    /// The fields of the address.
    pub link: Rc<Fields>,
}

#[component]
pub fn Lessons(_: &Props) -> Html {
    html!(<main aria-busy="false" />)
}
