//! Standard output and standard error during a run over the input.

use std::io::{self, Write};
use std::path::Path;
use std::sync::Arc;

use fhir_core::unstable::printable;

use super::{Progress, complain, count, note, to_stderr};
use crate::input::{Event, Source};
use crate::status::{Failure, Status};

/// More files than this are skipped without a note each.
const NOTED_SKIPS: usize = 10;
const BUFFER_BYTES: usize = 256 << 10;

/// The two output streams during a run over the input, and the status so far.
pub struct Console<'a> {
    pub status: Status,
    progress: &'a Progress,
    quiet: bool,
    pending: String,
    sources: usize,
    skipped: usize,
}

impl<'a> Console<'a> {
    pub fn new(progress: &'a Progress, quiet: bool) -> Self {
        Self {
            status: Status::Success,
            progress,
            quiet,
            pending: String::new(),
            sources: 0,
            skipped: 0,
        }
    }

    /// Deals with any event but a resource, which it gives back.
    pub fn attend<T>(&mut self, event: Event<T>) -> Result<Option<(Arc<Source>, T)>, Failure> {
        match event {
            Event::Resource(source, result) => return Ok(Some((source, result))),
            Event::End => self.end_source(),
            Event::Skipped(path, why) => self.skip(&path, why)?,
            Event::Broke(message) | Event::Failed(message) => self.fail(&message)?,
        }
        Ok(None)
    }

    /// Adds to standard output. It is sent when there is much of it, or by [`Self::flush`].
    pub fn print(&mut self, text: &str) -> Result<(), Failure> {
        if self.pending.len() + text.len() <= BUFFER_BYTES {
            self.pending.push_str(text);
            return Ok(());
        }
        self.flush()?;
        self.send(text)
    }

    pub fn flush(&mut self) -> Result<(), Failure> {
        if self.pending.is_empty() {
            return Ok(());
        }
        let outcome = self.send(&self.pending);
        self.pending.clear();
        outcome
    }

    fn send(&self, text: &str) -> Result<(), Failure> {
        let mut stdout = io::stdout();
        let write = || {
            stdout
                .write_all(text.as_bytes())
                .and_then(|()| stdout.flush())
        };
        self.progress.around_stdout(write).map_err(Failure::writing)
    }

    /// Prints on standard error, after what is due on standard output.
    pub fn aside(&mut self, print: impl FnOnce()) -> Result<(), Failure> {
        self.flush()?;
        self.progress.around_stderr(print);
        Ok(())
    }

    pub fn note(&mut self, message: &str) -> Result<(), Failure> {
        if self.quiet {
            Ok(())
        } else {
            self.aside(|| note(message))
        }
    }

    /// Prints the diagnostics of a resource that was refused.
    pub fn refuse(&mut self, diagnostics: &str) -> Result<(), Failure> {
        self.status.raise(Status::Invalid);
        self.aside(|| to_stderr(diagnostics))
    }

    pub fn fail(&mut self, message: &str) -> Result<(), Failure> {
        self.status.raise(Status::Failed);
        self.aside(|| complain(&printable(message)))
    }

    pub fn skip(&mut self, path: &Path, why: &str) -> Result<(), Failure> {
        self.skipped += 1;
        match self.skipped <= NOTED_SKIPS {
            true => self.note(&format!(
                "skipped {}: {why}",
                printable(&path.to_string_lossy())
            )),
            false => Ok(()),
        }
    }

    pub fn end_source(&mut self) {
        self.sources += 1;
    }

    /// The number of files that were read.
    pub fn sources(&self) -> usize {
        self.sources
    }

    /// Ends the run over the input. To have found nothing is a failure.
    pub fn finish(&mut self) -> Result<(), Failure> {
        self.progress.finish();
        if self.skipped > NOTED_SKIPS {
            self.note(&format!(
                "skipped {}",
                count(self.skipped - NOTED_SKIPS, "more file")
            ))?;
        }
        if self.sources == 0 && self.status != Status::Failed {
            self.fail("found no FHIR files: a folder is searched for .json, .ndjson, .jsonl and .xml, also with .gz")?;
        }
        self.flush()
    }
}
