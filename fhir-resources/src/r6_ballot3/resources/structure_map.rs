use crate::r6_ballot3::prelude::*;
use crate::r6_ballot3::{
    CodeableConcept, Coding, ContactDetail, Extension, Identifier, Meta, Narrative,
    PublicationStatus, Resource, StructureMapGroupTypeMode, StructureMapInputMode,
    StructureMapModelMode, StructureMapSourceListMode, StructureMapTargetListMode,
    StructureMapTransform, UsageContext, base,
};

/// A Map of relationships between 2 structures that can be used to transform data.
///
/// See <https://hl7.org/fhir/6.0.0-ballot3/structuremap.html>.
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
pub struct StructureMap {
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
    /// Canonical identifier for this structure map, represented as a URI (globally unique).
    #[fhir(required, summary)]
    #[fhir(invariant(
        key = "cnl-1",
        severity = warning,
        expr = "exists() implies matches('^[^|# ]+$')",
        human = "URL should not contain | or # - these characters make processing canonical references problematic"
    ))]
    pub url: Option<Uri>,
    /// Additional identifier for the structure map.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// Business version of the structure map.
    #[fhir(summary)]
    pub version: Option<FhirString>,
    /// How to compare versions.
    #[fhir(choice = "versionAlgorithm", summary)]
    pub version_algorithm: Option<StructureMapVersionAlgorithm>,
    /// Name for this structure map (computer friendly).
    #[fhir(required, summary)]
    pub name: Option<FhirString>,
    /// Name for this structure map (human friendly).
    #[fhir(summary)]
    pub title: Option<FhirString>,
    /// The status of this structure map.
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
    /// Natural language description of the structure map.
    pub description: Option<Markdown>,
    /// The context that the content is intended to support.
    #[fhir(summary)]
    pub use_context: Vec<UsageContext>,
    /// Jurisdiction of the authority that maintains the structure map (if applicable).
    #[fhir(summary)]
    pub jurisdiction: Vec<CodeableConcept>,
    /// Why this structure map is defined.
    pub purpose: Option<Markdown>,
    /// Notice about intellectual property ownership, can include restrictions on use.
    pub copyright: Option<Markdown>,
    /// Copyright holder and year(s).
    pub copyright_label: Option<FhirString>,
    /// Structure Definition used by this map.
    #[fhir(summary)]
    pub structure: Vec<StructureMapStructure>,
    /// Other maps used by this map (canonical URLs).
    #[fhir(summary)]
    pub import: Vec<Canonical>,
    /// Definition of the constant value used in the map rules.
    #[fhir(summary)]
    pub r#const: Vec<StructureMapConst>,
    /// Named sections for reader convenience.
    #[fhir(required, summary)]
    pub group: Vec<StructureMapGroup>,
}

/// The types that `StructureMap.versionAlgorithm[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum StructureMapVersionAlgorithm {
    /// `versionAlgorithmString`
    String(FhirString),
    /// `versionAlgorithmCoding`
    Coding(Box<Coding>),
}

/// A structure definition used by this map.
///
/// The element `StructureMap.structure`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "StructureMap.structure",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct StructureMapStructure {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Canonical reference to structure definition.
    #[fhir(required, summary)]
    pub url: Option<Canonical>,
    /// How the referenced structure is used in this mapping.
    #[fhir(required, summary)]
    pub mode: Option<Code<StructureMapModelMode>>,
    /// Name for type in this map.
    #[fhir(summary)]
    pub alias: Option<FhirString>,
    /// Documentation on use of structure.
    pub documentation: Option<FhirString>,
}

/// Definition of a constant value used in the map rules.
///
/// The element `StructureMap.const`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "StructureMap.const",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct StructureMapConst {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Constant name.
    #[fhir(summary)]
    pub name: Option<Id>,
    /// FHIRPath exression - value of the constant.
    #[fhir(summary)]
    pub value: Option<FhirString>,
}

/// Organizes the mapping into managable chunks for human review/ease of maintenance.
///
/// The element `StructureMap.group`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "StructureMap.group",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct StructureMapGroup {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Human-readable label.
    #[fhir(required, summary)]
    pub name: Option<Id>,
    /// Another group that this group adds rules to.
    #[fhir(summary)]
    pub extends: Option<Id>,
    /// If this is the default rule set to apply for the source type or this combination of types.
    #[fhir(summary)]
    pub type_mode: Option<Code<StructureMapGroupTypeMode>>,
    /// Additional description/explanation for group.
    #[fhir(summary)]
    pub documentation: Option<FhirString>,
    /// Named instance provided when invoking the map.
    #[fhir(required, summary)]
    pub input: Vec<StructureMapGroupInput>,
    /// Transform Rule from source to target.
    #[fhir(summary)]
    pub rule: Vec<StructureMapGroupRule>,
}

/// A name assigned to an instance of data.
///
/// The element `StructureMap.group.input`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "StructureMap.group.input",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct StructureMapGroupInput {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Name for this instance of data.
    #[fhir(required, summary)]
    pub name: Option<Id>,
    /// Type for this instance of data.
    #[fhir(summary)]
    pub r#type: Option<FhirString>,
    /// Mode for this instance of data.
    #[fhir(required, summary)]
    pub mode: Option<Code<StructureMapInputMode>>,
    /// Documentation for this instance of data.
    pub documentation: Option<FhirString>,
}

