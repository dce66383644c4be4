use crate::r6_ballot3::prelude::*;
use crate::r6_ballot3::{
    CodeableConcept, Coding, ConceptMapAttributeType, ConceptMapGroupUnmappedMode,
    ConceptMapPropertyType, ConceptMapRelationship, ContactDetail, Extension, Identifier, Meta,
    Narrative, Period, PublicationStatus, Quantity, RelatedArtifact, Resource, UsageContext, base,
};

/// A statement of relationships from one set of concepts to one or more other concepts - either
/// concepts in code systems, or data element/data element concepts, or classes in class models.
///
/// See <https://hl7.org/fhir/6.0.0-ballot3/conceptmap.html>.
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
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Canonical identifier for this concept map, represented as a URI (globally unique).
    #[fhir(summary)]
    #[fhir(invariant(
        key = "cnl-1",
        severity = warning,
        expr = "exists() implies matches('^[^|# ]+$')",
        human = "URL should not contain | or # - these characters make processing canonical references problematic"
    ))]
    pub url: Option<Uri>,
    /// Additional identifier for the concept map.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// Business version of the concept map.
    #[fhir(summary)]
    pub version: Option<FhirString>,
    /// How to compare versions.
    #[fhir(choice = "versionAlgorithm", summary)]
    pub version_algorithm: Option<ConceptMapVersionAlgorithm>,
    /// Name for this concept map (computer friendly).
    #[fhir(summary)]
    pub name: Option<FhirString>,
    /// Name for this concept map (human friendly).
    #[fhir(summary)]
    pub title: Option<FhirString>,
    /// The status of this concept map.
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
    /// Natural language description of the concept map.
    pub description: Option<Markdown>,
    /// The context that the content is intended to support.
    #[fhir(summary)]
    pub use_context: Vec<UsageContext>,
    /// Jurisdiction of the authority that maintains the concept map (if applicable).
    #[fhir(summary)]
    pub jurisdiction: Vec<CodeableConcept>,
    /// Why this concept map is defined.
    pub purpose: Option<Markdown>,
    /// Notice about intellectual property ownership, can include restrictions on use.
    pub copyright: Option<Markdown>,
    /// Copyright holder and year(s).
    pub copyright_label: Option<FhirString>,
    /// When the ConceptMap was approved by publisher.
    pub approval_date: Option<Date>,
    /// When the ConceptMap was last reviewed by the publisher.
    pub last_review_date: Option<Date>,
    /// When the ConceptMap is expected to be used.
    #[fhir(summary)]
    pub effective_period: Option<Box<Period>>,
    /// E.g. Education, Treatment, Assessment, etc.
    pub topic: Vec<CodeableConcept>,
    /// Who authored the ConceptMap.
    pub author: Vec<ContactDetail>,
    /// Who edited the ConceptMap.
    pub editor: Vec<ContactDetail>,
    /// Who reviewed the ConceptMap.
    pub reviewer: Vec<ContactDetail>,
    /// Who endorsed the ConceptMap.
    pub endorser: Vec<ContactDetail>,
    /// Additional documentation, citations, etc.
    #[fhir(invariant(
        key = "cmd-14",
        expr = "(type in ('depends-on' | 'composed-of')).not()",
        human = "Related artifact can't be depends-on or composed-of"
    ))]
    pub related_artifact: Vec<RelatedArtifact>,
    /// Additional properties of the mapping.
    #[fhir(summary)]
    pub property: Vec<ConceptMapProperty>,
    /// Definition of an additional attribute to act as a data source or target.
    #[fhir(summary)]
    pub additional_attribute: Vec<ConceptMapAdditionalAttribute>,
    /// The source value set that contains the concepts that are being mapped.
    #[fhir(choice = "sourceScope", summary)]
    pub source_scope: Option<ConceptMapSourceScope>,
    /// The target value set which provides context for the mappings.
    #[fhir(choice = "targetScope", summary)]
    pub target_scope: Option<ConceptMapTargetScope>,
    /// Same source and target systems.
    pub group: Vec<ConceptMapGroup>,
}

/// The types that `ConceptMap.versionAlgorithm[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum ConceptMapVersionAlgorithm {
    /// `versionAlgorithmString`
    String(FhirString),
    /// `versionAlgorithmCoding`
    Coding(Box<Coding>),
}

