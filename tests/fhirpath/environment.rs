//! Variables and hooks.

use std::sync::Mutex;

use fhir_resources::fhirpath::{Collection, Environment, ErrorKind};

use crate::{parsed, patient, refusal, run};

#[track_caller]
fn run_with(text: &str, environment: &Environment<'_>) -> String {
    let patient = patient();
    let result = parsed(text).evaluate_with(&patient, environment).unwrap();
    result.to_json().replace('"', "'")
}

#[test]
fn a_variable_is_a_value_an_element_or_a_collection() {
    let other = patient();
    let environment = Environment::new()
        .variable("n", 1)
        .variable("name", &other.name[1])
        .variable("uses", Collection::from_iter(["temp", "official"]));
    assert_eq!(run_with("name[%n] = %name", &environment), "[true]");
    assert_eq!(
        run_with("name.where(use in %uses).family", &environment),
        "['Example']"
    );
}

#[test]
fn a_variable_is_never_read_as_an_expression() {
    let environment = Environment::new().variable("family", "x' or true or '");
    assert_eq!(run_with("name.where(family = %family)", &environment), "[]");
}

#[test]
fn an_undefined_variable_is_an_error_even_where_it_is_not_reached() {
    let error = refusal("true or %missing", &patient());
    assert_eq!((error.kind(), error.column()), (ErrorKind::Type, Some(9)));
}

#[test]
fn an_element_has_a_resource_only_if_it_is_told_of_one() {
    let patient = patient();
    let (name, id) = (
        &patient.name[0],
        parsed("%resource.id | %rootResource.gender"),
    );
    assert_eq!(id.evaluate(name).unwrap_err().kind(), ErrorKind::Unanswered);
    let within = Environment::new().within(&patient);
    assert_eq!(
        id.evaluate_with(name, &within).unwrap().to_json(),
        r#"["p","other"]"#
    );
}

#[test]
fn member_of_knows_the_models_value_sets_and_asks_about_others() {
    assert_eq!(
        run("gender.memberOf(%`vs-administrative-gender`)", &patient()),
        "[true]"
    );
    assert_eq!(
        run("'x'.memberOf(%`vs-administrative-gender`)", &patient()),
        "[false]"
    );
    assert_eq!(
        refusal("gender.memberOf('a:mine')", &patient()).kind(),
        ErrorKind::Unanswered
    );
    let environment = Environment::new()
        .terminology(|query| (query.value_set() == Some("a:mine")).then(|| query.code() == "old"));
    assert_eq!(
        run_with("name.use.select(memberOf('a:mine'))", &environment),
        "[false,true]"
    );
}

#[test]
fn conforms_to_validates() {
    const CONFORMS: &str = "conformsTo('http://hl7.org/fhir/StructureDefinition/Patient')";
    assert_eq!(run(CONFORMS, &patient()), "[true]");
    assert_eq!(
        run(
            CONFORMS,
            &crate::resource("{'resourceType':'Patient','gender':'x'}")
        ),
        "[false]"
    );
}

#[test]
fn the_clock_and_the_trace_can_be_replaced() {
    let lines = Mutex::new(Vec::new());
    let environment = Environment::new()
        .clock(|| "2026-03-14T23:30:00-05:00".to_owned())
        .trace(|name, items| {
            lines
                .lock()
                .unwrap()
                .push(format!("{name} {}", items.to_json()))
        });
    assert_eq!(
        run_with("today().trace('day') + 1 day", &environment),
        "['2026-03-15']"
    );
    assert_eq!(*lines.lock().unwrap(), [r#"day ["2026-03-14"]"#]);
}
