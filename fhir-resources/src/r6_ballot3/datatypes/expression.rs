use crate::r6_ballot3::prelude::*;
use crate::r6_ballot3::{Extension, base};

/// A expression that is evaluated in a specified context and returns a value.
#[derive(Clone, FhirElement)]
#[fhir(extends = base::DataType, release = R6Ballot3, derive(Debug, Default, PartialEq, Eq, Hash))]
#[fhir(invariant(
    key = "exp-2",
    expr = "name.hasValue() implies name.matches('[A-Za-z][A-Za-z0-9\\\\_]{0,63}')",
    human = "The name must be a valid variable name in most computer languages"
))]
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
    pub name: Option<Code>,
    /// The media type of the language for the expression.
    #[fhir(summary)]
    pub language: Option<Code>,
    /// Expression in specified language.
    #[fhir(summary)]
    pub expression: Option<FhirString>,
    /// Where the expression is found.
    #[fhir(summary)]
    pub reference: Option<Uri>,
}
