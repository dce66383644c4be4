use super::{BAD, GOOD, pipe};

const OBSERVATION: &str = r#"{"resourceType":"Observation","valueQuantity":{"value":4.50}}"#;

#[test]
fn prints_an_array_for_each_resource() {
    assert_eq!(
        pipe("path name.family", format!("{GOOD}\n{BAD}")).out,
        "[\"Müller\"]\n[]\n"
    );
    assert_eq!(
        pipe(
            "path Observation.value.value",
            format!("{GOOD}\n{OBSERVATION}\n{GOOD}")
        )
        .out,
        "[]\n[4.50]\n[]\n"
    );
    assert_eq!(
        pipe("path --var who=a id=%who", format!("{GOOD}\n{BAD}")).out,
        "[true]\n[false]\n"
    );
}

#[test]
fn trace_goes_to_standard_error() {
    let run = pipe("path id.trace('seen').count()", GOOD);
    assert_eq!((&*run.out, &*run.err), ("[1]\n", "seen: [\"a\"]\n"));
}

#[test]
fn a_mistake_in_the_expression_is_pointed_at() {
    pipe("path name.famly", GOOD).says(2, &["famly", "  name.famly\n       ^"]);
    pipe("path name.(", GOOD).says(2, &["  name.(\n       ^"]);
    pipe("path name", format!("{GOOD}\n{OBSERVATION}")).says(2, &["<stdin>:2", "start with one"]);
    let run = pipe("path Observation.id", GOOD);
    assert_eq!((run.status, &*run.out), (2, ""));
}

#[test]
fn a_resource_without_an_answer_does_not_stop_the_rest() {
    let run = pipe(
        "path (id|name.family).single()",
        format!("{GOOD}\n{{\n{BAD}"),
    );
    assert_eq!(run.out, "[\"b\"]\n");
    run.says(1, &["<stdin>:1: ", "<stdin>:2"]);
}
