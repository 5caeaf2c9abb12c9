//! The forms of integer programs and of the bases of a matrix.

use yew::prelude::*;

use super::cost_table::TableOrMatrix;
use super::form::Form;
use super::grid::{Grid, Parts};

const METHODS: &[(&str, &str)] = &[
    ("auto", "Automatic"),
    ("buchberger", "Direct (Buchberger)"),
    ("conti-traverso", "Conti–Traverso"),
    ("saturation", "Saturation (Hoşten–Sturmfels)"),
    ("truncated", "Truncated (b-Buchberger)"),
    ("box", "Box ((b,u)-Buchberger)"),
    ("graver", "Graver moves"),
    ("branch", "Branch and bound"),
];

const TIES: &[(&str, &str)] =
    &[("", "Automatic"), ("lex", "lex"), ("grlex", "grlex"), ("grevlex", "grevlex")];
const SEARCHES: &[(&str, &str)] = &[("depth", "Newest (depth first)"), ("best", "Best bound")];

const TESTS: &[(&str, &str)] = &[
    ("exact", "Exact: a sum of columns"),
    ("cone", "Relaxed: the cone"),
    ("lattice", "Relaxed: cone and lattice"),
];

const MODEL_HINT: &str = "max 3x + 2y\nsubject to\nx + y <= 4";

/// An emptied model leaves no field at all, and its box must stay.
fn is_model(form: &Form) -> bool {
    form.fields.get("model").is_some()
        || ["A", "b", "c"].iter().all(|key| form.fields.raw(key).is_empty())
}

/// The program as a model or as a grid.
fn program(form: Form) -> Html {
    match is_model(&form) {
        true => form.area("model", "Program in algebra, or an LP or MPS file", MODEL_HINT),
        false => html!(<Grid {form} parts={Parts::Program} />),
    }
}

pub fn solve(form: &Form) -> Html {
    let options = html! {
        <>
            if !is_model(form) { { form.area("objective", "Convex objective, in place of c", "(x1-3)^2 + 2*abs(x2)") } }
            { form.line("start", "Start at", "found by the engine") }
            { form.select("ties", "Ties in cost", TIES) }
        </>
    };
    html! {
        <>
            <TableOrMatrix form={form.clone()} has_costs=true otherwise={Callback::from(program)} />
            <div class="method">{ form.select("method", "Method", METHODS) }{ form.toggle("compare", "Compare the methods") }</div>
            if form.fields.raw("method") == "branch" || form.is_wrong("search") { { form.select("search", "Next node", SEARCHES) } }
            if form.fields.raw("method") == "truncated" || form.is_wrong("test") { { form.select("test", "Degree test", TESTS) } }
            { form.folded("More options", &["objective", "start", "ties"], options) }
        </>
    }
}

pub fn fiber(form: &Form) -> Html {
    let grid = Callback::from(|form: Form| html!(<Grid {form} parts={Parts::Fiber} />));
    html!(<TableOrMatrix form={form.clone()} has_costs=false otherwise={grid} />)
}

pub fn toric(form: &Form) -> Html {
    html! {
        <>
            <Grid form={form.clone()} parts={Parts::MatrixAndCost} />
            { form.select("order", "Ties in cost", &[("grevlex", "grevlex"), ("grlex", "grlex"), ("lex", "lex")]) }
            { form.line("b", "Truncate at b", "no truncation") }
            if form.fields.get("b").is_some() || form.is_wrong("test") { { form.select("test", "Degree test", TESTS) } }
            { form.folded("More options", &["weights"], form.area("weights", "Weight rows, after c", "none")) }
            { degree_limits(form) }
        </>
    }
}

pub fn markov(form: &Form) -> Html {
    html!(<><Grid form={form.clone()} parts={Parts::Matrix} />{ degree_limits(form) }</>)
}

fn degree_limits(form: &Form) -> Html {
    let limits = html!(<>{ form.line("grading", "Grading", "such as a row of A") }{ form.line("maxdeg", "Highest degree", "any") }</>);
    form.folded("Limit the degree", &["grading", "maxdeg"], limits)
}

fn truncation(form: &Form) -> Html {
    let limits = html! {
        <>
            { form.line("b", "Right side b", "any") }
            { form.line("u", "Bounds u on the entries", "none; 1 for 0/1") }
            { form.line("vmin", "Least entries", "none; 0 for a sign") }
            { form.line("vmax", "Greatest entries", "none; 0 for a sign") }
        </>
    };
    form.folded("Truncate", &["b", "u", "vmin", "vmax"], limits)
}

pub fn subset(form: &Form) -> Html {
    html!(<><Grid form={form.clone()} parts={Parts::Matrix} />{ truncation(form) }</>)
}

pub fn hilbert(form: &Form) -> Html {
    html! {
        <>
            <Grid form={form.clone()} parts={Parts::Matrix} />
            { form.line("rel", "Relations", "all =; or <=, >=, =") }
            { form.line("b", "Right side b", "all 0") }
        </>
    }
}

pub fn fan(form: &Form) -> Html {
    html! {
        <>
            <Grid form={form.clone()} parts={Parts::MatrixAndCost} />
            { form.line("b", "Right side b", "a small one") }
        </>
    }
}

pub fn graver(form: &Form) -> Html {
    html! {
        <>
            <Grid form={form.clone()} parts={Parts::Matrix} />
            { form.select("via", "Method", &[("auto", "Automatic"), ("completion", "Completion"), ("lawrence", "Lawrence lifting")]) }
            { form.line("split", "Split a kernel vector", "or click one in the picture") }
            { truncation(form) }
        </>
    }
}
