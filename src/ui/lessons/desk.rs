//! The one worker of the lessons, the glossary and the gallery. It starts when first asked.

use std::cell::RefCell;
use std::collections::VecDeque;
use std::rc::Rc;

use yew::Callback;

use crate::scene::lessons::{Question, Response};
use crate::scene::session::{Reply, Request};
use crate::ui::thread::{LOST, Thread};

thread_local! {
    static THREAD: RefCell<Option<Rc<Thread>>> = const { RefCell::new(None) };
    /// Each question gets one response, and they come in order.
    static WAITING: RefCell<VecDeque<Callback<Response>>> = const { RefCell::new(VecDeque::new()) };
}

pub fn ask(question: Question, then: Callback<Response>) {
    let alive = THREAD.take().filter(|thread| !thread.is_lost());
    let thread = alive.unwrap_or_else(|| Rc::new(Thread::spawn()));
    THREAD.set(Some(thread.clone()));
    WAITING.with_borrow_mut(|waiting| waiting.push_back(then));
    thread.ask(&Request::Lesson(question), Callback::from(receive));
}

fn receive(reply: Option<Reply>) {
    match reply {
        Some(Reply::Lesson(response)) => {
            if let Some(then) = WAITING.with_borrow_mut(VecDeque::pop_front) {
                then.emit(*response);
            }
        }
        Some(_) => {}
        None => WAITING.take().iter().for_each(|then| then.emit(Response::Failed(LOST.into()))),
    }
}
