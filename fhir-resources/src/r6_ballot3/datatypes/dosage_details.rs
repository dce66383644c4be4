use crate::r6_ballot3::prelude::*;
use crate::r6_ballot3::{Dosage, DosageSafety, Extension, RelativeTime, base};

/// Indicates how the medication is/was taken or should be taken by the patient.
#[derive(Clone, FhirElement)]
#[fhir(
    extends = base::BackboneType,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
#[fhir(invariant(
    key = "dosdet-1",
    expr = "simple.empty() or step.empty()",
    human = "Can only have a simple dose, or one or more steps in a sequence"
))]
pub struct DosageDetails {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Full representation of the dosage instructions.
    #[fhir(summary)]
    pub rendered_instruction: Option<Markdown>,
    /// Dosage details if it is a simple dose.
    #[fhir(summary)]
    pub simple: Option<Box<Dosage>>,
    /// One step in a sequence of steps that comprise the dosage course.
    #[fhir(summary)]
    pub step: Vec<DosageDetailsStep>,
    /// Safety Information about the combined dose course.
    #[fhir(summary)]
    pub safety: Option<Box<DosageSafety>>,
}

/// One step in a sequence of steps that comprise the dosage course.
///
/// The element `DosageDetails.step`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "DosageDetails.step",
    extends = base::Element,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct DosageDetailsStep {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// When the step starts.
    #[fhir(summary)]
    pub start: Option<Box<RelativeTime>>,
    /// When the step ends.
    #[fhir(summary)]
    pub end: Option<Box<RelativeTime>>,
    /// How many times to do this step (if not 1).
    #[fhir(summary)]
    pub count: Option<Integer>,
    /// A dosage details that is part of this step.
    #[fhir(required, summary)]
    pub component: Vec<Dosage>,
    /// Safety Information about this step of the dose course.
    #[fhir(summary)]
    pub safety: Option<Box<DosageSafety>>,
}
