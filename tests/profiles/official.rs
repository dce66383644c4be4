//! HL7's own examples. `.ci/steps/profiles` runs this with `R5_EXAMPLES` set to their folder.

use fhir_resources::prelude::*;
use fhir_resources::r5::{Observation, Validator};

use crate::examples::blood_pressure::BloodPressure;
use crate::examples::vital_signs::VitalSigns;

const VITAL_SIGNS: &str = "http://hl7.org/fhir/StructureDefinition/vitalsigns";

fn observations() -> Vec<(String, Observation)> {
    let folder =
        std::env::var_os("R5_EXAMPLES").expect("R5_EXAMPLES names the folder of HL7's examples");
    let texts = std::fs::read_dir(folder)
        .unwrap()
        .map(|file| std::fs::read_to_string(file.unwrap().path()).unwrap());
    texts
        .filter(|text| text.contains("\"Observation\""))
        .filter_map(|text| Some((text.clone(), Observation::from_json(&text).ok()?)))
        .collect()
}

#[test]
#[ignore = "needs HL7's examples"]
fn each_example_that_claims_vital_signs_converts_and_comes_back_identical() {
    let official = Validator::builder().profile(VITAL_SIGNS).unwrap().build();
    let (mut claims, mut pressures, all) = (0, 0, observations());
    for (text, observation) in &all {
        let converted = VitalSigns::try_from(observation.clone());
        assert_eq!(
            converted.is_ok(),
            official.validate(observation).is_valid(),
            "{:?}: {converted:?}",
            observation.id
        );
        if !observation
            .meta
            .iter()
            .flat_map(|meta| &meta.profile)
            .any(|claim| claim == VITAL_SIGNS)
        {
            continue;
        }
        // `to_json` keeps every digit, and `Value` shows that no member differs from the file's.
        let back = Observation::from(converted.unwrap()).to_json();
        assert_eq!(back, observation.to_json());
        assert_eq!(
            back.parse::<serde_json::Value>().unwrap(),
            text.parse::<serde_json::Value>().unwrap()
        );
        if let Ok(pressure) = BloodPressure::try_from(observation.clone()) {
            assert_eq!(pressure.to_json(), back);
            pressures += 1;
        }
        claims += 1;
    }
    println!(
        "{} observations get HL7's verdict; {claims} claim vital signs, of which {pressures} are blood pressures",
        all.len()
    );
    assert!(claims > 0 && pressures > 0);
}
