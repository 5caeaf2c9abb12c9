//! The first steps say what is true of their example, and homework stays short.

use crate::display::picture::Mark;
use crate::display::slide::{Slide, Story};
use crate::display::text::{Node, Prose};
use crate::explain::opening;
use crate::input::link;

fn story(address: &str) -> Box<dyn Story> {
    opening::story(&link::read(address).fields).ok().unwrap()
}

fn address_in(prose: &Prose) -> Option<String> {
    prose.nodes().iter().find_map(|node| match node {
        Node::Link { address, .. } => Some(address.clone()),
        Node::Element(_, _, content) => address_in(content),
        _ => None,
    })
}

fn labels(slide: &Slide) -> Vec<&str> {
    let marks = slide.pictures.iter().flat_map(|picture| &picture.marks);
    marks
        .filter_map(|mark| if let Mark::Label { text, .. } = mark { Some(&**text) } else { None })
        .collect()
}

#[test]
fn the_example_point_has_the_monomial_of_its_variables_and_slacks() {
    // Of the points of this program, only (2, 1) has every slack above 0.
    let story = story("A=1,1;1,0;2,1&rel=<=,>=,>=&b=4,1,2&c=1,1");
    let slide = story.slide(2);
    let lines: Vec<_> = slide.formulas.iter().map(Prose::text).collect();
    assert_eq!(
        lines[..3],
        [
            "(2, 1) is x₁²x₂s₁s₂s₃³",
            "s₁ = 1: row 1 comes to 3, and may reach 4",
            "s₂ = 1: row 2 comes to 2, and needs only 1"
        ]
    );
    assert!(["x₁²x₂s₁s₂s₃³", "s₃ = 3"].iter().all(|label| labels(&slide).contains(label)));
}

#[test]
fn in_an_infinite_fiber_the_example_is_near_the_corner_and_a_lone_point_is_called_so() {
    // Of the points where both moves fit and the exponents differ and exceed 1, it has the least degree.
    let example = story("A=2,1;1,3&rel=>=&b=9,11&c=3,4").slide(2).formulas[0].text();
    assert_eq!(example, "(3, 5) is x₁³x₂⁵s₁²s₂⁷");
    let overview = story("A=6,9,20&b=61&c=1,1,1").slide(0).sentence.text();
    assert!(overview.starts_with("Only one point is feasible, so (2, 1, 2)"), "{overview}");
}

#[test]
fn moves_that_are_given_link_to_their_saturation() {
    let slide = story("A=1,1,1,1;1,5,10,25&b=12,120&c=0,1,0,1").slide(3);
    let fields = link::read(&address_in(&slide.invitation.unwrap()).unwrap()).fields;
    assert_eq!((fields.raw("b"), fields.raw("method")), ("12,120", "saturation"));
    let (outline, step) = (opening::story(&fields).ok().unwrap().outline(), fields.raw("step"));
    assert_eq!(outline.chapters[outline.chapter_of(step.parse().unwrap())].name, "Lattice");
}

#[test]
fn upper_bounds_skip_pairs_and_keep_a_knapsack_as_short_as_by_the_box_method() {
    let problem = "A=2,3,4,5,6&rel=<=&b=11&c=3,4,6,7,8&u=1&sense=max";
    let (direct, by_box) = (story(problem), story(&format!("{problem}&method=box")));
    let last = direct.outline().last();
    assert!(last <= 2 * by_box.outline().last(), "{last}");
    let is_skipped = |slide: &Slide| slide.heading.text() == "Skipped: out of bounds";
    let skipped = (1..last).map(|step| direct.words(step)).find(is_skipped).unwrap();
    assert!(skipped.sentence.text().contains("add up to 2, and the bounds allow only 1"));
}

#[test]
fn homework_takes_far_fewer_steps_than_by_saturation() {
    let table = "1,1,1,0,0,0,0,0,0;0,0,0,1,1,1,0,0,0;0,0,0,0,0,0,1,1,1;\
        1,0,0,1,0,0,1,0,0;0,1,0,0,1,0,0,1,0;0,0,1,0,0,1,0,0,1";
    for (problem, most) in [
        (format!("A={table}&b=5,7,6,4,8,6&c=4,6,9,5,3,2,7,8,1"), 160),
        ("A=1,1,1,1,1;0,1,2,3,4&b=6,12&c=3,1,4,1,5".into(), 160),
    ] {
        let steps = |method| story(&format!("{problem}&method={method}")).outline().last();
        let (direct, saturation) = (steps("auto"), steps("saturation"));
        assert!(direct <= most && 2 * direct < saturation, "{direct} and {saturation}");
    }
}
