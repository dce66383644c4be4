//! Builds a blood pressure reading from its profile, and shows what a mistake reports.
//!
//! `cargo run --example profiles -- FOLDER` also writes the StructureDefinition of each profile in
//! `profiles/` to that folder.

#[path = "profiles/mod.rs"]
mod profiles;

use std::error::Error;
use std::path::PathBuf;

use fhir_resources::prelude::*;
use fhir_resources::r5::{Observation, ObservationStatus};
use profiles::blood_pressure::{
    BloodPressure, BodyPosition, Diastolic, Position, Pressure, Systolic,
};

fn main() -> Result<(), Box<dyn Error>> {
    // `new` takes what the profile requires, and fills in the codes, the units and the category.
    let mut reading = BloodPressure::new(
        ObservationStatus::Final,
        "Patient/example",
        DateTime::from("2026-03-14T09:30:00Z"),
        Systolic {
            value: Some(Pressure::new(120)),
            ..Systolic::new()
        },
        Diastolic {
            value: Some(Pressure::new(80)),
            ..Diastolic::new()
        },
    );
    reading.position = Some(BodyPosition::new(Position::Sitting));
    reading.validate().into_result()?;
    println!("{}", reading.to_json_pretty());

    let mut observation: Observation = reading.clone().into();
    assert_eq!(BloodPressure::try_from(observation.clone())?, reading);

    observation.component[1].value = None;
    observation.subject = None;
    if let Err(error) = BloodPressure::try_from(observation) {
        println!("\nWithout the subject and the second value:\n{error}");
    }

    let definitions = profiles::definitions()?;
    if let Some(folder) = std::env::args_os().nth(1).map(PathBuf::from) {
        std::fs::create_dir_all(&folder)?;
        for (name, json) in definitions {
            std::fs::write(
                folder.join(format!("StructureDefinition-{name}.json")),
                json,
            )?;
        }
    }
    Ok(())
}
