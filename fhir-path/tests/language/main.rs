//! The language by itself. Its work on FHIR data is tested with the model, in the workspace's suite.

mod syntax;

#[cfg(feature = "eval")]
mod eval;
#[cfg(feature = "eval")]
mod ucum;
