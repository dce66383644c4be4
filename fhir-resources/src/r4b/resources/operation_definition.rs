use crate::r4b::prelude::*;
use crate::r4b::{
    BindingStrength, CodeableConcept, ContactDetail, Extension, FhirAllTypes, Meta, Narrative,
    OperationKind, OperationParameterUse, PublicationStatus, Resource, ResourceType,
    SearchParamType, UsageContext, base,
};

/// A formal computable definition of an operation (on the RESTful interface) or a named query (using
/// the search interaction).
///
/// See <https://hl7.org/fhir/R4B/operationdefinition.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
#[fhir(invariant(
    key = "opd-0",
    severity = warning,
    expr = "name.hasValue() implies name.matches('^[A-Z]([A-Za-z0-9_]){0,254}$')",
    human = "Name should be usable as an identifier for the module by machine processing applications such as code generation"
))]
pub struct OperationDefinition {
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
    /// Canonical identifier for this operation definition, represented as a URI (globally unique).
    #[fhir(summary)]
    pub url: Option<Uri>,
    /// Business version of the operation definition.
    #[fhir(summary)]
    pub version: Option<FhirString>,
    /// Name for this operation definition (computer friendly).
    #[fhir(required, summary)]
    pub name: Option<FhirString>,
    /// Name for this operation definition (human friendly).
    #[fhir(summary)]
    pub title: Option<FhirString>,
    /// The status of this operation definition.
    #[fhir(required, summary, modifier)]
    pub status: Option<Code<PublicationStatus>>,
    /// Whether this is an operation or a named query.
    #[fhir(required, summary)]
    pub kind: Option<Code<OperationKind>>,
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
    /// Natural language description of the operation definition.
    pub description: Option<Markdown>,
    /// The context that the content is intended to support.
    #[fhir(summary)]
    pub use_context: Vec<UsageContext>,
    /// Intended jurisdiction for operation definition (if applicable).
    #[fhir(summary)]
    pub jurisdiction: Vec<CodeableConcept>,
    /// Why this operation definition is defined.
    pub purpose: Option<Markdown>,
    /// Whether content is changed by the operation.
    #[fhir(summary)]
    pub affects_state: Option<Boolean>,
    /// Name used to invoke the operation.
    #[fhir(required, summary)]
    pub code: Option<Code>,
    /// Additional information about use.
    pub comment: Option<Markdown>,
    /// Marks this as a profile of the base.
    #[fhir(summary)]
    pub base: Option<Canonical>,
    /// Types this operation applies to.
    #[fhir(summary)]
    pub resource: Vec<Code<ResourceType>>,
    /// Invoke at the system level?
    #[fhir(required, summary)]
    pub system: Option<Boolean>,
    /// Invoke at the type level?
    #[fhir(required, summary)]
    pub r#type: Option<Boolean>,
    /// Invoke on an instance?
    #[fhir(required, summary)]
    pub instance: Option<Boolean>,
    /// Validation information for in parameters.
    pub input_profile: Option<Canonical>,
    /// Validation information for out parameters.
    pub output_profile: Option<Canonical>,
    /// Parameters for the operation/query.
    pub parameter: Vec<OperationDefinitionParameter>,
    /// Define overloaded variants for when generating code.
    pub overload: Vec<OperationDefinitionOverload>,
}

/// The parameters for the operation/query.
///
/// The element `OperationDefinition.parameter`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "OperationDefinition.parameter",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
#[fhir(invariant(
    key = "opd-1",
    expr = "type.exists() or part.exists()",
    human = "Either a type must be provided, or parts"
))]
#[fhir(invariant(
    key = "opd-2",
    expr = "searchType.exists() implies type = 'string'",
    human = "A search type can only be specified for parameters of type string"
))]
#[fhir(invariant(
    key = "opd-3",
    expr = "targetProfile.exists() implies (type = 'Reference' or type = 'canonical')",
    human = "A targetProfile can only be specified for parameters of type Reference or Canonical"
))]
pub struct OperationDefinitionParameter {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Name in Parameters.parameter.name or in URL.
    #[fhir(required)]
    pub name: Option<Code>,
    /// Whether this is an input or an output parameter.
    #[fhir(required)]
    pub r#use: Option<Code<OperationParameterUse>>,
    /// Minimum Cardinality.
    #[fhir(required)]
    pub min: Option<Integer>,
    /// Maximum Cardinality (a number or \*).
    #[fhir(required)]
    pub max: Option<FhirString>,
    /// Description of meaning/use.
    pub documentation: Option<FhirString>,
    /// What type this parameter has.
    pub r#type: Option<Code<FhirAllTypes>>,
    /// Used when the type is "Reference" or "canonical", and identifies a profile structure or
    /// implementation Guide that applies to the target of the reference this parameter refers to.
    pub target_profile: Vec<Canonical>,
    /// How the parameter is understood as a search parameter.
    pub search_type: Option<Code<SearchParamType>>,
    /// ValueSet details if this is coded.
    pub binding: Option<Box<OperationDefinitionParameterBinding>>,
    /// References to this parameter.
    pub referenced_from: Vec<OperationDefinitionParameterReferencedFrom>,
    /// Parts of a nested Parameter.
    pub part: Vec<OperationDefinitionParameter>,
}

/// Binds to a value set if this parameter is coded (code, Coding, CodeableConcept).
///
/// The element `OperationDefinition.parameter.binding`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "OperationDefinition.parameter.binding",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct OperationDefinitionParameterBinding {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Indicates the degree of conformance expectations associated with this binding - that is, the
    /// degree to which the provided value set must be adhered to in the instances.
    #[fhir(required)]
    pub strength: Option<Code<BindingStrength>>,
    /// Source of value set.
    #[fhir(required)]
    pub value_set: Option<Canonical>,
}

/// Identifies other resource parameters within the operation invocation that are expected to
/// resolve to this resource.
///
/// The element `OperationDefinition.parameter.referencedFrom`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "OperationDefinition.parameter.referencedFrom",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct OperationDefinitionParameterReferencedFrom {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Referencing parameter.
    #[fhir(required)]
    pub source: Option<FhirString>,
    /// Element id of reference.
    pub source_id: Option<FhirString>,
}

/// Defines an appropriate combination of parameters to use when invoking this operation, to help
/// code generators when generating overloaded parameter sets for this operation.
///
/// The element `OperationDefinition.overload`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "OperationDefinition.overload",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct OperationDefinitionOverload {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Name of parameter to include in overload.
    pub parameter_name: Vec<FhirString>,
    /// Comments to go on overload.
    pub comment: Option<FhirString>,
}
