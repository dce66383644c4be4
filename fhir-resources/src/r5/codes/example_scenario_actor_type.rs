use crate::r5::prelude::FhirCode;

/// The type of actor - system or human.
///
/// The value set `http://hl7.org/fhir/ValueSet/examplescenario-actor-type`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/examplescenario-actor-type",
    system = "http://hl7.org/fhir/examplescenario-actor-type",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum ExampleScenarioActorType {
    /// A human actor.
    Person,
    /// A software application or other system.
    System,
}
