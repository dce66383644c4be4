use crate::r6_ballot3::prelude::*;
use crate::r6_ballot3::{
    Annotation, Attachment, CodeableConcept, CodeableReference, Coding, ContactDetail, Expression,
    Extension, Identifier, Meta, Narrative, Period, PublicationStatus, Quantity, Range, Reference,
    RelativeTime, Resource, UsageContext, base,
};

/// The EvidenceVariable resource describes an element that knowledge (Evidence) is about.
///
/// See <https://hl7.org/fhir/6.0.0-ballot3/evidencevariable.html>.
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
    /// Display of how to cite this EvidenceVariable.
    pub cite_as: Option<Markdown>,
    /// The status of this EvidenceVariable.
    #[fhir(required, summary, modifier)]
    pub status: Option<Code<PublicationStatus>>,
    /// For testing only - never for real usage.
    pub experimental: Option<Boolean>,
    /// Date last changed.
    #[fhir(summary)]
    pub date: Option<DateTime>,
    /// Who authored the content.
    pub author: Vec<ContactDetail>,
    /// Name of the publisher/steward (organization or individual).
    #[fhir(summary)]
    pub publisher: Option<FhirString>,
    /// Contact details for the publisher.
    #[fhir(summary)]
    pub contact: Vec<ContactDetail>,
    /// Who entered the data for the evidence variable.
    pub recorder: Vec<ContactDetail>,
    /// Who edited the content.
    pub editor: Vec<ContactDetail>,
    /// Who reviewed the content.
    pub reviewer: Vec<ContactDetail>,
    /// Who endorsed the content.
    pub endorser: Vec<ContactDetail>,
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
    /// Intellectual property ownership, may include restrictions on use.
    pub copyright: Option<Markdown>,
    /// Copyright holder and year(s).
    pub copyright_label: Option<FhirString>,
    /// When the resource was approved by publisher.
    pub approval_date: Option<Date>,
    /// When the resource was last reviewed by the publisher.
    pub last_review_date: Option<Date>,
    /// When the resource is expected to be used.
    pub effective_period: Option<Box<Period>>,
    /// Relationships to other Resources.
    pub relates_to: Vec<EvidenceVariableRelatesTo>,
    /// Actual or conceptual.
    pub actual: Option<Boolean>,
    /// The meaning of the evidence variable.
    #[fhir(summary, target = ["Group"])]
    pub definition: Option<Box<CodeableReference>>,
    /// Further specification of the definition.
    pub definition_modifier: Vec<EvidenceVariableDefinitionModifier>,
    /// The method of handling in statistical analysis.
    pub handling: Option<Box<CodeableConcept>>,
    /// A grouping for dichotomous, ordinal, or polychotomouos variables.
    pub category: Vec<EvidenceVariableCategory>,
    /// Condition determining whether the data will be collected.
    pub conditional: Option<Box<Expression>>,
    /// Classification.
    pub classifier: Vec<CodeableConcept>,
    /// How the data element (value of the variable) is found.
    pub data_storage: Vec<EvidenceVariableDataStorage>,
    /// When the variable is observed.
    pub timing: Option<Box<RelativeTime>>,
    /// Calendar-based timing when the variable is observed.
    pub period: Option<Box<Period>>,
    /// Limit on acceptability of data value.
    pub constraint: Vec<EvidenceVariableConstraint>,
    /// How missing data can be interpreted.
    pub missing_data_meaning: Vec<CodeableConcept>,
    /// How erroneous data is processed.
    pub unacceptable_data_handling: Vec<CodeableConcept>,
}

/// The types that `EvidenceVariable.versionAlgorithm[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum EvidenceVariableVersionAlgorithm {
    /// `versionAlgorithmString`
    String(FhirString),
    /// `versionAlgorithmCoding`
    Coding(Box<Coding>),
}

/// Relationships that this EvidenceVariable has with other FHIR or non-FHIR resources that already
/// exist.
///
/// The element `EvidenceVariable.relatesTo`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "EvidenceVariable.relatesTo",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct EvidenceVariableRelatesTo {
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
    /// The artifact that is related to this EvidenceVariable.
    #[fhir(choice = "target", required)]
    pub target: Option<EvidenceVariableRelatesToTarget>,
}

