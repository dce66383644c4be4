use fhir_resources::fhirpath::{Collection, Environment, Expression};
use fhir_resources::prelude::*;
use fhir_resources::r5::{HumanName, Patient};

fn places(items: &Collection<'_>) -> Vec<String> {
    let locations = items.iter().map(|item| item.location());
    locations
        .map(|path| path.map_or("-".to_owned(), |path| path.to_string()))
        .collect()
}

fn places_of<T: FhirType + 'static>(text: &str, value: &T) -> Vec<String> {
    places(&Expression::parse(text).unwrap().evaluate(value).unwrap())
}

fn patient() -> Patient {
    fhir!(Patient {
        name: [HumanName { given: ["A"] }, HumanName { given: ["B", "A"] }],
        deceased: true,
    })
}

#[test]
fn equal_values_each_have_their_own_location() {
    assert_eq!(
        places_of("name.given.where($this = 'A').combine(1)", &patient()),
        ["Patient.name[0].given[0]", "Patient.name[1].given[1]", "-"]
    );
}

#[test]
fn a_location_outlives_the_value_and_has_the_json_key() {
    let expression = Expression::parse("deceased").unwrap();
    let items = expression.evaluate(&patient()).unwrap().into_owned();
    let path = items[0].location().unwrap();
    assert_eq!(path.segments()[0].json_key(), "deceasedBoolean");
}

#[test]
fn a_location_starts_at_the_resource_around_an_element() {
    let (patient, stranger) = (patient(), patient());
    let expression = Expression::parse("given.first().combine(%other)").unwrap();
    let environment = Environment::new()
        .within(&patient)
        .variable("other", &stranger);
    let items = expression.evaluate_with(&patient.name[1], &environment);
    assert_eq!(places(&items.unwrap()), ["Patient.name[1].given[0]", "-"]);
}

#[test]
fn plain_rust_values_and_profiles_have_locations() {
    #[derive(FhirResource)]
    struct Flags {
        first: bool,
        second: bool,
        counts: Vec<i32>,
    }
    let flags = Flags {
        first: true,
        second: true,
        counts: vec![1, 1],
    };
    assert_eq!(
        places_of("second.combine(counts.last())", &flags),
        ["Flags.second", "Flags.counts[1]"]
    );

    #[derive(FhirResource)]
    #[fhir(base = Patient, url = "https://example.org/any")]
    struct Anyone {
        rest: Rest<Patient>,
    }
    let anyone = Anyone {
        rest: patient().into(),
    };
    assert_eq!(places_of("name.last()", &anyone), ["Patient.name[1]"]);
}
