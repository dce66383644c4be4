//! A value in another unit of UCUM.

use fhir_core::unstable::evaluator::{Decimal, Numeral};
use fhir_core::unstable::{printable, shortened, ucum};

/// Why a quantity was not converted. It names units, and never the value.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct UnitError(String);

impl UnitError {
    pub(super) fn new(cause: impl std::fmt::Display) -> Self {
        Self(printable(&shortened(&cause.to_string())))
    }
}

impl std::fmt::Display for UnitError {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "the quantity cannot be converted: {}", self.0)
    }
}

impl std::error::Error for UnitError {}

/// The text of `value` in the unit `to`: exact, or else rounded to `places`.
pub(super) fn converted(
    value: Option<&str>,
    from: Option<&str>,
    to: &str,
    places: Option<u8>,
) -> Result<String, UnitError> {
    let from = from.ok_or_else(|| UnitError::new("it has no `code` in the system of UCUM"))?;
    let value = value.filter(|text| Numeral::parse(text).is_some());
    let value = value
        .and_then(Decimal::parse)
        .ok_or_else(|| UnitError::new("it has no number"))?;
    let result = match places {
        Some(places) => ucum::convert_rounded(&value, from, to, places),
        None => ucum::convert_exactly(&value, from, to),
    };
    result
        .map(|value| value.to_string())
        .map_err(UnitError::new)
}
