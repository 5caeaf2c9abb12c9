//! The page's side of the conversation: one request at a time, and no old answer on new input.

use gloo_timers::callback::Timeout;
use yew::Callback;

use super::thread::Thread;
use crate::scene::session::{Reply, Request};

/// How long a run may hold up a newer problem before its worker is replaced, in milliseconds.
const PATIENCE: u32 = 25;

pub enum Signal {
    /// From the request with this number; `None` if its worker is lost.
    Reply(u32, Option<Reply>),
    OutOfPatience,
}

pub struct Engine {
    thread: Thread,
    /// Loaded ahead of need, so that cancelling costs no time.
    spare: Option<Thread>,
    /// The number of the request under way.
    current: Option<u32>,
    sent: u32,
    next: Option<Request>,
    patience: Option<Timeout>,
    signals: Callback<Signal>,
}

impl Engine {
    pub fn new(signals: Callback<Signal>) -> Self {
        Self {
            thread: Thread::spawn(),
            spare: None,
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
        if self.current.is_none() {
            self.send_next();
        } else if is_urgent && self.patience.is_none() {
            self.wait();
        }
    }

    pub fn cancel(&mut self) {
        self.thread =
            self.spare.take().filter(|spare| !spare.is_lost()).unwrap_or_else(Thread::spawn);
        (self.current, self.next, self.patience) = (None, None, None);
    }

    /// The reply in a signal, unless newer input has overtaken it. `Err` if the worker is lost.
    pub fn receive(&mut self, signal: Signal) -> Result<Option<Reply>, ()> {
        let is_overtaken = matches!(self.next, Some(Request::Open(_)));
        match signal {
            Signal::OutOfPatience if self.thread.is_loading() => self.wait(),
            Signal::Reply(number, _) if number != self.sent => {}
            Signal::OutOfPatience | Signal::Reply(_, None) if is_overtaken => {
                let next = self.next.take();
                self.cancel();
                self.next = next;
                self.send_next();
            }
            Signal::OutOfPatience => {}
            Signal::Reply(_, None) => {
                self.cancel();
                return Err(());
            }
            Signal::Reply(_, Some(reply)) if self.current.is_some() => {
                if matches!(reply, Reply::Opened(_) | Reply::Shown(..)) {
                    self.current = None;
                    self.send_next();
                }
                if matches!(reply, Reply::Shown(..) | Reply::Working { .. }) {
                    self.spare.get_or_insert_with(Thread::spawn);
                }
                return Ok((!is_overtaken).then_some(reply));
            }
            Signal::Reply(..) => {}
        }
        Ok(None)
    }

    fn wait(&mut self) {
        let signals = self.signals.clone();
        self.patience = Some(Timeout::new(PATIENCE, move || signals.emit(Signal::OutOfPatience)));
    }

    fn send_next(&mut self) {
        self.patience = None;
        let Some(request) = self.next.take() else { return };
        if self.thread.is_lost() {
            self.cancel();
        }
        self.sent += 1;
        let number = self.sent;
        self.current = Some(number);
        self.thread.ask(&request, self.signals.reform(move |reply| Signal::Reply(number, reply)));
    }
}
