//! The page with a real worker's session, and no browser. Nothing runs until a test lets it, so
//! every order of input and replies can be tried.

mod editions;
mod handling;

use std::cell::RefCell;
use std::collections::VecDeque;

use proptest::collection::vec;

use super::client::{Command, WorkerEvent};
use super::history::Change;
use super::state::{Run, Screen};
use super::tasks::{TASKS, Task};
use super::undo::Direction;
use super::{DragMessage, Effect, Message, Page};
use crate::display::edit::Edit;
use crate::display::outline::Seek;
use crate::input::link;
use crate::testing::check;
use crate::worker::protocol::{Crash, Reply, Request};
use crate::worker::session::{Host, Session};

/// Its optimum is 53; with b = 9, 15 it is 37.
const PROGRAM: &str = "A=1,3;2,1&rel=<=&b=17,15&c=5,7&sense=max";

struct Browser {
    page: Page,
    now: f64,
    session: Session,
    /// Sent, and not yet begun.
    request: Option<Request>,
    /// Made, and not yet delivered.
    replies: VecDeque<Reply>,
    opened: usize,
    restarts: usize,
    address: Option<(String, Change)>,
    remembered: usize,
}

impl Browser {
    fn at(fragment: &str) -> Self {
        let mut browser = Self {
            page: Page::new("https://example.org/".into()),
            now: 0.0,
            session: Session::default(),
            request: None,
            replies: VecDeque::new(),
            opened: 0,
            restarts: 0,
            address: None,
            remembered: 0,
        };
        browser.send(Message::Navigated(fragment.into())).settle();
        browser
    }

    fn send(&mut self, message: Message) -> &mut Self {
        for effect in self.page.update(message, self.now) {
            match effect {
                Effect::Worker(Command::Send(request)) => {
                    assert!(
                        self.request.is_none() && self.replies.is_empty(),
                        "the worker is busy"
                    );
                    self.opened += usize::from(matches!(request, Request::Open(_)));
                    self.request = Some(request);
                }
                Effect::Worker(Command::Interrupt) => {}
                Effect::Worker(Command::Restart) => {
                    (self.session, self.request, self.replies) = Default::default();
                    self.restarts += 1;
                }
                Effect::Address(fragment, change) => self.address = Some((fragment, change)),
                Effect::Remember { .. } => self.remembered += 1,
            }
        }
        if self.page.state.is_drag_ahead() {
            self.send(Message::Drag(DragMessage::CatchUp));
        }
        self
    }

    fn types(&mut self, key: &str, text: &str) -> &mut Self {
        self.send(Message::Typed(Edit::set(key, text, Seek::Step(0))))
    }

    /// Delivers one reply, if the worker has any to give.
    fn deliver(&mut self) -> bool {
        if let Some(request) = self.request.take() {
            let replies = RefCell::new(VecDeque::new());
            let send = |reply| replies.borrow_mut().push_back(reply);
            let host = Host { send: &send, clock: &|| 0.0, should_cancel: &|| false };
            self.session.handle(request, &host);
            self.replies = replies.take();
        }
        let Some(reply) = self.replies.pop_front() else { return false };
        self.send(Message::Worker(WorkerEvent::Replied(reply)));
        true
    }

    fn settle(&mut self) -> &mut Self {
        while self.deliver() {}
        self
    }

    fn crash(&mut self, crash: Crash) -> &mut Self {
        (self.request, self.replies) = Default::default();
        self.send(Message::Worker(WorkerEvent::Crashed(crash)))
    }

    fn headline(&self) -> String {
        self.page.state.summary.headline.text()
    }

    fn field(&self, key: &str) -> &str {
        self.page.state.fields.raw(key)
    }
}

#[test]
fn a_link_opens_at_its_step_and_the_address_follows_the_stepping() {
    let mut browser = Browser::at(&format!("{PROGRAM}&step=7&method=auto"));
    assert_eq!((browser.headline().as_str(), browser.page.state.step), ("Optimal value 53", 7));
    assert!(!browser.page.state.is_busy());
    browser.send(Message::Seek(Seek::Next)).settle();
    let (fragment, change) = browser.address.unwrap();
    let fields = link::read(&fragment).fields;
    assert_eq!((fields.get("step"), fields.get("method"), change), (Some("8"), None, Change::View));
}

#[test]
fn the_next_step_is_there_before_it_is_asked_for() {
    let mut browser = Browser::at(PROGRAM);
    browser.send(Message::Seek(Seek::Next)).settle().send(Message::Seek(Seek::Next));
    assert!(browser.page.state.step == 2 && !browser.page.state.is_busy());
}

#[test]
fn an_overtaken_answer_is_never_shown_and_only_the_last_edit_waits() {
    let mut browser = Browser::at(PROGRAM);
    browser.types("b", "1,15").types("b", "2,15").types("b", "9,15");
    while browser.deliver() {
        let is_answered = browser.page.state.is_answered;
        assert!(!is_answered || browser.headline() == "Optimal value 37");
    }
    assert!(browser.page.state.is_answered);
    assert_eq!((browser.opened, browser.restarts), (3, 0));
}

#[test]
fn a_worker_is_replaced_only_if_it_outlasts_its_grace_period() {
    let mut browser = Browser::at(PROGRAM);
    browser.types("b", "1,15").send(Message::Cancel).settle();
    browser.send(Message::Worker(WorkerEvent::GraceOver));
    assert_eq!((browser.restarts, &browser.page.state.run), (0, &Run::Halted("Cancelled.".into())));
    browser.send(Message::RunAgain).types("b", "9,15");
    browser.send(Message::Worker(WorkerEvent::GraceOver)).settle();
    assert_eq!((browser.restarts, browser.headline().as_str()), (1, "Optimal value 37"));
}

