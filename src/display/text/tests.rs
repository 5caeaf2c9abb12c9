//! One tree says the same in every language, and a user's text stays text in each.

use super::*;
use crate::display::edit::Edit;
use crate::display::outline::Seek;
use crate::display::style::{LEADING_TERM, SUBTRACTED, Style};
use crate::number::Ratio;

#[test]
fn templates_read_as_they_are_written() {
    let names = ["x1".to_owned(), "y".to_owned()];
    let term = |c: i32, factor: Math| (Ratio::from(c), factor);
    for (formula, text) in [
        (math!("S(g_1, g_#) = -x^{12} - \\lcm", 2), "S(g₁, g₂) = −x¹² − lcm"),
        (math!("x^{v^+} ∈ ℕA"), "x^v⁺ ∈ ℕA"),
        (Math::monomial(&names, [2, 0]), "x₁²"),
        (Math::sum([term(4, Math::monomial(&["desks".to_owned()], [1]))]), "4 desks"),
        (Math::tuple(&[1, -2]), "(1, −2)"),
        (Math::tuple(&["1/2", "-3"]), "(1/2, −3)"),
        (Math::fraction(math!("a + b"), math!("2")), "(a + b)/2"),
        (
            Math::sum([term(-1, math!("x")), term(0, math!("y")), term(-1, Math::default())]),
            "−x − 1",
        ),
    ] {
        assert_eq!(formula.text(), text);
    }
}

#[test]
fn an_argument_is_never_read_as_a_template() {
    let sentence = say!("# has $x_#$.", "<i>$#", 2);
    assert_eq!(sentence.nodes()[0], Node::Text("<i>$# has ".into()));
    assert_eq!(sentence.nodes()[1], Node::Math(Math::name("x2")));
}

#[test]
fn a_long_formula_breaks_before_operators_and_after_commas() {
    let parts = |formula: Math| Vec::from_iter(breakable_parts(&formula).iter().map(Math::text));
    assert_eq!(parts(math!("x + y")), ["x + y"]);
    let (styled, whole) = (math!("abc + def").marked(&"now".into()), math!("u + v").grouped());
    assert_eq!(
        parts(math!("f(#, #) = 100000", styled, whole)),
        ["f(abc", " + def, ", "u + v)", " = 100000"]
    );
    assert_eq!(
        parts(Math::tuple(&Vec::from_iter(1..=10))),
        ["(1, 2, 3, 4, 5, 6, 7, 8, ", "9, 10)"]
    );
}

#[test]
fn formulas_become_tex() {
    let names = ["x1".to_owned(), "size".to_owned()];
    let many = ["x1", "x2", "y", "z", "t10", "u"].map(str::to_owned);
    for (formula, expected) in [
        (Math::monomial(&many, [2, 1, 1, 3, 12, 0]), r"{x}_{1}^{2}{x}_{2}y{z}^{3}{t}_{10}^{12}"),
        (Math::monomial(&names, [2, 1]), r"{x}_{1}^{2}\cdot \mathit{size}"),
        (math!("# ≤ -λ ∈ ℕ", Math::number("3/4")), r"\frac{3}{4}\le -\lambda \in \mathbb{N}"),
        (Math::tuple(&[1, -2]), "(1, -2)"),
        (math!("# - 1", math!("x").marked(&LEADING_TERM.into())), r"\underline{x}-1"),
        (
            Math::matrix(&[vec![1, 2], vec![3, 4]]),
            r"\left(\begin{array}{rr}1 & 2 \\ {}3 & 4\end{array}\right)",
        ),
    ] {
        assert_eq!(latex::blocks(&formula.clone().into()), format!(r"\({expected}\)"));
        assert_eq!(markdown::blocks(&formula.into()), format!("${expected}$"));
    }
}

#[test]
fn a_table_keeps_its_rules_and_loses_its_controls() {
    let edit = Edit::set("order", "lex", Seek::Stay);
    let cells = vec![say!("$x$").button(&edit), say!("Try it").button(&edit)];
    let table = Prose::table(vec!["a|b".into()], [(Style::from(SUBTRACTED), cells)]);
    assert_eq!(markdown::blocks(&table).trim(), "| a\\|b |  |\n| --- | --- |\n| $x$ |  |");
    assert_eq!(
        latex::blocks(&table).trim(),
        "\\begin{longtable}{ll}\na$|$b \\\\ \\hline\n\\(x\\) &  \\\\ \\hline\n\\end{longtable}"
    );
}

#[test]
fn text_is_never_a_command() {
    let odd = "\\input{a} 50% <b>$x_1$ [c](d) 中\u{1}";
    let written = latex::blocks(&say!("# #", odd, Math::name(odd)));
    let expected = r"\textbackslash{}input\{a\} 50\% $<$b$>$\$x\_1\$ {[}c](d) \texttt{U+4E2D} ";
    assert!(written.starts_with(expected), "{written}");
    assert!(!written.contains(r"\input") && written.is_ascii());
    assert_eq!(latex::text("$<≤"), r"\$$<\le $");
    assert_eq!(markdown::blocks(&odd.into()), r"\\input{a} 50% \<b\>\$x\_1\$ \[c\](d) 中");
}
