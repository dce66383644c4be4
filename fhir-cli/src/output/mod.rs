//! Everything that the command prints.

mod console;
mod diagnostic;
pub mod draft;
mod excerpt;
mod findings;
mod progress;
pub mod sarif;
mod summary;

use std::io::{self, Write};

use anstream::AutoStream;
use anstyle::{AnsiColor, Style};
use fhir_core::unstable::printable;

pub use console::Console;
pub use findings::Findings;
pub use progress::Progress;
pub use summary::{Summary, count};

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
        let _ = AutoStream::always_ansi(io::stderr());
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

/// Says on standard error what a user must know, even with `--quiet`.
pub fn warn(message: &str) {
    label(Palette::for_stderr().warning, "warning", message);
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