/// The types that `EvidenceVariable.relatesTo.target[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum EvidenceVariableRelatesToTarget {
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

/// Further specification of the definition.
///
/// The element `EvidenceVariable.definitionModifier`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "EvidenceVariable.definitionModifier",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct EvidenceVariableDefinitionModifier {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Attribute of the definition.
    #[fhir(required)]
    pub code: Option<Box<CodeableConcept>>,
    /// Specification of the definition attribute.
    #[fhir(choice = "value", required)]
    pub value: Option<EvidenceVariableDefinitionModifierValue>,
}

/// The types that `EvidenceVariable.definitionModifier.value[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum EvidenceVariableDefinitionModifierValue {
    /// `valueCodeableConcept`
    CodeableConcept(Box<CodeableConcept>),
    /// `valueBoolean`
    Boolean(Boolean),
    /// `valueQuantity`
    Quantity(Box<Quantity>),
    /// `valueRange`
    Range(Box<Range>),
    /// `valuePeriod`
    Period(Box<Period>),
    /// `valueRelativeTime`
    RelativeTime(Box<RelativeTime>),
    /// `valueReference`
    Reference(Box<Reference>),
    /// `valueExpression`
    Expression(Box<Expression>),
    /// `valueUri`
    Uri(Uri),
}

/// A grouping for dichotomous, ordinal, or polychotomouos variables.
///
/// The element `EvidenceVariable.category`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "EvidenceVariable.category",
    extends = base::BackboneElement,
    release = R6Ballot3,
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
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum EvidenceVariableCategoryValue {
    /// `valueCodeableConcept`
    CodeableConcept(Box<CodeableConcept>),
    /// `valueQuantity`
    Quantity(Box<Quantity>),
    /// `valueRange`
    Range(Box<Range>),
    /// `valueReference`
    #[fhir(target = ["Group"])]
    Reference(Box<Reference>),
}

/// How the data element is organized and where the data element (expressing the value of the
/// variable) is found in the dataset.
///
/// The element `EvidenceVariable.dataStorage`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "EvidenceVariable.dataStorage",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct EvidenceVariableDataStorage {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Type of data used to express value of the variable.
    pub datatype: Option<Box<CodeableConcept>>,
    /// Where to find the data element in the dataset.
    pub path: Option<FhirString>,
    /// Character(s) separating values in a string-based list.
    pub delimiter: Option<FhirString>,
    /// A part of the value for a variable that is stored in 2 or more parts.
    pub component: Vec<EvidenceVariableDataStorage>,
}

/// Limit on acceptability of data used to express values of the variable.
///
/// The element `EvidenceVariable.constraint`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "EvidenceVariable.constraint",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct EvidenceVariableConstraint {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Condition determining whether this constraint applies.
    pub conditional: Option<Box<CodeableConcept>>,
    /// The lowest permissible value of the variable.
    pub minimum_quantity: Option<Box<Quantity>>,
    /// The highest permissible value of the variable.
    pub maximum_quantity: Option<Box<Quantity>>,
    /// The earliest permissible value of the variable.
    pub earliest_date_time: Option<DateTime>,
    /// The latest permissible value of the variable.
    pub latest_date_time: Option<DateTime>,
    /// The lowest number of characters allowed for a value of the variable.
    pub minimum_string_length: Option<UnsignedInt>,
    /// The highest number of characters allowed for a value of the variable.
    pub maximum_string_length: Option<PositiveInt>,
    /// Rule for acceptable data values.
    pub code: Option<Box<CodeableConcept>>,
    /// Rule for acceptable data values, as an Expression.
    pub expression: Option<Box<Expression>>,
    /// List of anticipated values used to express value of the variable.
    #[fhir(target = ["ValueSet"])]
    pub expected_value_set: Option<Box<Reference>>,
    /// List of anticipated values used to express units for the value of the variable.
    #[fhir(target = ["ValueSet"])]
    pub expected_units_value_set: Option<Box<Reference>>,
    /// Permissibility of unanticipated value used to express value of the variable.
    pub any_value_allowed: Option<Boolean>,
}
