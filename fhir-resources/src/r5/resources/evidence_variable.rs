use crate::r5::prelude::*;
use crate::r5::{
    Annotation, CharacteristicCombination, CodeableConcept, Coding, ContactDetail,
    EvidenceVariableHandling, Expression, Extension, Identifier, Meta, Narrative, Period,
    PublicationStatus, Quantity, Range, Reference, RelatedArtifact, Resource, UsageContext, base,
};

/// The EvidenceVariable resource describes an element that knowledge (Evidence) is about.
///
/// See <https://hl7.org/fhir/R5/evidencevariable.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, derive(Debug, Default, PartialEq, Eq, Hash))]
#[fhir(invariant(
    key = "cnl-0",
    severity = warning,
    expr = "name.exists() implies name.matches('^[A-Z]([A-Za-z0-9_]){1,254}$')",
    human = "Name should be usable as an identifier for the module by machine processing applications such as code generation"
))]
pub struct EvidenceVariable {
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
    /// Canonical identifier for this evidence variable, represented as a URI (globally unique).
    #[fhir(summary)]
    #[fhir(invariant(
        key = "cnl-1",
        severity = warning,
        expr = "exists() implies matches('^[^|# ]+$')",
        human = "URL should not contain | or # - these characters make processing canonical references problematic"
    ))]
    pub url: Option<Uri>,
    /// Additional identifier for the evidence variable.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// Business version of the evidence variable.
    #[fhir(summary)]
    pub version: Option<FhirString>,
    /// How to compare versions.
    #[fhir(choice = "versionAlgorithm", summary)]
    pub version_algorithm: Option<EvidenceVariableVersionAlgorithm>,
    /// Name for this evidence variable (computer friendly).
    #[fhir(summary)]
    pub name: Option<FhirString>,
    /// Name for this evidence variable (human friendly).
    #[fhir(summary)]
    pub title: Option<FhirString>,
    /// Title for use in informal contexts.
    #[fhir(summary)]
    pub short_title: Option<FhirString>,
    /// The status of this evidence variable.
    #[fhir(required, summary, modifier)]
    pub status: Option<Code<PublicationStatus>>,
    /// For testing purposes, not real usage.
    pub experimental: Option<Boolean>,
    /// Date last changed.
    #[fhir(summary)]
    pub date: Option<DateTime>,
    /// Name of the publisher/steward (organization or individual).
    #[fhir(summary)]
    pub publisher: Option<FhirString>,
    /// Contact details for the publisher.
    #[fhir(summary)]
    pub contact: Vec<ContactDetail>,
    /// Natural language description of the evidence variable.
    #[fhir(summary)]
    pub description: Option<Markdown>,
    /// Used for footnotes or explanatory notes.
    pub note: Vec<Annotation>,
    /// The context that the content is intended to support.
    #[fhir(summary)]
    pub use_context: Vec<UsageContext>,
    /// Why this EvidenceVariable is defined.
    pub purpose: Option<Markdown>,
    /// Use and/or publishing restrictions.
    pub copyright: Option<Markdown>,
    /// Copyright holder and year(s).
    pub copyright_label: Option<FhirString>,
    /// When the resource was approved by publisher.
    pub approval_date: Option<Date>,
    /// When the resource was last reviewed by the publisher.
    pub last_review_date: Option<Date>,
    /// When the resource is expected to be used.
    pub effective_period: Option<Box<Period>>,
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
    /// Actual or conceptual.
    pub actual: Option<Boolean>,
    /// A defining factor of the EvidenceVariable.
    #[fhir(summary)]
    pub characteristic: Vec<EvidenceVariableCharacteristic>,
    /// The method of handling in statistical analysis.
    pub handling: Option<Code<EvidenceVariableHandling>>,
    /// A grouping for ordinal or polychotomous variables.
    pub category: Vec<EvidenceVariableCategory>,
}

