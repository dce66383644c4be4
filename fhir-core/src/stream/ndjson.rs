//! NDJSON: one resource on each line.

use std::fmt;
use std::io::{self, BufWriter, Read, Write};
use std::marker::PhantomData;

use super::{Piece, Splitter, StreamError};
use crate::base::{Limits, Report};
use crate::fhir_type::{self, FhirResource};
use crate::format::{Mode, json};

/// Reads resources of type `T` one at a time. `T` may be a release's `Resource`, or a profile.
///
/// A line that cannot be read is an error that gives its number, and the next line is read as
/// usual. Like [`Splitter`], it also takes a single resource, indented resources one after another,
/// and an array.
pub struct NdjsonReader<T, R> {
    splitter: Splitter<R>,
    limits: Limits,
    line: usize,
    resource: PhantomData<fn() -> T>,
}

impl<T: FhirResource, R: Read> NdjsonReader<T, R> {
    /// Reads from `reader` under the default limits.
    pub fn new(reader: R) -> Self {
        Self::with_limits(reader, &Limits::default())
    }

    /// Reads from `reader` under `limits`.
    pub fn with_limits(reader: R, limits: &Limits) -> Self {
        Self {
            splitter: Splitter::with_limits(reader, limits),
            limits: limits.clone(),
            line: 0,
            resource: PhantomData,
        }
    }

    /// The line on which the last resource or error starts, from 1. It is 0 before the first.
    pub fn line(&self) -> usize {
        self.line
    }

    /// The next resource as `from_json_lenient` reads it, with a report of what was left out.
    pub fn next_lenient(&mut self) -> Option<Result<(T, Report), StreamError>> {
        self.read(Mode::Lenient)
    }

    fn read(&mut self, mode: Mode) -> Option<Result<(T, Report), StreamError>> {
        let piece = self.splitter.next()?;
        self.line = piece.as_ref().map_or_else(StreamError::line, Piece::line);
        let read =
            |text: &str| fhir_type::read(|to| json::read(to, text, mode, &self.limits, None));
        Some(piece.and_then(|piece| piece.read(read)))
    }
}

impl<T: FhirResource, R: Read> Iterator for NdjsonReader<T, R> {
    type Item = Result<T, StreamError>;

    fn next(&mut self) -> Option<Self::Item> {
        Some(self.read(Mode::Strict)?.map(|(resource, _)| resource))
    }
}

impl<T, R> fmt::Debug for NdjsonReader<T, R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("NdjsonReader")
            .field("line", &self.line)
            .finish_non_exhaustive()
    }
}

/// Writes resources, each on a line of its own, through a buffer.
///
/// End with [`finish`](Self::finish): dropping the writer also empties the buffer, but cannot tell
/// you if that fails.
pub struct NdjsonWriter<W: Write> {
    writer: BufWriter<W>,
}

impl<W: Write> NdjsonWriter<W> {
    /// Writes to `writer`.
    pub fn new(writer: W) -> Self {
        Self {
            writer: BufWriter::with_capacity(64 * 1024, writer),
        }
    }

    /// Writes one resource and a line break.
    pub fn write(&mut self, resource: &impl FhirResource) -> io::Result<()> {
        resource.to_writer(&mut self.writer)?;
        self.writer.write_all(b"\n")
    }

    /// Sends on all that has been written so far.
    pub fn flush(&mut self) -> io::Result<()> {
        self.writer.flush()
    }

    /// Flushes, and gives the underlying writer back.
    pub fn finish(mut self) -> io::Result<W> {
        self.flush()?;
        self.writer
            .into_inner()
            .map_err(io::IntoInnerError::into_error)
    }
}

impl<W: Write> fmt::Debug for NdjsonWriter<W> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("NdjsonWriter").finish_non_exhaustive()
    }
}
