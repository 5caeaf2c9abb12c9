//! A document as Markdown, with tables as GitHub has them and formulas between dollar signs.

use super::formula::tex;
use super::{Block, Document, markup, tidied};
use crate::scene::markup::{Node, Piece, nodes, rows, unescaped};

pub fn document(document: &Document) -> String {
    let block = |block: &Block| match block {
        Block::Section(name) => format!("## {}", text(name)),
        Block::Step(number, heading) => format!("### {number}. {}", flow(&markup(heading), true)),
        Block::Text(prose) => flow(&markup(prose), false),
        Block::Listing(lines) => format!("```text\n{}\n```", lines.replace('`', "'")),
    };
    let body: Vec<String> = document.blocks.iter().map(block).collect();
    let link = document.link.replace(|c: char| c.is_whitespace() || "<>\\".contains(c), "");
    tidied(&format!("{}\n\n[Open in Fiberwalk](<{link}>)", body.join("\n\n")))
}

fn text(plain: &str) -> String {
    let one = |c: char| match c {
        '\\' | '`' | '*' | '_' | '[' | ']' | '<' | '>' | '#' | '|' | '$' | '&' | '~' => {
            format!("\\{c}")
        }
        _ if c.is_whitespace() => " ".to_owned(),
        _ => c.to_string(),
    };
    plain.chars().map(one).collect()
}

fn flow(markup: &str, in_cell: bool) -> String {
    let one = |node| match node {
        Node::Text(plain) => text(&unescaped(plain)),
        Node::Element(piece) => match piece.name() {
            "math" if piece.inner.is_empty() => String::new(),
            "math" => format!("${}$", tex(piece.inner).trim_end_matches("\\ ").trim()),
            "strong" if !piece.inner.is_empty() => {
                format!("**{}**", flow(piece.inner, true).trim())
            }
            "table" if !in_cell => table(piece),
            "button" if piece.is_only_a_control() => String::new(),
            _ if piece.is_inline() => flow(piece.inner, in_cell),
            _ if in_cell => flow(piece.inner, true) + " ",
            _ => format!("\n\n{}\n\n", flow(piece.inner, false)),
        },
    };
    // Two formulas side by side would open a displayed one.
    nodes(markup).unwrap_or_default().into_iter().map(one).fold(
        String::new(),
        |flow, part: String| {
            if flow.ends_with('$') && part.starts_with('$') {
                flow + " " + &part
            } else {
                flow + &part
            }
        },
    )
}

fn table(table: Piece) -> String {
    let rows = rows(table);
    let Some(width) = rows.iter().map(|(_, cells)| cells.len()).max().filter(|width| *width > 0)
    else {
        return String::new();
    };
    let line = |cells: &[Piece]| {
        let texts: Vec<_> = (0..width)
            .map(|k| cells.get(k).map_or(String::new(), |cell| flow(cell.inner, true)))
            .collect();
        format!("| {} |\n", texts.join(" | "))
    };
    let has_head = rows[0].1.iter().all(|cell| cell.name() == "th");
    let head = line(if has_head { &rows[0].1 } else { &[] });
    let body: String = rows[usize::from(has_head)..].iter().map(|(_, cells)| line(cells)).collect();
    format!("\n\n{head}|{}\n{body}\n\n", " --- |".repeat(width))
}
