//! The StructureDefinition of a derived profile, loaded again.

use fhir_resources::prelude::*;
use fhir_resources::{r4, r5};
use serde_json::Value;

use super::*;

#[derive(Clone, Debug, FhirResource)]
#[fhir(base = r5::Patient, url = "urn:p")]
#[fhir(element(identifier, by = system, closed))]
#[fhir(element(identifier:a, required, max = 1))]
#[fhir(element(identifier:a.system, required, fixed = "urn:example:a"))]
#[fhir(element(gender, binding = ["other"]), element(deceased, types = [Boolean]))]
#[fhir(element(extension:flag, max = 1, extension = "urn:flag"))]
struct Sliced {
    #[fhir(rest)]
    rest: Rest<r5::Patient>,
}

macro_rules! noted_pressure {
    ($name:ident, $release:ident) => {
        #[derive(Clone, Debug, FhirResource)]
        #[fhir(base = $release::Observation, url = "urn:p")]
        #[fhir(parent = "http://hl7.org/fhir/StructureDefinition/bp")]
        #[fhir(element(note, required), element(component:SystolicBP.interpretation, max = 0))]
        struct $name {
            #[fhir(rest)]
            rest: Rest<$release::Observation>,
        }
    };
}
noted_pressure!(PressureR5, r5);
noted_pressure!(PressureR4, r4);

fn exported<P: FhirProfile>() -> Value {
    serde_json::from_str(&P::structure_definition_json().unwrap()).unwrap()
}

fn ids<'a>(definition: &'a Value, view: &str) -> Vec<&'a str> {
    let elements = definition[view]["element"].as_array().unwrap();
    elements
        .iter()
        .map(|element| element["id"].as_str().unwrap())
        .collect()
}

/// The definition with only its snapshot, and with only its differential.
fn views<P: FhirProfile>() -> [String; 2] {
    ["differential", "snapshot"].map(|other| {
        let mut definition = exported::<P>();
        definition.as_object_mut().unwrap().remove(other);
        definition.to_string()
    })
}

#[test]
fn the_differential_has_what_the_profile_adds_in_the_order_of_the_snapshot() {
    let definition = exported::<Sliced>();
    let expected = [
        "extension",
        "extension:flag",
        "identifier",
        "identifier:a",
        "identifier:a.system",
        "gender",
        "deceased[x]",
    ]
    .map(|id| format!("Patient.{id}"));
    assert_eq!(ids(&definition, "differential"), expected);
    let mut snapshot = ids(&definition, "snapshot");
    assert!(
        snapshot.contains(&"Patient.contact.name")
            && snapshot.contains(&"Patient.identifier:a.assigner")
    );
    snapshot.retain(|id| expected.iter().any(|other| other == id));
    assert_eq!(snapshot, expected);
    let expected = [
        "note",
        "component:SystolicBP",
        "component:SystolicBP.interpretation",
    ]
    .map(|id| format!("Observation.{id}"));
    assert_eq!(ids(&exported::<PressureR5>(), "differential"), expected);
}

#[test]
fn either_view_of_an_export_loads_to_the_same_rules() {
    for view in views::<Sliced>() {
        let validator = with(&[view]);
        expect(
            &validator,
            &patient("'identifier':[{'system':'urn:example:a','value':'1'}],'gender':'other'"),
            &[],
        );
        let faults = [
            "error slicing Patient.identifier[0]",
            "error required Patient.identifier :a",
            "error binding Patient.gender",
            "error type Patient.deceased",
        ];
        expect(
            &validator,
            &patient("'identifier':[{'value':'1'}],'gender':'male','deceasedDateTime':'2020'"),
            &faults,
        );
    }
}

#[test]
fn a_snapshot_has_the_rules_of_the_parents() {
    fn found<R: fhir_resources::Release>(view: &str) -> Vec<String> {
        let validator = Validator::<R>::builder()
            .load_json(view)
            .unwrap()
            .profile("urn:p")
            .unwrap()
            .build();
        summary(&validator.validate_json(&json(&observation(""))))
    }
    for [snapshot, differential] in [
        views::<PressureR5>().map(|view| found::<R5>(&view)),
        views::<PressureR4>().map(|view| found::<R4>(&view)),
    ] {
        assert_eq!(snapshot, differential);
        for fault in [
            "error required Observation.subject",
            "error required Observation.note",
            "error required Observation.component :DiastolicBP",
        ] {
            assert!(snapshot.iter().any(|line| line == fault), "{snapshot:?}");
        }
    }
}

#[test]
#[cfg(feature = "whole")]
fn an_export_is_a_valid_structure_definition() {
    for profile in [exported::<Sliced>(), exported::<PressureR5>()] {
        let report = Validator::<R5>::new().validate_json(&profile.to_string());
        assert!(report.is_valid(), "{report}");
    }
    let report = Validator::<R4>::new().validate_json(&exported::<PressureR4>().to_string());
    assert!(report.is_valid(), "{report}");
}

#[test]
fn a_slice_of_the_parent_that_cannot_be_told_apart_is_no_mistake_of_the_child() {
    #[derive(Clone, Debug, FhirResource)]
    #[fhir(base = r5::Bundle, url = "urn:p")]
    #[fhir(parent = "http://hl7.org/fhir/StructureDefinition/search-set-bundle")]
    struct Child {
        #[fhir(rest)]
        rest: Rest<r5::Bundle>,
    }
    assert!(ids(&exported::<Child>(), "snapshot").contains(&"Bundle.entry:other"));
}

#[test]
#[allow(deprecated)]
fn a_lenient_profile_may_have_a_slice_that_cannot_be_told_apart() {
    macro_rules! is_usable {
        ($($lenient:ident)?) => {{
            #[derive(Clone, Debug, FhirResource)]
            #[fhir(base = r5::Patient, url = "urn:p" $(, $lenient)?)]
            #[fhir(element(name, by = value("use")), element(name:vague, max = 1))]
            struct Vague {
                #[fhir(rest)]
                rest: Rest<r5::Patient>,
            }
            Vague::structure_definition_json().is_ok()
        }};
    }
    assert_eq!([is_usable!(), is_usable!(lenient)], [false, true]);
}
