//! `TRYBUILD=overwrite cargo test -p fhir-resources-ui-without-r5` writes the expected errors anew.

#[test]
fn a_forgotten_release_gives_one_error_that_says_what_to_add() {
    trybuild::TestCases::new().compile_fail("fail/*.rs");
}
