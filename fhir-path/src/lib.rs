//! FHIRPath for `fhir-resources`, which re-exports what a user needs as `fhir_resources::fhirpath`.
//!
//! ```
//! let error = fhir_path::parse("name.where(use = )").unwrap_err();
//! assert_eq!(error.column(), 18);
//! ```
#![forbid(unsafe_code)]

mod syntax;

pub use syntax::{
    Ast, DEFAULT_DEPTH, Function, Kind, Operator, SyntaxError, TypeName, parse, parse_with_depth,
};
