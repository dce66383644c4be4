//! The issues of one resource, with the text that they are about.

use std::convert::Infallible;
use std::io;

use fhir_core::stream::{Piece, StreamError};
use fhir_core::{Issue, Path, Report, Severity};

use super::excerpt::{Excerpt, REACH};
use crate::input::{Fault, Stored};

/// A report whose issues have their places in the input.
pub struct Findings {
    /// The line on which the resource starts.
    pub line: usize,
    pub report: Report,
    text: Option<Shown>,
}

enum Shown {
    Held(Piece),
    Stored(Stored),
}

impl Findings {
    /// `report` is about the text of `piece`, and its places count from the start of that.
    fn new(piece: Piece, report: Report) -> Self {
        Self {
            line: piece.line(),
            report: piece.locate(report),
            text: Some(Shown::Held(piece)),
        }
    }

    /// The issues in `report` have their places already.
    pub fn in_stored(stored: Stored, report: Report) -> Self {
        Self {
            line: stored.start.line,
            report,
            text: Some(Shown::Stored(stored)),
        }
    }

    /// Why there is no resource where one should be. A failure to read is no fault of the input.
    pub fn refused(error: StreamError) -> io::Result<Self> {
        let line = error.line();
        let (code, rule) = match error.io_error().map(|cause| (cause, Fault::of(cause))) {
            None => {
                return Ok(Self {
                    line,
                    report: error.into(),
                    text: None,
                });
            }
            Some((cause, None)) => return Err(io::Error::new(cause.kind(), cause.to_string())),
            Some((_, Some(Fault::Damaged(_)))) => ("structure", "syntax"),
            Some((_, Some(Fault::TooLarge(_)))) => ("too-costly", "limit"),
        };
        let issue = |issue: &Issue| {
            Issue::new(
                Severity::Error,
                code,
                rule,
                Path::default(),
                issue.message(),
            )
        };
        Ok(Self {
            line,
            report: error.issues().iter().map(issue).collect(),
            text: None,
        })
    }

    /// What `judge` finds in the text of `piece`, or that its encoding is bad.
    pub fn of(piece: Piece, judge: impl FnOnce(&str) -> Report) -> Self {
        let Err(findings) = Self::unless::<Infallible>(piece, |text| Err(judge(text)));
        findings
    }

    /// Gives `work` the text of `piece`. A report from it, or bad encoding, is a refusal.
    pub fn unless<T>(
        piece: Piece,
        work: impl FnOnce(&str) -> Result<T, Report>,
    ) -> Result<T, Self> {
        match piece.text().map(work) {
            Ok(Ok(result)) => Ok(result),
            Ok(Err(report)) => Err(Self::new(piece, report)),
            Err(error) => Err(Self {
                line: piece.line(),
                report: error.into(),
                text: Some(Shown::Held(piece)),
            }),
        }
    }

    /// The text that they are about, if that is at hand.
    pub fn text(&self) -> Option<&str> {
        match self.text.as_ref()? {
            Shown::Held(piece) => piece.text().ok(),
            Shown::Stored(_) => None,
        }
    }

    /// These findings without anything from the resource's values.
    pub fn redacted(self) -> Self {
        Self {
            line: self.line,
            report: self.report.redacted(),
            text: None,
        }
    }

    pub(super) fn excerpt(&self, issue: &Issue) -> Option<Excerpt> {
        let offset = issue.location()?.offset as u64;
        match self.text.as_ref()? {
            Shown::Held(piece) => {
                let offset = offset.checked_sub(piece.start().offset)?;
                Some(Excerpt::new(piece.as_bytes(), offset.try_into().ok()?))
            }
            Shown::Stored(stored) => {
                let offset = offset.checked_sub(stored.start.offset)?;
                let from = offset.saturating_sub(REACH as u64);
                let text = stored.read(from, offset + REACH as u64).ok()?;
                Some(Excerpt::new(&text, (offset - from).try_into().ok()?))
            }
        }
    }
}
