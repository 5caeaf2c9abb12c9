//! Marks the terms that the glossary explains. It knows only their spellings.

use super::markup::{Node, nodes};
use super::prose::{with_punctuation, with_punctuation_kept};
use super::slide::Slide;

/// The spellings of each term of www/glossary.md, in its order.
const TERMS: &[&[&str]] = include!(concat!(env!("OUT_DIR"), "/terms.rs"));

/// The elements whose words may be marked. Formulas, links and buttons are not among them.
const PLAIN: [&str; 7] = ["p", "span", "em", "ul", "ol", "li", "blockquote"];

pub fn mark(slide: &mut Slide) {
    let html = Marker::default().marked(&with_punctuation_kept(slide.sentence.html()));
    slide.sentence.set_markup(html);
}

/// Makes a button of each term where it first meets it.
#[derive(Default)]
pub struct Marker {
    met: Vec<usize>,
}

impl Marker {
    pub fn marked(&mut self, markup: &str) -> String {
        let Some(nodes) = nodes(markup) else { return markup.to_owned() };
        let mut marked = String::new();
        for node in nodes {
            match node {
                Node::Text(text) => self.mark_text(text, &mut marked),
                Node::Element(piece) if PLAIN.contains(&piece.name()) => {
                    let closing = &piece.whole[piece.tag.len() + piece.inner.len()..];
                    marked.extend([piece.tag, &self.marked(piece.inner), closing]);
                }
                Node::Element(piece) => {
                    // Bold type is where a lesson itself defines a term.
                    let defined = term_at(piece.inner).filter(|_| piece.name() == "strong");
                    self.met.extend(defined.map(|(term, _)| term));
                    marked += piece.whole;
                }
            }
        }
        marked
    }

    fn mark_text(&mut self, mut text: &str, marked: &mut String) {
        while let Some(first) = text.chars().next() {
            let word = text.find(|c| !is_in_word(c)).unwrap_or(text.len()).max(first.len_utf8());
            let found = term_at(text);
            let (words, mut rest) = text.split_at(found.map_or(word, |(_, length)| length));
            match found.filter(|(term, _)| !self.met.contains(term)) {
                Some((term, _)) => {
                    self.met.push(term);
                    let button = format!(
                        r#"<button type="button" class="term" data-term="{term}" popovertarget="glossary" popovertargetaction="show">{words}</button>"#
                    );
                    *marked += &with_punctuation(button, &mut rest);
                }
                None => *marked += words,
            }
            text = rest;
        }
    }
}

fn is_in_word(c: char) -> bool {
    c.is_alphanumeric() || c == '-'
}

/// The longest term that `text` begins with, perhaps in the plural, and the length of its words.
fn term_at(text: &str) -> Option<(usize, usize)> {
    let length = |spelling: &str| {
        let (start, rest) = text.split_at_checked(spelling.len())?;
        let rest = start.eq_ignore_ascii_case(spelling).then_some(rest)?;
        let rest = rest.strip_prefix('s').unwrap_or(rest);
        (!rest.starts_with(is_in_word)).then_some(text.len() - rest.len())
    };
    let longest = |spellings: &[&str]| spellings.iter().copied().filter_map(length).max();
    let found = TERMS.iter().enumerate().filter_map(|(term, all)| Some((term, longest(all)?)));
    found.max_by_key(|(_, length)| *length)
}

#[cfg(test)]
mod tests {
    use super::*;

    /// With brackets in place of the buttons.
    fn bracketed(markup: &str) -> String {
        let marked = Marker::default().marked(markup).replace("</button>", "]");
        let marked = marked.replace(r#"<span class="whole">"#, "").replace("</span>", "");
        let mut parts = marked.split("<button");
        let first = parts.next().unwrap().to_owned();
        parts.fold(first, |all, part| all + "[" + part.split_once('>').unwrap().1)
    }

    #[test]
    fn whole_terms_are_marked_once() {
        for expected in [
            "[Fibers] of a [toric ideal], and one more fiber",
            "A [reduced Gröbner basis] is a [Gröbner basis].",
            "An [S-pair], ideally in [grlex]; no complex lexicon",
            "<math><mtext>lcm</mtext></math> is the <em>[lcm]</em>",
            r#"<a href="x">fiber</a> <strong>ideal</strong> of an ideal &amp; é"#,
        ] {
            assert_eq!(bracketed(&expected.replace(['[', ']'], "")), expected);
        }
    }

    #[test]
    fn each_spelling_finds_its_own_term() {
        for (term, spellings) in TERMS.iter().enumerate() {
            for spelling in *spellings {
                assert_eq!(term_at(spelling), Some((term, spelling.len())), "{spelling}");
            }
        }
    }
}
