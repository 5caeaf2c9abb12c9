//! Frozen links and the examples, opened as the page opens them.

use std::cell::RefCell;
use std::fs;

use super::session::{Reply, Request, Session};
use crate::problem::{Fields, file, link};

/// The status, the number of the last step, and the heading and working of the step that `step` picks.
fn opened(fields: &Fields, step: impl Fn(usize) -> usize) -> [String; 3] {
    let (mut session, replies) = (Session::default(), RefCell::new(Vec::new()));
    let mut ask = |request| {
        session.handle(request, &|reply| replies.borrow_mut().push(reply), &|| 0.0);
        replies.take()
    };
    let mut seen: [String; 3] = Default::default();
    for reply in ask(Request::Open(fields.clone())) {
        match reply {
            Reply::Answered(summary) => seen[0] = summary.status,
            Reply::Opened(Some(outline)) => {
                let Some(Reply::Shown(_, slide)) = ask(Request::Show(step(outline.last()))).pop()
                else {
                    panic!("no slide")
                };
                let working = slide
                    .formulas
                    .first()
                    .map_or(String::new(), |line| format!(": {}", line.text().trim()));
                (seen[1], seen[2]) =
                    (outline.last().to_string(), format!("{}{working}", slide.heading.text()));
            }
            _ => {}
        }
    }
    seen
}

/// These links are in people's notes. The words of a line may follow the page's; its link, its
/// numbers and what its step is about may not change.
#[test]
fn frozen_links_open_at_the_same_step() {
    let is_kept = |line: &&str| {
        let (address, expected) = line.split_once('\t').unwrap_or((line, ""));
        let fields = link::read(address).fields;
        let seen = opened(&fields, |_| fields.get("step").map_or(0, |step| step.parse().unwrap()))
            .join("\t");
        if seen != expected {
            eprintln!("{address}\t{seen}");
        }
        seen == expected
    };
    assert_eq!(
        include_str!("../../tests/links.tsv").lines().filter(|line| !is_kept(line)).count(),
        0
    );
}

#[test]
fn every_example_has_an_answer_and_steps() {
    for entry in fs::read_dir("www/examples").unwrap() {
        let path = entry.unwrap().path();
        let example = file::read(&fs::read(&path).unwrap()).unwrap();
        assert_eq!(example.notices, [""; 0], "{}", path.display());
        let [status, _, last_step] = opened(&example.fields, |last| last);
        assert!(
            !["error", "limit"].contains(&status.as_str()) && !last_step.is_empty(),
            "{}",
            path.display()
        );
    }
}
