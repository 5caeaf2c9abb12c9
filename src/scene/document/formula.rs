//! From MathML to TeX, and plain text that TeX cannot mistake for a command.

use crate::scene::markup::{Node, Piece, nodes, pieces, unescaped};
use crate::scene::math::{SUBSCRIPTS, SUPERSCRIPTS};

#[rustfmt::skip]
const SYMBOLS: &[(char, &str)] = &[
    ('−', "-"), ('·', r"\cdot "), ('⋅', r"\cdot "), ('×', r"\times "), ('±', r"\pm "), ('′', "{}'"),
    ('≤', r"\le "), ('≥', r"\ge "), ('≠', r"\ne "), ('≈', r"\approx "), ('≡', r"\equiv "),
    ('≺', r"\prec "), ('≻', r"\succ "), ('⊑', r"\sqsubseteq "), ('∣', r"\mid "), ('∤', r"\nmid "),
    ('∈', r"\in "), ('∉', r"\notin "), ('⊂', r"\subset "), ('⊆', r"\subseteq "), ('⊇', r"\supseteq "),
    ('∩', r"\cap "), ('∪', r"\cup "), ('∅', r"\emptyset "), ('∑', r"\sum "), ('Σ', r"\Sigma "), ('∞', r"\infty "),
    ('→', r"\to "), ('←', r"\gets "), ('↦', r"\mapsto "), ('⇒', r"\Rightarrow "), ('↔', r"\leftrightarrow "),
    ('⟨', r"\langle "), ('⟩', r"\rangle "), ('…', r"\dots "), ('⋯', r"\cdots "), ('⋮', r"\vdots "),
    ('✓', r"\checkmark "), ('✗', r"\times "), ('Λ', r"\Lambda "), ('Δ', r"\Delta "),
    ('ℕ', r"\mathbb{N}"), ('ℤ', r"\mathbb{Z}"), ('ℚ', r"\mathbb{Q}"), ('ℝ', r"\mathbb{R}"), ('ℂ', r"\mathbb{C}"),
];

const GREEK: &str = "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi mathrm{o} pi rho varsigma sigma tau upsilon phi chi psi omega";

/// The usual form of `c`, if it is one of these small characters.
fn full_size(c: char, smalls: &str) -> Option<char> {
    "0123456789-+".chars().nth(smalls.chars().position(|small| small == c)?)
}

/// The TeX for a character that only a formula can hold.
fn symbol(c: char) -> Option<String> {
    let small = |smalls, mark: char| Some(format!("{{}}{mark}{{{}}}", full_size(c, smalls)?));
    let greek =
        || Some(format!("\\{} ", GREEK.split(' ').nth((c as usize).checked_sub('α' as usize)?)?));
    let listed = SYMBOLS.iter().find(|(known, _)| *known == c).map(|(_, tex)| (*tex).to_owned());
    listed.or_else(|| small(SUBSCRIPTS, '_')).or_else(|| small(SUPERSCRIPTS, '^')).or_else(greek)
}

/// For text mode. A character that pdfLaTeX lacks is given by its number, so that all compiles.
pub fn text(plain: &str) -> String {
    let one = |c: char| match c {
        '\\' => r"\textbackslash{}".to_owned(),
        '~' | '^' => format!(r"\{c}{{}}"),
        '#' | '$' | '%' | '&' | '_' | '{' | '}' => format!(r"\{c}"),
        // After a line break of a table, a bracket would be read as an option.
        '[' | '*' => format!("{{{c}}}"),
        '<' | '>' | '|' => format!("${c}$"),
        _ if c.is_whitespace() => " ".to_owned(),
        _ => match symbol(c) {
            Some(tex) => format!("${tex}$"),
            None if c.is_ascii()
                || "–—‘’“”ßçčćéèêëáàâäåãíìîïñóòôöõøşšúùûüýžÄÇÉÖÜØÅ".contains(c) =>
            {
                c.to_string()
            }
            None => format!(r"\texttt{{U+{:04X}}}", c as u32),
        },
    };
    plain.chars().map(one).collect::<String>().replace("$$", "")
}

