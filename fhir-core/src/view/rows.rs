//! The rows that a view gives. All their text is in one buffer, and a cell is a range of it.

use std::fmt;
use std::ops::Range;
use std::str::FromStr;

use super::column::Column;
use super::keys::KeyNotes;
use crate::format::json::write_string;
use crate::model::{JsonType, PrimitiveKind};

/// What a cell holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CellContent {
    /// No value.
    Null,
    /// A primitive. A Boolean, a number, a date and a time are known to be well-formed.
    Primitive(PrimitiveKind),
    /// The JSON of an element or a resource.
    Element,
    /// Any number of primitives or elements.
    List,
}

#[derive(Clone, Copy)]
pub(super) struct Slot {
    pub content: CellContent,
    /// The range of the text, or for a list that of the items.
    pub start: usize,
    pub end: usize,
}

impl Slot {
    pub const NULL: Self = Self {
        content: CellContent::Null,
        start: 0,
        end: 0,
    };
}

/// The rows of a view, in order. Each has a cell for every column.
#[derive(Clone)]
pub struct Rows<'v> {
    columns: &'v [Column],
    /// One row after another.
    pub(super) slots: Vec<Slot>,
    /// The items of the lists.
    pub(super) items: Vec<Slot>,
    pub(super) text: String,
    pub(super) keys: KeyNotes,
}

impl<'v> Rows<'v> {
    #[doc(hidden)]
    pub fn new(columns: &'v [Column]) -> Self {
        Self {
            columns,
            slots: Vec::new(),
            items: Vec::new(),
            text: String::new(),
            keys: KeyNotes::default(),
        }
    }

    /// The view's columns.
    pub fn columns(&self) -> &'v [Column] {
        self.columns
    }

    /// The number of rows.
    pub fn len(&self) -> usize {
        self.slots.len() / self.columns.len().max(1)
    }

    /// Whether there is no row.
    pub fn is_empty(&self) -> bool {
        self.slots.is_empty()
    }

    /// The row at `index`, from 0.
    pub fn get(&self, index: usize) -> Option<Row<'_>> {
        self.iter().nth(index)
    }

    /// Each row.
    pub fn iter(&self) -> RowIter<'_> {
        RowIter {
            rows: self,
            left: 0..self.len(),
        }
    }

    /// How many times `getReferenceKey()` gave nothing for a reference that may have had the type that was asked
    /// for, such as a conditional one.
    pub fn references_without_key(&self) -> u64 {
        self.keys.conditional + self.keys.contained + self.keys.unknown
    }

    #[doc(hidden)]
    pub fn into_key_notes(self) -> KeyNotes {
        self.keys
    }
}

impl<'r> IntoIterator for &'r Rows<'_> {
    type Item = Row<'r>;
    type IntoIter = RowIter<'r>;

    fn into_iter(self) -> RowIter<'r> {
        self.iter()
    }
}

impl fmt::Debug for Rows<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self).finish()
    }
}

/// An iterator over [`Rows`].
#[derive(Clone, Debug)]
pub struct RowIter<'r> {
    rows: &'r Rows<'r>,
    left: Range<usize>,
}

impl<'r> Iterator for RowIter<'r> {
    type Item = Row<'r>;

    #[inline]
    fn next(&mut self) -> Option<Row<'r>> {
        self.nth(0)
    }

    #[inline]
    fn nth(&mut self, skipped: usize) -> Option<Row<'r>> {
        let (rows, width) = (self.rows, self.rows.columns.len());
        let slots = rows
            .slots
            .get(self.left.nth(skipped)? * width..)?
            .get(..width)?;
        Some(Row { rows, slots })
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.left.size_hint()
    }
}

impl ExactSizeIterator for RowIter<'_> {}

/// One row.
#[derive(Clone, Copy)]
pub struct Row<'r> {
    rows: &'r Rows<'r>,
    slots: &'r [Slot],
}

