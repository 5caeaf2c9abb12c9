//! The sentences of a search, its pseudocode, and the table of its nodes.

use super::notation::{self, name, value};
use super::ties::Ties;
use super::tree::{Status, Tree, TreeAtStep};
use crate::display::slide::{Code, Panel, Slide};
use crate::display::text::{Math, Prose};
use crate::input::counted;
use crate::number::Ratio;
use crate::program::Sense;
use crate::program::branch::textbook::{Closure, Cut, Event, NodeOrder, has_whole_values};
use crate::program::linear::Variable;

const MAX_ROWS: usize = 25;

const LINES: &[&str] = &[
    "open the node $P_0$, the whole program",
    "while a node is open, take one:",
    "  solve its relaxation",
    "  if that has no point, close it",
    "  if it cannot beat the incumbent, close it",
    "  if its point is whole: a new incumbent",
    "  otherwise split it at a fraction",
    "the incumbent is optimal",
];

pub fn slide(at: &TreeAtStep, ties: &Ties) -> Slide {
    let (line, slide) = match at.event() {
        None if at.is_overview => return overview(at, ties),
        None if at.incumbent().is_none() || at.tree.ray.is_some() => return result(at, ties),
        None => (7, result(at, ties)),
        Some(Event::Ray(ray)) => (2, unbounded_relaxation(Math::tuple(ray))),
        Some(Event::Relaxed { node, x }) => (2, relaxed(at, *node, x)),
        Some(Event::Branched { node, cuts }) => (6, split(at, *node, cuts)),
        Some(Event::Closed { node, closure: Closure::Empty }) => (3, empty(at, *node)),
        Some(Event::Closed { node, closure: Closure::Whole }) => (5, whole(at, *node)),
        Some(Event::Closed { node, .. }) => (4, pruned(at, *node)),
    };
    Slide { code: Some(Code::new("Branch and bound", LINES, line)), ..slide }
}

pub fn unfinished(tree: &Tree) -> String {
    let advice = match tree.order {
        _ if tree.events.is_empty() => {
            return "This program is too large for its relaxation to be solved step by step."
                .into();
        }
        NodeOrder::DepthFirst => " Taking the best bound first may give a smaller tree.",
        NodeOrder::BestBound => "",
    };
    let is_free = |x: &Variable| x.bounds.lower.is_none() || x.bounds.upper.is_none();
    let endless = match tree.program.variables.iter().any(is_free) {
        true => " In an unbounded region a tree need not end at all.",
        false => "",
    };
    format!(
        "The steps end after {}, with some still open.{endless} The answer was proved by a faster search.{advice}",
        counted(tree.nodes.len(), "node", "nodes")
    )
}

fn overview(at: &TreeAtStep, ties: &Ties) -> Slide {
    let idea = say!(
        "With fractions allowed, a program is easy to solve. Branch and bound does that, splits the region where the best point has a fraction, and does the same with each part. A part that cannot beat the best whole point so far is dropped."
    );
    let slide = Slide::new("Branch and bound", idea);
    if !at.tree.is_finished {
        return slide;
    }
    let size = say!("Here the tree has #.", counted(at.count(), "node", "nodes"));
    let invitation = say!("Step on to see it grow, or choose a node.").span("aside");
    let outcome = say!("# #", size, result(at, ties).sentence);
    Slide { invitation: Some(invitation), ..slide.with_formula(outcome) }
}

fn result(at: &TreeAtStep, ties: &Ties) -> Slide {
    let program = &at.tree.program;
    let Some(x) = at.incumbent().and_then(|node| at.point(node)) else {
        let sentence = say!(
            "No split has lost a whole point, and every part that is left is empty. So the program is infeasible."
        );
        return Slide::new("No whole point", sentence);
    };
    let point = notation::point(program, x);
    if let Some(ray) = &at.tree.ray {
        let sentence = say!(
            "The point # is feasible, and adding # to it keeps it so and improves it, for ever. So the program is unbounded.",
            point,
            Math::tuple(ray)
        );
        return Slide::new("Unbounded", sentence);
    }
    let mut sentence = match program.has_cost() {
        true => say!(
            "Every node is closed, so no whole point beats the point #, with value #.",
            point,
            value(&program.value(x))
        ),
        false => say!("There is no objective, so the feasible point # settles it.", point),
    };
    sentence.push(ties.sentences(program));
    Slide::new(if program.has_cost() { "The optimum" } else { "A feasible point" }, sentence)
}

fn unbounded_relaxation(ray: Math) -> Slide {
    let sentence = say!(
        "With fractions allowed, the objective improves for ever in the direction #. It would do so from any whole point too. So the only question is whether there is one, and the search goes on with no objective.",
        ray
    );
    Slide::new("The relaxation is unbounded", sentence)
}

/// "P₃ is the program with x₁ ≤ 3 and x₂ ≥ 2."
fn definition(at: &TreeAtStep, node: usize) -> Prose {
    let cuts = at.tree.cuts(node).into_iter().rev().map(|cut| notation::cut(&at.tree.program, cut));
    match node {
        0 => say!("The node # is the whole program.", name(0)),
        _ => say!("The node # is the program with #.", name(node), Prose::join(cuts, ", ")),
    }
}

