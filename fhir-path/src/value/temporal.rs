//! FHIRPath's dates and times, of any precision: comparing and writing.

use std::cmp::Ordering;
use std::fmt;
use std::hash::{Hash, Hasher};

use super::System;
use super::calendar::{days_in_month, days_since_epoch};
use super::moment::{MAX_OFFSET, Moment};

/// The digits of a second that are kept. A text with more is not read.
pub(super) const FRACTION_DIGITS: u8 = 18;

/// A `Date`, a `DateTime` or a `Time`. The parts finer than its precision hold their least value.
#[derive(Debug, Clone, Copy)]
pub struct Temporal {
    pub(super) system: System,
    pub(super) precision: LastPart,
    pub(super) year: u16,
    pub(super) month: u8,
    pub(super) day: u8,
    pub(super) hour: u8,
    pub(super) minute: u8,
    pub(super) second: u8,
    /// In units of `10^-FRACTION_DIGITS` seconds.
    pub(super) fraction: u64,
    pub(super) fraction_digits: u8,
    pub(super) zone: Zone,
}

/// The finest part that a value states.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) enum LastPart {
    Year,
    Month,
    Day,
    Hour,
    Minute,
    Second,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Zone {
    Unstated,
    Utc,
    Offset(i16),
    /// The extreme offset that a boundary gives to a value that had none. Two such values are
    /// taken to be on one clock, or a period could end a day before it starts.
    Assumed(i16),
}

/// The worth of the last of `digits` digits of a second.
pub(super) fn fraction_unit(digits: u8) -> u64 {
    10u64.pow(FRACTION_DIGITS.saturating_sub(digits).into())
}

impl Temporal {
    /// Reads a value of `system`, which is `Date`, `DateTime` or `Time`, without its `@`.
    pub fn parse(text: &str, system: System) -> Option<Self> {
        let date = |text| {
            Moment::parse_date_time(text)
                .ok()
                .filter(|date| date.hour.is_none())
        };
        let moment = match (system, text.strip_suffix('T')) {
            (System::Time, _) => Moment::parse_time(text).ok()?,
            (System::Date, _) => date(text)?,
            // A `T` marks a partial `DateTime`, as in `@2015T`.
            (System::DateTime, Some(partial)) => date(partial)?,
            (System::DateTime, None) => Moment::parse_date_time(text).ok()?,
            _ => return None,
        };
        let value = Self::of(&moment, system)?;
        let zone = if text.ends_with('Z') {
            Zone::Utc
        } else {
            value.zone
        };
        Some(Self { zone, ..value })
    }

    /// `None` if the moment has more digits of a second than are kept.
    pub(super) fn of(moment: &Moment<'_>, system: System) -> Option<Self> {
        let fraction_digits = u8::try_from(moment.fraction.len())
            .ok()
            .filter(|digits| *digits <= FRACTION_DIGITS)?;
        let finest_first = [
            (moment.second, LastPart::Second),
            (moment.minute, LastPart::Minute),
            (moment.hour, LastPart::Hour),
            (moment.day, LastPart::Day),
            (moment.month, LastPart::Month),
        ];
        let last = finest_first.into_iter().find(|(part, _)| part.is_some());
        Some(Self {
            system,
            precision: last.map_or(LastPart::Year, |(_, last)| last),
            year: moment.year.unwrap_or(1),
            month: moment.month.unwrap_or(1),
            day: moment.day.unwrap_or(1),
            hour: moment.hour.unwrap_or(0),
            minute: moment.minute.unwrap_or(0),
            second: moment.second.unwrap_or(0),
            fraction: moment.fraction.parse().unwrap_or(0) * fraction_unit(fraction_digits),
            fraction_digits,
            zone: moment.offset_minutes.map_or(Zone::Unstated, Zone::Offset),
        })
    }

    /// `Date`, `DateTime` or `Time`.
    pub fn system(&self) -> System {
        self.system
    }

    pub(crate) fn is_time(&self) -> bool {
        self.system == System::Time
    }

