//! Builds a blood pressure reading from its profile, and shows what a mistake reports.
//!
//! `cargo run --example profiles -- FOLDER [CORE]` also writes the profiles in `profiles/` to that folder,
//! as a FHIR package. `CORE` is the package `hl7.fhir.r5.core`, from which the snapshots take their words.

#[path = "profiles/mod.rs"]
mod profiles;

use std::error::Error;

use fhir_resources::prelude::*;
use fhir_resources::r5::Observation;
use profiles::blood_pressure::BloodPressure;

fn main() -> Result<(), Box<dyn Error>> {
    let reading = profiles::package::reading();
    reading.validate().into_result()?;
    println!("{}", reading.to_json_pretty());

    let mut observation: Observation = reading.clone().into();
    assert_eq!(BloodPressure::try_from(observation.clone())?, reading);

    observation.component[1].value = None;
    observation.subject = None;
    if let Err(error) = BloodPressure::try_from(observation) {
        println!("\nWithout the subject and the second value:\n{error}");
    }

    let mut arguments = std::env::args_os().skip(1);
    let (folder, core) = (arguments.next(), arguments.next());
    let mut package = profiles::package::package();
    if let Some(core) = core {
        package = package.specification(core);
    }
    let files = package.build()?;
    println!("\nThe package has {} files.", files.files().count());
    if let Some(folder) = folder {
        files.write(folder)?;
        files
            .notes()
            .iter()
            .for_each(|note| eprintln!("note: {note}"));
    }
    Ok(())
}
