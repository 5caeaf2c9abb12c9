//! The page's side of the conversation: one request at a time, and no old answer on new input.

use gloo_events::EventListener;
use gloo_timers::callback::Timeout;
use yew::Callback;

use super::thread::Thread;
use super::{address, document};
use crate::scene::session::{Reply, Request};

/// How long a run may hold up a newer problem before its worker is replaced, in milliseconds.
const PATIENCE: u32 = 25;

/// A run has the machine to itself for this many milliseconds, before a spare worker is loaded.
const HEAD_START: f64 = 150.0;

/// Milliseconds for the page to draw in, before a worker competes with it for the machine.
const BREATHER: u32 = 40;

/// Events that come a little ahead of a learner's first edit.
const SIGNS_OF_INTEREST: [&str; 4] = ["pointermove", "pointerdown", "keydown", "focusin"];

pub enum Signal {
    /// From the request with this number; `None` if its worker is lost.
    Reply(u32, Option<Reply>),
    OutOfPatience,
    /// An edit may come soon.
    Interest,
    Drawn,
}

pub struct Engine {
    thread: Thread,
    /// Set while `thread` is the starter.
    starter: Option<Starter>,
    /// Loaded ahead of need, so that cancelling costs no time.
    spare: Option<Thread>,
    /// `None` once the request under way has its answer, and only its steps are still to come.
    head_start_ends: Option<f64>,
    /// The number of the request under way.
    current: Option<u32>,
    sent: u32,
    next: Option<Request>,
    patience: Option<Timeout>,
    signals: Callback<Signal>,
}

/// The front page runs on a small worker, until the learner asks for another problem.
struct Starter {
    /// For the whole worker to take over, should the starter fail.
    opening: Option<Request>,
    _interest: [EventListener; 4],
}

impl Engine {
    pub fn new(signals: Callback<Signal>) -> Self {
        let listen = |kind| {
            let signals = signals.clone();
            EventListener::once(&document(), kind, move |_| signals.emit(Signal::Interest))
        };
        let starter = address::fragment()
            .is_empty()
            .then(|| Starter { opening: None, _interest: SIGNS_OF_INTEREST.map(listen) });
        Self {
            thread: if starter.is_some() { Thread::spawn_starter() } else { Thread::spawn() },
            starter,
            spare: None,
            head_start_ends: None,
            current: None,
            sent: 0,
            next: None,
            patience: None,
            signals,
        }
    }

    /// Sends `request` as soon as the worker is free, in place of any other that waits.
    pub fn ask(&mut self, request: Request) {
        let is_urgent = matches!(request, Request::Open(_));
        self.next = Some(request);
        if self.current.is_none() || is_urgent && self.starter.is_some() {
            self.send_next();
        } else if is_urgent && self.is_long_unanswered() {
            // The next run will probably be long too, so the key that was pressed is shown first.
            self.replace_thread();
            self.timer(BREATHER, Signal::Drawn).forget();
        } else if is_urgent && self.patience.is_none() {
            self.wait(if self.is_long_run() { 0 } else { PATIENCE });
        }
    }

    /// Like `ask`, but lets the page draw first, which is slower while the worker runs too.
    pub fn ask_after_drawing(&mut self, request: Request) {
        self.next = Some(request);
        self.timer(0, Signal::Drawn).forget();
    }

    /// Dropping it calls the signal off.
    fn timer(&self, milliseconds: u32, signal: Signal) -> Timeout {
        let signals = self.signals.clone();
        Timeout::new(milliseconds, move || signals.emit(signal))
    }

    pub fn cancel(&mut self) {
        self.replace_thread();
        self.next = None;
    }

    fn replace_thread(&mut self) {
        self.thread =
            self.spare.take().filter(|spare| !spare.is_lost()).unwrap_or_else(Thread::spawn);
        (self.starter, self.current, self.patience) = (None, None, None);
    }

    /// The reply in a signal, unless newer input has overtaken it. `Err` if the worker is lost.
    pub fn receive(&mut self, signal: Signal) -> Result<Option<Reply>, ()> {
        if let (Signal::Reply(_, None), Some(starter)) = (&signal, &mut self.starter) {
            self.next = starter.opening.take();
        }
        let is_overtaken = matches!(self.next, Some(Request::Open(_)));
        match signal {
            Signal::Interest => self.load_spare(),
            Signal::Drawn if self.current.is_none() => self.send_next(),
            Signal::OutOfPatience if self.thread.is_loading() => self.wait(PATIENCE),
            Signal::Reply(number, _) if number != self.sent => {}
            Signal::OutOfPatience | Signal::Reply(_, None) if is_overtaken => {
                self.replace_thread();
                self.send_next();
            }
            Signal::OutOfPatience | Signal::Drawn => {}
            Signal::Reply(_, None) => {
                self.cancel();
                return Err(());
            }
            Signal::Reply(_, Some(reply)) if self.current.is_some() => {
                if matches!(reply, Reply::Opened(_) | Reply::Shown(..)) {
                    self.current = None;
                    self.send_next();
                }
                if matches!(reply, Reply::Answered(_)) {
                    self.head_start_ends = None;
                    // The steps may take long, and the next edit would find no spare.
                    if self.starter.is_none() && self.spare.is_none() {
                        self.timer(BREATHER, Signal::Interest).forget();
                    }
                }
                let is_due = match reply {
                    Reply::Working { .. } => self.is_long_run(),
                    _ => matches!(reply, Reply::Shown(..)),
                };
                if is_due && self.starter.is_none() {
                    self.load_spare();
                }
                return Ok((!is_overtaken).then_some(reply));
            }
            Signal::Reply(..) => {}
        }
        Ok(None)
    }

    fn load_spare(&mut self) {
        self.spare.get_or_insert_with(Thread::spawn);
    }

    /// Whether the request under way has had its head start, or only its steps are still to come.
    fn is_long_run(&self) -> bool {
        self.head_start_ends.is_none_or(|end| js_sys::Date::now() >= end)
    }

    fn is_long_unanswered(&self) -> bool {
        self.head_start_ends.is_some() && self.is_long_run() && !self.thread.is_loading()
    }

    fn wait(&mut self, milliseconds: u32) {
        self.patience = Some(self.timer(milliseconds, Signal::OutOfPatience));
    }

    fn send_next(&mut self) {
        self.patience = None;
        let Some(request) = self.next.take() else { return };
        match (&mut self.starter, &request) {
            _ if self.thread.is_lost() => self.cancel(),
            (None, _) | (_, Request::Show(_)) => {}
            (Some(starter), Request::Open(_)) if self.sent == 0 => {
                starter.opening = Some(request.clone())
            }
            (Some(_), _) => self.cancel(),
        }
        self.head_start_ends = Some(js_sys::Date::now() + HEAD_START);
        self.sent += 1;
        let number = self.sent;
        self.current = Some(number);
        self.thread.ask(&request, self.signals.reform(move |reply| Signal::Reply(number, reply)));
    }
}
