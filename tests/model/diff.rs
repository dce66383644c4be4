use fhir_resources::r5::{Parameters, Patient, Resource};
use serde_json::json;

use crate::{json_of, read};

#[test]
fn a_diff_is_a_fhirpath_patch() {
    let born = |date: &str| read::<Patient>(&json!({"resourceType": "Patient", "birthDate": date}));
    assert!(
        Parameters::diff(&born("1970"), &born("1970"))
            .unwrap()
            .parameter
            .is_empty()
    );
    let patch = Parameters::diff(&born("1970"), &born("1970-02")).unwrap();
    let parts = json!([
        {"name": "type", "valueCode": "replace"},
        {"name": "path", "valueString": "Patient.birthDate"},
        {"name": "value", "valueDate": "1970-02"}
    ]);
    assert_eq!(
        json_of(&patch)["parameter"],
        json!([{"name": "operation", "part": parts}])
    );
}

#[test]
fn resources_of_two_types_have_no_diff() {
    let [from, to] =
        ["Patient", "Basic"].map(|name| read::<Resource>(&json!({"resourceType": name})));
    let message = Parameters::diff(&from, &to).unwrap_err().to_string();
    assert!(
        message.contains("Patient") && message.contains("Basic"),
        "{message}"
    );
}
