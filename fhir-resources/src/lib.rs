//! [HL7 FHIR](https://hl7.org/fhir) R5 and R4 as plain Rust structs, with derives for your own
//! resources and profiles. Nothing is lost between JSON and back: not a decimal's digits, a date's
//! precision or a primitive's extensions.
//!
//! ```
//! use fhir_resources::prelude::*;
//! use fhir_resources::r5::{Coding, Observation, ObservationStatus, Quantity};
//!
//! let result = fhir!(Observation {
//!     status: ObservationStatus::Final,
//!     code: Coding::loinc("718-7"),
//!     subject: "Patient/example",
//!     value: Quantity::ucum("14.50", "g/dL"),
//! });
//! let json = result.to_json();
//! assert!(json.contains(r#""value":14.50"#));
//! assert_eq!(Observation::from_json(&json)?, result);
//!
//! // Reading and judging are separate: a wrong code loads, and `validate` reports it.
//! let wrong = Observation::from_json(&json.replace("final", "done"))?;
//! let report = wrong.validate();
//! assert_eq!(report.issues()[0].path().to_string(), "Observation.status");
//! # Ok::<(), fhir_resources::ReadError>(())
//! ```
//!
//! # Where things are
//!
//! | To | See |
//! |---|---|
//! | Find a resource or a datatype | the modules `r5` and `r4` |
//! | Read, write and validate | [`FhirType`], [`Report`], [`ReadError`] |
//! | Build a value | [`fhir!`], [`SetField`], [`AddToField`], and constructors such as `Coding::loinc` |
//! | Read a primitive | [`primitives`] |
//! | Look into a choice, or find a code or an extension | [`AsType`], [`BySystem`], [`ByUrl`], [`SetByUrl`] |
//! | Follow or rewrite references, or take a summary | [`ResourceExt`], and the methods of `Bundle` |
//! | Derive a type or a profile | [`FhirResource`](macro@FhirResource), [`FhirElement`](macro@FhirElement), [`FhirExtension`](macro@FhirExtension), [`FhirChoice`], [`FhirCode`](macro@FhirCode) |
//! | Publish profiles as a FHIR package | [`publish`] |
//! | Validate with options, or against a published guide | [`Validator`] |
//! | Expand a value set, or validate, look up or translate a code | [`terminology`] |
//! | Query with FHIRPath | [`fhirpath`] |
//! | Turn resources into the rows of a table | [`view`], [`FhirView`](macro@FhirView) |
//! | Visit or change every value of one datatype | [`VisitValues`] |
//! | Compare resources in a test | [`assert_fhir_eq!`] |
//! | Patch a resource, or compare two | [`JsonPatch`], `Parameters::apply` and `Parameters::diff` |
//! | Read NDJSON or a Bundle that does not fit in memory | [`stream`] |
//!
//! The [`prelude`] has the traits, the derives and R5's primitives. For R4, use `r4::prelude`.
//!
//! # Features
//!
//! | Feature | Gives |
//! |---|---|
//! | `r5` (default), `r4` | All of that release |
//! | `r5-base`, `r4-base` | Only its datatypes, and Bundle, OperationOutcome and Parameters |
//! | `patient`, `service-request`, … | One more resource, in each release that is on |
//! | `packages` | Loading `.tgz` packages into a [`Validator`] |
//! | `search` | Searches that the compiler checks, in [`search`] and each release's module `params` |
//! | `jiff`, `chrono`, `rust_decimal` | Conversions between the primitives and those crates' types |
//!
//! The model is generated from the definitions that HL7 publishes under CC0. FHIR® is a registered
//! trademark of HL7, which does not endorse this crate.

// Derived code names this crate as its users do.
extern crate self as fhir_resources;

#[cfg(feature = "__any-release")]
mod convenience;
#[doc(hidden)]
pub mod definitions;

#[doc(hidden)]
pub mod default_release;
#[cfg(feature = "__any-release")]
mod release;
#[doc(hidden)]
pub mod releases;
pub mod search;
#[doc(hidden)]
#[cfg(feature = "__untyped")]
pub mod untyped;

// Start of what scripts/regenerate writes.
#[cfg(feature = "r5-base")]
pub mod r5;
#[cfg(feature = "r5-base")]
pub use r5::R5;

#[cfg(feature = "r4-base")]
pub mod r4;
#[cfg(feature = "r4-base")]
pub use r4::R4;

#[cfg(feature = "r4b-base")]
pub mod r4b;
#[cfg(feature = "r4b-base")]
pub use r4b::R4B;

#[cfg(feature = "r6-ballot3-base")]
pub mod r6_ballot3;
#[cfg(feature = "r6-ballot3-base")]
pub use r6_ballot3::R6Ballot3;

// End of what scripts/regenerate writes.

#[doc(hidden)]
#[cfg(feature = "__any-release")]
pub use convenience::links;
#[cfg(feature = "__any-release")]
pub use convenience::{
    AsType, BaseType, BySystem, ByUrl, ConditionalReference, ResourceExt, SetByUrl, Subset,
    UnitError, WrongType,
};
#[doc(inline)]
pub use fhir_core::{
    AddToField, Boxed, CodeQuery, DiffError, FhirCode, FhirElement, FhirResource, FhirType, Issue,
    Limits, LoadError, LoadErrorKind, OtherResource, PackageCache, ParseError, Path, ReadError,
    Release, Report, Resolved, Segment, SetField, Severity, TextPosition, Validator,
    ValidatorBuilder, WriteError, fhir, fhirpath, primitives, stream,
    terminology_service as terminology,
};
#[doc(inline)]
pub use fhir_core::{ConversionError, FhirExtension, FhirProfile, Rest};
#[doc(inline)]
pub use fhir_core::{
    JsonPatch, PatchError, PatchErrorKind, TypeOf, VisitValues, assert_fhir_eq, publish, testing,
};
#[doc(inline)]
pub use fhir_core::{view, view::FhirView};
#[doc(inline)]
pub use fhir_derive::{FhirChoice, FhirCode, FhirElement, FhirExtension, FhirResource, FhirView};

/// The traits, the derives, `fhir!` and R5's primitives. For R4, use `r4::prelude`.
pub mod prelude {
    #[cfg(feature = "r5-base")]
    pub use crate::r5::prelude::*;
    #[cfg(not(feature = "r5-base"))]
    pub use crate::traits::*;
}

/// The part of a prelude that is the same for every release.
mod traits {
    pub use crate::primitives::{OptionalPrimitive, Primitive};
    pub use crate::{
        AddToField, FhirChoice, FhirCode, FhirElement, FhirResource, FhirType, SetField, fhir,
    };
    #[cfg(feature = "__any-release")]
    pub use crate::{AsType, BySystem, ByUrl, ResourceExt, SetByUrl};
    pub use crate::{FhirExtension, FhirProfile, FhirView, Rest, VisitValues};
}

/// What derived code needs. It may change in any release.
#[doc(hidden)]
pub mod __private {
    pub use fhir_core::__private::*;

    pub use crate::default_release;

    /// Marks a profile of a resource. It stands in this crate so that each `Resource` can convert from all.
    pub trait ResourceProfile: Profiled + FhirResource {}
}
