//! A formula as a tree, and its plain text.

use std::fmt::Display;

use serde::{Deserialize, Serialize};

use super::scripts::Script;
use crate::display::style::Style;
use crate::number::{Int, Ratio, Signs};

/// A row of atoms: x² − 1 is a power, an operator and a number.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Math(Vec<Atom>);

#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Atom {
    Number(String),
    /// A variable: a letter, or a whole word.
    Identifier(String),
    /// Upright words, such as "lcm".
    Text(String),
    /// A symbol between two operands, with space around it.
    Operator(String),
    /// A symbol with no space around it: a sign, a bracket.
    Sign(String),
    /// A gap, in thousandths of an em.
    Space(i16),
    /// The entries of a vector of whole numbers. Lists show many vectors, and a browser lays out a
    /// run of text far sooner than an element for every sign and comma.
    Vector(Vec<String>),
    /// Either script may be empty.
    Scripts {
        base: Math,
        index: Math,
        power: Math,
    },
    /// What stands below and above a base, as the limits of a sum do. Either may be empty.
    Limits {
        base: Math,
        below: Math,
        above: Math,
    },
    Fraction(Math, Math),
    /// A square root, if `degree` is empty.
    Root {
        degree: Math,
        radicand: Math,
    },
    /// One unit, which no line break enters.
    Group(Math),
    /// Between brackets that grow with it.
    Bracketed(Option<char>, Math, Option<char>),
    /// The columns take these alignments in turn, starting over if there are more columns.
    Table(Vec<Alignment>, Vec<Vec<Math>>),
    Styled(Style, Math),
    /// In a colour that a lesson's author chose: red, green and blue.
    Colored([u8; 3], Math),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Alignment {
    Left,
    Center,
    Right,
}

