use crate::r4b::prelude::*;
use crate::r4b::{
    AggregationMode, BindingStrength, Coding, ConstraintSeverity, DiscriminatorType, Extension,
    OpenType, PropertyRepresentation, Quantity, ReferenceVersionRules, SlicingRules, base,
};

/// Captures constraints on each element within the resource, profile, or extension.
#[derive(Clone, FhirElement)]
#[fhir(extends = base::BackboneElement, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
#[fhir(invariant(
    key = "eld-19",
    expr = "path.matches('^[^\\\\s\\\\.,:;\\\\\\'\"\\\\/|?!@#$%&*()\\\\[\\\\]{}]{1,64}(\\\\.[^\\\\s\\\\.,:;\\\\\\'\"\\\\/|?!@#$%&*()\\\\[\\\\]{}]{1,64}(\\\\[x\\\\])?(\\\\:[^\\\\s\\\\.]+)?)*$')",
    human = "Element names cannot include some special characters"
))]
#[fhir(invariant(
    key = "eld-2",
    expr = "min.empty() or max.empty() or (max = '*') or iif(max != '*', min <= max.toInteger())",
    human = "Min <= Max"
))]
#[fhir(invariant(
    key = "eld-5",
    expr = "contentReference.empty() or (type.empty() and defaultValue.empty() and fixed.empty() and pattern.empty() and example.empty() and minValue.empty() and maxValue.empty() and maxLength.empty() and binding.empty())",
    human = "if the element definition has a contentReference, it cannot have type, defaultValue, fixed, pattern, example, minValue, maxValue, maxLength, or binding"
))]
#[fhir(invariant(
    key = "eld-7",
    expr = "pattern.empty() or (type.count() <= 1)",
    human = "Pattern may only be specified if there is one type"
))]
#[fhir(invariant(
    key = "eld-6",
    expr = "fixed.empty() or (type.count()  <= 1)",
    human = "Fixed value may only be specified if there is one type"
))]
#[fhir(invariant(
    key = "eld-11",
    expr = "binding.empty() or type.code.empty() or type.code.where(contains(':') or $this in ('code' | 'Coding' | 'CodeableConcept' | 'CodeableReference' | 'Quantity' | 'Age' | 'Count' | 'Distance' | 'Duration' | 'string' | 'id' | 'markdown' | 'uri' | 'url' | 'canonical' | 'oid' | 'uuid')).exists()",
    human = "Binding can only be present for coded elements, string, and uri"
))]
#[fhir(invariant(
    key = "eld-22",
    expr = "sliceIsConstraining.exists() implies sliceName.exists()",
    human = "sliceIsConstraining can only appear if slicename is present"
))]
#[fhir(invariant(
    key = "eld-8",
    expr = "pattern.empty() or fixed.empty()",
    human = "Pattern and fixed are mutually exclusive"
))]
#[fhir(invariant(
    key = "eld-14",
    expr = "constraint.select(key).isDistinct()",
    human = "Constraints must be unique by key"
))]
#[fhir(invariant(
    key = "eld-13",
    expr = "type.select(code).isDistinct()",
    human = "Types must be unique by code"
))]
#[fhir(invariant(
    key = "eld-16",
    expr = "sliceName.empty() or sliceName.matches('^[a-zA-Z0-9\\\\/\\\\-_\\\\[\\\\]\\\\@]+$')",
    human = "sliceName must be composed of proper tokens separated by\"/\""
))]
#[fhir(invariant(
    key = "eld-15",
    expr = "defaultValue.empty() or meaningWhenMissing.empty()",
    human = "default value and meaningWhenMissing are mutually exclusive"
))]
#[fhir(invariant(
    key = "eld-18",
    expr = "(isModifier.exists() and isModifier) implies isModifierReason.exists()",
    human = "Must have a modifier reason if isModifier = true"
))]
#[fhir(invariant(
    key = "eld-20",
    severity = warning,
    expr = "path.matches('^[A-Za-z][A-Za-z0-9]*(\\\\.[a-z][A-Za-z0-9]*(\\\\[x])?)*$')",
    human = "Element names should be simple alphanumerics with a max of 64 characters, or code generation tools may be broken"
))]
pub struct ElementDefinition {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Path of the element in the hierarchy of elements.
    #[fhir(required, summary)]
    pub path: Option<FhirString>,
    /// Codes that define how this element is represented in instances, when the deviation varies
    /// from the normal case.
    #[fhir(summary)]
    pub representation: Vec<Code<PropertyRepresentation>>,
    /// Name for this particular element (in a set of slices).
    #[fhir(summary)]
    pub slice_name: Option<FhirString>,
    /// If this slice definition constrains an inherited slice definition (or not).
    #[fhir(summary)]
    pub slice_is_constraining: Option<Boolean>,
    /// Name for element to display with or prompt for element.
    #[fhir(summary)]
    pub label: Option<FhirString>,
    /// Corresponding codes in terminologies.
    #[fhir(summary)]
    pub code: Vec<Coding>,
    /// This element is sliced - slices follow.
    #[fhir(summary)]
    pub slicing: Option<Box<ElementDefinitionSlicing>>,
    /// Concise definition for space-constrained presentation.
    #[fhir(summary)]
    pub short: Option<FhirString>,
    /// Full formal definition as narrative text.
    #[fhir(summary)]
    pub definition: Option<Markdown>,
    /// Comments about the use of this element.
    #[fhir(summary)]
    pub comment: Option<Markdown>,
    /// Why this resource has been created.
    #[fhir(summary)]
    pub requirements: Option<Markdown>,
    /// Other names.
    #[fhir(summary)]
    pub alias: Vec<FhirString>,
    /// Minimum Cardinality.
    #[fhir(summary)]
    pub min: Option<UnsignedInt>,
    /// Maximum Cardinality (a number or \*).
    #[fhir(summary)]
    #[fhir(invariant(
        key = "eld-3",
        expr = "empty() or ($this = '*') or (toInteger() >= 0)",
        human = "Max SHALL be a number or \"*\""
    ))]
    pub max: Option<FhirString>,
    /// Base definition information for tools.
    #[fhir(summary)]
    pub base: Option<Box<ElementDefinitionBase>>,
    /// Reference to definition of content for the element.
    #[fhir(summary)]
    pub content_reference: Option<Uri>,
    /// Data type and Profile for this element.
    #[fhir(summary)]
    pub r#type: Vec<ElementDefinitionType>,
    /// Specified value if missing from instance.
    #[fhir(choice = "defaultValue", summary)]
    pub default_value: Option<ElementDefinitionDefaultValue>,
    /// Implicit meaning when this element is missing.
    #[fhir(summary)]
    pub meaning_when_missing: Option<Markdown>,
    /// What the order of the elements means.
    #[fhir(summary)]
    pub order_meaning: Option<FhirString>,
    /// Value must be exactly this.
    #[fhir(choice = "fixed", summary)]
    pub fixed: Option<ElementDefinitionFixed>,
    /// Value must have at least these property values.
    #[fhir(choice = "pattern", summary)]
    pub pattern: Option<ElementDefinitionPattern>,
    /// Example value (as defined for type).
    #[fhir(summary)]
    pub example: Vec<ElementDefinitionExample>,
    /// Minimum Allowed Value (for some types).
    #[fhir(choice = "minValue", summary)]
    pub min_value: Option<ElementDefinitionMinValue>,
    /// Maximum Allowed Value (for some types).
    #[fhir(choice = "maxValue", summary)]
    pub max_value: Option<ElementDefinitionMaxValue>,
    /// Max length for strings.
    #[fhir(summary)]
    pub max_length: Option<Integer>,
    /// Reference to invariant about presence.
    #[fhir(summary)]
    pub condition: Vec<Id>,
    /// Condition that must evaluate to true.
    #[fhir(summary)]
    pub constraint: Vec<ElementDefinitionConstraint>,
    /// If the element must be supported.
    #[fhir(summary)]
    pub must_support: Option<Boolean>,
    /// If this modifies the meaning of other elements.
    #[fhir(summary)]
    pub is_modifier: Option<Boolean>,
    /// Reason that this element is marked as a modifier.
    #[fhir(summary)]
    pub is_modifier_reason: Option<FhirString>,
    /// Include when \_summary = true?
    #[fhir(summary)]
    pub is_summary: Option<Boolean>,
    /// ValueSet details if this is coded.
    #[fhir(summary)]
    pub binding: Option<Box<ElementDefinitionBinding>>,
    /// Map element to another set of definitions.
    #[fhir(summary)]
    pub mapping: Vec<ElementDefinitionMapping>,
}

