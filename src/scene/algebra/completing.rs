//! The slides of Buchberger's algorithm.

use super::notation::{Pen, ink, label, number};
use super::staircase::Staircase;
use super::state::State;
use super::{Moment, pair_table, reducing};
use crate::algebra::buchberger::{BasisEvent, SPolynomial};
use crate::algebra::pairs::{Criterion, Pair, Strategy};
use crate::algebra::{Monomial, Polynomial};
use crate::number::Ratio;
use crate::problem::counted;
use crate::scene::math::Math;
use crate::scene::prose::Prose;
use crate::scene::slide::{Code, Panel, Slide};

const COMPLETING: [&str; 8] = [
    "$G ←$ the generators; every pair of them waits",
    "while a pair waits",
    "  take a pair $(g_i, g_j)$; $L ← \\lcm(\\LM(g_i), \\LM(g_j))$",
    "  if a criterion applies, go on to the next pair",
    "  $S ← (L / \\LT(g_i)) g_i - (L / \\LT(g_j)) g_j$",
    "  $r ←$ the remainder of $S$ divided by $G$",
    "  if $r ≠ 0$, add it to $G$; its pairs wait too",
    "return $G$",
];

pub fn slide(moment: &Moment, event: &BasisEvent) -> Slide {
    let state = &moment.state;
    let lcm = state.pair.map(|pair| lcm(state, pair));
    let focus = match event {
        BasisEvent::Added { element, .. } => Some(element.lead_monomial()),
        BasisEvent::Dropped { element, .. } => Some(state.polynomial(*element).lead_monomial()),
        _ => lcm.as_ref(),
    };
    let mut staircase = Staircase::of_basis(moment, focus);
    let text = match event {
        BasisEvent::Started { zeros, .. } => started(state, *zeros),
        BasisEvent::Skipped { pair, criterion } => {
            skipped(state, *pair, *criterion, &mut staircase)
        }
        BasisEvent::Chosen { pair, sugar } => chosen(moment, *pair, *sugar, &mut staircase),
        BasisEvent::Formed => formed(moment, &mut staircase),
        BasisEvent::Vanished => vanished(moment),
        BasisEvent::Added { element, scale } => added(moment, element, scale, &mut staircase),
        BasisEvent::Completed => completed(state),
        BasisEvent::Dropped { element, by } => {
            reducing::dropped(state, *element, *by, &mut staircase)
        }
        BasisEvent::Minimised => reducing::minimised(),
        BasisEvent::Reducing { element } => reducing::reducing(state, *element, &mut staircase),
        BasisEvent::Replaced { element, by } => {
            reducing::replaced(moment, *element, by, &mut staircase)
        }
        BasisEvent::Reduced => reducing::reduced(state),
    };
    let mut slide =
        Slide { pictures: moment.beside(staircase.picture(say!("The staircase"))), ..text };
    if slide.code.as_ref().is_some_and(|code| code.lines.len() == COMPLETING.len()) {
        slide.board = Some(pair_table::panel(state, moment.pen().detail));
        slide.panels.push(moment.reference());
    } else {
        slide.board = Some(Panel::new("The basis", moment.basis_list()));
    }
    slide
}

fn completing(line: usize, heading: Prose, sentence: Prose, formulas: Vec<Prose>) -> Slide {
    let code = Some(Code::new("Buchberger’s algorithm", &COMPLETING, line));
    Slide { heading, sentence, formulas, code, ..Slide::default() }
}

pub fn lead(state: &State, element: usize) -> &Monomial {
    state.polynomial(element).lead_monomial()
}

pub fn lcm(state: &State, pair: Pair) -> Monomial {
    lead(state, pair.i).lcm(lead(state, pair.j))
}

pub fn both(pair: Pair) -> Math {
    math!("(#, #)", label("g", pair.i), label("g", pair.j))
}

pub fn s_name(pair: Pair) -> Math {
    math!("S#", both(pair))
}

/// Marks the lcm with a line from each corner, and writes it out.
pub fn show_lcm(state: &State, pair: Pair, staircase: &mut Staircase) -> Prose {
    let (pen, lcm) = (Pen::new(&state.ring), lcm(state, pair));
    for element in [pair.i, pair.j].into_iter().filter(|&i| *lead(state, i) != lcm) {
        staircase.arrow(lead(state, element), &lcm, ink(element).and("dashed"));
    }
    staircase.ring_around(&lcm, "L = ");
    let [a, b] = [pair.i, pair.j].map(|i| pen.monomial(lead(state, i)));
    say!("$L = \\lcm(#, #) = #$", a, b, pen.monomial(&lcm))
}

fn started(state: &State, zeros: usize) -> Slide {
    let mut sentence = say!(
        "The basis starts as the generators, ordered by #. It is a Gröbner basis once the cones of its leading monomials cover the leading monomial of everything in the ideal. Only a cancellation can uncover a new one, so each pair is tested for that.",
        Pen::new(&state.ring).order()
    );
    if zeros > 0 {
        sentence.push(say!(
            " # left out, for zero adds nothing to an ideal.",
            counted(zeros, "generator is", "generators are")
        ));
    }
    completing(0, say!("Start from the generators"), sentence, Vec::new())
}

fn skipped(state: &State, pair: Pair, criterion: Criterion, staircase: &mut Staircase) -> Slide {
    let (name, sentence) = why_skipped(state, pair, criterion);
    completing(
        3,
        say!("Skip # by the # criterion", both(pair), name),
        sentence,
        vec![show_lcm(state, pair, staircase)],
    )
}

