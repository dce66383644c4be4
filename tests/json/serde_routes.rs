//! serde's traits, and which routes keep a decimal's digits. `docs/json.md` has the same table.

use fhir_resources::prelude::*;
use fhir_resources::r5::*;
use serde::{Deserialize, Serialize};

use crate::{json, measured, patient};

/// With this feature of serde_json, a `Value` holds a number's text.
const VALUE_IS_EXACT: bool = cfg!(feature = "arbitrary_precision");

#[derive(Serialize, Deserialize)]
struct Envelope {
    body: Observation,
}

#[derive(Serialize, Deserialize)]
struct Flattened {
    #[serde(flatten)]
    body: Observation,
}

#[derive(Serialize, Deserialize)]
#[serde(untagged)]
enum Either {
    Patient(Box<Patient>),
    Observation(Box<Observation>),
}

fn original() -> Observation {
    Observation::from_json(&measured("4.50")).unwrap()
}

fn through_f64() -> String {
    measured(if VALUE_IS_EXACT { "4.50" } else { "4.5" })
}

#[test]
fn the_text_functions_of_serde_json_are_exact() {
    let text = measured("4.50");
    assert_eq!(
        serde_json::from_str::<Observation>(&text).unwrap(),
        original()
    );
    assert_eq!(
        serde_json::from_slice::<Observation>(text.as_bytes()).unwrap(),
        original()
    );
    assert_eq!(
        serde_json::from_reader::<_, Observation>(text.as_bytes()).unwrap(),
        original()
    );
    assert_eq!(serde_json::to_string(&original()).unwrap(), text);
    assert_eq!(
        serde_json::to_string_pretty(&original()).unwrap(),
        original().to_json_pretty()
    );
}

#[test]
fn a_field_of_ones_own_struct_is_exact() {
    let text = json(&format!("{{'body':{}}}", measured("4.50")));
    assert_eq!(
        serde_json::to_string(&serde_json::from_str::<Envelope>(&text).unwrap()).unwrap(),
        text
    );
}

#[test]
fn value_passes_a_decimal_through_f64() {
    let value = serde_json::to_value(original()).unwrap();
    assert_eq!(value["resourceType"], "Observation");
    assert_eq!(
        Observation::deserialize(&value).unwrap().to_json(),
        through_f64()
    );
    assert_eq!(
        serde_json::from_value::<Observation>(value)
            .unwrap()
            .to_json(),
        through_f64()
    );
}

#[test]
fn flatten_and_untagged_write_exactly_and_read_through_f64() {
    let text = measured("4.50");
    assert_eq!(
        serde_json::to_string(&Flattened { body: original() }).unwrap(),
        text
    );
    assert_eq!(
        serde_json::to_string(&Either::Observation(original().into())).unwrap(),
        text
    );
    assert_eq!(
        serde_json::from_str::<Flattened>(&text)
            .unwrap()
            .body
            .to_json(),
        through_f64()
    );
    let Either::Observation(read) = serde_json::from_str(&text).unwrap() else {
        panic!("read as a Patient")
    };
    assert_eq!(read.to_json(), through_f64());
}

#[test]
fn another_text_format_passes_a_decimal_through_f64() {
    let text = toml::to_string(&original()).unwrap();
    assert!(text.contains("value = 4.5\n"), "{text}");
    assert_eq!(
        toml::from_str::<Observation>(&text).unwrap().to_json(),
        measured("4.5")
    );
}

#[test]
fn a_binary_format_is_exact() {
    let bytes = postcard::to_allocvec(&(
        original(),
        Decimal::from("1.0"),
        ObservationValue::from(true),
    ))
    .unwrap();
    let (observation, decimal, choice): (Observation, Decimal, ObservationValue) =
        postcard::from_bytes(&bytes).unwrap();
    assert_eq!(
        (observation, decimal, choice),
        (original(), "1.0".into(), true.into())
    );
}

#[test]
fn every_kind_of_derived_type_stands_by_itself() {
    let text = json("[{'value':1.0},{'valueString':'a'},'final',2.50,'2026']");
    let read: (Quantity, ObservationValue, ObservationStatus, Decimal, Date) =
        serde_json::from_str(&text).unwrap();
    assert_eq!(read.2, ObservationStatus::Final);
    assert_eq!(serde_json::to_string(&read).unwrap(), text);
    assert!(
        serde_json::from_str::<ObservationStatus>("\"Final\"")
            .unwrap_err()
            .to_string()
            .contains("did you mean")
    );
}

#[test]
fn a_primitive_by_itself_refuses_to_drop_its_id() {
    let mut date = Date::from("2026");
    *date.id_mut() = Some("a".to_owned());
    assert!(serde_json::to_string(&date).is_err());
}

#[test]
fn a_refusal_names_the_path_on_every_route() {
    let text = patient("'name':[{'colour':1}]");
    let value: serde_json::Value = serde_json::from_str(&text).unwrap();
    for error in [
        serde_json::from_str::<Patient>(&text).unwrap_err(),
        serde_json::from_value::<Patient>(value).unwrap_err(),
    ] {
        assert!(
            error.to_string().starts_with("Patient.name[0].colour: "),
            "{error}"
        );
    }
}
