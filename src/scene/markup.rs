//! Takes apart the markup that `Prose` and `svg` write, so that the page can keep what is unchanged.
//!
//! That markup is well formed, and has `<` and `>` only as the ends of its tags.

/// One element, as slices of the markup.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Piece<'a> {
    pub whole: &'a str,
    /// The opening tag.
    pub tag: &'a str,
    pub inner: &'a str,
}

impl<'a> Piece<'a> {
    pub fn name(&self) -> &'a str {
        self.tag[1..].split([' ', '>', '/']).next().unwrap_or_default()
    }

    /// The value of `class`, and the rest of the opening tag.
    pub fn class(&self) -> (&'a str, [&'a str; 2]) {
        let Some((before, rest)) = self.tag.split_once(" class=\"") else {
            return ("", [self.tag, ""]);
        };
        let (class, after) = rest.split_once('"').unwrap_or_default();
        (class, [before, after])
    }
}

/// The elements side by side in `markup`, unless there is text between them.
pub fn pieces(markup: &str) -> Option<Vec<Piece<'_>>> {
    let (mut pieces, mut depth) = (Vec::new(), 0_usize);
    let (mut start, mut tag_end, mut at) = (0, 0, 0);
    while at < markup.len() {
        let open = at + markup[at..].find('<')?;
        let close = open + markup[open..].find('>')? + 1;
        let tag = &markup[open..close];
        if depth == 0 {
            (start, tag_end) = (Some(open).filter(|open| *open == at)?, close);
        }
        if tag.starts_with("</") {
            depth = depth.checked_sub(1)?;
        } else if !tag.ends_with("/>") && tag != "<wbr>" {
            depth += 1;
        }
        if depth == 0 {
            let inner = &markup[tag_end..open.max(tag_end)];
            pieces.push(Piece {
                whole: &markup[start..close],
                tag: &markup[start..tag_end],
                inner,
            });
        }
        at = close;
    }
    (depth == 0).then_some(pieces)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn markup_splits_at_its_top_level() {
        let found =
            pieces(r#"<g class="a b" data-key="k"><g>x</g></g><path d="M0"/><wbr>"#).unwrap();
        let parts: Vec<_> =
            found.iter().map(|piece| (piece.name(), piece.class().0, piece.inner)).collect();
        assert_eq!(parts, [("g", "a b", "<g>x</g>"), ("path", "", ""), ("wbr", "", "")]);
        for text in ["<p></p> and", "so <p></p>", "<p>", "</p>"] {
            assert_eq!(pieces(text), None, "{text}");
        }
    }
}
