use crate::r4::prelude::*;
use crate::r4::{
    Annotation, CodeableConcept, ContactDetail, ExposureState, Extension, Identifier, Meta,
    Narrative, Period, PublicationStatus, Reference, RelatedArtifact, Resource, UsageContext, base,
};

/// The EffectEvidenceSynthesis resource describes the difference in an outcome between exposures
/// states in a population where the effect estimate is derived from a combination of research
/// studies.
///
/// See <https://hl7.org/fhir/R4/effectevidencesynthesis.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4, derive(Debug, Default, PartialEq, Eq, Hash))]
#[fhir(invariant(
    key = "ees-0",
    severity = warning,
    expr = "name.hasValue() implies name.matches('^[A-Z]([A-Za-z0-9_]){0,254}$')",
    human = "Name should be usable as an identifier for the module by machine processing applications such as code generation"
))]
pub struct EffectEvidenceSynthesis {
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
    /// Canonical identifier for this effect evidence synthesis, represented as a URI (globally
    /// unique).
    #[fhir(summary)]
    pub url: Option<Uri>,
    /// Additional identifier for the effect evidence synthesis.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// Business version of the effect evidence synthesis.
    #[fhir(summary)]
    pub version: Option<FhirString>,
    /// Name for this effect evidence synthesis (computer friendly).
    #[fhir(summary)]
    pub name: Option<FhirString>,
    /// Name for this effect evidence synthesis (human friendly).
    #[fhir(summary)]
    pub title: Option<FhirString>,
    /// The status of this effect evidence synthesis.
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
    /// Natural language description of the effect evidence synthesis.
    #[fhir(summary)]
    pub description: Option<Markdown>,
    /// Used for footnotes or explanatory notes.
    pub note: Vec<Annotation>,
    /// The context that the content is intended to support.
    #[fhir(summary)]
    pub use_context: Vec<UsageContext>,
    /// Intended jurisdiction for effect evidence synthesis (if applicable).
    #[fhir(summary)]
    pub jurisdiction: Vec<CodeableConcept>,
    /// Use and/or publishing restrictions.
    pub copyright: Option<Markdown>,
    /// When the effect evidence synthesis was approved by publisher.
    pub approval_date: Option<Date>,
    /// When the effect evidence synthesis was last reviewed.
    pub last_review_date: Option<Date>,
    /// When the effect evidence synthesis is expected to be used.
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
    #[fhir(required, summary, target = ["EvidenceVariable"])]
    pub exposure: Option<Box<Reference>>,
    /// What comparison exposure?
    #[fhir(required, summary, target = ["EvidenceVariable"])]
    pub exposure_alternative: Option<Box<Reference>>,
    /// What outcome?
    #[fhir(required, summary, target = ["EvidenceVariable"])]
    pub outcome: Option<Box<Reference>>,
    /// What sample size was involved?
    pub sample_size: Option<Box<EffectEvidenceSynthesisSampleSize>>,
    /// What was the result per exposure?
    pub results_by_exposure: Vec<EffectEvidenceSynthesisResultsByExposure>,
    /// What was the estimated effect.
    #[fhir(summary)]
    pub effect_estimate: Vec<EffectEvidenceSynthesisEffectEstimate>,
    /// How certain is the effect.
    pub certainty: Vec<EffectEvidenceSynthesisCertainty>,
}

/// A description of the size of the sample involved in the synthesis.
///
/// The element `EffectEvidenceSynthesis.sampleSize`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "EffectEvidenceSynthesis.sampleSize",
    extends = base::BackboneElement,
    release = R4,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct EffectEvidenceSynthesisSampleSize {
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

/// A description of the results for each exposure considered in the effect estimate.
///
/// The element `EffectEvidenceSynthesis.resultsByExposure`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "EffectEvidenceSynthesis.resultsByExposure",
    extends = base::BackboneElement,
    release = R4,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct EffectEvidenceSynthesisResultsByExposure {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Description of results by exposure.
    pub description: Option<FhirString>,
    /// Whether these results are for the exposure state or alternative exposure state.
    pub exposure_state: Option<Code<ExposureState>>,
    /// Variant exposure states.
    pub variant_state: Option<Box<CodeableConcept>>,
    /// Risk evidence synthesis.
    #[fhir(required, target = ["RiskEvidenceSynthesis"])]
    pub risk_evidence_synthesis: Option<Box<Reference>>,
}

/// The estimated effect of the exposure variant.
///
/// The element `EffectEvidenceSynthesis.effectEstimate`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "EffectEvidenceSynthesis.effectEstimate",
    extends = base::BackboneElement,
    release = R4,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct EffectEvidenceSynthesisEffectEstimate {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Description of effect estimate.
    pub description: Option<FhirString>,
    /// Type of efffect estimate.
    pub r#type: Option<Box<CodeableConcept>>,
    /// Variant exposure states.
    pub variant_state: Option<Box<CodeableConcept>>,
    /// Point estimate.
    pub value: Option<Decimal>,
    /// What unit is the outcome described in?
    #[fhir(binding(url = "http://hl7.org/fhir/ValueSet/ucum-units"))]
    pub unit_of_measure: Option<Box<CodeableConcept>>,
    /// How precise the estimate is.
    pub precision_estimate: Vec<EffectEvidenceSynthesisEffectEstimatePrecisionEstimate>,
}

/// A description of the precision of the estimate for the effect.
///
/// The element `EffectEvidenceSynthesis.effectEstimate.precisionEstimate`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "EffectEvidenceSynthesis.effectEstimate.precisionEstimate",
    extends = base::BackboneElement,
    release = R4,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct EffectEvidenceSynthesisEffectEstimatePrecisionEstimate {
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

/// A description of the certainty of the effect estimate.
///
/// The element `EffectEvidenceSynthesis.certainty`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "EffectEvidenceSynthesis.certainty",
    extends = base::BackboneElement,
    release = R4,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct EffectEvidenceSynthesisCertainty {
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
    pub certainty_subcomponent: Vec<EffectEvidenceSynthesisCertaintyCertaintySubcomponent>,
}

/// A description of a component of the overall certainty.
///
/// The element `EffectEvidenceSynthesis.certainty.certaintySubcomponent`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "EffectEvidenceSynthesis.certainty.certaintySubcomponent",
    extends = base::BackboneElement,
    release = R4,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct EffectEvidenceSynthesisCertaintyCertaintySubcomponent {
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
