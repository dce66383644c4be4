use crate::r6_ballot3::prelude::*;
use crate::r6_ballot3::{
    CodeableConcept, Extension, Identifier, Meta, Narrative, Reference, Resource, base,
};

/// Basic is used for handling concepts not yet defined in FHIR, narrative-only resources that don't
/// map to an existing resource, and custom resources not appropriate for inclusion in the FHIR
/// specification.
///
/// See <https://hl7.org/fhir/6.0.0-ballot3/basic.html>.
#[derive(Clone, FhirResource)]
#[fhir(
    extends = base::DomainResource,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct Basic {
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
    /// Business identifier.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// Kind of Resource.
    #[fhir(required, summary, modifier)]
    pub code: Option<Box<CodeableConcept>>,
    /// Identifies the focus of this resource.
    #[fhir(summary)]
    pub subject: Option<Box<Reference>>,
    /// When created.
    #[fhir(summary)]
    pub created: Option<DateTime>,
    /// Who created.
    #[fhir(
        summary,
        target = [
            "Practitioner", "PractitionerRole", "Patient", "RelatedPerson", "Organization",
            "Device", "CareTeam",
        ]
    )]
    pub author: Option<Box<Reference>>,
}
