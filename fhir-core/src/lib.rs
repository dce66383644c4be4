//! The engine of [`fhir-resources`](https://docs.rs/fhir-resources). Depend on that crate: it
//! re-exports all that a user needs, and only its paths are stable.

mod boxed;
mod construct;
mod derived;
mod fhir_type;
pub mod fhirpath;
#[doc(hidden)]
mod json;
mod limits;
#[doc(hidden)]
mod node;
mod other;
mod primitive;
#[doc(hidden)]
pub mod profile;
mod release;
mod report;
mod schema;
mod serde;
pub mod stream;
#[doc(hidden)]
mod table;
#[doc(hidden)]
pub mod validate;

pub use boxed::Boxed;
pub use construct::{AddToField, SetField};
pub use derived::{ConversionError, FhirExtension, FhirProfile, Rest};
pub use fhir_type::{FhirElement, FhirResource, FhirType};
pub use limits::Limits;
pub use other::OtherResource;
pub use primitive::{FhirCode, ParseError};
pub use profile::{LoadError, LoadErrorKind};
pub use release::Release;
pub use report::{Issue, Path, ReadError, Report, Segment, Severity, TextPosition};
pub use validate::{CodeQuery, Resolved, Validator, ValidatorBuilder};

/// The primitives, generic over the release. Each release's module has an alias for each.
pub mod primitives {
    pub use crate::primitive::{
        AnyCode, Base64Binary, Boolean, Canonical, Code, Date, DateTime, Decimal, FhirString, Id,
        Instant, Integer, Integer64, Markdown, Moment, Oid, OptionalPrimitive, PositiveInt,
        Precision, Primitive, Time, UnsignedInt, Uri, Url, Uuid, Xhtml,
    };
}

/// What derived code and our own crates need. It may change in any release.
#[doc(hidden)]
pub mod __private {
    pub use serde_core::{Deserialize, Deserializer, Serialize, Serializer};

    pub use crate::boxed::Boxed;
    pub use crate::construct::{
        Blank, Hold, InBox, Inline, Unboxed, put, put_literal, repeats, taken,
    };
    pub use crate::derived::__private::*;
    pub use crate::fhir_type::{Derived, FhirElement, FhirResource, FhirType, Root};
    pub use crate::node::*;
    pub use crate::primitive::{
        Binding, FhirCode, JsonType, Number, ParseError, PrimitiveKind, parse_code,
    };
    pub use crate::release::{ReleaseTable, ReleaseTables, type_of};
    pub use crate::report::{Place, nearest, printable, shortened};
    pub use crate::schema::json_schema;
    pub use crate::serde::{
        deserialize, deserialize_choice, deserialize_code, serialize, serialize_choice,
    };
    pub use crate::table::*;
    pub use crate::validate::stream::BundleIndex;

    pub mod json {
        pub use crate::json::{
            Mode, append_json, compact, indent, locate, read, read_node, to_json, to_json_pretty,
            utf8, write_string,
        };
    }
}
