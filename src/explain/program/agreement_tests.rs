//! A step's picture shows what its sentence says.

use super::context::ProgramStepContext;
use super::story::ProgramStory;
use super::tests::linked;
use crate::display::picture::camera::Camera;
use crate::display::picture::{Mark, Picture, drawing};
use crate::display::slide::{Slide, Story};
use crate::lattice::buchberger::{self, PairOutcome};
use crate::program::Event;

const FLAT: &str = "A=1,3;2,1&rel=<=&b=17,15&c=5,7&sense=max&method=saturation";
const TIED: &str = "A=1,1,1,1,1;0,1,2,3,4&b=6,12&c=1,2,1,3,1&method=saturation";
const ELIMINATING: &str = "A=4,5;2,3&rel=<=&b=37,20&c=11,15&sense=max&method=conti-traverso";

fn count(picture: &Picture, class: &str) -> usize {
    picture.dots().filter(|dot| dot.style.has(class)).count()
}

fn steps_with(story: &ProgramStory, test: fn(&Event) -> bool) -> Vec<usize> {
    let events = story.timeline.events().iter().zip(1..);
    let steps: Vec<usize> = events.filter(|(event, _)| test(event)).map(|(_, step)| step).collect();
    assert!(!steps.is_empty());
    steps
}

fn lines(slide: &Slide) -> String {
    slide.lines().map(|line| line.text()).collect::<Vec<_>>().join("\n")
}

#[test]
fn the_walks_of_a_skipped_pair_meet_in_the_picture_just_when_the_sentence_says_so() {
    for link in [FLAT, TIED, ELIMINATING, "task=markov&A=1,1,1,1;0,1,3,4"] {
        let story = linked(link);
        let is_skipped = |event: &Event| matches!(event, Event::Buchberger(buchberger::Event::Pair { outcome, .. }) if *outcome != PairOutcome::Divided);
        for step in steps_with(&story, is_skipped).into_iter().take(60) {
            let slide = story.slide(step);
            let says = slide.sentence.text().contains("the walks meet at");
            assert_eq!(count(&slide.pictures[1], "meeting"), usize::from(says), "{link} {step}");
            assert!(says || slide.sentence.text().contains("still stop at"), "{link} {step}");
            let pair = ProgramStepContext::at(&story, step).state.pair.unwrap();
            let mut stops =
                pair.walks.iter().flat_map(|walk| &walk.segments).flat_map(|own| &own.to);
            assert!(stops.all(|exponent| *exponent >= 0.into()), "{link} {step}");
        }
    }
}

#[test]
fn an_order_other_than_the_cost_is_named_in_both() {
    let slide = linked(FLAT).slide(8);
    assert!(slide.sentence.text().contains("revlex with x₁ last, not the cost"));
    assert!(slide.pictures[1].caveat.as_ref().unwrap().contains("revlex with x₁ last"));
    assert_eq!(linked(FLAT).slide(48).pictures[1].caveat, None);
}

#[test]
fn a_move_has_one_sign_in_the_sentence_and_in_the_list() {
    let slide = linked(FLAT).slide(2);
    assert!(lines(&slide).starts_with("g₁ adds (1, 0, −1, −2): s₁s₂² − x₁"), "{}", lines(&slide));
    assert!(slide.panels[0].body.text().contains("(1, 0)"));
}

#[test]
fn every_optimum_is_ringed_and_none_is_a_false_sink() {
    let story = linked(TIED);
    let overview = story.slide(0);
    assert!(overview.sentence.text().contains("4 optima in all, each ringed"));
    assert!(!overview.sentence.text().contains("the optimum"));
    assert_eq!(
        [count(&overview.pictures[0], "best"), count(&overview.pictures[0], "faulty")],
        [4, 0]
    );
    assert!(linked(FLAT).slide(0).sentence.text().ends_with("the optimum (5, 4)."));
}

