//! A resource that is too large to hold, in a place from which it can be read again and again.

use std::io::{self, Read, Seek, SeekFrom};
use std::sync::{Mutex, PoisonError};

use super::{EntrySplitter, Piece, Position, StreamError};
use crate::base::Limits;
use crate::format::Format;

trait Seekable: Read + Seek + Send {}

impl<T: Read + Seek + Send> Seekable for T {}

/// A large resource's text, in UTF-8.
pub struct Stored<'f> {
    file: Mutex<Box<dyn Seekable + 'f>>,
    /// Where the text starts in `file`.
    base: u64,
    pub length: u64,
    /// Where the text starts in the input.
    pub start: Position,
}

impl<'f> Stored<'f> {
    pub fn new(
        file: impl Read + Seek + Send + 'f,
        base: u64,
        length: u64,
        start: Position,
    ) -> Self {
        Self {
            file: Mutex::new(Box::new(file)),
            base,
            length,
            start,
        }
    }

    /// The text from `from` up to `to`. Any number of these can be read at once.
    pub fn section(&self, from: u64, to: u64) -> impl Read + Send {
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

    pub fn entries(&self, limits: &Limits) -> EntrySplitter<impl Read + Send> {
        EntrySplitter::on_utf8(self.section(0, self.length), self.start, limits)
    }

    pub fn format(&self) -> io::Result<Format> {
        Ok(Format::of(&self.read(0, 1)?))
    }

    /// The whole text, if the limits allow it.
    pub fn load(&self, limits: &Limits) -> Result<Piece, StreamError> {
        if self.length > (limits.resource_bytes as u64).saturating_add(2) {
            return Err(StreamError::too_large(self.start, limits.resource_bytes));
        }
        Piece::new(self.read(0, self.length)?, self.start)
            .in_format(self.format()?)
            .within(limits)
    }
}

struct Section<'a, 'f> {
    file: &'a Mutex<Box<dyn Seekable + 'f>>,
    at: u64,
    end: u64,
}

impl Read for Section<'_, '_> {
    fn read(&mut self, into: &mut [u8]) -> io::Result<usize> {
        if self.at >= self.end || into.is_empty() {
            return Ok(0);
        }
        let mut file = self.file.lock().unwrap_or_else(PoisonError::into_inner);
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
