//! Markdown with formulas, in which a stated value is followed by its source in braces.

use pulldown_cmark::{Event, Options, Parser, TextMergeStream};

use super::formula;
use crate::scene::prose::with_punctuation_kept;

/// Each event, with the source that follows it. That of a text is for its last word.
pub fn sourced(markdown: &str) -> Vec<(Event<'_>, Option<String>)> {
    let options = Options::ENABLE_MATH
        | Options::ENABLE_TABLES
        | Options::ENABLE_TASKLISTS
        | Options::ENABLE_SMART_PUNCTUATION;
    let (mut all, mut is_code) = (Vec::<(Event, Option<String>)>::new(), false);
    for event in TextMergeStream::new(Parser::new_ext(markdown, options)) {
        let follows_fence = std::mem::replace(
            &mut is_code,
            matches!(event, Event::Start(pulldown_cmark::Tag::CodeBlock(_))),
        );
        let text = match event {
            Event::Text(text) if !follows_fence => text,
            // A lesson's text stays text.
            Event::Html(text) | Event::InlineHtml(text) => text,
            other => {
                all.push((other, None));
                continue;
            }
        };
        for part in text.split_inclusive('}') {
            let tagged = part.strip_suffix('}').and_then(|part| part.rsplit_once('{'));
            let (words, source) = tagged.map_or((part, None), |(words, tag)| (words, Some(tag)));
            let source = source.map(str::to_owned);
            match all.last_mut() {
                Some((_, own @ None)) if words.is_empty() => *own = source,
                _ => all.push((Event::Text(words.to_owned().into()), source)),
            }
        }
    }
    all
}

pub fn events(markdown: &str) -> Vec<Event<'_>> {
    sourced(markdown).into_iter().map(|(event, _)| event).collect()
}

pub fn html(events: &[Event]) -> Result<String, String> {
    let mut typeset: Vec<Event> = Vec::new();
    for event in events {
        typeset.push(match event {
            Event::InlineMath(tex) => Event::InlineHtml(formula::inline(tex)?.into()),
            Event::DisplayMath(tex) => Event::InlineHtml(formula::display(tex)?.into()),
            other => other.clone(),
        });
    }
    let mut html = String::new();
    pulldown_cmark::html::push_html(&mut html, typeset.into_iter());
    Ok(with_punctuation_kept(&html))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn sources_vanish_and_markup_stays_text() {
        let shown = html(&events("Three{a.count} of $x${a.f}, <b>not</b> $y$ here")).unwrap();
        let expected = r#"<p>Three of <span class="whole"><math><mi>x</mi></math>,</span> &lt;b&gt;not&lt;/b&gt; <math><mi>y</mi></math> here</p>"#;
        assert_eq!(shown.trim(), expected);
    }

    #[test]
    fn a_choice_can_be_read_out() {
        let shown = html(&events(r"Is $x_1^2y^{10} < \frac{a}{b}$?")).unwrap();
        assert_eq!(formula::in_plain_text(&shown), "Is x1^2 y^10 <(a)/(b)?");
    }

    #[test]
    fn a_formula_is_well_formed_or_refused() {
        let shown = html(&events("$x < y > z$")).unwrap();
        assert!(shown.contains("<mo>&lt;</mo><mi>y</mi><mo>&gt;</mo>"), "{shown}");
        assert!(html(&events(r"$\nosuch$")).unwrap_err().starts_with(r"$\nosuch$: "));
    }
}
