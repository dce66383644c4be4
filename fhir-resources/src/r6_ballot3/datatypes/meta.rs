use crate::r6_ballot3::prelude::*;
use crate::r6_ballot3::{Coding, Extension, base};

/// The metadata about a resource.
#[derive(Clone, FhirElement)]
#[fhir(extends = base::DataType, release = R6Ballot3, derive(Debug, Default, PartialEq, Eq, Hash))]
pub struct Meta {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Version specific identifier.
    #[fhir(summary)]
    pub version_id: Option<Id>,
    /// When the resource version last changed.
    #[fhir(summary)]
    pub last_updated: Option<Instant>,
    /// Identifies where the resource comes from.
    #[fhir(summary)]
    pub source: Option<Uri>,
    /// Profiles this resource claims to conform to.
    #[fhir(summary)]
    pub profile: Vec<Canonical>,
    /// Security Labels applied to this resource.
    #[fhir(summary)]
    pub security: Vec<Coding>,
    /// Tags applied to this resource.
    #[fhir(summary)]
    pub tag: Vec<Coding>,
}
