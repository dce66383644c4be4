use crate::r4::prelude::*;
use crate::r4::{
    Annotation, CodeableConcept, ContactDetail, Extension, Identifier, Meta, Narrative, Period,
    PublicationStatus, Reference, RelatedArtifact, Resource, UsageContext, base,
};

/// The RiskEvidenceSynthesis resource describes the likelihood of an outcome in a population plus
/// exposure state where the risk estimate is derived from a combination of research studies.
///
/// See <https://hl7.org/fhir/R4/riskevidencesynthesis.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4, derive(Debug, Default, PartialEq, Eq, Hash))]
#[fhir(invariant(
    key = "rvs-0",
    severity = warning,
    expr = "name.hasValue() implies name.matches('^[A-Z]([A-Za-z0-9_]){0,254}$')",
    human = "Name should be usable as an identifier for the module by machine processing applications such as code generation"
))]
pub struct RiskEvidenceSynthesis {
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
    /// Canonical identifier for this risk evidence synthesis, represented as a URI (globally
    /// unique).
    #[fhir(summary)]
    pub url: Option<Uri>,
    /// Additional identifier for the risk evidence synthesis.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// Business version of the risk evidence synthesis.
    #[fhir(summary)]
    pub version: Option<FhirString>,
    /// Name for this risk evidence synthesis (computer friendly).
    #[fhir(summary)]
    pub name: Option<FhirString>,
    /// Name for this risk evidence synthesis (human friendly).
    #[fhir(summary)]
    pub title: Option<FhirString>,
    /// The status of this risk evidence synthesis.
    #[fhir(required, summary, modifier)]
    pub status: Option<Code<PublicationStatus>>,
    /// Date last changed.
    #[fhir(summary)]
    pub date: Option<DateTime>,
    /// Name of the publisher (organization or individual).
    #[fhir(summary)]
    pub publisher: Option<FhirString>,
    /// Contact details for the publisher.
    #[fhir(summary)]
    pub contact: Vec<ContactDetail>,
    /// Natural language description of the risk evidence synthesis.
    #[fhir(summary)]
    pub description: Option<Markdown>,
    /// Used for footnotes or explanatory notes.
    pub note: Vec<Annotation>,
    /// The context that the content is intended to support.
    #[fhir(summary)]
    pub use_context: Vec<UsageContext>,
    /// Intended jurisdiction for risk evidence synthesis (if applicable).
    #[fhir(summary)]
    pub jurisdiction: Vec<CodeableConcept>,
    /// Use and/or publishing restrictions.
    pub copyright: Option<Markdown>,
    /// When the risk evidence synthesis was approved by publisher.
    pub approval_date: Option<Date>,
    /// When the risk evidence synthesis was last reviewed.
    pub last_review_date: Option<Date>,
    /// When the risk evidence synthesis is expected to be used.
    #[fhir(summary)]
    pub effective_period: Option<Box<Period>>,
    /// The category of the EffectEvidenceSynthesis, such as Education, Treatment, Assessment, etc.
    pub topic: Vec<CodeableConcept>,
    /// Who authored the content.
    pub author: Vec<ContactDetail>,
    /// Who edited the content.
    pub editor: Vec<ContactDetail>,
    /// Who reviewed the content.
    pub reviewer: Vec<ContactDetail>,
    /// Who endorsed the content.
    pub endorser: Vec<ContactDetail>,
    /// Additional documentation, citations, etc.
    pub related_artifact: Vec<RelatedArtifact>,
    /// Type of synthesis.
    pub synthesis_type: Option<Box<CodeableConcept>>,
    /// Type of study.
    pub study_type: Option<Box<CodeableConcept>>,
    /// What population?
    #[fhir(required, summary, target = ["EvidenceVariable"])]
    pub population: Option<Box<Reference>>,
    /// What exposure?
    #[fhir(summary, target = ["EvidenceVariable"])]
    pub exposure: Option<Box<Reference>>,
    /// What outcome?
    #[fhir(required, summary, target = ["EvidenceVariable"])]
    pub outcome: Option<Box<Reference>>,
    /// What sample size was involved?
    pub sample_size: Option<Box<RiskEvidenceSynthesisSampleSize>>,
    /// What was the estimated risk.
    #[fhir(summary)]
    pub risk_estimate: Option<Box<RiskEvidenceSynthesisRiskEstimate>>,
    /// How certain is the risk.
    pub certainty: Vec<RiskEvidenceSynthesisCertainty>,
}

