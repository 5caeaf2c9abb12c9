//! A document as LaTeX, with no package beyond those that every installation has.

use super::formula::{tex, text};
use super::{Block, Document, markup, tidied};
use crate::scene::markup::{Node, Piece, nodes, rows, unescaped};

const PREAMBLE: &str = r"\documentclass{article}
\usepackage[margin=2cm]{geometry}
\usepackage{amsmath,amssymb,longtable,url}
\providecommand{\lt}{<}
\providecommand{\gt}{>}
\setlength{\parindent}{0pt}
\setlength{\parskip}{4pt}
\setlength{\LTleft}{0pt}
\begin{document}
\raggedright
";

/// TeX reads a line of its input whole, into a buffer of fixed size.
const LONGEST_LINE: usize = 2000;

pub fn document(document: &Document) -> String {
    let block = |block: &Block| match block {
        Block::Section(name) => format!(r"\section*{{{}}}", text(name)),
        Block::Step(number, heading) => {
            format!(r"\medskip\textbf{{{number}. {}}}\nopagebreak", flow(&markup(heading), false))
        }
        Block::Text(prose) => flow(&markup(prose), false),
        Block::Listing(lines) => {
            lines.lines().map(|line| format!("{}\\par\n", text(line))).collect()
        }
    };
    let body: Vec<String> = document.blocks.iter().map(block).collect();
    let link = document.link.replace(|c: char| !c.is_ascii_graphic() || "\\{}".contains(c), "");
    let credit = if link.len() < LONGEST_LINE {
        format!(r"{{\small Made with Fiberwalk: \url{{{link}}}}}")
    } else {
        String::new()
    };
    format!("{PREAMBLE}\n{}\n{credit}\n\\end{{document}}\n", folded(&tidied(&body.join("\n\n"))))
}

/// Breaks long lines at spaces, which means the same to TeX.
fn folded(text: &str) -> String {
    let mut length = 0;
    let fold = |c: char| {
        let c = if c == ' ' && length > LONGEST_LINE { '\n' } else { c };
        length = if c == '\n' { 0 } else { length + 1 };
        c
    };
    text.chars().map(fold).collect()
}

fn flow(markup: &str, in_cell: bool) -> String {
    let one = |node| match node {
        Node::Text(plain) => text(&unescaped(plain)),
        Node::Element(piece) => match piece.name() {
            "math" => format!(r"\({}\)", tex(piece.inner)),
            "strong" => format!(r"\textbf{{{}}}", flow(piece.inner, true)),
            "table" if !in_cell => table(piece),
            "button" if piece.is_only_a_control() => String::new(),
            _ if piece.is_inline() => flow(piece.inner, in_cell),
            _ if in_cell => flow(piece.inner, true) + " ",
            _ => format!("\n\n{}\n\n", flow(piece.inner, false)),
        },
    };
    nodes(markup).unwrap_or_default().into_iter().map(one).collect()
}

fn table(table: Piece) -> String {
    let rows = rows(table);
    let Some(width) = rows.iter().map(|(_, cells)| cells.len()).max().filter(|width| *width > 0)
    else {
        return String::new();
    };
    let line = |(row, cells): &(Piece, Vec<Piece>)| {
        let is_ruled = row.has_class("subtracted") || cells.iter().all(|cell| cell.name() == "th");
        let cells: Vec<_> = cells.iter().map(|cell| flow(cell.inner, true)).collect();
        format!("{} \\\\{}\n", cells.join(" & "), if is_ruled { r" \hline" } else { "" })
    };
    format!(
        "\n\n\\begin{{longtable}}{{{}}}\n{}\\end{{longtable}}\n\n",
        "l".repeat(width),
        rows.iter().map(line).collect::<String>()
    )
}
