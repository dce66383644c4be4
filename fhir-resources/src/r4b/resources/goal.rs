use crate::r4b::prelude::*;
use crate::r4b::{
    Annotation, CodeableConcept, Duration, Extension, GoalLifecycleStatus, Identifier, Meta,
    Narrative, Quantity, Range, Ratio, Reference, Resource, base,
};

/// Describes the intended objective(s) for a patient, group or organization care, for example,
/// weight loss, restoring an activity of daily living, obtaining herd immunity via immunization,
/// meeting a process improvement objective, etc.
///
/// See <https://hl7.org/fhir/R4B/goal.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
pub struct Goal {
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
    /// External Ids for this goal.
    pub identifier: Vec<Identifier>,
    /// The state of the goal throughout its lifecycle.
    #[fhir(required, summary, modifier)]
    pub lifecycle_status: Option<Code<GoalLifecycleStatus>>,
    /// Describes the progression, or lack thereof, towards the goal against the target.
    #[fhir(summary)]
    pub achievement_status: Option<Box<CodeableConcept>>,
    /// E.g. Treatment, dietary, behavioral, etc.
    #[fhir(summary)]
    pub category: Vec<CodeableConcept>,
    /// Identifies the mutually agreed level of importance associated with reaching/sustaining the
    /// goal.
    #[fhir(summary)]
    pub priority: Option<Box<CodeableConcept>>,
    /// Code or text describing goal.
    #[fhir(required, summary)]
    pub description: Option<Box<CodeableConcept>>,
    /// Who this goal is intended for.
    #[fhir(required, summary, target = ["Patient", "Group", "Organization"])]
    pub subject: Option<Box<Reference>>,
    /// When goal pursuit begins.
    #[fhir(choice = "start", summary)]
    pub start: Option<GoalStart>,
    /// Target outcome for the goal.
    pub target: Vec<GoalTarget>,
    /// When goal status took effect.
    #[fhir(summary)]
    pub status_date: Option<Date>,
    /// Reason for current status.
    pub status_reason: Option<FhirString>,
    /// Who's responsible for creating Goal?
    #[fhir(summary, target = ["Patient", "Practitioner", "PractitionerRole", "RelatedPerson"])]
    pub expressed_by: Option<Box<Reference>>,
    /// Issues addressed by this goal.
    #[fhir(
        target = [
            "Condition", "Observation", "MedicationStatement", "NutritionOrder", "ServiceRequest",
            "RiskAssessment",
        ]
    )]
    pub addresses: Vec<Reference>,
    /// Comments about the goal.
    pub note: Vec<Annotation>,
    /// What result was achieved regarding the goal?
    pub outcome_code: Vec<CodeableConcept>,
    /// Observation that resulted from goal.
    #[fhir(target = ["Observation"])]
    pub outcome_reference: Vec<Reference>,
}

/// The types that `Goal.start[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum GoalStart {
    /// `startDate`
    Date(Date),
    /// `startCodeableConcept`
    CodeableConcept(Box<CodeableConcept>),
}

/// Indicates what should be done by when.
///
/// The element `Goal.target`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Goal.target",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
#[fhir(invariant(
    key = "gol-1",
    expr = "(detail.exists() and measure.exists()) or detail.exists().not()",
    human = "Goal.target.measure is required if Goal.target.detail is populated"
))]
pub struct GoalTarget {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The parameter whose value is being tracked.
    #[fhir(summary)]
    pub measure: Option<Box<CodeableConcept>>,
    /// The target value to be achieved.
    #[fhir(choice = "detail", summary)]
    pub detail: Option<GoalTargetDetail>,
    /// Reach goal on or before.
    #[fhir(choice = "due", summary)]
    pub due: Option<GoalTargetDue>,
}

/// The types that `Goal.target.detail[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum GoalTargetDetail {
    /// `detailQuantity`
    Quantity(Box<Quantity>),
    /// `detailRange`
    Range(Box<Range>),
    /// `detailCodeableConcept`
    CodeableConcept(Box<CodeableConcept>),
    /// `detailString`
    String(FhirString),
    /// `detailBoolean`
    Boolean(Boolean),
    /// `detailInteger`
    Integer(Integer),
    /// `detailRatio`
    Ratio(Box<Ratio>),
}

/// The types that `Goal.target.due[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum GoalTargetDue {
    /// `dueDate`
    Date(Date),
    /// `dueDuration`
    Duration(Box<Duration>),
}
