//! Dates and times as text.

use std::cmp::Ordering;

use fhir_path::days_in_month;

/// The last part that a date or time states.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Precision {
    /// `2026`
    Year,
    /// `2026-03`
    Month,
    /// `2026-03-14`
    Day,
    /// `2026-03-14T09:30:00Z`
    Second,
    /// `2026-03-14T09:30:00.250Z`
    Fraction,
}

/// The parts of a date, a dateTime, an instant or a time. A part that the text leaves out is `None`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Moment<'a> {
    /// 1 to 9999. A time has none.
    pub year: Option<u16>,
    /// 1 to 12.
    pub month: Option<u8>,
    /// 1 to 31.
    pub day: Option<u8>,
    /// 0 to 23.
    pub hour: Option<u8>,
    /// 0 to 59.
    pub minute: Option<u8>,
    /// 0 to 60, which is a leap second.
    pub second: Option<u8>,
    /// The digits after the second's point, as written.
    pub fraction: &'a str,
    /// Minutes east of UTC.
    pub offset_minutes: Option<i16>,
}

/// Why a text is not a date or time.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Fault {
    Form,
    NoSuchDay,
    NoOffset,
}

struct Cursor<'a>(&'a str);

impl Cursor<'_> {
    fn eat(&mut self, mark: char) -> bool {
        self.0
            .strip_prefix(mark)
            .map(|rest| self.0 = rest)
            .is_some()
    }

    fn expect(&mut self, mark: char) -> Result<&mut Self, Fault> {
        if self.eat(mark) {
            Ok(self)
        } else {
            Err(Fault::Form)
        }
    }

    #[inline]
    fn two(&mut self, least: u8, most: u8) -> Result<u8, Fault> {
        let [tens @ b'0'..=b'9', ones @ b'0'..=b'9', ..] = *self.0.as_bytes() else {
            return Err(Fault::Form);
        };
        self.0 = &self.0[2..];
        Some((tens - b'0') * 10 + ones - b'0')
            .filter(|number| (least..=most).contains(number))
            .ok_or(Fault::Form)
    }
}

impl<'a> Moment<'a> {
    pub(super) fn date_time(text: &'a str) -> Result<Self, Fault> {
        let (mut rest, mut moment) = (Cursor(text), Self::default());
        let year = u16::from(rest.two(0, 99)?) * 100 + u16::from(rest.two(0, 99)?);
        moment.year = Some(year);
        if rest.eat('-') {
            let month = rest.two(1, 12)?;
            moment.month = Some(month);
            if rest.eat('-') {
                moment.day = Some(rest.two(1, 31)?);
                if moment.day > Some(days_in_month(year, month)) {
                    return Err(Fault::NoSuchDay);
                }
                if rest.eat('T') {
                    moment.read_time(&mut rest)?;
                    moment.offset_minutes = Some(offset(&mut rest)?);
                }
            }
        }
        if year > 0 && rest.0.is_empty() {
            Ok(moment)
        } else {
            Err(Fault::Form)
        }
    }

    pub(super) fn time(text: &'a str) -> Result<Self, Fault> {
        let (mut rest, mut moment) = (Cursor(text), Self::default());
        moment.read_time(&mut rest)?;
        if rest.0.is_empty() {
            Ok(moment)
        } else {
            Err(Fault::Form)
        }
    }

    fn read_time(&mut self, rest: &mut Cursor<'a>) -> Result<(), Fault> {
        self.hour = Some(rest.two(0, 23)?);
        self.minute = Some(rest.expect(':')?.two(0, 59)?);
        self.second = Some(rest.expect(':')?.two(0, 60)?);
        if rest.eat('.') {
            (self.fraction, rest.0) = rest
                .0
                .split_at(rest.0.bytes().take_while(u8::is_ascii_digit).count());
            if self.fraction.is_empty() {
                return Err(Fault::Form);
            }
        }
        Ok(())
    }

    /// The last part that is stated.
    pub fn precision(&self) -> Precision {
        match self {
            Self {
                second: Some(_),
                fraction: "",
                ..
            } => Precision::Second,
            Self {
                second: Some(_), ..
            } => Precision::Fraction,
            Self { day: Some(_), .. } => Precision::Day,
            Self { month: Some(_), .. } => Precision::Month,
            _ => Precision::Year,
        }
    }

    /// The fraction of the second in nanoseconds. `None` if it is finer than that.
    pub fn nanosecond(&self) -> Option<u32> {
        let digits = self.fraction.trim_end_matches('0');
        let scale = 10_u32.pow(9_u32.checked_sub(u32::try_from(digits.len()).ok()?)?);
        if digits.is_empty() {
            Some(0)
        } else {
            digits.parse::<u32>().ok().map(|number| number * scale)
        }
    }

    /// Which comes first. Times of day are compared in UTC, and dates as they are written.
    /// `None` where one lies within the other, as `2026-03` does in `2026`.
    pub(super) fn compare(&self, other: &Moment<'_>) -> Option<Ordering> {
        if self.second.is_some() && other.second.is_some() {
            let ours = (
                self.minutes(),
                self.second,
                self.fraction.trim_end_matches('0'),
            );
            return Some(ours.cmp(&(
                other.minutes(),
                other.second,
                other.fraction.trim_end_matches('0'),
            )));
        }
        let parts = |moment: &Moment<'_>| {
            [
                moment.year,
                moment.month.map(u16::from),
                moment.day.map(u16::from),
            ]
        };
        for pair in parts(self).into_iter().zip(parts(other)) {
            match pair {
                (Some(ours), Some(theirs)) if ours != theirs => return Some(ours.cmp(&theirs)),
                (Some(_), None) | (None, Some(_)) => return None,
                _ => {}
            }
        }
        (self.second.is_none() && other.second.is_none()).then_some(Ordering::Equal)
    }

    /// Whole minutes in UTC since the start of the year 1.
    fn minutes(&self) -> i64 {
        let year = self.year.unwrap_or(1);
        let past = i64::from(year) - 1;
        let months: i64 = (1..self.month.unwrap_or(1))
            .map(|month| i64::from(days_in_month(year, month)))
            .sum();
        let days = past * 365 + past / 4 - past / 100
            + past / 400
            + months
            + i64::from(self.day.unwrap_or(1));
        let hours = days * 24 + i64::from(self.hour.unwrap_or(0));
        hours * 60 + i64::from(self.minute.unwrap_or(0))
            - i64::from(self.offset_minutes.unwrap_or(0))
    }
}

fn offset(rest: &mut Cursor<'_>) -> Result<i16, Fault> {
    if rest.0.is_empty() {
        return Err(Fault::NoOffset);
    }
    if rest.eat('Z') {
        return Ok(0);
    }
    let sign = if rest.eat('-') {
        -1
    } else {
        rest.expect('+').map(|_| 1)?
    };
    let minutes = i16::from(rest.two(0, 14)?) * 60 + i16::from(rest.expect(':')?.two(0, 59)?);
    if minutes <= 14 * 60 {
        Ok(sign * minutes)
    } else {
        Err(Fault::Form)
    }
}