/// Transform Rule from source to target.
///
/// The element `StructureMap.group.rule`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "StructureMap.group.rule",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct StructureMapGroupRule {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Name of the rule for internal references.
    #[fhir(summary)]
    pub name: Option<Id>,
    /// Source inputs to the mapping.
    #[fhir(required, summary)]
    pub source: Vec<StructureMapGroupRuleSource>,
    /// Content to create because of this mapping rule.
    #[fhir(summary)]
    pub target: Vec<StructureMapGroupRuleTarget>,
    /// Rules contained in this rule.
    #[fhir(summary)]
    pub rule: Vec<StructureMapGroupRule>,
    /// Which other rules to apply in the context of this rule.
    #[fhir(summary)]
    pub dependent: Vec<StructureMapGroupRuleDependent>,
    /// Documentation for this instance of data.
    pub documentation: Option<FhirString>,
}

/// Source inputs to the mapping.
///
/// The element `StructureMap.group.rule.source`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "StructureMap.group.rule.source",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
#[fhir(invariant(
    key = "smp-2",
    expr = "min.empty() or max.empty() or (max = '*') or iif(max != '*', min <= max.toInteger())",
    human = "Min <= Max"
))]
pub struct StructureMapGroupRuleSource {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Type or variable this rule applies to.
    #[fhir(required, summary)]
    pub context: Option<Id>,
    /// Specified minimum cardinality.
    #[fhir(summary)]
    pub min: Option<UnsignedInt>,
    /// Specified maximum cardinality (number or \*).
    #[fhir(summary)]
    #[fhir(invariant(
        key = "smp-3",
        expr = "empty() or ($this = '*') or (toInteger() >= 0)",
        human = "Max SHALL be a number or \"*\""
    ))]
    pub max: Option<FhirString>,
    /// Rule only applies if source has this type.
    #[fhir(summary)]
    pub r#type: Option<FhirString>,
    /// Default value if no value exists.
    #[fhir(summary)]
    pub default_value: Option<FhirString>,
    /// Optional field for this source.
    #[fhir(summary)]
    pub element: Option<FhirString>,
    /// How to handle the list mode for this element.
    #[fhir(summary)]
    pub list_mode: Option<Code<StructureMapSourceListMode>>,
    /// Named context for field, if a field is specified.
    #[fhir(summary)]
    pub variable: Option<Id>,
    /// FHIRPath expression - must be true or the rule does not apply.
    #[fhir(summary)]
    pub condition: Option<FhirString>,
    /// FHIRPath expression - must be true or the mapping engine throws an error instead of
    /// completing.
    #[fhir(summary)]
    pub check: Option<FhirString>,
    /// Message to put in log if source exists (FHIRPath).
    #[fhir(summary)]
    pub log_message: Option<FhirString>,
}

/// Content to create because of this mapping rule.
///
/// The element `StructureMap.group.rule.target`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "StructureMap.group.rule.target",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
#[fhir(invariant(
    key = "smp-1",
    expr = "element.exists() implies context.exists()",
    human = "Can only have an element if you have a context"
))]
pub struct StructureMapGroupRuleTarget {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Variable this rule applies to.
    #[fhir(summary)]
    pub context: Option<FhirString>,
    /// Field to create in the context.
    #[fhir(summary)]
    pub element: Option<FhirString>,
    /// Named context for field, if desired, and a field is specified.
    #[fhir(summary)]
    pub variable: Option<Id>,
    /// If field is a list, how to manage the list.
    #[fhir(summary)]
    pub list_mode: Vec<Code<StructureMapTargetListMode>>,
    /// Internal rule reference for shared list items.
    #[fhir(summary)]
    pub list_rule_id: Option<Id>,
    /// How the data is copied / created.
    #[fhir(summary)]
    pub transform: Option<Code<StructureMapTransform>>,
    /// Parameters to the transform.
    #[fhir(summary)]
    pub parameter: Vec<StructureMapGroupRuleTargetParameter>,
}

/// Parameters to the transform.
///
/// The element `StructureMap.group.rule.target.parameter`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "StructureMap.group.rule.target.parameter",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct StructureMapGroupRuleTargetParameter {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Parameter value - variable or literal.
    #[fhir(choice = "value", required, summary)]
    pub value: Option<StructureMapGroupRuleTargetParameterValue>,
}

/// The types that `StructureMap.group.rule.target.parameter.value[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum StructureMapGroupRuleTargetParameterValue {
    /// `valueId`
    Id(Id),
    /// `valueString`
    String(FhirString),
    /// `valueBoolean`
    Boolean(Boolean),
    /// `valueInteger`
    Integer(Integer),
    /// `valueDecimal`
    Decimal(Decimal),
    /// `valueDate`
    Date(Date),
    /// `valueTime`
    Time(Time),
    /// `valueDateTime`
    DateTime(DateTime),
}

/// Which other rules to apply in the context of this rule.
///
/// The element `StructureMap.group.rule.dependent`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "StructureMap.group.rule.dependent",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct StructureMapGroupRuleDependent {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Name of a rule or group to apply.
    #[fhir(required, summary)]
    pub name: Option<Id>,
    /// Parameter to pass to the rule or group.
    #[fhir(required, summary)]
    pub parameter: Vec<StructureMapGroupRuleTargetParameter>,
}
