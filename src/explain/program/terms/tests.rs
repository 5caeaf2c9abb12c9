//! Each kind of problem is drawn in its own terms, and the drawings hold the numbers of the run.

use crate::display::slide::{Slide, Story};
use crate::display::text::{Node, Prose, Tag};
use crate::explain::opening;
use crate::input::link;

const TABLE: &str = "A=1,1,1,0,0,0,0,0,0;0,0,0,1,1,1,0,0,0;0,0,0,0,0,0,1,1,1;1,0,0,1,0,0,1,0,0;0,1,0,0,1,0,0,1,0&c=4,6,9,5,3,2,7,1,8";

fn story(link: &str) -> Box<dyn Story> {
    opening::story(&link::read(link).fields).unwrap()
}

/// The tag and the content of every element of this class.
fn all(prose: &Prose, class: &str) -> Vec<(Tag, Prose)> {
    let within = |node: &Node| match node {
        Node::Element(tag, style, content) if style.has(class) => vec![(*tag, content.clone())],
        Node::Element(_, _, content) => all(content, class),
        Node::Table(table) => table.cells().flat_map(|cell| all(cell, class)).collect(),
        _ => Vec::new(),
    };
    prose.nodes().iter().flat_map(within).collect()
}

fn drawn(slide: &Slide, class: &str) -> Vec<Prose> {
    let found = slide.board.iter().flat_map(|board| all(&board.body, class));
    found.map(|(_, content)| content).collect()
}

/// The number in the part of this class, which is 0 if there is none.
fn number(cell: &Prose, class: &str) -> i64 {
    match all(cell, class).first().map_or("0".into(), |(_, part)| part.text()).as_str() {
        "+" => 1,
        "−" => -1,
        text => text.replace('−', "-").parse().unwrap(),
    }
}

fn numbers(figure: &Prose, class: &str) -> Vec<i64> {
    all(figure, "cell").iter().map(|(_, cell)| number(cell, class)).collect()
}

fn margins(cells: &[i64]) -> [[i64; 3]; 2] {
    [(3, 1), (1, 3)]
        .map(|(a, b)| [0, 1, 2].map(|line| (0..3).map(|k| cells[a * line + b * k]).sum()))
}

/// About a hundred steps, with the first and the last ones.
fn slides(story: &dyn Story) -> impl Iterator<Item = Slide> {
    let last = story.outline().last();
    let is_chosen =
        move |step: &usize| *step < 15 || step + 20 > last || step.is_multiple_of(last / 60 + 1);
    (0..=last).filter(is_chosen).map(|step| story.slide(step))
}

#[test]
fn every_step_of_a_table_has_tables_whose_moves_keep_the_margins() {
    for task in [
        "method=buchberger",
        "method=saturation",
        "method=truncated",
        "method=graver",
        "task=markov",
        "task=graver&via=completion",
        "task=fiber",
    ] {
        let story = story(&format!("{TABLE}&b=3,4,2,2,3&{task}"));
        for slide in slides(&*story) {
            let tables = drawn(&slide, "two-way");
            assert!(!tables.is_empty(), "{task}: {}", slide.heading.text());
            assert!(tables.iter().all(|table| margins(&numbers(table, "change")) == [[0; 3]; 2]));
        }
    }
}

#[test]
fn a_walk_goes_from_table_to_table_by_the_cycle_that_is_drawn() {
    let story = story(&format!("{TABLE}&b=3,4,2,2,3&start=0,0,3,1,3,0,1,0,1&method=saturation"));
    let mut moves = 0;
    for slide in slides(&*story).filter(|slide| !drawn(slide, "margin").is_empty()) {
        if let [before, after] = &drawn(&slide, "annotated")[..] {
            let sum = numbers(before, "amount").into_iter().zip(numbers(before, "change"));
            assert_eq!(Vec::from_iter(sum.map(|(a, b)| a + b)), numbers(after, "amount"));
            assert_eq!(margins(&numbers(after, "amount")), [[3, 4, 2], [2, 3, 4]]);
            moves += 1;
        }
    }
    assert!(moves > 1);
    // The optimum, of value 24, was found by trying every table.
    let optimum = &drawn(&story.slide(0), "annotated")[0];
    assert_eq!(numbers(optimum, "amount"), [2, 1, 0, 0, 0, 4, 0, 2, 0]);
}

#[test]
fn items_are_as_long_as_they_are_heavy() {
    let overview = story("A=2,3,5&rel=<=&b=20&c=1,7,9&u=1,2,2&sense=max").slide(0);
    let pieces = all(&drawn(&overview, "load")[0], "piece");
    let ends = [0, 100, 250, 400, 650, 900, 1000];
    let expected = Vec::from_iter(ends.windows(2).map(|ends| Tag::Interval(ends[0], ends[1])));
    assert_eq!(Vec::from_iter(pieces.iter().map(|(tag, _)| *tag)), expected);
    assert_eq!(pieces[5].1.text(), "free");
}

