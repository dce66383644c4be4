use crate::r6_ballot3::prelude::*;
use crate::r6_ballot3::{
    CodeableConcept, Coding, ContactDetail, Extension, FilterOperator, Identifier, Meta, Narrative,
    Period, PublicationStatus, RelatedArtifact, Resource, UsageContext, base,
};

/// A ValueSet resource instance specifies a set of codes drawn from one or more code systems,
/// intended for use in a particular context.
///
/// See <https://hl7.org/fhir/6.0.0-ballot3/valueset.html>.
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
pub struct ValueSet {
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
    /// Canonical identifier for this value set, represented as a URI (globally unique).
    #[fhir(summary)]
    #[fhir(invariant(
        key = "cnl-1",
        severity = warning,
        expr = "exists() implies matches('^[^|# ]+$')",
        human = "URL should not contain | or # - these characters make processing canonical references problematic"
    ))]
    pub url: Option<Uri>,
    /// Additional identifier for the value set (business identifier).
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// Business version of the value set.
    #[fhir(summary)]
    pub version: Option<FhirString>,
    /// How to compare versions.
    #[fhir(choice = "versionAlgorithm", summary)]
    pub version_algorithm: Option<ValueSetVersionAlgorithm>,
    /// Name for this value set (computer friendly).
    #[fhir(summary)]
    pub name: Option<FhirString>,
    /// Name for this value set (human friendly).
    #[fhir(summary)]
    pub title: Option<FhirString>,
    /// The status of this value set.
    #[fhir(required, summary, modifier)]
    pub status: Option<Code<PublicationStatus>>,
    /// For testing only - never for real usage.
    #[fhir(summary)]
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
    /// Natural language description of the value set.
    pub description: Option<Markdown>,
    /// The context that the content is intended to support.
    #[fhir(summary)]
    pub use_context: Vec<UsageContext>,
    /// Jurisdiction of the authority that maintains the value set (if applicable).
    #[fhir(summary)]
    pub jurisdiction: Vec<CodeableConcept>,
    /// Indicates whether or not any change to the content logical definition may occur.
    #[fhir(summary)]
    pub immutable: Option<Boolean>,
    /// Why this value set is defined.
    pub purpose: Option<Markdown>,
    /// Notice about intellectual property ownership, can include restrictions on use.
    pub copyright: Option<Markdown>,
    /// Copyright holder and year(s).
    pub copyright_label: Option<FhirString>,
    /// When the ValueSet was approved by publisher.
    pub approval_date: Option<Date>,
    /// When the ValueSet was last reviewed by the publisher.
    pub last_review_date: Option<Date>,
    /// When the ValueSet is expected to be used.
    #[fhir(summary)]
    pub effective_period: Option<Box<Period>>,
    /// E.g. Education, Treatment, Assessment, etc.
    pub topic: Vec<CodeableConcept>,
    /// Who authored the ValueSet.
    pub author: Vec<ContactDetail>,
    /// Who edited the ValueSet.
    pub editor: Vec<ContactDetail>,
    /// Who reviewed the ValueSet.
    pub reviewer: Vec<ContactDetail>,
    /// Who endorsed the ValueSet.
    pub endorser: Vec<ContactDetail>,
    /// Additional documentation, citations, etc.
    #[fhir(invariant(
        key = "vsd-12",
        expr = "(type in ('depends-on' | 'composed-of')).not()",
        human = "Related artifact can't be depends-on or composed-of"
    ))]
    pub related_artifact: Vec<RelatedArtifact>,
    /// Content logical definition of the value set (CLD).
    pub compose: Option<Box<ValueSetCompose>>,
    /// Used when the value set is "expanded".
    pub expansion: Option<Box<ValueSetExpansion>>,
}

/// The types that `ValueSet.versionAlgorithm[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum ValueSetVersionAlgorithm {
    /// `versionAlgorithmString`
    String(FhirString),
    /// `versionAlgorithmCoding`
    Coding(Box<Coding>),
}

/// A set of criteria that define the contents of the value set by including or excluding codes
/// selected from the specified code system(s) that the value set draws from.
///
/// The element `ValueSet.compose`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ValueSet.compose",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ValueSetCompose {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Fixed date for references with no specified version (transitive).
    #[fhir(summary)]
    pub locked_date: Option<Date>,
    /// Whether inactive codes are in the value set.
    #[fhir(summary)]
    pub inactive: Option<Boolean>,
    /// Include one or more codes from a code system or other value set(s).
    #[fhir(required, summary)]
    pub include: Vec<ValueSetComposeInclude>,
    /// Explicitly exclude codes from a code system or other value sets.
    pub exclude: Vec<ValueSetComposeInclude>,
    /// Property to return if client doesn't override.
    pub property: Vec<FhirString>,
}

