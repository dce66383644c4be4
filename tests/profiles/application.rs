//! Profiles in application code: `fhir!`, reaching any element, and Bundles.

use fhir_resources::assert_fhir_eq;
use fhir_resources::prelude::*;
use fhir_resources::r5::*;

use crate::examples::blood_pressure::*;
use crate::examples::vital_signs::VitalSigns;

fn reading() -> BloodPressure {
    fhir!(BloodPressure {
        status: ObservationStatus::Final,
        subject: "Patient/1",
        effective: DateTime::from("2026-03-14"),
        systolic: Systolic {
            value: Pressure { value: 120.0 }
        },
        diastolic: Diastolic {
            value: Some(Pressure::new(80))
        },
        position: None::<BodyPosition>,
        note: ["At rest"],
        category: [Coding::new("urn:example:ward", "4")],
    })
}

#[test]
fn the_macro_builds_a_profile_and_fills_in_what_it_fixes() {
    let reading = reading();
    assert!(reading.validate().is_valid(), "{}", reading.validate());
    assert!(
        reading
            .to_json()
            .contains(r#""value":120.0,"system":"http://unitsofmeasure.org""#)
    );
    assert!(reading.code.has(Coding::LOINC, "85354-9"));
    assert_eq!(reading.rest.note.len(), 1);
    // The parent's category is added, and only where it is missing.
    let category = reading.element(|it| &it.category);
    assert_eq!(category.len(), 2);
    let again = fhir!(BloodPressure {
        status: ObservationStatus::Final,
        subject: &reading.subject,
        effective: reading.effective.clone(),
        systolic: reading.systolic.clone(),
        diastolic: reading.diastolic.clone(),
        note: &reading.rest.note,
        category,
    });
    assert_fhir_eq!(again, reading);
    let mut seated = fhir!(BloodPressure {
        position: BodyPosition {
            value: Position::Supine
        },
        ..again
    });
    seated
        .position
        .set(BodyPosition::new(Position::Standing))
        .value = Position::Sitting;
    assert!(seated.to_json().contains("sitting"));
}

#[test]
fn any_element_is_read_and_changed_through_the_base() {
    let mut reading = reading();
    assert_eq!(reading.element(|it| &it.component).len(), 2);
    let parent: VitalSigns = reading.to_profile().unwrap();
    assert_eq!(parent.vital_signs.label(), Some("vital-signs"));

    reading.edit(|it| it.component[1].value = None).unwrap();
    assert_eq!(reading.diastolic.value, None);
    let before = reading.clone();
    let report = reading.edit(|it| it.subject = None).unwrap_err();
    assert!(report.to_string().contains("Observation.subject"));
    assert_eq!(reading, before);
}

#[test]
fn a_bundle_gives_its_resources_as_a_profile() {
    let mut bundle = Bundle::new(BundleType::Collection);
    bundle.push(Patient::default());
    bundle.push(reading());
    bundle.push(fhir!(Observation {
        status: ObservationStatus::Final
    }));
    let found: Vec<_> = bundle.resources_as::<BloodPressure>().collect();
    assert_eq!((found.len(), found[0].as_ref()), (2, Ok(&reading())));
    let mut errors = found[1].as_ref().unwrap_err().errors();
    assert!(errors.all(|it| {
        it.path()
            .to_string()
            .starts_with("Bundle.entry[2].resource")
    }));
}

#[test]
fn a_profiles_rules_hold_in_a_bundle_once_it_is_declared() {
    let mut reversed = reading();
    reversed.systolic.value.set(Pressure::new(60));
    let rules = |report: fhir_resources::Report| -> Vec<String> {
        report
            .errors()
            .map(|it| format!("{} {}", it.rule(), it.path()))
            .collect()
    };
    assert_eq!(
        rules(reversed.clone().into_checked().unwrap_err()),
        ["bp-1 Observation"]
    );
    assert!(
        reading()
            .into_checked()
            .unwrap()
            .to_json()
            .contains(BloodPressure::URL)
    );

    let mut bundle = Bundle::new(BundleType::Collection);
    bundle.push(reversed.into_declared());
    let validator = Validator::builder()
        .load_derived::<BloodPressure>()
        .unwrap()
        .build();
    assert_eq!(
        rules(validator.validate(&bundle)),
        ["bp-1 Bundle.entry[0].resource"]
    );
}

#[test]
fn a_filled_field_is_no_argument() {
    #[derive(FhirResource)]
    #[fhir(base = Basic, url = "https://example.org/memo")]
    struct Memo {
        #[fhir(filled, element(coding, required), element(coding.code, required, fixed = "memo"))]
        code: CodeableConcept,
    }
    assert_eq!(Memo::new().code.label(), Some("memo"));
    assert_fhir_eq!(fhir!(Memo {}), Memo::new());
}

#[test]
fn a_lenient_profile_keeps_the_id_of_a_plain_part() {
    #[derive(FhirExtension)]
    #[fhir(url = "https://example.org/tags", lenient)]
    struct Tags {
        #[fhir(extension = "tag")]
        tag: Vec<FhirString>,
        rest: Rest<Extension>,
    }
    let parts = [
        Extension::new("tag", "a"),
        fhir!(Extension {
            id: "b",
            ..Extension::new("tag", "b")
        }),
    ];
    let base = Extension::complex(Tags::URL, parts);
    let tags = Tags::try_from(base.clone()).unwrap();
    assert_eq!(tags.tag, ["a", "b"]);
    assert_fhir_eq!(tags, base);
}