/// The name of a criterion, and why it applies.
pub fn why_skipped(state: &State, pair: Pair, criterion: Criterion) -> (&'static str, Prose) {
    let pen = Pen::new(&state.ring);
    match criterion {
        Criterion::Coprime => (
            "coprime",
            say!(
                "The leading monomials # and # share no variable. The S-polynomial of such a pair always reduces to zero by the two themselves, so it need not be formed.",
                pen.monomial(lead(state, pair.i)),
                pen.monomial(lead(state, pair.j))
            ),
        ),
        Criterion::Chain { via } => (
            "chain",
            say!(
                "$\\LM(#) = #$ divides the lcm, and the pairs # and # are done. This S-polynomial is a combination of their two, so it can bring nothing new.",
                label("g", via),
                pen.monomial(lead(state, via)),
                both(Pair::of(pair.i, via)),
                both(Pair::of(pair.j, via))
            ),
        ),
    }
}

fn chosen(moment: &Moment, pair: Pair, sugar: u64, staircase: &mut Staircase) -> Slide {
    let why = match moment.story.problem.settings.strategy {
        Strategy::Textbook => say!("This pair has waited longest."),
        Strategy::Normal => say!("Of the waiting pairs, this one has the least lcm."),
        Strategy::Sugar => say!(
            "Of the waiting pairs, this one has the least sugar, #: the degree that its S-polynomial would have if the generators were homogeneous.",
            sugar.to_string()
        ),
    };
    let sentence = say!(
        "# The lcm $L$ is where the two cones first overlap: the least monomial that both elements can cancel.",
        why
    );
    completing(
        2,
        say!("Take the pair #", both(pair)),
        sentence,
        vec![show_lcm(&moment.state, pair, staircase)],
    )
}

fn formed(moment: &Moment, staircase: &mut Staircase) -> Slide {
    let (state, pen) = (&moment.state, moment.pen());
    let form = |pair: Pair| {
        Some((
            pair,
            SPolynomial::new(&state.ring, state.polynomial(pair.i), state.polynomial(pair.j))
                .ok()?,
        ))
    };
    let Some((pair, s)) = state.pair.and_then(form) else { return Slide::default() };
    let value = s.value(&state.ring);
    staircase.trade(pair.i, &s.multiples[0]);
    staircase.trade(pair.j, &s.multiples[1]);
    staircase.terms(value.terms(), "term", say!("term of $S$"));
    let sentence = say!(
        "Both elements are multiplied up to the leading term #, which cancels in their difference. What is left lies in the ideal, and is divided by the basis next: step into the division, or over it.",
        pen.monomial(&lcm(state, pair))
    );
    completing(4, say!("Form #", s_name(pair)), sentence, s_working(pen, pair, &s).into())
}

/// An S-polynomial in three lines: its two factors, its two multiples, and its value.
pub fn s_working(pen: Pen, pair: Pair, s: &SPolynomial) -> [Prose; 3] {
    let [left, right] = s.multiples.each_ref().map(|f| pen.sum(f.terms().iter(), "struck"));
    [
        say!(
            "$S = #·# - #·#$",
            pen.factor(&s.factors[0]),
            label("g", pair.i),
            pen.factor(&s.factors[1]),
            label("g", pair.j)
        ),
        say!("$= (#) - (#)$", left, right),
        say!("$= #$", pen.led(&s.value(pen.ring))),
    ]
}

/// The outcome of the latest division in one line.
pub fn divided(moment: &Moment, name: Math) -> Option<Prose> {
    Some(moment.scheme()?.identity(name))
}

fn vanished(moment: &Moment) -> Slide {
    let sentence =
        say!("The basis already accounts for this cancellation, so the pair adds nothing.");
    let formulas = Vec::from_iter(divided(moment, moment.dividend_name()));
    completing(5, say!("# reduces to zero", moment.dividend_name()), sentence, formulas)
}

fn added(moment: &Moment, element: &Polynomial, scale: &Ratio, staircase: &mut Staircase) -> Slide {
    let (state, pen) = (&moment.state, moment.pen());
    let name = label("g", state.elements.len() - 1);
    staircase.ring_around(element.lead_monomial(), "");
    let scaled = if scale.is_one() { say!("It") } else { say!("Divided by #, it", number(scale)) };
    let sentence = say!(
        "The remainder lies in the ideal, yet no cone covered its leading monomial #: # not a Gröbner basis. # joins the basis as #, and the staircase gains a corner.",
        pen.monomial(element.lead_monomial()),
        if state.tally.added == 1 { "the generators are" } else { "this was still" },
        scaled,
        &name
    );
    let formulas = divided(moment, moment.dividend_name())
        .into_iter()
        .chain([pen.named(name.clone(), element)]);
    completing(6, say!("A new element, #", name), sentence, formulas.collect())
}

fn completed(state: &State) -> Slide {
    let sentence = match state.live().find(|(_, g)| g.is_unit()) {
        Some((i, _)) => say!(
            "# is a constant, so the ideal is the whole ring. Its cone covers every monomial, and no pair that still waits could leave a remainder.",
            label("g", i)
        ),
        None if state.tally.added == 0 => say!(
            "No pair left a remainder. By Buchberger’s criterion, the generators were a Gröbner basis already."
        ),
        None => say!(
            "No pair waits, so every S-polynomial reduces to zero. By Buchberger’s criterion this is a Gröbner basis, though perhaps a larger one than is needed."
        ),
    };
    completing(7, say!("A Gröbner basis"), sentence, Vec::new())
}
