//! Derived profiles: the examples, each attribute, and the laws.

#[path = "../../fhir-resources/examples/profiles/mod.rs"]
mod examples;

mod application;
mod constraints;
mod construction;
mod conversion;
mod discharge_summary;
mod export;
mod extensions;
mod held;
mod hospital_patient;
mod lab_result;
mod late_mistakes;
mod laws;
mod new_types;
mod official;
mod package;
mod samples;
mod slices;
mod verdicts;
mod vital_signs;
