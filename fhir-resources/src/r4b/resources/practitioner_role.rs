use crate::r4b::prelude::*;
use crate::r4b::{
    CodeableConcept, ContactPoint, DaysOfWeek, Extension, Identifier, Meta, Narrative, Period,
    Reference, Resource, base,
};

/// A specific set of Roles/Locations/specialties/services that a practitioner may perform at an
/// organization for a period of time.
///
/// See <https://hl7.org/fhir/R4B/practitionerrole.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
pub struct PractitionerRole {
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
    /// Business Identifiers that are specific to a role/location.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// Whether this practitioner role record is in active use.
    #[fhir(summary)]
    pub active: Option<Boolean>,
    /// The period during which the practitioner is authorized to perform in these role(s).
    #[fhir(summary)]
    pub period: Option<Box<Period>>,
    /// Practitioner that is able to provide the defined services for the organization.
    #[fhir(summary, target = ["Practitioner"])]
    pub practitioner: Option<Box<Reference>>,
    /// Organization where the roles are available.
    #[fhir(summary, target = ["Organization"])]
    pub organization: Option<Box<Reference>>,
    /// Roles which this practitioner may perform.
    #[fhir(summary)]
    pub code: Vec<CodeableConcept>,
    /// Specific specialty of the practitioner.
    #[fhir(summary)]
    pub specialty: Vec<CodeableConcept>,
    /// The location(s) at which this practitioner provides care.
    #[fhir(summary, target = ["Location"])]
    pub location: Vec<Reference>,
    /// The list of healthcare services that this worker provides for this role's
    /// Organization/Location(s).
    #[fhir(target = ["HealthcareService"])]
    pub healthcare_service: Vec<Reference>,
    /// Contact details that are specific to the role/location/service.
    #[fhir(summary)]
    pub telecom: Vec<ContactPoint>,
    /// Times the Service Site is available.
    pub available_time: Vec<PractitionerRoleAvailableTime>,
    /// Not available during this time due to provided reason.
    pub not_available: Vec<PractitionerRoleNotAvailable>,
    /// Description of availability exceptions.
    pub availability_exceptions: Option<FhirString>,
    /// Technical endpoints providing access to services operated for the practitioner with this
    /// role.
    #[fhir(target = ["Endpoint"])]
    pub endpoint: Vec<Reference>,
}

/// A collection of times the practitioner is available or performing this role at the location
/// and/or healthcareservice.
///
/// The element `PractitionerRole.availableTime`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "PractitionerRole.availableTime",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct PractitionerRoleAvailableTime {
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

/// The practitioner is not available or performing this role during this period of time due to the
/// provided reason.
///
/// The element `PractitionerRole.notAvailable`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "PractitionerRole.notAvailable",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct PractitionerRoleNotAvailable {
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
