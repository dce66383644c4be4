use crate::r4b::prelude::*;
use crate::r4b::{
    CodeableConcept, Coding, ContactDetail, Extension, FilterOperator, Identifier, Meta, Narrative,
    PublicationStatus, Resource, UsageContext, base,
};

/// A ValueSet resource instance specifies a set of codes drawn from one or more code systems,
/// intended for use in a particular context.
///
/// See <https://hl7.org/fhir/R4B/valueset.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
#[fhir(invariant(
    key = "vsd-0",
    severity = warning,
    expr = "name.hasValue() implies name.matches('^[A-Z]([A-Za-z0-9_]){0,254}$')",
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
    #[fhir(modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Canonical identifier for this value set, represented as a URI (globally unique).
    #[fhir(summary)]
    pub url: Option<Uri>,
    /// Additional identifier for the value set (business identifier).
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// Business version of the value set.
    #[fhir(summary)]
    pub version: Option<FhirString>,
    /// Name for this value set (computer friendly).
    #[fhir(summary)]
    pub name: Option<FhirString>,
    /// Name for this value set (human friendly).
    #[fhir(summary)]
    pub title: Option<FhirString>,
    /// The status of this value set.
    #[fhir(required, summary, modifier)]
    pub status: Option<Code<PublicationStatus>>,
    /// For testing purposes, not real usage.
    #[fhir(summary)]
    pub experimental: Option<Boolean>,
    /// Date last changed.
    #[fhir(summary)]
    pub date: Option<DateTime>,
    /// Name of the publisher (organization or individual).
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
    /// Intended jurisdiction for value set (if applicable).
    #[fhir(summary)]
    pub jurisdiction: Vec<CodeableConcept>,
    /// Indicates whether or not any change to the content logical definition may occur.
    #[fhir(summary)]
    pub immutable: Option<Boolean>,
    /// Why this value set is defined.
    pub purpose: Option<Markdown>,
    /// Use and/or publishing restrictions.
    pub copyright: Option<Markdown>,
    /// Content logical definition of the value set (CLD).
    pub compose: Option<Box<ValueSetCompose>>,
    /// Used when the value set is "expanded".
    pub expansion: Option<Box<ValueSetExpansion>>,
}

/// A set of criteria that define the contents of the value set by including or excluding codes
/// selected from the specified code system(s) that the value set draws from.
///
/// The element `ValueSet.compose`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ValueSet.compose",
    extends = base::BackboneElement,
    release = R4B,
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
}

/// Include one or more codes from a code system or other value set(s).
///
/// The element `ValueSet.compose.include`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ValueSet.compose.include",
    extends = base::BackboneElement,
    release = R4B,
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
}

/// Specifies a concept to be included or excluded.
///
/// The element `ValueSet.compose.include.concept`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ValueSet.compose.include.concept",
    extends = base::BackboneElement,
    release = R4B,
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
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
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
    /// The text value for this designation.
    #[fhir(required)]
    pub value: Option<FhirString>,
}

/// Select concepts by specify a matching criterion based on the properties (including
/// relationships) defined by the system, or on filters defined by the system.
///
/// The element `ValueSet.compose.include.filter`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ValueSet.compose.include.filter",
    extends = base::BackboneElement,
    release = R4B,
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
    release = R4B,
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
    /// Time ValueSet expansion happened.
    #[fhir(required)]
    pub timestamp: Option<DateTime>,
    /// Total number of codes in the expansion.
    pub total: Option<Integer>,
    /// Offset at which this resource starts.
    pub offset: Option<Integer>,
    /// Parameter that controlled the expansion process.
    pub parameter: Vec<ValueSetExpansionParameter>,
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
    release = R4B,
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
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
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

/// The codes that are contained in the value set expansion.
///
/// The element `ValueSet.expansion.contains`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ValueSet.expansion.contains",
    extends = base::BackboneElement,
    release = R4B,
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
    human = "Must have a code if not abstract"
))]
#[fhir(invariant(
    key = "vsd-10",
    expr = "code.empty() or system.exists()",
    human = "Must have a system if a code is present"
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
    /// Codes contained under this entry.
    pub contains: Vec<ValueSetExpansionContains>,
}
