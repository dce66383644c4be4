//! A table for a person to read. It is printed in blocks, each with a header and widths of its own.

use std::io::{self, Write};

use fhir_core::unstable::model::PrimitiveKind::{
    Decimal, Integer, Integer64, PositiveInt, UnsignedInt,
};
use fhir_core::unstable::printable;
use fhir_core::unstable::view::{CellContent, ColumnType};
use fhir_core::view::{Column, Row};
use unicode_width::{UnicodeWidthChar, UnicodeWidthStr};

use super::Sink;

const BLOCK_ROWS: usize = 1000;
/// Longer text is cut, and ends in `…`. A number never is.
const MOST_WIDTH: usize = 60;

/// The cells with tabs between them. What could steer a terminal, a tab too, is shown as an escape.
pub fn row(row: Row<'_>, out: &mut Vec<u8>) {
    for (index, cell) in row.cells().enumerate() {
        out.extend((index > 0).then_some(b'\t'));
        let text = match cell.text() {
            Some(text) => printable(text),
            None if cell.is_null() => continue,
            None => printable(&cell.to_json()),
        };
        let is_whole =
            cell.content() == CellContent::Primitive(Decimal) || text.width() <= MOST_WIDTH;
        out.extend(if is_whole { text } else { cut(&text) }.bytes());
    }
}

fn cut(text: &str) -> String {
    let mut width = 0;
    let fits = |letter: &char| {
        width += letter.width().unwrap_or(0);
        width < MOST_WIDTH
    };
    text.chars().take_while(fits).chain(['…']).collect()
}

pub struct Aligned<W> {
    /// Each column's name, and whether it holds numbers.
    columns: Vec<(String, bool)>,
    lines: Vec<String>,
    blocks: usize,
    out: W,
}

impl<W: Write> Aligned<W> {
    pub fn new(columns: &[Column], out: W) -> Self {
        let described = |column: &Column| {
            let is_number = matches!(
                column.ty(),
                ColumnType::Primitive(Decimal | Integer | Integer64 | PositiveInt | UnsignedInt)
            );
            (
                column.name().to_owned(),
                is_number && !column.is_collection(),
            )
        };
        Self {
            columns: columns.iter().map(described).collect(),
            lines: Vec::new(),
            blocks: 0,
            out,
        }
    }

    fn print_block(&mut self) -> io::Result<()> {
        let rows: Vec<Vec<&str>> = self
            .lines
            .iter()
            .map(|line| line.split('\t').collect())
            .collect();
        let names: Vec<&str> = self
            .columns
            .iter()
            .map(|column| column.0.as_str())
            .collect();
        let mut widths = vec![0; names.len()];
        for (index, cell) in rows
            .iter()
            .chain([&names])
            .flat_map(|row| row.iter().enumerate())
        {
            widths[index] = widths[index].max(cell.width());
        }
        let rules: Vec<String> = widths.iter().map(|width| "-".repeat(*width)).collect();
        let rules: Vec<&str> = rules.iter().map(String::as_str).collect();
        if self.blocks > 0 {
            writeln!(self.out)?;
        }
        for row in [&names, &rules].into_iter().chain(&rows) {
            let mut line = String::new();
            for ((cell, width), (_, is_number)) in row.iter().zip(&widths).zip(&self.columns) {
                let padding = " ".repeat(width - cell.width());
                line.extend(if *is_number {
                    [&padding, *cell, "  "]
                } else {
                    [*cell, &padding, "  "]
                });
            }
            writeln!(self.out, "{}", line.trim_end_matches(' '))?;
        }
        self.lines.clear();
        self.blocks += 1;
        self.out.flush()
    }
}

impl<W: Write + Send> Sink for Aligned<W> {
    fn write(&mut self, encoded: &[u8]) -> io::Result<()> {
        for line in String::from_utf8_lossy(encoded).split_terminator('\n') {
            self.lines.push(line.to_owned());
            if self.lines.len() == BLOCK_ROWS {
                self.print_block()?;
            }
        }
        Ok(())
    }

    fn finish(&mut self) -> io::Result<()> {
        match self.blocks == 0 || !self.lines.is_empty() {
            true => self.print_block(),
            false => Ok(()),
        }
    }
}
