//! Turns FHIR StructureDefinitions into annotated Rust structs for `fhir-resources`.

mod definition;
mod error;
mod model;
mod naming;
mod package;
mod source;
mod terminology;

pub use error::Error;

#[doc(hidden)]
pub mod __private {
    pub use crate::model::write_model;
}
