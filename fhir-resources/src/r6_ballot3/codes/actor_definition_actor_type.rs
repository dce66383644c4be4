use crate::r6_ballot3::prelude::FhirCode;

/// The type of actor - system or human.
///
/// The value set `http://hl7.org/fhir/ValueSet/actordefinition-actor-type`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/actordefinition-actor-type",
    system = "http://hl7.org/fhir/actordefinition-actor-type",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum ActorDefinitionActorType {
    /// A human being acting directly.
    Person,
    /// A software application or collection of such applications functioning as or represented as a
    /// single entity.
    System,
    /// A group of people or animals.
    Collective,
    /// Some other kind of actor.
    Other,
}
