//! The worker for our R4 model. Its argument is the folder of US Core.
#![forbid(unsafe_code)]

use std::error::Error;

use fhir_resources::r4::prelude::*;
use fhir_resources::r4::{Resource, Validator};

/// Valid in plain R4, but US Core wants a name and an identifier.
const NAMELESS: &str = r#"{"resourceType":"Patient","meta":{"profile":["http://hl7.org/fhir/us/core/StructureDefinition/us-core-patient"]}}"#;

/// Whether a resource meets the profiles that its `meta.profile` names.
fn guide(path: &str) -> Result<impl Fn(&Resource) -> bool + use<>, Box<dyn Error>> {
    let validator = Validator::builder().load(path)?.build();
    Ok(move |resource: &Resource| validator.validate(resource).is_valid())
}

/// Answers the driver's requests.
pub fn serve() -> harness::Served {
    let conforms = guide(&std::env::args().nth(1).ok_or("no folder of US Core")?)?;
    let nameless = Resource::from_json(NAMELESS)?;
    if !nameless.validate().is_valid() || conforms(&nameless) {
        return Err("the loaded profiles are not applied".into());
    }
    harness::Worker::new(|text| Resource::from_json(text).ok())
        .on_value("validate", |resource| Some(resource.validate().is_valid()))
        .on_value("profile", move |resource| Some(conforms(resource)))
        .on_text("read-validate", |text| {
            Some(Resource::from_json(text).ok()?.validate().is_valid())
        })
        .serve()
}
