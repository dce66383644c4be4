//! How a run ends.

use std::fmt::Display;
use std::io;

/// The exit status. Of two, the greater stands.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Status {
    #[default]
    Success = 0,
    /// The input has errors.
    Invalid = 1,
    /// The command could not do its work.
    Failed = 2,
    /// The output was closed before there was a verdict. A shell gives this for SIGPIPE.
    Unfinished = 141,
}

impl Status {
    pub fn raise(&mut self, to: Self) {
        *self = to.max(*self);
    }

    /// The status of a check that ended with `outcome`. One that was cut short never passes.
    pub fn verdict(self, outcome: Result<(), Failure>) -> Result<Self, Failure> {
        match outcome {
            Err(Failure::ClosedPipe) if self == Self::Success => Ok(Self::Unfinished),
            Ok(()) | Err(Failure::ClosedPipe) => Ok(self),
            Err(failure) => Err(failure),
        }
    }
}

/// What stops a run.
#[derive(Debug)]
pub enum Failure {
    /// Whoever read the output has had enough.
    ClosedPipe,
    Other(String),
}

impl Failure {
    /// What to say when `verb` fails on a file or a folder.
    pub fn cannot(verb: &str, path: &std::path::Path) -> impl Fn(std::io::Error) -> Self {
        move |error| Self::new(format!("cannot {verb} {}: {error}", path.display()))
    }

    pub fn new(cause: impl Display) -> Self {
        Self::Other(cause.to_string())
    }

    pub fn writing(error: io::Error) -> Self {
        match error.kind() {
            io::ErrorKind::BrokenPipe => Self::ClosedPipe,
            _ => Self::Other(format!("cannot write the output: {error}")),
        }
    }
}
