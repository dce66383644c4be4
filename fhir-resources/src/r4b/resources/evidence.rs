use crate::r4b::prelude::*;
use crate::r4b::{
    Annotation, CodeableConcept, ContactDetail, EvidenceVariableHandling, Extension, Identifier,
    Meta, Narrative, PublicationStatus, Quantity, Range, Reference, RelatedArtifact, Resource,
    UsageContext, base,
};

/// The Evidence Resource provides a machine-interpretable expression of an evidence concept
/// including the evidence variables (eg population, exposures/interventions, comparators, outcomes,
/// measured variables, confounding variables), the statistics, and the certainty of this evidence.
///
/// See <https://hl7.org/fhir/R4B/evidence.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
pub struct Evidence {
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
    /// Canonical identifier for this evidence, represented as a globally unique URI.
    #[fhir(summary)]
    pub url: Option<Uri>,
    /// Additional identifier for the summary.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// Business version of this summary.
    #[fhir(summary)]
    pub version: Option<FhirString>,
    /// Name for this summary (human friendly).
    #[fhir(summary)]
    pub title: Option<FhirString>,
    /// Citation for this evidence.
    #[fhir(choice = "citeAs")]
    pub cite_as: Option<EvidenceCiteAs>,
    /// The status of this summary.
    #[fhir(required, summary, modifier)]
    pub status: Option<Code<PublicationStatus>>,
    /// Date last changed.
    #[fhir(summary)]
    pub date: Option<DateTime>,
    /// The context that the content is intended to support.
    #[fhir(summary)]
    pub use_context: Vec<UsageContext>,
    /// When the summary was approved by publisher.
    pub approval_date: Option<Date>,
    /// When the summary was last reviewed.
    pub last_review_date: Option<Date>,
    /// Name of the publisher (organization or individual).
    #[fhir(summary)]
    pub publisher: Option<FhirString>,
    /// Contact details for the publisher.
    #[fhir(summary)]
    pub contact: Vec<ContactDetail>,
    /// Who authored the content.
    #[fhir(summary)]
    pub author: Vec<ContactDetail>,
    /// Who edited the content.
    pub editor: Vec<ContactDetail>,
    /// Who reviewed the content.
    pub reviewer: Vec<ContactDetail>,
    /// Who endorsed the content.
    #[fhir(summary)]
    pub endorser: Vec<ContactDetail>,
    /// Link or citation to artifact associated with the summary.
    pub related_artifact: Vec<RelatedArtifact>,
    /// Description of the particular summary.
    pub description: Option<Markdown>,
    /// Declarative description of the Evidence.
    pub assertion: Option<Markdown>,
    /// Footnotes and/or explanatory notes.
    pub note: Vec<Annotation>,
    /// Evidence variable such as population, exposure, or outcome.
    #[fhir(required)]
    pub variable_definition: Vec<EvidenceVariableDefinition>,
    /// The method to combine studies.
    pub synthesis_type: Option<Box<CodeableConcept>>,
    /// The type of study that produced this evidence.
    pub study_type: Option<Box<CodeableConcept>>,
    /// Values and parameters for a single statistic.
    pub statistic: Vec<EvidenceStatistic>,
    /// Certainty or quality of the evidence.
    pub certainty: Vec<EvidenceCertainty>,
}

/// The types that `Evidence.citeAs[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum EvidenceCiteAs {
    /// `citeAsReference`
    #[fhir(target = ["Citation"])]
    Reference(Box<Reference>),
    /// `citeAsMarkdown`
    Markdown(Markdown),
}

/// Evidence variable such as population, exposure, or outcome.
///
/// The element `Evidence.variableDefinition`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Evidence.variableDefinition",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct EvidenceVariableDefinition {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// A text description or summary of the variable.
    pub description: Option<Markdown>,
    /// Footnotes and/or explanatory notes.
    pub note: Vec<Annotation>,
    /// population | subpopulation | exposure | referenceExposure | measuredVariable | confounder.
    #[fhir(required, summary)]
    pub variable_role: Option<Box<CodeableConcept>>,
    /// Definition of the actual variable related to the statistic(s).
    #[fhir(summary, target = ["Group", "EvidenceVariable"])]
    pub observed: Option<Box<Reference>>,
    /// Definition of the intended variable related to the Evidence.
    #[fhir(target = ["Group", "EvidenceVariable"])]
    pub intended: Option<Box<Reference>>,
    /// Indication of quality of match between intended variable to actual variable.
    pub directness_match: Option<Box<CodeableConcept>>,
}

