//! The pseudocode of each algorithm, and the line that an event belongs to.

use crate::display::slide::Code;
use crate::explain::program::context::ProgramStepContext;
use crate::lattice::buchberger::{self, PairOutcome};
use crate::lattice::{completion, saturation};
use crate::program::bases::Listed;
use crate::program::{Event, Method, Solution, augment};

const BUCHBERGER: &[&str] = &[
    "queue every pair of $G$",
    "while a pair $(f, g)$ waits:",
    "  skip it if a criterion applies",
    "  form the S-binomial $S(f, g)$",
    "  divide it by $G$",
    "  if a remainder is left, add it to $G$",
    "drop what has a divisible leading term",
    "reduce the trailing terms",
];

const COMPLETION: &[&str] = &[
    "$G ←$ a basis of the lattice",
    "for each $v = f ± g$ with $f, g ∈ G$:",
    "  skip $v$ if nothing cancels in it",
    "  while some $±g ⊑ v$, subtract it",
    "  if $v ≠ 0$, add it to $G$",
    "drop each $f$ that has a $±g ⊑ f$",
];

const BOX: &[&str] = &[
    "$G ←$ the unit vectors that fit",
    "for each $v = f - g$ with $f, g ∈ G$:",
    "  skip $v$ unless $v^+$ and $v^-$ are feasible",
    "  while some $g$ reduces $±v$, subtract it",
    "  if $v ≠ 0$, add its better sign to $G$",
    "drop each $f$ that another reduces",
];

const AUGMENTATION: &[&str] = &[
    "repeat:",
    "  try every move $±g$ that fits at $x$",
    "  find its best length $λ$ by bisection",
    "  take the $λg$ that gains most",
    "until no move improves",
];

/// The pseudocode of a whole method, by its phases.
struct MethodCode {
    title: &'static str,
    preparation: &'static str,
    basis: &'static [&'static str],
    walk: &'static [&'static str],
    conclusion: &'static str,
}

const CONTI_TRAVERSO: MethodCode = MethodCode {
    title: "Conti–Traverso",
    preparation: "bring to standard form",
    basis: &["$J ← ⟨x_j - t^{a_j}⟩$", "$G ←$ its Gröbner basis, eliminating $t$"],
    walk: &["divide $t^b$ by $G$"],
    conclusion: "read the answer off the remainder",
};

const FOR_THE_COST: &str = "$G ←$ the Gröbner basis for the cost";
const FOR_THE_ORDER: &str = "$G ←$ the Gröbner basis for the order";

const SATURATION: MethodCode = MethodCode {
    title: "Hoşten–Sturmfels",
    preparation: "bring to standard form",
    basis: &[
        "$J ←$ the binomials of a kernel basis",
        "find a positive grading",
        "for each variable $x_i$: $J ← J : x_i^∞$",
        FOR_THE_COST,
    ],
    walk: &["divide a feasible $x^u$ by $G$"],
    conclusion: "read the answer off the remainder",
};

const TRUNCATED: MethodCode = MethodCode {
    title: "b-Buchberger",
    preparation: "bring to standard form",
    basis: &["take generators of the toric ideal", "$G ←$ Buchberger on the degrees below $b$"],
    walk: &["divide a feasible $x^u$ by $G$"],
    conclusion: "read the answer off the remainder",
};

const BY_MOVES: MethodCode = MethodCode {
    title: "Walking by a test set",
    preparation: "add the slack variables",
    basis: &["$G ←$ a test set, by completion"],
    walk: &["find a feasible point", "take improving moves from $G$"],
    conclusion: "stop when none improves",
};

const MARKOV: &[&str] = &[
    "$G ←$ a Gröbner basis, by degree",
    "for each $g ∈ G$, lowest degree first:",
    "  keep $g$ unless its ends are connected",
];

const LAWRENCE: &[&str] = &[
    "$J ← ⟨x_j - y_j t^{a_j}⟩$",
    "$G ←$ its Gröbner basis, eliminating $t$",
    "keep what has no $t$, and set $y = 1$",
];

