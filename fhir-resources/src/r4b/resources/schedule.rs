use crate::r4b::prelude::*;
use crate::r4b::{
    CodeableConcept, Extension, Identifier, Meta, Narrative, Period, Reference, Resource, base,
};

/// A container for slots of time that may be available for booking appointments.
///
/// See <https://hl7.org/fhir/R4B/schedule.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
pub struct Schedule {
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
    /// External Ids for this item.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// Whether this schedule is in active use.
    #[fhir(summary, modifier)]
    pub active: Option<Boolean>,
    /// High-level category.
    #[fhir(summary)]
    pub service_category: Vec<CodeableConcept>,
    /// Specific service.
    #[fhir(summary)]
    pub service_type: Vec<CodeableConcept>,
    /// Type of specialty needed.
    #[fhir(summary)]
    pub specialty: Vec<CodeableConcept>,
    /// Resource(s) that availability information is being provided for.
    #[fhir(
        required,
        summary,
        target = [
            "Patient", "Practitioner", "PractitionerRole", "RelatedPerson", "Device",
            "HealthcareService", "Location",
        ]
    )]
    pub actor: Vec<Reference>,
    /// Period of time covered by schedule.
    #[fhir(summary)]
    pub planning_horizon: Option<Box<Period>>,
    /// Comments on availability.
    pub comment: Option<FhirString>,
}
