//! The steps of a search say what a textbook says, and every one of them can be drawn.

use glam::DVec2;

use crate::display::picture::camera::Camera;
use crate::display::picture::drawing;
use crate::display::slide::Story;
use crate::explain::opening;
use crate::input::link;
use crate::trace::Budget;

const CLASSIC: &str = "A=1,1;9,5&rel=<=&b=6,45&c=8,5&sense=max";

fn story(problem: &str) -> Box<dyn Story> {
    opening::story(&link::read(&format!("{problem}&method=branch")).fields).unwrap()
}

fn headings(problem: &str) -> Vec<String> {
    let story = story(problem);
    (1..=story.outline().last()).map(|step| story.words(step).heading.text()).collect()
}

#[test]
fn a_classic_program_has_the_tree_that_is_found_by_hand() {
    let verdicts =
        headings(CLASSIC).into_iter().filter(|heading| !heading.starts_with("The relaxation"));
    assert_eq!(
        Vec::from_iter(verdicts).join("; "),
        "Branch on x₁; A whole point; Branch on x₂; Branch on x₁; P₅ cannot do better; A whole point; P₄ is empty; The optimum"
    );
    assert!(story(CLASSIC).words(1).sentence.text().contains("(15/4, 9/4), with value 165/4"));
}

#[test]
fn every_kind_of_program_ends_rightly_and_is_drawn_at_every_step() {
    for (problem, ending) in [
        ("A=3&rel=<=&b=7&c=1&sense=max", "The optimum"),
        ("A=1,1;1,1&rel=<=,>=&b=1,2&c=1,1", "No whole point"),
        ("A=2,4&b=7&c=1,1", "No whole point"),
        ("A=4,5,7&rel=>=&b=23&c=1,3,4&sense=max", "Unbounded"),
        ("A=2,0;2,0&rel=>=,<=&b=1,1&c=0,1&sense=max", "No whole point"),
        ("A=3,5&b=19", "A feasible point"),
        ("A=2,3&rel=<=&b=100000000000000000001&c=3,4&sense=max", "The optimum"),
        ("A=5,7,4,3&rel=<=&b=14&c=8,11,6,4&u=1&sense=max&search=best", "The optimum"),
        ("model=max 2x+y; 5x+2y<=8; x+y<=3; y real", "The optimum"),
        ("model=max x+y+z; 2x+3y+z<=7.5; x-z>=0.5; y real; z real", "The optimum"),
    ] {
        assert_eq!(headings(problem).last().unwrap(), ending, "{problem}");
        let story = story(problem);
        for step in 0..=story.outline().last() {
            let pictures = story.slide(step).pictures;
            let is_drawn = |picture| {
                drawing::draw(picture, Camera::default(), DVec2::splat(400.0), true).is_finite()
            };
            assert!(pictures.len() == 2 && pictures.iter().all(is_drawn), "{problem} {step}");
        }
    }
}

#[test]
fn the_answer_breaks_ties_as_asked_wherever_the_search_ends() {
    let tied = "A=1,1&b=3&c=1,1&method=branch&ties=lex";
    let result = crate::run(link::read(tied).fields.iter()).to_json();
    assert!(result.contains(r#""x":[0,3],"value":3,"method":"branch""#), "{result}");
}

#[test]
fn an_infinite_tree_is_cut_short_and_says_so() {
    let story = story("A=2,-2&b=1&c=1,1");
    assert!(story.outline().notice.unwrap().contains("need not end"));
    assert_eq!(story.slide(story.outline().last()).pictures.len(), 2);
}

#[test]
fn many_right_sides_share_one_basis() {
    let table = super::right_sides::table(&link::read(CLASSIC).fields, &Budget::unlimited()).text();
    assert!(table.contains("(6, 45) 40 7 nodes"), "{table}");
    assert_eq!(table.matches("the same").count(), 9);
}

#[test]
fn tied_optima_in_the_picture_are_marked_and_named() {
    // x₁ + 2x₂ = 8 holds at (0, 4) and (2, 3), and (4, 2) breaks the second row.
    let tied = story("A=1,2;3,1&rel=<=&b=8,12&c=2,4&sense=max");
    let golden = |story: &dyn Story, step| {
        let slide = story.slide(step);
        let best = slide.pictures[0].dots().filter(|dot| dot.style.has("best"));
        let mut places = Vec::from_iter(best.map(|dot| dot.at.map(|entry| entry as i32)));
        places.sort();
        places
    };
    let last = tied.outline().last();
    for step in [0, last] {
        assert_eq!(golden(&*tied, step), [[0, 4, 0], [2, 3, 0]]);
    }
    assert!(tied.words(last).sentence.text().contains("ties with (0, 4)"));
    assert_eq!(golden(&*story(CLASSIC), 0), [[5, 0, 0]]);
}
