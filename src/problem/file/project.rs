//! A 4ti2 project: a matrix in `NAME.mat`, and the files that go with it.

use super::{read, refusal, text_of};
use crate::problem::link::Opened;
use crate::problem::{FieldError, Fields, numbers, quoted, table};

/// What the files of a project end in.
pub const EXTENSIONS: [&str; 8] = ["mat", "cost", "rhs", "rel", "sign", "lb", "ub", "zsol"];

/// Reads files that were given together, by their names and contents: one problem, or a project.
pub fn read_together(files: &[(String, Vec<u8>)]) -> Result<Opened, FieldError> {
    let mut parts = Vec::new();
    for (name, bytes) in files {
        let ending = name.rsplit_once('.').map_or("", |(_, ending)| ending);
        let part = match EXTENSIONS.iter().find(|known| known.eq_ignore_ascii_case(ending)) {
            Some(known) if parts.iter().all(|(other, _)| other != known) => {
                entries(name, bytes).map(|rows| (*known, rows))
            }
            _ => Err(refusal(format!(
                "{} does not belong. Give one problem, or one 4ti2 project.",
                quoted(name)
            ))),
        };
        match part {
            Err(_) if files.len() == 1 => return read(bytes),
            part => parts.push(part?),
        }
    }
    assemble(|ending| parts.iter().find(|(other, _)| *other == ending).map(|(_, rows)| &rows[..]))
}

/// The rows of a file that starts with its size. Its line breaks mean nothing.
fn entries(name: &str, bytes: &[u8]) -> Result<Vec<Vec<String>>, FieldError> {
    let (text, _) = text_of(bytes)?;
    let mut words = text.split_whitespace();
    let mut size = || words.next()?.parse::<usize>().ok().filter(|&size| size > 0);
    let size = size().zip(size());
    let entries: Vec<_> = words.map(str::to_owned).collect();
    match size {
        Some((height, width)) if height.checked_mul(width) == Some(entries.len()) => {
            Ok(entries.chunks(width).map(<[String]>::to_vec).collect())
        }
        _ => Err(refusal(format!(
            "{} must start with its numbers of rows and columns, and have that many entries.",
            quoted(name)
        ))),
    }
}

fn assemble<'a>(part: impl Fn(&str) -> Option<&'a [Vec<String>]>) -> Result<Opened, FieldError> {
    let grid =
        |rows: &[Vec<String>]| rows.iter().map(|row| row.join(",")).collect::<Vec<_>>().join(";");
    let list = |ending| part(ending).map_or(String::new(), |rows| rows.concat().join(","));
    let matrix = part("mat").ok_or_else(|| refusal("A 4ti2 project needs its .mat file."))?;
    let (mut fields, mut notices) = (Fields::default(), Vec::new());
    let is_program = part("rhs").or(part("zsol")).is_some();
    let task = if is_program {
        "solve"
    } else if part("cost").is_some() {
        "toric"
    } else {
        "graver"
    };
    fields.set("task", task);
    fields.set("A", grid(matrix));
    match part("cost") {
        Some([_, _, ..]) if is_program => {
            return Err(FieldError::new("c", "A program has only one row of costs."));
        }
        Some(rows @ [_, _, ..]) => fields.set("weights", grid(rows)),
        _ => fields.set("c", list("cost")),
    }
    fields.set("b", list("rhs"));
    fields.set("start", list("zsol"));
    if part("rhs").is_none() && part("zsol").is_some() {
        let (a, _) = table::matrix("A", fields.raw("A"))?;
        let start: Result<Vec<_>, _> = list("zsol").split(',').map(numbers::integer).collect();
        let start = start.ok().filter(|start| start.len() == a.width());
        let start = start.ok_or_else(|| {
            FieldError::new("start", "The .zsol file needs a whole number for each column.")
        })?;
        fields.set(
            "b",
            a.times(&start).iter().map(ToString::to_string).collect::<Vec<_>>().join(","),
        );
    }
    fields.set(
        "rel",
        list("rel").replace("<=", "<").replace(">=", ">").replace('<', "<=").replace('>', ">="),
    );
    let [lower, upper] = bounds(&list("sign"), [&list("lb"), &list("ub")])?;
    fields.set("l", lower);
    fields.set("u", upper);
    if !is_program && ["rel", "sign", "lb", "ub"].iter().any(|ending| part(ending).is_some()) {
        notices.push("With no .rhs or .zsol, relations, signs and lower bounds have no effect, and u bounds |v|.".into());
    } else if part("rhs").is_some() && part("sign").or(part("lb")).is_none() {
        notices.push("With no .sign or .lb, every variable was taken to be at least 0.".into());
    }
    Ok(Opened::whole(fields, notices))
}

/// The fields `l` and `u`. A sign of 1 or -1 is a bound of 0, and `*` is no bound.
fn bounds(signs: &str, given: [&str; 2]) -> Result<[String; 2], FieldError> {
    let [lower, upper] = [given[0].replace('*', "-inf"), given[1].replace('*', "inf")];
    if signs.is_empty() {
        return Ok([lower, upper]);
    }
    let signs: Vec<_> = signs.split(',').collect();
    let misfit = |bounds: &str| !bounds.is_empty() && bounds.split(',').count() != signs.len();
    if signs.iter().any(|sign| !["-1", "0", "1"].contains(sign)) || given.into_iter().any(misfit) {
        return Err(FieldError::new(
            "l",
            "The .sign file needs -1, 0 or 1 for each column, and .lb and .ub a bound for each.",
        ));
    }
    let tightened = |bounds: &str, none: &'static str, zero_for: &str| {
        let bounds =
            bounds.split(',').filter(|bound| !bound.is_empty()).chain(std::iter::repeat(none));
        let tighter = |(bound, sign): (&str, &&str)| {
            let is_looser = bound.starts_with('-') == none.starts_with('-');
            if *sign == zero_for && is_looser { "0" } else { bound }.to_owned()
        };
        bounds.zip(&signs).map(tighter).collect::<Vec<_>>().join(",")
    };
    Ok([tightened(&lower, "-inf", "1"), tightened(&upper, "inf", "-1")])
}
