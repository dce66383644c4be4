//! Each derive with `crate = …`.

use hl7::prelude::*;
use hl7::r5::{Identifier, Patient, PatientDeceased};

#[derive(FhirResource)]
#[fhir(crate = hl7)]
struct Reading {
    #[fhir(choice = "value")]
    value: Option<Value>,
    part: Vec<Part>,
}

#[derive(FhirElement)]
#[fhir(crate = hl7)]
struct Part {
    status: Status,
}

#[derive(FhirChoice)]
#[fhir(crate = hl7)]
enum Value {
    Boolean(bool),
}

#[derive(FhirCode)]
#[fhir(crate = hl7)]
enum Status {
    Final,
}

#[derive(FhirExtension)]
#[fhir(crate = hl7, url = "https://example.org/flag")]
struct Flag {
    value: bool,
}

#[derive(FhirChoice)]
#[fhir(crate = hl7, base = PatientDeceased)]
enum Deceased {
    Boolean(Boolean),
}

#[derive(FhirResource)]
#[fhir(crate = hl7, base = Patient, url = "https://example.org/flagged")]
struct Flagged {
    #[fhir(fixed = Identifier { value: "1" })]
    identifier: Identifier,
    deceased: Option<Deceased>,
    #[fhir(extension)]
    flag: Option<Flag>,
    #[fhir(rest)]
    rest: Rest<Patient>,
}

#[test]
fn the_dependency_may_have_another_name() {
    let json = r#"{"resourceType":"Reading","valueBoolean":true,"part":[{"status":"final"}]}"#;
    assert_eq!(Reading::from_json(json).unwrap().to_json(), json);
    assert_eq!(
        Flagged::new().to_json(),
        r#"{"resourceType":"Patient","identifier":[{"value":"1"}]}"#
    );
}