/// Values and parameters for a single statistic.
///
/// The element `Evidence.statistic`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Evidence.statistic",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct EvidenceStatistic {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Description of content.
    pub description: Option<FhirString>,
    /// Footnotes and/or explanatory notes.
    pub note: Vec<Annotation>,
    /// Type of statistic, eg relative risk.
    pub statistic_type: Option<Box<CodeableConcept>>,
    /// Associated category for categorical variable.
    pub category: Option<Box<CodeableConcept>>,
    /// Statistic value.
    pub quantity: Option<Box<Quantity>>,
    /// The number of events associated with the statistic.
    pub number_of_events: Option<UnsignedInt>,
    /// The number of participants affected.
    pub number_affected: Option<UnsignedInt>,
    /// Number of samples in the statistic.
    pub sample_size: Option<Box<EvidenceStatisticSampleSize>>,
    /// An attribute of the Statistic.
    pub attribute_estimate: Vec<EvidenceStatisticAttributeEstimate>,
    /// An aspect of the statistical model.
    pub model_characteristic: Vec<EvidenceStatisticModelCharacteristic>,
}

/// Number of samples in the statistic.
///
/// The element `Evidence.statistic.sampleSize`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Evidence.statistic.sampleSize",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct EvidenceStatisticSampleSize {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Textual description of sample size for statistic.
    pub description: Option<FhirString>,
    /// Footnote or explanatory note about the sample size.
    pub note: Vec<Annotation>,
    /// Number of contributing studies.
    pub number_of_studies: Option<UnsignedInt>,
    /// Cumulative number of participants.
    pub number_of_participants: Option<UnsignedInt>,
    /// Number of participants with known results for measured variables.
    pub known_data_count: Option<UnsignedInt>,
}

/// A statistical attribute of the statistic such as a measure of heterogeneity.
///
/// The element `Evidence.statistic.attributeEstimate`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Evidence.statistic.attributeEstimate",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct EvidenceStatisticAttributeEstimate {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Textual description of the attribute estimate.
    pub description: Option<FhirString>,
    /// Footnote or explanatory note about the estimate.
    pub note: Vec<Annotation>,
    /// The type of attribute estimate, eg confidence interval or p value.
    pub r#type: Option<Box<CodeableConcept>>,
    /// The singular quantity of the attribute estimate, for attribute estimates represented as
    /// single values; also used to report unit of measure.
    pub quantity: Option<Box<Quantity>>,
    /// Level of confidence interval, eg 0.95 for 95% confidence interval.
    pub level: Option<Decimal>,
    /// Lower and upper bound values of the attribute estimate.
    pub range: Option<Box<Range>>,
    /// A nested attribute estimate; which is the attribute estimate of an attribute estimate.
    pub attribute_estimate: Vec<EvidenceStatisticAttributeEstimate>,
}

/// A component of the method to generate the statistic.
///
/// The element `Evidence.statistic.modelCharacteristic`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Evidence.statistic.modelCharacteristic",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct EvidenceStatisticModelCharacteristic {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Model specification.
    #[fhir(required)]
    pub code: Option<Box<CodeableConcept>>,
    /// Numerical value to complete model specification.
    #[fhir(profile = "http://hl7.org/fhir/StructureDefinition/SimpleQuantity")]
    pub value: Option<Box<Quantity>>,
    /// A variable adjusted for in the adjusted analysis.
    pub variable: Vec<EvidenceStatisticModelCharacteristicVariable>,
    /// An attribute of the statistic used as a model characteristic.
    pub attribute_estimate: Vec<EvidenceStatisticAttributeEstimate>,
}

/// A variable adjusted for in the adjusted analysis.
///
/// The element `Evidence.statistic.modelCharacteristic.variable`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Evidence.statistic.modelCharacteristic.variable",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct EvidenceStatisticModelCharacteristicVariable {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Description of the variable.
    #[fhir(required, target = ["Group", "EvidenceVariable"])]
    pub variable_definition: Option<Box<Reference>>,
    /// How the variable is classified for use in adjusted analysis.
    pub handling: Option<Code<EvidenceVariableHandling>>,
    /// Description for grouping of ordinal or polychotomous variables.
    pub value_category: Vec<CodeableConcept>,
    /// Discrete value for grouping of ordinal or polychotomous variables.
    pub value_quantity: Vec<Quantity>,
    /// Range of values for grouping of ordinal or polychotomous variables.
    pub value_range: Vec<Range>,
}

/// Assessment of certainty, confidence in the estimates, or quality of the evidence.
///
/// The element `Evidence.certainty`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Evidence.certainty",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct EvidenceCertainty {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Textual description of certainty.
    pub description: Option<FhirString>,
    /// Footnotes and/or explanatory notes.
    pub note: Vec<Annotation>,
    /// Aspect of certainty being rated.
    pub r#type: Option<Box<CodeableConcept>>,
    /// Assessment or judgement of the aspect.
    pub rating: Option<Box<CodeableConcept>>,
    /// Individual or group who did the rating.
    pub rater: Option<FhirString>,
    /// A domain or subdomain of certainty.
    pub subcomponent: Vec<EvidenceCertainty>,
}
