//! A resource that is too large to hold, in a file from which it can be read again and again.

use std::fs::File;
use std::io::{self, Read, Seek, SeekFrom, Write};
use std::sync::Mutex;

use fhir_core::Limits;
use fhir_core::stream::__private::{EntrySplitter, Position};
use fhir_core::stream::{Piece, StreamError, StreamErrorKind};

use crate::pipeline::lock;

/// A large resource's text, in its own file or in a temporary one.
pub struct Stored {
    file: Mutex<File>,
    /// Where the text starts in `file`.
    base: u64,
    pub length: u64,
    /// Where the text starts in the input.
    pub start: Position,
}

impl Stored {
    pub fn new(file: File, base: u64, length: u64, start: Position) -> Self {
        Self {
            file: Mutex::new(file),
            base,
            length,
            start,
        }
    }

    /// The text from `from` up to `to`. Any number of these can be read at once.
    pub fn section(&self, from: u64, to: u64) -> impl Read + Send + '_ {
        Section {
            file: &self.file,
            at: self.base + from,
            end: self.base + to.min(self.length),
        }
    }

    pub fn read(&self, from: u64, to: u64) -> io::Result<Vec<u8>> {
        let length = to.min(self.length).saturating_sub(from);
        let mut text = vec![0; usize::try_from(length).map_err(io::Error::other)?];
        self.section(from, to).read_exact(&mut text)?;
        Ok(text)
    }

    pub fn entries(&self, limits: &Limits) -> EntrySplitter<impl Read + Send + '_> {
        EntrySplitter::new(self.section(0, self.length), self.start, limits)
    }

    /// The whole text, if the limits allow it.
    pub fn load(&self, limits: &Limits) -> Result<Piece, StreamError> {
        if self.length > (limits.resource_bytes as u64).saturating_add(2) {
            return Err(StreamError::too_large(self.start, limits.resource_bytes));
        }
        Piece::new(self.read(0, self.length)?, self.start).within(limits)
    }
}

struct Section<'a> {
    file: &'a Mutex<File>,
    at: u64,
    end: u64,
}

impl Read for Section<'_> {
    fn read(&mut self, into: &mut [u8]) -> io::Result<usize> {
        if self.at >= self.end || into.is_empty() {
            return Ok(0);
        }
        let mut file = lock(self.file);
        file.seek(SeekFrom::Start(self.at))?;
        let count = Read::by_ref(&mut *file)
            .take(self.end - self.at)
            .read(into)?;
        if count == 0 {
            return Err(io::Error::other(
                "the file became shorter while it was read",
            ));
        }
        self.at += count as u64;
        Ok(count)
    }
}

/// Takes a large resource from an input that cannot be read twice.
///
/// The file has no name, and only this process can read it. Past the limit on a resource's size it
/// keeps only a Bundle, so that a small gzip file cannot fill the disk with something to be refused.
pub struct Spool<'a> {
    file: Option<File>,
    length: u64,
    limits: &'a Limits,
}

impl<'a> Spool<'a> {
    pub fn new(limits: &'a Limits) -> io::Result<Self> {
        Ok(Self {
            file: Some(tempfile::tempfile().map_err(no_room)?),
            length: 0,
            limits,
        })
    }

    pub fn finish(self, start: Position) -> Result<Stored, StreamError> {
        let file = self
            .file
            .ok_or_else(|| StreamError::too_large(start, self.limits.resource_bytes))?;
        Ok(Stored::new(file, 0, self.length, start))
    }
}

impl Write for Spool<'_> {
    fn write(&mut self, text: &[u8]) -> io::Result<usize> {
        let Some(file) = &mut self.file else {
            return Ok(text.len());
        };
        file.write_all(text).map_err(no_room)?;
        // Twice the limit has room for an envelope and an entry of the greatest size.
        let most = (self.limits.resource_bytes as u64)
            .saturating_mul(2)
            .saturating_add(64);
        let before = self.length;
        self.length += text.len() as u64;
        if before <= most && most < self.length {
            file.rewind()?;
            let first = EntrySplitter::new(&*file, Position::START, self.limits).next();
            file.seek(SeekFrom::End(0))?;
            if first.is_none_or(|first| {
                first.is_err_and(|error| error.kind() == StreamErrorKind::TooLarge)
            }) {
                self.file = None;
            }
        }
        Ok(text.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

fn no_room(error: io::Error) -> io::Error {
    let folder = std::env::temp_dir();
    let message = format!(
        "a resource this large needs a temporary file in {} (set TMPDIR): {error}",
        folder.display()
    );
    io::Error::new(error.kind(), message)
}
