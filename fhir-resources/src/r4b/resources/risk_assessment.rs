use crate::r4b::prelude::*;
use crate::r4b::{
    Annotation, CodeableConcept, Extension, Identifier, Meta, Narrative, ObservationStatus, Period,
    Range, Reference, Resource, base,
};

/// An assessment of the likely outcome(s) for a patient or other subject as well as the likelihood
/// of each outcome.
///
/// See <https://hl7.org/fhir/R4B/riskassessment.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
pub struct RiskAssessment {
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
    /// Unique identifier for the assessment.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// Request fulfilled by this assessment.
    pub based_on: Option<Box<Reference>>,
    /// Part of this occurrence.
    pub parent: Option<Box<Reference>>,
    /// The status of the RiskAssessment, using the same statuses as an Observation.
    #[fhir(required, summary)]
    pub status: Option<Code<ObservationStatus>>,
    /// Evaluation mechanism.
    #[fhir(summary)]
    pub method: Option<Box<CodeableConcept>>,
    /// Type of assessment.
    #[fhir(summary)]
    pub code: Option<Box<CodeableConcept>>,
    /// Who/what does assessment apply to?
    #[fhir(required, summary, target = ["Patient", "Group"])]
    pub subject: Option<Box<Reference>>,
    /// Where was assessment performed?
    #[fhir(summary, target = ["Encounter"])]
    pub encounter: Option<Box<Reference>>,
    /// When was assessment made?
    #[fhir(choice = "occurrence", summary)]
    pub occurrence: Option<RiskAssessmentOccurrence>,
    /// Condition assessed.
    #[fhir(summary, target = ["Condition"])]
    pub condition: Option<Box<Reference>>,
    /// Who did assessment?
    #[fhir(summary, target = ["Practitioner", "PractitionerRole", "Device"])]
    pub performer: Option<Box<Reference>>,
    /// Why the assessment was necessary?
    pub reason_code: Vec<CodeableConcept>,
    /// Why the assessment was necessary?
    #[fhir(target = ["Condition", "Observation", "DiagnosticReport", "DocumentReference"])]
    pub reason_reference: Vec<Reference>,
    /// Information used in assessment.
    pub basis: Vec<Reference>,
    /// Outcome predicted.
    pub prediction: Vec<RiskAssessmentPrediction>,
    /// How to reduce risk.
    pub mitigation: Option<FhirString>,
    /// Comments on the risk assessment.
    pub note: Vec<Annotation>,
}

/// The types that `RiskAssessment.occurrence[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum RiskAssessmentOccurrence {
    /// `occurrenceDateTime`
    DateTime(DateTime),
    /// `occurrencePeriod`
    Period(Box<Period>),
}

/// Describes the expected outcome for the subject.
///
/// The element `RiskAssessment.prediction`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "RiskAssessment.prediction",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
#[fhir(invariant(
    key = "ras-2",
    expr = "probability.ofType(decimal).all(hasValue() implies $this <= 100)",
    human = "Must be <= 100"
))]
pub struct RiskAssessmentPrediction {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Possible outcome for the subject.
    pub outcome: Option<Box<CodeableConcept>>,
    /// Likelihood of specified outcome.
    #[fhir(choice = "probability")]
    #[fhir(invariant(
        key = "ras-1",
        expr = "(low.empty() or ((low.code = '%') and (low.system = %ucum))) and (high.empty() or ((high.code = '%') and (high.system = %ucum)))",
        human = "low and high must be percentages, if present"
    ))]
    pub probability: Option<RiskAssessmentPredictionProbability>,
    /// Likelihood of specified outcome as a qualitative value.
    pub qualitative_risk: Option<Box<CodeableConcept>>,
    /// Relative likelihood.
    pub relative_risk: Option<Decimal>,
    /// Timeframe or age range.
    #[fhir(choice = "when")]
    pub when: Option<RiskAssessmentPredictionWhen>,
    /// Explanation of prediction.
    pub rationale: Option<FhirString>,
}

/// The types that `RiskAssessment.prediction.probability[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum RiskAssessmentPredictionProbability {
    /// `probabilityDecimal`
    Decimal(Decimal),
    /// `probabilityRange`
    Range(Box<Range>),
}

/// The types that `RiskAssessment.prediction.when[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum RiskAssessmentPredictionWhen {
    /// `whenPeriod`
    Period(Box<Period>),
    /// `whenRange`
    Range(Box<Range>),
}
