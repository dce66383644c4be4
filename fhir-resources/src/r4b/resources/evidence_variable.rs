use crate::r4b::prelude::*;
use crate::r4b::{
    Annotation, CharacteristicCombination, CodeableConcept, ContactDetail,
    EvidenceVariableHandling, Expression, Extension, GroupMeasure, Identifier, Meta, Narrative,
    PublicationStatus, Quantity, Range, Reference, RelatedArtifact, Resource, UsageContext, base,
};

/// The EvidenceVariable resource describes an element that knowledge (Evidence) is about.
///
/// See <https://hl7.org/fhir/R4B/evidencevariable.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
#[fhir(invariant(
    key = "cnl-0",
    severity = warning,
    expr = "name.hasValue() implies name.matches('^[A-Z]([A-Za-z0-9_]){0,254}$')",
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
    #[fhir(modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Canonical identifier for this evidence variable, represented as a URI (globally unique).
    #[fhir(summary)]
    pub url: Option<Uri>,
    /// Additional identifier for the evidence variable.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// Business version of the evidence variable.
    #[fhir(summary)]
    pub version: Option<FhirString>,
    /// Name for this evidence variable (computer friendly).
    #[fhir(summary)]
    pub name: Option<FhirString>,
    /// Name for this evidence variable (human friendly).
    #[fhir(summary)]
    pub title: Option<FhirString>,
    /// Title for use in informal contexts.
    #[fhir(summary)]
    pub short_title: Option<FhirString>,
    /// Subordinate title of the EvidenceVariable.
    pub subtitle: Option<FhirString>,
    /// The status of this evidence variable.
    #[fhir(required, summary, modifier)]
    pub status: Option<Code<PublicationStatus>>,
    /// Date last changed.
    #[fhir(summary)]
    pub date: Option<DateTime>,
    /// Natural language description of the evidence variable.
    #[fhir(summary)]
    pub description: Option<Markdown>,
    /// Used for footnotes or explanatory notes.
    pub note: Vec<Annotation>,
    /// The context that the content is intended to support.
    #[fhir(summary)]
    pub use_context: Vec<UsageContext>,
    /// Name of the publisher (organization or individual).
    #[fhir(summary)]
    pub publisher: Option<FhirString>,
    /// Contact details for the publisher.
    #[fhir(summary)]
    pub contact: Vec<ContactDetail>,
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
    /// Used to specify if two or more characteristics are combined with OR or AND.
    pub characteristic_combination: Option<Code<CharacteristicCombination>>,
    /// What defines the members of the evidence element.
    #[fhir(summary)]
    pub characteristic: Vec<EvidenceVariableCharacteristic>,
    /// Used for an outcome to classify.
    #[fhir(summary)]
    pub handling: Option<Code<EvidenceVariableHandling>>,
    /// A grouping for ordinal or polychotomous variables.
    pub category: Vec<EvidenceVariableCategory>,
}

/// A characteristic that defines the members of the evidence element.
///
/// The element `EvidenceVariable.characteristic`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "EvidenceVariable.characteristic",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct EvidenceVariableCharacteristic {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Natural language description of the characteristic.
    pub description: Option<FhirString>,
    /// What code or expression defines members?
    #[fhir(choice = "definition", required, summary)]
    pub definition: Option<EvidenceVariableCharacteristicDefinition>,
    /// Method used for describing characteristic.
    pub method: Option<Box<CodeableConcept>>,
    /// Device used for determining characteristic.
    #[fhir(target = ["Device", "DeviceMetric"])]
    pub device: Option<Box<Reference>>,
    /// Whether the characteristic includes or excludes members.
    pub exclude: Option<Boolean>,
    /// Observation time from study start.
    pub time_from_start: Option<Box<EvidenceVariableCharacteristicTimeFromStart>>,
    /// Indicates how elements are aggregated within the study effective period.
    pub group_measure: Option<Code<GroupMeasure>>,
}

/// The types that `EvidenceVariable.characteristic.definition[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum EvidenceVariableCharacteristicDefinition {
    /// `definitionReference`
    #[fhir(target = ["Group", "EvidenceVariable"])]
    Reference(Box<Reference>),
    /// `definitionCanonical`
    Canonical(Canonical),
    /// `definitionCodeableConcept`
    CodeableConcept(Box<CodeableConcept>),
    /// `definitionExpression`
    Expression(Box<Expression>),
}

/// Indicates duration, period, or point of observation from the participant's study entry.
///
/// The element `EvidenceVariable.characteristic.timeFromStart`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "EvidenceVariable.characteristic.timeFromStart",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct EvidenceVariableCharacteristicTimeFromStart {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Human readable description.
    pub description: Option<FhirString>,
    /// Used to express the observation at a defined amount of time after the study start.
    pub quantity: Option<Box<Quantity>>,
    /// Used to express the observation within a period after the study start.
    pub range: Option<Box<Range>>,
    /// Used for footnotes or explanatory notes.
    pub note: Vec<Annotation>,
}

/// A grouping (or set of values) described along with other groupings to specify the set of
/// groupings allowed for the variable.
///
/// The element `EvidenceVariable.category`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "EvidenceVariable.category",
    extends = base::BackboneElement,
    release = R4B,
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
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum EvidenceVariableCategoryValue {
    /// `valueCodeableConcept`
    CodeableConcept(Box<CodeableConcept>),
    /// `valueQuantity`
    Quantity(Box<Quantity>),
    /// `valueRange`
    Range(Box<Range>),
}
