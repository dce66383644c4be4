//! Whole dates and times as numbers, which is what the calendar crates hold.

use std::fmt;

use crate::model::{Moment, ParseError, PrimitiveKind};

/// A year, a month and a day.
pub(super) struct Day(pub(super) i32, pub(super) u8, pub(super) u8);

/// An hour, a minute, a second and its nanoseconds.
pub(super) struct TimeOfDay(pub(super) u8, pub(super) u8, pub(super) u8, pub(super) u32);

/// Seconds east of UTC.
#[derive(Clone, Copy)]
pub(super) struct Offset(pub(super) i32);

impl Offset {
    /// This offset if FHIR can state it, or else UTC, in which the same instant can be written.
    pub(super) fn or_utc(self) -> Self {
        let fits = self.0 % 60 == 0 && self.0.abs() <= 14 * 3600;
        Self(if fits { self.0 } else { 0 })
    }
}

impl fmt::Display for Day {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:04}-{:02}-{:02}", self.0, self.1, self.2)
    }
}

impl fmt::Display for TimeOfDay {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:02}:{:02}:{:02}", self.0, self.1, self.2)?;
        f.write_str(
            format!(".{:09}", self.3)
                .trim_end_matches('0')
                .trim_end_matches('.'),
        )
    }
}

impl fmt::Display for Offset {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (sign, minutes) = (if self.0 < 0 { '-' } else { '+' }, self.0.abs() / 60);
        match minutes {
            0 => f.write_str("Z"),
            _ => write!(f, "{sign}{:02}:{:02}", minutes / 60, minutes % 60),
        }
    }
}

/// A well-formed value on its way to another crate's type.
pub(super) struct Converting<'a> {
    text: &'a str,
    moment: Moment<'a>,
}

impl<'a> Converting<'a> {
    pub(super) fn new(kind: PrimitiveKind, text: Option<&'a str>) -> Result<Self, ParseError> {
        let text = super::required(text)?;
        let moment = kind
            .moment(text)
            .map_err(|reason| ParseError::new(text, reason))?;
        Ok(Self { text, moment })
    }

    pub(super) fn refusal(&self, reason: &str) -> ParseError {
        ParseError::new(self.text, reason)
    }

    pub(super) fn day(&self) -> Result<Day, ParseError> {
        match self.moment {
            Moment {
                year: Some(year),
                month: Some(month),
                day: Some(day),
                ..
            } => Ok(Day(year.into(), month, day)),
            _ => Err(self.refusal("is a partial date, and names no day")),
        }
    }

    pub(super) fn clock(&self) -> Result<TimeOfDay, ParseError> {
        let Moment {
            hour: Some(hour),
            minute: Some(minute),
            second: Some(second),
            ..
        } = self.moment
        else {
            return Err(self.refusal("has no time of day"));
        };
        match self.moment.nanosecond() {
            Some(nanosecond) => Ok(TimeOfDay(hour, minute, second, nanosecond)),
            None => Err(self.refusal("is finer than a nanosecond")),
        }
    }

    pub(super) fn offset(&self) -> Offset {
        Offset(i32::from(self.moment.offset_minutes.unwrap_or(0)) * 60)
    }
}

/// Both conversions between `$theirs` and each of `$ours`.
macro_rules! convert {
    ($theirs:ty: $($ours:ident)+, $write:expr, $read:expr) => {
        impl $crate::model::Scalar for $theirs {}
        $(
        impl<R: $crate::model::Release> From<$theirs> for $crate::model::$ours<R> {
            fn from(value: $theirs) -> Self {
                Self::new_unchecked(&$write(value))
            }
        }

        /// Refuses a value that is partial, or that would be rounded. An id and extensions stay behind.
        impl<R: $crate::model::Release> TryFrom<&$crate::model::$ours<R>> for $theirs {
            type Error = ParseError;

            fn try_from(value: &$crate::model::$ours<R>) -> Result<Self, ParseError> {
                $read(&Converting::new($crate::model::PrimitiveKind::$ours, value.as_str())?)
            }
        }
        )+
    };
}
pub(super) use convert;
