//! The list of lessons, and the head and foot that place one lesson in it.

use yew::prelude::*;

use super::progress;
use crate::input::counted;
use crate::lessons::course::{Entry, LIST, ROUTES};
use crate::ui::widgets::text::shown;

fn address(name: &str) -> String {
    format!("#lesson={name}")
}

/// `wanted` is the name that the link asked for.
pub fn list(contents: &[Entry], wanted: &str) -> Html {
    let finished = progress::finished();
    let entry = |Entry { name, title, summary }: &Entry| {
        html! {
            <li key={name.clone()}><a href={address(name)}>
                <strong>{ shown(title) }</strong>
                if finished.contains(name) { { " " }<em>{ "✓ Finished" }</em> }
                { " " }<span>{ shown(summary) }</span>
            </a></li>
        }
    };
    let stop = |name: &&str| {
        let (index, entry) = contents.iter().enumerate().find(|(_, entry)| entry.name == *name)?;
        Some(
            html!(<li value={(index + 1).to_string()}><a href={address(name)}>{ shown(&entry.title) }</a></li>),
        )
    };
    let route = |(title, names): (&'static str, &[&str])| html!(<nav aria-label={title}><h3>{ title }</h3><ol>{ for names.iter().filter_map(stop) }</ol></nav>);
    html! {
        <div class="column">
            <h2 class="title" tabindex="-1">{ "Lessons" }</h2>
            <p class="gist">{ "Why does a Gröbner basis solve an integer program? These short lessons find out, starting from polynomials and a little linear algebra. You predict, and the engine shows what happens." }</p>
            if wanted != LIST { <p class="notice">{ format!("No lesson is named “{wanted}”.") }</p> }
            <div class="routes">{ for ROUTES.map(route) }</div>
            <h3>{ "All lessons, in order" }</h3>
            <ol class="course">{ for contents.iter().map(entry) }</ol>
            <p>
                { "Or make the moves yourself, in " }<a href="#practice=orders">{ "the exercises" }</a>
                { ". Teachers can " }<a href="#teach=1">{ "set a worksheet, or share a lesson of their own" }</a>{ "." }
            </p>
        </div>
    }
}

pub fn head(contents: &[Entry], index: usize) -> Html {
    html! {
        <div class="column">
            <p class="place"><a href={address(LIST)}>{ "All lessons" }</a>{ format!(" · Lesson {} of {}", index + 1, contents.len()) }</p>
            <h2 class="title" tabindex="-1">{ shown(&contents[index].title) }</h2>
            <p class="gist">{ shown(&contents[index].summary) }</p>
        </div>
    }
}

pub fn shared_head(entry: &Entry, findings: &[String]) -> Html {
    html! {
        <div class="column">
            <div class="notice foreign" role="note">
                <p><strong>{ "This is not one of Fiberwalk’s lessons." }</strong>{ " Its text comes from the link or the file that you opened. Only the figures are computed here." }</p>
                if findings.is_empty() {
                    <p>{ "The checker found no fault in its figures and stated values. It does not read the reasoning." }</p>
                } else {
                    <details>
                        <summary>{ format!("The checker has {}", counted(findings.len(), "finding", "findings")) }</summary>
                        <ul>{ for findings.iter().map(|finding| html!(<li>{ finding }</li>)) }</ul>
                    </details>
                }
            </div>
            <h2 class="title" tabindex="-1">{ shown(&entry.title) }</h2>
            <p class="gist">{ shown(&entry.summary) }</p>
        </div>
    }
}

pub fn foot(contents: &[Entry], index: usize) -> Html {
    let neighbour = |index: Option<usize>, relation: &'static str, words: &'static str| {
        let Entry { name, title, .. } = contents.get(index?)?;
        Some(
            html!(<a rel={relation} href={address(name)}><span>{ words }</span>{ " " }{ shown(title) }</a>),
        )
    };
    let onward = |(route, names): (&str, &[&str])| {
        let next = names.iter().skip_while(|name| **name != contents[index].name).nth(1)?;
        let Entry { name, title, .. } =
            contents.iter().skip(index + 2).find(|own| own.name == *next)?;
        let words = format!("{route}, skip to →");
        Some(
            html!(<a class="onward-route" href={address(name)}><span>{ words }</span>{ " " }{ shown(title) }</a>),
        )
    };
    html! {
        <nav class="column" aria-label="Other lessons">
            { neighbour(index.checked_sub(1), "prev", "← Previous") }
            { neighbour(Some(index + 1), "next", "Next →") }
            { for ROUTES.into_iter().filter_map(onward) }
        </nav>
    }
}
