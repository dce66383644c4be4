use crate::r4b::prelude::*;
use crate::r4b::{Extension, Identifier, base};

/// A reference from one resource to another.
#[derive(Clone, FhirElement)]
#[fhir(extends = base::Element, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
#[fhir(invariant(
    key = "ref-1",
    expr = "reference.hasValue() implies (reference.startsWith('#').not() or (reference.substring(1) in %rootResource.contained.id) or (reference = '#' and %rootResource != %resource))",
    human = "SHALL have a contained resource if a local reference is provided"
))]
pub struct Reference {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Literal reference, Relative, internal or absolute URL.
    #[fhir(summary)]
    pub reference: Option<FhirString>,
    /// Type the reference refers to (e.g. "Patient").
    #[fhir(summary)]
    pub r#type: Option<Uri>,
    /// Logical reference, when literal reference is not known.
    #[fhir(summary)]
    pub identifier: Option<Box<Identifier>>,
    /// Text alternative for the resource.
    #[fhir(summary)]
    pub display: Option<FhirString>,
}
