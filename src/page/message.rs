//! Everything that can happen to the page.

use std::rc::Rc;

use super::client::WorkerEvent;
use super::tasks::Task;
use super::undo::Direction;
use crate::display::edit::Edit;
use crate::display::outline::{DetailLevel, Seek};
use crate::display::picture::camera::Camera;
use crate::explain::update::Update;
use crate::input::link::Opened;
use crate::input::model::ProgramChange;
use crate::input::{FieldError, Fields};
use crate::worker::protocol::Reply;

pub enum Message {
    /// The address bar has this fragment now: on arrival, by a link, or by Back.
    Navigated(String),
    /// A keystroke in a field. Those in quick succession are undone together.
    Typed(Edit),
    /// An edit that is undone on its own, however soon it follows another, as a paste is.
    Changed(Edit),
    /// An edit that a picture or a control of the step offers.
    Chosen(Edit),
    Drag(DragMessage),
    Undo(Direction),
    /// Another problem, from the gallery or from the recent ones.
    Open(Rc<Fields>),
    /// What was read from files.
    Loaded(Result<Opened, FieldError>),
    Switch(&'static Task),
    /// The next question with this label.
    Ask(&'static str),
    Seek(Seek),
    SetLevel(DetailLevel),
    /// Opens the table of pairs at the page with this number, or closes it.
    ShowPairs(Option<usize>),
    /// For the first or the second picture.
    MoveCamera(usize, Camera),
    TogglePlay,
    TogglePresenting,
    NextSpeed,
    /// It is time for Play's next step.
    Tick,
    Cancel,
    RunAgain,
    Worker(WorkerEvent),
}

impl Message {
    /// Whether it is a reply that the answer or a slide follows, mostly at once.
    pub fn is_preliminary(&self) -> bool {
        let Self::Worker(WorkerEvent::Replied(reply)) = self else { return false };
        matches!(reply, Reply::Update(Update::Read(_)) | Reply::Opened(Some(_)))
    }
}

#[derive(Clone, Copy)]
pub enum DragMessage {
    /// The picture keeps its scale and its position from now until `Refit`.
    Knob(ProgramChange),
    Slider(ProgramChange),
    /// The answer to one change is on show, so the latest one may run.
    CatchUp,
    /// Ends the edit.
    Release,
    /// The pointer or the focus has left the picture.
    Refit,
}
