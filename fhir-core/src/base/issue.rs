//! One finding about a resource.

use std::borrow::Cow;
use std::fmt;

use super::Path;

const HINT: &str = ". This looks like FHIR ";

/// How much an [`Issue`] matters. Only an error makes a resource invalid.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Severity {
    /// Worth knowing.
    Information,
    /// Probably a mistake, or something that could not be checked.
    Warning,
    /// Against the specification or a profile.
    Error,
}

impl Severity {
    /// The code that an OperationOutcome uses.
    pub fn as_str(self) -> &'static str {
        match self {
            Self::Information => "information",
            Self::Warning => "warning",
            Self::Error => "error",
        }
    }
}

impl fmt::Display for Severity {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.as_str())
    }
}

/// A position in the text that was read.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct TextPosition {
    /// The line, from 1.
    pub line: usize,
    /// The character within the line, from 1.
    pub column: usize,
    /// The byte within the text, from 0.
    pub offset: usize,
}

/// One finding. It prints as `Patient.name[1].use: "nick" must be one of: usual | official | …`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Issue {
    pub(crate) severity: Severity,
    pub(crate) code: &'static str,
    pub(crate) rule: Cow<'static, str>,
    pub(crate) path: Path,
    pub(crate) message: String,
    pub(crate) value: Option<String>,
    pub(crate) location: Option<TextPosition>,
    pub(crate) profile: Option<String>,
    pub(crate) slice: Option<String>,
    pub(crate) likely_release: Option<&'static str>,
    /// Whether the reader, which found this, left nothing out for it.
    pub(crate) is_lossless: bool,
}

impl Issue {
    /// `code` is from FHIR's IssueType. `message` must quote nothing from the resource: that goes
    /// in [`with_value`](Self::with_value), and is printed before the message.
    #[doc(hidden)]
    pub fn new(
        severity: Severity,
        code: &'static str,
        rule: impl Into<Cow<'static, str>>,
        path: Path,
        message: impl Into<String>,
    ) -> Self {
        let (rule, message) = (rule.into(), message.into());
        Self {
            severity,
            code,
            rule,
            path,
            message,
            value: None,
            location: None,
            profile: None,
            slice: None,
            likely_release: None,
            is_lossless: false,
        }
    }

    #[doc(hidden)]
    #[must_use]
    pub fn with_value(self, value: &str) -> Self {
        Self {
            value: Some(super::shortened(value)),
            ..self
        }
    }

    #[doc(hidden)]
    #[must_use]
    pub fn with_profile(self, profile: &str, slice: Option<&str>) -> Self {
        Self {
            profile: Some(profile.to_owned()),
            slice: slice.map(str::to_owned),
            ..self
        }
    }

    pub(crate) fn lossless(self) -> Self {
        Self {
            is_lossless: true,
            ..self
        }
    }

    /// Places the issue at a byte of a text. Its line and column are worked out later, for all issues at once.
    pub(crate) fn at_offset(mut self, offset: usize) -> Self {
        self.location = Some(TextPosition {
            line: 0,
            column: 0,
            offset,
        });
        self
    }

    /// How much the issue matters.
    pub fn severity(&self) -> Severity {
        self.severity
    }

    /// The kind of issue, as a code of FHIR's IssueType: `required`, `invariant`, `structure`.
    pub fn code(&self) -> &'static str {
        self.code
    }

    /// The rule's key: an invariant's, such as `per-1`, or one of ours, such as `binding`.
    pub fn rule(&self) -> &str {
        &self.rule
    }

    /// Where the issue is.
    pub fn path(&self) -> &Path {
        &self.path
    }

    /// What is wrong, and what would be right. It quotes no value from the resource.
    pub fn message(&self) -> &str {
        &self.message
    }

    /// The value that was found, cut short if it is long.
    pub fn value(&self) -> Option<&str> {
        self.value.as_deref()
    }

    /// Where in the text the issue is, if it was found while reading.
    pub fn location(&self) -> Option<TextPosition> {
        self.location
    }

    /// The URL or name of the profile whose rule this is.
    pub fn profile(&self) -> Option<&str> {
        self.profile.as_deref()
    }

    /// The slice whose rule this is.
    pub fn slice(&self) -> Option<&str> {
        self.slice.as_deref()
    }

    /// The name of the release, such as `"R4"`, in which the refused input would have been right.
    pub fn likely_release(&self) -> Option<&'static str> {
        self.likely_release
    }

    /// The value, the message, and the profile and slice, as one safe line of text.
    pub fn details(&self) -> String {
        let mut text = self
            .value
            .as_ref()
            .map(|value| format!("\"{}\" ", value.replace('"', "\\\"")))
            .unwrap_or_default();
        text += &self.message;
        if self.code == "invariant" && !self.message.contains(&*self.rule) {
            text += &format!(" ({})", self.rule);
        }
        match (&self.profile, &self.slice) {
            (Some(profile), Some(slice)) => text += &format!(" [slice {slice} of {profile}]"),
            (Some(profile), None) => text += &format!(" [{profile}]"),
            _ => {}
        }
        super::printable(&text)
    }

    /// Says that the input would be right in `release`, and how to read it as that.
    #[doc(hidden)]
    #[must_use]
    pub fn with_likely_release(mut self, release: Option<&'static str>) -> Self {
        if let Some(name) = release {
            self = self.without_likely_release();
            let flag = name.to_lowercase();
            let module = flag.replace('-', "_");
            self.message += &format!(
                "{HINT}{name}: read it with `fhir_resources::{module}`, or `--release {flag}`"
            );
            self.likely_release = release;
        }
        self
    }

    /// This issue without that hint, for a caller that words its own.
    #[doc(hidden)]
    #[must_use]
    pub fn without_likely_release(mut self) -> Self {
        if let Some(start) = self
            .likely_release
            .take()
            .and_then(|_| self.message.rfind(HINT))
        {
            self.message.truncate(start);
        }
        self
    }

    /// This issue without the value that it quotes, for logs.
    #[must_use]
    pub fn redacted(&self) -> Self {
        Self {
            value: None,
            ..self.clone()
        }
    }
}

impl fmt::Display for Issue {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}: {}", self.path, self.details())?;
        match self.location {
            Some(at) => write!(f, " at line {}, column {}", at.line, at.column),
            None => Ok(()),
        }
    }
}
