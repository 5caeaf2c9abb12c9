//! Reads the templates of `math!`.

use super::math::Math;

pub fn formula(template: &'static str, arguments: &mut dyn Iterator<Item = Math>) -> Math {
    Template { rest: template, arguments }.row()
}

struct Template<'a> {
    rest: &'static str,
    arguments: &'a mut dyn Iterator<Item = Math>,
}

impl Template<'_> {
    fn row(&mut self) -> Math {
        let (mut row, mut after_operand) = (Math::default(), false);
        while let Some(mut atom) = self.atom(&mut after_operand) {
            while let Some(mark) = self.rest.chars().next().filter(|c| "^_".contains(*c)) {
                self.rest = &self.rest[1..];
                let script = self.atom(&mut false).unwrap_or_default();
                atom = if mark == '^' { atom.sup(script) } else { atom.sub(script) };
            }
            row.push(&atom);
        }
        row
    }

    fn atom(&mut self, after_operand: &mut bool) -> Option<Math> {
        self.rest = self.rest.trim_start();
        let first = self.rest.chars().next()?;
        let digits = self.run(|c| c.is_ascii_digit());
        let symbol = if digits.is_empty() { self.take(first.len_utf8()) } else { digits };
        let is_infix = std::mem::replace(after_operand, true);
        Some(match first {
            '}' => return None,
            '{' => self.row(),
            '#' => self.arguments.next().expect("an argument for each #"),
            '~' => Math::words(" "),
            '\\' => match self.run(|c| c.is_ascii_alphabetic()) {
                "" => Math::sign(self.take(1)),
                word => Math::words(word),
            },
            '0'..='9' => Math::number(symbol),
            ')' | ']' | '⟩' | '|' | '′' => Math::sign(symbol),
            _ if first.is_alphabetic() || "∞…⋯".contains(first) => {
                Math::token("mi", "", symbol)
            }
            _ => {
                *after_operand = false;
                let symbol = if first == '-' { "−" } else { symbol };
                let is_tight = "([⟨/".contains(first) || !is_infix && "+-±".contains(first);
                if is_tight { Math::sign(symbol) } else { Math::operator(symbol) }
            }
        })
    }

    fn run(&mut self, belongs: impl Fn(char) -> bool) -> &'static str {
        self.take(self.rest.find(|c| !belongs(c)).unwrap_or(self.rest.len()))
    }

    fn take(&mut self, bytes: usize) -> &'static str {
        let (taken, rest) = self.rest.split_at(bytes);
        self.rest = rest;
        taken
    }
}
