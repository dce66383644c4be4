use crate::r4b::prelude::*;
use crate::r4b::{ContactPointSystem, ContactPointUse, Extension, Period, base};

/// Details for all kinds of technology mediated contact points for a person or organization,
/// including telephone, email, etc.
#[derive(Clone, FhirElement)]
#[fhir(extends = base::Element, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
#[fhir(invariant(
    key = "cpt-2",
    expr = "value.empty() or system.exists()",
    human = "A system is required if a value is provided."
))]
pub struct ContactPoint {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Telecommunications form for contact point - what communications system is required to make
    /// use of the contact.
    #[fhir(summary)]
    pub system: Option<Code<ContactPointSystem>>,
    /// The actual contact point details.
    #[fhir(summary)]
    pub value: Option<FhirString>,
    /// Identifies the purpose for the contact point.
    #[fhir(summary, modifier)]
    pub r#use: Option<Code<ContactPointUse>>,
    /// Specify preferred order of use (1 = highest).
    #[fhir(summary)]
    pub rank: Option<PositiveInt>,
    /// Time period when the contact point was/is in use.
    #[fhir(summary)]
    pub period: Option<Box<Period>>,
}
