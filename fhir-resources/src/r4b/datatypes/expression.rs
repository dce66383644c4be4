use crate::r4b::prelude::*;
use crate::r4b::{Extension, base};

/// A expression that is evaluated in a specified context and returns a value.
#[derive(Clone, FhirElement)]
#[fhir(extends = base::Element, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
#[fhir(invariant(
    key = "exp-1",
    expr = "expression.exists() or reference.exists()",
    human = "An expression or a reference must be provided"
))]
pub struct Expression {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Natural language description of the condition.
    #[fhir(summary)]
    pub description: Option<FhirString>,
    /// Short name assigned to expression for reuse.
    #[fhir(summary)]
    pub name: Option<Id>,
    /// The media type of the language for the expression.
    #[fhir(required, summary)]
    pub language: Option<Code>,
    /// Expression in specified language.
    #[fhir(summary)]
    pub expression: Option<FhirString>,
    /// Where the expression is found.
    #[fhir(summary)]
    pub reference: Option<Uri>,
}
