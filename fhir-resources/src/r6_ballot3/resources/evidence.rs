use crate::r6_ballot3::prelude::*;
use crate::r6_ballot3::{
    Annotation, Attachment, CodeableConcept, Coding, ContactDetail, EvidenceVariableRole,
    Extension, Identifier, Meta, Narrative, PublicationStatus, Quantity, Range, Reference,
    Resource, UsageContext, base,
};

/// The Evidence Resource provides a machine-interpretable expression of an evidence concept
/// including the evidence variables (e.g., population, exposures/interventions, comparators,
/// outcomes, measured variables, confounding variables), the statistics, and the certainty of this
/// evidence.
///
/// See <https://hl7.org/fhir/6.0.0-ballot3/evidence.html>.
#[derive(Clone, FhirResource)]
#[fhir(
    extends = base::DomainResource,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
#[fhir(invariant(
    key = "cnl-0",
    severity = warning,
    expr = "name.exists() implies name.matches('^[A-Z]([A-Za-z0-9_]){1,254}$')",
    human = "Name should be usable as an identifier for the module by machine processing applications such as code generation"
))]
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
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Canonical identifier for this evidence, represented as a globally unique URI.
    #[fhir(summary)]
    #[fhir(invariant(
        key = "cnl-1",
        severity = warning,
        expr = "exists() implies matches('^[^|# ]+$')",
        human = "URL should not contain | or # - these characters make processing canonical references problematic"
    ))]
    pub url: Option<Uri>,
    /// Additional identifier for the summary.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// Business version of this summary.
    #[fhir(summary)]
    pub version: Option<FhirString>,
    /// How to compare versions.
    #[fhir(choice = "versionAlgorithm", summary)]
    pub version_algorithm: Option<EvidenceVersionAlgorithm>,
    /// Name for this summary (machine friendly).
    pub name: Option<FhirString>,
    /// Name for this summary (human friendly).
    #[fhir(summary)]
    pub title: Option<FhirString>,
    /// Display of how to cite this Evidence.
    pub cite_as: Option<Markdown>,
    /// The status of this summary.
    #[fhir(required, summary, modifier)]
    pub status: Option<Code<PublicationStatus>>,
    /// For testing only - never for real usage.
    pub experimental: Option<Boolean>,
    /// Date last changed.
    #[fhir(summary)]
    pub date: Option<DateTime>,
    /// When the summary was approved by publisher.
    pub approval_date: Option<Date>,
    /// When the summary was last reviewed by the publisher.
    pub last_review_date: Option<Date>,
    /// Who authored the content.
    #[fhir(summary)]
    pub author: Vec<ContactDetail>,
    /// Name of the publisher/steward (organization or individual).
    #[fhir(summary)]
    pub publisher: Option<FhirString>,
    /// Contact details for the publisher.
    #[fhir(summary)]
    pub contact: Vec<ContactDetail>,
    /// Who entered the data for the evidence.
    pub recorder: Vec<ContactDetail>,
    /// Who edited the content.
    pub editor: Vec<ContactDetail>,
    /// Who reviewed the content.
    pub reviewer: Vec<ContactDetail>,
    /// Who endorsed the content.
    pub endorser: Vec<ContactDetail>,
    /// The context that the content is intended to support.
    #[fhir(summary)]
    pub use_context: Vec<UsageContext>,
    /// Why this Evidence is defined.
    pub purpose: Option<Markdown>,
    /// Intellectual property ownership, may include restrictions on use.
    pub copyright: Option<Markdown>,
    /// Copyright holder and year(s).
    pub copyright_label: Option<FhirString>,
    /// Relationships to other Resources.
    pub relates_to: Vec<EvidenceRelatesTo>,
    /// Description of the particular summary.
    #[fhir(summary)]
    pub description: Option<Markdown>,
    /// Declarative description of the Evidence.
    pub assertion: Option<Markdown>,
    /// Footnotes and/or explanatory notes.
    pub note: Vec<Annotation>,
    /// Description, classification, and definition of a single variable.
    pub variable_definition: Vec<EvidenceVariableDefinition>,
    /// The design of the synthesis (combination of studies) that produced this evidence.
    pub synthesis_type: Vec<CodeableConcept>,
    /// The design of the study that produced this evidence.
    pub study_design: Vec<CodeableConcept>,
    /// Values and parameters for a single statistic.
    pub statistic: Vec<EvidenceStatistic>,
    /// Certainty or quality of the evidence.
    pub certainty: Vec<EvidenceCertainty>,
}

/// The types that `Evidence.versionAlgorithm[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum EvidenceVersionAlgorithm {
    /// `versionAlgorithmString`
    String(FhirString),
    /// `versionAlgorithmCoding`
    Coding(Box<Coding>),
}

/// Relationships that this Evidence has with other FHIR or non-FHIR resources that already exist.
///
/// The element `Evidence.relatesTo`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Evidence.relatesTo",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct EvidenceRelatesTo {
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
    /// The artifact that is related to this Evidence.
    #[fhir(choice = "target", required)]
    pub target: Option<EvidenceRelatesToTarget>,
}

/// The types that `Evidence.relatesTo.target[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum EvidenceRelatesToTarget {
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