/// A property defines a slot through which additional information can be provided about a map from
/// source -\> target.
///
/// The element `ConceptMap.property`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ConceptMap.property",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
#[fhir(invariant(
    key = "cmd-11",
    expr = "type = 'code' implies system.exists()",
    human = "If the property type is code, a system SHALL be specified"
))]
pub struct ConceptMapProperty {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Identifies the property on the mappings, and when referred to in the $translate operation.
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
    pub r#type: Option<Code<ConceptMapPropertyType>>,
    /// The CodeSystem from which code values come.
    #[fhir(summary)]
    pub system: Option<Canonical>,
}

/// An additionalAttribute defines an additional data element found in the source or target data
/// model where the data will come from or be mapped to.
///
/// The element `ConceptMap.additionalAttribute`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ConceptMap.additionalAttribute",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ConceptMapAdditionalAttribute {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Identifies this additional attribute through this resource.
    #[fhir(required, summary)]
    pub code: Option<Code>,
    /// Formal identifier for the data element referred to in this attribute.
    #[fhir(summary)]
    pub uri: Option<Uri>,
    /// Why the additional attribute is defined, and/or what the data element it refers to is.
    #[fhir(summary)]
    pub description: Option<FhirString>,
    /// The type of the source data contained in this concept map for this data element.
    #[fhir(required, summary)]
    pub r#type: Option<Code<ConceptMapAttributeType>>,
}

/// The types that `ConceptMap.sourceScope[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum ConceptMapSourceScope {
    /// `sourceScopeUri`
    Uri(Uri),
    /// `sourceScopeCanonical`
    Canonical(Canonical),
}

/// The types that `ConceptMap.targetScope[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum ConceptMapTargetScope {
    /// `targetScopeUri`
    Uri(Uri),
    /// `targetScopeCanonical`
    Canonical(Canonical),
}

/// A group of mappings that all have the same source and target system.
///
/// The element `ConceptMap.group`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ConceptMap.group",
    extends = base::BackboneElement,
    release = R6Ballot3,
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
    pub source: Option<Canonical>,
    /// Target system that the concepts are to be mapped to.
    pub target: Option<Canonical>,
    /// Mappings for a concept from the source set.
    #[fhir(required)]
    pub element: Vec<ConceptMapGroupElement>,
    /// What to do when there is no mapping target for the source concept and
    /// ConceptMap.group.element.noMap is not true.
    pub unmapped: Option<Box<ConceptMapGroupUnmapped>>,
}

/// Mappings for an individual concept in the source to one or more concepts in the target.
///
/// The element `ConceptMap.group.element`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ConceptMap.group.element",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
#[fhir(invariant(
    key = "cmd-5",
    expr = "(code.exists() and valueSet.empty()) or (code.empty() and valueSet.exists())",
    human = "Either code or valueSet SHALL be present but not both."
))]
#[fhir(invariant(
    key = "cmd-4",
    expr = "(noMap.exists() and noMap=true) implies target.empty()",
    human = "If noMap is present and has a value of 'true', target SHALL NOT be present"
))]
#[fhir(invariant(
    key = "cmd-12",
    severity = best_practice,
    expr = "comment.exists() or %resource.status = 'draft' or noMap.where($this = true).empty()",
    human = "If ConceptMap.group.element.noMap is present and has a value of 'true', there SHOULD be some comments, unless the status is 'draft'"
))]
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
    /// Identifies the set of concepts being mapped.
    pub value_set: Option<Canonical>,
    /// No mapping to a target concept for this source concept.
    pub no_map: Option<Boolean>,
    /// Comments related to the mapping of the source element.
    pub comment: Option<FhirString>,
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
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
#[fhir(invariant(
    key = "cmd-7",
    expr = "(code.exists() and valueSet.empty()) or (code.empty() and valueSet.exists())",
    human = "Either code or valueSet SHALL be present but not both."
))]
#[fhir(invariant(
    key = "cmd-1",
    severity = best_practice,
    expr = "comment.exists() or (%resource.status = 'draft') or relationship.empty() or ((relationship != 'source-is-broader-than-target') and (relationship != 'not-related-to'))",
    human = "If the map is source-is-broader-than-target or not-related-to, there SHOULD be some comments, unless the status is 'draft'"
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
    /// Identifies the set of target concepts.
    pub value_set: Option<Canonical>,
    /// The relationship between the source and target concepts.
    #[fhir(required, modifier)]
    pub relationship: Option<Code<ConceptMapRelationship>>,
    /// Comments related to the mapping to the target element.
    pub comment: Option<FhirString>,
    /// Property value for the source -\> target mapping.
    pub property: Vec<ConceptMapGroupElementTargetProperty>,
    /// Other properties required for this mapping.
    pub depends_on: Vec<ConceptMapGroupElementTargetDependsOn>,
    /// Other data elements that this mapping also produces.
    pub product: Vec<ConceptMapGroupElementTargetDependsOn>,
}

