//! What `fhir!`, `set` and `add` take.

use fhir_resources::prelude::*;
use fhir_resources::r5::*;
use serde_json::json;

use crate::json_of;

struct Row {
    family: Option<String>,
    given: Vec<String>,
    active: Option<bool>,
}

#[test]
fn the_macro_takes_options_lists_iterators_and_borrowed_values() {
    let row = Row {
        family: None,
        given: vec!["A".to_owned(), "B".to_owned()],
        active: Some(true),
    };
    let doctor = Reference::new("Practitioner/1");
    let patient = fhir!(Patient {
        active: &row.active,
        name: [
            HumanName {
                family: &row.family,
                given: &row.given,
                prefix: Some("Dr")
            },
            row.family.as_deref().map(|text| fhir!(HumanName { text })),
            HumanName {
                given: "C D".split(' '),
                suffix: &["Jr"]
            },
        ],
        general_practitioner: [&doctor, &doctor],
        managing_organization: Some(&doctor),
    });
    let json = json_of(&patient);
    assert_eq!(
        json["name"],
        json!([{"given": ["A", "B"], "prefix": ["Dr"]}, {"given": ["C", "D"], "suffix": ["Jr"]}])
    );
    let copy = fhir!(Patient {
        active: &patient.active,
        name: patient.name.clone(),
        general_practitioner: &patient.general_practitioner,
        managing_organization: &patient.managing_organization,
    });
    assert_eq!((copy, row.given.len()), (patient, 2));
}

#[test]
fn set_replaces_and_add_appends() {
    let mut name = HumanName::new(["A"], "Roe");
    assert!(name.family.set(None::<&str>).is_none());
    assert!(name.given.add(None::<&str>).is_none());
    name.given.add(vec!["B", "C"]);
    name.suffix.add("Sr");
    name.suffix.set(["I", "II"].iter().rev());
    name.text.set(Some("T")).unwrap().id_mut().set("t");
    assert_eq!(
        json_of(&name),
        json!({"text": "T", "_text": {"id": "t"}, "given": ["A", "B", "C"], "suffix": ["II", "I"]})
    );
    let (mut order, subject) = (ServiceRequest::default(), Reference::new("Patient/1"));
    order.subject.set(&subject).display.set("Pat");
    order.reason.add(&subject);
    assert_eq!(
        json_of(&order)["reason"][0]["reference"]["reference"],
        "Patient/1"
    );
}

#[test]
fn generic_callers_still_pass_what_converts() {
    fn fill<F: SetField>(field: &mut F, value: impl Into<F::Value>) -> &mut F::Value {
        field.set(value)
    }
    let mut patient = Patient::default();
    assert_eq!(*fill(&mut patient.birth_date, "1970"), "1970");
}

#[test]
fn a_users_type_may_convert_both_by_value_and_by_reference() {
    #[derive(Clone, Copy, FhirCode)]
    #[fhir(system = "urn:wards")]
    enum Ward {
        Acute,
    }
    #[derive(Clone, Copy)]
    struct Bed(u8);
    macro_rules! convert {
        ($($from:ty => $to:ty: $made:expr;)*) => {$(
            impl From<$from> for $to {
                fn from(value: $from) -> Self {
                    $made(&value)
                }
            }
        )*};
    }
    convert! {
        Ward => Reference: |_| Reference::new("Location/acute");
        &Ward => Reference: |_| Reference::new("Location/acute");
        Bed => FhirString: |bed: &Bed| bed.0.to_string().into();
        &Bed => FhirString: |bed: &Bed| bed.0.to_string().into();
    }
    let (ward, bed, gender) = (&Ward::Acute, &Bed(7), &AdministrativeGender::Other);
    let mut patient = fhir!(Patient { gender });
    patient.managing_organization.set(ward).display.set(bed);
    assert_eq!(
        json_of(&patient),
        json!({
            "resourceType": "Patient", "gender": "other",
            "managingOrganization": {"reference": "Location/acute", "display": "7"}
        })
    );
}

#[test]
fn the_macro_takes_self_in_generic_code() {
    #[derive(Default, FhirElement)]
    struct Label {
        text: Option<String>,
    }
    impl<T: ToString> From<Option<T>> for Label {
        fn from(text: Option<T>) -> Self {
            fhir!(Self {
                text: text.map(|it| it.to_string())
            })
        }
    }
    assert_eq!(Label::from(Some(1)).to_json(), r#"{"text":"1"}"#);
}
