//! Dates and times of any precision: reading, writing and comparing.

use std::cmp::Ordering;
use std::fmt;
use std::hash::{Hash, Hasher};

use super::System;
use super::calendar::{days_in_month, days_since_epoch};

/// The digits of a second that are kept. A text with more is not read.
pub(super) const FRACTION_DIGITS: u8 = 18;

/// The furthest that any place's clock is from UTC, in minutes.
const MAX_OFFSET: i16 = 14 * 60;

/// A `Date`, a `DateTime` or a `Time`. The parts finer than its precision hold their least value.
#[derive(Debug, Clone, Copy)]
pub struct Moment {
    pub(super) system: System,
    pub(super) precision: Precision,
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

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) enum Precision {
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

struct Reader<'t>(&'t [u8]);

impl Reader<'_> {
    fn take(&mut self, byte: u8) -> bool {
        match self.0 {
            [first, rest @ ..] if *first == byte => self.0 = rest,
            _ => return false,
        }
        true
    }

    fn digit(&mut self) -> Option<u8> {
        let [digit @ b'0'..=b'9', rest @ ..] = self.0 else {
            return None;
        };
        self.0 = rest;
        Some(digit - b'0')
    }

    fn pair(&mut self, least: u8, most: u8) -> Option<u8> {
        let number = self.digit()? * 10 + self.digit()?;
        (least..=most).contains(&number).then_some(number)
    }

    fn date(&mut self, into: &mut Moment) -> Option<()> {
        into.year = u16::from(self.pair(0, 99)?) * 100 + u16::from(self.pair(0, 99)?);
        if self.take(b'-') {
            (into.month, into.precision) = (self.pair(1, 12)?, Precision::Month);
            if self.take(b'-') {
                into.day = self.pair(1, days_in_month(into.year, into.month))?;
                into.precision = Precision::Day;
            }
        }
        (into.year > 0).then_some(())
    }

    fn time(&mut self, into: &mut Moment) -> Option<()> {
        (into.hour, into.precision) = (self.pair(0, 23)?, Precision::Hour);
        if self.take(b':') {
            (into.minute, into.precision) = (self.pair(0, 59)?, Precision::Minute);
            if self.take(b':') {
                (into.second, into.precision) = (self.pair(0, 60)?, Precision::Second);
                if self.take(b'.') {
                    self.fraction(into)?;
                }
            }
        }
        Some(())
    }

    fn fraction(&mut self, into: &mut Moment) -> Option<()> {
        while into.fraction_digits < FRACTION_DIGITS
            && let Some(digit) = self.digit()
        {
            into.fraction = into.fraction * 10 + u64::from(digit);
            into.fraction_digits += 1;
        }
        into.fraction *= fraction_unit(into.fraction_digits);
        (into.fraction_digits > 0).then_some(())
    }

    fn zone(&mut self) -> Option<Zone> {
        if self.take(b'Z') {
            return Some(Zone::Utc);
        }
        let west = self.take(b'-');
        if !west && !self.take(b'+') {
            return Some(Zone::Unstated);
        }
        let hours = self.pair(0, 14)?;
        let minutes = self.take(b':').then(|| self.pair(0, 59))??;
        let offset = i16::from(hours) * 60 + i16::from(minutes);
        (offset <= MAX_OFFSET).then_some(Zone::Offset(if west { -offset } else { offset }))
    }
}

/// The worth of the last of `digits` digits of a second.
pub(super) fn fraction_unit(digits: u8) -> u64 {
    10u64.pow(FRACTION_DIGITS.saturating_sub(digits).into())
}

impl Moment {
    pub(super) fn first(system: System) -> Self {
        Self {
            system,
            precision: Precision::Year,
            year: 1,
            month: 1,
            day: 1,
            hour: 0,
            minute: 0,
            second: 0,
            fraction: 0,
            fraction_digits: 0,
            zone: Zone::Unstated,
        }
    }

    /// Reads a value of `system`, which is `Date`, `DateTime` or `Time`, without its `@`.
    pub fn parse(text: &str, system: System) -> Option<Self> {
        let (mut reader, mut moment) = (Reader(text.as_bytes()), Self::first(system));
        match system {
            System::Time => reader.time(&mut moment)?,
            System::Date => reader.date(&mut moment)?,
            System::DateTime => {
                reader.date(&mut moment)?;
                if reader.take(b'T') && !reader.0.is_empty() && moment.precision == Precision::Day {
                    reader.time(&mut moment)?;
                    moment.zone = reader.zone()?;
                }
            }
            _ => return None,
        }
        reader.0.is_empty().then_some(moment)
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
    fn span(&self, behind: i16) -> (i64, i64) {
        let day = days_since_epoch(self.year, self.month, self.day);
        let minute = (day * 24 + i64::from(self.hour)) * 60 + i64::from(self.minute);
        let start = (minute - i64::from(behind)) * 61 + i64::from(self.second);
        const DAY: i64 = 24 * 60 * 61;
        let length = match self.precision {
            Precision::Year => (337 + i64::from(days_in_month(self.year, 2))) * DAY,
            Precision::Month => i64::from(days_in_month(self.year, self.month)) * DAY,
            Precision::Day => DAY,
            Precision::Hour => 60 * 61,
            Precision::Minute => 61,
            Precision::Second => 1,
        };
        (start, start + length)
    }

    /// The order of two values, or `None` if their precision or a missing offset leaves it open.
    pub(crate) fn compare(&self, other: &Self) -> Option<Ordering> {
        let stated = |moment: &Self| matches!(moment.zone, Zone::Utc | Zone::Offset(_));
        let one_clock = self.precision.min(other.precision) < Precision::Hour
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

impl fmt::Display for Moment {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if !self.is_time() {
            write!(f, "{:04}", self.year)?;
        }
        let before_hour = if self.is_time() { "" } else { "T" };
        let parts = [
            (Precision::Month, "-", self.month),
            (Precision::Day, "-", self.day),
            (Precision::Hour, before_hour, self.hour),
            (Precision::Minute, ":", self.minute),
            (Precision::Second, ":", self.second),
        ];
        for (precision, before, number) in parts {
            if precision <= self.precision && (precision >= Precision::Hour || !self.is_time()) {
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
