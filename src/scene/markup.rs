//! Takes apart the markup that `Prose` and `svg` write, for the page to keep what is unchanged,
//! and for documents to say the same in another language.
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

    pub fn has_class(&self, class: &str) -> bool {
        self.class().0.split(' ').any(|own| own == class)
    }

    pub fn is_inline(&self) -> bool {
        ["span", "strong", "em", "code", "button", "wbr"].contains(&self.name())
    }

    /// Whether it is a button with words alone, which mean nothing away from the page.
    pub fn is_only_a_control(&self) -> bool {
        self.name() == "button" && !self.inner.contains("<math>")
    }

    /// Each name with its value, which is still escaped.
    pub fn attributes(&self) -> impl Iterator<Item = (&'a str, &'a str)> {
        let mut parts = self.tag.split('"');
        std::iter::from_fn(move || {
            let name = parts.next()?.rsplit_once(' ')?.1.strip_suffix('=')?;
            Some((name, parts.next()?))
        })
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

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Node<'a> {
    /// Still escaped.
    Text(&'a str),
    Element(Piece<'a>),
}

/// What stands side by side in `markup`, unless it is not well formed.
pub fn nodes(mut markup: &str) -> Option<Vec<Node<'_>>> {
    let mut nodes = Vec::new();
    while !markup.is_empty() {
        let (node, length) = match markup.find('<').unwrap_or(markup.len()) {
            0 => first_element(markup).map(|piece| (Node::Element(piece), piece.whole.len()))?,
            length => (Node::Text(&markup[..length]), length),
        };
        nodes.push(node);
        markup = &markup[length..];
    }
    Some(nodes)
}

/// The element that `markup` begins with.
pub fn first_element(markup: &str) -> Option<Piece<'_>> {
    let bytes = markup.as_bytes();
    let tag_end = next(b'>', bytes, 0)? + 1;
    let (mut depth, mut at) = (0_usize, 0);
    loop {
        let open = next(b'<', bytes, at)?;
        at = next(b'>', bytes, open)? + 1;
        match bytes[open..at] {
            [_, b'/', ..] => depth = depth.checked_sub(1)?,
            [.., b'/', _] | [_, b'w', b'b', b'r', _] => {}
            _ => depth += 1,
        }
        if depth == 0 {
            return Some(Piece {
                whole: &markup[..at],
                tag: &markup[..tag_end],
                inner: &markup[tag_end..open.max(tag_end)],
            });
        }
    }
}

/// Tags are short and many, and for those `str::find` takes longer to start than to search.
fn next(byte: u8, bytes: &[u8], mut from: usize) -> Option<usize> {
    while from < bytes.len() && bytes[from] != byte {
        from += 1;
    }
    (from < bytes.len()).then_some(from)
}

/// The elements side by side in `markup`, unless there is text between them.
pub fn pieces(markup: &str) -> Option<Vec<Piece<'_>>> {
    nodes(markup)?
        .into_iter()
        .map(|node| if let Node::Element(piece) = node { Some(piece) } else { None })
        .collect()
}

/// Each row of a table, with its cells.
pub fn rows(table: Piece<'_>) -> Vec<(Piece<'_>, Vec<Piece<'_>>)> {
    fn children(parent: Piece<'_>) -> Vec<Piece<'_>> {
        pieces(parent.inner).unwrap_or_default()
    }
    children(table).into_iter().flat_map(children).map(|row| (row, children(row))).collect()
}

pub fn unescaped(text: &str) -> String {
    text.replace("&lt;", "<").replace("&gt;", ">").replace("&quot;", "\"").replace("&amp;", "&")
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
        assert_eq!(Vec::from_iter(found[0].attributes()), [("class", "a b"), ("data-key", "k")]);
        for text in ["<p></p> and", "so <p></p>", "<p>", "</p>"] {
            assert_eq!(pieces(text), None, "{text}");
        }
    }
}