    /// Minutes ahead of UTC.
    pub(super) fn offset(&self) -> Option<i16> {
        match self.zone {
            Zone::Unstated => None,
            Zone::Utc => Some(0),
            Zone::Offset(minutes) | Zone::Assumed(minutes) => Some(minutes),
        }
    }

    /// The ticks that this value covers on a clock `behind` minutes behind its own, with the end
    /// left out. A minute has 61 ticks, to make room for a leap second.
    pub(super) fn span(&self, behind: i16) -> (i64, i64) {
        let day = days_since_epoch(self.year, self.month, self.day);
        let minute = (day * 24 + i64::from(self.hour)) * 60 + i64::from(self.minute);
        let start = (minute - i64::from(behind)) * 61 + i64::from(self.second);
        const DAY: i64 = 24 * 60 * 61;
        let length = match self.precision {
            LastPart::Year => (337 + i64::from(days_in_month(self.year, 2))) * DAY,
            LastPart::Month => i64::from(days_in_month(self.year, self.month)) * DAY,
            LastPart::Day => DAY,
            LastPart::Hour => 60 * 61,
            LastPart::Minute => 61,
            LastPart::Second => 1,
        };
        (start, start + length)
    }

    /// The order of two values, or `None` if their precision or a missing offset leaves it open.
    pub fn compare(&self, other: &Self) -> Option<Ordering> {
        let stated = |moment: &Self| matches!(moment.zone, Zone::Utc | Zone::Offset(_));
        let one_clock = self.precision.min(other.precision) < LastPart::Hour
            || !(stated(self) || stated(other));
        let (left, right) = match one_clock {
            true => (Some(0), Some(0)),
            false => (self.offset(), other.offset()),
        };
        let doubt = left.and(right).map_or(i64::from(MAX_OFFSET) * 61, |_| 0);
        let (left, right) = (self.span(left.unwrap_or(0)), other.span(right.unwrap_or(0)));
        if left.1 + doubt <= right.0 {
            Some(Ordering::Less)
        } else if right.1 + doubt <= left.0 {
            Some(Ordering::Greater)
        } else {
            (doubt == 0 && left == right).then(|| self.fraction.cmp(&other.fraction))
        }
    }

    /// An order for sorting, with a missing offset taken as UTC.
    pub(crate) fn compare_starts(&self, other: &Self) -> Ordering {
        let start = |moment: &Self| (moment.span(moment.offset().unwrap_or(0)).0, moment.fraction);
        start(self).cmp(&start(other))
    }

    pub(crate) fn hash_into(&self, state: &mut impl Hasher) {
        (self.span(self.offset().unwrap_or(0)), self.fraction).hash(state);
    }
}

impl fmt::Display for Temporal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if !self.is_time() {
            write!(f, "{:04}", self.year)?;
        }
        let before_hour = if self.is_time() { "" } else { "T" };
        let parts = [
            (LastPart::Month, "-", self.month),
            (LastPart::Day, "-", self.day),
            (LastPart::Hour, before_hour, self.hour),
            (LastPart::Minute, ":", self.minute),
            (LastPart::Second, ":", self.second),
        ];
        for (precision, before, number) in parts {
            if precision <= self.precision && (precision >= LastPart::Hour || !self.is_time()) {
                write!(f, "{before}{number:02}")?;
            }
        }
        if self.fraction_digits > 0 {
            let width = usize::from(self.fraction_digits);
            let fraction = self.fraction / fraction_unit(self.fraction_digits);
            write!(f, ".{fraction:0width$}")?;
        }
        match self.zone {
            Zone::Unstated => Ok(()),
            Zone::Utc => f.write_str("Z"),
            Zone::Offset(minutes) | Zone::Assumed(minutes) => {
                let sign = if minutes < 0 { '-' } else { '+' };
                write!(
                    f,
                    "{sign}{:02}:{:02}",
                    minutes.abs() / 60,
                    minutes.abs() % 60
                )
            }
        }
    }
}
