//! FHIR resources as plain Rust structs.
