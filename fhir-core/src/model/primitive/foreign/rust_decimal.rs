//! Decimals to and from `rust_decimal`.

use fhir_path::Numeral;

use crate::model::{Decimal, ParseError, Release, Scalar};

impl Scalar for rust_decimal::Decimal {}

/// Keeps the scale: `4.50` stays `4.50`.
impl<R: Release> From<rust_decimal::Decimal> for Decimal<R> {
    fn from(value: rust_decimal::Decimal) -> Self {
        Self::new_unchecked(&value.to_string())
    }
}

/// Keeps the scale, and refuses a value that would be rounded. An id and extensions stay behind.
impl<R: Release> TryFrom<&Decimal<R>> for rust_decimal::Decimal {
    type Error = ParseError;

    fn try_from(value: &Decimal<R>) -> Result<Self, ParseError> {
        let text = super::required(value.as_str())?;
        let number =
            Numeral::parse(text).ok_or_else(|| ParseError::new(text, "is not a decimal number"))?;
        exact(number)
            .ok_or_else(|| ParseError::new(text, "has more digits than rust_decimal can hold"))
    }
}

fn exact(number: Numeral<'_>) -> Option<rust_decimal::Decimal> {
    let digits: i128 = [number.whole, number.fraction].concat().parse().ok()?;
    let scale = number.places()?;
    let zeros = u32::try_from(scale.min(0).unsigned_abs()).ok()?;
    let mantissa = digits.checked_mul(10_i128.checked_pow(zeros)?)?;
    let signed = if number.negative { -mantissa } else { mantissa };
    rust_decimal::Decimal::try_from_i128_with_scale(signed, u32::try_from(scale.max(0)).ok()?).ok()
}
