//! Makes the rows of one view for one resource.
//!
//! Each `select` leaves its own table at the end of the rows' slots. One row beside one row is already
//! their product, so the usual view moves nothing.

use std::borrow::Cow;

use fhir_path::{ErrorKind, Item, Machine, Moment, Numeral, System, Type as _, Value};

use super::column::{Column, ColumnType, accepted, kind_of};
use super::host::ViewHost;
use super::plan::{Each, Path, Plan, Select, Source, explain};
use super::rows::{CellContent, Rows, Slot};
use crate::base::{Issue, Limits, Severity};
use crate::evaluator::NodeItem;
use crate::format::{LazyPath, json};
use crate::model::{Node, PrimitiveKind};

/// What a cell counts for against [`Limits::view_bytes`], besides its text.
const CELL_BYTES: usize = 24;
/// The room for text that the first row starts with, for each column.
const USUAL_TEXT: usize = 32;

/// Why a resource has no rows.
enum Fault {
    /// The message, and the value that it is about.
    Unfit(String, Option<String>),
    Limit(String),
    TooLarge,
}

type Outcome<T> = Result<T, Box<Fault>>;

#[cold]
fn unfit(column: &Column, why: &str, value: Option<&str>) -> Box<Fault> {
    let message = match value {
        Some(_) => format!("does not fit the column `{}`: {why}", column.name),
        None => format!("the column `{}` {why}", column.name),
    };
    Box::new(Fault::Unfit(message, value.map(str::to_owned)))
}

#[cold]
fn failed(about: &str, error: &fhir_path::Error) -> Box<Fault> {
    let message = format!("in {about}, {}", explain(error));
    Box::new(match error.kind() {
        ErrorKind::Limit => Fault::Limit(message),
        _ => Fault::Unfit(message, None),
    })
}

/// Adds the rows for the host's resource, which is at `place`. After an error `rows` is of no use.
pub(super) fn append<'a>(
    plan: &'a Plan,
    host: &ViewHost<'_, 'a>,
    limits: &Limits,
    place: &LazyPath<'_>,
    rows: &mut Rows<'_>,
) -> Result<(), Box<Issue>> {
    let mut machine = Machine::new(limits.path_work);
    machine.budget().bound(limits.path_work, None);
    machine.enter(host.resource, host.resource);
    let mut run = Run {
        machine,
        host,
        rows,
        room: limits.view_bytes,
    };
    run.resource(plan, limits).map_err(|fault| {
        let issue = |code, rule, message| Issue::new(Severity::Error, code, rule, place.path(), message);
        Box::new(match *fault {
            Fault::Unfit(message, None) => issue("processing", "view", message),
            Fault::Unfit(message, Some(value)) => issue("value", "view", message).with_value(&value),
            Fault::Limit(message) => issue("too-costly", "limit", message),
            Fault::TooLarge => {
                let most = limits.view_bytes;
                let message = format!(
                    "gives more rows than fit the limit `view_bytes`, {most} bytes: each `forEach` beside another multiplies the rows"
                );
                issue("too-costly", "limit", message)
            }
        })
    })
}

struct Run<'r, 'h, 'a, 'v> {
    machine: Machine<'a, Node<'a>>,
    host: &'r ViewHost<'h, 'a>,
    rows: &'r mut Rows<'v>,
    /// The bytes that may still be made. Nothing is given back, so this bounds the time too.
    room: usize,
}

fn spend(room: &mut usize, bytes: usize) -> Outcome<()> {
    *room = room
        .checked_sub(bytes)
        .ok_or_else(|| Box::new(Fault::TooLarge))?;
    Ok(())
}

