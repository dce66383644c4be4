use crate::r4b::prelude::*;
use crate::r4b::{Extension, FhirAllTypes, OperationParameterUse, base};

/// The parameters to the module.
#[derive(Clone, FhirElement)]
#[fhir(extends = base::Element, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
pub struct ParameterDefinition {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Name used to access the parameter value.
    #[fhir(summary)]
    pub name: Option<Code>,
    /// Whether the parameter is input or output for the module.
    #[fhir(required, summary)]
    pub r#use: Option<Code<OperationParameterUse>>,
    /// Minimum cardinality.
    #[fhir(summary)]
    pub min: Option<Integer>,
    /// Maximum cardinality (a number of \*).
    #[fhir(summary)]
    pub max: Option<FhirString>,
    /// A brief description of the parameter.
    #[fhir(summary)]
    pub documentation: Option<FhirString>,
    /// What type of value.
    #[fhir(required, summary)]
    pub r#type: Option<Code<FhirAllTypes>>,
    /// What profile the value is expected to be.
    #[fhir(summary)]
    pub profile: Option<Canonical>,
}
