//! A temporary file for a resource that is too large to hold, so that it can be read more than once.

use std::fs::File;
use std::io::{self, Seek, SeekFrom, Write};

use fhir_core::Limits;
use fhir_core::stream::{StreamError, StreamErrorKind};
use fhir_core::unstable::split::{EntrySplitter, Position};

use super::Stored;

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
            let first = EntrySplitter::on_utf8(&*file, Position::START, self.limits).next();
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