/// Indicates that the element is sliced into a set of alternative definitions (i.e. in a structure
/// definition, there are multiple different constraints on a single element in the base resource).
///
/// The element `ElementDefinition.slicing`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ElementDefinition.slicing",
    extends = base::Element,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
#[fhir(invariant(
    key = "eld-1",
    expr = "discriminator.exists() or description.exists()",
    human = "If there are no discriminators, there must be a definition"
))]
pub struct ElementDefinitionSlicing {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Element values that are used to distinguish the slices.
    #[fhir(summary)]
    pub discriminator: Vec<ElementDefinitionSlicingDiscriminator>,
    /// Text description of how slicing works (or not).
    #[fhir(summary)]
    pub description: Option<FhirString>,
    /// If elements must be in same order as slices.
    #[fhir(summary)]
    pub ordered: Option<Boolean>,
    /// Whether additional slices are allowed or not.
    #[fhir(required, summary)]
    pub rules: Option<Code<SlicingRules>>,
}

/// Designates which child elements are used to discriminate between the slices when processing an
/// instance.
///
/// The element `ElementDefinition.slicing.discriminator`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ElementDefinition.slicing.discriminator",
    extends = base::Element,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ElementDefinitionSlicingDiscriminator {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// How the element value is interpreted when discrimination is evaluated.
    #[fhir(required, summary)]
    pub r#type: Option<Code<DiscriminatorType>>,
    /// Path to element value.
    #[fhir(required, summary)]
    pub path: Option<FhirString>,
}

