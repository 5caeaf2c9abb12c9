//! The table that runs every method on the present program, each in a worker of its own.

use std::rc::Rc;

use gloo_timers::callback::Timeout;
use yew::prelude::*;

use super::app::Message;
use super::program_forms::METHODS;
use super::thread::{LOST, Thread};
use crate::problem::Fields;
use crate::scene::outline::Seek;
use crate::scene::session::{Reply, Request, Row};
use crate::scene::slide::Edit;

/// Rows run one after another, so that their times can be compared; but after this many
/// milliseconds a slow one no longer holds up the next.
const HEAD_START: u32 = 1000;

#[derive(PartialEq, Properties)]
pub struct Props {
    /// Without `method`.
    pub fields: Rc<Fields>,
    pub send: Callback<Message>,
}

pub enum Action {
    Ended(usize, Result<Row, String>),
    Cancel(usize),
    StartNext,
}

enum Status {
    Waiting,
    Running(Thread),
    Ended(Result<Row, String>),
}

#[derive(Default)]
pub struct Compare {
    rows: Vec<Status>,
    idle: Option<Thread>,
    head_start: Option<Timeout>,
}

impl Component for Compare {
    type Message = Action;
    type Properties = Props;

    fn create(context: &Context<Self>) -> Self {
        let mut table = Self::default();
        table.restart(context);
        table
    }

    fn changed(&mut self, context: &Context<Self>, _: &Props) -> bool {
        self.restart(context);
        true
    }

    fn update(&mut self, context: &Context<Self>, action: Action) -> bool {
        match action {
            Action::Ended(place, row) => {
                if let Status::Running(thread) =
                    std::mem::replace(&mut self.rows[place], Status::Ended(row))
                {
                    self.idle = Some(thread).filter(|thread| !thread.is_lost());
                }
            }
            Action::Cancel(place) => self.rows[place] = Status::Ended(Err("Cancelled.".into())),
            Action::StartNext => {}
        }
        self.start_next(context);
        true
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let send = &context.props().send;
        let row = |(place, (status, (name, label))): (
            usize,
            (&Status, &(&'static str, &'static str)),
        )| {
            let cancel = context.link().callback(move |_| Action::Cancel(place));
            let pending = |words| html!(<td colspan="6" class="aside">{ words }<button type="button" onclick={cancel.clone()}>{ "Cancel" }</button></td>);
            let cells = match status {
                Status::Waiting => pending("Waiting "),
                Status::Running(_) => pending("Running "),
                Status::Ended(Err(why)) => html!(<td colspan="6" class="aside">{ why }</td>),
                Status::Ended(Ok(row)) => {
                    let texts = [row.optimum.clone()]
                        .into_iter()
                        .chain(row.counts.map(|count| count.to_string()))
                        .chain([format!("{:.1} ms", row.milliseconds)]);
                    texts.map(|text| html!(<td>{ text }</td>)).collect()
                }
            };
            let name = *name;
            let step_through =
                send.reform(move |_| Message::Chosen(Edit::set("method", name, Seek::Step(1))));
            let short = label.split(" (").next().unwrap_or(label);
            html!(<tr><th scope="row"><button type="button" title="Step through this method" onclick={step_through}>{ short }</button></th>{ cells }</tr>)
        };
        let headings =
            ["Method", "Optimum", "Basis", "Pairs reduced", "Reductions", "Moves", "Time"];
        html! {
            <table class="compare" aria-label="The methods compared">
                <thead><tr>{ for headings.map(|heading| html!(<th scope="col">{ heading }</th>)) }</tr></thead>
                <tbody>{ for self.rows.iter().zip(&METHODS[1..]).enumerate().map(row) }</tbody>
            </table>
        }
    }
}

impl Compare {
    fn restart(&mut self, context: &Context<Self>) {
        self.rows = METHODS[1..].iter().map(|_| Status::Waiting).collect();
        self.start_next(context);
    }

    fn start_next(&mut self, context: &Context<Self>) {
        self.head_start = None;
        let Some(place) = self.rows.iter().position(|status| matches!(status, Status::Waiting))
        else {
            return;
        };
        let mut fields = (*context.props().fields).clone();
        fields.set("method", METHODS[place + 1].0);
        let thread = self.idle.take().unwrap_or_else(Thread::spawn);
        let ended = move |reply| {
            Action::Ended(
                place,
                if let Some(Reply::Tallied(row)) = reply { row } else { Err(LOST.into()) },
            )
        };
        thread.ask(&Request::Tally(fields), context.link().callback(ended));
        self.rows[place] = Status::Running(thread);
        let link = context.link().clone();
        self.head_start =
            Some(Timeout::new(HEAD_START, move || link.send_message(Action::StartNext)));
    }
}
