use crate::r6_ballot3::prelude::*;
use crate::r6_ballot3::{Extension, Meta, OpenType, Resource, base};

/// This resource is used to pass information into and back from an operation (whether invoked
/// directly from REST or within a messaging environment).
///
/// See <https://hl7.org/fhir/6.0.0-ballot3/parameters.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::Resource, release = R6Ballot3, derive(Debug, Default, PartialEq, Eq, Hash))]
pub struct Parameters {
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
    /// Operation Parameter.
    #[fhir(summary)]
    pub parameter: Vec<ParametersParameter>,
}

/// A parameter passed to or received from the operation.
///
/// The element `Parameters.parameter`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Parameters.parameter",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
#[fhir(invariant(
    key = "inv-1",
    expr = "(part.exists() and value.empty() and resource.empty()) or (part.empty() and (value.exists() xor resource.exists()))",
    human = "A parameter must have one and only one of (value, resource, part)"
))]
pub struct ParametersParameter {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Name from the definition.
    #[fhir(required, summary)]
    pub name: Option<FhirString>,
    /// If parameter is a data type.
    #[fhir(choice = "value", summary)]
    pub value: Option<ParametersParameterValue>,
    /// If parameter is a whole resource.
    #[fhir(summary)]
    pub resource: Option<Resource>,
    /// Named part of a multi-part parameter.
    #[fhir(summary)]
    pub part: Vec<ParametersParameter>,
}

/// The types that `Parameters.parameter.value[x]` can have.
pub type ParametersParameterValue = OpenType;
