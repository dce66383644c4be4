//! Prints the JSON Schemas of derived types, by name, for `.ci/checks/schema`.

#[allow(dead_code)]
#[path = "../../fhir-resources/examples/profiles/mod.rs"]
mod profiles;

use fhir_resources::prelude::*;
use fhir_resources::r5::Quantity;
use profiles::{blood_pressure, discharge_summary, hospital_patient, lab_result, vital_signs};

/// A resource of an author's own, with plain Rust fields.
#[derive(Debug, FhirResource)]
struct Reading {
    #[fhir(required, binding = ["final", "amended"])]
    status: Option<String>,
    taken_at: Option<DateTime>,
    count: u32,
    #[fhir(choice = "value")]
    value: Option<ReadingValue>,
    note: Vec<String>,
}

#[derive(Debug, FhirChoice)]
enum ReadingValue {
    Quantity(Box<Quantity>),
    String(String),
}

fn member<T: FhirType>() -> String {
    let name = std::any::type_name::<T>().rsplit("::").next();
    format!("{:?}: {}", name.unwrap_or_default(), T::json_schema())
}

fn main() {
    let members = [
        member::<Reading>(),
        member::<vital_signs::VitalSigns>(),
        member::<blood_pressure::BloodPressure>(),
        member::<hospital_patient::HospitalPatient>(),
        member::<hospital_patient::TrialEnrolment>(),
        member::<lab_result::LabResult>(),
        member::<lab_result::UcumQuantity>(),
        member::<discharge_summary::DischargeSummary>(),
    ];
    println!("{{{}}}", members.join(",\n"));
}
