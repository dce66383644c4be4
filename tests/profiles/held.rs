//! What a profile's struct says, and its JSON would not show.

use fhir_resources::OtherResource;
use fhir_resources::prelude::*;
use fhir_resources::r5::*;

use crate::examples::blood_pressure::{Diastolic, Systolic};
use crate::verdicts::errors;

#[derive(Debug, FhirResource)]
#[fhir(base = Observation, url = "https://example.org/StructureDefinition/held")]
struct Held {
    #[fhir(fixed = "final")]
    status: Code<ObservationStatus>,
    #[fhir(pattern = coding("http://loinc.org", "29463-7"))]
    code: CodeableConcept,
    #[fhir(pattern = Quantity { system: "http://unitsofmeasure.org", code: "kg" })]
    value: Quantity,
    #[fhir(slice = component, by = code)]
    systolic: Option<Systolic>,
    #[fhir(slice = component, by = code)]
    diastolic: Option<Diastolic>,
    #[fhir(rest)]
    rest: Rest<Observation>,
}

fn held() -> Held {
    let mut held = Held::new(fhir!(Quantity { value: 70 }));
    (held.systolic, held.diastolic) = (Some(Systolic::new()), Some(Diastolic::new()));
    held.rest.component.add(fhir!(ObservationComponent {
        code: Coding::loinc("8867-4")
    }));
    assert!(held.validate().is_valid());
    held
}

fn errors_of(held: &Held) -> Vec<String> {
    assert_eq!(Validator::new().validate(held), held.validate());
    Vec::from_iter(errors(&held.validate()))
}

#[test]
fn a_value_in_rest_that_a_field_hides_is_an_error_at_any_depth() {
    let mut held = held();
    held.rest.status.set(ObservationStatus::Cancelled);
    held.diastolic
        .as_mut()
        .unwrap()
        .rest
        .code
        .set(Coding::loinc("1-8"));
    assert_eq!(
        errors_of(&held),
        [
            "Observation.component[1].code profile",
            "Observation.status profile"
        ]
    );
}

#[test]
fn an_item_that_is_not_in_the_slice_of_its_field_is_an_error() {
    let mut held = held();
    held.diastolic.as_mut().unwrap().code = Coding::loinc("1-8").into();
    assert_eq!(errors_of(&held), ["Observation.component[1] profile"]);

    held.systolic.as_mut().unwrap().code = Diastolic::new().code;
    held.diastolic.as_mut().unwrap().code = Systolic::new().code;
    assert_eq!(
        errors_of(&held),
        [
            "Observation.component[0] profile",
            "Observation.component[1] profile"
        ]
    );
}

#[test]
fn the_constructor_gives_no_code_to_another_unit() {
    let pounds = Held::new(fhir!(Quantity {
        value: 150,
        unit: "lb"
    }));
    assert_eq!(pounds.value.code, None);
    assert!(!pounds.validate().is_valid());
    assert!(
        Held::new(fhir!(Quantity {
            value: 68,
            unit: "kg"
        }))
        .validate()
        .is_valid()
    );
}

#[test]
fn a_known_resource_that_is_held_as_text_does_not_pass_unchecked() {
    let mut bundle = Bundle::new(BundleType::Collection);
    bundle.push(OtherResource::new(&held()));
    assert_eq!(
        Vec::from_iter(errors(&bundle.validate())),
        ["Bundle.entry[0].resource unknown-resource"]
    );
}
