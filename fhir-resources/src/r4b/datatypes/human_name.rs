use crate::r4b::prelude::*;
use crate::r4b::{Extension, NameUse, Period, base};

/// A human's name with the ability to identify parts and usage.
#[derive(Clone, FhirElement)]
#[fhir(extends = base::Element, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
pub struct HumanName {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Identifies the purpose for this name.
    #[fhir(summary, modifier)]
    pub r#use: Option<Code<NameUse>>,
    /// Text representation of the full name.
    #[fhir(summary)]
    pub text: Option<FhirString>,
    /// Family name (often called 'Surname').
    #[fhir(summary)]
    pub family: Option<FhirString>,
    /// Given names (not always 'first'). Includes middle names.
    #[fhir(summary)]
    pub given: Vec<FhirString>,
    /// Parts that come before the name.
    #[fhir(summary)]
    pub prefix: Vec<FhirString>,
    /// Parts that come after the name.
    #[fhir(summary)]
    pub suffix: Vec<FhirString>,
    /// Time period when name was/is in use.
    #[fhir(summary)]
    pub period: Option<Box<Period>>,
}
