use crate::r6_ballot3::prelude::*;
use crate::r6_ballot3::{Extension, Identifier, base};

/// A reference from one resource to another.
#[derive(Clone, FhirElement)]
#[fhir(extends = base::DataType, release = R6Ballot3, derive(Debug, Default, PartialEq, Eq, Hash))]
#[fhir(invariant(
    key = "ref-1",
    expr = "reference.exists()  implies (reference.startsWith('#').not() or (reference.substring(1).trace('url') in %rootResource.contained.id.trace('ids')) or (reference='#' and %rootResource!=%resource))",
    human = "SHALL have a contained resource if a local reference is provided"
))]
#[fhir(invariant(
    key = "ref-2",
    expr = "reference.exists() or identifier.exists() or display.exists() or extension.exists()",
    human = "At least one of reference, identifier and display SHALL be present (unless an extension is provided)."
))]
pub struct Reference {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Literal reference, Relative, internal or absolute URL.
    #[fhir(summary)]
    pub reference: Option<FhirString>,
    /// Type the reference refers to (e.g. "Patient") - must be a resource in resources.
    #[fhir(summary)]
    pub r#type: Option<Uri>,
    /// Logical reference, when literal reference is not known.
    #[fhir(summary)]
    pub identifier: Option<Box<Identifier>>,
    /// Text alternative for the resource.
    #[fhir(summary)]
    pub display: Option<FhirString>,
}
