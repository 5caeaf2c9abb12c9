//! The worker of one screen of the classroom. Only the reply to its latest request counts.

use yew::Callback;

use super::worker_handle::{WorkerHandle, crash_message};
use crate::classroom::{ClassroomReply, ClassroomRequest};
use crate::worker::protocol::{Reply, Request};

pub struct ClassroomWorker {
    worker: Option<WorkerHandle>,
    then: Callback<Result<ClassroomReply, String>>,
    is_busy: bool,
    /// The latest request that came while it was busy. Those before it are never run.
    waiting: Option<ClassroomRequest>,
}

impl ClassroomWorker {
    /// `then` gets each reply or the message of a crash, and must lead to a call of `received`.
    pub fn new(then: Callback<Result<ClassroomReply, String>>) -> Self {
        Self { worker: None, then, is_busy: false, waiting: None }
    }

    pub fn ask(&mut self, request: ClassroomRequest) {
        if std::mem::replace(&mut self.is_busy, true) {
            self.waiting = Some(request);
            return;
        }
        self.worker.take_if(|worker| worker.has_crashed());
        let listener = self.then.filter_reform(|news| match news {
            Ok(Reply::Classroom(reply)) => Some(Ok(*reply)),
            Ok(_) => None,
            Err(crash) => Some(Err(crash_message(&crash))),
        });
        let listener = Callback::from(move |news| {
            listener.emit(news);
        });
        self.worker
            .get_or_insert_with(WorkerHandle::spawn)
            .ask(&Request::Classroom(request), listener);
    }

    /// Takes note of a reply, and says whether it is that to the latest request.
    pub fn received(&mut self) -> bool {
        self.is_busy = false;
        if let Some(request) = self.waiting.take() {
            self.ask(request);
        }
        !self.is_busy()
    }

    pub fn is_busy(&self) -> bool {
        self.is_busy
    }
}
