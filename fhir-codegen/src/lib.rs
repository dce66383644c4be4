//! Turns FHIR StructureDefinitions into annotated Rust structs for `fhir-resources`.
//!
//! [`Guide`] is what `fhir generate` runs, for a program that would rather call it.

mod code_enum;
mod error;
mod guide;
mod model;
mod naming;
mod source;

pub use error::Error;
pub use guide::{Guide, Note};

#[doc(hidden)]
pub use model::write_model;