impl<'a> Run<'_, '_, 'a, '_> {
    fn resource(&mut self, plan: &'a Plan, limits: &Limits) -> Outcome<()> {
        let resource = Item::Node(self.host.resource);
        for filter in &plan.filters {
            if !self.passes(filter, &resource)? {
                return Ok(());
            }
        }
        let start = self.rows.slots.len();
        self.rows.slots.reserve(plan.select.width);
        self.rows.text.reserve(plan.select.width * USUAL_TEXT);
        if self.select(&plan.select, &resource, 0)? > 1 {
            // Rows share their text here, but not once they are written.
            let (rows, mut room) = (&*self.rows, limits.view_bytes);
            for slot in &rows.slots[start..] {
                let values = match slot.content {
                    CellContent::List => &rows.items[slot.start..slot.end],
                    _ => std::slice::from_ref(slot),
                };
                values
                    .iter()
                    .try_for_each(|it| spend(&mut room, 1 + it.end - it.start))?;
            }
        }
        Ok(())
    }

    fn passes(&mut self, filter: &'a Path, resource: &NodeItem<'a>) -> Outcome<bool> {
        let failed = |error| failed("a `where`", &error);
        let value = match self
            .machine
            .lend(filter, resource.clone(), self.host)
            .map_err(failed)?
        {
            [] => return Ok(false),
            [item] => item.clone().into_value().map_err(failed)?.ok_or(true),
            _ => Err(false),
        };
        match value {
            Ok(Value::Boolean(passes)) => Ok(passes),
            // A Boolean may have only extensions.
            Err(true) => Ok(false),
            _ => Err(Box::new(Fault::Unfit(
                "a `where` must give one true or false".to_owned(),
                None,
            ))),
        }
    }

    /// Adds what `path` finds to `items`.
    fn find(
        &mut self,
        key: &str,
        path: &'a Path,
        focus: &NodeItem<'a>,
        items: &mut Vec<NodeItem<'a>>,
    ) -> Outcome<()> {
        let found = self.machine.lend(path, focus.clone(), self.host);
        let found = found.map_err(|error| failed(&format!("a `{key}`"), &error))?;
        spend(&mut self.room, size_of_val(found))?;
        items.extend_from_slice(found);
        Ok(())
    }

    /// All that the paths lead to, each item before those below it.
    fn repeat(
        &mut self,
        paths: &'a [Path],
        focus: &NodeItem<'a>,
        items: &mut Vec<NodeItem<'a>>,
    ) -> Outcome<()> {
        let (mut pending, mut from) = (Vec::new(), focus.clone());
        loop {
            let start = pending.len();
            for path in paths {
                self.find("repeat", path, &from, &mut pending)?;
            }
            pending[start..].reverse();
            let Some(next) = pending.pop() else {
                return Ok(());
            };
            items.push(next.clone());
            from = next;
        }
    }

    /// Leaves the table of `select`, and gives the number of its rows. `index` is the `%rowIndex` around it.
    fn select(&mut self, select: &'a Select, focus: &NodeItem<'a>, index: usize) -> Outcome<usize> {
        let mut items = Vec::new();
        self.host.row_index.set(index);
        match &select.each {
            Each::Same => return self.table(select, focus, index),
            Each::Found(path) => self.find("forEach", path, focus, &mut items)?,
            Each::FoundOrNull(path) => self.find("forEachOrNull", path, focus, &mut items)?,
            Each::Repeat(paths) => self.repeat(paths, focus, &mut items)?,
        }
        if items.is_empty() && matches!(select.each, Each::FoundOrNull(_)) {
            return self.blank_row(select).map(|()| 1);
        }
        let mut tables = items
            .iter()
            .enumerate()
            .map(|(index, item)| self.table(select, item, index));
        tables.try_fold(0, |rows, table| Ok(rows + table?))
    }

    /// The table for one item: the product of the columns, each nested `select` and the union.
    fn table(&mut self, select: &'a Select, item: &NodeItem<'a>, index: usize) -> Outcome<usize> {
        let (start, mut count) = (self.rows.slots.len(), 1);
        spend(&mut self.room, CELL_BYTES)?;
        self.host.row_index.set(index);
        for source in &select.columns {
            let values = self.machine.lend(&source.path, item.clone(), self.host);
            let values = values
                .map_err(|error| failed(&format!("the column `{}`", source.column.name), &error))?;
            push_cell(self.rows, &mut self.room, &source.column, values)?;
        }
        let union = Some(&select.union[..]).filter(|branches| !branches.is_empty());
        for branches in select.selects.iter().map(std::slice::from_ref).chain(union) {
            let (middle, mut more) = (self.rows.slots.len(), 0);
            for branch in branches {
                more += self.select(branch, item, index)?;
            }
            count = self.multiply((start, count), (middle, more))?;
            if count == 0 {
                break;
            }
        }
        Ok(count)
    }

    /// Replaces the last two tables with their product. Each is given by its start and its number of rows.
    fn multiply(
        &mut self,
        (start, left): (usize, usize),
        (middle, right): (usize, usize),
    ) -> Outcome<usize> {
        let (slots, count) = (&mut self.rows.slots, left.saturating_mul(right));
        let end = slots.len();
        if count == 0 {
            slots.truncate(start);
        } else if left > 1 || (right > 1 && middle > start) {
            let (left_width, right_width) = ((middle - start) / left, (end - middle) / right);
            spend(
                &mut self.room,
                count.saturating_mul((1 + left_width + right_width) * CELL_BYTES),
            )?;
            for one in (0..left).map(|row| start + row * left_width) {
                for other in (0..right).map(|row| middle + row * right_width) {
                    slots.extend_from_within(one..one + left_width);
                    slots.extend_from_within(other..other + right_width);
                }
            }
            slots.drain(start..end);
        }
        Ok(count)
    }

    /// The row that `forEachOrNull` makes of nothing.
    fn blank_row(&mut self, select: &Select) -> Outcome<()> {
        for Source {
            column,
            is_row_index,
            ..
        } in &select.columns
        {
            if *is_row_index {
                push_cell(
                    self.rows,
                    &mut self.room,
                    column,
                    &[Item::Value(Value::Integer(0))],
                )?;
            } else {
                spend(&mut self.room, CELL_BYTES)?;
                self.rows.slots.push(Slot::NULL);
            }
        }
        let mut parts = select.selects.iter().chain(select.union.first());
        parts.try_for_each(|part| self.blank_row(part))
    }
}

