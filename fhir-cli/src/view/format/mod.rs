//! The formats of a table. Any thread encodes the rows of a resource, and a sink takes them in order.

mod aligned;
mod csv;
#[cfg(feature = "parquet")]
mod parquet;

use std::io::{self, BufWriter, Write};
use std::path::Path;

use fhir_core::Issue;
use fhir_core::unstable::{LazyPath, printable};
use fhir_core::view::{Row, Rows};

use super::definitions::Loaded;
use super::destination::{Destination, Layout};
use crate::status::Failure;

const BUFFER_BYTES: usize = 256 << 10;

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
pub enum TableFormat {
    /// RFC 4180, with a header
    Csv,
    /// A JSON object for each row, with every column
    Ndjson,
    /// Typed, compressed columns
    Parquet,
    /// Aligned text, for a person to read
    Table,
}

impl TableFormat {
    pub fn extension(self) -> &'static str {
        match self {
            Self::Csv => "csv",
            Self::Ndjson => "ndjson",
            Self::Parquet => "parquet",
            Self::Table => "txt",
        }
    }

    /// The format that a file's name says.
    pub fn of(file: &Path) -> Result<Self, Failure> {
        let extension = file
            .extension()
            .unwrap_or_default()
            .to_string_lossy()
            .to_lowercase();
        let extension = extension.replace("jsonl", "ndjson");
        let mut formats = <Self as clap::ValueEnum>::value_variants().iter().copied();
        formats.find(|format| format.extension() == extension).ok_or_else(|| {
            Failure::new(format!(
                "the name {} does not say which format to write: end it in .csv, .ndjson or .parquet, or in / for a folder, or add --to",
                file.display()
            ))
        })
    }
}

#[derive(clap::Args)]
pub struct FormatArgs {
    /// The format of the table [default: as the name of the file says, and otherwise csv]
    #[arg(long, value_name = "FORMAT", ignore_case = true)]
    pub to: Option<TableFormat>,

    /// In CSV, put no ' before text that a spreadsheet would take for a formula
    #[arg(long)]
    no_escape: bool,

    #[cfg(feature = "parquet")]
    #[command(flatten)]
    parquet: parquet::TypeArgs,
}

impl FormatArgs {
    /// Refuses the options that `format` would not use.
    pub fn check(&self, format: TableFormat, is_terminal: bool) -> Result<(), Failure> {
        let is_parquet = format == TableFormat::Parquet;
        Err(Failure::new(match () {
            () if self.no_escape && format != TableFormat::Csv => {
                "--no-escape is for CSV: add --to csv"
            }
            #[cfg(feature = "parquet")]
            () if self.parquet.is_given() && !is_parquet => {
                "--decimals and --dates are for Parquet: add --to parquet"
            }
            () if is_parquet && !cfg!(feature = "parquet") => {
                "this `fhir` was built without the feature `parquet`"
            }
            () if is_parquet && is_terminal => "Parquet is not text: add --out FILE",
            () => return Ok(()),
        }))
    }
}

/// Takes the encoded rows of a table, a resource at a time.
pub trait Sink: Send {
    fn write(&mut self, encoded: &[u8]) -> io::Result<()>;

    /// Sends on what can be sent without harm to the format.
    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }

    fn finish(&mut self) -> io::Result<()>;
}

impl Sink for BufWriter<Destination<'_>> {
    fn write(&mut self, encoded: &[u8]) -> io::Result<()> {
        self.write_all(encoded)
    }

    fn flush(&mut self) -> io::Result<()> {
        Write::flush(self)
    }

    fn finish(&mut self) -> io::Result<()> {
        Write::flush(self)
    }
}

pub enum Encoder {
    Csv {
        escapes: bool,
        is_terminal: bool,
    },
    Ndjson {
        is_terminal: bool,
    },
    Aligned,
    #[cfg(feature = "parquet")]
    Parquet(parquet::Columns),
}

impl Encoder {
    #[cfg_attr(not(feature = "parquet"), expect(unused_variables))]
    pub fn new(layout: &Layout, args: &FormatArgs, view: &Loaded) -> Self {
        let is_terminal = layout.is_terminal;
        match layout.format {
            TableFormat::Csv => Self::Csv {
                escapes: !args.no_escape,
                is_terminal,
            },
            TableFormat::Ndjson => Self::Ndjson { is_terminal },
            #[cfg(feature = "parquet")]
            TableFormat::Parquet => {
                Self::Parquet(parquet::Columns::new(&view.plan.columns, &args.parquet))
            }
            _ => Self::Aligned,
        }
    }

    /// The rows of the resource at `place`, unless the format cannot hold one of their values.
    #[cfg_attr(not(feature = "parquet"), expect(unused_variables))]
    pub fn encode(&self, rows: &Rows<'_>, place: &LazyPath<'_>) -> Result<Vec<u8>, Box<Issue>> {
        Ok(match *self {
            Self::Csv {
                escapes,
                is_terminal,
            } => lines(rows, "\r\n", is_terminal, |row, out| {
                csv::row(row, escapes, out)
            }),
            Self::Ndjson { is_terminal } => {
                lines(rows, "\n", is_terminal, |row, out| row.append_json(out))
            }
            Self::Aligned => lines(rows, "\n", false, aligned::row),
            #[cfg(feature = "parquet")]
            Self::Parquet(ref columns) => columns.encode(rows, place)?,
        })
    }

    /// Starts the table of `view`, which is one of so many `tables`.
    #[cfg_attr(not(feature = "parquet"), expect(unused_variables))]
    pub fn sink<'a>(
        &self,
        view: &Loaded,
        to: Destination<'a>,
        tables: usize,
    ) -> io::Result<Box<dyn Sink + 'a>> {
        let (columns, mut out) = (
            &view.plan.columns,
            BufWriter::with_capacity(BUFFER_BYTES, to),
        );
        match self {
            Self::Csv { escapes, .. } => out.write_all(&csv::header(columns, *escapes))?,
            Self::Ndjson { .. } => {}
            Self::Aligned => return Ok(Box::new(aligned::Aligned::new(columns, out))),
            #[cfg(feature = "parquet")]
            Self::Parquet(types) => {
                return Ok(Box::new(parquet::Writer::new(view, types, out, tables)?));
            }
        }
        Ok(Box::new(out))
    }
}

/// A line for each row. On a terminal, what could steer it is shown as an escape.
#[inline]
fn lines(
    rows: &Rows<'_>,
    end: &str,
    is_terminal: bool,
    write: impl Fn(Row<'_>, &mut Vec<u8>),
) -> Vec<u8> {
    let mut out = Vec::with_capacity(if rows.is_empty() {
        0
    } else {
        32 * rows.columns().len()
    });
    for row in rows {
        let start = out.len();
        write(row, &mut out);
        if is_terminal {
            let line = out.split_off(start);
            out.extend(printable(&String::from_utf8_lossy(&line)).bytes());
        }
        out.extend_from_slice(end.as_bytes());
    }
    out
}
