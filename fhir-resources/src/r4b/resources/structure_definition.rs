use crate::r4b::prelude::*;
use crate::r4b::{
    CodeableConcept, Coding, ContactDetail, ElementDefinition, Extension, ExtensionContextType,
    FhirVersion, Identifier, Meta, Narrative, PublicationStatus, Resource, StructureDefinitionKind,
    TypeDerivationRule, UsageContext, base,
};

/// A definition of a FHIR structure.
///
/// See <https://hl7.org/fhir/R4B/structuredefinition.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
#[fhir(invariant(
    key = "sdf-9",
    expr = "children().element.where(path.contains('.').not()).label.empty() and children().element.where(path.contains('.').not()).code.empty() and children().element.where(path.contains('.').not()).requirements.empty()",
    human = "In any snapshot or differential, no label, code or requirements on an element without a \".\" in the path (e.g. the first element)"
))]
#[fhir(invariant(
    key = "sdf-15a",
    expr = "(kind!='logical'  and differential.element.first().path.contains('.').not()) implies differential.element.first().type.empty()",
    human = "If the first element in a differential has no \".\" in the path and it's not a logical model, it has no type"
))]
#[fhir(invariant(
    key = "sdf-19",
    expr = "url.startsWith('http://hl7.org/fhir/StructureDefinition') implies (differential.element.type.code.all(matches('^[a-zA-Z0-9]+$') or matches('^http:\\\\/\\\\/hl7\\\\.org\\\\/fhirpath\\\\/System\\\\.[A-Z][A-Za-z]+$')) and snapshot.element.type.code.all(matches('^[a-zA-Z0-9\\\\.]+$') or matches('^http:\\\\/\\\\/hl7\\\\.org\\\\/fhirpath\\\\/System\\\\.[A-Z][A-Za-z]+$')))",
    human = "FHIR Specification models only use FHIR defined types"
))]
#[fhir(invariant(
    key = "sdf-16",
    expr = "snapshot.element.all(id.exists()) and snapshot.element.id.trace('ids').isDistinct()",
    human = "All element definitions must have unique ids (snapshot)"
))]
#[fhir(invariant(
    key = "sdf-15",
    expr = "kind!='logical' implies snapshot.element.first().type.empty()",
    human = "The first element in a snapshot has no type unless model is a logical model."
))]
#[fhir(invariant(
    key = "sdf-18",
    expr = "contextInvariant.exists() implies type = 'Extension'",
    human = "Context Invariants can only be used for extensions"
))]
#[fhir(invariant(
    key = "sdf-17",
    expr = "differential.element.all(id.exists()) and differential.element.id.trace('ids').isDistinct()",
    human = "All element definitions must have unique ids (diff)"
))]
#[fhir(invariant(
    key = "sdf-23",
    expr = "(snapshot | differential).element.all(path.contains('.').not() implies sliceName.empty())",
    human = "No slice name on root"
))]
#[fhir(invariant(
    key = "sdf-11",
    expr = "kind != 'logical' implies snapshot.empty() or snapshot.element.first().path = type",
    human = "If there's a type, its content must match the path name in the first element of a snapshot"
))]
#[fhir(invariant(
    key = "sdf-22",
    expr = "url.startsWith('http://hl7.org/fhir/StructureDefinition') implies (snapshot.element.defaultValue.empty() and differential.element.defaultValue.empty())",
    human = "FHIR Specification models never have default values"
))]
#[fhir(invariant(
    key = "sdf-14",
    expr = "snapshot.element.all(id.exists()) and differential.element.all(id.exists())",
    human = "All element definitions must have an id"
))]
#[fhir(invariant(
    key = "sdf-1",
    expr = "derivation = 'constraint' or snapshot.element.select(path).isDistinct()",
    human = "Element paths must be unique unless the structure is a constraint"
))]
#[fhir(invariant(
    key = "sdf-21",
    expr = "differential.element.defaultValue.exists() implies (derivation = 'specialization')",
    human = "Default values can only be specified on specializations"
))]
#[fhir(invariant(
    key = "sdf-0",
    severity = warning,
    expr = "name.hasValue() implies name.matches('^[A-Z]([A-Za-z0-9_]){0,254}$')",
    human = "Name should be usable as an identifier for the module by machine processing applications such as code generation"
))]
#[fhir(invariant(
    key = "sdf-6",
    expr = "snapshot.exists() or differential.exists()",
    human = "A structure must have either a differential, or a snapshot (or both)"
))]
#[fhir(invariant(
    key = "sdf-5",
    expr = "type != 'Extension' or derivation = 'specialization' or (context.exists())",
    human = "If the structure defines an extension then the structure must have context information"
))]
#[fhir(invariant(
    key = "sdf-4",
    expr = "abstract = true or baseDefinition.exists()",
    human = "If the structure is not abstract, then there SHALL be a baseDefinition"
))]
pub struct StructureDefinition {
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
    /// Canonical identifier for this structure definition, represented as a URI (globally unique).
    #[fhir(required, summary)]
    pub url: Option<Uri>,
    /// Additional identifier for the structure definition.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// Business version of the structure definition.
    #[fhir(summary)]
    pub version: Option<FhirString>,
    /// Name for this structure definition (computer friendly).
    #[fhir(required, summary)]
    pub name: Option<FhirString>,
    /// Name for this structure definition (human friendly).
    #[fhir(summary)]
    pub title: Option<FhirString>,
    /// The status of this structure definition.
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
    /// Natural language description of the structure definition.
    pub description: Option<Markdown>,
    /// The context that the content is intended to support.
    #[fhir(summary)]
    pub use_context: Vec<UsageContext>,
    /// Intended jurisdiction for structure definition (if applicable).
    #[fhir(summary)]
    pub jurisdiction: Vec<CodeableConcept>,
    /// Why this structure definition is defined.
    pub purpose: Option<Markdown>,
    /// Use and/or publishing restrictions.
    pub copyright: Option<Markdown>,
    /// Assist with indexing and finding.
    #[fhir(summary)]
    pub keyword: Vec<Coding>,
    /// FHIR Version this StructureDefinition targets.
    #[fhir(summary)]
    pub fhir_version: Option<Code<FhirVersion>>,
    /// External specification that the content is mapped to.
    pub mapping: Vec<StructureDefinitionMapping>,
    /// Defines the kind of structure that this definition is describing.
    #[fhir(required, summary)]
    pub kind: Option<Code<StructureDefinitionKind>>,
    /// Whether the structure is abstract.
    #[fhir(required, summary)]
    pub r#abstract: Option<Boolean>,
    /// If an extension, where it can be used in instances.
    #[fhir(summary)]
    pub context: Vec<StructureDefinitionContext>,
    /// FHIRPath invariants - when the extension can be used.
    #[fhir(summary)]
    pub context_invariant: Vec<FhirString>,
    /// Type defined or constrained by this structure.
    #[fhir(required, summary)]
    pub r#type: Option<Uri>,
    /// Definition that this type is constrained/specialized from.
    #[fhir(summary)]
    pub base_definition: Option<Canonical>,
    /// How the type relates to the baseDefinition.
    #[fhir(summary)]
    pub derivation: Option<Code<TypeDerivationRule>>,
    /// Snapshot view of the structure.
    pub snapshot: Option<Box<StructureDefinitionSnapshot>>,
    /// Differential view of the structure.
    pub differential: Option<Box<StructureDefinitionDifferential>>,
}

