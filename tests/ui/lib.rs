//! Profiles for the tests to build on from another crate.

use fhir_resources::prelude::*;
use fhir_resources::r5::{Observation, Patient, Reference};

/// An observation of a patient.
#[derive(Debug, FhirResource)]
#[fhir(base = Observation, url = "https://example.org/of-a-patient")]
pub struct OfAPatient {
    #[fhir(target = Patient)]
    subject: Reference,
    #[fhir(rest)]
    rest: Rest<Observation>,
}

/// Whether the patient had fasted.
#[derive(Debug, FhirExtension)]
#[fhir(url = "https://example.org/fasted")]
pub struct Fasted {
    pub value: bool,
}
