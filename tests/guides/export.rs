//! The StructureDefinition of a rule table. The derive's own tests cover its attributes.

use fhir_core::profile::__private::{
    By, Codes, Description, Json, Link, Profile, Rule, SlicingRules, Strength,
};
use fhir_resources::__private::type_of;
use fhir_resources::{r4, r5};
use serde_json::Value;

use super::*;

const EMPTY: Description = Description {
    url: "urn:p",
    name: "Exported",
    ..Description::EMPTY
};

static PATIENT: Profile = Profile::new(Description {
    base: type_of::<r5::Patient>,
    rules: &[
        (
            "identifier",
            &[Rule::Slicing {
                by: &[(By::Value, "system")],
                ordered: false,
                rules: SlicingRules::Closed,
            }],
        ),
        ("identifier:a", &[Rule::Min(1), Rule::Max(1)]),
        (
            "identifier:a.system",
            &[Rule::Min(1), Rule::Fixed(Json::Text("\"urn:example:a\""))],
        ),
        (
            "gender",
            &[Rule::Binding(
                Strength::Required,
                Codes::List(&[(None, "other")]),
            )],
        ),
        ("deceased", &[Rule::Types(&["boolean"])]),
        (
            "extension:flag",
            &[Rule::Max(1), Rule::Profile(Link::Url("urn:flag"))],
        ),
    ],
    ..EMPTY
});

const BP: Option<Link> = Some(Link::Url("http://hl7.org/fhir/StructureDefinition/bp"));
const NOTED: &[(&str, &[Rule])] = &[
    ("note", &[Rule::Min(1)]),
    ("component:SystolicBP.interpretation", &[Rule::Max(0)]),
];
static BP_R5: Profile = Profile::new(Description {
    base: type_of::<r5::Observation>,
    parent: BP,
    rules: NOTED,
    ..EMPTY
});
static BP_R4: Profile = Profile::new(Description {
    base: type_of::<r4::Observation>,
    parent: BP,
    rules: NOTED,
    ..EMPTY
});

fn exported(profile: &Profile) -> Value {
    serde_json::from_str(&profile.structure_definition_json().unwrap()).unwrap()
}

fn ids<'a>(definition: &'a Value, view: &str) -> Vec<&'a str> {
    let elements = definition[view]["element"].as_array().unwrap();
    elements
        .iter()
        .map(|element| element["id"].as_str().unwrap())
        .collect()
}

/// The definition with only its snapshot, and with only its differential.
fn views(profile: &Profile) -> [String; 2] {
    ["differential", "snapshot"].map(|other| {
        let mut definition = exported(profile);
        definition.as_object_mut().unwrap().remove(other);
        definition.to_string()
    })
}

#[test]
fn the_differential_has_what_the_profile_adds_in_the_order_of_the_snapshot() {
    let definition = exported(&PATIENT);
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
    assert_eq!(ids(&exported(&BP_R5), "differential"), expected);
}

#[test]
fn either_view_of_an_export_loads_to_the_same_rules() {
    for view in views(&PATIENT) {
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
        views(&BP_R5).map(|view| found::<R5>(&view)),
        views(&BP_R4).map(|view| found::<R4>(&view)),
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
    for profile in [&PATIENT, &BP_R5] {
        let report = Validator::<R5>::new().validate_json(&exported(profile).to_string());
        assert!(report.is_valid(), "{report}");
    }
    let report = Validator::<R4>::new().validate_json(&exported(&BP_R4).to_string());
    assert!(report.is_valid(), "{report}");
}

#[test]
fn a_slice_of_the_parent_that_cannot_be_told_apart_is_no_mistake_of_the_child() {
    let parent = Some(Link::Url(
        "http://hl7.org/fhir/StructureDefinition/search-set-bundle",
    ));
    let child = Profile::new(Description {
        base: type_of::<r5::Bundle>,
        parent,
        ..EMPTY
    });
    assert!(ids(&exported(&child), "snapshot").contains(&"Bundle.entry:other"));
}

#[test]
fn a_lenient_profile_may_have_a_slice_that_cannot_be_told_apart() {
    const RULES: &[(&str, &[Rule])] = &[
        (
            "name",
            &[Rule::Slicing {
                by: &[(By::Value, "use")],
                ordered: false,
                rules: SlicingRules::Open,
            }],
        ),
        ("name:vague", &[Rule::Max(1)]),
    ];
    let usable = |lenient| {
        Profile::new(Description {
            base: type_of::<r5::Patient>,
            rules: RULES,
            lenient,
            ..EMPTY
        })
        .problem()
        .is_none()
    };
    assert_eq!([false, true].map(usable), [false, true]);
}
