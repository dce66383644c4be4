//! Why a part of a stream could not be read.

use std::{fmt, io};

use super::input::Position;
use crate::base::{Issue, Path, ReadError, Report, Severity, TextPosition};

/// The kind of a [`StreamError`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum StreamErrorKind {
    /// The underlying reader failed. Nothing follows.
    Io,
    /// The input is an archive, binary data, or XML where only JSON is read. Nothing follows.
    NotJson,
    /// The input holds no resource.
    Empty,
    /// The text around the resources or entries is broken. Nothing follows.
    Syntax,
    /// One resource or entry is not UTF-8. The next is read as usual.
    Encoding,
    /// One resource or entry is larger than [`Limits::resource_bytes`](crate::Limits::resource_bytes).
    TooLarge,
    /// One resource or entry was refused, as `from_json` would refuse it. The next is read as usual.
    Resource,
}

/// Why a resource, an entry or the rest of the input could not be read.
///
/// Lines and columns count from the start of the whole input.
pub struct StreamError {
    kind: StreamErrorKind,
    line: usize,
    report: Report,
    io: Option<io::Error>,
}

impl StreamError {
    pub(crate) fn new(kind: StreamErrorKind, at: Position, message: impl Into<String>) -> Self {
        let (code, rule) = match kind {
            StreamErrorKind::Io => ("exception", "input"),
            StreamErrorKind::TooLarge => ("too-costly", "limit"),
            StreamErrorKind::Encoding => ("structure", "encoding"),
            StreamErrorKind::Resource => ("structure", "resource-type"),
            StreamErrorKind::NotJson | StreamErrorKind::Empty | StreamErrorKind::Syntax => {
                ("structure", "syntax")
            }
        };
        let mut issue = Issue::new(Severity::Error, code, rule, Path::default(), message);
        issue.location = Some(at.location());
        Self {
            kind,
            line: at.line,
            report: Report::from_iter([issue]),
            io: None,
        }
    }

    pub(crate) fn refused(line: usize, report: Report) -> Self {
        Self {
            kind: StreamErrorKind::Resource,
            line,
            report,
            io: None,
        }
    }

    pub(super) fn empty() -> Self {
        let message = "the input is empty, or holds no resource: copy or export it again";
        Self::new(StreamErrorKind::Empty, Position::START, message)
    }

    #[doc(hidden)]
    pub fn too_large(at: Position, most: usize) -> Self {
        let message = format!(
            "this is larger than the limit `resource_bytes`, {most} bytes: split it, or raise the limit"
        );
        Self::new(StreamErrorKind::TooLarge, at, message)
    }

    /// Gives a failure of the reader the place that had been reached.
    pub(super) fn or_at(mut self, at: Position) -> Self {
        match self.io.take() {
            Some(error) => {
                let placed = Self::new(StreamErrorKind::Io, at, error.to_string());
                Self {
                    io: Some(error),
                    ..placed
                }
            }
            None => self,
        }
    }

    /// This as the refusal of a value of the type `root`.
    pub(crate) fn reading(mut self, root: &'static str) -> ReadError {
        for issue in &mut self.report.issues {
            issue.path = Path::new(root, Vec::new());
        }
        ReadError {
            report: self.report,
        }
    }

    pub(crate) fn locations(&mut self) -> impl Iterator<Item = &mut TextPosition> {
        self.report
            .issues
            .iter_mut()
            .filter_map(|issue| issue.location.as_mut())
    }

    /// What went wrong.
    pub fn kind(&self) -> StreamErrorKind {
        self.kind
    }

    /// The line, from 1, on which the refused resource or entry starts, or else that of the fault.
    pub fn line(&self) -> usize {
        self.line
    }

    /// Each problem, with its path, line and column. There is at least one.
    pub fn issues(&self) -> &[Issue] {
        self.report.issues()
    }

    /// The underlying reader's error, if that is the cause.
    pub fn io_error(&self) -> Option<&io::Error> {
        self.io.as_ref()
    }
}

impl From<io::Error> for StreamError {
    fn from(error: io::Error) -> Self {
        let unplaced = Self::new(StreamErrorKind::Io, Position::START, error.to_string());
        Self {
            io: Some(error),
            ..unplaced
        }
    }
}

impl From<StreamError> for Report {
    fn from(error: StreamError) -> Self {
        error.report
    }
}

impl fmt::Display for StreamError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (index, issue) in self.issues().iter().enumerate() {
            f.write_str(if index == 0 { "" } else { "\n" })?;
            if let Some(at) = issue.location() {
                write!(f, "line {}, column {}: ", at.line, at.column)?;
            }
            if !issue.path().root().is_empty() {
                write!(f, "{}: ", issue.path())?;
            }
            f.write_str(&issue.details())?;
        }
        Ok(())
    }
}

/// `?` in `main` and `unwrap` print with `Debug`, so it shows the messages.
impl fmt::Debug for StreamError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "StreamError({self})")
    }
}

impl std::error::Error for StreamError {}
