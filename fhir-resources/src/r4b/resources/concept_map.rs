use crate::r4b::prelude::*;
use crate::r4b::{
    CodeableConcept, ConceptMapEquivalence, ConceptMapGroupUnmappedMode, ContactDetail, Extension,
    Identifier, Meta, Narrative, PublicationStatus, Resource, UsageContext, base,
};

/// A statement of relationships from one set of concepts to one or more other concepts - either
/// concepts in code systems, or data element/data element concepts, or classes in class models.
///
/// See <https://hl7.org/fhir/R4B/conceptmap.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
#[fhir(invariant(
    key = "cmd-0",
    severity = warning,
    expr = "name.hasValue() implies name.matches('^[A-Z]([A-Za-z0-9_]){0,254}$')",
    human = "Name should be usable as an identifier for the module by machine processing applications such as code generation"
))]
pub struct ConceptMap {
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
    /// Canonical identifier for this concept map, represented as a URI (globally unique).
    #[fhir(summary)]
    pub url: Option<Uri>,
    /// Additional identifier for the concept map.
    #[fhir(summary)]
    pub identifier: Option<Box<Identifier>>,
    /// Business version of the concept map.
    #[fhir(summary)]
    pub version: Option<FhirString>,
    /// Name for this concept map (computer friendly).
    #[fhir(summary)]
    pub name: Option<FhirString>,
    /// Name for this concept map (human friendly).
    #[fhir(summary)]
    pub title: Option<FhirString>,
    /// The status of this concept map.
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
    /// Natural language description of the concept map.
    pub description: Option<Markdown>,
    /// The context that the content is intended to support.
    #[fhir(summary)]
    pub use_context: Vec<UsageContext>,
    /// Intended jurisdiction for concept map (if applicable).
    #[fhir(summary)]
    pub jurisdiction: Vec<CodeableConcept>,
    /// Why this concept map is defined.
    pub purpose: Option<Markdown>,
    /// Use and/or publishing restrictions.
    pub copyright: Option<Markdown>,
    /// The source value set that contains the concepts that are being mapped.
    #[fhir(choice = "source", summary)]
    pub source: Option<ConceptMapSource>,
    /// The target value set which provides context for the mappings.
    #[fhir(choice = "target", summary)]
    pub target: Option<ConceptMapTarget>,
    /// Same source and target systems.
    pub group: Vec<ConceptMapGroup>,
}

/// The types that `ConceptMap.source[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum ConceptMapSource {
    /// `sourceUri`
    Uri(Uri),
    /// `sourceCanonical`
    Canonical(Canonical),
}

/// The types that `ConceptMap.target[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum ConceptMapTarget {
    /// `targetUri`
    Uri(Uri),
    /// `targetCanonical`
    Canonical(Canonical),
}

/// A group of mappings that all have the same source and target system.
///
/// The element `ConceptMap.group`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ConceptMap.group",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ConceptMapGroup {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Source system where concepts to be mapped are defined.
    pub source: Option<Uri>,
    /// Specific version of the code system.
    pub source_version: Option<FhirString>,
    /// Target system that the concepts are to be mapped to.
    pub target: Option<Uri>,
    /// Specific version of the code system.
    pub target_version: Option<FhirString>,
    /// Mappings for a concept from the source set.
    #[fhir(required)]
    pub element: Vec<ConceptMapGroupElement>,
    /// What to do when there is no mapping for the source concept.
    pub unmapped: Option<Box<ConceptMapGroupUnmapped>>,
}

/// Mappings for an individual concept in the source to one or more concepts in the target.
///
/// The element `ConceptMap.group.element`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ConceptMap.group.element",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ConceptMapGroupElement {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Identifies element being mapped.
    pub code: Option<Code>,
    /// Display for the code.
    pub display: Option<FhirString>,
    /// Concept in target system for element.
    pub target: Vec<ConceptMapGroupElementTarget>,
}

/// A concept from the target value set that this concept maps to.
///
/// The element `ConceptMap.group.element.target`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ConceptMap.group.element.target",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
#[fhir(invariant(
    key = "cmd-1",
    expr = "comment.exists() or equivalence.empty() or ((equivalence != 'narrower') and (equivalence != 'inexact'))",
    human = "If the map is narrower or inexact, there SHALL be some comments"
))]
pub struct ConceptMapGroupElementTarget {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Code that identifies the target element.
    pub code: Option<Code>,
    /// Display for the code.
    pub display: Option<FhirString>,
    /// The equivalence between the source and target concepts (counting for the dependencies and
    /// products).
    #[fhir(required, modifier)]
    pub equivalence: Option<Code<ConceptMapEquivalence>>,
    /// Description of status/issues in mapping.
    pub comment: Option<FhirString>,
    /// Other elements required for this mapping (from context).
    pub depends_on: Vec<ConceptMapGroupElementTargetDependsOn>,
    /// Other concepts that this mapping also produces.
    pub product: Vec<ConceptMapGroupElementTargetDependsOn>,
}

/// A set of additional dependencies for this mapping to hold.
///
/// The element `ConceptMap.group.element.target.dependsOn`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ConceptMap.group.element.target.dependsOn",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ConceptMapGroupElementTargetDependsOn {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Reference to property mapping depends on.
    #[fhir(required)]
    pub property: Option<Uri>,
    /// Code System (if necessary).
    pub system: Option<Canonical>,
    /// Value of the referenced element.
    #[fhir(required)]
    pub value: Option<FhirString>,
    /// Display for the code (if value is a code).
    pub display: Option<FhirString>,
}

/// What to do when there is no mapping for the source concept.
///
/// The element `ConceptMap.group.unmapped`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ConceptMap.group.unmapped",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
#[fhir(invariant(
    key = "cmd-3",
    expr = "(mode = 'other-map') implies url.exists()",
    human = "If the mode is 'other-map', a url must be provided"
))]
#[fhir(invariant(
    key = "cmd-2",
    expr = "(mode = 'fixed') implies code.exists()",
    human = "If the mode is 'fixed', a code must be provided"
))]
pub struct ConceptMapGroupUnmapped {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Defines which action to take if there is no match for the source concept in the target
    /// system designated for the group.
    #[fhir(required)]
    pub mode: Option<Code<ConceptMapGroupUnmappedMode>>,
    /// Fixed code when mode = fixed.
    pub code: Option<Code>,
    /// Display for the code.
    pub display: Option<FhirString>,
    /// canonical reference to an additional ConceptMap to use for mapping if the source concept is
    /// unmapped.
    pub url: Option<Canonical>,
}
