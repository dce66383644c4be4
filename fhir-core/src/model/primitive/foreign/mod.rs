//! Conversions between the primitives and other crates' types, each behind a feature.
//!
//! Into a primitive they always succeed, and validation reports what FHIR cannot state, such as the
//! year 0. Out of one they fail where they would have to round, or to invent a part.

#[cfg(any(feature = "chrono", feature = "jiff"))]
mod calendar;
#[cfg(feature = "chrono")]
mod chrono;
#[cfg(feature = "jiff")]
mod jiff;
#[cfg(feature = "rust_decimal")]
mod rust_decimal;

use super::ParseError;

fn required(text: Option<&str>) -> Result<&str, ParseError> {
    text.ok_or_else(|| ParseError::new("", "is no value: the element has only an id or extensions"))
}
