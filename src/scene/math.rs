//! Formulas, built as MathML and as plain text at once.

use std::fmt::Display;

use super::markup::first_element;
use super::picture::Look;
use super::prose::escaped;
use crate::number::{Int, Ratio, Signs};

/// Stands in the markup where a long formula may go on in the next line.
const BREAK: char = '\u{1}';

/// With fewer, monomials are short, and keep the structure that a screen reader speaks best.
const MANY_VARIABLES: usize = 6;

/// Small digits, then minus and plus.
pub const SUBSCRIPTS: &str = "₀₁₂₃₄₅₆₇₈₉₋₊";
pub const SUPERSCRIPTS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺";

/// A formula from a template in the manner of TeX, with an argument for each `#`.
///
/// `math!("S(#, g_2) = x^{#} - \\lcm", f, 3)`: letters are variables, `\word` is upright, `{}`
/// groups, `~` is a space, and `\{` is a brace. Arguments are anything that converts to [`Math`].
macro_rules! math {
    ($template:literal $(, $argument:expr)* $(,)?) => {
        $crate::scene::math::Math::template(
            $template,
            &mut [$($crate::scene::math::Math::from($argument)),*].into_iter(),
        )
    };
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Math {
    markup: String,
    text: String,
}

impl Math {
    pub(super) fn token(tag: &str, attributes: &str, text: &str) -> Self {
        Self {
            markup: ["<", tag, attributes, ">", &escaped(text), "</", tag, ">"].concat(),
            text: text.to_owned(),
        }
    }

    /// An integer or a fraction, from its text.
    pub fn number(value: impl Display) -> Self {
        let text = value.to_string();
        if let Some(size) = text.strip_prefix('-') {
            return Self::join([Self::sign("−"), Self::number(size)], None).grouped();
        }
        match text.split_once('/') {
            Some((top, bottom)) => Self::fraction(Self::number(top), Self::number(bottom)),
            None => Self::token("mn", "", &text),
        }
    }

    /// A variable. Digits at its end become a subscript.
    pub fn name(name: &str) -> Self {
        let stem = name.trim_end_matches(|c: char| c.is_ascii_digit());
        let class = if is_word(name) { r#" class="word""# } else { "" };
        match &name[stem.len()..] {
            index if index.is_empty() || stem.is_empty() => Self::token("mi", class, name),
            index => Self::token("mi", class, stem.trim_end_matches('_')).sub(Self::number(index)),
        }
    }

    pub fn words(text: &str) -> Self {
        Self { text: text.to_owned(), ..Self::token("mtext", "", &text.replace(' ', "\u{a0}")) }
    }

    /// A symbol between two operands. A line may break before it, or after a comma.
    pub fn operator(symbol: &str) -> Self {
        let Self { markup, .. } = Self::token("mo", r#" form="infix" stretchy="false""#, symbol);
        match symbol {
            "," | ";" => Self { markup: format!("{markup}{BREAK}"), text: format!("{symbol} ") },
            _ => Self { markup: format!("{BREAK}{markup}"), text: format!(" {symbol} ") },
        }
    }

    /// A symbol with no space around it: a sign, a bracket.
    pub fn sign(symbol: &str) -> Self {
        Self::token("mo", r#" lspace="0" rspace="0" stretchy="false""#, symbol)
    }

    /// The parts in a row, with an operator between them if one is given.
    pub fn join(parts: impl IntoIterator<Item = Self>, between: Option<&str>) -> Self {
        let (mut row, between) = (Self::default(), between.map(Self::operator).unwrap_or_default());
        for (place, part) in parts.into_iter().enumerate() {
            if place > 0 {
                row.push(&between);
            }
            row.push(&part);
        }
        row
    }

    pub fn push(&mut self, part: &Self) {
        self.markup += &part.markup;
        self.text += &part.text;
    }

    /// As one unit, which no line break enters.
    pub fn grouped(self) -> Self {
        let has_breaks = self.markup.contains(BREAK);
        let markup = if has_breaks { self.markup.replace(BREAK, "") } else { self.markup };
        let is_one = first_element(&markup).is_some_and(|first| first.whole.len() == markup.len());
        Self { markup: if is_one { markup } else { format!("<mrow>{markup}</mrow>") }, ..self }
    }

    fn stacked(tag: &str, first: Self, second: Self, text: String) -> Self {
        let [first, second] = [first, second].map(|part| part.grouped().markup);
        Self { markup: ["<", tag, ">", &first, &second, "</", tag, ">"].concat(), text }
    }

    pub fn sub(self, index: Self) -> Self {
        let text = self.text.clone() + &scripted(&index.text, SUBSCRIPTS, '_');
        Self::stacked("msub", self, index, text)
    }

    pub fn sup(self, power: Self) -> Self {
        let text = self.text.clone() + &scripted(&power.text, SUPERSCRIPTS, '^');
        // A power goes right above a subscript, not after it.
        match self.markup.strip_prefix("<msub>").and_then(|rest| rest.strip_suffix("</msub>")) {
            Some(both) if !both.contains("<msub>") => Self {
                markup: format!("<msubsup>{both}{}</msubsup>", power.grouped().markup),
                text,
            },
            _ => Self::stacked("msup", self, power, text),
        }
    }

    pub fn fraction(top: Self, bottom: Self) -> Self {
        let text = format!("{}/{}", top.text, bottom.text);
        Self::stacked("mfrac", top, bottom, text)
    }

    /// (1, −2, 0)
    pub fn tuple<T: Display>(entries: &[T]) -> Self {
        let texts: Vec<String> =
            entries.iter().map(|entry| entry.to_string().replace('-', "−")).collect();
        // Lists show many vectors, and a browser lays out a few runs of text far sooner than every sign and comma.
        if !texts.iter().any(|text| text.contains('/')) {
            let whole = format!("({})", texts.join(", "));
            // Not `mtext`: MathML takes an operator with only text beside it for one wide operator.
            let run =
                |entries: &[&str]| Self::token("mn", "", &entries.concat().replace(' ', "\u{a0}"));
            let runs: Vec<_> =
                whole.split_inclusive(' ').collect::<Vec<_>>().chunks(8).map(run).collect();
            let markups: Vec<_> = runs.iter().map(|run| run.markup.as_str()).collect();
            return Self { markup: markups.join(&BREAK.to_string()), text: whole };
        }
        math!("(#)", Self::join(entries.iter().map(Self::number), Some(",")))
    }

    /// Rows of cells. The style sheet aligns the columns by `class`.
    pub fn table(class: &'static str, rows: impl IntoIterator<Item = Vec<Self>>) -> Self {
        let (mut markup, mut lines) = (String::new(), Vec::new());
        for row in rows {
            lines.push(row.iter().map(|cell| cell.text.trim()).collect::<Vec<_>>().join(" "));
            let cells: String =
                row.iter().map(|cell| format!("<mtd>{}</mtd>", cell.markup)).collect();
            markup += &format!("<mtr>{}</mtr>", cells.replace(BREAK, ""));
        }
        Self {
            markup: format!(r#"<mtable class="{class}">{markup}</mtable>"#),
            text: lines.join("; "),
        }
    }

    pub fn matrix<T: Display>(rows: &[Vec<T>]) -> Self {
        let table =
            Self::table("matrix", rows.iter().map(|row| row.iter().map(Self::number).collect()));
        Self {
            markup: format!("<mrow><mo>(</mo>{}<mo>)</mo></mrow>", table.markup),
            text: format!("({})", table.text),
        }
    }

    /// The product of the powers, or 1.
    pub fn monomial<E: Display>(names: &[String], exponents: impl IntoIterator<Item = E>) -> Self {
        let power = |(name, exponent): (&String, E)| match exponent.to_string().as_str() {
            "0" => None,
            "1" => Some(Self::name(name)),
            exponent => Some(Self::name(name).sup(Self::number(exponent))),
        };
        // Side by side, words would run into one.
        let between =
            if names.iter().any(|name| is_word(name)) { Self::sign("·") } else { Self::default() };
        let powers = names.iter().zip(exponents).filter_map(power);
        let times = |mut product: Self, power: Self| {
            product.push(&between);
            product.push(&power);
            product
        };
        let product = powers.reduce(times).unwrap_or_default();
        if product.is_empty() { Self::number(1) } else { product.among(names.len()) }
    }

    /// A monomial, [condensed](Self::condensed) if its ring has many `variables`.
    pub fn among(self, variables: usize) -> Self {
        if variables < MANY_VARIABLES { self } else { self.condensed() }
    }

    /// A product of powers of letters as one run of text. It looks the same, by
    /// www/fonts/powers.woff2, and a browser draws it several times sooner.
    pub fn condensed(self) -> Self {
        let fits =
            |c: char| c.is_ascii_alphabetic() || SUBSCRIPTS.contains(c) || SUPERSCRIPTS.contains(c);
        let is_plain = || self.text.chars().all(fits) && !self.markup.contains(r#"class="word""#);
        if self.text.len() == 1 || !is_plain() {
            return self;
        }
        Self::token("mi", r#" class="powers""#, &self.text)
    }

    /// Σ coefficient · factor, without zero terms, ones or double signs. An empty factor is 1.
    pub fn sum(terms: impl IntoIterator<Item = (Ratio, Self)>) -> Self {
        let mut sum = Self::default();
        for (coefficient, factor) in terms.into_iter().filter(|(c, _)| !c.is_zero()) {
            match (sum.is_empty(), coefficient.below_zero()) {
                (true, true) => sum.push(&Self::sign("−")),
                (true, false) => {}
                (false, negative) => sum.push(&Self::operator(if negative { "−" } else { "+" })),
            }
            let size = if coefficient.below_zero() { -coefficient } else { coefficient };
            if !size.is_one() || factor.is_empty() {
                sum.push(&Self::number(size));
            }
            sum.push(&factor);
        }
        if sum.is_empty() { Self::number(0) } else { sum }
    }

    /// In the classes of `look`, and lit together with everything else that has its key.
    pub fn marked(self, look: &Look) -> Self {
        let wrap = |part: &str| format!("<mrow{}>{part}</mrow>", look.attributes());
        let parts: Vec<_> = self.markup.split(BREAK).map(wrap).collect();
        Self { markup: parts.join(&BREAK.to_string()), ..self }
    }

    pub fn is_empty(&self) -> bool {
        self.markup.is_empty()
    }

    pub fn text(&self) -> &str {
        &self.text
    }

    /// Browsers break no line inside a `math` element, so a long formula becomes several.
    pub(super) fn html(&self) -> String {
        const SHORT: usize = 22;
        let between = if self.text.chars().count() > SHORT { "</math><wbr><math>" } else { "" };
        format!("<math>{}</math>", self.markup.replace(BREAK, between))
    }

    /// See [`math!`].
    pub fn template(template: &'static str, arguments: &mut dyn Iterator<Item = Self>) -> Self {
        super::template::formula(template, arguments)
    }
}

fn is_word(name: &str) -> bool {
    name.chars().filter(|c| c.is_alphabetic()).nth(1).is_some()
}

/// `text` in the small `digits` (then minus and plus), or else after `mark`.
fn scripted(text: &str, digits: &str, mark: char) -> String {
    let small = |c: char| digits.chars().nth("0123456789−+".chars().position(|plain| plain == c)?);
    text.chars().map(small).collect::<Option<String>>().unwrap_or_else(|| format!("{mark}{text}"))
}

impl From<&Math> for Math {
    fn from(formula: &Math) -> Self {
        formula.clone()
    }
}

macro_rules! from_numbers {
    ($($number:ty),*) => {$(
        impl From<$number> for Math {
            fn from(value: $number) -> Self {
                Self::number(value)
            }
        }
    )*};
}

from_numbers!(usize, Int, &Int, Ratio, &Ratio);

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn templates_read_as_they_are_written() {
        let names = ["x1".to_owned(), "y".to_owned()];
        let term = |c: i32, factor: Math| (Ratio::from(c), factor);
        for (formula, text) in [
            (math!("S(g_1, g_#) = -x^{12} - \\lcm", 2), "S(g₁, g₂) = −x¹² − lcm"),
            (math!("x^{v^+} ∈ ℕA"), "x^v⁺ ∈ ℕA"),
            (Math::monomial(&names, [2, 0]), "x₁²"),
            (Math::tuple(&[1, -2]), "(1, −2)"),
            (
                Math::sum([term(-1, math!("x")), term(0, math!("y")), term(-1, Math::default())]),
                "−x − 1",
            ),
        ] {
            assert_eq!(formula.text(), text);
        }
    }

    #[test]
    fn a_vector_is_an_operand() {
        assert_eq!(Math::tuple(&[8, 2]).html(), "<math><mn>(8,\u{a0}2)</mn></math>");
    }

    #[test]
    fn a_monomial_in_many_letters_is_one_run() {
        let html = |names: &str, exponents: &[u32]| {
            Math::monomial(&Vec::from_iter(names.split(' ').map(str::to_owned)), exponents).html()
        };
        let run = r#"<math><mi class="powers">x₁²yt₁₀¹²</mi></math>"#;
        assert_eq!(html("x1 x2 y z t10 u", &[2, 0, 1, 0, 12, 0]), run);
        for (names, exponents) in [
            ("x1 x2 y z t10", &[2, 0, 1, 0, 12][..]),
            ("size x2 y z t u", &[2, 0, 0, 0, 0, 0]),
            ("λ x2 y z t u", &[2, 1, 0, 0, 0, 0]),
        ] {
            assert!(!html(names, exponents).contains("powers"), "{names}");
        }
    }

    #[test]
    fn a_name_stays_text() {
        assert_eq!(Math::name("<b>\u{1}").html(), "<math><mi>&lt;b&gt;</mi></math>");
    }
}
