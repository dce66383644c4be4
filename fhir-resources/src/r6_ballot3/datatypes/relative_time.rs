use crate::r6_ballot3::prelude::*;
use crate::r6_ballot3::{CodeableConcept, Duration, Extension, Range, Reference, base};

/// RelativeTime expresses a time or time period as relative to the time of an event defined in data
/// types other than dateTime.
#[derive(Clone, FhirElement)]
#[fhir(
    extends = base::BackboneType,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
#[fhir(invariant(
    key = "rlt-2",
    expr = "contextPath.empty() or contextReference.exists() or contextDefinition.exists()",
    human = "If RelativeTime has a contextPath, it SHALL have either a contextReference or a contextDefinition"
))]
#[fhir(invariant(
    key = "rlt-1",
    expr = "contextReference.empty() or contextDefinition.empty()",
    human = "A RelativeTime can have either a contextReference or contextDefinition but not both"
))]
pub struct RelativeTime {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The specific event occurrence or resource context used as a base point (reference point) in
    /// time.
    #[fhir(summary)]
    pub context_reference: Option<Box<Reference>>,
    /// The type of event used as a base point.
    #[fhir(summary)]
    pub context_definition: Option<Canonical>,
    /// Path to the element defining the basis for the relative time.
    #[fhir(summary)]
    pub context_path: Option<FhirString>,
    /// Coded representation of the event used as a base point (reference point) in time.
    #[fhir(summary)]
    pub context_code: Option<Box<CodeableConcept>>,
    /// An offset or offset range before (negative values) or after (positive values) the event.
    #[fhir(choice = "offset", summary)]
    pub offset: Option<RelativeTimeOffset>,
    /// Free-text description.
    #[fhir(summary)]
    pub text: Option<FhirString>,
}

/// The types that `RelativeTime.offset[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum RelativeTimeOffset {
    /// `offsetDuration`
    Duration(Box<Duration>),
    /// `offsetRange`
    Range(Box<Range>),
}
