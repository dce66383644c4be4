//! Everything that the command prints.

mod diagnostic;
mod excerpt;
mod findings;
mod progress;
pub mod sarif;
mod summary;

use std::io::{self, Write};
use std::path::Path;

use anstream::AutoStream;
use anstyle::{AnsiColor, Style};
use fhir_core::__private::printable;

use crate::status::{Failure, Status};
pub use findings::Findings;
pub use progress::Progress;
pub use summary::{Summary, count};

/// More files than this are skipped without a note each.
const NOTED_SKIPS: usize = 10;
const BUFFER_BYTES: usize = 256 << 10;

pub fn choose_color(choice: clap::ColorChoice) {
    match choice {
        clap::ColorChoice::Auto => {}
        clap::ColorChoice::Always => anstream::ColorChoice::Always.write_global(),
        clap::ColorChoice::Never => anstream::ColorChoice::Never.write_global(),
    }
}

/// The styles for one stream. Without colour they print as nothing.
#[derive(Clone, Copy, Default)]
pub struct Palette {
    pub error: Style,
    pub warning: Style,
    pub note: Style,
    pub margin: Style,
    pub strong: Style,
}

impl Palette {
    pub fn for_stdout() -> Self {
        Self::new(AutoStream::choice(&io::stdout()))
    }

    pub fn for_stderr() -> Self {
        Self::new(AutoStream::choice(&io::stderr()))
    }

    fn new(choice: anstream::ColorChoice) -> Self {
        if choice == anstream::ColorChoice::Never {
            return Self::default();
        }
        // Making such a stream switches a Windows console to ANSI codes.
        drop(AutoStream::always_ansi(io::stderr()));
        let bold = |color: AnsiColor| color.on_default().bold();
        Self {
            error: bold(AnsiColor::Red),
            warning: bold(AnsiColor::Yellow),
            note: bold(AnsiColor::Cyan),
            margin: bold(AnsiColor::Blue),
            strong: Style::new().bold(),
        }
    }
}

/// Says on standard error why the command could not do its work.
pub fn complain(message: &str) {
    label(Palette::for_stderr().error, "error", message);
}

/// Prints a remark on standard error.
pub fn note(message: &str) {
    label(Palette::for_stderr().note, "note", message);
}

fn label(style: Style, word: &str, message: &str) {
    let lines: Vec<String> = message.lines().map(printable).collect();
    to_stderr(&format!("{style}{word}:{style:#} {}\n", lines.join("\n")));
}

/// There is nowhere to report a failure of standard error itself.
pub fn to_stderr(text: &str) {
    let _ = io::stderr().write_all(text.as_bytes());
}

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
            self.fail("found no FHIR files: a folder is searched for .json, .ndjson and .jsonl, also with .gz")?;
        }
        self.flush()
    }
}
