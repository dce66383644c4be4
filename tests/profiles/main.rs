//! Derived profiles: the examples, each attribute, and the laws.

#[path = "../../fhir-resources/examples/profiles/mod.rs"]
mod examples;

#[test]
fn exports() { examples::definitions().unwrap(); }
