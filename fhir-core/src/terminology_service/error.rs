//! Why a question about codes has no answer.

use std::fmt;

use crate::base::printable;
use crate::terminology::Missing;

/// A question that cannot be answered. The message names what is missing or wrong.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct TerminologyError {
    kind: TerminologyErrorKind,
    message: String,
}

/// The kinds of [`TerminologyError`].
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum TerminologyErrorKind {
    /// A value set, a code system, a supplement or a concept map is not at hand.
    NotFound,
    /// The code system, or the part of it that is loaded, lacks the code.
    UnknownCode,
    /// The question or a definition is wrong, as is a value set that includes itself.
    Invalid,
    /// The definitions at hand do not tell, as with a filter on a property that the code system does not state.
    Unsupported,
    /// The answer is too large, or has no end.
    TooCostly,
}

impl TerminologyErrorKind {
    /// The code of FHIR's IssueType.
    pub fn code(self) -> &'static str {
        match self {
            Self::NotFound | Self::UnknownCode => "not-found",
            Self::Invalid => "invalid",
            Self::Unsupported => "not-supported",
            Self::TooCostly => "too-costly",
        }
    }
}

impl TerminologyError {
    pub(super) fn new(kind: TerminologyErrorKind, message: impl fmt::Display) -> Self {
        let message = printable(&message.to_string());
        Self { kind, message }
    }

    pub(super) fn invalid(message: impl fmt::Display) -> Self {
        Self::new(TerminologyErrorKind::Invalid, message)
    }

    pub(super) fn not_found(message: impl fmt::Display) -> Self {
        Self::new(TerminologyErrorKind::NotFound, message)
    }

    pub(super) fn unknown_code(message: impl fmt::Display) -> Self {
        Self::new(TerminologyErrorKind::UnknownCode, message)
    }

    /// The error of the value set `url`, which cannot be used for want of something.
    pub(super) fn of(missing: Missing<'_>, url: &str) -> Self {
        let kind = match missing {
            Missing::ValueSet(_) | Missing::CodeSystem(_) | Missing::Version { .. } => {
                TerminologyErrorKind::NotFound
            }
            Missing::WholeCodeSystem(_) | Missing::Filter { .. } | Missing::Content => {
                TerminologyErrorKind::Unsupported
            }
            Missing::TooLarge => TerminologyErrorKind::TooCostly,
            Missing::FilterValue { .. }
            | Missing::RequiredVersion { .. }
            | Missing::Circular
            | Missing::Unreadable(_) => TerminologyErrorKind::Invalid,
        };
        Self::new(
            kind,
            missing.describe(super::unless_empty(url).unwrap_or("that was given")),
        )
    }

    /// What kind of problem this is.
    pub fn kind(&self) -> TerminologyErrorKind {
        self.kind
    }
}

impl fmt::Display for TerminologyError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)
    }
}

impl std::error::Error for TerminologyError {}