#[test]
fn a_panic_is_our_fault_with_a_link_and_a_lack_of_memory_is_a_limit() {
    let mut browser = Browser::at(PROGRAM);
    browser.types("b", "9,15").crash(Crash::Fault("index out of bounds".into()));
    let Run::Halted(message) = &browser.page.state.run else { panic!("it still runs") };
    let link = format!("https://example.org/#{}", browser.page.state.link());
    assert!(message.contains("fault of ours") && message.contains(&link), "{message}");
    assert_eq!((browser.page.state.summary.status.as_str(), browser.restarts), ("error", 0));
    browser.send(Message::RunAgain).crash(Crash::OutOfMemory);
    assert_eq!(browser.page.state.summary.status, "limit");
    assert_eq!(browser.send(Message::RunAgain).settle().headline(), "Optimal value 37");
}

#[test]
fn quick_typing_in_one_field_is_undone_at_once() {
    let mut browser = Browser::at(PROGRAM);
    browser.types("b", "1,15").types("b", "12,15").types("c", "1,1");
    browser.now += 5000.0;
    browser.types("c", "2,1");
    for (b, c) in [("12,15", "1,1"), ("12,15", "5,7"), ("17,15", "5,7"), ("17,15", "5,7")] {
        browser.send(Message::Undo(Direction::Back));
        assert_eq!((browser.field("b"), browser.field("c")), (b, c));
    }
    browser.send(Message::Undo(Direction::Forward));
    assert_eq!(browser.field("b"), "12,15");
    assert!(!browser.types("b", "3,3").page.versions.can_go(Direction::Forward));
}

#[test]
fn a_clicked_start_goes_with_its_fiber_and_a_typed_one_stays() {
    let mut browser = Browser::at(PROGRAM);
    browser.send(Message::Chosen(Edit::set("start", "1,1", Seek::Stay))).types("b", "9,15");
    assert_eq!(browser.field("start"), "");
    assert_eq!(browser.types("start", "1,1").types("b", "8,15").field("start"), "1,1");
}

#[test]
fn a_matrix_goes_along_to_another_task_and_each_task_keeps_its_problem() {
    let task = |name| TASKS.iter().find(|task| task.name == name).unwrap();
    let mut browser = Browser::at("task=graver&A=1,2,7");
    assert_eq!(browser.send(Message::Switch(task("toric"))).field("A"), "1,2,7");
    assert_eq!(browser.send(Message::Switch(task("divide"))).field("A"), "");
    assert_eq!(browser.send(Message::Switch(task("graver"))).field("A"), "1,2,7");
}

#[test]
fn every_task_opens_with_an_answer() {
    for task in TASKS {
        let browser = Browser::at(&format!("task={}", task.name));
        assert_eq!(Task::of(&browser.page.state.fields).name, task.name);
        assert_eq!(browser.page.state.run, Run::Steppable, "{}", task.name);
    }
}

#[test]
fn play_stops_at_the_end_and_at_any_edit() {
    let mut browser = Browser::at(&format!("{PROGRAM}&step=65"));
    browser.send(Message::TogglePlay).send(Message::NextSpeed);
    assert_eq!((browser.page.state.step, browser.page.tick_every()), (66, Some(700)));
    assert_eq!(browser.send(Message::Tick).page.tick_every(), None);
    assert_eq!(browser.send(Message::TogglePlay).page.state.step, 1);
    assert!(!browser.types("b", "9,15").page.is_playing);
}

#[test]
fn a_frame_adds_nothing_to_the_history_or_the_recent_problems() {
    let mut browser = Browser::at(&format!("{PROGRAM}&embed=1"));
    browser.types("b", "9,15");
    assert_eq!((browser.remembered, browser.address.unwrap().1), (0, Change::View));
}

#[test]
fn the_workbench_keeps_its_step_behind_a_lesson() {
    let mut browser = Browser::at(&format!("{PROGRAM}&step=3"));
    browser.send(Message::Navigated("lesson=fan".into())).send(Message::Seek(Seek::Next));
    assert!(matches!(browser.page.state.screen, Screen::Lessons(_)));
    assert_eq!(browser.page.state.step, 3);
}

#[test]
fn in_any_order_of_events_the_page_ends_on_the_step_of_its_own_link() {
    check(40, vec(0..9_usize, 1..14), |events| {
        let mut browser = Browser::at(PROGRAM);
        for (count, event) in events.into_iter().enumerate() {
            match event {
                0 => browser.types("b", &format!("{count},4")),
                1 => browser.send(Message::Seek(Seek::Next)),
                2 => browser.send(Message::Undo(Direction::Back)),
                3 => browser.send(Message::Cancel),
                4 => browser.send(Message::Worker(WorkerEvent::GraceOver)),
                5 if browser.request.is_some() => browser.crash(Crash::OutOfMemory),
                _ => {
                    browser.deliver();
                    &mut browser
                }
            };
        }
        if matches!(browser.settle().page.state.run, Run::Halted(_)) {
            browser.send(Message::RunAgain).settle();
        }
        let (state, afresh) = (&browser.page.state, Browser::at(&browser.page.state.link()));
        assert!(!state.is_busy());
        assert_eq!(
            (&state.summary, &state.slide),
            (&afresh.page.state.summary, &afresh.page.state.slide)
        );
    });
}
