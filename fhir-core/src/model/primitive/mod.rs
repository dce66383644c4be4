//! FHIR's primitive types.
//!
//! Each keeps the text that it was given, so no digit, precision or offset is ever lost, and parses
//! it on demand. Each can carry an id and extensions, with or without a value.

mod age;
mod code;
mod element;
#[cfg(any(feature = "chrono", feature = "jiff", feature = "rust_decimal"))]
mod foreign;
mod format;
mod kind;
mod repr;
mod types;

pub use code::{AnyCode, Code, CodeBinding, FhirCode, parse_code};
pub use element::{OptionalPrimitive, Primitive};
pub use format::{Formats, ParseError};
pub use kind::{JsonType, PrimitiveKind};
pub(crate) use kind::{field_shapes, plain_type, primitive_types};

pub use fhir_path::{Moment, Precision};
use repr::Repr;
pub(crate) use repr::{Slot, Spelling, blank_slot};
pub use types::*;
