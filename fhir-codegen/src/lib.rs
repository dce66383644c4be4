//! Turns FHIR StructureDefinitions into annotated Rust structs for `fhir-resources`.
//!
//! [`Guide`] is what `fhir generate` runs, for a program that would rather call it.

mod decimal;
mod definition;
mod error;
mod guide;
mod model;
mod naming;
mod package;
mod source;
mod terminology;

pub use error::Error;
pub use guide::{Guide, Note};

#[doc(hidden)]
pub mod __private {
    pub use crate::model::write_model;
}
