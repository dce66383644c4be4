use crate::r4b::prelude::*;
use crate::r4b::{
    Attachment, CodeableConcept, ContactPoint, DaysOfWeek, Extension, Identifier, Meta, Narrative,
    Period, Reference, Resource, base,
};

/// The details of a healthcare service available at a location.
///
/// See <https://hl7.org/fhir/R4B/healthcareservice.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
pub struct HealthcareService {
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
    /// External identifiers for this item.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// Whether this HealthcareService record is in active use.
    #[fhir(summary, modifier)]
    pub active: Option<Boolean>,
    /// Organization that provides this service.
    #[fhir(summary, target = ["Organization"])]
    pub provided_by: Option<Box<Reference>>,
    /// Broad category of service being performed or delivered.
    #[fhir(summary)]
    pub category: Vec<CodeableConcept>,
    /// Type of service that may be delivered or performed.
    #[fhir(summary)]
    pub r#type: Vec<CodeableConcept>,
    /// Specialties handled by the HealthcareService.
    #[fhir(summary)]
    pub specialty: Vec<CodeableConcept>,
    /// Location(s) where service may be provided.
    #[fhir(summary, target = ["Location"])]
    pub location: Vec<Reference>,
    /// Description of service as presented to a consumer while searching.
    #[fhir(summary)]
    pub name: Option<FhirString>,
    /// Additional description and/or any specific issues not covered elsewhere.
    #[fhir(summary)]
    pub comment: Option<FhirString>,
    /// Extra details about the service that can't be placed in the other fields.
    pub extra_details: Option<Markdown>,
    /// Facilitates quick identification of the service.
    #[fhir(summary)]
    pub photo: Option<Box<Attachment>>,
    /// Contacts related to the healthcare service.
    pub telecom: Vec<ContactPoint>,
    /// Location(s) service is intended for/available to.
    #[fhir(target = ["Location"])]
    pub coverage_area: Vec<Reference>,
    /// Conditions under which service is available/offered.
    pub service_provision_code: Vec<CodeableConcept>,
    /// Specific eligibility requirements required to use the service.
    pub eligibility: Vec<HealthcareServiceEligibility>,
    /// Programs that this service is applicable to.
    pub program: Vec<CodeableConcept>,
    /// Collection of characteristics (attributes).
    pub characteristic: Vec<CodeableConcept>,
    /// The language that this service is offered in.
    pub communication: Vec<CodeableConcept>,
    /// Ways that the service accepts referrals.
    pub referral_method: Vec<CodeableConcept>,
    /// If an appointment is required for access to this service.
    pub appointment_required: Option<Boolean>,
    /// Times the Service Site is available.
    pub available_time: Vec<HealthcareServiceAvailableTime>,
    /// Not available during this time due to provided reason.
    pub not_available: Vec<HealthcareServiceNotAvailable>,
    /// Description of availability exceptions.
    pub availability_exceptions: Option<FhirString>,
    /// Technical endpoints providing access to electronic services operated for the healthcare
    /// service.
    #[fhir(target = ["Endpoint"])]
    pub endpoint: Vec<Reference>,
}

/// Does this service have specific eligibility requirements that need to be met in order to use the
/// service?
///
/// The element `HealthcareService.eligibility`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "HealthcareService.eligibility",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct HealthcareServiceEligibility {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Coded value for the eligibility.
    pub code: Option<Box<CodeableConcept>>,
    /// Describes the eligibility conditions for the service.
    pub comment: Option<Markdown>,
}

/// A collection of times that the Service Site is available.
///
/// The element `HealthcareService.availableTime`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "HealthcareService.availableTime",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct HealthcareServiceAvailableTime {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Indicates which days of the week are available between the start and end Times.
    pub days_of_week: Vec<Code<DaysOfWeek>>,
    /// Always available? e.g. 24 hour service.
    pub all_day: Option<Boolean>,
    /// Opening time of day (ignored if allDay = true).
    pub available_start_time: Option<Time>,
    /// Closing time of day (ignored if allDay = true).
    pub available_end_time: Option<Time>,
}

/// The HealthcareService is not available during this period of time due to the provided reason.
///
/// The element `HealthcareService.notAvailable`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "HealthcareService.notAvailable",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct HealthcareServiceNotAvailable {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Reason presented to the user explaining why time not available.
    #[fhir(required)]
    pub description: Option<FhirString>,
    /// Service not available from this date.
    pub during: Option<Box<Period>>,
}
