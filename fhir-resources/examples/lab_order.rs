//! Orders a blood count: `cargo run --example lab_order`.

use fhir_resources::prelude::*;
use fhir_resources::r5::*;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let order = fhir!(ServiceRequest {
        id: "cbc-1",
        status: RequestStatus::Active,
        intent: RequestIntent::Order,
        priority: RequestPriority::Routine,
        category: [Coding::snomed("108252007").with_display("Laboratory procedure")],
        code: Coding::loinc("58410-2").with_display("CBC panel - Blood by Automated count"),
        subject: "Patient/example",
        requester: "Practitioner/example",
        authored_on: "2026-03-13",
        occurrence: DateTime::from("2026-03-14T08:00:00-05:00"),
        note: ["Draw before the morning dose."],
    });
    order.validate().into_result()?;

    let json = order.to_json_pretty();
    println!("{json}");
    assert_eq!(ServiceRequest::from_json(&json)?, order);

    // A wrong code and a missing element load, and validation reports both.
    let mut wrong = ServiceRequest::from_json(&json.replace("routine", "rutine"))?;
    wrong.subject = None;
    let report = wrong.validate();
    assert_eq!(report.errors().count(), 2);
    println!("\nWith two mistakes:\n{report}");
    Ok(())
}