/// A description of the size of the sample involved in the synthesis.
///
/// The element `RiskEvidenceSynthesis.sampleSize`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "RiskEvidenceSynthesis.sampleSize",
    extends = base::BackboneElement,
    release = R4,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct RiskEvidenceSynthesisSampleSize {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Description of sample size.
    pub description: Option<FhirString>,
    /// How many studies?
    pub number_of_studies: Option<Integer>,
    /// How many participants?
    pub number_of_participants: Option<Integer>,
}

/// The estimated risk of the outcome.
///
/// The element `RiskEvidenceSynthesis.riskEstimate`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "RiskEvidenceSynthesis.riskEstimate",
    extends = base::BackboneElement,
    release = R4,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct RiskEvidenceSynthesisRiskEstimate {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Description of risk estimate.
    pub description: Option<FhirString>,
    /// Type of risk estimate.
    pub r#type: Option<Box<CodeableConcept>>,
    /// Point estimate.
    pub value: Option<Decimal>,
    /// What unit is the outcome described in?
    #[fhir(binding(url = "http://hl7.org/fhir/ValueSet/ucum-units"))]
    pub unit_of_measure: Option<Box<CodeableConcept>>,
    /// Sample size for group measured.
    pub denominator_count: Option<Integer>,
    /// Number with the outcome.
    pub numerator_count: Option<Integer>,
    /// How precise the estimate is.
    pub precision_estimate: Vec<RiskEvidenceSynthesisRiskEstimatePrecisionEstimate>,
}

/// A description of the precision of the estimate for the effect.
///
/// The element `RiskEvidenceSynthesis.riskEstimate.precisionEstimate`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "RiskEvidenceSynthesis.riskEstimate.precisionEstimate",
    extends = base::BackboneElement,
    release = R4,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct RiskEvidenceSynthesisRiskEstimatePrecisionEstimate {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Type of precision estimate.
    pub r#type: Option<Box<CodeableConcept>>,
    /// Level of confidence interval.
    pub level: Option<Decimal>,
    /// Lower bound.
    pub from: Option<Decimal>,
    /// Upper bound.
    pub to: Option<Decimal>,
}

/// A description of the certainty of the risk estimate.
///
/// The element `RiskEvidenceSynthesis.certainty`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "RiskEvidenceSynthesis.certainty",
    extends = base::BackboneElement,
    release = R4,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct RiskEvidenceSynthesisCertainty {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Certainty rating.
    pub rating: Vec<CodeableConcept>,
    /// Used for footnotes or explanatory notes.
    pub note: Vec<Annotation>,
    /// A component that contributes to the overall certainty.
    pub certainty_subcomponent: Vec<RiskEvidenceSynthesisCertaintyCertaintySubcomponent>,
}

/// A description of a component of the overall certainty.
///
/// The element `RiskEvidenceSynthesis.certainty.certaintySubcomponent`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "RiskEvidenceSynthesis.certainty.certaintySubcomponent",
    extends = base::BackboneElement,
    release = R4,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct RiskEvidenceSynthesisCertaintyCertaintySubcomponent {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Type of subcomponent of certainty rating.
    pub r#type: Option<Box<CodeableConcept>>,
    /// Subcomponent certainty rating.
    pub rating: Vec<CodeableConcept>,
    /// Used for footnotes or explanatory notes.
    pub note: Vec<Annotation>,
}
