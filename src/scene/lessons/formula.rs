//! From TeX to MathML, and from there to plain text.

use pulldown_latex::{Parser, RenderConfig, Storage, push_mathml};

use crate::scene::markup::{Node, nodes, unescaped};

pub fn inline(tex: &str) -> Result<String, String> {
    let (storage, mut markup) = (Storage::new(), String::new());
    if let Some(error) = Parser::new(tex, &storage).find_map(Result::err) {
        return Err(format!("${tex}$: {error}"));
    }
    push_mathml(&mut markup, Parser::new(tex, &storage), RenderConfig::default())
        .map_err(|error| error.to_string())?;
    // The library leaves these two relations unescaped.
    let markup = markup.replace("><</", ">&lt;</").replace(">></", ">&gt;</");
    Ok(markup.replacen(r#"<math display="inline">"#, "<math>", 1))
}

/// A browser breaks no line within a formula, so each line of the source is one of its own.
pub fn display(tex: &str) -> Result<String, String> {
    let parts = if tex.contains(r"\begin") { vec![tex] } else { tex.trim().lines().collect() };
    // The empty group gives a sign at the start of a line its usual spacing.
    let part = |(place, line)| inline(&format!("{}{line}", if place > 0 { "{}" } else { "" }));
    let parts = parts.into_iter().enumerate().map(part).collect::<Result<String, _>>()?;
    Ok(format!(r#"<span class="display">{parts}</span>"#))
}

/// Text with formulas, as one would type it.
pub fn in_plain_text(markup: &str) -> String {
    plain_parts(markup).concat().trim().to_owned()
}

fn plain_parts(markup: &str) -> Vec<String> {
    let plain = |node| match node {
        Node::Text(text) => unescaped(text),
        Node::Element(piece) => match (piece.name(), &plain_parts(piece.inner)[..]) {
            ("msup", [base, power]) => format!("{base}^{power} "),
            ("msubsup", [base, index, power]) => format!("{base}{index}^{power} "),
            ("mfrac", [top, bottom]) => format!("({top})/({bottom})"),
            (_, parts) => parts.concat(),
        },
    };
    nodes(markup).unwrap_or_default().into_iter().map(plain).collect()
}