/// Include one or more codes from a code system or other value set(s).
///
/// The element `ValueSet.compose.include`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ValueSet.compose.include",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
#[fhir(invariant(
    key = "vsd-2",
    expr = "(concept.exists() or filter.exists()) implies system.exists()",
    human = "A value set with concepts or filters SHALL include a system"
))]
#[fhir(invariant(
    key = "vsd-3",
    expr = "concept.empty() or filter.empty()",
    human = "Cannot have both concept and filter"
))]
#[fhir(invariant(
    key = "vsd-1",
    expr = "valueSet.exists() or system.exists()",
    human = "A value set include/exclude SHALL have a value set or a system"
))]
pub struct ValueSetComposeInclude {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The system the codes come from.
    #[fhir(summary)]
    pub system: Option<Uri>,
    /// Specific version of the code system referred to.
    #[fhir(summary)]
    pub version: Option<FhirString>,
    /// A concept defined in the system.
    pub concept: Vec<ValueSetComposeIncludeConcept>,
    /// Select codes/concepts by their properties (including relationships).
    #[fhir(summary)]
    pub filter: Vec<ValueSetComposeIncludeFilter>,
    /// Select the contents included in this value set.
    #[fhir(summary)]
    pub value_set: Vec<Canonical>,
    /// A copyright statement for the specific code system included in the value set.
    pub copyright: Option<Markdown>,
}

/// Specifies a concept to be included or excluded.
///
/// The element `ValueSet.compose.include.concept`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ValueSet.compose.include.concept",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ValueSetComposeIncludeConcept {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Code or expression from system.
    #[fhir(required)]
    pub code: Option<Code>,
    /// Text to display for this code for this value set in this valueset.
    pub display: Option<FhirString>,
    /// Additional representations for this concept.
    pub designation: Vec<ValueSetComposeIncludeConceptDesignation>,
}

/// Additional representations for this concept when used in this value set - other languages,
/// aliases, specialized purposes, used for particular purposes, etc.
///
/// The element `ValueSet.compose.include.concept.designation`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ValueSet.compose.include.concept.designation",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
#[fhir(invariant(
    key = "vsd-11",
    expr = "additionalUse.exists() implies use.exists()",
    human = "Must have a value for concept.designation.use if concept.designation.additionalUse is present"
))]
pub struct ValueSetComposeIncludeConceptDesignation {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Human language of the designation.
    #[fhir(binding(url = "http://hl7.org/fhir/ValueSet/all-languages"))]
    pub language: Option<Code>,
    /// Types of uses of designations.
    pub r#use: Option<Box<Coding>>,
    /// Additional ways how this designation would be used.
    pub additional_use: Vec<Coding>,
    /// The text value for this designation.
    #[fhir(required)]
    pub value: Option<FhirString>,
}

/// Select concepts by specifying a matching criterion based on the properties (including
/// relationships) defined by the system, or on filters defined by the system.
///
/// The element `ValueSet.compose.include.filter`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ValueSet.compose.include.filter",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ValueSetComposeIncludeFilter {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// A property/filter defined by the code system.
    #[fhir(required, summary)]
    pub property: Option<Code>,
    /// The kind of operation to perform as a part of the filter criteria.
    #[fhir(required, summary)]
    pub op: Option<Code<FilterOperator>>,
    /// Code from the system, or regex criteria, or boolean value for exists.
    #[fhir(required, summary)]
    pub value: Option<FhirString>,
}

/// A value set can also be "expanded", where the value set is turned into a simple collection of
/// enumerated codes.
///
/// The element `ValueSet.expansion`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ValueSet.expansion",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ValueSetExpansion {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Identifies the value set expansion (business identifier).
    pub identifier: Option<Uri>,
    /// Opaque urls for paging through expansion results.
    pub next: Option<Uri>,
    /// Time ValueSet expansion happened.
    #[fhir(required)]
    pub timestamp: Option<DateTime>,
    /// Total number of codes in the expansion.
    pub total: Option<Integer>,
    /// Offset at which this resource starts.
    pub offset: Option<Integer>,
    /// Parameter that controlled the expansion process.
    pub parameter: Vec<ValueSetExpansionParameter>,
    /// Additional information supplied about each concept.
    pub property: Vec<ValueSetExpansionProperty>,
    /// Codes in the value set.
    pub contains: Vec<ValueSetExpansionContains>,
}

