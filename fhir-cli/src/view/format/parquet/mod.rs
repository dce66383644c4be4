//! Parquet. Each thread converts its rows, so that a value that does not fit fails only its own resource.
//!
//! The encoded rows are a run of entries: a definition level, a repetition level, and a value's bytes after
//! their length. An entry that repeats nothing starts the next cell.

mod leaf;
mod writer;

use fhir_core::unstable::LazyPath;
use fhir_core::unstable::view::CellContent;
use fhir_core::view::{Column, Rows};
use fhir_core::{Issue, Severity};

use leaf::Leaf;
pub use leaf::TypeArgs;
pub use writer::Writer;

/// The definition level of a value in a list: the list, its repeated group and the element are all there.
const IN_LIST: u8 = 3;
/// The bytes of an entry before its value.
const HEAD_BYTES: usize = 6;

/// How each column is stored.
pub struct Columns(Vec<Leaf>);

impl Columns {
    pub fn new(columns: &[Column], args: &TypeArgs) -> Self {
        Self(
            columns
                .iter()
                .map(|column| Leaf::of(column, args))
                .collect(),
        )
    }

    pub fn encode(&self, rows: &Rows<'_>, place: &LazyPath<'_>) -> Result<Vec<u8>, Box<Issue>> {
        let mut out = Vec::with_capacity(if rows.is_empty() {
            0
        } else {
            40 * self.0.len()
        });
        for row in rows {
            for ((cell, leaf), column) in row.cells().zip(&self.0).zip(rows.columns()) {
                let (start, is_list) = (out.len(), cell.content() == CellContent::List);
                for (index, item) in cell.items().enumerate() {
                    let (head, text) = (out.len(), item.text().unwrap_or_default());
                    out.extend_from_slice(&[
                        if is_list { IN_LIST } else { 1 },
                        u8::from(index > 0),
                        0,
                        0,
                        0,
                        0,
                    ]);
                    let length = leaf.encode(text, &mut out).and_then(|()| {
                        i32::try_from(out.len() - head - HEAD_BYTES)
                            .map_err(|_| "is longer than Parquet allows".to_owned())
                    });
                    let length = length.map_err(|why| unfit(column, &why, text, place))?;
                    out[head + 2..head + HEAD_BYTES].copy_from_slice(&length.to_le_bytes());
                }
                if out.len() == start {
                    out.extend_from_slice(&[u8::from(is_list), 0, 0, 0, 0, 0]);
                }
            }
        }
        Ok(out)
    }
}

#[cold]
fn unfit(column: &Column, why: &str, text: &str, place: &LazyPath<'_>) -> Box<Issue> {
    let message = format!("does not fit the column `{}`: it {why}", column.name());
    Box::new(Issue::new(Severity::Error, "value", "view", place.path(), message).with_value(text))
}
