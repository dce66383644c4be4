use crate::r4b::prelude::FhirCode;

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
    /// A person.
    Person,
    /// A system.
    Entity,
}
