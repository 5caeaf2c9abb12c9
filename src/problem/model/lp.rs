//! Turns a CPLEX LP file into a model as a textbook writes it.

use std::collections::{BTreeMap, BTreeSet};

use winnow::ascii::{digit1, multispace0};
use winnow::combinator::{alt, opt, preceded, repeat, terminated};
use winnow::prelude::*;
use winnow::token::{one_of, take_while};

use super::continuous;
use super::lines::goal;
use super::words::{is_infinite, is_reserved};
use crate::problem::algebra::canonical;
use crate::problem::numbers::rational;
use crate::problem::quoted;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Section {
    Goal,
    Rows,
    Bounds,
    General,
    Binary,
    End,
    Unsupported,
}

const HEADINGS: [(Section, &[&str]); 6] = [
    (Section::Rows, &["subject to", "such that", "s.t.", "st.", "st"]),
    (Section::Bounds, &["bounds", "bound"]),
    (Section::General, &["generals", "general", "gen", "integers", "integer"]),
    (Section::Binary, &["binaries", "binary", "bin"]),
    (Section::End, &["end"]),
    (Section::Unsupported, &["semi-continuous", "semis", "semi", "sos", "pwl"]),
];

#[derive(Clone, Copy, PartialEq, Eq)]
enum Token<'a> {
    Label,
    Sign(char),
    Relation(&'static str),
    Number(&'a str),
    Name(&'a str),
}

fn content(text: &str) -> impl DoubleEndedIterator<Item = &str> {
    text.lines().filter_map(|line| line.split('\\').next()).map(str::trim).filter(|l| !l.is_empty())
}

/// An LP file starts with its objective, and ends with the line `End`.
pub fn recognises(text: &str) -> bool {
    content(text).next().and_then(goal).is_some()
        && content(text).next_back().is_some_and(|line| line.eq_ignore_ascii_case("end"))
}

fn heading(line: &str) -> Option<(Section, &str)> {
    HEADINGS.iter().find_map(|(section, words)| {
        let after = |word: &&str| {
            let (start, rest) = line.split_at_checked(word.len())?;
            let is_whole = rest.is_empty() || rest.starts_with(char::is_whitespace);
            (start.eq_ignore_ascii_case(word) && is_whole).then_some((*section, rest))
        };
        words.iter().find_map(after)
    })
}

fn token<'a>(input: &mut &'a str) -> winnow::Result<Token<'a>> {
    let is_part = |c: char| !c.is_whitespace() && !"+-<>=:*^".contains(c);
    let name = || (one_of(move |c: char| is_part(c) && c != '['), take_while(0.., is_part)).take();
    let exponent = (one_of(['e', 'E']), opt(one_of(['+', '-'])), digit1);
    let number = (take_while(1.., ('0'..='9', '.')), opt(exponent)).take();
    alt((
        (name(), multispace0, ':').value(Token::Label),
        one_of(['+', '-']).map(Token::Sign),
        alt(("<=", "=<", "<")).value(Token::Relation("<=")),
        alt((">=", "=>", ">")).value(Token::Relation(">=")),
        "=".value(Token::Relation("=")),
        number.map(Token::Number),
        name().map(|name| if is_infinite(name) { Token::Number("inf") } else { Token::Name(name) }),
    ))
    .parse_next(input)
}

fn tokens(line: &str) -> Result<Vec<Token<'_>>, String> {
    let mut all = terminated(repeat(0.., preceded(multispace0, token)), multispace0);
    all.parse(line).map_err(|_| format!("{} is not a linear part of an LP file.", quoted(line)))
}

pub fn translate(text: &str) -> Result<String, String> {
    let mut lines = content(text);
    let first = lines.next().unwrap_or_default();
    let (_, rest) = goal(first).ok_or("An LP file starts with Minimize or Maximize.")?;
    let mut model =
        Model { text: first[..first.len() - rest.len()].to_owned(), ..Model::default() };
    let mut section = Section::Goal;
    for line in std::iter::once(rest.trim_start_matches(':')).chain(lines) {
        let rest = heading(line).map_or(line, |(next, rest)| {
            (section, model.ends_row) = (next, false);
            model.text += if next == Section::Rows { "\nrow:" } else { "\n" };
            rest
        });
        let tokens = tokens(rest)?;
        match section {
            Section::End | Section::Unsupported if tokens.is_empty() => {}
            Section::End | Section::Unsupported => {
                return Err(format!("{} is not part of a pure integer program.", quoted(line)));
            }
            Section::Goal | Section::Rows => {
                tokens.iter().try_for_each(|token| model.formula(*token))?
            }
            Section::Bounds => model.bound(&tokens)?,
            Section::General | Section::Binary => {
                model.declare(&tokens, section == Section::Binary)?
            }
        }
    }
    model.finish()
}