/// The types that `EvidenceVariable.versionAlgorithm[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(derive(Debug, PartialEq, Eq, Hash))]
pub enum EvidenceVariableVersionAlgorithm {
    /// `versionAlgorithmString`
    String(FhirString),
    /// `versionAlgorithmCoding`
    Coding(Box<Coding>),
}

/// A defining factor of the EvidenceVariable.
///
/// The element `EvidenceVariable.characteristic`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "EvidenceVariable.characteristic",
    extends = base::BackboneElement,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
#[fhir(invariant(
    key = "evv-1",
    expr = "(definitionReference.count() + definitionCanonical.count() + definitionCodeableConcept.count() + definitionId.count() + definitionByTypeAndValue.count() + definitionByCombination.count())  < 2",
    human = "In a characteristic, at most one of these six elements shall be used: definitionReference or definitionCanonical or definitionCodeableConcept or definitionId or definitionByTypeAndValue or definitionByCombination"
))]
pub struct EvidenceVariableCharacteristic {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Label for internal linking.
    pub link_id: Option<Id>,
    /// Natural language description of the characteristic.
    pub description: Option<Markdown>,
    /// Used for footnotes or explanatory notes.
    pub note: Vec<Annotation>,
    /// Whether the characteristic is an inclusion criterion or exclusion criterion.
    pub exclude: Option<Boolean>,
    /// Defines the characteristic (without using type and value) by a Reference.
    #[fhir(summary, target = ["EvidenceVariable", "Group", "Evidence"])]
    pub definition_reference: Option<Box<Reference>>,
    /// Defines the characteristic (without using type and value) by a Canonical.
    #[fhir(summary)]
    pub definition_canonical: Option<Canonical>,
    /// Defines the characteristic (without using type and value) by a CodeableConcept.
    #[fhir(summary)]
    pub definition_codeable_concept: Option<Box<CodeableConcept>>,
    /// Defines the characteristic (without using type and value) by an expression.
    #[fhir(summary)]
    pub definition_expression: Option<Box<Expression>>,
    /// Defines the characteristic (without using type and value) by an id.
    #[fhir(summary)]
    pub definition_id: Option<Id>,
    /// Defines the characteristic using type and value.
    #[fhir(summary)]
    pub definition_by_type_and_value:
        Option<Box<EvidenceVariableCharacteristicDefinitionByTypeAndValue>>,
    /// Used to specify how two or more characteristics are combined.
    pub definition_by_combination:
        Option<Box<EvidenceVariableCharacteristicDefinitionByCombination>>,
    /// Number of occurrences meeting the characteristic.
    #[fhir(choice = "instances")]
    pub instances: Option<EvidenceVariableCharacteristicInstances>,
    /// Length of time in which the characteristic is met.
    #[fhir(choice = "duration")]
    pub duration: Option<EvidenceVariableCharacteristicDuration>,
    /// Timing in which the characteristic is determined.
    pub time_from_event: Vec<EvidenceVariableCharacteristicTimeFromEvent>,
}

/// Defines the characteristic using both a type and value\[x\] elements.
///
/// The element `EvidenceVariable.characteristic.definitionByTypeAndValue`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "EvidenceVariable.characteristic.definitionByTypeAndValue",
    extends = base::BackboneElement,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct EvidenceVariableCharacteristicDefinitionByTypeAndValue {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Expresses the type of characteristic.
    #[fhir(required, summary)]
    pub r#type: Option<Box<CodeableConcept>>,
    /// Method for how the characteristic value was determined.
    pub method: Vec<CodeableConcept>,
    /// Device used for determining characteristic.
    #[fhir(target = ["Device", "DeviceMetric"])]
    pub device: Option<Box<Reference>>,
    /// Defines the characteristic when coupled with characteristic.type.
    #[fhir(choice = "value", required, summary)]
    pub value: Option<EvidenceVariableCharacteristicDefinitionByTypeAndValueValue>,
    /// Reference point for valueQuantity or valueRange.
    pub offset: Option<Box<CodeableConcept>>,
}

