//! Admits a patient from the emergency department: `cargo run --example admission`.

use fhir_resources::prelude::*;
use fhir_resources::r5::*;

const RECORD_NUMBERS: &str = "https://example.org/record-number";
const CLASSES: &str = "http://terminology.hl7.org/CodeSystem/v3-ActCode";
const ROLES: &str = "http://terminology.hl7.org/CodeSystem/v3-ParticipationType";
const SOURCES: &str = "http://terminology.hl7.org/CodeSystem/admit-source";

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let mut transaction = Bundle::transaction();
    let hospital = transaction.push_create(fhir!(Organization {
        name: "Example General Hospital"
    }));
    let doctor = transaction.push_create(fhir!(Practitioner {
        name: [HumanName::new(["Example"], "Doctor")],
    }));
    let patient = fhir!(Patient {
        identifier: [Identifier::new(RECORD_NUMBERS, "12345")],
        name: [HumanName::new(["Example"], "Patient")],
        gender: AdministrativeGender::Female,
        birth_date: "1974-12-25",
    });
    // If the server knows this record number, the Encounter refers to the Patient that it has.
    let patient = transaction.push_create_if_none_exists(patient, RECORD_NUMBERS, "12345");
    transaction.push_create(fhir!(Encounter {
        status: EncounterStatus::InProgress,
        class: [Coding::new(CLASSES, "IMP").with_display("inpatient encounter")],
        subject: patient,
        service_provider: hospital,
        participant: [EncounterParticipant {
            r#type: [Coding::new(ROLES, "ADM").with_display("admitter")],
            actor: doctor,
        }],
        actual_period: Period::since("2026-03-14T22:40:00-05:00"),
        admission: EncounterAdmission {
            admit_source: Coding::new(SOURCES, "emd")
                .with_display("From accident/emergency department"),
        },
    }));
    transaction.validate().into_result()?;

    let json = transaction.to_json_pretty();
    println!("{json}");
    let mut received = Bundle::from_json(&json)?;
    assert_eq!(received, transaction);

    // A stay that ends before it starts breaks an invariant of Period.
    for encounter in received.resources_of_mut::<Encounter>() {
        encounter.actual_period.set(Period::new(
            "2026-03-14T22:40:00-05:00",
            "2026-03-12T10:00:00-05:00",
        ));
    }
    let report = received.validate();
    assert!(report.errors().any(|issue| issue.rule() == "per-1"));
    println!("\nWith a mistake:\n{report}");
    Ok(())
}
