use crate::r4b::prelude::*;
use crate::r4b::{
    Attachment, CodeableConcept, Extension, Identifier, Meta, Narrative, Reference, Resource, base,
};

/// Record details about an anatomical structure.
///
/// See <https://hl7.org/fhir/R4B/bodystructure.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
pub struct BodyStructure {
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
    #[fhir(modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Bodystructure identifier.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// Whether this record is in active use.
    #[fhir(summary, modifier)]
    pub active: Option<Boolean>,
    /// Kind of Structure.
    #[fhir(summary)]
    pub morphology: Option<Box<CodeableConcept>>,
    /// Body site.
    #[fhir(summary)]
    pub location: Option<Box<CodeableConcept>>,
    /// Body site modifier.
    pub location_qualifier: Vec<CodeableConcept>,
    /// Text description.
    #[fhir(summary)]
    pub description: Option<FhirString>,
    /// Attached images.
    pub image: Vec<Attachment>,
    /// Who this is about.
    #[fhir(required, summary, target = ["Patient"])]
    pub patient: Option<Box<Reference>>,
}
