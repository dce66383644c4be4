use crate::r6_ballot3::prelude::*;
use crate::r6_ballot3::{
    Annotation, CodeableConcept, Duration, Extension, GoalAcceptStatus, GoalLifecycleStatus,
    Identifier, Meta, Narrative, Quantity, Range, Ratio, Reference, Resource, base,
};

/// Describes the intended objective(s) for a patient, group, or organizational care.
///
/// See <https://hl7.org/fhir/6.0.0-ballot3/goal.html>.
#[derive(Clone, FhirResource)]
#[fhir(
    extends = base::DomainResource,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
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
    #[fhir(summary, modifier)]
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
    /// After meeting the goal, ongoing activity is needed to sustain the goal objective.
    pub continuous: Option<Boolean>,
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
    /// Individual acceptance of goal.
    pub acceptance: Vec<GoalAcceptance>,
    /// Target outcome for the goal.
    pub target: Vec<GoalTarget>,
    /// When goal achievment status took effect.
    #[fhir(summary)]
    pub status_date: Option<Date>,
    /// Reason for current lifecycle status.
    pub status_reason: Vec<CodeableConcept>,
    /// Who recorded the goal.
    #[fhir(
        summary,
        target = ["Practitioner", "PractitionerRole", "Patient", "RelatedPerson", "Group"]
    )]
    pub recorder: Option<Box<Reference>>,
    /// Who's responsible for creating Goal?
    #[fhir(
        summary,
        target = [
            "Patient", "Practitioner", "PractitionerRole", "RelatedPerson", "CareTeam", "Group",
        ]
    )]
    pub source: Option<Box<Reference>>,
    /// Issues addressed by this goal.
    #[fhir(
        target = [
            "Condition", "Observation", "MedicationStatement", "MedicationRequest",
            "NutritionOrder", "ServiceRequest", "RiskAssessment", "Procedure", "NutritionIntake",
        ]
    )]
    pub addresses: Vec<Reference>,
    /// Comments about the goal.
    pub note: Vec<Annotation>,
}

/// The types that `Goal.start[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum GoalStart {
    /// `startDate`
    Date(Date),
    /// `startCodeableConcept`
    CodeableConcept(Box<CodeableConcept>),
}

/// Information about the acceptance and relative priority assigned to the goal by the patient,
/// practitioners and other stakeholders.
///
/// The element `Goal.acceptance`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Goal.acceptance",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct GoalAcceptance {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Individual or organization whose acceptance is reflected.
    #[fhir(
        required,
        target = [
            "Patient", "Practitioner", "RelatedPerson", "PractitionerRole", "CareTeam",
            "Organization", "Group",
        ]
    )]
    pub participant: Option<Box<Reference>>,
    /// Indicates whether the specified individual has accepted the goal or not.
    pub status: Option<Code<GoalAcceptStatus>>,
    /// Priority of goal for individual.
    pub priority: Option<Box<CodeableConcept>>,
}

/// Indicates what should be done by when.
///
/// The element `Goal.target`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Goal.target",
    extends = base::BackboneElement,
    release = R6Ballot3,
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
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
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
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum GoalTargetDue {
    /// `dueDate`
    Date(Date),
    /// `dueDuration`
    Duration(Box<Duration>),
}