/// Adds the cell that has `values`. A primitive that has only extensions is no value.
#[inline]
fn push_cell(
    rows: &mut Rows<'_>,
    room: &mut usize,
    column: &Column,
    values: &[NodeItem<'_>],
) -> Outcome<()> {
    let (first, mut cell) = (rows.items.len(), Slot::NULL);
    for value in values {
        let start = rows.text.len();
        let Some(content) = push_text(&mut rows.text, column, value)? else {
            continue;
        };
        let slot = Slot {
            content,
            start,
            end: rows.text.len(),
        };
        spend(room, slot.end - start)?;
        if column.is_collection {
            spend(room, CELL_BYTES)?;
            rows.items.push(slot);
        } else if std::mem::replace(&mut cell, slot).content != CellContent::Null {
            let why =
                "has several values: pick one, as with `.first()`, or make the column a collection";
            return Err(unfit(column, why, None));
        }
    }
    if column.is_collection {
        cell = Slot {
            content: CellContent::List,
            start: first,
            end: rows.items.len(),
        };
    }
    rows.slots.push(cell);
    spend(room, CELL_BYTES)
}

/// Adds the text of a value, and says what that is.
#[inline]
fn push_text(
    out: &mut String,
    column: &Column,
    value: &NodeItem<'_>,
) -> Outcome<Option<CellContent>> {
    let (text, system, own) = match value {
        Item::Node(node) => match (node.ty().primitive(), node.text()) {
            (Some(kind), Some(text)) => (text, node.ty().system().unwrap_or(System::String), kind),
            (Some(_), None) => return Ok(None),
            (None, _) => return push_element(out, column, *node).map(Some),
        },
        Item::Value(Value::String(text)) => (
            Cow::Borrowed(&**text),
            System::String,
            PrimitiveKind::String,
        ),
        Item::Value(value) => (
            value.to_string().into(),
            value.system(),
            kind_of(value.system()),
        ),
    };
    let kind = match column.ty {
        ColumnType::Primitive(kind) => kind,
        ColumnType::Mixed | ColumnType::Empty => own,
        ColumnType::Element(_) => return Err(wrong_type(column, own.name())),
    };
    let mut text = &*text;
    if let Some(accepted) = accepted(kind) {
        if !accepted.has(system) {
            return Err(wrong_type(column, own.name()));
        }
        if system == System::Long {
            text = text.strip_prefix('+').unwrap_or(text);
        }
        check_form(kind, text).map_err(|why| {
            unfit(
                column,
                &format!("it {why}, unless the column's type is string"),
                Some(text),
            )
        })?;
    }
    out.push_str(text);
    Ok(Some(CellContent::Primitive(kind)))
}

fn push_element(out: &mut String, column: &Column, node: Node<'_>) -> Outcome<CellContent> {
    match column.ty {
        ColumnType::Element(name) if name == "Resource" && node.ty().is_resource() => {}
        ColumnType::Element(name) if node.ty().is(name) => {}
        ColumnType::Mixed | ColumnType::Empty => {}
        _ => return Err(wrong_type(column, node.ty().name())),
    }
    out.push_str(&json::to_json(node));
    Ok(CellContent::Element)
}

#[cold]
fn wrong_type(column: &Column, found: &str) -> Box<Fault> {
    let wanted = column.type_name().unwrap_or_default();
    let why = format!(
        "has the type {wanted}, but its path gave a value of the type {found}: pick one type with `ofType`"
    );
    unfit(column, &why, None)
}

/// Whether `text` means one value of `kind`. As in FHIRPath, a time may lack its seconds and its offset.
fn check_form(kind: PrimitiveKind, text: &str) -> Result<(), &'static str> {
    let is_right = match kind {
        PrimitiveKind::Decimal => Numeral::parse(text).is_some(),
        PrimitiveKind::DateTime => Moment::parse_date_time(text).is_ok(),
        PrimitiveKind::Time => Moment::parse_time(text).is_ok(),
        PrimitiveKind::Date | PrimitiveKind::Instant => return kind.moment(text).map(drop),
        _ => text == "-0" && kind == PrimitiveKind::Integer,
    };
    match is_right {
        true => Ok(()),
        false => kind.check(text, crate::model::Formats::STRICTEST),
    }
}
