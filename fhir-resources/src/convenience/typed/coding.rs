//! Codings and concepts.

use super::release::prelude::*;
use super::release::{CodeableConcept, Coding};
use crate::convenience::BySystem;
use crate::convenience::sealed::{InSystem, Sealed};

impl Coding {
    /// The system of LOINC's codes.
    pub const LOINC: &'static str = "http://loinc.org";

    /// The system of SNOMED CT's codes.
    pub const SNOMED: &'static str = "http://snomed.info/sct";

    /// A code of the system with this URL.
    pub fn new(system: impl Into<Uri>, code: impl Into<Code>) -> Self {
        Self {
            system: Some(system.into()),
            code: Some(code.into()),
            ..Self::default()
        }
    }

    /// A code of LOINC.
    pub fn loinc(code: impl Into<Code>) -> Self {
        Self::new(Self::LOINC, code)
    }

    /// A code of SNOMED CT.
    pub fn snomed(code: impl Into<Code>) -> Self {
        Self::new(Self::SNOMED, code)
    }

    /// This coding with the text that its system gives the code.
    #[must_use]
    pub fn with_display(mut self, display: impl Into<FhirString>) -> Self {
        self.display = Some(display.into());
        self
    }

    /// The variant of an enum of codes that has this code and this system.
    pub fn to_code<E: FhirCode>(&self) -> Option<E> {
        let has_system = |code: &E| {
            code.system()
                .is_none_or(|s| self.system.as_str() == Some(s))
        };
        E::all().find(|code| self.code.as_str() == Some(code.code()) && has_system(code))
    }
}

impl<E: FhirCode> From<E> for Coding {
    fn from(code: E) -> Self {
        Self {
            system: code.system().map(Uri::from),
            code: Some(code.code().into()),
            ..Self::default()
        }
    }
}

impl CodeableConcept {
    /// A concept with one coding.
    pub fn new(system: impl Into<Uri>, code: impl Into<Code>) -> Self {
        Coding::new(system, code).into()
    }

    /// A concept that is given only in words.
    pub fn from_text(text: impl Into<FhirString>) -> Self {
        Self::default().with_text(text)
    }

    /// This concept with the words that the user saw or chose.
    #[must_use]
    pub fn with_text(mut self, text: impl Into<FhirString>) -> Self {
        self.text = Some(text.into());
        self
    }

    /// The first of the codings that is a variant of an enum of codes.
    pub fn to_code<E: FhirCode>(&self) -> Option<E> {
        self.coding.iter().find_map(Coding::to_code)
    }

    /// What to show a person: the text, or else the first display, or else the first code.
    pub fn label(&self) -> Option<&str> {
        (self.text.as_str())
            .or_else(|| {
                self.coding
                    .iter()
                    .find_map(|coding| coding.display.as_str())
            })
            .or_else(|| self.coding.iter().find_map(|coding| coding.code.as_str()))
    }
}

impl From<Coding> for CodeableConcept {
    fn from(coding: Coding) -> Self {
        Self {
            coding: vec![coding],
            ..Self::default()
        }
    }
}

impl<E: FhirCode> From<E> for CodeableConcept {
    fn from(code: E) -> Self {
        Coding::from(code).into()
    }
}

impl InSystem for Coding {
    fn key(&self) -> Option<&str> {
        self.code.as_str()
    }
}

impl Sealed for Coding {}

impl BySystem for Coding {
    type Item = Self;

    fn all_by_system<'a>(&'a self, system: &str) -> impl Iterator<Item = &'a Self> {
        (self.system.as_str() == Some(system))
            .then_some(self)
            .into_iter()
    }
}

impl Sealed for CodeableConcept {}

impl BySystem for CodeableConcept {
    type Item = Coding;

    fn all_by_system<'a>(&'a self, system: &str) -> impl Iterator<Item = &'a Coding> {
        self.coding.all_by_system(system)
    }
}
