//! The definition of a term, shown in place.

use yew::prelude::*;

#[component]
pub fn Glossary() -> Html {
    Html::default()
}
