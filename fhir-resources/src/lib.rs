//! FHIR resources as plain Rust structs.

// Derived code names this crate as its users do.
extern crate self as fhir_resources;

#[cfg(any(feature = "r4-base", feature = "r5-base"))]
mod convenience;
#[doc(hidden)]
pub mod definitions;
#[cfg(feature = "r4-base")]
pub mod r4;
#[cfg(feature = "r5-base")]
pub mod r5;
#[cfg(any(feature = "r4-base", feature = "r5-base"))]
mod release;

#[doc(hidden)]
pub use fhir_core::__private;
#[doc(inline)]
pub use fhir_core::{
    AddToField, CodeQuery, FhirCode, FhirElement, FhirResource, FhirType, Issue, Limits, LoadError, LoadErrorKind, Location, OtherResource, ParseError, Path,
    ReadError, Release, Report, Resolved, Segment, SetField, Severity, Validator, ValidatorBuilder, fhir, fhirpath, primitives, stream,
};
#[doc(inline)]
pub use fhir_derive::{FhirChoice, FhirCode, FhirElement, FhirResource};
#[cfg(any(feature = "r4-base", feature = "r5-base"))]
pub use convenience::{AsType, BySystem, ByUrl, ResourceExt, SetByUrl, Subset};
#[cfg(feature = "r4-base")]
pub use r4::R4;
#[cfg(feature = "r5-base")]
pub use r5::R5;

/// The traits, the derives, `fhir!` and R5's primitives. For R4, use `r4::prelude`.
pub mod prelude {
    #[cfg(feature = "r5-base")]
    pub use crate::r5::prelude::*;
    #[cfg(not(feature = "r5-base"))]
    pub use crate::traits::*;
}

/// The part of a prelude that is the same for every release.
mod traits {
    #[cfg(any(feature = "r4-base", feature = "r5-base"))]
    pub use crate::{AsType, BySystem, ByUrl, ResourceExt, SetByUrl};
    pub use crate::primitives::{OptionalPrimitive, Primitive};
    pub use crate::{AddToField, FhirChoice, FhirCode, FhirElement, FhirResource, FhirType, SetField, fhir};
}
