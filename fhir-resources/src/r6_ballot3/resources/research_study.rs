use crate::r6_ballot3::prelude::*;
use crate::r6_ballot3::{
    Annotation, Attachment, CodeableConcept, CodeableReference, Extension, Identifier, Meta,
    Narrative, Period, PublicationStatus, Reference, Resource, base,
};

/// A research study is a scientific investigation designed to generate health-related knowledge.
///
/// See <https://hl7.org/fhir/6.0.0-ballot3/researchstudy.html>.
#[derive(Clone, FhirResource)]
#[fhir(
    extends = base::DomainResource,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ResearchStudy {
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
    /// Canonical identifier for this study resource.
    pub url: Option<Uri>,
    /// Business Identifier for study.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// The business version for the study record.
    pub version: Option<FhirString>,
    /// Name for this study (computer friendly).
    pub name: Option<FhirString>,
    /// Human readable name of the study.
    #[fhir(summary)]
    pub title: Option<FhirString>,
    /// Additional names for the study.
    pub label: Vec<ResearchStudyLabel>,
    /// Steps followed in executing study.
    #[fhir(summary, target = ["PlanDefinition"])]
    pub protocol: Vec<Reference>,
    /// Part of larger study.
    #[fhir(summary, target = ["ResearchStudy"])]
    pub part_of: Vec<Reference>,
    /// How to cite this ResearchStudy.
    pub cite_as: Option<Markdown>,
    /// Relationships to other Resources.
    pub relates_to: Vec<ResearchStudyRelatesTo>,
    /// Date the resource last changed.
    pub date: Option<DateTime>,
    /// The publication state of the resource (not of the study).
    #[fhir(required, summary, modifier)]
    pub status: Option<Code<PublicationStatus>>,
    /// The type of study based upon the intent of the study activities.
    #[fhir(summary)]
    pub primary_purpose_type: Option<Box<CodeableConcept>>,
    /// Classifier used for clinical trials.
    #[fhir(summary)]
    pub phase: Option<Box<CodeableConcept>>,
    /// Classifications of the study design characteristics.
    #[fhir(summary)]
    pub study_design: Vec<CodeableConcept>,
    /// Drugs, devices, etc. under study.
    #[fhir(
        target = [
            "Medication", "MedicinalProductDefinition", "SubstanceDefinition", "DeviceDefinition",
            "PlanDefinition",
        ]
    )]
    pub focus: Vec<CodeableReference>,
    /// Condition being studied.
    #[fhir(summary)]
    pub condition: Vec<CodeableConcept>,
    /// Used to search for the study.
    #[fhir(summary)]
    pub keyword: Vec<CodeableConcept>,
    /// Geographic area for the study.
    #[fhir(summary)]
    pub region: Vec<CodeableConcept>,
    /// Brief text explaining the study.
    pub description_summary: Option<Markdown>,
    /// Detailed narrative of the study.
    pub description: Option<Markdown>,
    /// When the study began and ended.
    #[fhir(summary)]
    pub period: Option<Box<Period>>,
    /// Facility where study activities are conducted.
    #[fhir(summary, target = ["Location", "ResearchStudy", "Organization"])]
    pub site: Vec<Reference>,
    /// Comments made about the study.
    pub note: Vec<Annotation>,
    /// Classification for the study.
    pub classifier: Vec<CodeableConcept>,
    /// Sponsors, collaborators, and other parties.
    pub associated_party: Vec<ResearchStudyAssociatedParty>,
    /// Status of study with time for that status.
    pub progress_status: Vec<ResearchStudyProgressStatus>,
    /// A description and/or code explaining the premature termination of the study.
    #[fhir(summary)]
    pub why_stopped: Option<Box<CodeableConcept>>,
    /// Target or actual group of participants enrolled in study.
    #[fhir(summary)]
    pub recruitment: Option<Box<ResearchStudyRecruitment>>,
    /// Defined path through the study for a subject.
    pub comparison_group: Vec<ResearchStudyComparisonGroup>,
    /// A goal for the study.
    pub objective: Vec<ResearchStudyObjective>,
    /// Link to results generated during the study.
    #[fhir(summary, target = ["Composition", "DiagnosticReport", "Evidence"])]
    pub result: Vec<Reference>,
}

/// Additional names for the study.
///
/// The element `ResearchStudy.label`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ResearchStudy.label",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ResearchStudyLabel {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Kind of name.
    pub r#type: Option<Box<CodeableConcept>>,
    /// The name.
    pub value: Option<FhirString>,
    /// Used to express the specific language.
    #[fhir(binding(url = "http://hl7.org/fhir/ValueSet/all-languages"))]
    pub language: Option<Code>,
}

/// Relationships that this ResearchStudy has with other FHIR or non-FHIR resources that already
/// exist.
///
/// The element `ResearchStudy.relatesTo`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ResearchStudy.relatesTo",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ResearchStudyRelatesTo {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The type of relationship to the related artifact.
    #[fhir(required)]
    pub r#type: Option<Box<CodeableConcept>>,
    /// The artifact that is related to this ResearchStudy.
    #[fhir(choice = "target", required)]
    pub target: Option<ResearchStudyRelatesToTarget>,
}

/// The types that `ResearchStudy.relatesTo.target[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum ResearchStudyRelatesToTarget {
    /// `targetUri`
    Uri(Uri),
    /// `targetAttachment`
    Attachment(Box<Attachment>),
    /// `targetCanonical`
    Canonical(Canonical),
    /// `targetReference`
    Reference(Box<Reference>),
    /// `targetMarkdown`
    Markdown(Markdown),
}

