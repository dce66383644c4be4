//! Why a patch was not applied.

use std::fmt;

use crate::base::{Report, printable, shortened};

/// The class of a [`PatchError`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum PatchErrorKind {
    /// The patch is wrong whatever it is applied to.
    Malformed,
    /// An operation does not fit the value: its path finds nothing, or its value has no place there.
    NotApplicable,
    /// A JSON Patch's `test` found another value.
    TestFailed,
    /// The work or the result would be past one of the [`Limits`](crate::Limits).
    Limit,
}

/// Why a patch was not applied. The value that it was meant for is unchanged.
///
/// The message may quote the patch, but never the value, so it is as safe to log as the patch is.
#[derive(Clone, PartialEq, Eq)]
pub struct PatchError {
    kind: PatchErrorKind,
    /// Its index, and its type and path if they are known.
    operation: Option<(usize, String)>,
    message: String,
}

impl PatchError {
    pub(super) fn new(kind: PatchErrorKind, message: impl fmt::Display) -> Self {
        Self {
            kind,
            operation: None,
            message: printable(&message.to_string()),
        }
    }

    pub(super) fn malformed(message: impl fmt::Display) -> Self {
        Self::new(PatchErrorKind::Malformed, message)
    }

    pub(super) fn unfit(message: impl fmt::Display) -> Self {
        Self::new(PatchErrorKind::NotApplicable, message)
    }

    pub(super) fn limit(name: &str) -> Self {
        let message = format!("the patch goes past the limit `{name}`");
        Self::new(PatchErrorKind::Limit, message)
    }

    /// The patched value is one that its Rust type cannot hold.
    pub(crate) fn refused(report: &Report) -> Self {
        let errors = report.errors().take(3);
        let causes: Vec<String> = errors
            .map(|issue| format!("{}: {}", issue.path(), issue.redacted().details()))
            .collect();
        let kind = match report.errors().any(|issue| issue.rule() == "limit") {
            true => PatchErrorKind::Limit,
            false => PatchErrorKind::NotApplicable,
        };
        Self::new(
            kind,
            format!("the result would be wrong: {}", causes.join("; ")),
        )
    }

    pub(super) fn in_operation(mut self, index: usize, kind: &str, path: &str) -> Self {
        let label = shortened(format!("{kind} {path}").trim());
        self.operation = Some((index, printable(&label)));
        self
    }

    /// The class of the failure.
    pub fn kind(&self) -> PatchErrorKind {
        self.kind
    }

    /// The index of the operation that failed, from 0. `None` if the fault is in the patch or the result as a whole.
    pub fn operation(&self) -> Option<usize> {
        self.operation.as_ref().map(|(index, _)| *index)
    }

    /// The cause, without the operation.
    pub fn message(&self) -> &str {
        &self.message
    }
}

/// It counts operations from 1: `operation 2 (replace Patient.gender): the path finds nothing`.
impl fmt::Display for PatchError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.operation {
            Some((index, label)) if label.is_empty() => write!(f, "operation {}: ", index + 1)?,
            Some((index, label)) => write!(f, "operation {} ({label}): ", index + 1)?,
            None => {}
        }
        f.write_str(&self.message)
    }
}

/// `?` in `main` and `unwrap` print with `Debug`, so it shows the message.
impl fmt::Debug for PatchError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "PatchError({self})")
    }
}

impl std::error::Error for PatchError {}