#[test]
fn a_finished_basis_is_numbered_from_one() {
    let links = [
        FLAT,
        ELIMINATING,
        "task=markov&A=1,1,1,1;0,1,3,4",
        "task=graver&A=1,2,3&via=lawrence",
        "task=graver&A=3,5,7",
    ];
    for link in links {
        let story = linked(link);
        let basis = ProgramStepContext::at(&story, 0).state.basis;
        assert!(basis.iter().map(|g| g.number).eq(1..=basis.len()), "{link}");
    }
    let story = linked(FLAT);
    let reduced =
        steps_with(&story, |event| *event == Event::Buchberger(buchberger::Event::Reduced));
    assert!(lines(&story.slide(reduced[reduced.len() - 1])).contains("g₃ is now g₂, g₄ is now g₃"));
}

#[test]
fn slacks_and_a_new_cost_come_with_their_arithmetic() {
    let story = linked(ELIMINATING);
    assert!(story.slide(0).panels[1].body.text().contains("s₁ = 37 − 4x₁ − 5x₂"));
    assert!(lines(&story.slide(1)).contains("s₂ = 20 − 2x₁ − 3x₂"));
    assert!(lines(&story.slide(2)).contains("(4x₁ + 5x₂ + s₁)"));
    let is_underlined = |step| format!("{:?}", story.slide(step).panels).contains("\"lead\"");
    assert_eq!([3, 4, 5].map(is_underlined), [false, false, true]);
}

#[test]
fn the_layers_share_out_the_points_of_a_solid() {
    let picture =
        |layer: usize| linked(&format!("{TIED}&layer={layer}")).slide(0).pictures.remove(0);
    let large = |picture: &Picture| {
        picture.dots().filter(|dot| dot.style.has("point") && dot.size == 1.0).count()
    };
    let (mut layer, mut sizes) = (0, Vec::new());
    while let Some(edit) =
        picture(layer).layer_edit(1).filter(|edit| edit.fields[0].1 != layer.to_string())
    {
        layer = edit.fields[0].1.parse().unwrap();
        sizes.push(large(&picture(layer)));
    }
    assert_eq!((sizes[0], sizes.iter().sum::<usize>()), (4, large(&picture(0))));
}

#[test]
fn the_standard_monomials_of_a_fiber_are_its_sinks_and_at_last_its_optimum() {
    let story = linked(&format!("{FLAT}&staircase=fiber"));
    let mut counts = Vec::new();
    for step in steps_with(&story, |event| *event == Event::Order)[0] + 1..=story.outline().last() {
        let pictures = story.slide(step).pictures;
        assert_eq!(count(&pictures[1], "standard"), count(&pictures[0], "faulty") + 1, "{step}");
        counts.push(count(&pictures[1], "standard"));
    }
    assert_eq!((counts[0], counts[counts.len() - 1]), (4, 1));
}

#[test]
fn a_standard_monomial_is_the_optimum_of_the_fiber_that_a_click_opens() {
    let picture = linked(&format!("{FLAT}&staircase=exponents")).slide(0).pictures.remove(1);
    assert_eq!(count(&picture, "standard"), 5);
    for dot in picture.dots().filter(|dot| dot.edit.is_some()) {
        let b = &dot.edit.as_ref().unwrap().fields[0].1;
        let story = linked(&FLAT.replace("17,15", b));
        let best = story.notation.form.lift(story.fiber_cache.best.as_ref().unwrap());
        assert_eq!(dot.tip.lines().next().unwrap(), story.notation.monomial(&best).text());
    }
}

#[test]
fn the_staircase_of_odd_problems_can_be_drawn() {
    let programs = [
        "A=1&b=3&c=1",
        "A=1,1&b=4&l=3,0&u=2,9&method=saturation",
        "A=3,5&b=10^40&c=1,1",
        "A=1,10^12&b=10^13&c=1,1",
        "A=1,2&rel=<=&b=7&sense=max&c=1,3&l=-inf,0&u=inf,2&method=saturation",
        "A=3,5&b=22&c=1,1&method=conti-traverso",
        "A=2,3,4&rel=<=&b=6&c=3,4,6&u=1&sense=max&method=box",
        "task=toric&A=1,1,1,1;0,1,2,3&slice=x1,x1",
        "task=toric&A=1,1,1,1;0,1,2,3&slice=x4,x2",
    ];
    for (program, view) in programs.iter().flat_map(|own| [(own, "fiber"), (own, "exponents")]) {
        let story = linked(&format!("{program}&staircase={view}"));
        for step in (0..story.outline().steps()).step_by(story.outline().steps().div_ceil(6)) {
            let picture = story.slide(step).pictures.remove(1);
            assert!(picture.title.text().starts_with("The staircase"), "{program}");
            assert!(!picture.marks.iter().any(|mark| matches!(mark, Mark::Arrows { .. })));
            let size = glam::DVec2::new(600.0, 400.0);
            assert!(
                drawing::draw(&picture, Camera::default(), size, false).is_finite(),
                "{program}"
            );
        }
    }
}

