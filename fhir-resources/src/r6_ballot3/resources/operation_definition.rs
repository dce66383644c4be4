use crate::r6_ballot3::prelude::*;
use crate::r6_ballot3::{
    BindingStrength, CodeableConcept, Coding, ContactDetail, Extension, FhirTypes, Identifier,
    Meta, Narrative, OperationKind, OperationParameterScope, OperationParameterUse,
    OperationSynchronicityControl, PublicationStatus, Resource, SearchParamType, UsageContext,
    VersionIndependentResourceTypesAll, base,
};

/// A formal computable definition of an operation (on the RESTful interface) or a named query (using
/// the search interaction).
///
/// See <https://hl7.org/fhir/6.0.0-ballot3/operationdefinition.html>.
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
#[fhir(invariant(
    key = "opd-5",
    expr = "(kind = 'query') implies (instance = false)",
    human = "A query operation cannot be defined at the instance level"
))]
#[fhir(invariant(
    key = "opd-6",
    expr = "(kind = 'query') implies (parameter.all((use = 'in' and searchType.exists()) or (use != 'in')))",
    human = "A query operation requires input parameters to have a search type"
))]
#[fhir(invariant(
    key = "opd-7",
    expr = "(kind = 'query') implies ((parameter.where(use = 'out').count() = 1) and (parameter.where(use = 'out').all(name = 'result' and type = 'Bundle')))",
    human = "Named queries always have a single output parameter named 'result' of type Bundle"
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
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Canonical identifier for this operation definition, represented as an absolute URI (globally
    /// unique).
    #[fhir(summary)]
    #[fhir(invariant(
        key = "cnl-1",
        severity = warning,
        expr = "exists() implies matches('^[^|# ]+$')",
        human = "URL should not contain | or # - these characters make processing canonical references problematic"
    ))]
    pub url: Option<Uri>,
    /// Additional identifier for the implementation guide (business identifier).
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// Business version of the operation definition.
    #[fhir(summary)]
    pub version: Option<FhirString>,
    /// How to compare versions.
    #[fhir(choice = "versionAlgorithm", summary)]
    pub version_algorithm: Option<OperationDefinitionVersionAlgorithm>,
    /// Name for this operation definition (computer friendly).
    #[fhir(required, summary)]
    pub name: Option<FhirString>,
    /// Name for this operation definition (human friendly).
    #[fhir(summary)]
    pub title: Option<FhirString>,
    /// The current state of this operation definition.
    #[fhir(required, summary, modifier)]
    pub status: Option<Code<PublicationStatus>>,
    /// Whether this is an operation or a named query.
    #[fhir(required, summary)]
    pub kind: Option<Code<OperationKind>>,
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
    /// Natural language description of the operation definition.
    pub description: Option<Markdown>,
    /// The context that the content is intended to support.
    #[fhir(summary)]
    pub use_context: Vec<UsageContext>,
    /// Jurisdiction of the authority that maintains the operation definition (if applicable).
    #[fhir(summary)]
    pub jurisdiction: Vec<CodeableConcept>,
    /// Why this operation definition is defined.
    pub purpose: Option<Markdown>,
    /// Notice about intellectual property ownership, can include restrictions on use.
    pub copyright: Option<Markdown>,
    /// Copyright holder and year(s).
    pub copyright_label: Option<FhirString>,
    /// Whether content is changed by the operation.
    #[fhir(summary)]
    pub affects_state: Option<Boolean>,
    /// Indicates that this operation must always be handled as synchronous or asynchronous, or that
    /// the server must provide both options, and clients can choose.
    #[fhir(summary)]
    pub synchronicity: Option<Code<OperationSynchronicityControl>>,
    /// Recommended name for operation in search url.
    #[fhir(required, summary)]
    pub code: Option<Code>,
    /// Additional information about use.
    pub comment: Option<Markdown>,
    /// Marks this as a profile of the base.
    #[fhir(summary)]
    pub base: Option<Canonical>,
    /// Types this operation applies to.
    #[fhir(summary)]
    pub resource: Vec<Code<VersionIndependentResourceTypesAll>>,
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

/// The types that `OperationDefinition.versionAlgorithm[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum OperationDefinitionVersionAlgorithm {
    /// `versionAlgorithmString`
    String(FhirString),
    /// `versionAlgorithmCoding`
    Coding(Box<Coding>),
}

/// The parameters for the operation/query.
///
/// The element `OperationDefinition.parameter`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "OperationDefinition.parameter",
    extends = base::BackboneElement,
    release = R6Ballot3,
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
    expr = "targetProfile.exists() implies (type = 'Reference' or type = 'canonical' or type.memberOf('http://hl7.org/fhir/ValueSet/all-resource-types'))",
    human = "A targetProfile can only be specified for parameters of type Reference, Canonical, or a Resource"
))]
#[fhir(invariant(
    key = "opd-4",
    expr = "(use = 'out') implies searchType.empty()",
    human = "SearchParamType can only be specified on in parameters"
))]
#[fhir(invariant(
    key = "opd-8",
    expr = "(max = '*') or iif(max != '*', min <= max.toInteger())",
    human = "Min <= Max"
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
    /// If present, indicates that the parameter applies when the operation is being invoked at the
    /// specified level.
    pub scope: Vec<Code<OperationParameterScope>>,
    /// Minimum Cardinality.
    #[fhir(required)]
    pub min: Option<UnsignedInt>,
    /// Maximum Cardinality (a number or \*).
    #[fhir(required)]
    #[fhir(invariant(
        key = "opd-9",
        expr = "empty() or ($this = '*') or (toInteger() >= 0)",
        human = "Max SHALL be a number or \"*\""
    ))]
    pub max: Option<FhirString>,
    /// Description of meaning/use.
    pub documentation: Option<Markdown>,
    /// What type this parameter has.
    pub r#type: Option<Code<FhirTypes>>,
    /// Allowed sub-type this parameter can have (if type is abstract).
    pub allowed_type: Vec<Code<FhirTypes>>,
    /// Used when the type is "Reference" or "canonical", and identifies a profile structure or
    /// implementation Guide that applies to the target of the reference this parameter refers to.
    pub target_profile: Vec<Canonical>,
    /// How the parameter is understood if/when it used as search parameter.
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
    release = R6Ballot3,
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
    release = R6Ballot3,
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
    release = R6Ballot3,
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
