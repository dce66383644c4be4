use crate::r6_ballot3::prelude::*;
use crate::r6_ballot3::{Extension, base};

/// A reference to a code defined by a terminology system.
#[derive(Clone, FhirElement)]
#[fhir(extends = base::DataType, release = R6Ballot3, derive(Debug, Default, PartialEq, Eq, Hash))]
#[fhir(invariant(
    key = "cod-1",
    severity = warning,
    expr = "code.exists().not() implies display.exists().not()",
    human = "A Coding SHOULD NOT have a display unless a code is also present. Computation on Coding.display alone is generally unsafe. Consider using CodeableConcept.text"
))]
pub struct Coding {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Identity of the terminology system.
    #[fhir(summary)]
    pub system: Option<Uri>,
    /// Version of the system - if relevant.
    #[fhir(summary)]
    pub version: Option<FhirString>,
    /// Symbol in syntax defined by the system.
    #[fhir(summary)]
    pub code: Option<Code>,
    /// Representation defined by the system.
    #[fhir(summary)]
    pub display: Option<FhirString>,
    /// If this coding was chosen directly by the user.
    #[fhir(summary)]
    pub user_selected: Option<Boolean>,
}
