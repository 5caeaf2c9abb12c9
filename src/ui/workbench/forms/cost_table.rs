//! The editor of a transportation problem as a table of costs with its margins.

use std::cell::RefCell;
use std::rc::Rc;

use yew::prelude::*;

use super::form::Form;
use super::table_cell::{TableEdit, cell, resizers};
use crate::input::{Fields, numbers};
use crate::page::Message;
use crate::page::cost_table::{CostTable, MAX_SIDE, total};
use crate::ui::widgets::menu::menu;

const SENSES: &[(&str, &str)] = &[("min", "min"), ("max", "max")];
const RELATIONS: &[(&str, &str)] = &[("=", "exactly"), ("<=", "at most"), (">=", "at least")];
const MARGINS: [&str; 2] = ["Supply of row", "Demand of column"];

#[derive(PartialEq, Properties)]
pub struct Props {
    pub form: Form,
    /// False for a fiber, which has margins alone.
    pub has_costs: bool,
    /// The editor of any other program.
    pub otherwise: Callback<Form, Html>,
}

pub enum Action {
    Edit(TableEdit),
    Relation(usize, &'static str),
    Assignment,
    AsTable,
    AsMatrix,
}

#[derive(Default)]
pub struct TableOrMatrix {
    /// Kept while the fields are what it wrote, so that a half-typed cell stays in its place.
    table: Option<CostTable>,
    written: Vec<(String, String)>,
    /// The `A` that is being edited as a matrix. It must not turn into a table under the typist's
    /// hands.
    as_matrix: Rc<RefCell<String>>,
}

impl Component for TableOrMatrix {
    type Message = Action;
    type Properties = Props;

    fn create(context: &Context<Self>) -> Self {
        let mut editor = Self::default();
        editor.read(&context.props().form.fields);
        editor
    }

    fn changed(&mut self, context: &Context<Self>, old: &Props) -> bool {
        let fields = &context.props().form.fields;
        let is_own = !self.written.is_empty()
            && self.written.iter().all(|(key, text)| fields.raw(key) == text);
        if !is_own && old.form.fields != *fields {
            self.read(fields);
        }
        true
    }

