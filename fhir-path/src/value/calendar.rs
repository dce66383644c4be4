//! Arithmetic on dates and times: durations, boundaries and parts.

use super::decimal::Rounding;
use super::temporal::{LastPart, Zone, fraction_unit};
use super::{Decimal, Quantity, System, Temporal, Value};
use crate::Function;

const DAY: i64 = 86_400;

/// A unit of the calendar.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum CalendarUnit {
    Year,
    Month,
    Week,
    Day,
    Hour,
    Minute,
    Second,
    Millisecond,
}

const CALENDAR_UNITS: [(CalendarUnit, &str, &str); 8] = [
    (CalendarUnit::Year, "year", "a"),
    (CalendarUnit::Month, "month", "mo"),
    (CalendarUnit::Week, "week", "wk"),
    (CalendarUnit::Day, "day", "d"),
    (CalendarUnit::Hour, "hour", "h"),
    (CalendarUnit::Minute, "minute", "min"),
    (CalendarUnit::Second, "second", "s"),
    (CalendarUnit::Millisecond, "millisecond", "ms"),
];

impl CalendarUnit {
    pub fn from_word(word: &str) -> Option<Self> {
        let singular = word.strip_suffix('s').unwrap_or(word);
        CALENDAR_UNITS
            .iter()
            .find(|row| row.1 == singular)
            .map(|row| row.0)
    }

    pub fn from_ucum(code: &str) -> Option<Self> {
        CALENDAR_UNITS
            .iter()
            .find(|row| row.2 == code)
            .map(|row| row.0)
    }

    pub fn ucum(self) -> &'static str {
        CALENDAR_UNITS[self as usize].2
    }

    /// Whether its length depends on where in the calendar it falls.
    pub fn varies(self) -> bool {
        matches!(self, Self::Year | Self::Month)
    }

    /// Its length as FHIRPath counts it when a date is too coarse for a duration.
    fn milliseconds(self) -> i64 {
        match self {
            Self::Year => 365 * DAY * 1000,
            Self::Month => 30 * DAY * 1000,
            Self::Week => 7 * DAY * 1000,
            Self::Day => DAY * 1000,
            Self::Hour => 3_600_000,
            Self::Minute => 60_000,
            Self::Second => 1000,
            Self::Millisecond => 1,
        }
    }
}

/// The number of days in a month of the Gregorian calendar.
pub fn days_in_month(year: u16, month: u8) -> u8 {
    match month {
        2 => {
            28 + u8::from(
                year.is_multiple_of(4) && (!year.is_multiple_of(100) || year.is_multiple_of(400)),
            )
        }
        4 | 6 | 9 | 11 => 30,
        _ => 31,
    }
}

/// Days since 1970-01-01.
pub(super) fn days_since_epoch(year: u16, month: u8, day: u8) -> i64 {
    // Counting years from March puts the leap day last.
    let year = i64::from(year) - i64::from(month < 3);
    let month = (i64::from(month) + 9) % 12;
    let leap_days = year / 4 - year / 100 + year / 400;
    year * 365 + leap_days + (153 * month + 2) / 5 + i64::from(day) - 719_469
}

impl Temporal {
    /// The system clock's time in UTC, or `None` on a platform that has no clock.
    pub fn now() -> Option<Self> {
        if cfg!(all(target_family = "wasm", target_os = "unknown")) {
            return None;
        }
        let elapsed = std::time::UNIX_EPOCH.elapsed().ok()?;
        let moment = Self {
            fraction: u64::from(elapsed.subsec_millis()) * fraction_unit(3),
            ..Self::parse("1970-01-01T00:00:00.000Z", System::DateTime)?
        };
        moment.at_second(elapsed.as_secs().try_into().ok()?)
    }

