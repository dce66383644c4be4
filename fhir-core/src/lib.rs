//! The engine of [`fhir-resources`](https://docs.rs/fhir-resources). Depend on that crate: it
//! re-exports all that a user needs, and only its paths are stable.

// The layers, lowest first. Each uses only those before it, which `tests/layers.rs` checks.
mod base;

#[allow(missing_docs)]
mod model;

#[allow(missing_docs)]
mod format;

#[allow(missing_docs)]
mod resolve;

mod evaluator;

#[allow(missing_docs)]
mod package;

#[allow(missing_docs)]
mod terminology;

pub mod terminology_service;

#[allow(missing_docs)]
mod profile;

mod validate;

mod schema;

mod export;

mod patch;

pub mod search;

mod fhir_type;

mod patching;

pub mod stream;

pub mod fhirpath;

mod validator;

mod derived;

pub mod publish;
pub mod view;

mod visit;

pub mod testing;

pub mod unstable;

pub use base::{
    Issue, Limits, Path, ReadError, Report, Segment, Severity, TextPosition, WriteError,
};
pub use derived::{ConversionError, FhirExtension, FhirProfile, Rest};
pub use fhir_type::{FhirElement, FhirResource, FhirType};
pub use model::{AddToField, Boxed, FhirCode, OtherResource, ParseError, Release, SetField};
pub use package::{LoadError, LoadErrorKind, PackageCache};
pub use patch::{DiffError, JsonPatch, PatchError, PatchErrorKind};
pub use resolve::Resolved;
pub use terminology::CodeQuery;
pub use validator::{Validator, ValidatorBuilder};
pub use visit::{TypeOf, VisitValues};

/// The primitives, generic over the release. Each release's module has an alias for each.
pub mod primitives {
    pub use crate::model::{
        AnyCode, Base64Binary, Boolean, Canonical, Code, Date, DateTime, Decimal, FhirString, Id,
        Instant, Integer, Integer64, Markdown, Moment, Oid, OptionalPrimitive, PositiveInt,
        Precision, Primitive, Time, UnsignedInt, Uri, Url, Uuid, Xhtml,
    };
}

/// What the output of the derives and of `fhir!` needs. It may change in any release.
#[doc(hidden)]
pub mod __private {
    pub use serde_core::{Deserialize, Deserializer, Serialize, Serializer};

    pub use crate::derived::__private::*;
    pub use crate::fhir_type::{
        Derived, FhirElement, FhirResource, FhirType, Root, deserialize, serialize,
    };
    pub use crate::format::serde::{deserialize_choice, deserialize_code, serialize_choice};
    pub use crate::model::*;
    pub use crate::view::__private::*;
}
