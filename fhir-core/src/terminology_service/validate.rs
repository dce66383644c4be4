//! Whether a code is right: in its system, in its version, in its display, and for a value set.

use super::check::Check;
use super::lookup::Wording;
use super::{Coded, Concept, Options, TerminologyError, TerminologyService, languages};
use crate::base::Report;
use crate::terminology::ValueSet;

/// What was found out about a code.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[must_use]
pub struct Validation {
    /// Whether the code is right. `None` if what is at hand cannot tell, and the report says what is missing.
    pub verdict: Option<bool>,
    /// Each fault and remark. Its rule is a code of HL7's `tx-issue-type`, such as `invalid-display`.
    pub report: Report,
    /// The concept that the code stands for. Of several codes, it is that of the first in the value set.
    pub concept: Option<Concept>,
}

impl Validation {
    /// Whether the code is known to be right.
    pub fn is_valid(&self) -> bool {
        self.verdict == Some(true)
    }
}

/// The form in which codes were given.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Shape {
    /// A code whose system may be left to the value set.
    Code,
    Coding,
    CodeableConcept,
}

impl TerminologyService {
    /// Checks a code, and its display and version if it has them. With a value set's canonical URL, the code
    /// must also be in that.
    ///
    /// # Errors
    /// If the value set or a supplement is not at hand, or is broken. A wrong code is no error, but a verdict.
    pub fn validate_code(
        &self,
        coded: Coded<'_>,
        value_set: Option<&str>,
        options: &Options,
    ) -> Result<Validation, TerminologyError> {
        let set = value_set
            .map(|url| self.value_set(url, options))
            .transpose()?;
        let shape = if coded.system.is_some() {
            Shape::Coding
        } else {
            Shape::Code
        };
        self.validate(&[coded], shape, set.as_deref(), options)
    }

    /// The same for the codings of a CodeableConcept: each must be right, and one must be in the value set.
    ///
    /// # Errors
    /// As for [`validate_code`](Self::validate_code).
    pub fn validate_codings(
        &self,
        codings: &[Coded<'_>],
        value_set: Option<&str>,
        options: &Options,
    ) -> Result<Validation, TerminologyError> {
        let set = value_set
            .map(|url| self.value_set(url, options))
            .transpose()?;
        self.validate(codings, Shape::CodeableConcept, set.as_deref(), options)
    }

    pub(super) fn validate(
        &self,
        codings: &[Coded<'_>],
        shape: Shape,
        set: Option<&ValueSet>,
        options: &Options,
    ) -> Result<Validation, TerminologyError> {
        let wording = Wording {
            languages: languages(set, options)?,
            supplements: self.supplements(set, options)?,
            language: set.map_or("", |set| &set.language),
        };
        Check::new(self, options, wording, shape).run(codings, set)
    }
}