/// The types that `EvidenceVariable.characteristic.definitionByTypeAndValue.value[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(derive(Debug, PartialEq, Eq, Hash))]
pub enum EvidenceVariableCharacteristicDefinitionByTypeAndValueValue {
    /// `valueCodeableConcept`
    CodeableConcept(Box<CodeableConcept>),
    /// `valueBoolean`
    Boolean(Boolean),
    /// `valueQuantity`
    Quantity(Box<Quantity>),
    /// `valueRange`
    Range(Box<Range>),
    /// `valueReference`
    Reference(Box<Reference>),
    /// `valueId`
    Id(Id),
}

/// Defines the characteristic as a combination of two or more characteristics.
///
/// The element `EvidenceVariable.characteristic.definitionByCombination`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "EvidenceVariable.characteristic.definitionByCombination",
    extends = base::BackboneElement,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct EvidenceVariableCharacteristicDefinitionByCombination {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Used to specify if two or more characteristics are combined with OR or AND.
    #[fhir(required)]
    pub code: Option<Code<CharacteristicCombination>>,
    /// Provides the value of "n" when "at-least" or "at-most" codes are used.
    pub threshold: Option<PositiveInt>,
    /// A defining factor of the characteristic.
    #[fhir(required)]
    pub characteristic: Vec<EvidenceVariableCharacteristic>,
}

/// The types that `EvidenceVariable.characteristic.instances[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(derive(Debug, PartialEq, Eq, Hash))]
pub enum EvidenceVariableCharacteristicInstances {
    /// `instancesQuantity`
    Quantity(Box<Quantity>),
    /// `instancesRange`
    Range(Box<Range>),
}

/// The types that `EvidenceVariable.characteristic.duration[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(derive(Debug, PartialEq, Eq, Hash))]
pub enum EvidenceVariableCharacteristicDuration {
    /// `durationQuantity`
    Quantity(Box<Quantity>),
    /// `durationRange`
    Range(Box<Range>),
}

/// Timing in which the characteristic is determined.
///
/// The element `EvidenceVariable.characteristic.timeFromEvent`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "EvidenceVariable.characteristic.timeFromEvent",
    extends = base::BackboneElement,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct EvidenceVariableCharacteristicTimeFromEvent {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Human readable description.
    pub description: Option<Markdown>,
    /// Used for footnotes or explanatory notes.
    pub note: Vec<Annotation>,
    /// The event used as a base point (reference point) in time.
    #[fhir(choice = "event")]
    pub event: Option<EvidenceVariableCharacteristicTimeFromEventEvent>,
    /// Used to express the observation at a defined amount of time before or after the event.
    pub quantity: Option<Box<Quantity>>,
    /// Used to express the observation within a period before and/or after the event.
    pub range: Option<Box<Range>>,
}

/// The types that `EvidenceVariable.characteristic.timeFromEvent.event[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(derive(Debug, PartialEq, Eq, Hash))]
pub enum EvidenceVariableCharacteristicTimeFromEventEvent {
    /// `eventCodeableConcept`
    CodeableConcept(Box<CodeableConcept>),
    /// `eventReference`
    Reference(Box<Reference>),
    /// `eventDateTime`
    DateTime(DateTime),
    /// `eventId`
    Id(Id),
}

/// A grouping for ordinal or polychotomous variables.
///
/// The element `EvidenceVariable.category`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "EvidenceVariable.category",
    extends = base::BackboneElement,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct EvidenceVariableCategory {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Description of the grouping.
    pub name: Option<FhirString>,
    /// Definition of the grouping.
    #[fhir(choice = "value")]
    pub value: Option<EvidenceVariableCategoryValue>,
}

/// The types that `EvidenceVariable.category.value[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(derive(Debug, PartialEq, Eq, Hash))]
pub enum EvidenceVariableCategoryValue {
    /// `valueCodeableConcept`
    CodeableConcept(Box<CodeableConcept>),
    /// `valueQuantity`
    Quantity(Box<Quantity>),
    /// `valueRange`
    Range(Box<Range>),
}
