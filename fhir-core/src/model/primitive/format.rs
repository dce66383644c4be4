//! The form that each primitive's text must have.
//!
//! These follow the regexes of the definitions, in which `\s` is ASCII, and the prose where it is stricter.

use fhir_path::{MomentFault, Numeral};

use super::{Moment, PrimitiveKind};
use crate::base::{is_id, printable, shortened};

/// A text, or a value of another crate, that is not a value of the type that was asked for.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("\"{}\" {reason}", printable(.found))]
pub struct ParseError {
    found: String,
    reason: String,
}

impl ParseError {
    pub(crate) fn new(found: &str, reason: impl Into<String>) -> Self {
        Self {
            found: shortened(found),
            reason: reason.into(),
        }
    }

    /// What would be right, without the text that was found.
    pub fn reason(&self) -> &str {
        &self.reason
    }
}

/// The points on which the releases' primitives differ in form.
#[derive(Clone, Copy, Debug)]
pub struct Formats {
    /// Whether the fraction of a second may have at most 9 digits.
    pub limits_fraction_digits: bool,
    /// Whether a decimal may have at most 18 digits before its point, 17 after it and 9 in its exponent.
    pub limits_decimal_digits: bool,
    /// Whether `-0` is an `integer`.
    pub allows_minus_zero: bool,
    /// Whether white space may break base64 into lines.
    pub allows_space_in_base64: bool,
}

impl Formats {
    /// What every release allows.
    pub const STRICTEST: Self = Self {
        limits_fraction_digits: true,
        limits_decimal_digits: true,
        allows_minus_zero: false,
        allows_space_in_base64: false,
    };
}

type FormResult = Result<(), &'static str>;

impl PrimitiveKind {
    /// Checks a value's text. The error says what would be right, and reads on from the quoted value.
    pub fn check(self, text: &str, formats: Formats) -> FormResult {
        if text.is_empty() {
            return Err("must not be empty: leave the element out");
        }
        match self {
            Self::String | Self::Markdown | Self::Xhtml => Ok(()),
            Self::Boolean => require(matches!(text, "true" | "false"), "must be true or false"),
            Self::Uri | Self::Url | Self::Canonical => require(
                !has_space(text),
                "must not hold white space: write a space as %20",
            ),
            Self::Code => require(
                is_code(text),
                "must be a code: no white space at its ends, and only single spaces inside",
            ),
            Self::Id => require(
                is_id(text),
                "must be an id: 1 to 64 letters, digits, `-` or `.`",
            ),
            Self::Oid => require(is_oid(text), "must be an OID such as urn:oid:1.2.840"),
            Self::Uuid => require(
                is_uuid(text),
                "must be `urn:uuid:` and a UUID in lower case",
            ),
            Self::Base64Binary => require(
                is_base64(text, formats.allows_space_in_base64),
                "must be base64: groups of four of A-Z, a-z, 0-9, + and /, padded with =",
            ),
            Self::Integer => require(
                is_integer(
                    text,
                    formats.allows_minus_zero,
                    i32::MIN.into(),
                    i32::MAX.into(),
                ),
                "must be a whole number from -2147483648 to 2147483647",
            ),
            Self::UnsignedInt => require(
                is_integer(text, false, 0, i32::MAX.into()),
                "must be a whole number from 0 to 2147483647",
            ),
            Self::PositiveInt => require(
                is_integer(text, false, 1, i32::MAX.into()),
                "must be a whole number from 1 to 2147483647",
            ),
            Self::Integer64 => {
                let unsigned = text
                    .strip_prefix('+')
                    .filter(|rest| !rest.starts_with(['0', '-']))
                    .unwrap_or(text);
                require(
                    is_integer(unsigned, false, i64::MIN, i64::MAX),
                    "must be a whole number that fits 64 bits",
                )
            }
            Self::Decimal => decimal(text, formats.limits_decimal_digits),
            Self::Date | Self::DateTime | Self::Instant | Self::Time => {
                let fraction = self.moment(text)?.fraction;
                require(
                    !formats.limits_fraction_digits || fraction.len() <= 9,
                    "must have at most 9 digits after the second's point",
                )
            }
        }
    }