/// A property value for this source -\> target mapping.
///
/// The element `ConceptMap.group.element.target.property`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ConceptMap.group.element.target.property",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ConceptMapGroupElementTargetProperty {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Reference to ConceptMap.property.code.
    #[fhir(required)]
    pub code: Option<Code>,
    /// Value of the property for this concept.
    #[fhir(choice = "value", required)]
    pub value: Option<ConceptMapGroupElementTargetPropertyValue>,
}

/// The types that `ConceptMap.group.element.target.property.value[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum ConceptMapGroupElementTargetPropertyValue {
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
    /// `valueCode`
    Code(Code),
}

/// A set of additional dependencies for this mapping to hold.
///
/// The element `ConceptMap.group.element.target.dependsOn`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ConceptMap.group.element.target.dependsOn",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
#[fhir(invariant(
    key = "cmd-6",
    expr = "(value.exists() and valueSet.empty()) or (value.empty() and valueSet.exists())",
    human = "One of value[x] or valueSet must exist, but not both."
))]
pub struct ConceptMapGroupElementTargetDependsOn {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// A reference to a mapping attribute defined in ConceptMap.additionalAttribute.
    #[fhir(required)]
    pub attribute: Option<Code>,
    /// Value of the referenced data element.
    #[fhir(choice = "value")]
    pub value: Option<ConceptMapGroupElementTargetDependsOnValue>,
    /// The mapping depends on a data element with a value from this value set.
    pub value_set: Option<Canonical>,
}

/// The types that `ConceptMap.group.element.target.dependsOn.value[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum ConceptMapGroupElementTargetDependsOnValue {
    /// `valueCode`
    Code(Code),
    /// `valueCoding`
    Coding(Box<Coding>),
    /// `valueString`
    String(FhirString),
    /// `valueBoolean`
    Boolean(Boolean),
    /// `valueQuantity`
    Quantity(Box<Quantity>),
}

/// What to do when there is no mapping to a target concept from the source concept and
/// ConceptMap.group.element.noMap is not true.
///
/// The element `ConceptMap.group.unmapped`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ConceptMap.group.unmapped",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
#[fhir(invariant(
    key = "cmd-9",
    expr = "(mode != 'other-map') implies relationship.exists()",
    human = "If the mode is not 'other-map', relationship must be provided"
))]
#[fhir(invariant(
    key = "cmd-8",
    expr = "(mode != 'fixed') implies (code.empty() and display.empty() and valueSet.empty())",
    human = "If the mode is not 'fixed', code, display and valueSet are not allowed"
))]
#[fhir(invariant(
    key = "cmd-3",
    expr = "(mode = 'other-map') implies otherMap.exists()",
    human = "If the mode is 'other-map', a url for the other map must be provided"
))]
#[fhir(invariant(
    key = "cmd-13",
    severity = best_practice,
    expr = "comment.exists() or (%resource.status = 'draft')",
    human = "If ConceptMap.group.unmapped is present, there SHOULD be some comments, unless the status is 'draft'."
))]
#[fhir(invariant(
    key = "cmd-2",
    expr = "(mode = 'fixed') implies ((code.exists() and valueSet.empty()) or (code.empty() and valueSet.exists()))",
    human = "If the mode is 'fixed', either a code or valueSet must be provided, but not both."
))]
#[fhir(invariant(
    key = "cmd-10",
    expr = "(mode != 'other-map') implies otherMap.empty()",
    human = "If the mode is not 'other-map', otherMap is not allowed"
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
    /// Comments related to the choice of how to handle unmapped elements.
    pub comment: Option<FhirString>,
    /// Fixed code set when mode = fixed.
    pub value_set: Option<Canonical>,
    /// The default relationship value to apply between the source and target concepts when the
    /// source code is unmapped and the mode is 'fixed' or 'use-source-code'.
    #[fhir(modifier)]
    pub relationship: Option<Code<ConceptMapRelationship>>,
    /// canonical reference to an additional ConceptMap to use for mapping if the source concept is
    /// unmapped.
    pub other_map: Option<Canonical>,
}
