use crate::r4b::prelude::*;
use crate::r4b::{Extension, base};

/// A reference to a code defined by a terminology system.
#[derive(Clone, FhirElement)]
#[fhir(extends = base::Element, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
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
