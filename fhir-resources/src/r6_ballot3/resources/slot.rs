use crate::r6_ballot3::prelude::*;
use crate::r6_ballot3::{
    CodeableConcept, CodeableReference, Extension, Identifier, Meta, Narrative, Reference,
    Resource, SlotStatus, base,
};

/// A slot of time on a schedule that may be available for booking appointments.
///
/// See <https://hl7.org/fhir/6.0.0-ballot3/slot.html>.
#[derive(Clone, FhirResource)]
#[fhir(
    extends = base::DomainResource,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct Slot {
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
    /// External Ids for this item.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// A broad categorization of the service that is to be performed during this appointment.
    #[fhir(summary)]
    pub service_category: Vec<CodeableConcept>,
    /// The type of appointments that can be booked into this slot (ideally this would be an
    /// identifiable service - which is at a location, rather than the location itself). If provided
    /// then this overrides the value provided on the Schedule resource.
    #[fhir(summary, target = ["HealthcareService"])]
    pub service_type: Vec<CodeableReference>,
    /// The specialty of a practitioner that would be required to perform the service requested in
    /// this appointment.
    #[fhir(summary)]
    pub specialty: Vec<CodeableConcept>,
    /// The style of appointment or patient that may be booked in the slot (not service type).
    #[fhir(summary)]
    pub appointment_type: Vec<CodeableConcept>,
    /// The schedule resource that this slot defines an interval of status information.
    #[fhir(required, summary, target = ["Schedule"])]
    pub schedule: Option<Box<Reference>>,
    /// busy | free | busy-unavailable | busy-tentative | entered-in-error.
    #[fhir(required, summary)]
    pub status: Option<Code<SlotStatus>>,
    /// Date/Time that the slot is to begin.
    #[fhir(required, summary)]
    pub start: Option<Instant>,
    /// Date/Time that the slot is to conclude.
    #[fhir(required, summary)]
    pub end: Option<Instant>,
    /// This slot has already been overbooked, appointments are unlikely to be accepted for this
    /// time.
    pub overbooked: Option<Boolean>,
    /// Comments on the slot to describe any extended information. Such as custom constraints on the
    /// slot.
    pub comment: Option<FhirString>,
}
