//! Formulas keep their shape in a document, and the author's text stays text.

use super::*;
use crate::problem::link;
use crate::scene::math::Math;
use crate::scene::session::exported;

fn written(prose: Prose, format: Format) -> String {
    Document::new(String::new(), prose, Summary::default()).written(format)
}

#[test]
fn formulas_become_tex() {
    let names = ["x1".to_owned(), "size".to_owned()];
    let many = ["x1", "x2", "y", "z", "t10", "u"].map(str::to_owned);
    for (formula, expected) in [
        (
            Math::monomial(&many, [2, 1, 1, 3, 12, 0]),
            r"\({x}_{1}^{2}{x}_{2}y{z}^{3}{t}_{10}^{12}\)",
        ),
        (Math::monomial(&names, [2, 1]), r"\({x}_{1}^{2}\cdot \mathit{size}\)"),
        (math!("# ≤ -λ ∈ ℕ", Math::number("3/4")), r"\(\frac{3}{4}\le -\lambda \in \mathbb{N}\)"),
        (Math::tuple(&[1, -2]), r"\((1, -2)\)"),
        (
            Math::matrix(&[vec![1, 2], vec![3, 4]]),
            r"\(\left(\begin{array}{rr}1 & 2 \\ {}3 & 4\end{array}\right)\)",
        ),
    ] {
        let document = written(formula.into(), Format::Latex);
        assert!(document.contains(expected), "{document}");
    }
}

#[test]
fn text_is_never_a_command() {
    let odd = r"\input{a} 50% <b>$x_1$ [c](d) 中";
    let latex = written(say!("# #", odd, Math::name(odd)), Format::Latex);
    assert!(
        latex.contains(r"\textbackslash{}input\{a\} 50\% $<$b$>$\$x\_1\$ {[}c](d) \texttt{U+4E2D}"),
        "{latex}"
    );
    assert!(!latex.contains(r"\input") && latex.is_ascii());
    assert!(
        written(odd.into(), Format::Markdown).contains(r"\\input{a} 50% \<b\>\$x\_1\$ \[c\](d) 中")
    );
}

#[test]
fn a_derivation_has_every_step_and_a_result_has_none() {
    let fields = link::read("A=1,3;2,1&rel=<=&b=17,15&c=5,7&sense=max").fields;
    let [result, whole] = [false, true]
        .map(|has_steps| exported(&fields, String::new(), Format::Markdown, has_steps).unwrap());
    assert!(result.contains("Optimal value 53") && !result.contains("###"));
    assert_eq!(whole.matches("\n### ").count(), 67);
    assert!(
        whole.contains("## S-pairs")
            && whole.contains(r"| ${g}_{1}$ | $\underline{{s}_{1}{s}_{2}^{2}}-{x}_{1}$ |"),
        "{whole}"
    );
}
