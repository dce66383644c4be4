use crate::r4b::prelude::*;
use crate::r4b::{
    CodeSystemContentMode, CodeSystemHierarchyMeaning, CodeableConcept, Coding, ContactDetail,
    Extension, FilterOperator, Identifier, Meta, Narrative, PropertyType, PublicationStatus,
    Resource, UsageContext, base,
};

/// The CodeSystem resource is used to declare the existence of and describe a code system or code
/// system supplement and its key properties, and optionally define a part or all of its content.
///
/// See <https://hl7.org/fhir/R4B/codesystem.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
#[fhir(invariant(
    key = "csd-1",
    expr = "concept.code.combine($this.descendants().concept.code).isDistinct()",
    human = "Within a code system definition, all the codes SHALL be unique"
))]
#[fhir(invariant(
    key = "csd-0",
    severity = warning,
    expr = "name.hasValue() implies name.matches('^[A-Z]([A-Za-z0-9_]){0,254}$')",
    human = "Name should be usable as an identifier for the module by machine processing applications such as code generation"
))]
pub struct CodeSystem {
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
    /// Canonical identifier for this code system, represented as a URI (globally unique) (Coding.system).
    #[fhir(summary)]
    pub url: Option<Uri>,
    /// Additional identifier for the code system (business identifier).
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// Business version of the code system (Coding.version).
    #[fhir(summary)]
    pub version: Option<FhirString>,
    /// Name for this code system (computer friendly).
    #[fhir(summary)]
    pub name: Option<FhirString>,
    /// Name for this code system (human friendly).
    #[fhir(summary)]
    pub title: Option<FhirString>,
    /// The date (and optionally time) when the code system resource was created or revised.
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
    /// Natural language description of the code system.
    pub description: Option<Markdown>,
    /// The context that the content is intended to support.
    #[fhir(summary)]
    pub use_context: Vec<UsageContext>,
    /// Intended jurisdiction for code system (if applicable).
    #[fhir(summary)]
    pub jurisdiction: Vec<CodeableConcept>,
    /// Why this code system is defined.
    pub purpose: Option<Markdown>,
    /// Use and/or publishing restrictions.
    pub copyright: Option<Markdown>,
    /// If code comparison is case sensitive.
    #[fhir(summary)]
    pub case_sensitive: Option<Boolean>,
    /// Canonical reference to the value set with entire code system.
    #[fhir(summary)]
    pub value_set: Option<Canonical>,
    /// The meaning of the hierarchy of concepts as represented in this resource.
    #[fhir(summary)]
    pub hierarchy_meaning: Option<Code<CodeSystemHierarchyMeaning>>,
    /// If code system defines a compositional grammar.
    #[fhir(summary)]
    pub compositional: Option<Boolean>,
    /// If definitions are not stable.
    #[fhir(summary)]
    pub version_needed: Option<Boolean>,
    /// The extent of the content of the code system (the concepts and codes it defines) are
    /// represented in this resource instance.
    #[fhir(required, summary)]
    pub content: Option<Code<CodeSystemContentMode>>,
    /// Canonical URL of Code System this adds designations and properties to.
    #[fhir(summary)]
    pub supplements: Option<Canonical>,
    /// Total concepts in the code system.
    #[fhir(summary)]
    pub count: Option<UnsignedInt>,
    /// Filter that can be used in a value set.
    #[fhir(summary)]
    pub filter: Vec<CodeSystemFilter>,
    /// Additional information supplied about each concept.
    #[fhir(summary)]
    pub property: Vec<CodeSystemProperty>,
    /// Concepts in the code system.
    pub concept: Vec<CodeSystemConcept>,
}

/// A filter that can be used in a value set compose statement when selecting concepts using a
/// filter.
///
/// The element `CodeSystem.filter`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "CodeSystem.filter",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct CodeSystemFilter {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Code that identifies the filter.
    #[fhir(required, summary)]
    pub code: Option<Code>,
    /// How or why the filter is used.
    #[fhir(summary)]
    pub description: Option<FhirString>,
    /// A list of operators that can be used with the filter.
    #[fhir(required, summary)]
    pub operator: Vec<Code<FilterOperator>>,
    /// What to use for the value.
    #[fhir(required, summary)]
    pub value: Option<FhirString>,
}

/// A property defines an additional slot through which additional information can be provided about
/// a concept.
///
/// The element `CodeSystem.property`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "CodeSystem.property",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct CodeSystemProperty {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Identifies the property on the concepts, and when referred to in operations.
    #[fhir(required, summary)]
    pub code: Option<Code>,
    /// Formal identifier for the property.
    #[fhir(summary)]
    pub uri: Option<Uri>,
    /// Why the property is defined, and/or what it conveys.
    #[fhir(summary)]
    pub description: Option<FhirString>,
    /// The type of the property value.
    #[fhir(required, summary)]
    pub r#type: Option<Code<PropertyType>>,
}

/// Concepts that are in the code system.
///
/// The element `CodeSystem.concept`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "CodeSystem.concept",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct CodeSystemConcept {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Code that identifies concept.
    #[fhir(required)]
    pub code: Option<Code>,
    /// Text to display to the user.
    pub display: Option<FhirString>,
    /// Formal definition.
    pub definition: Option<FhirString>,
    /// Additional representations for the concept.
    pub designation: Vec<CodeSystemConceptDesignation>,
    /// Property value for the concept.
    pub property: Vec<CodeSystemConceptProperty>,
    /// Child Concepts (is-a/contains/categorizes).
    pub concept: Vec<CodeSystemConcept>,
}

/// Additional representations for the concept - other languages, aliases, specialized purposes,
/// used for particular purposes, etc.
///
/// The element `CodeSystem.concept.designation`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "CodeSystem.concept.designation",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct CodeSystemConceptDesignation {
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
    /// Details how this designation would be used.
    pub r#use: Option<Box<Coding>>,
    /// The text value for this designation.
    #[fhir(required)]
    pub value: Option<FhirString>,
}

/// A property value for this concept.
///
/// The element `CodeSystem.concept.property`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "CodeSystem.concept.property",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct CodeSystemConceptProperty {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Reference to CodeSystem.property.code.
    #[fhir(required)]
    pub code: Option<Code>,
    /// Value of the property for this concept.
    #[fhir(choice = "value", required)]
    pub value: Option<CodeSystemConceptPropertyValue>,
}

/// The types that `CodeSystem.concept.property.value[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum CodeSystemConceptPropertyValue {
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
