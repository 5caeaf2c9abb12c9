//! Sentences, lists and tables as HTML. Markup comes only from the source; all else is escaped.

use serde::{Deserialize, Serialize};

use super::math::Math;
use super::picture::Look;
use super::slide::Edit;

/// A sentence from a template, with an argument for each `#` and formulas between `$` signs.
///
/// `say!("# divides $x^#$.", name, power)`. Inside `$…$` the rules are those of `math!`.
macro_rules! say {
    ($template:literal $(, $argument:expr)* $(,)?) => {
        $crate::scene::prose::Prose::template(
            $template,
            vec![$($crate::scene::prose::Part::from($argument)),*],
        )
    };
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Prose {
    html: String,
    #[serde(skip)]
    text: String,
}

/// An argument of `say!`.
pub enum Part {
    Prose(Prose),
    Math(Math),
}

pub fn escaped(text: &str) -> String {
    let mut safe = String::with_capacity(text.len());
    for c in text.chars() {
        match c {
            '&' => safe += "&amp;",
            '<' => safe += "&lt;",
            '>' => safe += "&gt;",
            '"' => safe += "&quot;",
            _ if c.is_control() && !c.is_whitespace() => {}
            _ => safe.push(c),
        }
    }
    safe
}

/// Joins the punctuation that `rest` begins with to a button or a formula. A browser would break
/// the line between them.
pub fn with_punctuation(element: String, rest: &mut &str) -> String {
    let after = rest.trim_start_matches(['.', ',', ';', ':', '?', ')']);
    match std::mem::replace(rest, after).strip_suffix(after) {
        None | Some("") => element,
        Some(marks) => format!(r#"<span class="whole">{element}{marks}</span>"#),
    }
}

/// The same for every formula in `html`.
pub fn with_punctuation_kept(html: &str) -> String {
    let mut parts = html.split("<math>");
    let mut kept = parts.next().unwrap_or_default().to_owned();
    for part in parts {
        let (formula, mut rest) = part.split_once("</math>").unwrap_or((part, ""));
        kept += &with_punctuation(format!("<math>{formula}</math>"), &mut rest);
        kept += rest;
    }
    kept
}

impl Prose {
    pub fn html(&self) -> &str {
        &self.html
    }

    /// The same without markup. It does not travel from the worker to the page.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// Other markup for the same text.
    pub(super) fn set_markup(&mut self, html: String) {
        self.html = html;
    }

    pub fn is_empty(&self) -> bool {
        self.html.is_empty()
    }

    pub fn push(&mut self, more: impl Into<Self>) {
        let more = more.into();
        self.html += &more.html;
        self.text += &more.text;
    }

    pub fn join<P: Into<Self>>(parts: impl IntoIterator<Item = P>, between: &str) -> Self {
        let mut whole = Self::default();
        for part in parts.into_iter().map(Into::into).filter(|part: &Self| !part.is_empty()) {
            if !whole.is_empty() {
                whole.push(between);
            }
            whole.push(part);
        }
        whole
    }

    /// Inside an element, which `look` gives its classes and its key.
    pub fn within(self, tag: &'static str, look: impl Into<Look>) -> Self {
        let is_inline = ["span", "strong", "em"].contains(&tag);
        let text = if is_inline { self.text } else { self.text + " " };
        let look = look.into();
        // A row that lights up a picture can be reached by keyboard too.
        let focus = if tag == "tr" && !look.key.is_empty() { r#" tabindex="0""# } else { "" };
        Self { html: format!("<{tag}{}{focus}>{}</{tag}>", look.attributes(), self.html), text }
    }

    /// As a button that changes the problem.
    pub fn button(self, edit: &Edit) -> Self {
        let edit = escaped(&serde_json::to_string(edit).expect("an edit is plain data"));
        // Not every screen reader takes a button's name from a formula.
        let name = match self.html.contains("<math>") {
            true => format!(r#" aria-label="{}""#, escaped(&self.text)),
            false => String::new(),
        };
        Self {
            html: format!(
                r#"<button type="button" data-edit="{edit}"{name}>{}</button>"#,
                self.html
            ),
            ..self
        }
    }

    /// A table, without a head if `headings` is empty. Each row has its own look.
    pub fn table(headings: Vec<Self>, rows: impl IntoIterator<Item = (Look, Vec<Self>)>) -> Self {
        let line = |tag, cells: Vec<Self>| {
            Self::join(cells.into_iter().map(|cell| cell.within(tag, "")), "")
        };
        let mut table = Self::default();
        if !headings.is_empty() {
            table.push(line("th", headings).within("tr", "").within("thead", ""));
        }
        let rows = rows.into_iter().map(|(look, cells)| line("td", cells).within("tr", look));
        table.push(Self::join(rows, "").within("tbody", ""));
        table.within("table", "")
    }

    /// See `say!`.
    pub fn template(template: &'static str, arguments: Vec<Part>) -> Self {
        let (mut whole, mut arguments) = (Self::default(), arguments.into_iter());
        for (place, stretch) in template.split('$').enumerate() {
            if place % 2 == 1 {
                whole.push(Math::template(stretch, &mut arguments.by_ref().map(Part::into_math)));
                continue;
            }
            for (place, words) in stretch.split('#').enumerate() {
                if place > 0 {
                    whole.push(arguments.next().expect("an argument for each #"));
                }
                whole.push(words);
            }
        }
        debug_assert!(arguments.next().is_none(), "a # for each argument in {template}");
        whole
    }
}

impl Part {
    fn into_math(self) -> Math {
        match self {
            Self::Math(formula) => formula,
            Self::Prose(prose) if prose.text.bytes().all(|byte| byte.is_ascii_digit()) => {
                Math::number(prose.text)
            }
            Self::Prose(prose) => Math::words(&prose.text),
        }
    }
}

impl From<&str> for Prose {
    fn from(text: &str) -> Self {
        Self { html: escaped(text), text: text.to_owned() }
    }
}

impl From<String> for Prose {
    fn from(text: String) -> Self {
        Self { html: escaped(&text), text }
    }
}

impl From<Math> for Prose {
    fn from(formula: Math) -> Self {
        Self { html: formula.html(), text: formula.text().to_owned() }
    }
}

impl From<Part> for Prose {
    fn from(part: Part) -> Self {
        match part {
            Part::Prose(prose) => prose,
            Part::Math(formula) => formula.into(),
        }
    }
}

macro_rules! parts {
    ($($kind:ty => |$value:ident| $part:expr),* $(,)?) => {$(
        impl From<$kind> for Part {
            fn from($value: $kind) -> Self {
                $part
            }
        }
    )*};
}

parts! {
    Prose => |prose| Self::Prose(prose),
    &str => |text| Self::Prose(text.into()),
    String => |text| Self::Prose(text.into()),
    usize => |count| Self::Prose(count.to_string().into()),
    Math => |formula| Self::Math(formula),
    &Math => |formula| Self::Math(formula.clone()),
    &crate::number::Int => |number| Self::Math(number.into()),
    &crate::number::Ratio => |number| Self::Math(number.into()),
}

#[cfg(test)]
mod tests {
    #[test]
    fn arguments_stay_text() {
        let sentence = say!("# has $x_#$.", "<i>$#", 2);
        assert_eq!(sentence.text(), "<i>$# has x₂.");
        assert!(sentence.html().starts_with("&lt;i&gt;$# has <math><msub>"));
    }
}