    /// Moves to a second since 1970 on this value's own clock.
    fn at_second(mut self, second: i64) -> Option<Self> {
        let (day, second) = (second.div_euclid(DAY), second.rem_euclid(DAY));
        self.hour = (second / 3600) as u8;
        self.minute = (second / 60 % 60) as u8;
        self.second = (second % 60) as u8;
        if self.is_time() {
            return Some(self);
        }
        if !(days_since_epoch(1, 1, 1)..=days_since_epoch(9999, 12, 31)).contains(&day) {
            return None;
        }
        let latest_year = (1972 + day * 400 / 146_097) as u16;
        let mut years = (1..=latest_year).rev();
        self.year = years.find(|year| days_since_epoch(*year, 1, 1) <= day)?;
        let mut months = (1..=12).rev();
        self.month = months.find(|month| days_since_epoch(self.year, *month, 1) <= day)?;
        self.day = (day - days_since_epoch(self.year, self.month, 1)) as u8 + 1;
        Some(self)
    }

    fn plus_months(mut self, months: i64) -> Option<Self> {
        let month = (i64::from(self.year) * 12 + i64::from(self.month) - 1).checked_add(months)?;
        self.year = (12..120_000)
            .contains(&month)
            .then_some((month / 12) as u16)?;
        self.month = (month % 12) as u8 + 1;
        self.day = self.day.min(days_in_month(self.year, self.month));
        Some(self)
    }

    /// Adds a length of time, or with `back` takes it off. `None` if the quantity is of another kind.
    pub fn shifted(self, duration: &Quantity, back: bool) -> Option<Self> {
        let amount = duration.value.clone();
        self.plus(
            &if back { amount.negated() } else { amount },
            duration.period()?,
        )
    }

    /// Adds a duration, less what is finer than this value. `None` is past the years 1 to 9999.
    fn plus(mut self, amount: &Decimal, period: CalendarUnit) -> Option<Self> {
        let whole = |amount: &Decimal| amount.rounded(0, Rounding::Truncate)?.to_i64();
        let (amount, period) = match period {
            CalendarUnit::Second => (
                whole(&amount.multiply(&1000.into())?)?,
                CalendarUnit::Millisecond,
            ),
            _ => (whole(amount)?, period),
        };
        let milliseconds = amount.checked_mul(period.milliseconds())?;
        let count = |unit: CalendarUnit| milliseconds / unit.milliseconds();
        let unit = match (self.precision, period) {
            (LastPart::Year, CalendarUnit::Month) => return self.plus_months(amount / 12 * 12),
            (_, CalendarUnit::Month) => return self.plus_months(amount),
            (_, CalendarUnit::Year) | (LastPart::Year, _) => {
                return self.plus_months(count(CalendarUnit::Year) * 12);
            }
            (LastPart::Month, _) => return self.plus_months(count(CalendarUnit::Month)),
            (LastPart::Day, _) => CalendarUnit::Day,
            (LastPart::Hour, _) => CalendarUnit::Hour,
            (LastPart::Minute, _) => CalendarUnit::Minute,
            (LastPart::Second, _) => CalendarUnit::Millisecond,
        };
        let milliseconds = count(unit) * unit.milliseconds();
        let part = milliseconds.rem_euclid(1000) as u64;
        if part != 0 {
            self.fraction_digits = self.fraction_digits.max(3);
        }
        let fraction = self.fraction + part * fraction_unit(3);
        self.fraction = fraction % fraction_unit(0);
        let minute = i64::from(self.hour) * 60 + i64::from(self.minute);
        let day = days_since_epoch(self.year, self.month, self.day);
        let second = day * DAY + minute * 60 + i64::from(self.second);
        self.at_second(
            second + milliseconds.div_euclid(1000) + (fraction / fraction_unit(0)) as i64,
        )
    }

    fn truncated(mut self, precision: LastPart) -> Self {
        if precision < LastPart::Second {
            (self.second, self.fraction, self.fraction_digits) = (0, 0, 0);
        }
        if precision < LastPart::Minute {
            self.minute = 0;
        }
        if precision < LastPart::Hour {
            (self.hour, self.zone) = (0, Zone::Unstated);
        }
        if precision < LastPart::Day {
            self.day = 1;
        }
        if precision < LastPart::Month {
            self.month = 1;
        }
        self.precision = self.precision.min(precision);
        self
    }

