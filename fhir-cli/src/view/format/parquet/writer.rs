//! Gathers encoded rows by column, and writes them a row group at a time.

use std::io::{self, Write};
use std::sync::Arc;

use parquet::basic::{Compression, LogicalType, Repetition};
use parquet::column::writer::ColumnWriter;
use parquet::data_type::ByteArray;
use parquet::errors::{ParquetError, Result};
use parquet::file::metadata::KeyValue;
use parquet::file::properties::WriterProperties;
use parquet::file::writer::SerializedFileWriter;
use parquet::schema::types::Type;

use super::leaf::Leaf;
use super::{Columns, HEAD_BYTES, IN_LIST};
use crate::view::definitions::Loaded;
use crate::view::format::Sink;

/// The memory for the row groups of all tables together, and the least for one.
const ALL_GROUPS_BYTES: usize = 48 << 20;
const LEAST_GROUP_BYTES: usize = 4 << 20;

pub struct Writer<W: Write + Send> {
    file: SerializedFileWriter<W>,
    chunks: Vec<Chunk>,
    /// The bytes that are held, and how many make a row group.
    held: usize,
    group_bytes: usize,
}

/// One column of the row group that is being gathered.
#[derive(Default)]
struct Chunk {
    is_list: bool,
    definitions: Vec<i16>,
    repetitions: Vec<i16>,
    /// The values, one after another, and the length of each.
    bytes: Vec<u8>,
    lengths: Vec<u32>,
}

impl<W: Write + Send> Writer<W> {
    pub fn new(view: &Loaded, leaves: &Columns, out: W, tables: usize) -> io::Result<Self> {
        let columns = &view.plan.columns;
        let fields =
            columns
                .iter()
                .zip(&leaves.0)
                .map(|(column, leaf)| match column.is_collection() {
                    true => list(column.name(), *leaf).map(Arc::new),
                    false => leaf.schema(column.name()).map(Arc::new),
                });
        let fields = fields.collect::<Result<_>>().map_err(io_error)?;
        let schema = Type::group_type_builder("schema")
            .with_fields(fields)
            .build()
            .map_err(io_error)?;
        let definition = KeyValue::new("fhir.view_definition".to_owned(), view.text.clone());
        let properties = WriterProperties::builder()
            .set_compression(Compression::SNAPPY)
            .set_key_value_metadata(Some(vec![definition]));
        let chunk = |is_list| Chunk {
            is_list,
            ..Chunk::default()
        };
        Ok(Self {
            file: SerializedFileWriter::new(out, schema.into(), properties.build().into())
                .map_err(io_error)?,
            chunks: columns
                .iter()
                .map(|column| chunk(column.is_collection()))
                .collect(),
            held: 0,
            group_bytes: (ALL_GROUPS_BYTES / tables).max(LEAST_GROUP_BYTES),
        })
    }

    fn write_group(&mut self) -> Result<()> {
        let mut group = self.file.next_row_group()?;
        for chunk in &mut self.chunks {
            if let Some(mut column) = group.next_column()? {
                let empty = Chunk {
                    is_list: chunk.is_list,
                    ..Chunk::default()
                };
                std::mem::replace(chunk, empty).write(column.untyped())?;
                column.close()?;
            }
        }
        self.held = 0;
        group.close().map(drop)
    }
}

/// The three levels in which Parquet's specification has a list.
fn list(name: &str, leaf: Leaf) -> Result<Type> {
    let items = Type::group_type_builder("list")
        .with_repetition(Repetition::REPEATED)
        .with_fields(vec![leaf.schema("element")?.into()]);
    Type::group_type_builder(name)
        .with_repetition(Repetition::OPTIONAL)
        .with_logical_type(Some(LogicalType::List))
        .with_fields(vec![items.build()?.into()])
        .build()
}

impl Chunk {
    fn write(self, column: &mut ColumnWriter<'_>) -> Result<usize> {
        fn numbers<T, const N: usize>(bytes: &[u8], read: fn([u8; N]) -> T) -> Vec<T> {
            bytes.as_chunks().0.iter().copied().map(read).collect()
        }
        fn arrays<T: From<ByteArray>>(bytes: Vec<u8>, lengths: &[u32]) -> Vec<T> {
            let (all, mut end) = (ByteArray::from(bytes), 0);
            let next = |length: &u32| {
                let start = end;
                end += *length as usize;
                all.slice(start, end - start).into()
            };
            lengths.iter().map(next).collect()
        }
        let Self { bytes, lengths, .. } = self;
        let (defined, repeated) = (
            Some(&self.definitions[..]),
            self.is_list.then_some(&self.repetitions[..]),
        );
        match column {
            ColumnWriter::BoolColumnWriter(to) => {
                to.write_batch(&numbers(&bytes, |[byte]| byte != 0), defined, repeated)
            }
            ColumnWriter::Int32ColumnWriter(to) => {
                to.write_batch(&numbers(&bytes, i32::from_le_bytes), defined, repeated)
            }
            ColumnWriter::Int64ColumnWriter(to) => {
                to.write_batch(&numbers(&bytes, i64::from_le_bytes), defined, repeated)
            }
            ColumnWriter::DoubleColumnWriter(to) => {
                to.write_batch(&numbers(&bytes, f64::from_le_bytes), defined, repeated)
            }
            ColumnWriter::ByteArrayColumnWriter(to) => {
                to.write_batch(&arrays(bytes, &lengths), defined, repeated)
            }
            ColumnWriter::FixedLenByteArrayColumnWriter(to) => {
                to.write_batch(&arrays(bytes, &lengths), defined, repeated)
            }
            _ => Err(ParquetError::General("no column has this type".to_owned())),
        }
    }
}

impl<W: Write + Send> Sink for Writer<W> {
    fn write(&mut self, mut encoded: &[u8]) -> io::Result<()> {
        let (width, mut cells) = (self.chunks.len(), 0);
        self.held += encoded.len();
        while let Some((&[definition, repetition, a, b, c, d], rest)) =
            encoded.split_first_chunk::<HEAD_BYTES>()
        {
            let (length, value);
            length = u32::from_le_bytes([a, b, c, d]);
            (value, encoded) = rest.split_at(length as usize);
            cells += usize::from(repetition == 0);
            let chunk = &mut self.chunks[(cells - 1) % width];
            chunk.definitions.push(definition.into());
            chunk
                .repetitions
                .extend(chunk.is_list.then_some(i16::from(repetition)));
            if definition == if chunk.is_list { IN_LIST } else { 1 } {
                chunk.bytes.extend_from_slice(value);
                chunk.lengths.push(length);
            }
        }
        // While a column is written, each of its values also has a handle.
        let handles = self
            .chunks
            .iter()
            .map(|chunk| chunk.lengths.len())
            .max()
            .unwrap_or(0);
        match self.held + handles * size_of::<ByteArray>() >= self.group_bytes {
            true => self.write_group().map_err(io_error),
            false => Ok(()),
        }
    }

    fn finish(&mut self) -> io::Result<()> {
        if self.held > 0 {
            self.write_group().map_err(io_error)?;
        }
        self.file.finish().map_err(io_error)?;
        self.file.flush()
    }
}

/// Keeps the kind of a failure to write, by which a closed pipe is known.
fn io_error(error: ParquetError) -> io::Error {
    match error {
        ParquetError::External(cause) => cause
            .downcast()
            .map_or_else(io::Error::other, |cause| *cause),
        other => io::Error::other(other),
    }
}
