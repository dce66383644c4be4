//! What reading and validating have to say.

use std::fmt;

use super::{Issue, Severity};

/// Every issue that was found in one value.
///
/// A release's `OperationOutcome` converts from it with `From`.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[must_use = "a report says nothing until it is looked at"]
pub struct Report {
    pub(crate) issues: Vec<Issue>,
}

impl Report {
    /// Whether there are no errors. Warnings do not count.
    pub fn is_valid(&self) -> bool {
        self.errors().next().is_none()
    }

    /// Whether there are no issues of any severity.
    pub fn is_empty(&self) -> bool {
        self.issues.is_empty()
    }

    /// The number of issues.
    pub fn len(&self) -> usize {
        self.issues.len()
    }

    /// All issues, in the order in which they were found.
    pub fn issues(&self) -> &[Issue] {
        &self.issues
    }

    /// The issues that make the value invalid.
    pub fn errors(&self) -> impl Iterator<Item = &Issue> {
        self.issues
            .iter()
            .filter(|issue| issue.severity == Severity::Error)
    }

    /// The warnings.
    pub fn warnings(&self) -> impl Iterator<Item = &Issue> {
        self.issues
            .iter()
            .filter(|issue| issue.severity == Severity::Warning)
    }

    /// `Ok` if there are no errors, for use with `?`.
    pub fn into_result(self) -> Result<(), Self> {
        if self.is_valid() { Ok(()) } else { Err(self) }
    }

    /// This report without the values that it quotes, for logs.
    pub fn redacted(&self) -> Self {
        self.issues.iter().map(Issue::redacted).collect()
    }
}

impl fmt::Display for Report {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.issues.is_empty() {
            return f.write_str("no issues");
        }
        for (index, issue) in self.issues.iter().enumerate() {
            write!(
                f,
                "{}{}: {issue}",
                if index == 0 { "" } else { "\n" },
                issue.severity
            )?;
        }
        Ok(())
    }
}

impl std::error::Error for Report {}

impl FromIterator<Issue> for Report {
    fn from_iter<I: IntoIterator<Item = Issue>>(issues: I) -> Self {
        Self {
            issues: issues.into_iter().collect(),
        }
    }
}

impl IntoIterator for Report {
    type Item = Issue;
    type IntoIter = std::vec::IntoIter<Issue>;

    fn into_iter(self) -> Self::IntoIter {
        self.issues.into_iter()
    }
}

impl<'a> IntoIterator for &'a Report {
    type Item = &'a Issue;
    type IntoIter = std::slice::Iter<'a, Issue>;

    fn into_iter(self) -> Self::IntoIter {
        self.issues.iter()
    }
}

/// Why JSON or XML was refused: every problem in it, each with its path, line and column.
#[derive(Clone, PartialEq, Eq)]
pub struct ReadError {
    pub(crate) report: Report,
}

/// Why a value has no XML: everything in it that XML cannot hold, each with its path.
#[derive(Clone, PartialEq, Eq)]
pub struct WriteError {
    pub(crate) report: Report,
}

/// Why a view cannot be used, or why it gives no rows for a resource.
///
/// A mistake in a view has a path that starts at `ViewDefinition`. Any other is about the data. Either
/// names its column, if it has one.
#[derive(Clone, PartialEq, Eq)]
pub struct ViewError {
    pub(crate) report: Report,
}

macro_rules! list_of_problems {
    ($name:ident) => {
        impl $name {
            /// The problems. There is at least one.
            pub fn issues(&self) -> &[Issue] {
                self.report.issues()
            }

            /// The problems as a report, which converts to an `OperationOutcome`.
            pub fn report(&self) -> &Report {
                &self.report
            }
        }

        impl From<$name> for Report {
            fn from(error: $name) -> Self {
                error.report
            }
        }

        impl fmt::Display for $name {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                for (index, issue) in self.issues().iter().enumerate() {
                    write!(f, "{}{issue}", if index == 0 { "" } else { "\n" })?;
                }
                Ok(())
            }
        }

        /// `?` in `main` and `unwrap` print with `Debug`, so it shows the messages.
        impl fmt::Debug for $name {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                write!(f, "{}({self})", stringify!($name))
            }
        }

        impl std::error::Error for $name {}
    };
}

list_of_problems!(ReadError);
list_of_problems!(WriteError);
list_of_problems!(ViewError);
