use crate::r6_ballot3::prelude::*;
use crate::r6_ballot3::{
    Annotation, CodeableConcept, CodeableReference, DataRequirement, Extension,
    GuidanceResponseStatus, Identifier, Meta, Narrative, Reference, Resource, base,
};

/// A guidance response is the formal response to a guidance request, including any output
/// parameters returned by the evaluation, as well as the description of any proposed actions to be
/// taken.
///
/// See <https://hl7.org/fhir/6.0.0-ballot3/guidanceresponse.html>.
#[derive(Clone, FhirResource)]
#[fhir(
    extends = base::DomainResource,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct GuidanceResponse {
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
    /// The identifier of the request associated with this response, if any.
    #[fhir(summary)]
    pub request_identifier: Option<Box<Identifier>>,
    /// Business identifier for guidance response.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// What guidance was requested.
    #[fhir(choice = "module", required, summary)]
    pub module: Option<GuidanceResponseModule>,
    /// The status of the response.
    #[fhir(required, summary, modifier)]
    pub status: Option<Code<GuidanceResponseStatus>>,
    /// Individual service was done for/to.
    #[fhir(summary, target = ["Patient", "Group"])]
    pub subject: Option<Box<Reference>>,
    /// Encounter the guidance response is part of.
    #[fhir(summary, target = ["Encounter"])]
    pub encounter: Option<Box<Reference>>,
    /// When the guidance response was processed.
    #[fhir(summary)]
    pub occurrence_date_time: Option<DateTime>,
    /// Device returning the guidance.
    #[fhir(target = ["Device"])]
    pub performer: Option<Box<Reference>>,
    /// Where guidance response occurred.
    #[fhir(summary, target = ["Location"])]
    pub location: Option<Box<Reference>>,
    /// Why guidance is needed.
    #[fhir(summary)]
    pub reason: Vec<CodeableReference>,
    /// Additional notes about the response.
    pub note: Vec<Annotation>,
    /// Messages resulting from the evaluation of the artifact or artifacts.
    #[fhir(target = ["OperationOutcome"])]
    pub evaluation_message: Option<Box<Reference>>,
    /// The output parameters of the evaluation, if any.
    #[fhir(target = ["Parameters"])]
    pub output_parameters: Option<Box<Reference>>,
    /// Proposed actions, if any.
    #[fhir(
        target = [
            "Appointment", "AppointmentResponse", "CarePlan", "Claim", "CommunicationRequest",
            "Contract", "CoverageEligibilityRequest", "DeviceRequest", "EnrollmentRequest",
            "MedicationRequest", "NutritionOrder", "RequestOrchestration", "ServiceRequest", "Task",
            "VisionPrescription",
        ]
    )]
    pub result: Vec<Reference>,
    /// Additional required data.
    pub data_requirement: Vec<DataRequirement>,
}

/// The types that `GuidanceResponse.module[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum GuidanceResponseModule {
    /// `moduleUri`
    Uri(Uri),
    /// `moduleCanonical`
    Canonical(Canonical),
    /// `moduleCodeableConcept`
    CodeableConcept(Box<CodeableConcept>),
}
