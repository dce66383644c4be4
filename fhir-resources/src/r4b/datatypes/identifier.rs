use crate::r4b::prelude::*;
use crate::r4b::{CodeableConcept, Extension, IdentifierUse, Period, Reference, base};

/// An identifier - identifies some entity uniquely and unambiguously.
#[derive(Clone, FhirElement)]
#[fhir(extends = base::Element, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
pub struct Identifier {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// The purpose of this identifier.
    #[fhir(summary, modifier)]
    pub r#use: Option<Code<IdentifierUse>>,
    /// Description of identifier.
    #[fhir(summary)]
    pub r#type: Option<Box<CodeableConcept>>,
    /// The namespace for the identifier value.
    #[fhir(summary)]
    pub system: Option<Uri>,
    /// The value that is unique.
    #[fhir(summary)]
    pub value: Option<FhirString>,
    /// Time period when id is/was valid for use.
    #[fhir(summary)]
    pub period: Option<Box<Period>>,
    /// Organization that issued id (may be just text).
    #[fhir(summary, target = ["Organization"])]
    pub assigner: Option<Box<Reference>>,
}