/// Information about the base definition of the element, provided to make it unnecessary for tools
/// to trace the deviation of the element through the derived and related profiles.
///
/// The element `ElementDefinition.base`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ElementDefinition.base",
    extends = base::Element,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ElementDefinitionBase {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Path that identifies the base element.
    #[fhir(required, summary)]
    pub path: Option<FhirString>,
    /// Min cardinality of the base element.
    #[fhir(required, summary)]
    pub min: Option<UnsignedInt>,
    /// Max cardinality of the base element.
    #[fhir(required, summary)]
    pub max: Option<FhirString>,
}

/// The data type or resource that the value of this element is permitted to be.
///
/// The element `ElementDefinition.type`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ElementDefinition.type",
    extends = base::Element,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
#[fhir(invariant(
    key = "eld-4",
    expr = "aggregation.empty() or (code = 'Reference') or (code = 'canonical')",
    human = "Aggregation may only be specified if one of the allowed types for the element is a reference"
))]
#[fhir(invariant(
    key = "eld-17",
    expr = "(code='Reference' or code = 'canonical' or code = 'CodeableReference') or targetProfile.empty()",
    human = "targetProfile is only allowed if the type is Reference or canonical"
))]
pub struct ElementDefinitionType {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Data type or Resource (reference to definition).
    #[fhir(required, summary)]
    pub code: Option<Uri>,
    /// Profiles (StructureDefinition or IG) - one must apply.
    #[fhir(summary)]
    pub profile: Vec<Canonical>,
    /// Profile (StructureDefinition or IG) on the Reference/canonical target - one must apply.
    #[fhir(summary)]
    pub target_profile: Vec<Canonical>,
    /// If the type is a reference to another resource, how the resource is or can be aggregated -
    /// is it a contained resource, or a reference, and if the context is a bundle, is it included
    /// in the bundle.
    #[fhir(summary)]
    pub aggregation: Vec<Code<AggregationMode>>,
    /// Whether this reference needs to be version specific or version independent, or whether
    /// either can be used.
    #[fhir(summary)]
    pub versioning: Option<Code<ReferenceVersionRules>>,
}

/// The types that `ElementDefinition.defaultValue[x]` can have.
pub type ElementDefinitionDefaultValue = OpenType;

/// The types that `ElementDefinition.fixed[x]` can have.
pub type ElementDefinitionFixed = OpenType;

/// The types that `ElementDefinition.pattern[x]` can have.
pub type ElementDefinitionPattern = OpenType;

/// A sample value for this element demonstrating the type of information that would typically be
/// found in the element.
///
/// The element `ElementDefinition.example`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ElementDefinition.example",
    extends = base::Element,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ElementDefinitionExample {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Describes the purpose of this example.
    #[fhir(required, summary)]
    pub label: Option<FhirString>,
    /// Value of Example (one of allowed types).
    #[fhir(choice = "value", required, summary)]
    pub value: Option<ElementDefinitionExampleValue>,
}

