//! Compares a file with its new text as that comes, and replaces it atomically if they differ.

use std::fs::{self, File};
use std::io::{self, BufRead, BufReader, BufWriter, Read, Write};
use std::path::PathBuf;
use std::sync::Arc;

use fhir_core::Limits;
use flate2::Compression;
use flate2::write::GzEncoder;

use crate::input::{Source, open};
use crate::output::draft;

/// Dropping this leaves the file as it was, and nothing beside it.
pub struct Rewrite {
    source: Arc<Source>,
    replace: bool,
    most_unpacked: u64,
    state: State,
}

enum State {
    /// The new text has so far been the old one's first `length` bytes.
    Same {
        old: BufReader<Box<dyn Read + Send>>,
        length: u64,
    },
    Differs,
    Writing {
        target: PathBuf,
        new: Draft,
    },
}

enum Draft {
    Plain(BufWriter<File>),
    Gzipped(GzEncoder<File>),
}

impl Draft {
    fn writer(&mut self) -> &mut dyn Write {
        match self {
            Self::Plain(writer) => writer,
            Self::Gzipped(writer) => writer,
        }
    }
}

impl Rewrite {
    pub fn new(source: &Arc<Source>, replace: bool, limits: &Limits) -> io::Result<Self> {
        if source.size.is_none() {
            return Err(io::Error::other("it is not a regular file"));
        }
        let old =
            BufReader::with_capacity(1 << 16, open(source, limits.decompressed_bytes)?.reader);
        let state = State::Same { old, length: 0 };
        Ok(Self {
            source: Arc::clone(source),
            replace,
            most_unpacked: limits.decompressed_bytes,
            state,
        })
    }

    pub fn source(&self) -> Arc<Source> {
        Arc::clone(&self.source)
    }

    pub fn add(&mut self, text: &str) -> io::Result<()> {
        let mut text = text.as_bytes();
        while let State::Same { old, length } = &mut self.state
            && !text.is_empty()
        {
            let at_hand = old.fill_buf()?;
            let count = at_hand.len().min(text.len());
            if count > 0 && at_hand[..count] == text[..count] {
                old.consume(count);
                *length += count as u64;
                text = &text[count..];
            } else {
                let length = *length;
                self.diverge(length)?;
            }
        }
        match &mut self.state {
            State::Writing { new, .. } => new.writer().write_all(text),
            _ => Ok(()),
        }
    }

    /// Puts the new text in the old one's place, if asked to. True if the two differ.
    pub fn finish(mut self) -> io::Result<bool> {
        if let State::Same { old, length } = &mut self.state {
            if old.fill_buf()?.is_empty() {
                return Ok(false);
            }
            let length = *length;
            self.diverge(length)?;
        }
        let State::Writing { target, new } = self.state else {
            return Ok(true);
        };
        let new = match new {
            Draft::Plain(writer) => writer
                .into_inner()
                .map_err(io::IntoInnerError::into_error)?,
            Draft::Gzipped(writer) => writer.finish()?,
        };
        let old = fs::metadata(&target)?;
        if (Some(old.len()), old.modified().ok()) != (self.source.size, self.source.modified) {
            return Err(io::Error::other("it was changed meanwhile"));
        }
        draft::commit(new, &target, Some(&old))?;
        Ok(true)
    }

    /// Starts the new file with the `length` bytes that it shares with the old.
    fn diverge(&mut self, length: u64) -> io::Result<()> {
        self.state = State::Differs;
        if !self.replace {
            return Ok(());
        }
        // A symbolic link stays one: it is its target that is replaced.
        let target = self.source.path.canonicalize()?;
        if fs::metadata(&target)?.permissions().readonly() {
            return Err(io::Error::other("it is read-only"));
        }
        let file = draft::begin(&target)?;
        let old = open(&self.source, self.most_unpacked)?;
        let mut new = match old.gzipped {
            true => Draft::Gzipped(GzEncoder::new(file, Compression::default())),
            false => Draft::Plain(BufWriter::with_capacity(1 << 16, file)),
        };
        io::copy(&mut old.reader.take(length), new.writer())?;
        self.state = State::Writing { target, new };
        Ok(())
    }
}
