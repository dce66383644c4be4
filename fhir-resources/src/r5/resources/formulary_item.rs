use crate::r5::prelude::*;
use crate::r5::{
    CodeableConcept, Extension, FormularyItemStatus, Identifier, Meta, Narrative, Resource, base,
};

/// This resource describes a product or service that is available through a program and includes
/// the conditions and constraints of availability.
///
/// See <https://hl7.org/fhir/R5/formularyitem.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, derive(Debug, Default, PartialEq, Eq, Hash))]
pub struct FormularyItem {
    /// Logical id of this artifact.
    #[fhir(summary)]
    pub id: Option<Id>,
    /// Metadata about the resource.
    #[fhir(summary)]
    pub meta: Option<Box<Meta>>,
    /// A set of rules under which this content was created.
    #[fhir(summary, modifier)]
    pub implicit_rules: Option<Uri>,
    /// Language of the resource content.
    #[fhir(binding(url = "http://hl7.org/fhir/ValueSet/all-languages"))]
    pub language: Option<Code>,
    /// Text summary of the resource, for human interpretation.
    pub text: Option<Box<Narrative>>,
    /// Contained, inline Resources.
    pub contained: Vec<Resource>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Business identifier for this formulary item.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// Codes that identify this formulary item.
    #[fhir(summary)]
    pub code: Option<Box<CodeableConcept>>,
    /// The validity about the information of the formulary item and not of the underlying product
    /// or service itself.
    #[fhir(summary, modifier)]
    pub status: Option<Code<FormularyItemStatus>>,
}
