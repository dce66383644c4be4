//! Structs as views.

use fhir_resources::prelude::*;
use fhir_resources::r5::{AdministrativeGender, Bundle, Coding, Observation, Patient, Resource};
use fhir_resources::view::View;
use serde_json::{Value, json};

use crate::shown;

/// Each part of a blood pressure.
#[derive(FhirView, Debug, PartialEq)]
#[fhir(resource = Observation, filter = "status = 'final'", filter = "component.exists()")]
struct PressurePart {
    /// The key of the patient.
    #[fhir(path = "subject.getReferenceKey(Patient)")]
    patient: String,
    issued: Option<Instant>,
    #[fhir(path = "note.text")]
    notes: Vec<String>,
    #[fhir(for_each = "component", path = "%rowIndex", name = "position")]
    index: u32,
    #[fhir(for_each = "component", path = "code.coding.first()")]
    code: Option<Coding>,
    #[fhir(for_each = "component", path = "value.ofType(Quantity).value")]
    value: Option<Decimal>,
}

const PRESSURE: &str = r#"{"resourceType":"Observation","status":"final","subject":{"reference":"Patient/1"},"note":[{"text":"a"}],
    "component":[{"code":{"coding":[{"system":"http://loinc.org","code":"8480-6"}]},"valueQuantity":{"value":120.0}},{"code":{"text":"?"}}]}"#;

#[test]
fn a_struct_gives_typed_rows_from_a_value_a_text_or_a_bundle() {
    let part = |index, code, value: Option<&str>| PressurePart {
        patient: "Patient/1".into(),
        issued: None,
        notes: vec!["a".into()],
        index,
        code,
        value: value.map(Decimal::from),
    };
    let expected = [
        part(0, Some(Coding::loinc("8480-6")), Some("120.0")),
        part(1, None, None),
    ];
    assert_eq!(
        PressurePart::rows(&Observation::from_json(PRESSURE).unwrap()).unwrap(),
        expected
    );
    assert_eq!(PressurePart::rows_from_json(PRESSURE).unwrap(), expected);
    let bundle = format!(r#"{{"resourceType":"Bundle","entry":[{{"resource":{PRESSURE}}}]}}"#);
    assert_eq!(
        PressurePart::rows_in(&Bundle::from_json(&bundle).unwrap()).unwrap(),
        expected
    );
    assert_eq!(
        PressurePart::rows_from_json(&PRESSURE.replace("final", "amended")).unwrap(),
        []
    );
    assert_eq!(
        PressurePart::rows_in(&Resource::from(Patient::default())).unwrap(),
        []
    );
}

#[test]
fn the_exported_definition_gives_the_same_rows() {
    let text = PressurePart::view_definition();
    assert_eq!(
        serde_json::from_str::<Value>(&text).unwrap(),
        json!({"resourceType": "ViewDefinition", "name": "pressure_part", "status": "active",
            "description": "Each part of a blood pressure.", "resource": "Observation", "fhirVersion": ["5.0.0"],
            "select": [
                {"column": [
                    {"name": "patient", "path": "subject.getReferenceKey(Patient)", "description": "The key of the patient.", "type": "string"},
                    {"name": "issued", "path": "issued", "type": "instant"},
                    {"name": "notes", "path": "note.text", "collection": true, "type": "string"}]},
                {"forEach": "component", "column": [
                    {"name": "position", "path": "%rowIndex", "type": "unsignedInt"},
                    {"name": "code", "path": "code.coding.first()", "type": "Coding"},
                    {"name": "value", "path": "value.ofType(Quantity).value", "type": "decimal"}]}],
            "where": [{"path": "status = 'final'"}, {"path": "component.exists()"}]})
    );
    let view = View::<R5>::from_json(&text).unwrap();
    let rows = view.rows_from_json(PRESSURE).unwrap();
    assert_eq!(shown(&rows)[1], r#""Patient/1" null ["a"] 1 null null"#);
    let values: Result<Vec<_>, _> = rows.iter().map(PressurePart::from_row).collect();
    assert_eq!(
        values.unwrap(),
        PressurePart::rows_from_json(PRESSURE).unwrap()
    );
}

#[derive(FhirView, Debug, PartialEq)]
#[fhir(resource = fhir_resources::r4::Patient)]
struct Person {
    gender: AdministrativeGender,
    #[fhir(for_each_or_null = "name", path = "family")]
    family: Option<String>,
}

#[test]
fn a_field_that_cannot_hold_its_cell_is_an_error() {
    let rows = |members: &str| {
        Person::rows_from_json(&format!(r#"{{"resourceType":"Patient"{members}}}"#))
            .map_err(|error| error.to_string())
    };
    assert_eq!(
        rows(r#","gender":"other""#).unwrap(),
        [Person {
            gender: AdministrativeGender::Other,
            family: None
        }]
    );
    assert!(
        rows("")
            .unwrap_err()
            .contains("the column `gender` has no value: make its field an `Option`")
    );
    assert!(
        rows(r#","gender":"M""#)
            .unwrap_err()
            .contains("\"M\" in the column `gender` must be one of: male")
    );
}

#[test]
fn what_the_compiler_cannot_see_is_an_error_on_first_use() {
    #[derive(FhirView, Debug)]
    #[fhir(resource = Patient)]
    #[expect(dead_code)]
    struct Late {
        #[fhir(repeat = ["contact", "extension"], path = "nonsense")]
        text: Option<String>,
    }
    let error = Late::rows(&Patient::default()).unwrap_err();
    assert!(
        error.to_string().contains("in the column `text`"),
        "{error}"
    );
}

#[derive(FhirResource)]
struct Sample {
    id: Option<Id>,
    volume: Option<Decimal>,
}

#[derive(FhirView, Debug, PartialEq)]
#[fhir(resource = Sample)]
struct Volume {
    #[fhir(path = "getResourceKey()")]
    key: String,
    volume: Decimal,
}

#[test]
fn a_view_may_be_of_an_authors_own_resource() {
    let text = r#"{"resourceType":"Sample","id":"s","volume":0.50}"#;
    let expected = [Volume {
        key: "Sample/s".into(),
        volume: "0.50".into(),
    }];
    assert_eq!(
        Volume::rows(&Sample::from_json(text).unwrap()).unwrap(),
        expected
    );
    let bundle = format!(r#"{{"resourceType":"Bundle","entry":[{{"resource":{text}}}]}}"#);
    assert_eq!(Volume::rows_from_json(&bundle).unwrap(), expected);
}

#[derive(FhirResource)]
#[fhir(base = Patient, url = "https://example.org/StructureDefinition/registered")]
struct Registered {
    birth_date: Date,
    rest: Rest<Patient>,
}

#[derive(FhirView)]
#[fhir(resource = Registered)]
struct Birth {
    birth_date: Date,
}

#[test]
fn a_view_of_a_profile_is_one_of_its_base() {
    let patient =
        Registered::from_json(r#"{"resourceType":"Patient","birthDate":"1970"}"#).unwrap();
    assert_eq!(Birth::rows(&patient).unwrap()[0].birth_date, "1970");
    assert_eq!(Birth::view().unwrap().resource_type(), "Patient");
}

#[test]
fn the_prelude_leaves_a_programs_own_names_alone() {
    trait FromRow {
        fn from_row(row: u8) -> u8 {
            row
        }
        fn rows(&self) -> u8 {
            2
        }
    }
    impl FromRow for Patient {}
    struct FhirView(u8);
    let found = (Patient::from_row(1), Patient::default().rows());
    assert_eq!((found, FhirView(3).0), ((1, 2), 3));
}
