use crate::r6_ballot3::prelude::*;
use crate::r6_ballot3::{CodeableConcept, ComparisonOperation, Extension, OpenType, base};

/// DosageCondition expresses a time or time period as relative to the time of an event defined in
/// data types other than dateTime.
#[derive(Clone, FhirElement)]
#[fhir(
    extends = base::BackboneType,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct DosageCondition {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The specific event occurrence or resource context used as a base point (reference point) in
    /// time.
    #[fhir(required, summary)]
    pub code: Option<Box<CodeableConcept>>,
    /// Additional details about the event - depends on the code.
    #[fhir(summary)]
    pub details: Option<Box<CodeableConcept>>,
    /// How the value is tested.
    #[fhir(summary)]
    pub operation: Option<Code<ComparisonOperation>>,
    /// The value for this critera.
    #[fhir(choice = "value", summary)]
    pub value: Option<DosageConditionValue>,
    /// Free-text description.
    #[fhir(summary)]
    pub text: Option<FhirString>,
}

/// The types that `DosageCondition.value[x]` can have.
pub type DosageConditionValue = OpenType;