/// Sponsors, collaborators, and other parties.
///
/// The element `ResearchStudy.associatedParty`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ResearchStudy.associatedParty",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ResearchStudyAssociatedParty {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Name of associated party.
    pub name: Option<FhirString>,
    /// Type of association.
    #[fhir(required)]
    pub role: Option<Box<CodeableConcept>>,
    /// When active in the role.
    pub period: Vec<Period>,
    /// A categorization other than role for the associated party.
    pub classifier: Vec<CodeableConcept>,
    /// Individual or organization associated with study (use practitionerRole to specify their
    /// organisation).
    #[fhir(target = ["Practitioner", "PractitionerRole", "Organization"])]
    pub party: Option<Box<Reference>>,
}

/// Status of study with time for that status.
///
/// The element `ResearchStudy.progressStatus`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ResearchStudy.progressStatus",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ResearchStudyProgressStatus {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Label for status or state (e.g. recruitment status).
    #[fhir(required)]
    pub state: Option<Box<CodeableConcept>>,
    /// Actual if true else anticipated.
    pub actual: Option<Boolean>,
    /// Date range.
    pub period: Option<Box<Period>>,
}

/// Target or actual group of participants enrolled in study.
///
/// The element `ResearchStudy.recruitment`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ResearchStudy.recruitment",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ResearchStudyRecruitment {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Estimated total number of participants to be enrolled.
    pub target_number: Option<UnsignedInt>,
    /// Actual total number of participants enrolled in study.
    pub actual_number: Option<UnsignedInt>,
    /// Inclusion and exclusion criteria.
    #[fhir(target = ["Group"])]
    pub eligibility: Option<Box<Reference>>,
    /// Group of participants who were enrolled in study.
    #[fhir(summary, target = ["Group"])]
    pub actual_group: Option<Box<Reference>>,
    /// Description of the recruitment.
    pub description: Option<Markdown>,
}

/// Describes an expected event or sequence of events for one of the subjects of a study.
///
/// The element `ResearchStudy.comparisonGroup`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ResearchStudy.comparisonGroup",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ResearchStudyComparisonGroup {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Estimated total number of participants to be enrolled in the comparison group.
    pub target_number: Option<UnsignedInt>,
    /// Actual total number of participants enrolled in the comparison group.
    pub actual_number: Option<UnsignedInt>,
    /// Inclusion and exclusion criteria for the comparison group.
    #[fhir(target = ["Group"])]
    pub eligibility: Option<Box<Reference>>,
    /// Group of participants who were enrolled in the comparison group.
    #[fhir(target = ["Group"])]
    pub observed_group: Option<Box<Reference>>,
    /// Description of the comparison Group.
    pub description: Option<Markdown>,
}

/// A goal that the study is aiming to achieve in terms of a scientific question to be answered by
/// the analysis of data collected during the study.
///
/// The element `ResearchStudy.objective`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ResearchStudy.objective",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ResearchStudyObjective {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Label for the objective.
    pub name: Option<FhirString>,
    /// The kind of study objective.
    pub r#type: Option<Box<CodeableConcept>>,
    /// Description of the objective.
    pub description: Option<Markdown>,
    /// A variable measured during the study.
    pub outcome_measure: Vec<ResearchStudyObjectiveOutcomeMeasure>,
}

/// An "outcome measure", "endpoint", "effect measure" or "measure of effect" is a specific
/// measurement or observation used to quantify the effect of experimental variables on the
/// participants in a study, or for observational studies, to describe patterns of diseases or
/// traits or associations with exposures, risk factors or treatment.
///
/// The element `ResearchStudy.objective.outcomeMeasure`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ResearchStudy.objective.outcomeMeasure",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ResearchStudyObjectiveOutcomeMeasure {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Label for the outcome measure.
    pub name: Option<FhirString>,
    /// The kind of outcome measure.
    pub r#type: Option<Box<CodeableConcept>>,
    /// Description of the outcome measure.
    pub description: Option<Markdown>,
    /// Definition of the outcome measure.
    #[fhir(required, target = ["EvidenceVariable"])]
    pub endpoint: Option<Box<Reference>>,
    /// Population for this estimand.
    #[fhir(target = ["Group"])]
    pub population: Option<Box<Reference>>,
    /// Comparison group of interest.
    #[fhir(target = ["Group"])]
    pub intervention: Option<Box<Reference>>,
    /// Comparison group for comparison.
    #[fhir(target = ["Group"])]
    pub comparator: Option<Box<Reference>>,
    /// Statistical measure for treatment effect estimate.
    pub summary_measure: Option<Box<CodeableConcept>>,
    /// Statistical analysis plan for a single endpoint.
    #[fhir(target = ["Evidence"])]
    pub endpoint_analysis_plan: Option<Box<Reference>>,
    /// Handling of intercurrent event.
    pub event_handling: Vec<ResearchStudyObjectiveOutcomeMeasureEventHandling>,
}

/// Handling of intercurrent event.
///
/// The element `ResearchStudy.objective.outcomeMeasure.eventHandling`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ResearchStudy.objective.outcomeMeasure.eventHandling",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ResearchStudyObjectiveOutcomeMeasureEventHandling {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The event.
    pub event: Option<Box<CodeableConcept>>,
    /// The group that is affected by this event handling.
    pub group: Option<Box<CodeableConcept>>,
    /// How the data is handled.
    pub handling: Option<Box<CodeableConcept>>,
    /// Text summary of event handling.
    pub description: Option<Markdown>,
}