#[test]
fn the_third_move_of_a_chain_is_linked_to_both_walks() {
    // g₁ leads from the lcm to (1, 0, 0), and the walks end at (0, 1, 0) and (0, 0, 1).
    let slide = linked("A=2,1,3;1,3,1&rel=<=&b=8,7&c=3,4,5&sense=max").slide(12);
    assert_eq!(slide.heading.text(), "Skipped: chain");
    let dashed = slide.pictures[1].marks.iter().filter_map(|mark| match mark {
        Mark::Arrows { ends, style, .. } if style.has("dashed") => Some(ends[0]),
        _ => None,
    });
    let onward = dashed.filter(|[from, _]| *from == [1.0, 0.0, 0.0]).map(|[_, to]| to);
    let onward = Vec::from_iter(onward);
    assert!(onward.contains(&[0.0, 1.0, 0.0]) && onward.contains(&[0.0, 0.0, 1.0]), "{onward:?}");
}

#[test]
fn rows_that_contradict_each_other_are_in_view_with_their_sides_shaded() {
    let story = linked("A=1,1;1,1&rel=<=,>=&b=30,50&c=1,2");
    let slide = story.slide(story.outline().last());
    let [picture] = &slide.pictures[..] else { panic!("there are no moves to show") };
    assert!(picture.bounds[1][0] >= 50.0 && picture.bounds[0][0] <= 0.0);
    let is_side = |mark: &&Mark| matches!(mark, Mark::Face { style, .. } if style.has("allowed"));
    assert_eq!(picture.marks.iter().filter(is_side).count(), 2);
    assert_eq!(slide.code, None);
}

#[test]
fn the_overview_counts_no_element_with_a_variable_to_eliminate_as_a_move() {
    let count = |method: &str| {
        let story = linked(&format!("A=2,3;4,1&rel=<=&b=17,19&c=5,4&sense=max&method={method}"));
        story.slide(0).sentence.text().contains("With 4 moves")
    };
    assert!(count("conti-traverso") && count("saturation"));
}

#[test]
fn sentences_hold_for_ties_for_no_objective_and_outside_the_bounds() {
    const TIED_PLANE: &str = "A=1,2;2,1&rel=<=&b=6,7&c=1,1&sense=max";
    for (link, step, words) in [
        ("A=3,4,5&rel=<=&b=8&c=4,5,5&sense=max&u=1&method=box", 6, "keeps the value, so the order"),
        ("A=1,1;1,-1&rel=<=&b=3,1&c=0,0&sense=max", 5, "not reached the least point in that order"),
        (
            "A=2,1;1,3&rel=>=&b=7,9&c=3,4&method=graver",
            78,
            "any move may be tried, and 4 of the 12",
        ),
        ("A=1,2;1,-1&rel=<=&b=6,2&c=1,2&sense=max&method=graver", 53, "gains 6. It ties with g₃."),
        (&format!("{TIED_PLANE}&method=truncated"), 25, "leaves out no element"),
        ("A=1,-1&b=-2&c=1,1&method=conti-traverso", 19, "has no t or w"),
    ] {
        let sentence = linked(link).slide(step).sentence.text();
        assert!(sentence.contains(words), "{link}: {sentence}");
    }
    let overview = linked(&format!("{TIED_PLANE}&staircase=1")).slide(0);
    assert_eq!(
        overview.pictures.iter().map(|picture| count(picture, "best")).collect::<Vec<_>>(),
        [2, 2]
    );
}