/// An external specification that the content is mapped to.
///
/// The element `StructureDefinition.mapping`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "StructureDefinition.mapping",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
#[fhir(invariant(
    key = "sdf-2",
    expr = "name.exists() or uri.exists()",
    human = "Must have at least a name or a uri (or both)"
))]
pub struct StructureDefinitionMapping {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Internal id when this mapping is used.
    #[fhir(required)]
    pub identity: Option<Id>,
    /// Identifies what this mapping refers to.
    pub uri: Option<Uri>,
    /// Names what this mapping refers to.
    pub name: Option<FhirString>,
    /// Versions, Issues, Scope limitations etc.
    pub comment: Option<FhirString>,
}

/// Identifies the types of resource or data type elements to which the extension can be applied.
///
/// The element `StructureDefinition.context`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "StructureDefinition.context",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct StructureDefinitionContext {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Defines how to interpret the expression that defines what the context of the extension is.
    #[fhir(required, summary)]
    pub r#type: Option<Code<ExtensionContextType>>,
    /// Where the extension can be used in instances.
    #[fhir(required, summary)]
    pub expression: Option<FhirString>,
}

/// A snapshot view is expressed in a standalone form that can be used and interpreted without
/// considering the base StructureDefinition.
///
/// The element `StructureDefinition.snapshot`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "StructureDefinition.snapshot",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
#[fhir(invariant(
    key = "sdf-8",
    expr = "(%resource.kind = 'logical' or element.first().path = %resource.type) and element.tail().all(path.startsWith(%resource.snapshot.element.first().path&'.'))",
    human = "All snapshot elements must start with the StructureDefinition's specified type for non-logical models, or with the same type name for logical models"
))]
#[fhir(invariant(
    key = "sdf-25",
    expr = "element.where(type.where(code = 'CodeableConcept').exists() and id.endsWith('.concept') and binding.exists() and (id.substring(0, $this.id.length() - 8) in %context.element.where(type.where(code = 'CodeableReference').exists()).id)).empty()",
    human = "For CodeableReference elements, bindings must be listed on the CodeableReference, not the CodeableReference.concept"
))]
#[fhir(invariant(
    key = "sdf-24",
    expr = "element.where(type.where(code = 'Reference').exists() and id.endsWith('.reference') and type.targetProfile.exists() and (id.substring(0, $this.id.length() - 10) in %context.element.where(type.where(code = 'CodeableReference').exists()).id)).empty()",
    human = "For CodeableReference elements, target profiles must be listed on the CodeableReference, not the CodeableReference.reference"
))]
#[fhir(invariant(
    key = "sdf-3",
    expr = "element.all(definition.exists() and min.exists() and max.exists())",
    human = "Each element definition in a snapshot must have a formal definition and cardinalities"
))]
#[fhir(invariant(
    key = "sdf-8b",
    expr = "element.all(base.exists())",
    human = "All snapshot elements must have a base definition"
))]
pub struct StructureDefinitionSnapshot {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Definition of elements in the resource (if no StructureDefinition).
    #[fhir(required)]
    #[fhir(invariant(
        key = "sdf-10",
        expr = "binding.empty() or binding.valueSet.exists() or binding.description.exists()",
        human = "provide either a binding reference or a description (or both)"
    ))]
    pub element: Vec<ElementDefinition>,
}

/// A differential view is expressed relative to the base StructureDefinition - a statement of
/// differences that it applies.
///
/// The element `StructureDefinition.differential`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "StructureDefinition.differential",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
#[fhir(invariant(
    key = "sdf-20",
    expr = "element.where(path.contains('.').not()).slicing.empty()",
    human = "No slicing on the root element"
))]
#[fhir(invariant(
    key = "sdf-8a",
    expr = "(%resource.kind = 'logical' or element.first().path.startsWith(%resource.type)) and (element.tail().empty() or element.tail().all(path.startsWith(%resource.differential.element.first().path.replaceMatches('\\\\..*','')&'.')))",
    human = "In any differential, all the elements must start with the StructureDefinition's specified type for non-logical models, or with the same type name for logical models"
))]
pub struct StructureDefinitionDifferential {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Definition of elements in the resource (if no StructureDefinition).
    #[fhir(required)]
    pub element: Vec<ElementDefinition>,
}
