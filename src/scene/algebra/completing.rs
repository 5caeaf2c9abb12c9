//! The slides of Buchberger's algorithm, and of the way on to the reduced basis.

use super::notation::{Pen, commas, ink, label, number};
use super::staircase::Staircase;
use super::state::State;
use super::{Moment, pair_table};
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

const REDUCING: [&str; 5] = [
    "drop each $g$ whose leading monomial another one divides",
    "divide each $g$ that is left by its leading coefficient",
    "for each $g$ in $G$",
    "  $g ←$ the remainder of $g$ divided by the others",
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
        BasisEvent::Formed => formed(state, &mut staircase),
        BasisEvent::Vanished => vanished(moment),
        BasisEvent::Added { element, scale } => added(moment, element, scale, &mut staircase),
        BasisEvent::Completed => completed(state),
        BasisEvent::Dropped { element, by } => dropped(state, *element, *by, &mut staircase),
        BasisEvent::Minimised => minimised(),
        BasisEvent::Reducing { element } => reducing(state, *element, &mut staircase),
        BasisEvent::Replaced { element, by } => replaced(moment, *element, by, &mut staircase),
        BasisEvent::Reduced => reduced(state),
    };
    let mut slide =
        Slide { pictures: moment.beside(staircase.picture(say!("The staircase"))), ..text };
    if slide.code.as_ref().is_some_and(|code| code.lines.len() == COMPLETING.len()) {
        slide.board = Some(pair_table::panel(state));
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

fn tidying(line: usize, heading: Prose, sentence: Prose, formulas: Vec<Prose>) -> Slide {
    let code = Some(Code::new("From a basis to the reduced basis", &REDUCING, line));
    Slide { heading, sentence, formulas, code, ..Slide::default() }
}

fn lead(state: &State, element: usize) -> &Monomial {
    state.polynomial(element).lead_monomial()
}

fn lcm(state: &State, pair: Pair) -> Monomial {
    lead(state, pair.i).lcm(lead(state, pair.j))
}

fn both(pair: Pair) -> Math {
    math!("(#, #)", label("g", pair.i), label("g", pair.j))
}

pub fn s_name(pair: Pair) -> Math {
    math!("S#", both(pair))
}

/// Marks the lcm with a line from each corner, and writes it out.
fn show_lcm(state: &State, pair: Pair, staircase: &mut Staircase) -> Prose {
    let (pen, lcm) = (Pen(&state.ring), lcm(state, pair));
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
        Pen(&state.ring).order()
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
    let pen = Pen(&state.ring);
    let (name, sentence) = match criterion {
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
    };
    completing(
        3,
        say!("Skip # by the # criterion", both(pair), name),
        sentence,
        vec![show_lcm(state, pair, staircase)],
    )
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

fn formed(state: &State, staircase: &mut Staircase) -> Slide {
    let pen = Pen(&state.ring);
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
    let [left, right] = s.multiples.each_ref().map(|f| pen.sum(f.terms().iter(), "struck"));
    let formulas = vec![
        say!(
            "$S = #·# - #·#$",
            pen.factor(&s.factors[0]),
            label("g", pair.i),
            pen.factor(&s.factors[1]),
            label("g", pair.j)
        ),
        say!("$= (#) - (#)$", left, right),
        say!("$= #$", pen.led(&value)),
    ];
    let sentence = say!(
        "Both elements are multiplied up to the leading term #, which cancels in their difference. What is left lies in the ideal, and is divided by the basis next: step into the division, or over it.",
        pen.monomial(&lcm(state, pair))
    );
    completing(4, say!("Form #", s_name(pair)), sentence, formulas)
}

/// The outcome of the latest division in one line.
fn divided(moment: &Moment, name: Math) -> Option<Prose> {
    let scheme = moment.scheme()?;
    let remainder = scheme.sum_gained(None);
    Some(match (scheme.used().is_empty(), scheme.gained(None).is_empty()) {
        (true, _) => say!("$# = #$", name, remainder),
        (false, true) => say!("$# = #$", name, scheme.combination()),
        (false, false) => say!("$# = # + (#)$", name, scheme.combination(), remainder),
    })
}

fn vanished(moment: &Moment) -> Slide {
    let sentence =
        say!("The basis already accounts for this cancellation, so the pair adds nothing.");
    let formulas = Vec::from_iter(divided(moment, moment.dividend_name()));
    completing(5, say!("# reduces to zero", moment.dividend_name()), sentence, formulas)
}

fn added(moment: &Moment, element: &Polynomial, scale: &Ratio, staircase: &mut Staircase) -> Slide {
    let (state, pen) = (&moment.state, Pen(&moment.state.ring));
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

fn dropped(state: &State, element: usize, by: usize, staircase: &mut Staircase) -> Slide {
    let pen = Pen(&state.ring);
    staircase.ring_around(lead(state, element), "");
    let sentence = say!(
        "Its leading monomial # is a multiple of $\\LM(#) = #$. Its cone lies inside that one, so the staircase is the same without it.",
        pen.monomial(lead(state, element)),
        label("g", by),
        pen.monomial(lead(state, by))
    );
    tidying(0, say!("Drop #", label("g", element)), sentence, Vec::new())
}

fn minimised() -> Slide {
    let sentence = say!(
        "There is now just one element for each corner of the staircase, and each has the leading coefficient $1$. Their other terms may still lie in a cone."
    );
    tidying(1, say!("A minimal basis"), sentence, Vec::new())
}

fn reducing(state: &State, element: usize, staircase: &mut Staircase) -> Slide {
    let (pen, g) = (Pen(&state.ring), state.polynomial(element));
    staircase.terms(g.terms(), "term", say!("term of #", label("g", element)));
    let covered = g.terms()[1..]
        .iter()
        .filter(|term| state.live().any(|(_, h)| h.lead_monomial().divides(&term.monomial)));
    let sentence = say!(
        "Besides its leading term, it has # in the cones of other elements. Dividing it by them leaves its leading term alone, and moves the rest under the staircase.",
        commas(covered.map(|term| pen.term(term)))
    );
    tidying(
        2,
        say!("Reduce #", label("g", element)),
        sentence,
        vec![pen.named(label("g", element), g)],
    )
}

fn replaced(moment: &Moment, element: usize, by: &Polynomial, staircase: &mut Staircase) -> Slide {
    let name = label("g", element);
    staircase.terms(by.terms(), "term", say!("term of #", &name));
    let sentence = say!(
        "The remainder takes its place. It differs from the old one by multiples of the others, so the ideal is the same."
    );
    let formulas = divided(moment, math!("\\old ~ #", &name))
        .into_iter()
        .chain([Pen(&moment.state.ring).named(name.clone(), by)]);
    tidying(3, say!("# is reduced", name), sentence, formulas.collect())
}

fn reduced(state: &State) -> Slide {
    let sentence = match state.live().count() {
        0 => say!("The zero ideal has no leading monomials, so its basis is empty."),
        _ => say!(
            "Apart from the leading terms, every term is a standard monomial. For this order the ideal has no other such basis: any generators and any strategy end here."
        ),
    };
    tidying(4, say!("The reduced basis"), sentence, Vec::new())
}