    /// The parts of a date, dateTime, instant or time.
    pub fn moment(self, text: &str) -> Result<Moment<'_>, &'static str> {
        let parsed = match self {
            Self::Time => Moment::parse_time(text),
            _ => Moment::parse_date_time(text),
        };
        if parsed == Err(MomentFault::NoSuchDay) {
            return Err("must be a day that exists");
        }
        // Unlike FHIRPath, FHIR has no time without seconds.
        let moment = parsed
            .ok()
            .filter(|moment| moment.hour.is_none() || moment.second.is_some());
        let has_time = moment.is_some_and(|moment| moment.hour.is_some());
        match (self, moment) {
            (Self::Date, _) if has_time => Err("must be a date with no time of day: YYYY-MM-DD"),
            (Self::Date, None) => Err("must be a date written YYYY, YYYY-MM or YYYY-MM-DD"),
            (Self::Time, None) => {
                Err("must be a time written hh:mm:ss, from 00:00:00 to 23:59:60, with no offset")
            }
            (Self::DateTime | Self::Instant, Some(moment))
                if has_time && moment.offset_minutes.is_none() =>
            {
                Err("must give a UTC offset with its time, such as Z or -05:00")
            }
            (Self::Instant, _) if !has_time => Err(
                "must be an instant written YYYY-MM-DDThh:mm:ss with Z or an offset such as +01:00",
            ),
            (_, Some(moment)) => Ok(moment),
            (_, None) => Err(
                "must be written YYYY, YYYY-MM, YYYY-MM-DD, or YYYY-MM-DDThh:mm:ss with Z or an offset such as +01:00",
            ),
        }
    }
}

fn require(holds: bool, otherwise: &'static str) -> FormResult {
    if holds { Ok(()) } else { Err(otherwise) }
}

#[inline]
fn is_space(byte: u8) -> bool {
    byte == b' ' || (b'\t'..=b'\r').contains(&byte)
}

#[inline]
fn has_space(text: &str) -> bool {
    // With no early exit, the loop uses vector instructions.
    text.bytes().fold(u8::MAX, u8::min) <= b' ' && text.bytes().any(is_space)
}

fn is_code(text: &str) -> bool {
    !has_space(text)
        || text
            .split(' ')
            .all(|word| !word.is_empty() && !has_space(word))
}

fn is_oid(text: &str) -> bool {
    let is_arc = |arc: &str| {
        Numeral::parse(arc).is_some_and(|number| number.is_integer() && !number.negative)
    };
    let arcs = text
        .strip_prefix("urn:oid:")
        .and_then(|arcs| arcs.split_once('.'));
    arcs.is_some_and(|(first, rest)| {
        matches!(first, "0" | "1" | "2") && rest.split('.').all(is_arc)
    })
}

fn is_uuid(text: &str) -> bool {
    let fits = |(at, byte): (usize, u8)| match at {
        8 | 13 | 18 | 23 => byte == b'-',
        _ => matches!(byte, b'0'..=b'9' | b'a'..=b'f'),
    };
    text.strip_prefix("urn:uuid:")
        .is_some_and(|uuid| uuid.len() == 36 && uuid.bytes().enumerate().all(fits))
}

fn is_base64(text: &str, allows_space: bool) -> bool {
    let well_formed = |text: &[u8]| {
        let data = text
            .strip_suffix(b"==")
            .or(text.strip_suffix(b"="))
            .unwrap_or(text);
        let in_alphabet = |all: bool, byte: &u8| {
            all & (byte.is_ascii_alphanumeric() | (*byte == b'+') | (*byte == b'/'))
        };
        !text.is_empty() && text.len().is_multiple_of(4) && data.iter().fold(true, in_alphabet)
    };

    well_formed(text.as_bytes())
        || allows_space
            && well_formed(
                &text
                    .bytes()
                    .filter(|byte| !is_space(*byte))
                    .collect::<Vec<u8>>(),
            )
}

fn is_integer(text: &str, minus_zero: bool, least: i64, most: i64) -> bool {
    (minus_zero || text != "-0")
        && Numeral::parse(text).is_some()
        && text
            .parse::<i64>()
            .is_ok_and(|number| (least..=most).contains(&number))
}

fn decimal(text: &str, limits_digits: bool) -> FormResult {
    let number = Numeral::parse(text)
        .ok_or("must be a decimal number such as 1.5, with a point and no separators")?;
    let exponent = number.exponent.trim_start_matches(['+', '-']);
    require(
        !limits_digits
            || (number.whole.len() <= 18 && number.fraction.len() <= 17 && exponent.len() <= 9),
        "must have at most 18 digits before the point, 17 after it and 9 in the exponent",
    )
}
