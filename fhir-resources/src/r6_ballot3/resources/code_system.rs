use crate::r6_ballot3::prelude::*;
use crate::r6_ballot3::{
    CodeSystemContentMode, CodeSystemHierarchyMeaning, CodeableConcept, Coding, ContactDetail,
    Extension, FilterOperator, Identifier, Meta, Narrative, Period, PropertyType,
    PublicationStatus, RelatedArtifact, Resource, UsageContext, base,
};

/// The CodeSystem resource is used to declare the existence of and describe a code system or code
/// system supplement and its key properties, and optionally define a part or all of its content.
///
/// See <https://hl7.org/fhir/6.0.0-ballot3/codesystem.html>.
#[derive(Clone, FhirResource)]
#[fhir(
    extends = base::DomainResource,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
#[fhir(invariant(
    key = "csd-1",
    expr = "concept.code.combine(%resource.concept.concept.code).combine(%resource.concept.descendants().concept.code).isDistinct()",
    human = "Within a code system definition, all the codes SHALL be unique"
))]
#[fhir(invariant(
    key = "csd-2",
    severity = warning,
    expr = "concept.concept.exists() implies hierarchyMeaning.exists()",
    human = "If there is an explicit hierarchy, a hierarchyMeaning should be provided"
))]
#[fhir(invariant(
    key = "csd-3",
    severity = warning,
    expr = "concept.where(property.code = 'parent' or property.code = 'child').exists() implies hierarchyMeaning.exists()",
    human = "If there is an implicit hierarchy, a hierarchyMeaning should be provided"
))]
#[fhir(invariant(
    key = "cnl-0",
    severity = warning,
    expr = "name.exists() implies name.matches('^[A-Z]([A-Za-z0-9_]){1,254}$')",
    human = "Name should be usable as an identifier for the module by machine processing applications such as code generation"
))]
#[fhir(invariant(
    key = "csd-4",
    expr = "CodeSystem.content = 'supplement' implies CodeSystem.supplements.exists()",
    human = "If the code system content = supplement, it must nominate what it's a supplement for"
))]
#[fhir(invariant(
    key = "csd-7",
    severity = best_practice,
    expr = "caseSensitive.exists()",
    human = "caseSensitive SHOULD be provided"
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
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Canonical identifier for this code system, represented as a URI (globally unique) (Coding.system).
    #[fhir(summary)]
    #[fhir(invariant(
        key = "cnl-1",
        severity = warning,
        expr = "exists() implies matches('^[^|# ]+$')",
        human = "URL should not contain | or # - these characters make processing canonical references problematic"
    ))]
    pub url: Option<Uri>,
    /// Additional identifier for the code system (business identifier).
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// Business version of the code system (Coding.version).
    #[fhir(summary)]
    pub version: Option<FhirString>,
    /// How to compare versions.
    #[fhir(choice = "versionAlgorithm", summary)]
    pub version_algorithm: Option<CodeSystemVersionAlgorithm>,
    /// Name for this code system (computer friendly).
    #[fhir(summary)]
    pub name: Option<FhirString>,
    /// Name for this code system (human friendly).
    #[fhir(summary)]
    pub title: Option<FhirString>,
    /// The status of this code system.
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
    /// Natural language description of the code system.
    pub description: Option<Markdown>,
    /// The context that the content is intended to support.
    #[fhir(summary)]
    pub use_context: Vec<UsageContext>,
    /// Jurisdiction of the authority that maintains the code system (if applicable).
    #[fhir(summary)]
    pub jurisdiction: Vec<CodeableConcept>,
    /// Why this code system is defined.
    pub purpose: Option<Markdown>,
    /// Notice about intellectual property ownership, can include restrictions on use.
    pub copyright: Option<Markdown>,
    /// Copyright holder and year(s).
    pub copyright_label: Option<FhirString>,
    /// When the CodeSystem was approved by publisher.
    pub approval_date: Option<Date>,
    /// When the CodeSystem was last reviewed by the publisher.
    pub last_review_date: Option<Date>,
    /// When the CodeSystem is expected to be used.
    #[fhir(summary)]
    pub effective_period: Option<Box<Period>>,
    /// E.g. Education, Treatment, Assessment, etc.
    pub topic: Vec<CodeableConcept>,
    /// Who authored the CodeSystem.
    pub author: Vec<ContactDetail>,
    /// Who edited the CodeSystem.
    pub editor: Vec<ContactDetail>,
    /// Who reviewed the CodeSystem.
    pub reviewer: Vec<ContactDetail>,
    /// Who endorsed the CodeSystem.
    pub endorser: Vec<ContactDetail>,
    /// Additional documentation, citations, etc.
    #[fhir(invariant(
        key = "csd-8",
        expr = "(type in ('depends-on' | 'composed-of')).not()",
        human = "Related artifact can't be depends-on or composed-of"
    ))]
    pub related_artifact: Vec<RelatedArtifact>,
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

/// The types that `CodeSystem.versionAlgorithm[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum CodeSystemVersionAlgorithm {
    /// `versionAlgorithmString`
    String(FhirString),
    /// `versionAlgorithmCoding`
    Coding(Box<Coding>),
}

/// A filter that can be used in a value set compose statement when selecting concepts using a
/// filter.
///
/// The element `CodeSystem.filter`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "CodeSystem.filter",
    extends = base::BackboneElement,
    release = R6Ballot3,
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
    release = R6Ballot3,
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
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
#[fhir(invariant(
    key = "csd-6",
    expr = "property.where(code = 'alternateCode').all(defineVariable('alternate', value).select(%resource.repeat(concept).where(code = %alternate).property.where(code = 'alternateCode' and value = %context.code)).exists())",
    human = "If a concept identifies an alternate, there must be a reciprocal relationship"
))]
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
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
#[fhir(invariant(
    key = "csd-5",
    expr = "additionalUse.exists() implies use.exists()",
    human = "Must have a value for concept.designation.use if concept.designation.additionalUse is present"
))]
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
    /// Additional ways how this designation would be used.
    pub additional_use: Vec<Coding>,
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
    release = R6Ballot3,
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
    /// Reference to CodeSystem.property.code or a FHIR defined concept-property.
    #[fhir(required)]
    pub code: Option<Code>,
    /// Value of the property for this concept.
    #[fhir(choice = "value", required)]
    pub value: Option<CodeSystemConceptPropertyValue>,
}

/// The types that `CodeSystem.concept.property.value[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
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
