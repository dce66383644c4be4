//! The engine of [`fhir-resources`](https://docs.rs/fhir-resources). Depend on that crate: it
//! re-exports all that a user needs, and only its paths are stable.

#![cfg_attr(not(engine), allow(unused))]

// The layers, lowest first. Each uses only those before it, which `tests/layers.rs` checks.
// `build.rs` says when a build has those of the engine.
mod base;

#[allow(missing_docs)]
mod model;

#[allow(missing_docs)]
mod format;

#[allow(missing_docs)]
mod resolve;

#[cfg(engine)]
mod evaluator;

#[cfg(engine)]
#[allow(missing_docs)]
mod package;

#[cfg(engine)]
#[allow(missing_docs)]
mod terminology;

#[cfg(engine)]
pub mod terminology_service;

#[cfg(engine)]
#[allow(missing_docs)]
mod profile;

#[cfg(engine)]
mod validate;

#[cfg(engine)]
mod schema;

#[cfg(engine)]
mod export;

#[cfg(engine)]
mod patch;

pub mod search;

mod fhir_type;

#[cfg(engine)]
mod patching;

pub mod stream;

#[cfg(engine)]
pub mod fhirpath;

#[cfg(engine)]
mod validator;

mod outline;

#[cfg(engine)]
mod derived;

#[cfg(engine)]
pub mod publish;

#[cfg(engine)]
pub mod view;

#[cfg(engine)]
mod visit;

#[cfg(engine)]
pub mod testing;

pub mod unstable;

pub use base::{
    Issue, Limits, Path, ReadError, Report, Segment, Severity, TextPosition, WriteError,
};
pub use fhir_type::{FhirElement, FhirResource, FhirType};
pub use model::{AddToField, Boxed, FhirCode, OtherResource, ParseError, Release, SetField};
pub use resolve::Resolved;
#[cfg(engine)]
pub use {
    derived::{ConversionError, FhirExtension, FhirProfile, Rest},
    package::{LoadError, LoadErrorKind, PackageCache},
    patch::{DiffError, JsonPatch, PatchError, PatchErrorKind},
    terminology::CodeQuery,
    validator::{Validator, ValidatorBuilder},
    visit::{TypeOf, VisitValues},
};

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

    pub use crate::fhir_type::{
        Derived, FhirElement, FhirResource, FhirType, Root, deserialize, serialize,
    };
    pub use crate::format::serde::{deserialize_choice, deserialize_code, serialize_choice};
    pub use crate::model::*;
    #[cfg(not(engine))]
    pub mod check {
        pub use crate::outline::*;
    }
    pub use crate::outline::{ElementType, Outline};
    #[cfg(engine)]
    pub use crate::{derived::__private::*, view::__private::*};

    /// The `resourceType` of a reference target that is named by its Rust type.
    pub const fn resource_name<T: FhirResource>() -> &'static str {
        <<T as Root>::Base as Value>::NAME
    }

    /// Writes the one of `names` that is at `index`.
    pub fn debug_code(
        names: &str,
        index: usize,
        f: &mut std::fmt::Formatter<'_>,
    ) -> std::fmt::Result {
        f.write_str(names.split(' ').nth(index).unwrap_or_default())
    }
}
