//! Derives a resource type that FHIR does not have: `cargo run --example own_resource`.

use fhir_resources::prelude::*;
use fhir_resources::r5::{Patient, Quantity, Reference};

/// What a home device measured.
#[derive(Debug, Default, PartialEq, FhirResource)]
#[fhir(invariant(
    key = "rdg-1",
    expr = "value.exists() or note.exists()",
    human = "A reading has a value or says why not"
))]
struct Reading {
    id: Option<Id>,
    #[fhir(required)]
    status: Option<Code<ReadingStatus>>,
    #[fhir(required, target = Patient)]
    subject: Option<Reference>,
    taken_at: Option<DateTime>,
    #[fhir(choice = "value")]
    value: Option<ReadingValue>,
    #[fhir(max = 3)]
    note: Vec<String>,
}

#[derive(Debug, FhirCode)]
enum ReadingStatus {
    Final,
    EnteredInError,
}

#[derive(Debug, PartialEq, FhirChoice)]
enum ReadingValue {
    Quantity(Box<Quantity>),
    String(String),
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let reading = fhir!(Reading {
        id: "morning",
        status: ReadingStatus::Final,
        subject: "Patient/example",
        taken_at: "2026-03-14T07:15:00+01:00",
        value: Quantity::ucum("72.50", "kg"),
    });
    reading.validate().into_result()?;

    let json = reading.to_json_pretty();
    println!("{json}");
    assert_eq!(Reading::from_json(&json)?, reading);

    let wrong = Reading::from_json(
        r#"{"resourceType": "Reading", "status": "done", "subject": {"reference": "Device/1"}}"#,
    )?;
    let report = wrong.validate();
    assert_eq!(report.errors().count(), 3);
    println!("\nWith three mistakes:\n{report}");
    Ok(())
}
