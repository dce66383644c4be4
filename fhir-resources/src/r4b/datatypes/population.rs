use crate::r4b::prelude::*;
use crate::r4b::{CodeableConcept, Extension, Range, base};

/// A populatioof people with some set of grouping criteria.
#[derive(Clone, FhirElement)]
#[fhir(extends = base::BackboneElement, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
pub struct Population {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The age of the specific population.
    #[fhir(choice = "age", summary)]
    pub age: Option<PopulationAge>,
    /// The gender of the specific population.
    #[fhir(summary)]
    pub gender: Option<Box<CodeableConcept>>,
    /// Race of the specific population.
    #[fhir(summary)]
    pub race: Option<Box<CodeableConcept>>,
    /// The existing physiological conditions of the specific population to which this applies.
    #[fhir(summary)]
    pub physiological_condition: Option<Box<CodeableConcept>>,
}

/// The types that `Population.age[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum PopulationAge {
    /// `ageRange`
    Range(Box<Range>),
    /// `ageCodeableConcept`
    CodeableConcept(Box<CodeableConcept>),
}