#[derive(Default)]
struct Model<'a> {
    text: String,
    /// The name in the file of each variable of the model.
    names: BTreeMap<String, &'a str>,
    integer: BTreeSet<String>,
    /// Variables whose lower bound is not the default.
    signed: BTreeSet<String>,
    /// The next number is a right side.
    ends_row: bool,
}

impl<'a> Model<'a> {
    /// A name that a formula can hold: `x(1,2)` becomes `x1_2`.
    fn name(&mut self, written: &'a str) -> Result<String, String> {
        let parts =
            written.split(|c: char| !c.is_ascii_alphanumeric()).filter(|part| !part.is_empty());
        let mut name = canonical(&parts.collect::<Vec<_>>().join("_"));
        if !name.starts_with(char::is_alphabetic) || is_reserved(&name) {
            name = canonical(format!("v_{name}").trim_end_matches('_'));
        }
        match *self.names.entry(name.clone()).or_insert(written) {
            other if other == written => Ok(name),
            other => {
                Err(format!("{} and {} are too alike. Rename one.", quoted(other), quoted(written)))
            }
        }
    }

    fn write(&mut self, token: Token<'a>) -> Result<(), String> {
        let word = match token {
            Token::Label => return Ok(()),
            Token::Sign(sign) => sign.into(),
            Token::Relation(word) | Token::Number(word @ "inf") => word.into(),
            Token::Number(digits) => rational(digits)?.to_string(),
            Token::Name(written) => self.name(written)?,
        };
        self.text.extend([" ", &word]);
        Ok(())
    }

    /// Rows are labelled, so that one with a single variable is not taken for a bound.
    fn formula(&mut self, token: Token<'a>) -> Result<(), String> {
        self.write(token)?;
        match token {
            Token::Relation(_) => self.ends_row = true,
            Token::Number(_) if self.ends_row => {
                self.ends_row = false;
                self.text += "\nrow:";
            }
            _ => {}
        }
        Ok(())
    }

    fn bound(&mut self, tokens: &[Token<'a>]) -> Result<(), String> {
        let Some((at, written)) = tokens.iter().enumerate().find_map(|(at, token)| match token {
            Token::Name(written) => Some((at, *written)),
            _ => None,
        }) else {
            return if tokens.is_empty() {
                Ok(())
            } else {
                Err("A bound names no variable.".into())
            };
        };
        let name = self.name(written)?;
        let (before, after) = (&tokens[..at], &tokens[at + 1..]);
        let is_free = matches!(after, [Token::Name(word)] if word.eq_ignore_ascii_case("free"));
        if is_free || tokens.contains(&Token::Relation("=")) {
            self.text += &format!("\n{name} free");
        } else if before.last() != Some(&Token::Relation("<="))
            && after.first() != Some(&Token::Relation(">="))
        {
            return self.line(tokens);
        }
        self.signed.insert(name);
        if is_free { Ok(()) } else { self.line(tokens) }
    }

    fn line(&mut self, tokens: &[Token<'a>]) -> Result<(), String> {
        self.text.push('\n');
        tokens.iter().try_for_each(|token| self.write(*token))
    }

    fn declare(&mut self, tokens: &[Token<'a>], is_binary: bool) -> Result<(), String> {
        for token in tokens {
            let Token::Name(written) = token else {
                return Err("Only names can stand under General or Binary.".into());
            };
            let name = self.name(written)?;
            if is_binary {
                self.text += &format!("\n{name} binary");
            }
            self.integer.insert(name);
        }
        Ok(())
    }

    fn finish(self) -> Result<String, String> {
        let others = self.names.iter().filter(|(name, _)| !self.integer.contains(*name));
        let others: Vec<_> = others.map(|(_, written)| *written).collect();
        if !others.is_empty() {
            return Err(continuous(&others));
        }
        let unsigned = self.names.keys().filter(|name| !self.signed.contains(*name));
        let signs: String = unsigned.map(|name| format!("{name} >= 0\n")).collect();
        // Naming every variable in the objective fills an empty one, and keeps x apart from x1.
        let zeros: String = self.names.keys().map(|name| format!(" + 0 {name}")).collect();
        Ok(self.text.replace("row:\n", "\n").replacen('\n', &(zeros + "\n"), 1) + "\n" + &signs)
    }
}
