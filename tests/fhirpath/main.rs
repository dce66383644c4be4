//! FHIRPath on typed values, through the public API.

mod environment;
mod errors;
mod locations;
mod own_types;
mod references;
mod results;

use fhir_resources::fhirpath::{Error, Expression};
use fhir_resources::prelude::*;
use fhir_resources::r5::{Patient, Resource};

/// A resource from JSON that is written with `'` for `"`.
fn resource(text: &str) -> Resource {
    Resource::from_json(&text.replace('\'', "\"")).unwrap()
}

fn patient() -> Patient {
    Patient::from_json(
        r#"{"resourceType": "Patient", "id": "p", "active": true, "gender": "other", "birthDate": "1990-04",
            "_birthDate": {"extension": [{"url": "a:b", "valueDecimal": 4.50}]}, "multipleBirthInteger": 2,
            "name": [{"use": "official", "family": "Example", "given": ["A", null],
                      "_given": [null, {"extension": [{"url": "a:c", "valueCode": "masked"}]}]},
                     {"use": "old", "family": "Sample"}]}"#,
    )
    .unwrap()
}

fn parsed(text: &str) -> Expression {
    Expression::parse(text).unwrap()
}

/// The result as JSON, with `'` for `"`.
#[track_caller]
fn run(text: &str, value: &(impl FhirType + 'static)) -> String {
    let result = parsed(text).evaluate(value).unwrap();
    result.to_json().replace('"', "'")
}

#[track_caller]
fn refusal(text: &str, value: &(impl FhirType + 'static)) -> Error {
    Expression::parse(text)
        .and_then(|expression| expression.evaluate(value))
        .unwrap_err()
}