#[test]
fn bars_list_the_moves_that_fit_with_their_gains() {
    let story = story(
        "A=1,1,1,1,1,1;0,1,2,3,4,5&b=4,9&c=3,1,4,1,5,9&l=-1&start=2,0,0,0,1,1&u=9&method=graver",
    );
    let walk =
        story.outline().chapters.iter().find(|chapter| chapter.name == "Walk").unwrap().start;
    let (first, last) = (story.slide(walk), story.slide(0));
    let levels = all(&drawn(&first, "bar-chart")[0], "variable");
    assert_eq!(
        Vec::from_iter(levels.iter().map(|(_, bar)| number(bar, "amount"))),
        [2, 0, 0, 0, 1, 1]
    );
    let best = &drawn(&first, "moves")[0];
    let (gain, card) = (all(best, "better")[0].1.text(), &all(best, "card")[0].1);
    let changes = all(card, "variable").into_iter().map(|(_, bar)| number(&bar, "change"));
    let cost: i64 = changes.zip([3, 1, 4, 1, 5, 9]).map(|(change, cost)| change * cost).sum();
    assert_eq!(gain, format!("gains {}", -cost));
    assert!(drawn(&last, "better").is_empty() && !drawn(&last, "gain").is_empty());
}

#[test]
fn every_method_can_be_drawn_for_odd_programs() {
    let programs = [
        "A=1,1,0,0;0,0,1,1;1,0,1,0;0,1,0,1&rel=<=,<=,>=,>=&b=3,4,2,3&c=1,2,4,3&l=1,0,0,0",
        "A=1,1,0,0;0,0,1,1;1,0,1,0;0,1,0,1&b=3,4,2,3&u=3",
        "A=2,3,4&rel=>=&b=10^30&c=3,4,5",
        "A=2,4,6&b=7",
        "A=1,1,1;1,5,10&b=6,32&c=0,1,0&u=4",
        "A=1,-1,2,1&rel=<=&b=3&c=1,2,1,1&l=-inf,0,-2,0&u=2,inf,2,inf",
    ];
    for program in programs {
        for method in ["auto", "conti-traverso&draw=terms", "saturation", "graver"] {
            let story = story(&format!("{program}&method={method}"));
            assert!(
                slides(&*story).all(|slide| !drawn(&slide, "card").is_empty()),
                "{program} {method}"
            );
        }
    }
}

#[test]
fn the_link_chooses_the_view() {
    let has_board = |link: &str| story(link).slide(0).board.is_some();
    let (van, five) = ("A=3,4&rel=<=&b=14&c=5,8&sense=max", "A=1,2,3,4,5&b=6");
    assert!(!has_board(van) && has_board(&format!("{van}&draw=terms")));
    assert!(has_board(five) && !has_board(&format!("{five}&draw=fiber")));
    assert!(!has_board(&format!("{five}&axes=x1,x2")));
}

#[test]
fn margins_that_do_not_balance_get_no_axes_and_no_origin() {
    let problem = "A=1,1,1,0,0,0;0,0,0,1,1,1;1,0,0,1,0,0;0,1,0,0,1,0;0,0,1,0,0,1&b=11,7,5,6,4";
    assert!(story(problem).slide(0).pictures.is_empty());
    let as_dots = story(&format!("{problem}&draw=fiber")).slide(0);
    assert!(as_dots.panels.iter().all(|panel| panel.title.text() != "The axes"));
    assert!(as_dots.pictures[0].legend.iter().all(|(_, words)| !words.text().starts_with("x =")));
}

#[test]
fn optima_are_said_to_be_ringed_only_beside_their_rings() {
    let story = story("A=2,3,5&b=20&c=3,1,4&method=graver&start=10,0,0");
    let slides = [0, story.outline().last()].map(|step| story.slide(step));
    for slide in &slides {
        let has_rings = slide.pictures[0].dots().any(|dot| dot.style.has("best"));
        assert!(slide.sentence.text().contains("2 optima in all"));
        assert_eq!(slide.sentence.text().contains("each ringed"), has_rings);
    }
}

#[test]
fn a_monomial_with_a_variable_to_eliminate_is_not_drawn_as_items() {
    let story = story("A=2,3&b=12&c=1,-1&method=conti-traverso");
    assert!(story.slide(0).board.is_some());
    let slide = story.slide(8);
    assert!(slide.board.is_none());
    assert!(slide.pictures[1].title.text().starts_with("Two walks"));
}

#[test]
fn an_overview_in_items_still_says_that_all_points_tie_or_that_it_has_a_test_set() {
    for (link, words) in [
        ("A=1,4,6&b=14", "with no objective they all tie"),
        ("A=3,4,5&rel=<=&b=8&c=4,5,6&sense=max&u=1&method=box", "the test set leads"),
    ] {
        let overview = story(link).slide(0);
        assert!(overview.board.is_some() && overview.sentence.text().contains(words), "{link}");
    }
}