/// Description, classification, and definition of a single variable.
///
/// The element `Evidence.variableDefinition`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Evidence.variableDefinition",
    extends = base::BackboneElement,
    release = R6Ballot3,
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
    /// Classification of the role of the variable.
    #[fhir(required, summary)]
    pub variable_role: Option<Code<EvidenceVariableRole>>,
    /// Sub-classification of the role of the variable.
    pub role_subtype: Option<Box<CodeableConcept>>,
    /// The reference value used for comparison.
    pub comparator_category: Option<FhirString>,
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
    release = R6Ballot3,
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
    /// A natural language summary of the statistic.
    pub description: Option<Markdown>,
    /// Footnotes and/or explanatory notes.
    pub note: Vec<Annotation>,
    /// Type of statistic, e.g., relative risk.
    #[fhir(summary)]
    pub statistic_type: Option<Box<CodeableConcept>>,
    /// Associated category for categorical variable.
    pub category: Option<Box<CodeableConcept>>,
    /// Statistic value.
    #[fhir(summary)]
    pub quantity: Option<Box<Quantity>>,
    /// The number of events associated with the statistic.
    pub number_of_events: Option<UnsignedInt>,
    /// The number of participants affected.
    pub number_affected: Option<UnsignedInt>,
    /// Count of participants in the study sample.
    pub sample_size: Option<Box<EvidenceStatisticSampleSize>>,
    /// An attribute of the Statistic.
    pub attribute_estimate: Vec<EvidenceStatisticAttributeEstimate>,
    /// An aspect of the statistical model.
    pub model_characteristic: Vec<EvidenceStatisticModelCharacteristic>,
}

/// Count of participants in the study sample.
///
/// The element `Evidence.statistic.sampleSize`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Evidence.statistic.sampleSize",
    extends = base::BackboneElement,
    release = R6Ballot3,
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
    pub description: Option<Markdown>,
    /// Footnote or explanatory note about the sample size.
    pub note: Vec<Annotation>,
    /// Number of contributing studies.
    pub number_of_studies: Option<UnsignedInt>,
    /// Total number of participants.
    pub number_of_participants: Option<UnsignedInt>,
    /// Number of participants with known results for measured variables.
    pub known_data_count: Option<UnsignedInt>,
    /// Total number of participants who were analayzed.
    pub number_analyzed: Option<UnsignedInt>,
}

/// A statistical attribute of the statistic such as a measure of heterogeneity.
///
/// The element `Evidence.statistic.attributeEstimate`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Evidence.statistic.attributeEstimate",
    extends = base::BackboneElement,
    release = R6Ballot3,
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
    pub description: Option<Markdown>,
    /// Footnote or explanatory note about the estimate.
    pub note: Vec<Annotation>,
    /// The type of attribute estimate, e.g., confidence interval or p value.
    pub r#type: Option<Box<CodeableConcept>>,
    /// The singular quantity of the attribute estimate, for attribute estimates represented as
    /// single values, which may include a unit of measure.
    pub quantity: Option<Box<Quantity>>,
    /// Level of confidence interval, e.g., 0.95 for 95% confidence interval.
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
    release = R6Ballot3,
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
    /// The specific value (when paired with code).
    #[fhir(choice = "value")]
    pub value: Option<EvidenceStatisticModelCharacteristicValue>,
    /// The plan for analysis.
    pub intended: Option<Boolean>,
    /// This model characteristic is part of the analysis that was applied, whether or not the
    /// analysis followed the plan.
    pub applied: Option<Boolean>,
    /// A variable adjusted for in the adjusted analysis.
    pub variable: Vec<EvidenceStatisticModelCharacteristicVariable>,
    /// An attribute of the model characteristic.
    pub attribute: Vec<EvidenceStatisticAttributeEstimate>,
}

/// The types that `Evidence.statistic.modelCharacteristic.value[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum EvidenceStatisticModelCharacteristicValue {
    /// `valueQuantity`
    #[fhir(profile = "http://hl7.org/fhir/StructureDefinition/SimpleQuantity")]
    Quantity(Box<Quantity>),
    /// `valueRange`
    Range(Box<Range>),
    /// `valueCodeableConcept`
    CodeableConcept(Box<CodeableConcept>),
}

/// A variable adjusted for in the adjusted analysis.
///
/// The element `Evidence.statistic.modelCharacteristic.variable`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Evidence.statistic.modelCharacteristic.variable",
    extends = base::BackboneElement,
    release = R6Ballot3,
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
    /// Description and definition of the variable.
    #[fhir(required, target = ["Group", "EvidenceVariable"])]
    pub variable_definition: Option<Box<Reference>>,
    /// How the variable is classified for use in adjusted analysis.
    pub handling: Option<Box<CodeableConcept>>,
    /// Qualitative label used for grouping values of a dichotomous, ordinal, or polychotomous
    /// variable.
    pub value_category: Vec<CodeableConcept>,
    /// Quantitative label used for grouping values of a dichotomous, ordinal, or polychotomous
    /// variable.
    pub value_quantity: Vec<Quantity>,
    /// Range of quantitative labels used for grouping values of a dichotomous, ordinal, or
    /// polychotomous variable.
    pub value_range: Vec<Range>,
}

/// Assessment of certainty, confidence in the estimates, or quality of the evidence.
///
/// The element `Evidence.certainty`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Evidence.certainty",
    extends = base::BackboneElement,
    release = R6Ballot3,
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
    pub description: Option<Markdown>,
    /// Footnotes and/or explanatory notes.
    pub note: Vec<Annotation>,
    /// Aspect of certainty being rated.
    pub r#type: Option<Box<CodeableConcept>>,
    /// Assessment or judgement of the aspect.
    pub rating: Option<Box<CodeableConcept>>,
    /// Individual or group who did the rating.
    pub rater: Vec<FhirString>,
    /// A domain or subdomain of certainty.
    pub subcomponent: Vec<EvidenceCertainty>,
}
