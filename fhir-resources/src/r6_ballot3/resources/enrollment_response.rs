use crate::r6_ballot3::prelude::*;
use crate::r6_ballot3::{
    EnrollmentOutcome, Extension, FinancialResourceStatus, Identifier, Meta, Narrative, Reference,
    Resource, base,
};

/// This resource provides enrollment and plan details from the processing of an EnrollmentRequest
/// resource.
///
/// See <https://hl7.org/fhir/6.0.0-ballot3/enrollmentresponse.html>.
#[derive(Clone, FhirResource)]
#[fhir(
    extends = base::DomainResource,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct EnrollmentResponse {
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
    /// Business Identifier.
    pub identifier: Vec<Identifier>,
    /// The status of the resource instance.
    #[fhir(summary, modifier)]
    pub status: Option<Code<FinancialResourceStatus>>,
    /// Claim reference.
    #[fhir(target = ["EnrollmentRequest"])]
    pub request: Option<Box<Reference>>,
    /// Processing status: error, complete.
    pub outcome: Option<Code<EnrollmentOutcome>>,
    /// Disposition Message.
    pub disposition: Option<FhirString>,
    /// Creation date.
    pub created: Option<DateTime>,
    /// Insurer.
    #[fhir(target = ["Organization"])]
    pub organization: Option<Box<Reference>>,
    /// Responsible practitioner.
    #[fhir(target = ["Practitioner", "PractitionerRole", "Organization"])]
    pub request_provider: Option<Box<Reference>>,
    /// The subject(s)to be enrolled.
    #[fhir(target = ["Patient", "Group"])]
    pub candidate: Option<Box<Reference>>,
}
