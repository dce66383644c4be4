use crate::r4b::prelude::*;
use crate::r4b::{
    Address, Age, Annotation, Attachment, CodeableConcept, Coding, ContactDetail, ContactPoint,
    Contributor, Count, DataRequirement, Distance, Dosage, Duration, Expression, Extension,
    HumanName, Identifier, Meta, Money, Narrative, ParameterDefinition, Period, PublicationStatus,
    Quantity, Range, Ratio, Reference, RelatedArtifact, Resource, SampledData, Signature,
    StructureMapContextType, StructureMapGroupTypeMode, StructureMapInputMode,
    StructureMapModelMode, StructureMapSourceListMode, StructureMapTargetListMode,
    StructureMapTransform, Timing, TriggerDefinition, UsageContext, base,
};

/// A Map of relationships between 2 structures that can be used to transform data.
///
/// See <https://hl7.org/fhir/R4B/structuremap.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
#[fhir(invariant(
    key = "smp-0",
    severity = warning,
    expr = "name.hasValue() implies name.matches('^[A-Z]([A-Za-z0-9_]){0,254}$')",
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
    #[fhir(modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Canonical identifier for this structure map, represented as a URI (globally unique).
    #[fhir(required, summary)]
    pub url: Option<Uri>,
    /// Additional identifier for the structure map.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// Business version of the structure map.
    #[fhir(summary)]
    pub version: Option<FhirString>,
    /// Name for this structure map (computer friendly).
    #[fhir(required, summary)]
    pub name: Option<FhirString>,
    /// Name for this structure map (human friendly).
    #[fhir(summary)]
    pub title: Option<FhirString>,
    /// The status of this structure map.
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
    /// Natural language description of the structure map.
    pub description: Option<Markdown>,
    /// The context that the content is intended to support.
    #[fhir(summary)]
    pub use_context: Vec<UsageContext>,
    /// Intended jurisdiction for structure map (if applicable).
    #[fhir(summary)]
    pub jurisdiction: Vec<CodeableConcept>,
    /// Why this structure map is defined.
    pub purpose: Option<Markdown>,
    /// Use and/or publishing restrictions.
    pub copyright: Option<Markdown>,
    /// Structure Definition used by this map.
    #[fhir(summary)]
    pub structure: Vec<StructureMapStructure>,
    /// Other maps used by this map (canonical URLs).
    #[fhir(summary)]
    pub import: Vec<Canonical>,
    /// Named sections for reader convenience.
    #[fhir(required, summary)]
    pub group: Vec<StructureMapGroup>,
}

/// A structure definition used by this map.
///
/// The element `StructureMap.structure`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "StructureMap.structure",
    extends = base::BackboneElement,
    release = R4B,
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

/// Organizes the mapping into manageable chunks for human review/ease of maintenance.
///
/// The element `StructureMap.group`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "StructureMap.group",
    extends = base::BackboneElement,
    release = R4B,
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
    #[fhir(required, summary)]
    pub type_mode: Option<Code<StructureMapGroupTypeMode>>,
    /// Additional description/explanation for group.
    #[fhir(summary)]
    pub documentation: Option<FhirString>,
    /// Named instance provided when invoking the map.
    #[fhir(required, summary)]
    pub input: Vec<StructureMapGroupInput>,
    /// Transform Rule from source to target.
    #[fhir(required, summary)]
    pub rule: Vec<StructureMapGroupRule>,
}

/// A name assigned to an instance of data.
///
/// The element `StructureMap.group.input`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "StructureMap.group.input",
    extends = base::BackboneElement,
    release = R4B,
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
    release = R4B,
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
    #[fhir(required, summary)]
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
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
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
    pub min: Option<Integer>,
    /// Specified maximum cardinality (number or \*).
    #[fhir(summary)]
    pub max: Option<FhirString>,
    /// Rule only applies if source has this type.
    #[fhir(summary)]
    pub r#type: Option<FhirString>,
    /// Default value if no value exists.
    #[fhir(choice = "defaultValue", summary)]
    pub default_value: Option<StructureMapGroupRuleSourceDefaultValue>,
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

