//! The panel of the answer.

use yew::prelude::*;

use super::lines::Lines;
use crate::display::edit::Edit;
use crate::display::outline::Seek;
use crate::display::text::{Node, Prose};
use crate::input::Notice;
use crate::page::Message;
use crate::page::state::{Run, State};
use crate::ui::widgets::fitted::Fitted;
use crate::ui::widgets::text::Text;

pub fn view(state: &State, send: &Callback<Message>) -> Html {
    let summary = &state.summary;
    let working = |words: &str| {
        html! {
            <p class="working" key="working">
                <span>{ words.to_owned() }</span>
                <button type="button" onclick={send.reform(|_| Message::Cancel)}>{ "Cancel" }</button>
            </p>
        }
    };
    let progress = match &state.run {
        Run::Answering(progress) => working(progress.as_deref().unwrap_or("Working")),
        Run::Recording if !["error", "limit"].contains(&summary.status.as_str()) => {
            working("Recording the steps")
        }
        Run::Halted(reason) => html! {
            <p class="notice">
                { reason }{ " " }
                <button type="button" onclick={send.reform(|_| Message::RunAgain)}>{ "Run it" }</button>
            </p>
        },
        _ => Html::default(),
    };
    let is_halted = matches!(state.run, Run::Halted(_));
    let (headline, rest) = summary.answer.nodes().split_at_checked(1).unwrap_or_default();
    let part = |nodes: &[Node]| Prose::join(nodes.iter().cloned(), "");
    let notices = html! {
        <>
            { for state.notices.iter().map(|text| html!(<p class="notice">{ text }</p>)) }
            { for state.notes.iter().map(|note| notice(note, send)) }
        </>
    };
    html! {
        <section class="answer" aria-label="Answer" tabindex="0" data-testid="result" data-status={state.is_answered.then(|| summary.status.clone())}>
            <h2>{ "Answer" }</h2>
            <div>{ progress }</div>
            if let Some((sentence, _)) = state.interim.as_ref().filter(|_| !state.is_answered) {
                <div class="summary"><p>{ sentence }</p></div>
            }
            if state.is_answered || !is_halted && state.interim.is_none() {
                // Notices follow the headline, where a long answer cannot push them out of sight.
                <Fitted class={classes!("summary", (!state.is_answered).then_some("outdated"))}>
                    <Text prose={part(headline)} send={send.clone()} />
                    { notices }
                    <Text prose={part(rest)} send={send.clone()} />
                    if summary.lines.is_some() { <Lines summary={summary.clone()} /> }
                </Fitted>
            } else {
                { notices }
            }
            { super::next_questions::view(state, send) }
        </section>
    }
}

fn notice(Notice { text, alternative }: &Notice, send: &Callback<Message>) -> Html {
    let button = alternative.iter().map(|other| {
        let edit = Edit { fields: other.fields.clone(), then: Seek::Step(0) };
        html!(<>{ " " }<button type="button" onclick={send.reform(move |_| Message::Changed(edit.clone()))}>{ &other.label }</button></>)
    });
    html!(<p class="notice">{ text }{ for button }</p>)
}
