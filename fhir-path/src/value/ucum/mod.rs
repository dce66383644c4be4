//! UCUM: whether a code is a unit, which unit was meant, and exact conversion.

mod atoms;
mod grammar;
mod suggestion;
mod unit;

use std::fmt;

pub use grammar::Fault;
pub use suggestion::suggest;
pub(super) use unit::Unit;

use super::Decimal;

/// Checks a code against UCUM's grammar and its table.
///
/// # Errors
/// With the first fault.
pub fn check(code: &str) -> Result<(), Fault<'_>> {
    if is_common(code) {
        return Ok(());
    }
    grammar::read(code, |_, _| {})
}

macro_rules! common {
    ($($unit:literal)*) => {
        /// Validation checks every Quantity, and most have one of a few units.
        fn is_common(code: &str) -> bool {
            matches!(code, $($unit)|*)
        }

        #[test]
        fn the_common_units_follow_the_grammar() {
            $(assert_eq!(grammar::read($unit, |_, _| {}), Ok(()));)*
        }
    };
}

common! {
    "%" "/min" "a" "Cel" "cm" "d" "g" "g/dL" "g/L" "h" "kg" "kg/m2" "mg" "mg/dL" "min" "mL" "mm[Hg]" "mmol/L" "U/L"
}

/// Why a value was not converted.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum ConversionError<'t> {
    /// This code is not a unit.
    NotAUnit(&'t str, Fault<'t>),
    /// This unit is logarithmic, has a temperature scale as a factor, or is too large to work out.
    NotConvertible(&'t str),
    /// The two units measure different things.
    OtherKind(&'t str, &'t str),
    /// The result would have more than a thousand digits.
    TooManyDigits,
    /// The result is a fraction that no decimal holds.
    Endless,
}

impl fmt::Display for ConversionError<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::NotAUnit(code, fault) => write!(f, "{code:?} is not a unit of UCUM: {fault}"),
            Self::NotConvertible(code) => write!(f, "{code:?} has no exact conversion"),
            Self::OtherKind(from, to) => write!(f, "{from:?} and {to:?} measure different things"),
            Self::TooManyDigits => f.write_str("the result would have too many digits"),
            Self::Endless => f.write_str("the result never ends, and has to be rounded"),
        }
    }
}

impl std::error::Error for ConversionError<'_> {}

fn convertible(code: &str) -> Result<Unit, ConversionError<'_>> {
    check(code).map_err(|fault| ConversionError::NotAUnit(code, fault))?;
    Unit::parse(code).ok_or(ConversionError::NotConvertible(code))
}

/// `value` of the unit `from`, in the unit `to`.
///
/// The result is exact if a decimal can hold it. One that never ends, such as 100 `[degF]` in `Cel`, has
/// at least 28 significant digits. Between equal codes the value is kept as it was written.
///
/// # Errors
/// If either code is not a unit, or there is no exact way from one to the other.
pub fn convert<'t>(
    value: &Decimal,
    from: &'t str,
    to: &'t str,
) -> Result<Decimal, ConversionError<'t>> {
    if from == to && check(from).is_ok() {
        return Ok(value.clone());
    }
    let (source, target) = (convertible(from)?, convertible(to)?);
    if source.dimensions != target.dimensions {
        return Err(ConversionError::OtherKind(from, to));
    }
    source
        .convert(value, &target)
        .ok_or(ConversionError::TooManyDigits)
}

/// The same as [`convert`], but a result that never ends is an error.
///
/// # Errors
/// As [`convert`], and for such a result.
pub fn convert_exactly<'t>(
    value: &Decimal,
    from: &'t str,
    to: &'t str,
) -> Result<Decimal, ConversionError<'t>> {
    let result = convert(value, from, to)?;
    let gives_back = |(above, below): (Decimal, Decimal)| result.multiply(&below) == Some(above);
    let is_exact = from == to
        || convertible(from)?
            .fraction(value, &convertible(to)?)
            .is_some_and(gives_back);
    is_exact.then_some(result).ok_or(ConversionError::Endless)
}

/// The same as [`convert`], with `places` digits after the point. A half is rounded away from zero.
///
/// # Errors
/// As [`convert`], and if a result that never ends was not worked out to that many places.
pub fn convert_rounded<'t>(
    value: &Decimal,
    from: &'t str,
    to: &'t str,
    places: u8,
) -> Result<Decimal, ConversionError<'t>> {
    let (result, places) = (convert(value, from, to)?, i64::from(places));
    if places >= -result.exponent() && convert_exactly(value, from, to).is_err() {
        return Err(ConversionError::TooManyDigits);
    }
    result
        .rounded(places, super::decimal::Rounding::HalfAwayFromZero)
        .ok_or(ConversionError::TooManyDigits)
}

/// The code of a unit's base units: `g.m-3` for `mg/dL`, `K` for `Cel`, and `1` for `%`. Two units
/// convert to each other just when they have the same, and each converts to it.
///
/// # Errors
/// If the code is not a unit, or has no exact conversion.
pub fn base_unit(code: &str) -> Result<String, ConversionError<'_>> {
    let powers = convertible(code)?.dimensions.into_iter();
    let factors: Vec<String> = powers
        .map(|(base, power)| match power {
            1 => base.to_owned(),
            _ => format!("{base}{power}"),
        })
        .collect();
    Ok(if factors.is_empty() {
        "1".to_owned()
    } else {
        factors.join(".")
    })
}

/// Whether a unit may be a factor of another: a temperature scale or a logarithm may not.
pub(super) fn is_linear(code: &str) -> bool {
    Unit::parse(code).is_some_and(|unit| unit.zero.is_zero())
}
