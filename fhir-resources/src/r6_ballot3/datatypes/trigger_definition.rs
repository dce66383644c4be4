use crate::r6_ballot3::prelude::*;
use crate::r6_ballot3::{
    CodeableConcept, DataRequirement, Expression, Extension, Timing, TriggerType, base,
};

/// A description of a triggering event.
#[derive(Clone, FhirElement)]
#[fhir(extends = base::DataType, release = R6Ballot3, derive(Debug, Default, PartialEq, Eq, Hash))]
#[fhir(invariant(
    key = "trd-3",
    expr = "(type = 'named-event' implies (name.exists() or code.exists())) and (type = 'periodic' implies timing.exists()) and (type.startsWith('data-') implies data.exists()) and (type = 'subscription-topic' implies subscriptionTopic.exists())",
    human = "A named event requires a name or code, a periodic event requires timing, a data event requires data, and a subscription topic requires a reference to a subscription topic"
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
    /// Coded definition of the event.
    #[fhir(summary)]
    pub code: Option<Box<CodeableConcept>>,
    /// What event.
    #[fhir(summary)]
    pub subscription_topic: Option<Canonical>,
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
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum TriggerDefinitionTiming {
    /// `timingTiming`
    Timing(Box<Timing>),
    /// `timingDate`
    Date(Date),
    /// `timingDateTime`
    DateTime(DateTime),
}
