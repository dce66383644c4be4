use crate::r4b::prelude::*;
use crate::r4b::{DataRequirement, Expression, Extension, Reference, Timing, TriggerType, base};

/// A description of a triggering event.
#[derive(Clone, FhirElement)]
#[fhir(extends = base::Element, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
#[fhir(invariant(
    key = "trd-3",
    expr = "(type = 'named-event' implies name.exists()) and (type = 'periodic' implies timing.exists()) and (type.startsWith('data-') implies data.exists())",
    human = "A named event requires a name, a periodic event requires timing, and a data event requires data"
))]
#[fhir(invariant(
    key = "trd-2",
    expr = "condition.exists() implies data.exists()",
    human = "A condition only if there is a data requirement"
))]
#[fhir(invariant(
    key = "trd-1",
    expr = "data.empty() or timing.empty()",
    human = "Either timing, or a data requirement, but not both"
))]
pub struct TriggerDefinition {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// The type of triggering event.
    #[fhir(required, summary)]
    pub r#type: Option<Code<TriggerType>>,
    /// Name or URI that identifies the event.
    #[fhir(summary)]
    pub name: Option<FhirString>,
    /// Timing of the event.
    #[fhir(choice = "timing", summary)]
    pub timing: Option<TriggerDefinitionTiming>,
    /// Triggering data of the event (multiple = 'and').
    #[fhir(summary)]
    pub data: Vec<DataRequirement>,
    /// Whether the event triggers (boolean expression).
    #[fhir(summary)]
    pub condition: Option<Box<Expression>>,
}

/// The types that `TriggerDefinition.timing[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum TriggerDefinitionTiming {
    /// `timingTiming`
    Timing(Box<Timing>),
    /// `timingReference`
    #[fhir(target = ["Schedule"])]
    Reference(Box<Reference>),
    /// `timingDate`
    Date(Date),
    /// `timingDateTime`
    DateTime(DateTime),
}
