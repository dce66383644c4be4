//! A hospital's Patient: a sliced record number, a simple extension and a complex one.

use fhir_resources::prelude::*;
use fhir_resources::r5::*;

/// A patient as the hospital registers one.
#[derive(Debug, Clone, PartialEq, FhirResource)]
#[fhir(base = Patient, url = "https://example.org/StructureDefinition/hospital-patient")]
#[fhir(prohibit = photo)]
pub struct HospitalPatient {
    /// The hospital's own number for the patient.
    #[fhir(slice = identifier, by = system, must_support)]
    pub record_number: RecordNumber,
    /// Any other identifiers.
    pub identifier: Vec<Identifier>,
    #[fhir(required, max = 3, element(family, required, max_length = 60))]
    pub name: Vec<HumanName>,
    pub gender: Code<AdministrativeGender>,
    #[fhir(min_value = "1900-01-01")]
    pub birth_date: Option<Date>,
    #[fhir(target = Practitioner)]
    pub general_practitioner: Option<Reference>,
    #[fhir(extension)]
    pub interpreter: Option<Interpreter>,
    #[fhir(extension, name = "trial")]
    pub trials: Vec<TrialEnrolment>,
    #[fhir(rest)]
    pub rest: Rest<Patient>,
}

/// A medical record number.
#[derive(Debug, Clone, PartialEq, FhirElement)]
#[fhir(base = Identifier, url = "https://example.org/StructureDefinition/record-number")]
pub struct RecordNumber {
    #[fhir(fixed = "https://example.org/record-number")]
    pub system: Uri,
    #[fhir(invariant(
        key = "mrn-1",
        expr = "matches('^[0-9]{8}$')",
        human = "A record number has eight digits"
    ))]
    pub value: String,
    #[fhir(rest)]
    pub rest: Rest<Identifier>,
}

/// Whether the patient needs an interpreter.
#[derive(Debug, Clone, PartialEq, FhirExtension)]
#[fhir(url = "https://example.org/StructureDefinition/interpreter", context = Patient)]
pub struct Interpreter {
    pub value: bool,
}

/// A clinical trial that the patient is in.
#[derive(Debug, Clone, PartialEq, FhirExtension)]
#[fhir(url = "https://example.org/StructureDefinition/trial-enrolment", context = Patient)]
pub struct TrialEnrolment {
    /// The trial's number in its registry.
    #[fhir(extension = "registration", max_length = 11)]
    pub registration: FhirString,
    #[fhir(extension = "period")]
    pub period: Option<Period>,
    #[fhir(extension = "site", name = "site", target = Organization)]
    pub sites: Vec<Reference>,
    #[fhir(rest)]
    pub rest: Rest<Extension>,
}
