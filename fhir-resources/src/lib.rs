//! [HL7 FHIR](https://hl7.org/fhir) R4, R4B, R5 and an R6 draft as plain Rust structs, with derives for your own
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
//! | Find a resource or a datatype | the modules `r5`, `r4`, `r4b` and `r6_ballot3` |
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
//! | `r5` (default), `r4`, `r4b`, `r6-ballot3` | All of that release |
//! | `r5-base`, `r4-base`, … | Only its datatypes, and Bundle, OperationOutcome and Parameters |
//! | `r5-types`, `r4-types`, … | The same types, to build, read and write. There is no validation, FHIRPath or profile |
//! | `patient`, `service-request`, … | One more resource, in each release that is on |
//! | `packages` | Loading `.tgz` packages into a [`Validator`] |
//! | `search` | Searches that the compiler checks, in [`search`] and each release's module `params` |
//! | `jiff`, `chrono`, `rust_decimal` | Conversions between the primitives and those crates' types |
//!
//! The model is generated from the definitions that HL7 publishes under CC0. FHIR® is a registered
//! trademark of HL7, which does not endorse this crate.

// Derived code names this crate as its users do.
extern crate self as fhir_resources;

#[cfg(feature = "__types")]
mod convenience;
#[doc(hidden)]
pub mod definitions;

#[doc(hidden)]
pub mod default_release;
#[cfg(feature = "__types")]
mod release;
#[doc(hidden)]
pub mod releases;
pub mod search;
#[doc(hidden)]
#[cfg(feature = "__untyped")]
pub mod untyped;

// Start of what scripts/regenerate writes.
#[cfg(feature = "r5-types")]
pub mod r5;
#[cfg(feature = "r5-types")]
pub use r5::R5;

#[cfg(feature = "r4-types")]
pub mod r4;
#[cfg(feature = "r4-types")]
pub use r4::R4;

#[cfg(feature = "r4b-types")]
pub mod r4b;
#[cfg(feature = "r4b-types")]
pub use r4b::R4B;

#[cfg(feature = "r6-ballot3-types")]
pub mod r6_ballot3;
#[cfg(feature = "r6-ballot3-types")]
pub use r6_ballot3::R6Ballot3;

// End of what scripts/regenerate writes.

#[doc(hidden)]
#[cfg(feature = "__types")]
pub use convenience::links;
#[cfg(feature = "__types")]
pub use convenience::{
    AsType, BaseType, BySystem, ByUrl, ConditionalReference, ResourceExt, SetByUrl, Subset,
    UnitError, WrongType,
};
#[doc(inline)]
pub use fhir_core::{
    AddToField, Boxed, FhirCode, FhirElement, FhirResource, FhirType, Issue, Limits, OtherResource,
    ParseError, Path, ReadError, Release, Report, Resolved, Segment, SetField, Severity,
    TextPosition, WriteError, fhir, primitives, stream,
};
#[cfg(engine)]
#[doc(inline)]
pub use fhir_core::{
    CodeQuery, ConversionError, DiffError, FhirExtension, FhirProfile, JsonPatch, LoadError,
    LoadErrorKind, PackageCache, PatchError, PatchErrorKind, Rest, TypeOf, Validator,
    ValidatorBuilder, VisitValues, assert_fhir_eq, fhirpath, publish,
    terminology_service as terminology, testing, view, view::FhirView,
};
#[doc(inline)]
pub use fhir_derive::{FhirChoice, FhirCode, FhirElement, FhirResource};
#[cfg(engine)]
#[doc(inline)]
pub use fhir_derive::{FhirExtension, FhirView};

/// The traits, the derives, `fhir!` and R5's primitives. For R4, use `r4::prelude`.
pub mod prelude {
    #[cfg(feature = "r5-types")]
    pub use crate::r5::prelude::*;
    #[cfg(not(feature = "r5-types"))]
    pub use crate::traits::*;
}

/// The part of a prelude that is the same for every release.
mod traits {
    pub use crate::primitives::{OptionalPrimitive, Primitive};
    pub use crate::{
        AddToField, FhirChoice, FhirCode, FhirElement, FhirResource, FhirType, SetField, fhir,
    };
    #[cfg(feature = "__types")]
    pub use crate::{AsType, BySystem, ByUrl, ResourceExt, SetByUrl};
    #[cfg(engine)]
    pub use crate::{FhirExtension, FhirProfile, FhirView, Rest, VisitValues};
}

/// What derived code needs. It may change in any release.
#[doc(hidden)]
pub mod __private {
    pub use fhir_core::__private::*;

    pub use crate::default_release;

    /// Marks a profile of a resource. It stands in this crate so that each `Resource` can convert from all.
    #[cfg(engine)]
    pub trait ResourceProfile: Profiled + FhirResource {}
}
