//! A view needs no prelude, and works beside names that shadow those of std.
#![allow(dead_code)]

use fhir_resources::r4::{Decimal, Observation};

struct Ok;
struct Some;
type Result = ();

#[derive(fhir_resources::FhirView)]
#[fhir(resource = Observation, filter = "code.coding.exists(code = '718-7')")]
struct Haemoglobin {
    #[fhir(path = "subject.getReferenceKey(Patient)")]
    patient: String,
    #[fhir(path = "value.ofType(Quantity).value")]
    value: Option<Decimal>,
    #[fhir(for_each_or_null = "referenceRange", path = "type.text")]
    r#type: Option<String>,
    #[fhir(repeat = "extension")]
    url: Option<String>,
}

#[test]
fn its_definition_passes_the_checks_of_the_runner() {
    let view = <Haemoglobin as fhir_resources::FhirView>::view().unwrap();
    let names = Vec::from_iter(view.columns().iter().map(|column| column.name()));
    assert_eq!(names, ["patient", "value", "type", "url"]);
}
