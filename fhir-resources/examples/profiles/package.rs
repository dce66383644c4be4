//! All the profiles as one FHIR package, with an example of each resource.

use fhir_resources::prelude::*;
use fhir_resources::publish::Package;
use fhir_resources::r5::*;

use super::blood_pressure::{BloodPressure, BodyPosition, Diastolic, Position, Pressure, Systolic};
use super::discharge_summary::DischargeSummary;
use super::hospital_patient::{HospitalPatient, Interpreter, RecordNumber, TrialEnrolment};
use super::lab_result::{Flag, LabResult, UcumQuantity};

/// Each profile brings its parent, its extensions and its enums along.
pub fn package() -> Package<R5> {
    Package::new("example.hospital", "1.0.0")
        .title("Example Hospital")
        .publisher("Example Hospital")
        .license("CC0-1.0")
        .with::<DischargeSummary>()
        .example(&patient())
        .example(&reading())
        .example(&result())
}

pub fn patient() -> HospitalPatient {
    fhir!(HospitalPatient {
        id: "inpatient",
        record_number: RecordNumber { value: "00000001" },
        name: [HumanName::new(["Example"], "Patient")],
        gender: AdministrativeGender::Unknown,
        interpreter: Interpreter { value: true },
        trials: [TrialEnrolment {
            registration: "NCT00000000"
        }],
    })
}

/// The profile fills in the codes, the units and the category.
pub fn reading() -> BloodPressure {
    fhir!(BloodPressure {
        id: "seated",
        status: ObservationStatus::Final,
        subject: &patient(),
        effective: DateTime::from("2026-03-14T09:30:00Z"),
        systolic: Systolic {
            value: Pressure {
                value: 120,
                unit: "mmHg"
            }
        },
        diastolic: Diastolic {
            value: Pressure {
                value: 80,
                unit: "mmHg"
            }
        },
        position: BodyPosition {
            value: Position::Sitting
        },
    })
}

pub fn result() -> LabResult {
    fhir!(LabResult {
        id: "potassium",
        status: ObservationStatus::Final,
        code: Coding::loinc("2823-3"),
        subject: &patient(),
        effective: "2026-03-14T08:00:00Z",
        issued: "2026-03-14T09:00:00Z",
        value: UcumQuantity {
            value: 4.50,
            code: "mmol/L"
        },
        interpretation: Flag::Normal,
    })
}
