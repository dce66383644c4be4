//! `CodeableReference`, which R4 does not have.

use super::Marker;
use super::release::prelude::*;
use super::release::{CodeableConcept, CodeableReference, Coding, Reference};
use crate::convenience::BySystem;
use crate::convenience::sealed::Sealed;

impl From<CodeableConcept> for CodeableReference {
    fn from(concept: CodeableConcept) -> Self {
        Self {
            concept: Some(Box::new(concept)),
            ..Self::default()
        }
    }
}

impl From<Coding> for CodeableReference {
    fn from(coding: Coding) -> Self {
        CodeableConcept::from(coding).into()
    }
}

impl From<Reference> for CodeableReference {
    fn from(reference: Reference) -> Self {
        Self {
            reference: Some(Box::new(reference)),
            ..Self::default()
        }
    }
}

impl From<&Reference> for CodeableReference {
    fn from(reference: &Reference) -> Self {
        reference.clone().into()
    }
}

/// The same as [`Reference::to`].
impl<T: FhirResource<Release = Marker>> From<&T> for CodeableReference {
    fn from(resource: &T) -> Self {
        Reference::to(resource).into()
    }
}

impl Sealed for CodeableReference {}

impl BySystem for CodeableReference {
    type Item = Coding;

    fn all_by_system<'a>(&'a self, system: &str) -> impl Iterator<Item = &'a Coding> {
        self.concept.all_by_system(system)
    }
}