    fn update(&mut self, context: &Context<Self>, action: Action) -> bool {
        let Props { form, has_costs, .. } = context.props();
        let (is_one_edit, mut cleared) =
            (!matches!(action, Action::Edit(TableEdit::Set(..))), &[][..]);
        match (action, &mut self.table) {
            (Action::AsMatrix, _) => {
                self.as_matrix.replace(form.fields.raw("A").to_owned());
                self.read(&form.fields);
                return true;
            }
            (Action::AsTable, table) => {
                self.as_matrix.take();
                *table = CostTable::read(&form.fields).map(|(table, _)| table);
                if table.is_none() {
                    *table = Some(CostTable::example());
                    cleared = &["model", "objective", "sense", "l", "u", "start", "method"];
                }
            }
            (_, None) => return false,
            (Action::Edit(TableEdit::Set(at, text)), Some(table)) => table.set(at, text),
            (Action::Edit(TableEdit::Paste(at, block)), Some(table)) => table.paste(at, block),
            (Action::Edit(TableEdit::Resize(size)), Some(table)) => table.resize(size),
            (Action::Relation(side, relation), Some(table)) => {
                table.relations[side] = relation.into()
            }
            (Action::Assignment, Some(table)) => table.make_assignment(),
        }
        self.written = self.table.iter().flat_map(CostTable::fields).collect();
        self.written
            .iter_mut()
            .filter(|(key, _)| key == "c" && !has_costs)
            .for_each(|(_, text)| text.clear());
        let cleared = cleared.iter().map(|key: &&str| ((*key).to_owned(), String::new()));
        form.set(cleared.chain(self.written.clone()).collect(), is_one_edit);
        true
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let (Props { form, otherwise, .. }, link) = (context.props(), context.link());
        if let Some(table) = &self.table {
            return editor(context, table);
        }
        let as_matrix = self.as_matrix.clone();
        let send = form.send.reform(move |message| {
            if let Message::Typed(edit) | Message::Changed(edit) = &message
                && let Some((_, text)) = edit.fields.iter().find(|(key, _)| key == "A")
            {
                as_matrix.replace(text.clone());
            }
            message
        });
        let words = if CostTable::read(&form.fields).is_some() {
            "Edit as a table"
        } else {
            "New transportation table"
        };
        html! {
            <>
                { otherwise.emit(Form { send, ..form.clone() }) }
                <div class="tools to-table"><button type="button" onclick={link.callback(|_| Action::AsTable)}>{ words }</button></div>
            </>
        }
    }
}

impl TableOrMatrix {
    fn read(&mut self, fields: &Fields) {
        let found = CostTable::read(fields).filter(|(_, is_as_written)| *is_as_written);
        self.table =
            found.map(|(table, _)| table).filter(|_| *self.as_matrix.borrow() != fields.raw("A"));
        self.written.clear();
    }
}

fn editor(context: &Context<TableOrMatrix>, table: &CostTable) -> Html {
    let (Props { form, has_costs, .. }, link) = (context.props(), context.link());
    let ([height, width], edit) = (table.size(), link.callback(Action::Edit));
    // The engine would name an entry of b or c, which this form does not show.
    let fault = RefCell::new(None);
    let input = |at: [usize; 2], text: &str, label: String| {
        let why = match at[0] < height && at[1] < width {
            _ if form.error.is_none() => None,
            _ if text.trim().is_empty() => Some("Enter a number.".to_owned()),
            true => numbers::rational(text.trim()).err(),
            false => numbers::integer(text.trim()).err(),
        };
        if let Some(why) = &why {
            fault.borrow_mut().get_or_insert_with(|| format!("{label}: {why}"));
        }
        cell(at, text, label, why.is_some(), &edit)
    };
    let margin = |side: usize, k: usize| {
        let at = if side == 0 { [k, width] } else { [height, k] };
        input(at, &table.margins[side][k], format!("{} {}", MARGINS[side], k + 1))
    };
    let row = |i: usize| {
        let cost = |j: usize| match has_costs {
            true => input(
                [i, j],
                &table.costs[i][j],
                format!("Cost in row {}, column {}", i + 1, j + 1),
            ),
            false => html!(<td class="unknown"><i>{ "x" }</i><sub>{ i * width + j + 1 }</sub></td>),
        };
        html!(<tr><th scope="row">{ i + 1 }</th>{ for (0..width).map(cost) }{ margin(0, i) }</tr>)
    };
    let rows: Html = (0..height).map(row).collect();
    let demands: Html = (0..width).map(|j| margin(1, j)).collect();
    let relation = |(side, label): (usize, &'static str)| {
        let on_choice =
            link.callback(move |index: usize| Action::Relation(side, RELATIONS[index].0));
        let total = total(&table.margins[side]).map(|total| format!("{total} in all"));
        html!(<label><span>{ label }</span>{ menu(label, RELATIONS, &table.relations[side], on_choice) }<span>{ total }</span></label>)
    };
    let sense = form.setter("sense").reform(|index: usize| SENSES[index].0.to_owned());
    html! {
        <div class="editor">
            <div class="cells margins">
                <table>
                    <thead>
                        <tr>
                            <td>if *has_costs { { menu("Sense", SENSES, form.fields.get("sense").unwrap_or("min"), sense) } }</td>
                            { for (1..=width).map(|j| html!(<th scope="col">{ j }</th>)) }
                            <th scope="col">{ "supply" }</th>
                        </tr>
                    </thead>
                    <tbody>{ rows }</tbody>
                    <tfoot><tr><th scope="row">{ "demand" }</th>{ demands }</tr></tfoot>
                </table>
            </div>
            if let Some(fault) = fault.take() {
                <p id="error" class="error" role="alert">{ fault }</p>
            } else {
                { form.message(&["A", "b", "c", "rel", "sense"]) }
            }
            <div class="controls sides">{ for ["Supplies", "Demands"].into_iter().enumerate().map(relation) }</div>
            if form.fields.get("l").is_some() { { form.line("l", "Least amount in a cell", "0") } }
            if form.fields.get("u").is_some() { { form.line("u", "Greatest amount in a cell", "inf") } }
            <div class="tools">
                { resizers(table.size(), MAX_SIDE, &edit) }
                <button type="button" title="Make the table square, and set every margin to 1" onclick={link.callback(|_| Action::Assignment)}>{ "Assignment" }</button>
                <button type="button" onclick={link.callback(|_| Action::AsMatrix)}>{ "As a matrix" }</button>
            </div>
        </div>
    }
}
