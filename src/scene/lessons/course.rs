//! The lessons of www/lessons in their order: the list, and each one's page.

use serde::{Deserialize, Serialize};

use super::lesson::{Block, Lesson};
use crate::scene::markup::unescaped;
use crate::scene::prose::escaped;

/// The stem and the text of each file.
const FILES: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/lessons.rs"));

/// In links, the name of the list.
const LIST: &str = "all";

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Page {
    /// For the browser's tab.
    pub title: String,
    pub blocks: Vec<Block>,
    /// HTML that stands below however much of the lesson is revealed.
    pub foot: String,
}

/// Each name with its text. The number in front of a file's name only gives its place.
pub fn files() -> impl Iterator<Item = (&'static str, &'static str)> {
    let name = |stem: &'static str| stem.trim_start_matches(|c: char| c.is_ascii_digit());
    FILES.iter().map(move |(stem, text)| (name(stem).trim_start_matches('-'), *text))
}

pub fn page(name: &str, finished: &[String]) -> Result<Page, String> {
    let read = |(name, text)| Ok((name, Lesson::read(text)?));
    let mut all = files().map(read).collect::<Result<Vec<_>, String>>()?;
    let Some(place) = all.iter().position(|(own, _)| own.eq_ignore_ascii_case(name)) else {
        return Ok(list(&all, name, finished));
    };
    let neighbour = |place: Option<usize>, relation: &str, words: &str| {
        let (name, Lesson { title, .. }) = all.get(place?)?;
        Some(format!(
            r##"<a rel="{relation}" href="#lesson={name}"><span>{words}</span> {title}</a>"##
        ))
    };
    let foot = [
        neighbour(place.checked_sub(1), "prev", "← Previous"),
        neighbour(Some(place + 1), "next", "Next →"),
    ];
    let (number, count) = (place + 1, all.len());
    let Lesson { title, summary, mut blocks, .. } = all.swap_remove(place).1;
    let head = format!(
        r##"<p class="place"><a href="#lesson={LIST}">All lessons</a> · Lesson {number} of {count}</p><h2 class="title" tabindex="-1">{title}</h2><p class="gist">{summary}</p>"##
    );
    blocks.insert(0, Block::Text(head));
    Ok(Page { title: unescaped(&title), blocks, foot: foot.into_iter().flatten().collect() })
}

fn list(all: &[(&str, Lesson)], wanted: &str, finished: &[String]) -> Page {
    let mut html = String::from(
        r#"<h2 class="title" tabindex="-1">Lessons</h2><p class="gist">Why does a Gröbner basis solve an integer program? These short lessons find out, starting from polynomials and a little linear algebra. You predict, and the engine shows what happens.</p>"#,
    );
    if wanted != LIST {
        html += &format!(r#"<p class="notice">No lesson is named “{}”.</p>"#, escaped(wanted));
    }
    html += r#"<ol class="course">"#;
    for (name, Lesson { title, summary, .. }) in all {
        let is_finished = finished.iter().any(|own| own == name);
        let tick = if is_finished { r#" <em>✓ Finished</em>"# } else { "" };
        html += &format!(
            r##"<li><a href="#lesson={name}"><strong>{title}</strong>{tick} <span>{summary}</span></a></li>"##
        );
    }
    html += r##"</ol><p>Or make the moves yourself, in <a href="#practice=division">a division</a>, in <a href="#practice=buchberger">Buchberger’s algorithm</a> or on <a href="#practice=walk">a walk through a fiber</a>.</p>"##;
    Page { title: "Lessons".into(), blocks: vec![Block::Text(html)], foot: String::new() }
}
