//! Mistakes in an expression, and the limits on its depth and work.

use fhir_resources::Limits;
use fhir_resources::fhirpath::{Environment, ErrorKind, Expression};
use fhir_resources::r5::Patient;

use crate::{parsed, patient, refusal, resource, run};

#[test]
fn each_kind_of_mistake_has_its_kind_and_place() {
    for (text, kind, place) in [
        ("name\n  .where(use = )", ErrorKind::Syntax, (2, 16)),
        ("name.famly", ErrorKind::Type, (1, 6)),
        ("deceasedBoolean", ErrorKind::Type, (1, 1)),
        ("contained.ofType(Pateint)", ErrorKind::Type, (1, 11)),
        ("Encounter.status", ErrorKind::OtherType, (1, 1)),
        ("id + 1", ErrorKind::Evaluation, (1, 4)),
    ] {
        let error = refusal(text, &patient());
        assert_eq!(
            (error.kind(), error.line().zip(error.column())),
            (kind, Some(place)),
            "{error}"
        );
    }
}

#[test]
fn a_wrong_name_is_an_error_where_the_data_is_absent_too() {
    assert_eq!(
        refusal("contact.nam", &Patient::default()).kind(),
        ErrorKind::Type
    );
    assert!(parsed("contact.nam").check::<Patient>().is_err());
    assert_eq!(parsed("contact.name").check::<Patient>(), Ok(()));
}

#[test]
fn malformed_data_is_an_error_that_does_not_quote_it() {
    let error = refusal(
        "birthDate < today()",
        &resource("{'resourceType':'Patient','birthDate':'2021-02-29'}"),
    );
    assert_eq!(error.kind(), ErrorKind::InvalidValue);
    assert!(!error.to_string().contains("2021"), "{error}");
}

#[test]
fn the_limit_on_depth_holds_and_can_be_changed() {
    let nested = |depth: usize| format!("{}1{}", "iif(true, ".repeat(depth), ")".repeat(depth));
    assert_eq!(
        refusal(&nested(100_000), &patient()).kind(),
        ErrorKind::Limit
    );
    assert_eq!(run(&nested(20), &patient()), "[1]");
    let mut limits = Limits::default();
    limits.path_depth = 10;
    assert_eq!(
        Expression::parse_with(&nested(20), &limits)
            .unwrap_err()
            .kind(),
        ErrorKind::Limit
    );
}

#[test]
fn the_limit_on_work_holds_and_can_be_changed() {
    let (patient, square) = (
        patient(),
        parsed("descendants().select(%context.descendants()).count()"),
    );
    assert!(square.evaluate(&patient).unwrap()[0].as_i64() > Some(100));
    let mut limits = Limits::default();
    limits.path_work = 500;
    let environment = Environment::new().limits(limits);
    assert_eq!(
        square
            .evaluate_with(&patient, &environment)
            .unwrap_err()
            .kind(),
        ErrorKind::Limit
    );
    assert!(
        parsed("name.family")
            .evaluate_with(&patient, &environment)
            .is_ok()
    );
}

#[test]
fn the_deepest_expression_runs_on_the_deepest_value_in_a_small_stack() {
    let limits = Limits::default();
    let reference = (0..(limits.depth - 2) / 2).fold("{'display':'a'}".to_owned(), |inner, _| {
        format!("{{'identifier':{{'assigner':{inner}}}}}")
    });
    let text = format!("{{'resourceType':'Patient','managingOrganization':{reference}}}");
    let nested = |depth: usize| {
        format!(
            "{}(descendants().isDistinct() and %a ~ $this and %a = $this and conformsTo(%`ext-Patient`)){}",
            "select(".repeat(depth),
            ")".repeat(depth)
        )
    };
    let deepest = (1..limits.path_depth)
        .rev()
        .find_map(|depth| Expression::parse(&nested(depth)).ok())
        .unwrap();
    let run = move || {
        let (value, twin) = (resource(&text), resource(&text));
        let environment = Environment::new().variable("a", &twin);
        deepest
            .evaluate_with(&value, &environment)
            .unwrap()
            .as_bool()
    };
    let thread = std::thread::Builder::new()
        .stack_size(2 << 20)
        .spawn(run)
        .unwrap();
    assert_eq!(thread.join().unwrap(), Some(true));
}
