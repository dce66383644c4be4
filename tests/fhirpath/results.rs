//! What an expression gives back.

use fhir_resources::prelude::*;
use fhir_resources::r5::{AdministrativeGender, HumanName, Observation, Patient};

use crate::{parsed, patient, resource, run};

#[test]
fn an_element_in_a_result_is_the_very_one_in_the_value() {
    let patient = patient();
    let names = parsed("name.where(use = 'old')")
        .evaluate(&patient)
        .unwrap();
    let name = names.single().unwrap();
    assert!(std::ptr::eq(
        name.get::<HumanName>().unwrap(),
        &patient.name[1]
    ));
    assert!(name.get::<Patient>().is_none());
    assert_eq!(name.type_name(), "HumanName");
}

#[test]
fn a_primitive_converts_only_to_its_own_kind_of_value() {
    let patient = patient();
    let items = parsed("active.combine(multipleBirth).combine(gender).combine('true')")
        .evaluate(&patient)
        .unwrap();
    let seen: Vec<_> = items
        .iter()
        .map(|item| (item.as_bool(), item.as_i64(), item.as_str()))
        .collect();
    assert_eq!(
        seen,
        [
            (Some(true), None, None),
            (None, Some(2), None),
            (None, None, Some("other")),
            (None, None, Some("true"))
        ]
    );
    assert_eq!(items[2].parse(), Some(AdministrativeGender::Other));
    assert_eq!(items.as_bool(), None);
}

#[test]
fn decimals_and_dates_keep_their_precision() {
    let patient = patient();
    assert_eq!(run("birthDate.extension('a:b').value", &patient), "[4.50]");
    assert_eq!(
        run("birthDate.extension('a:b').value + 0.1", &patient),
        "[4.60]"
    );
    assert_eq!(run("birthDate + 1 year", &patient), "['1991-04']");
    assert_eq!(run("birthDate < @1990-04-15", &patient), "[]");
    let sum = parsed("0.1 + 0.20").evaluate(&patient).unwrap();
    assert_eq!(sum[0].parse::<Decimal>().unwrap(), "0.30");
}

#[test]
fn a_primitive_with_only_extensions_exists_and_has_no_value() {
    let patient = patient();
    assert_eq!(run("name.given", &patient), "['A',null]");
    assert_eq!(
        run("name.given.select(hasValue())", &patient),
        "[true,false]"
    );
    assert_eq!(
        run("name.given.extension('a:c').value", &patient),
        "['masked']"
    );
}

#[test]
fn a_quantity_of_the_data_converts_by_ucum() {
    let weight = resource(
        "{'resourceType':'Observation','valueQuantity':{'value':1500,'system':'http://unitsofmeasure.org','code':'g'}}",
    );
    assert_eq!(run("value = 1.5 'kg'", &weight), "[true]");
    assert_eq!(
        run("value.ofType(Quantity) > 3 '[lb_av]'", &weight),
        "[true]"
    );
    assert_eq!(run("value > 1 'm'", &weight), "[]");
}

#[test]
fn an_owned_result_outlives_its_value() {
    let names = parsed("name").evaluate(&patient()).unwrap().into_owned();
    assert_eq!(names[0].get::<HumanName>(), Some(&patient().name[0]));
}

#[test]
fn one_expression_serves_many_types_releases_and_threads() {
    let id = parsed("id | type().name");
    let old =
        fhir_resources::r4::Practitioner::from_json(r#"{"resourceType":"Practitioner","id":"q"}"#)
            .unwrap();
    std::thread::scope(|scope| {
        scope.spawn(|| {
            assert_eq!(
                id.evaluate(&patient()).unwrap().to_json(),
                r#"["p","Patient"]"#
            )
        });
        scope.spawn(|| {
            assert_eq!(
                id.evaluate(&old).unwrap().to_json(),
                r#"["q","Practitioner"]"#
            )
        });
        scope.spawn(|| {
            assert_eq!(
                id.evaluate(&Observation::default()).unwrap().to_json(),
                r#"["Observation"]"#
            )
        });
    });
}

#[test]
fn an_element_can_be_the_context() {
    assert_eq!(
        run("given.first() & ' ' & family", &patient().name[0]),
        "['A Example']"
    );
}