impl<'r> Row<'r> {
    /// The cell of the column with this name. `None` if the view has no such column.
    pub fn get(&self, column: &str) -> Option<Cell<'r>> {
        self.at(self.rows.columns.iter().position(|it| it.name == column)?)
    }

    /// The same, for a column that is probably at `index`.
    pub(super) fn get_near(&self, column: &str, index: usize) -> Option<Cell<'r>> {
        match self.rows.columns.get(index) {
            Some(expected) if expected.name == column => self.at(index),
            _ => self.get(column),
        }
    }

    fn at(&self, index: usize) -> Option<Cell<'r>> {
        Some(Cell {
            rows: self.rows,
            slot: *self.slots.get(index)?,
        })
    }

    /// Its cells, in the order of the columns.
    #[inline]
    pub fn cells(&self) -> impl ExactSizeIterator<Item = Cell<'r>> + use<'r> {
        let rows = self.rows;
        self.slots.iter().map(move |&slot| Cell { rows, slot })
    }

    /// A JSON object on one line, with every column. See [`Cell::to_json`].
    pub fn to_json(&self) -> String {
        written(|out| self.append_json(out))
    }

    #[doc(hidden)]
    pub fn append_json(&self, out: &mut Vec<u8>) {
        for (index, (column, cell)) in self.rows.columns.iter().zip(self.cells()).enumerate() {
            out.push(if index == 0 { b'{' } else { b',' });
            write_string(out, &column.name);
            out.push(b':');
            cell.append_json(out);
        }
        out.push(b'}');
    }
}

impl fmt::Debug for Row<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.to_json())
    }
}

/// What one row has in one column: nothing, one value, or in a collection a list of values.
#[derive(Clone, Copy)]
pub struct Cell<'r> {
    rows: &'r Rows<'r>,
    slot: Slot,
}

impl<'r> Cell<'r> {
    /// Whether it has no value. An empty list is not null.
    pub fn is_null(&self) -> bool {
        self.slot.content == CellContent::Null
    }

    /// A primitive as it was written, with every digit: `4.50`, `2020-01`, `true`. For an element it is the
    /// JSON. `None` for null and for a list.
    #[inline]
    pub fn text(&self) -> Option<&'r str> {
        match self.slot.content {
            CellContent::Null | CellContent::List => None,
            _ => self.rows.text.get(self.slot.start..self.slot.end),
        }
    }

    /// The value, if this is a Boolean.
    pub fn as_bool(&self) -> Option<bool> {
        let is_boolean = self.slot.content == CellContent::Primitive(PrimitiveKind::Boolean);
        self.parse().filter(|_| is_boolean)
    }

    /// The value, if this is an integer.
    pub fn as_i64(&self) -> Option<i64> {
        use PrimitiveKind::{Integer, Integer64, PositiveInt, UnsignedInt};
        match self.slot.content {
            CellContent::Primitive(Integer | Integer64 | PositiveInt | UnsignedInt) => self.parse(),
            _ => None,
        }
    }

    /// The [`text`](Self::text) as a `Decimal`, a `Date`, an enum of codes or any other type that reads it.
    pub fn parse<T: FromStr>(&self) -> Option<T> {
        self.text()?.parse().ok()
    }

    /// The values of a list, or else the one value that it has, if any.
    pub fn items(&self) -> impl Iterator<Item = Cell<'r>> + use<'r> {
        let (rows, slot) = (self.rows, self.slot);
        let (only, list) = match slot.content {
            CellContent::Null => (None, &[][..]),
            CellContent::List => (None, &rows.items[slot.start..slot.end]),
            _ => (Some(slot), &[][..]),
        };
        only.into_iter()
            .chain(list.iter().copied())
            .map(move |slot| Cell { rows, slot })
    }

    /// The value as FHIR's JSON has it, in which an `integer64` is a string. Null is `null`, and a list an array.
    pub fn to_json(&self) -> String {
        written(|out| self.append_json(out))
    }

    #[doc(hidden)]
    pub fn append_json(&self, out: &mut Vec<u8>) {
        match (self.slot.content, self.text()) {
            (CellContent::Primitive(kind), Some(text)) if kind.json() == JsonType::String => {
                write_string(out, text)
            }
            (_, Some(json)) => out.extend_from_slice(json.as_bytes()),
            (CellContent::List, None) => {
                out.push(b'[');
                for (index, item) in self.items().enumerate() {
                    out.extend((index > 0).then_some(b','));
                    item.append_json(out);
                }
                out.push(b']');
            }
            (_, None) => out.extend_from_slice(b"null"),
        }
    }

    #[doc(hidden)]
    #[inline]
    pub fn content(&self) -> CellContent {
        self.slot.content
    }
}

impl fmt::Debug for Cell<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.to_json())
    }
}

fn written(write: impl FnOnce(&mut Vec<u8>)) -> String {
    let mut json = Vec::new();
    write(&mut json);
    // Only whole strings and ASCII have been written.
    String::from_utf8(json).unwrap_or_default()
}
