use crate::r4::prelude::*;
use crate::r4::{
    Annotation, CodeableConcept, ContactDetail, DataRequirement, Duration, EvidenceVariableType,
    Expression, Extension, GroupMeasure, Identifier, Meta, Narrative, Period, PublicationStatus,
    Reference, RelatedArtifact, Resource, Timing, TriggerDefinition, UsageContext, base,
};

/// The EvidenceVariable resource describes a "PICO" element that knowledge (evidence, assertion,
/// recommendation) is about.
///
/// See <https://hl7.org/fhir/R4/evidencevariable.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4, derive(Debug, Default, PartialEq, Eq, Hash))]
#[fhir(invariant(
    key = "evv-0",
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
    /// Name of the publisher (organization or individual).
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
    /// Intended jurisdiction for evidence variable (if applicable).
    #[fhir(summary)]
    pub jurisdiction: Vec<CodeableConcept>,
    /// Use and/or publishing restrictions.
    pub copyright: Option<Markdown>,
    /// When the evidence variable was approved by publisher.
    pub approval_date: Option<Date>,
    /// When the evidence variable was last reviewed.
    pub last_review_date: Option<Date>,
    /// When the evidence variable is expected to be used.
    #[fhir(summary)]
    pub effective_period: Option<Box<Period>>,
    /// The category of the EvidenceVariable, such as Education, Treatment, Assessment, etc.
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
    /// The type of evidence element, a population, an exposure, or an outcome.
    #[fhir(summary)]
    pub r#type: Option<Code<EvidenceVariableType>>,
    /// What defines the members of the evidence element.
    #[fhir(required, summary)]
    pub characteristic: Vec<EvidenceVariableCharacteristic>,
}

/// A characteristic that defines the members of the evidence element.
///
/// The element `EvidenceVariable.characteristic`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "EvidenceVariable.characteristic",
    extends = base::BackboneElement,
    release = R4,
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
    /// What code/value pairs define members?
    pub usage_context: Vec<UsageContext>,
    /// Whether the characteristic includes or excludes members.
    pub exclude: Option<Boolean>,
    /// What time period do participants cover.
    #[fhir(choice = "participantEffective")]
    pub participant_effective: Option<EvidenceVariableCharacteristicParticipantEffective>,
    /// Observation time from study start.
    pub time_from_start: Option<Box<Duration>>,
    /// Indicates how elements are aggregated within the study effective period.
    pub group_measure: Option<Code<GroupMeasure>>,
}

/// The types that `EvidenceVariable.characteristic.definition[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4, derive(Debug, PartialEq, Eq, Hash))]
pub enum EvidenceVariableCharacteristicDefinition {
    /// `definitionReference`
    #[fhir(target = ["Group"])]
    Reference(Box<Reference>),
    /// `definitionCanonical`
    Canonical(Canonical),
    /// `definitionCodeableConcept`
    CodeableConcept(Box<CodeableConcept>),
    /// `definitionExpression`
    Expression(Box<Expression>),
    /// `definitionDataRequirement`
    DataRequirement(Box<DataRequirement>),
    /// `definitionTriggerDefinition`
    TriggerDefinition(Box<TriggerDefinition>),
}

/// The types that `EvidenceVariable.characteristic.participantEffective[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4, derive(Debug, PartialEq, Eq, Hash))]
pub enum EvidenceVariableCharacteristicParticipantEffective {
    /// `participantEffectiveDateTime`
    DateTime(DateTime),
    /// `participantEffectivePeriod`
    Period(Box<Period>),
    /// `participantEffectiveDuration`
    Duration(Box<Duration>),
    /// `participantEffectiveTiming`
    Timing(Box<Timing>),
}
