use crate::r4b::prelude::*;
use crate::r4b::{
    Annotation, CarePlanActivityKind, CarePlanActivityStatus, CarePlanIntent, CodeableConcept,
    Extension, Identifier, Meta, Narrative, Period, Quantity, Reference, RequestStatus, Resource,
    Timing, base,
};

/// Describes the intention of how one or more practitioners intend to deliver care for a particular
/// patient, group or community for a period of time, possibly limited to care for a specific
/// condition or set of conditions.
///
/// See <https://hl7.org/fhir/R4B/careplan.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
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
    #[fhir(modifier)]
    pub modifier_extension: Vec<Extension>,
    /// External Ids for this plan.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// Instantiates FHIR protocol or definition.
    #[fhir(summary)]
    pub instantiates_canonical: Vec<Canonical>,
    /// Instantiates external protocol or definition.
    #[fhir(summary)]
    pub instantiates_uri: Vec<Uri>,
    /// Fulfills CarePlan.
    #[fhir(summary, target = ["CarePlan"])]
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
    /// Encounter created as part of.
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
    pub author: Option<Box<Reference>>,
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
    #[fhir(summary, target = ["Condition"])]
    pub addresses: Vec<Reference>,
    /// Information considered as part of plan.
    pub supporting_info: Vec<Reference>,
    /// Desired outcome of plan.
    #[fhir(target = ["Goal"])]
    pub goal: Vec<Reference>,
    /// Action to occur as part of plan.
    pub activity: Vec<CarePlanActivity>,
    /// Comments about the plan.
    pub note: Vec<Annotation>,
}

/// Identifies a planned action to occur as part of the plan.
///
/// The element `CarePlan.activity`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "CarePlan.activity",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
#[fhir(invariant(
    key = "cpl-3",
    expr = "detail.empty() or reference.empty()",
    human = "Provide a reference or detail, not both"
))]
pub struct CarePlanActivity {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Results of the activity.
    pub outcome_codeable_concept: Vec<CodeableConcept>,
    /// Appointment, Encounter, Procedure, etc.
    pub outcome_reference: Vec<Reference>,
    /// Comments about the activity status/progress.
    pub progress: Vec<Annotation>,
    /// Activity details defined in specific resource.
    #[fhir(
        target = [
            "Appointment", "CommunicationRequest", "DeviceRequest", "MedicationRequest",
            "NutritionOrder", "Task", "ServiceRequest", "VisionPrescription", "RequestGroup",
        ]
    )]
    pub reference: Option<Box<Reference>>,
    /// In-line definition of activity.
    pub detail: Option<Box<CarePlanActivityDetail>>,
}

/// A simple summary of a planned activity suitable for a general care plan system (e.g. form
/// driven) that doesn't know about specific resources such as procedure etc.
///
/// The element `CarePlan.activity.detail`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "CarePlan.activity.detail",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct CarePlanActivityDetail {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// A description of the kind of resource the in-line definition of a care plan activity is
    /// representing.
    pub kind: Option<Code<CarePlanActivityKind>>,
    /// Instantiates FHIR protocol or definition.
    pub instantiates_canonical: Vec<Canonical>,
    /// Instantiates external protocol or definition.
    pub instantiates_uri: Vec<Uri>,
    /// Detail type of activity.
    pub code: Option<Box<CodeableConcept>>,
    /// Why activity should be done or why activity was prohibited.
    pub reason_code: Vec<CodeableConcept>,
    /// Why activity is needed.
    #[fhir(target = ["Condition", "Observation", "DiagnosticReport", "DocumentReference"])]
    pub reason_reference: Vec<Reference>,
    /// Goals this activity relates to.
    #[fhir(target = ["Goal"])]
    pub goal: Vec<Reference>,
    /// Identifies what progress is being made for the specific activity.
    #[fhir(required, modifier)]
    pub status: Option<Code<CarePlanActivityStatus>>,
    /// Reason for current status.
    pub status_reason: Option<Box<CodeableConcept>>,
    /// If true, activity is prohibiting action.
    #[fhir(modifier)]
    pub do_not_perform: Option<Boolean>,
    /// When activity is to occur.
    #[fhir(choice = "scheduled")]
    pub scheduled: Option<CarePlanActivityDetailScheduled>,
    /// Where it should happen.
    #[fhir(target = ["Location"])]
    pub location: Option<Box<Reference>>,
    /// Who will be responsible?
    #[fhir(
        target = [
            "Practitioner", "PractitionerRole", "Organization", "RelatedPerson", "Patient",
            "CareTeam", "HealthcareService", "Device",
        ]
    )]
    pub performer: Vec<Reference>,
    /// What is to be administered/supplied.
    #[fhir(choice = "product")]
    pub product: Option<CarePlanActivityDetailProduct>,
    /// How to consume/day?
    #[fhir(profile = "http://hl7.org/fhir/StructureDefinition/SimpleQuantity")]
    pub daily_amount: Option<Box<Quantity>>,
    /// How much to administer/supply/consume.
    #[fhir(profile = "http://hl7.org/fhir/StructureDefinition/SimpleQuantity")]
    pub quantity: Option<Box<Quantity>>,
    /// Extra info describing activity to perform.
    pub description: Option<FhirString>,
}

/// The types that `CarePlan.activity.detail.scheduled[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum CarePlanActivityDetailScheduled {
    /// `scheduledTiming`
    Timing(Box<Timing>),
    /// `scheduledPeriod`
    Period(Box<Period>),
    /// `scheduledString`
    String(FhirString),
}

/// The types that `CarePlan.activity.detail.product[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum CarePlanActivityDetailProduct {
    /// `productCodeableConcept`
    CodeableConcept(Box<CodeableConcept>),
    /// `productReference`
    #[fhir(target = ["Medication", "Substance"])]
    Reference(Box<Reference>),
}
