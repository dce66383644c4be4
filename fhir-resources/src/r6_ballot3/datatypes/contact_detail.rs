use crate::r6_ballot3::prelude::*;
use crate::r6_ballot3::{ContactPoint, Extension, base};

/// Specifies contact information for a person or organization.
#[derive(Clone, FhirElement)]
#[fhir(extends = base::DataType, release = R6Ballot3, derive(Debug, Default, PartialEq, Eq, Hash))]
pub struct ContactDetail {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Name of an individual to contact.
    #[fhir(summary)]
    pub name: Option<FhirString>,
    /// Contact details for individual or organization.
    #[fhir(summary)]
    pub telecom: Vec<ContactPoint>,
}
