//! What our other crates need of the engine, and users do not.
//!
//! **Nothing here is stable.** It may change or go in any release, which is why those crates pin this
//! one's exact version. `fhir-resources` does not re-export it.

pub use crate::base::{
    CORE, ReferenceForm, RestfulUrl, canonical, is_absolute, is_http, is_id, is_loopback, nearest,
    printable, shortened,
};
#[cfg(feature = "packages")]
pub use crate::format::Gunzip;
pub use crate::format::{Format, LazyPath, Mode};
pub use crate::search::query::percent_encode;

#[cfg(engine)]
mod engine;

#[cfg(engine)]
pub use engine::*;

/// Type tables, and handles on values of any type.
pub mod model {
    pub use crate::model::*;
}

/// Reading and writing JSON through those handles, and JSON as an exact tree.
pub mod json {
    pub use crate::format::json::*;
}

/// Reading and writing XML through those handles.
pub mod xml {
    pub use crate::format::xml::*;
}

/// Cutting a stream into resources and entries.
pub mod split {
    pub use crate::format::split::*;
}

/// Where a reference leads.
pub mod resolve {
    pub use crate::resolve::*;
}

/// FHIRPath on handles, and its exact numbers and dates.
pub mod evaluator {
    pub use fhir_path::{Decimal, Numeral};
    #[cfg(engine)]
    pub use {crate::evaluator::*, fhir_path::is_sql_name};
}

/// Whether a code is a unit of UCUM, which unit was meant, and exact conversion.
pub mod ucum {
    pub use fhir_path::UCUM;
    pub use fhir_path::ucum::*;
}