    /// The same value as a `Date`, a `DateTime` or a `Time`, if it has those parts.
    pub(crate) fn to(self, system: System) -> Option<Self> {
        let moment = match (system, self.is_time()) {
            (System::Time, _) if self.precision >= LastPart::Hour => Self {
                year: 1,
                month: 1,
                day: 1,
                zone: Zone::Unstated,
                ..self
            },
            (System::Date, false) => self.truncated(LastPart::Day),
            (System::DateTime, false) => self,
            _ => return None,
        };
        Some(Self { system, ..moment })
    }

    /// How many digits it is written with.
    pub(crate) fn digits(&self) -> i64 {
        let date = if self.is_time() { 8 } else { 0 };
        4 + 2 * self.precision as i64 + i64::from(self.fraction_digits) - date
    }

    /// The first or last moment that this value may stand for, written with `digits` digits.
    pub(crate) fn boundary(mut self, high: bool, digits: Option<i64>) -> Option<Self> {
        let digits = digits.map(|digits| digits.saturating_add(if self.is_time() { 8 } else { 0 }));
        let (precision, fraction_digits) = match (digits, self.system) {
            (None, System::Date) => (LastPart::Day, 0),
            (None, _) => (LastPart::Second, self.fraction_digits.max(3)),
            (Some(..10), System::Time) => return None,
            (Some(4), _) => (LastPart::Year, 0),
            (Some(6), _) => (LastPart::Month, 0),
            (Some(8), _) => (LastPart::Day, 0),
            (Some(10), _) => (LastPart::Hour, 0),
            (Some(12), _) => (LastPart::Minute, 0),
            (Some(digits @ 14..=17), _) => (LastPart::Second, (digits - 14) as u8),
            _ => return None,
        };
        if high {
            self.fill();
        }
        if precision >= LastPart::Hour && !self.is_time() {
            self.system = System::DateTime;
            if self.zone == Zone::Unstated {
                self.zone = Zone::Assumed(if high { -12 * 60 } else { 14 * 60 });
            }
        }
        self.fraction -= self.fraction % fraction_unit(fraction_digits);
        (self.precision, self.fraction_digits) = (LastPart::Second, fraction_digits);
        Some(self.truncated(precision))
    }

    /// Gives the parts that are not stated their greatest value.
    fn fill(&mut self) {
        if self.precision < LastPart::Month {
            self.month = 12;
        }
        if self.precision < LastPart::Day {
            self.day = days_in_month(self.year, self.month);
        }
        if self.precision < LastPart::Hour {
            self.hour = 23;
        }
        if self.precision < LastPart::Minute {
            self.minute = 59;
        }
        if self.precision < LastPart::Second {
            self.second = 59;
        }
        self.fraction += fraction_unit(self.fraction_digits) - 1;
    }

    /// The answer of `yearOf()` and its kin.
    pub(crate) fn part(self, function: Function) -> Option<Value<'static>> {
        let (precision, number) = match function {
            Function::DateOf => return self.to(System::Date).map(Value::Temporal),
            Function::TimeOf => return self.to(System::Time).map(Value::Temporal),
            Function::TimezoneOffsetOf => {
                let minutes = Decimal::from(i64::from(self.offset()?));
                return minutes.divide(&60.into()).map(Value::Decimal);
            }
            Function::YearOf => (LastPart::Year, self.year),
            Function::MonthOf => (LastPart::Month, self.month.into()),
            Function::DayOf => (LastPart::Day, self.day.into()),
            Function::HourOf => (LastPart::Hour, self.hour.into()),
            Function::MinuteOf => (LastPart::Minute, self.minute.into()),
            Function::SecondOf => (LastPart::Second, self.second.into()),
            _ if self.fraction_digits == 0 => return None,
            _ => (LastPart::Second, (self.fraction / fraction_unit(3)) as u16),
        };
        let stated =
            precision <= self.precision && (precision >= LastPart::Hour || !self.is_time());
        stated.then(|| Value::Integer(number.into()))
    }
}
