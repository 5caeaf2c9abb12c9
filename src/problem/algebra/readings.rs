//! Notes on text that was read one way and could have been meant another.

use crate::algebra::Ring;
use crate::problem::{Fields, quoted};

pub fn notes(fields: &Fields, ring: &Ring) -> impl Iterator<Item = String> {
    let text = ["polys", "with", "f"].map(|key| fields.raw(key));
    let short_form = fields.get("vars").is_none().then(|| short_form(ring, &text.join(" ")));
    text.into_iter().find_map(decimal_comma).into_iter().chain(short_form.flatten())
}

/// A comma between digits, after a lone zero or in a list that is otherwise split another way.
fn decimal_comma(text: &str) -> Option<String> {
    let is_digit = |c: char| c.is_ascii_digit();
    let is_split_otherwise = text.contains(", ") || text.trim().contains('\n');
    text.match_indices(',').find_map(|(comma, _)| {
        let start = text[..comma].trim_end_matches(is_digit).len();
        let end = text.len() - text[comma + 1..].trim_start_matches(is_digit).len();
        let is_suspect =
            start < comma && end > comma + 1 && (is_split_otherwise || &text[start..comma] == "0");
        is_suspect.then(|| {
            format!(
                "The comma in {} was read as splitting the list. For decimals use a point.",
                quoted(&text[start..end])
            )
        })
    })
}

/// With both x and x2 among the variables, x2 may be Singular's x².
fn short_form(ring: &Ring, text: &str) -> Option<String> {
    ring.variables.iter().find_map(|name| {
        let stem = name.trim_end_matches(|c: char| c.is_ascii_digit());
        let power = name[stem.len()..].parse::<u32>().ok().filter(|&power| power > 1)?;
        (ring.variables.iter().any(|other| other == stem)
            && text.contains(name.as_str())
            && !text.contains('^'))
        .then(|| {
            format!(
                "{} was read as a variable. If it means {stem}^{power}, list the variables.",
                quoted(name)
            )
        })
    })
}
