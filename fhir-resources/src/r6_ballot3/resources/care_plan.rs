use crate::r6_ballot3::prelude::*;
use crate::r6_ballot3::{
    Annotation, CarePlanIntent, CodeableConcept, CodeableReference, Extension, Identifier, Meta,
    Narrative, Period, Reference, RequestStatus, Resource, base,
};

/// Describes the intention of how one or more practitioners intend to deliver care for a particular
/// patient, group or community for a period of time, possibly limited to care for a specific
/// condition or set of conditions.
///
/// See <https://hl7.org/fhir/6.0.0-ballot3/careplan.html>.
#[derive(Clone, FhirResource)]
#[fhir(
    extends = base::DomainResource,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct CarePlan {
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
    /// External Ids for this plan.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// Fulfills plan, proposal or order.
    #[fhir(
        summary,
        target = ["CarePlan", "ServiceRequest", "RequestOrchestration", "NutritionOrder"]
    )]
    pub based_on: Vec<Reference>,
    /// CarePlan replaced by this CarePlan.
    #[fhir(summary, target = ["CarePlan"])]
    pub replaces: Vec<Reference>,
    /// Part of referenced CarePlan.
    #[fhir(summary, target = ["CarePlan"])]
    pub part_of: Vec<Reference>,
    /// Indicates whether the plan is currently being acted upon, represents future intentions or is
    /// now a historical record.
    #[fhir(required, summary, modifier)]
    pub status: Option<Code<RequestStatus>>,
    /// Indicates the level of authority/intentionality associated with the care plan and where the
    /// care plan fits into the workflow chain.
    #[fhir(required, summary, modifier)]
    pub intent: Option<Code<CarePlanIntent>>,
    /// Type of plan.
    #[fhir(summary)]
    pub category: Vec<CodeableConcept>,
    /// Human-friendly name for the care plan.
    #[fhir(summary)]
    pub title: Option<FhirString>,
    /// Summary of nature of plan.
    #[fhir(summary)]
    pub description: Option<FhirString>,
    /// Who the care plan is for.
    #[fhir(required, summary, target = ["Patient", "Group"])]
    pub subject: Option<Box<Reference>>,
    /// The Encounter during which this CarePlan was created.
    #[fhir(summary, target = ["Encounter"])]
    pub encounter: Option<Box<Reference>>,
    /// Time period plan covers.
    #[fhir(summary)]
    pub period: Option<Box<Period>>,
    /// Date record was first recorded.
    #[fhir(summary)]
    pub created: Option<DateTime>,
    /// Who is the designated responsible party.
    #[fhir(
        summary,
        target = [
            "Patient", "Practitioner", "PractitionerRole", "Device", "RelatedPerson",
            "Organization", "CareTeam",
        ]
    )]
    pub custodian: Option<Box<Reference>>,
    /// Who provided the content of the care plan.
    #[fhir(
        target = [
            "Patient", "Practitioner", "PractitionerRole", "Device", "RelatedPerson",
            "Organization", "CareTeam",
        ]
    )]
    pub contributor: Vec<Reference>,
    /// Who's involved in plan?
    #[fhir(target = ["CareTeam"])]
    pub care_team: Vec<Reference>,
    /// Health issues this plan addresses.
    #[fhir(summary, target = ["Condition", "Procedure", "MedicationAdministration"])]
    pub addresses: Vec<CodeableReference>,
    /// Information considered as part of plan.
    pub supporting_info: Vec<Reference>,
    /// Desired outcome of plan.
    #[fhir(target = ["Goal"])]
    pub goal: Vec<Reference>,
    /// Action to occur or has occurred as part of plan.
    pub activity: Vec<CarePlanActivity>,
    /// Comments about the plan.
    pub note: Vec<Annotation>,
}

/// Identifies an action that has occurred or is a planned action to occur as part of the plan.
///
/// The element `CarePlan.activity`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "CarePlan.activity",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct CarePlanActivity {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Activities that are completed or in progress (concept, or Appointment, Encounter, Procedure,
    /// etc.).
    pub performed_activity: Vec<CodeableReference>,
    /// Comments about the activity status/progress.
    pub progress: Vec<Annotation>,
    /// Activity that is intended to be part of the care plan.
    #[fhir(
        target = [
            "Appointment", "CommunicationRequest", "DeviceRequest", "MedicationRequest",
            "NutritionOrder", "Task", "ServiceRequest", "VisionPrescription",
            "RequestOrchestration",
        ]
    )]
    pub planned_activity_reference: Option<Box<Reference>>,
}
