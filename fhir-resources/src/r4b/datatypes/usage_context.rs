use crate::r4b::prelude::*;
use crate::r4b::{CodeableConcept, Coding, Extension, Quantity, Range, Reference, base};

/// Specifies clinical/business/etc. metadata that can be used to retrieve, index and/or categorize
/// an artifact.
#[derive(Clone, FhirElement)]
#[fhir(extends = base::Element, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
pub struct UsageContext {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Type of context being specified.
    #[fhir(required, summary)]
    pub code: Option<Box<Coding>>,
    /// Value that defines the context.
    #[fhir(choice = "value", required, summary)]
    pub value: Option<UsageContextValue>,
}

/// The types that `UsageContext.value[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum UsageContextValue {
    /// `valueCodeableConcept`
    CodeableConcept(Box<CodeableConcept>),
    /// `valueQuantity`
    Quantity(Box<Quantity>),
    /// `valueRange`
    Range(Box<Range>),
    /// `valueReference`
    #[fhir(
        target = [
            "PlanDefinition", "ResearchStudy", "InsurancePlan", "HealthcareService", "Group",
            "Location", "Organization",
        ]
    )]
    Reference(Box<Reference>),
}