/// The types that `StructureMap.group.rule.source.defaultValue[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum StructureMapGroupRuleSourceDefaultValue {
    /// `defaultValueBase64Binary`
    Base64Binary(Base64Binary),
    /// `defaultValueBoolean`
    Boolean(Boolean),
    /// `defaultValueCanonical`
    Canonical(Canonical),
    /// `defaultValueCode`
    Code(Code),
    /// `defaultValueDate`
    Date(Date),
    /// `defaultValueDateTime`
    DateTime(DateTime),
    /// `defaultValueDecimal`
    Decimal(Decimal),
    /// `defaultValueId`
    Id(Id),
    /// `defaultValueInstant`
    Instant(Instant),
    /// `defaultValueInteger`
    Integer(Integer),
    /// `defaultValueMarkdown`
    Markdown(Markdown),
    /// `defaultValueOid`
    Oid(Oid),
    /// `defaultValuePositiveInt`
    PositiveInt(PositiveInt),
    /// `defaultValueString`
    String(FhirString),
    /// `defaultValueTime`
    Time(Time),
    /// `defaultValueUnsignedInt`
    UnsignedInt(UnsignedInt),
    /// `defaultValueUri`
    Uri(Uri),
    /// `defaultValueUrl`
    Url(Url),
    /// `defaultValueUuid`
    Uuid(Uuid),
    /// `defaultValueAddress`
    Address(Box<Address>),
    /// `defaultValueAge`
    Age(Box<Age>),
    /// `defaultValueAnnotation`
    Annotation(Box<Annotation>),
    /// `defaultValueAttachment`
    Attachment(Box<Attachment>),
    /// `defaultValueCodeableConcept`
    CodeableConcept(Box<CodeableConcept>),
    /// `defaultValueCoding`
    Coding(Box<Coding>),
    /// `defaultValueContactPoint`
    ContactPoint(Box<ContactPoint>),
    /// `defaultValueCount`
    Count(Box<Count>),
    /// `defaultValueDistance`
    Distance(Box<Distance>),
    /// `defaultValueDuration`
    Duration(Box<Duration>),
    /// `defaultValueHumanName`
    HumanName(Box<HumanName>),
    /// `defaultValueIdentifier`
    Identifier(Box<Identifier>),
    /// `defaultValueMoney`
    Money(Box<Money>),
    /// `defaultValuePeriod`
    Period(Box<Period>),
    /// `defaultValueQuantity`
    Quantity(Box<Quantity>),
    /// `defaultValueRange`
    Range(Box<Range>),
    /// `defaultValueRatio`
    Ratio(Box<Ratio>),
    /// `defaultValueReference`
    Reference(Box<Reference>),
    /// `defaultValueSampledData`
    SampledData(Box<SampledData>),
    /// `defaultValueSignature`
    Signature(Box<Signature>),
    /// `defaultValueTiming`
    Timing(Box<Timing>),
    /// `defaultValueContactDetail`
    ContactDetail(Box<ContactDetail>),
    /// `defaultValueContributor`
    Contributor(Box<Contributor>),
    /// `defaultValueDataRequirement`
    DataRequirement(Box<DataRequirement>),
    /// `defaultValueExpression`
    Expression(Box<Expression>),
    /// `defaultValueParameterDefinition`
    ParameterDefinition(Box<ParameterDefinition>),
    /// `defaultValueRelatedArtifact`
    RelatedArtifact(Box<RelatedArtifact>),
    /// `defaultValueTriggerDefinition`
    TriggerDefinition(Box<TriggerDefinition>),
    /// `defaultValueUsageContext`
    UsageContext(Box<UsageContext>),
    /// `defaultValueDosage`
    Dosage(Box<Dosage>),
    /// `defaultValueMeta`
    Meta(Box<Meta>),
}

/// Content to create because of this mapping rule.
///
/// The element `StructureMap.group.rule.target`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "StructureMap.group.rule.target",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
#[fhir(invariant(
    key = "smp-2",
    expr = "context.exists() implies contextType.exists()",
    human = "Must have a contextType if you have a context"
))]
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
    /// Type or variable this rule applies to.
    #[fhir(summary)]
    pub context: Option<Id>,
    /// How to interpret the context.
    #[fhir(summary)]
    pub context_type: Option<Code<StructureMapContextType>>,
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
    release = R4B,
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
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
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
}

/// Which other rules to apply in the context of this rule.
///
/// The element `StructureMap.group.rule.dependent`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "StructureMap.group.rule.dependent",
    extends = base::BackboneElement,
    release = R4B,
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
    /// Variable to pass to the rule or group.
    #[fhir(required, summary)]
    pub variable: Vec<FhirString>,
}