impl Math {
    pub fn atoms(&self) -> &[Atom] {
        &self.0
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// An integer or a fraction.
    pub fn number(value: impl Display) -> Self {
        Self::signed_number(&value.to_string())
    }

    fn signed_number(digits: &str) -> Self {
        if let Some(size) = digits.strip_prefix('-') {
            return Self::sign("−").then(Self::signed_number(size)).grouped();
        }
        match digits.split_once('/') {
            Some((top, bottom)) => {
                Self::fraction(Self::signed_number(top), Self::signed_number(bottom))
            }
            None => Atom::Number(digits.to_owned()).into(),
        }
    }

    /// A variable. Digits at its end become a subscript.
    pub fn name(name: &str) -> Self {
        let identifier = |name: &str| Self::from(Atom::Identifier(name.to_owned()));
        let stem = name.trim_end_matches(|c: char| c.is_ascii_digit());
        match &name[stem.len()..] {
            index if index.is_empty() || stem.is_empty() => identifier(name),
            index => identifier(stem.trim_end_matches('_')).sub(Self::signed_number(index)),
        }
    }

    pub fn words(text: &str) -> Self {
        Atom::Text(text.to_owned()).into()
    }

    pub fn operator(symbol: &str) -> Self {
        Atom::Operator(symbol.to_owned()).into()
    }

    pub fn sign(symbol: &str) -> Self {
        Atom::Sign(symbol.to_owned()).into()
    }

    /// The parts in a row, with an operator between them if one is given.
    pub fn join(parts: impl IntoIterator<Item = Self>, between: Option<&str>) -> Self {
        Self::join_dyn(&mut parts.into_iter(), between)
    }

    /// Not generic, so that the site has one copy of it.
    fn join_dyn(parts: &mut dyn Iterator<Item = Self>, between: Option<&str>) -> Self {
        let mut row = Self::default();
        for (index, part) in parts.enumerate() {
            if let Some(symbol) = between.filter(|_| index > 0) {
                row.push(Self::operator(symbol));
            }
            row.push(part);
        }
        row
    }

    pub fn push(&mut self, mut part: Self) {
        self.0.append(&mut part.0);
    }

    pub fn then(mut self, part: Self) -> Self {
        self.push(part);
        self
    }

    /// As one unit, which no line break enters.
    pub fn grouped(self) -> Self {
        Atom::Group(self).into()
    }

    pub fn sub(self, index: Self) -> Self {
        Atom::Scripts { base: self, index, power: Self::default() }.into()
    }

    pub fn sup(mut self, power: Self) -> Self {
        match &mut self.0[..] {
            // A power goes right above a subscript, not after it.
            [Atom::Scripts { power: free, .. }] if free.is_empty() => {
                *free = power;
                self
            }
            _ => Atom::Scripts { base: self, index: Self::default(), power }.into(),
        }
    }

    pub fn fraction(top: Self, bottom: Self) -> Self {
        Atom::Fraction(top, bottom).into()
    }

    /// (1, −2, 0), or (1/2, 3)
    pub fn tuple<T: Display>(entries: &[T]) -> Self {
        Self::tuple_of_numbers(entries.iter().map(T::to_string).collect())
    }

    fn tuple_of_numbers(entries: Vec<String>) -> Self {
        if entries.iter().any(|entry| entry.contains('/')) {
            let entries = entries.iter().map(|entry| Self::signed_number(entry));
            return Self::sign("(").then(Self::join(entries, Some(","))).then(Self::sign(")"));
        }
        Atom::Vector(entries.iter().map(|entry| entry.replace('-', "−")).collect()).into()
    }

    /// Rows of a left side, a relation and a right side, with the relations above each other.
    pub fn equations(rows: impl IntoIterator<Item = Vec<Self>>) -> Self {
        let columns = vec![Alignment::Right, Alignment::Center, Alignment::Left];
        Atom::Table(columns, rows.into_iter().collect()).into()
    }

    pub fn matrix<T: Display>(rows: &[Vec<T>]) -> Self {
        let rows = rows.iter().map(|row| row.iter().map(Self::number).collect()).collect();
        Atom::Bracketed(Some('('), Atom::Table(vec![Alignment::Right], rows).into(), Some(')'))
            .into()
    }

    /// The product of the powers, or 1.
    pub fn monomial<E: Display>(names: &[String], exponents: impl IntoIterator<Item = E>) -> Self {
        // Side by side, words would run into one.
        let needs_dots = names.iter().any(|name| is_word(name));
        let mut product = Self::default();
        for (name, exponent) in names.iter().zip(exponents) {
            let power = match exponent.to_string().as_str() {
                "0" => continue,
                "1" => Self::name(name),
                exponent => Self::name(name).sup(Self::signed_number(exponent)),
            };
            if needs_dots && !product.is_empty() {
                product.push(Self::sign("·"));
            }
            product.push(power);
        }
        if product.is_empty() { Self::signed_number("1") } else { product }
    }

    /// Σ coefficient · factor, without zero terms, ones or double signs. An empty factor is 1.
    pub fn sum(terms: impl IntoIterator<Item = (Ratio, Self)>) -> Self {
        let mut sum = Self::default();
        terms.into_iter().for_each(|(coefficient, factor)| sum.add_term(coefficient, factor));
        if sum.is_empty() { Self::signed_number("0") } else { sum }
    }

    fn add_term(&mut self, coefficient: Ratio, factor: Self) {
        match (self.is_empty(), coefficient.below_zero()) {
            _ if coefficient.is_zero() => return,
            (true, true) => self.push(Self::sign("−")),
            (true, false) => {}
            (false, negative) => self.push(Self::operator(if negative { "−" } else { "+" })),
        }
        let size = if coefficient.below_zero() { -coefficient } else { coefficient };
        if !size.is_one() || factor.is_empty() {
            self.push(Self::number(size));
        }
        self.push(factor);
    }

    /// In the classes of `style`, and lit together with everything else that has its key.
    pub fn marked(self, style: &Style) -> Self {
        Atom::Styled(style.clone(), self).into()
    }

    /// For a label of a picture, or a screen reader: x₁² − 1.
    pub fn text(&self) -> String {
        let mut text = String::new();
        for (index, atom) in self.0.iter().enumerate() {
            let follows_number = index > 0 && matches!(self.0[index - 1], Atom::Number(_));
            text += if follows_number && atom.starts_with_word() { " " } else { "" };
            text += &atom.text();
        }
        text
    }
}

impl Atom {
    fn text(&self) -> String {
        match self {
            Self::Number(text) | Self::Identifier(text) | Self::Text(text) | Self::Sign(text) => {
                text.clone()
            }
            Self::Operator(symbol) if self.is_separator() => format!("{symbol} "),
            Self::Operator(symbol) => format!(" {symbol} "),
            Self::Space(width) => if *width > 0 { " " } else { "" }.to_owned(),
            Self::Vector(entries) => format!("({})", entries.join(", ")),
            Self::Scripts { base, index, power }
            | Self::Limits { base, below: index, above: power } => {
                base.text()
                    + &Script::Index.small(&index.text())
                    + &Script::Power.small(&power.text())
            }
            Self::Fraction(top, bottom) => format!("{}/{}", top.operand(), bottom.operand()),
            Self::Root { degree, radicand } => {
                format!("{}√{}", Script::Power.small(&degree.text()), radicand.operand())
            }
            Self::Group(inner) | Self::Styled(_, inner) | Self::Colored(_, inner) => inner.text(),
            Self::Bracketed(open, inner, close) => {
                open.iter().copied().chain(inner.text().chars()).chain(*close).collect()
            }
            Self::Table(_, rows) => {
                let cell = |cell: &Math| cell.text().trim().to_owned();
                let line = |row: &Vec<Math>| Vec::from_iter(row.iter().map(cell)).join(" ");
                Vec::from_iter(rows.iter().map(line)).join("; ")
            }
        }
    }

    fn starts_with_word(&self) -> bool {
        match self {
            Self::Identifier(name) => is_word(name),
            Self::Scripts { base: inner, .. } | Self::Styled(_, inner) => {
                inner.0.first().is_some_and(Self::starts_with_word)
            }
            _ => false,
        }
    }

    /// Whether it is a comma or the like, which has space after it only.
    pub fn is_separator(&self) -> bool {
        matches!(self, Self::Operator(symbol) if symbol == "," || symbol == ";")
    }
}

impl Math {
    /// The text of a numerator or the like, in brackets if it is a sum.
    fn operand(&self) -> String {
        let is_sum = self.0.iter().any(|atom| matches!(atom, Atom::Operator(_)));
        if is_sum { format!("({})", self.text()) } else { self.text() }
    }
}

/// Whether the name of a variable has more than one letter.
pub fn is_word(name: &str) -> bool {
    name.chars().filter(|c| c.is_alphabetic()).nth(1).is_some()
}

impl From<Atom> for Math {
    fn from(atom: Atom) -> Self {
        Self(vec![atom])
    }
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
