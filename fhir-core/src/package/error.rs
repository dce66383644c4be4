//! Why a definition could not be loaded or used.

use std::fmt;

use crate::base::printable;
use crate::format::json::JsonError;

/// A package, file or profile that cannot be used. The message names it and says why.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct LoadError {
    kind: LoadErrorKind,
    message: String,
}

/// The kinds of [`LoadError`].
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum LoadErrorKind {
    /// A file or folder could not be read or written.
    Io,
    /// The input is neither JSON nor XML, not a package, or not a definition.
    Format,
    /// The input is past one of the limits.
    Limit,
    /// The package is for another release of FHIR.
    Release,
    /// No profile has that canonical URL, or the cache lacks a package that was named.
    NotFound,
    /// The profile names an element or a type that its base lacks, or contradicts itself.
    /// A package to publish has a wrong name or an invalid resource.
    Broken,
    /// The profile builds on itself.
    Circular,
    /// The definition is sound, but is not of a kind that can be checked, such as a logical model.
    /// The build lacks a feature that the input needs: `packages`, or the resource type of an XML file.
    Unsupported,
}

impl LoadError {
    pub(crate) fn new(kind: LoadErrorKind, message: impl fmt::Display) -> Self {
        // Messages quote text from the package, and end up on terminals.
        Self {
            kind,
            message: printable(&message.to_string()),
        }
    }

    /// Puts the name of a file or a profile before the message.
    pub(crate) fn within(self, source: impl fmt::Display) -> Self {
        Self::new(self.kind, format_args!("{source}: {}", self.message))
    }

    /// What kind of problem this is.
    pub fn kind(&self) -> LoadErrorKind {
        self.kind
    }
}

impl fmt::Display for LoadError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)
    }
}

impl std::error::Error for LoadError {}

impl LoadError {
    pub(crate) fn of_json(error: JsonError) -> Self {
        let kind = if error.is_too_deep {
            LoadErrorKind::Limit
        } else {
            LoadErrorKind::Format
        };
        Self::new(kind, error)
    }
}
