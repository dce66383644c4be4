//! A profile's constructor.

use fhir_resources::prelude::*;
use fhir_resources::r5::*;
use serde_json::{Value, json};

use crate::examples::blood_pressure::{BloodPressure, Diastolic, Pressure, Systolic};
use crate::samples::{category, component, loinc};

fn value_of(value: &impl FhirType) -> Value {
    value.to_json().parse().unwrap()
}

#[test]
fn it_fills_in_the_fixed_values_of_the_profile_its_slices_and_its_parent() {
    let systolic = Systolic {
        value: Some(Pressure::new(120)),
        ..Systolic::new()
    };
    let diastolic = Diastolic {
        value: Some(Pressure::new(80)),
        ..Diastolic::new()
    };
    let reading = BloodPressure::new(
        ObservationStatus::Final,
        "Patient/1",
        DateTime::from("2026-03-14"),
        systolic,
        diastolic,
    );
    let json = value_of(&reading);
    assert_eq!(
        (&json["code"], &json["category"]),
        (&loinc("85354-9"), &json!([category("vital-signs")]))
    );
    assert_eq!(
        json["component"],
        json!([
            component("8480-6", 120, "mm[Hg]"),
            component("8462-4", 80, "mm[Hg]")
        ])
    );
    assert_eq!(BloodPressure::try_from(reading.to_base()).unwrap(), reading);
}

#[derive(Debug, FhirResource)]
#[fhir(base = Patient, url = "https://example.org/registered", constructor = register)]
#[fhir(element(telecom, by = system), element(telecom:email, required), element(telecom:email.system, required, fixed = "email"))]
struct Registered {
    #[fhir(slice = identifier, by = "$this", pattern = Identifier { system: "urn:example:mrn" })]
    number: Identifier,
    #[fhir(required)]
    identifier: Vec<Identifier>,
    #[fhir(fixed = true)]
    active: bool,
    #[fhir(fixed = "female")]
    gender: Option<Code<AdministrativeGender>>,
    #[fhir(required)]
    telecom: Vec<ContactPoint>,
    #[fhir(extension = "https://example.org/source", fixed = "desk")]
    source: Code,
    #[fhir(rest)]
    rest: Rest<Patient>,
}

#[test]
fn a_pattern_completes_the_value_that_is_given() {
    let email = ContactPoint::new(ContactPointSystem::Email, "desk@example.org");
    let patient = Registered::register(fhir!(Identifier { value: "1" }), [email]);
    let expected = json!({
        "resourceType": "Patient",
        "extension": [{"url": "https://example.org/source", "valueCode": "desk"}],
        "identifier": [{"system": "urn:example:mrn", "value": "1"}],
        "active": true,
        "telecom": [{"system": "email", "value": "desk@example.org"}],
    });
    assert_eq!(value_of(&patient), expected);
    assert!(patient.validate().is_valid());
}

#[test]
fn a_given_value_is_never_overwritten() {
    let patient = Registered::register(Identifier::new("urn:example:other", "1"), []);
    assert_eq!(patient.number.system.as_str(), Some("urn:example:other"));
    assert_eq!(value_of(&patient)["telecom"], json!([{"system": "email"}]));
    assert!(!patient.validate().is_valid());
}

#[test]
fn writing_fills_in_nothing() {
    let mut systolic = Systolic::new();
    systolic.code = CodeableConcept::from_text("changed");
    assert_eq!(systolic.to_json(), r#"{"code":{"text":"changed"}}"#);
}

#[test]
fn a_pattern_on_a_whole_datatype_is_filled_in_and_checked() {
    #[derive(Debug, FhirElement)]
    #[fhir(base = Identifier, pattern = Identifier { system: "urn:example:mrn", r#use: IdentifierUse::Usual })]
    struct Number {
        value: String,
        #[fhir(rest)]
        rest: Rest<Identifier>,
    }
    assert_eq!(
        Number::new("1").to_json(),
        r#"{"use":"usual","system":"urn:example:mrn","value":"1"}"#
    );
    assert!(Number::try_from(Identifier::new("urn:example:other", "1")).is_err());
}