/// A parameter that controlled the expansion process.
///
/// The element `ValueSet.expansion.parameter`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ValueSet.expansion.parameter",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ValueSetExpansionParameter {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Name as assigned by the client or server.
    #[fhir(required)]
    pub name: Option<FhirString>,
    /// Value of the named parameter.
    #[fhir(choice = "value")]
    pub value: Option<ValueSetExpansionParameterValue>,
}

/// The types that `ValueSet.expansion.parameter.value[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum ValueSetExpansionParameterValue {
    /// `valueString`
    String(FhirString),
    /// `valueBoolean`
    Boolean(Boolean),
    /// `valueInteger`
    Integer(Integer),
    /// `valueDecimal`
    Decimal(Decimal),
    /// `valueUri`
    Uri(Uri),
    /// `valueCode`
    Code(Code),
    /// `valueDateTime`
    DateTime(DateTime),
}

/// A property defines an additional slot through which additional information can be provided about
/// a concept.
///
/// The element `ValueSet.expansion.property`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ValueSet.expansion.property",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ValueSetExpansionProperty {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Identifies the property on the concepts, and when referred to in operations.
    #[fhir(required)]
    pub code: Option<Code>,
    /// Formal identifier for the property.
    pub uri: Option<Uri>,
}

/// The codes that are contained in the value set expansion.
///
/// The element `ValueSet.expansion.contains`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ValueSet.expansion.contains",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
#[fhir(invariant(
    key = "vsd-6",
    expr = "code.exists() or display.exists()",
    human = "SHALL have a code or a display"
))]
#[fhir(invariant(
    key = "vsd-9",
    expr = "code.exists() or abstract = true",
    human = "SHALL have a code if not abstract"
))]
#[fhir(invariant(
    key = "vsd-10",
    expr = "code.empty() or system.exists()",
    human = "SHALL have a system if a code is present"
))]
pub struct ValueSetExpansionContains {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// System value for the code.
    pub system: Option<Uri>,
    /// If user cannot select this entry.
    pub r#abstract: Option<Boolean>,
    /// If concept is inactive in the code system.
    pub inactive: Option<Boolean>,
    /// Version in which this code/display is defined.
    pub version: Option<FhirString>,
    /// Code - if blank, this is not a selectable code.
    pub code: Option<Code>,
    /// User display for the concept.
    pub display: Option<FhirString>,
    /// Additional representations for this item.
    pub designation: Vec<ValueSetComposeIncludeConceptDesignation>,
    /// Property value for the concept.
    pub property: Vec<ValueSetExpansionContainsProperty>,
    /// Codes contained under this entry.
    pub contains: Vec<ValueSetExpansionContains>,
}

/// A property value for this concept.
///
/// The element `ValueSet.expansion.contains.property`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ValueSet.expansion.contains.property",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ValueSetExpansionContainsProperty {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Reference to ValueSet.expansion.property.code.
    #[fhir(required)]
    pub code: Option<Code>,
    /// Value of the property for this concept.
    #[fhir(choice = "value", required)]
    pub value: Option<ValueSetExpansionContainsPropertyValue>,
    /// SubProperty value for the concept.
    pub sub_property: Vec<ValueSetExpansionContainsPropertySubProperty>,
}

/// The types that `ValueSet.expansion.contains.property.value[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum ValueSetExpansionContainsPropertyValue {
    /// `valueCode`
    Code(Code),
    /// `valueCoding`
    Coding(Box<Coding>),
    /// `valueString`
    String(FhirString),
    /// `valueInteger`
    Integer(Integer),
    /// `valueBoolean`
    Boolean(Boolean),
    /// `valueDateTime`
    DateTime(DateTime),
    /// `valueDecimal`
    Decimal(Decimal),
}

/// A subproperty value for this concept.
///
/// The element `ValueSet.expansion.contains.property.subProperty`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ValueSet.expansion.contains.property.subProperty",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ValueSetExpansionContainsPropertySubProperty {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Reference to ValueSet.expansion.property.code.
    #[fhir(required)]
    pub code: Option<Code>,
    /// Value of the subproperty for this concept.
    #[fhir(choice = "value", required)]
    pub value: Option<ValueSetExpansionContainsPropertySubPropertyValue>,
}

/// The types that `ValueSet.expansion.contains.property.subProperty.value[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum ValueSetExpansionContainsPropertySubPropertyValue {
    /// `valueCode`
    Code(Code),
    /// `valueCoding`
    Coding(Box<Coding>),
    /// `valueString`
    String(FhirString),
    /// `valueInteger`
    Integer(Integer),
    /// `valueBoolean`
    Boolean(Boolean),
    /// `valueDateTime`
    DateTime(DateTime),
    /// `valueDecimal`
    Decimal(Decimal),
}
