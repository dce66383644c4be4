use crate::r4b::prelude::*;
use crate::r4b::{
    Extension, FinancialResourceStatus, Identifier, Meta, Narrative, Reference, Resource, base,
};

/// This resource provides the insurance enrollment details to the insurer regarding a specified
/// coverage.
///
/// See <https://hl7.org/fhir/R4B/enrollmentrequest.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
pub struct EnrollmentRequest {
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
    /// Business Identifier.
    pub identifier: Vec<Identifier>,
    /// The status of the resource instance.
    #[fhir(summary, modifier)]
    pub status: Option<Code<FinancialResourceStatus>>,
    /// Creation date.
    pub created: Option<DateTime>,
    /// Target.
    #[fhir(target = ["Organization"])]
    pub insurer: Option<Box<Reference>>,
    /// Responsible practitioner.
    #[fhir(target = ["Practitioner", "PractitionerRole", "Organization"])]
    pub provider: Option<Box<Reference>>,
    /// The subject to be enrolled.
    #[fhir(target = ["Patient"])]
    pub candidate: Option<Box<Reference>>,
    /// Insurance information.
    #[fhir(target = ["Coverage"])]
    pub coverage: Option<Box<Reference>>,
}
