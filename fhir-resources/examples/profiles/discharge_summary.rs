//! A document Bundle whose entries are sliced by resource type.

use fhir_resources::prelude::*;
use fhir_resources::r5::*;

use super::hospital_patient::HospitalPatient;
use super::lab_result::LabResult;

/// A discharge summary: its Composition, the patient, the authors and any lab results, and nothing else.
#[derive(Debug, Clone, PartialEq, FhirResource)]
#[fhir(base = Bundle, url = "https://example.org/StructureDefinition/discharge-summary")]
#[fhir(element(entry, by = type(resource), closed))]
pub struct DischargeSummary {
    pub identifier: Identifier,
    #[fhir(fixed = BundleType::Document)]
    pub r#type: Code<BundleType>,
    pub timestamp: Instant,
    #[fhir(slice = entry)]
    pub composition: CompositionEntry,
    #[fhir(slice = entry)]
    pub patient: PatientEntry,
    #[fhir(slice = entry, name = "author", required, element(resource, required, types = Practitioner))]
    pub authors: Vec<BundleEntry>,
    #[fhir(slice = entry, name = "result")]
    pub results: Vec<ResultEntry>,
    #[fhir(rest)]
    pub rest: Rest<Bundle>,
}

#[derive(Debug, Clone, PartialEq, FhirElement)]
#[fhir(base = BundleEntry)]
pub struct CompositionEntry {
    pub full_url: Uri,
    #[fhir(element(r#type, pattern = coding("http://loinc.org", "18842-5")))]
    pub resource: Composition,
}

#[derive(Debug, Clone, PartialEq, FhirElement)]
#[fhir(base = BundleEntry)]
pub struct PatientEntry {
    pub full_url: Uri,
    pub resource: HospitalPatient,
}

#[derive(Debug, Clone, PartialEq, FhirElement)]
#[fhir(base = BundleEntry)]
pub struct ResultEntry {
    pub full_url: Uri,
    pub resource: LabResult,
}