/// The types that `ElementDefinition.example.value[x]` can have.
pub type ElementDefinitionExampleValue = OpenType;

/// The types that `ElementDefinition.minValue[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum ElementDefinitionMinValue {
    /// `minValueDate`
    Date(Date),
    /// `minValueDateTime`
    DateTime(DateTime),
    /// `minValueInstant`
    Instant(Instant),
    /// `minValueTime`
    Time(Time),
    /// `minValueDecimal`
    Decimal(Decimal),
    /// `minValueInteger`
    Integer(Integer),
    /// `minValuePositiveInt`
    PositiveInt(PositiveInt),
    /// `minValueUnsignedInt`
    UnsignedInt(UnsignedInt),
    /// `minValueQuantity`
    Quantity(Box<Quantity>),
}

/// The types that `ElementDefinition.maxValue[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum ElementDefinitionMaxValue {
    /// `maxValueDate`
    Date(Date),
    /// `maxValueDateTime`
    DateTime(DateTime),
    /// `maxValueInstant`
    Instant(Instant),
    /// `maxValueTime`
    Time(Time),
    /// `maxValueDecimal`
    Decimal(Decimal),
    /// `maxValueInteger`
    Integer(Integer),
    /// `maxValuePositiveInt`
    PositiveInt(PositiveInt),
    /// `maxValueUnsignedInt`
    UnsignedInt(UnsignedInt),
    /// `maxValueQuantity`
    Quantity(Box<Quantity>),
}

/// Formal constraints such as co-occurrence and other constraints that can be computationally
/// evaluated within the context of the instance.
///
/// The element `ElementDefinition.constraint`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ElementDefinition.constraint",
    extends = base::Element,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
#[fhir(invariant(
    key = "eld-21",
    severity = warning,
    expr = "expression.exists()",
    human = "Constraints should have an expression or else validators will not be able to enforce them"
))]
pub struct ElementDefinitionConstraint {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Target of 'condition' reference above.
    #[fhir(required, summary)]
    pub key: Option<Id>,
    /// Why this constraint is necessary or appropriate.
    #[fhir(summary)]
    pub requirements: Option<FhirString>,
    /// Identifies the impact constraint violation has on the conformance of the instance.
    #[fhir(required, summary)]
    pub severity: Option<Code<ConstraintSeverity>>,
    /// Human description of constraint.
    #[fhir(required, summary)]
    pub human: Option<FhirString>,
    /// FHIRPath expression of constraint.
    #[fhir(summary)]
    pub expression: Option<FhirString>,
    /// XPath expression of constraint.
    #[fhir(summary)]
    pub xpath: Option<FhirString>,
    /// Reference to original source of constraint.
    #[fhir(summary)]
    pub source: Option<Canonical>,
}

/// Binds to a value set if this element is coded (code, Coding, CodeableConcept, Quantity), or the
/// data types (string, uri).
///
/// The element `ElementDefinition.binding`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ElementDefinition.binding",
    extends = base::Element,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
#[fhir(invariant(
    key = "eld-12",
    expr = "valueSet.exists() implies (valueSet.startsWith('http:') or valueSet.startsWith('https') or valueSet.startsWith('urn:') or valueSet.startsWith('#'))",
    human = "ValueSet SHALL start with http:// or https:// or urn:"
))]
pub struct ElementDefinitionBinding {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Indicates the degree of conformance expectations associated with this binding - that is, the
    /// degree to which the provided value set must be adhered to in the instances.
    #[fhir(required, summary)]
    pub strength: Option<Code<BindingStrength>>,
    /// Human explanation of the value set.
    #[fhir(summary)]
    pub description: Option<FhirString>,
    /// Source of value set.
    #[fhir(summary)]
    pub value_set: Option<Canonical>,
}

/// Identifies a concept from an external specification that roughly corresponds to this element.
///
/// The element `ElementDefinition.mapping`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ElementDefinition.mapping",
    extends = base::Element,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ElementDefinitionMapping {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Reference to mapping declaration.
    #[fhir(required, summary)]
    pub identity: Option<Id>,
    /// Computable language of mapping.
    #[fhir(summary, binding(url = "http://hl7.org/fhir/ValueSet/mimetypes"))]
    pub language: Option<Code>,
    /// Details of the mapping.
    #[fhir(required, summary)]
    pub map: Option<FhirString>,
    /// Comments about the mapping or its use.
    #[fhir(summary)]
    pub comment: Option<FhirString>,
}
