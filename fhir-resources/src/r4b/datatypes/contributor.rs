use crate::r4b::prelude::*;
use crate::r4b::{ContactDetail, ContributorType, Extension, base};

/// A contributor to the content of a knowledge asset, including authors, editors, reviewers, and
/// endorsers.
#[derive(Clone, FhirElement)]
#[fhir(extends = base::Element, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
pub struct Contributor {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// The type of contributor.
    #[fhir(required, summary)]
    pub r#type: Option<Code<ContributorType>>,
    /// Who contributed the content.
    #[fhir(required, summary)]
    pub name: Option<FhirString>,
    /// Contact details of the contributor.
    #[fhir(summary)]
    pub contact: Vec<ContactDetail>,
}