fn relaxed(at: &TreeAtStep, node: usize, x: &[Ratio]) -> Slide {
    let point = notation::point(&at.tree.program, x);
    let relaxation = match node {
        0 => "Its linear relaxation allows fractions, and has",
        _ => "Its relaxation has",
    };
    let found = match at.bound(node) {
        Some(bound) => say!(
            "# the best point #, with value #. That is the node’s bound: no whole point in it can be better.",
            relaxation,
            point,
            value(&bound)
        ),
        None => say!("# the point #.", relaxation, point),
    };
    Slide::new(say!("The relaxation of #", name(node)), say!("# #", definition(at, node), found))
}

fn split(at: &TreeAtStep, node: usize, [below, above]: &[Cut; 2]) -> Slide {
    let (program, j) = (&at.tree.program, below.variable);
    let (variable, x) = (notation::variable(program, j), at.point(node).unwrap_or_default());
    let sentence = say!(
        "# must be whole, but here it is #. No whole point has $# < # < #$, so that strip is cut out. Two new nodes are left, and neither holds this point.",
        &variable,
        value(&x[j]),
        &below.end,
        &variable,
        &above.end
    );
    let first = at.count() - 2;
    let half =
        |(cut, child)| say!("# is # with #", name(child), name(node), notation::cut(program, cut));
    Slide::new(say!("Branch on #", variable), sentence)
        .with_formulas([(below, first), (above, first + 1)].map(half))
}

fn empty(at: &TreeAtStep, node: usize) -> Slide {
    let sentence = say!(
        "# Not even fractions satisfy its constraints, so it is closed.",
        definition(at, node)
    );
    Slide::new(say!("# is empty", name(node)), sentence)
}

fn whole(at: &TreeAtStep, node: usize) -> Slide {
    let program = &at.tree.program;
    let point = notation::point(program, at.point(node).unwrap_or_default());
    let is_whole = if program.is_mixed() { "is whole where it must be" } else { "is whole" };
    let before = TreeAtStep { step: at.step - 1, ..*at };
    let consequence = match (at.bound(node), before.incumbent().and_then(|old| at.bound(old))) {
        (None, _) => say!("That is all that was wanted."),
        (Some(new), None) => say!(
            "So nothing in # is better, and it is closed. This is the first incumbent: the best feasible point so far, with value #.",
            name(node),
            value(&new)
        ),
        (Some(new), Some(old)) => {
            say!("Its value # beats #, so it is the new incumbent.", value(&new), value(&old))
        }
    };
    Slide::new("A whole point", say!("The point # #. #", point, is_whole, consequence))
}

/// A node that was closed by its own bound, or else by that of its parent.
fn pruned(at: &TreeAtStep, node: usize) -> Slide {
    let (program, heading) = (&at.tree.program, say!("# cannot do better", name(node)));
    let source = at.tree.ancestry(node).find(|&node| at.point(node).is_some()).unwrap_or_default();
    let values = at.bound(source).zip(at.incumbent().and_then(|best| at.bound(best)));
    let Some((bound, best)) = values else {
        return Slide::new(
            heading,
            say!("A feasible point is known, so # is not needed.", name(node)),
        );
    };
    let (limit, rounded) = match program.sense {
        Sense::Maximise => ("at most", bound.floor()),
        Sense::Minimise => ("at least", bound.ceil()),
    };
    let mut sentence = match source == node {
        true => say!("Every point of # has a value of # #.", name(node), limit, value(&bound)),
        false => say!(
            "# needs no relaxation of its own: it lies in #, where every value is # #.",
            name(node),
            name(source),
            limit,
            value(&bound)
        ),
    };
    if has_whole_values(program) && !bound.is_int() {
        sentence.push(say!(" A whole point has a whole value, so # #.", limit, &rounded));
    }
    sentence.push(say!(" The incumbent has # already, so the node is closed.", value(&best)));
    Slide::new(heading, sentence)
}

/// The nodes around the current one, each with a button that leads to its step.
pub fn node_table(at: &TreeAtStep) -> Panel {
    let (count, tree) = (at.count(), at.tree);
    let middle = at.current().or(at.incumbent()).unwrap_or(0);
    let first = middle.saturating_sub(MAX_ROWS / 2).min(count.saturating_sub(MAX_ROWS));
    let row = |node: usize| {
        let origin = tree.nodes[node].parent.as_ref();
        let origin = origin
            .map(|(parent, cut)| say!("#, #", name(*parent), notation::cut(&tree.program, cut)));
        let cells = vec![
            Prose::from(math!("P_#", node)).button(&notation::visit(at, node)),
            origin.unwrap_or_default(),
            at.bound(node).map(|bound| notation::short(&bound)).unwrap_or_default().into(),
            notation::status(at, node).into(),
        ];
        (notation::style(node, if at.current() == Some(node) { "active" } else { "" }), cells)
    };
    let headings = ["node", "made from", "bound", "status"].map(Prose::from).into();
    let table = Prose::table(headings, (first..count).take(MAX_ROWS).map(row));
    let open = (0..count).filter(|&node| at.status(node) == Status::Open).count();
    let shown = if count > MAX_ROWS { format!("; {MAX_ROWS} are listed") } else { String::new() };
    let title = format!("{}, {open} open{shown}", counted(count, "node", "nodes"));
    Panel::new(title, table.block("choosing"))
}