fn in_formula(plain: &str) -> String {
    let one = |c: char| match c {
        '|' => r"\vert ".to_owned(),
        '<' => r"\lt ".to_owned(),
        '>' => r"\gt ".to_owned(),
        '{' | '}' | '_' => format!(r"\{c}"),
        _ if c.is_whitespace() => " ".to_owned(),
        _ if c.is_ascii_alphanumeric() || "+-=()[],.;:/!'".contains(c) => c.to_string(),
        _ => symbol(c).unwrap_or_else(|| format!(r"\text{{{}}}", text(&c.to_string()))),
    };
    plain.chars().map(one).collect()
}

/// A run such as x₁²y, as it would be from the elements that it stands for.
fn powers(run: &str) -> String {
    let letters = run.matches(|c: char| c.is_ascii_alphabetic());
    let power = |(letter, scripts): (&str, &str)| {
        let script = |(mark, smalls)| {
            let digits: String = scripts.chars().filter_map(|c| full_size(c, smalls)).collect();
            (!digits.is_empty()).then(|| format!("{mark}{{{digits}}}"))
        };
        let scripts: String =
            [('_', SUBSCRIPTS), ('^', SUPERSCRIPTS)].into_iter().filter_map(script).collect();
        if scripts.is_empty() { letter.to_owned() } else { format!("{{{letter}}}{scripts}") }
    };
    letters.zip(run.split(|c: char| c.is_ascii_alphabetic()).skip(1)).map(power).collect()
}

/// The children of a `math` element, for math mode.
pub fn tex(markup: &str) -> String {
    let one = |node| match node {
        Node::Text(plain) => in_formula(&unescaped(plain)),
        Node::Element(piece) => element(piece),
    };
    nodes(markup).unwrap_or_default().into_iter().map(one).collect()
}

fn element(piece: Piece) -> String {
    let children = |markup| pieces(markup).unwrap_or_default();
    let parts: Vec<String> = if piece.name().starts_with("msu") || piece.name() == "mfrac" {
        children(piece.inner).into_iter().map(element).collect()
    } else {
        Vec::new()
    };
    let plain = unescaped(piece.inner);
    match (piece.name(), parts.as_slice()) {
        ("msub", [base, index]) => format!("{{{base}}}_{{{index}}}"),
        ("msup", [base, power]) => format!("{{{base}}}^{{{power}}}"),
        ("msubsup", [base, index, power]) => format!("{{{base}}}_{{{index}}}^{{{power}}}"),
        ("mfrac", [top, bottom]) => format!(r"\frac{{{top}}}{{{bottom}}}"),
        ("mi", _) if piece.has_class("powers") => powers(&plain),
        ("mi", _) if plain.chars().count() > 1 => format!(r"\mathit{{{}}}", in_formula(&plain)),
        ("mtext", _) if plain.trim().is_empty() => r"\ ".to_owned(),
        ("mtext", _) if plain.chars().any(char::is_alphabetic) => {
            format!(r"\text{{{}}}", text(&plain))
        }
        // The brackets of a matrix are the only ones that may stretch.
        ("mo", _) if piece.tag == "<mo>" => {
            format!(r"\{}{plain}", if plain == "(" { "left" } else { "right" })
        }
        ("mtable", _) => {
            let rows: Vec<Vec<String>> = children(piece.inner)
                .iter()
                .map(|row| children(row.inner).into_iter().map(element).collect())
                .collect();
            let columns = if piece.class().0 == "equations" {
                "rcl".to_owned()
            } else {
                "r".repeat(rows.iter().map(Vec::len).max().unwrap_or(1))
            };
            let lines: Vec<_> = rows.iter().map(|cells| cells.join(" & ")).collect();
            format!(r"\begin{{array}}{{{columns}}}{}\end{{array}}", lines.join(r" \\ {}"))
        }
        _ if piece.has_class("lead") => format!(r"\underline{{{}}}", tex(piece.inner)),
        _ => tex(piece.inner),
    }
}