impl ProgramStepContext<'_> {
    pub fn code(&self) -> Option<Code> {
        let story = self.story;
        let event = self.event?;
        let is_box = story.method() == Some(Method::Box);
        Some(match event {
            Event::Buchberger(event) => {
                Code::new("Buchberger’s algorithm", BUCHBERGER, buchberger_line(event))
            }
            Event::Completion(_)
                if self.state.sum.as_ref().is_some_and(|sum| sum.parts.is_none()) =>
            {
                return None;
            }
            Event::Completion(event) if is_box => {
                Code::new("(b,u)-Buchberger", BOX, completion_line(event))
            }
            Event::Completion(event) => Code::new("Completion", COMPLETION, completion_line(event)),
            Event::GeneratorTested { .. } => Code::new("A minimal set", MARKOV, 2),
            Event::Listed => return None,
            Event::Generators(_) if !story.is_truncated() => return None,
            // The last line of a method is about an optimum, except that of Conti and Traverso.
            Event::Concluded(Solution::Unbounded { .. }) => return None,
            Event::Concluded(Solution::Infeasible(_))
                if story.method() != Some(Method::ContiTraverso) =>
            {
                return None;
            }
            Event::Augment(event) => Code::new("Augmentation", AUGMENTATION, augment_line(event)),
            _ => return self.method_code(event),
        })
    }

    /// For an event outside the inner algorithms: the pseudocode of the method as a whole.
    fn method_code(&self, event: &Event) -> Option<Code> {
        // The line is counted within the phase that finds the basis.
        let (code, basis_line) = match (self.story.method(), self.story.task()) {
            (Some(Method::ContiTraverso), _) => {
                (&CONTI_TRAVERSO, if let Event::Ideal(_) = event { 0 } else { 1 })
            }
            (Some(Method::Box | Method::Graver), _) => (&BY_MOVES, 0),
            _ if self.story.is_truncated() => {
                (&TRUNCATED, if let Event::Generators(_) = event { 0 } else { 1 })
            }
            (_, Some(Listed::Graver(_))) => {
                return Some(Code::new("Lawrence lifting", LAWRENCE, lawrence_line(event)?));
            }
            (_, Some(Listed::Fiber(_))) => return None,
            _ => (&SATURATION, saturation_line(event)),
        };
        let has_cost = !self.notation.form.program.objective.is_zero();
        let line = |line: &&'static str| {
            if *line == FOR_THE_COST && !has_cost { FOR_THE_ORDER } else { line }
        };
        let basis = Vec::from_iter(code.basis.iter().map(line));
        // A basis on its own has neither a standard form nor a walk.
        if self.story.method().is_none() {
            return Some(Code::new(code.title, &basis, basis_line));
        }
        let lines = [&[code.preparation], &basis[..], code.walk, &[code.conclusion]].concat();
        let walk_start = 1 + code.basis.len();
        let walk_end = walk_start + code.walk.len();
        let line = match event {
            Event::StandardForm | Event::Ray(_) | Event::Shifted(_) => 0,
            Event::Start { .. } | Event::NoPoint | Event::ReachedBounds => walk_start,
            Event::Descent(_) | Event::TieBroken { .. } => walk_end - 1,
            Event::Concluded(_) => walk_end,
            _ => 1 + basis_line,
        };
        Some(Code::new(code.title, &lines, line))
    }
}

fn lawrence_line(event: &Event) -> Option<usize> {
    match event {
        Event::Ideal(_) => Some(0),
        Event::Order => Some(1),
        Event::Eliminated(_) => Some(2),
        _ => None,
    }
}

fn saturation_line(event: &Event) -> usize {
    match event {
        Event::Kernel(_) => 0,
        Event::Saturation(saturation::Event::Graded(_) | saturation::Event::Homogenised(_)) => 1,
        Event::Saturation(_) => 2,
        _ => 3,
    }
}

fn buchberger_line(event: &buchberger::Event) -> usize {
    use buchberger::Event::*;
    match event {
        Start(_) | DegreeChecked { .. } => 0,
        Pair { outcome: PairOutcome::Divided, .. } | Complete => 1,
        Pair { .. } => 2,
        Formed(_) => 3,
        Moved { .. } => 4,
        Zero | Added(_) => 5,
        Dropped { .. } => 6,
        TrailMoved { .. } | Reduced => 7,
    }
}

fn completion_line(event: &completion::Event) -> usize {
    use completion::Event::*;
    match event {
        Start(_) => 0,
        Pair { needed: true, .. } | Complete => 1,
        Pair { .. } => 2,
        Subtracted { .. } => 3,
        Zero | Added(_) => 4,
        Dropped { .. } | Minimal => 5,
    }
}

fn augment_line(event: &augment::Event) -> usize {
    match event {
        augment::Event::Ranked(ranking) if ranking.improving > 0 => 1,
        augment::Event::Bisected { .. } => 2,
        augment::Event::Moved { .. } => 3,
        augment::Event::Ranked(_) => 4,
    }
}
