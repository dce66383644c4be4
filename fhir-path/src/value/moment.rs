//! The one reader of dates and times. FHIR's primitives, FHIRPath and search all start from its parts.

use std::cmp::Ordering;
use std::ops::Range;

use super::calendar::days_in_month;
use super::{System, Temporal};

/// The furthest that any place's clock is from UTC, in minutes.
pub(super) const MAX_OFFSET: i16 = 14 * 60;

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
pub enum MomentFault {
    /// It is not written as one.
    Form,
    /// Its month has no such day.
    NoSuchDay,
}

struct Cursor<'a>(&'a str);

impl Cursor<'_> {
    fn eat(&mut self, mark: char) -> bool {
        self.0
            .strip_prefix(mark)
            .map(|rest| self.0 = rest)
            .is_some()
    }

    fn expect(&mut self, mark: char) -> Result<&mut Self, MomentFault> {
        if self.eat(mark) {
            Ok(self)
        } else {
            Err(MomentFault::Form)
        }
    }

    #[inline]
    fn two(&mut self, least: u8, most: u8) -> Result<u8, MomentFault> {
        let [tens @ b'0'..=b'9', ones @ b'0'..=b'9', ..] = *self.0.as_bytes() else {
            return Err(MomentFault::Form);
        };
        self.0 = &self.0[2..];
        Some((tens - b'0') * 10 + ones - b'0')
            .filter(|number| (least..=most).contains(number))
            .ok_or(MomentFault::Form)
    }
}

impl<'a> Moment<'a> {
    /// Reads `YYYY[-MM[-DD[Thh[:mm[:ss[.f]]][zone]]]]`. Each caller refuses the forms that it does not allow.
    #[doc(hidden)]
    pub fn parse_date_time(text: &'a str) -> Result<Self, MomentFault> {
        let (mut rest, mut moment) = (Cursor(text), Self::default());
        let year = u16::from(rest.two(0, 99)?) * 100 + u16::from(rest.two(0, 99)?);
        moment.year = Some(year);
        if rest.eat('-') {
            let month = rest.two(1, 12)?;
            moment.month = Some(month);
            if rest.eat('-') {
                moment.day = Some(rest.two(1, 31)?);
                if moment.day > Some(days_in_month(year, month)) {
                    return Err(MomentFault::NoSuchDay);
                }
                if rest.eat('T') {
                    moment.read_time(&mut rest)?;
                    moment.offset_minutes = offset(&mut rest)?;
                }
            }
        }
        (year > 0 && rest.0.is_empty())
            .then_some(moment)
            .ok_or(MomentFault::Form)
    }

    /// Reads `hh[:mm[:ss[.f]]]`.
    #[doc(hidden)]
    pub fn parse_time(text: &'a str) -> Result<Self, MomentFault> {
        let (mut rest, mut moment) = (Cursor(text), Self::default());
        moment.read_time(&mut rest)?;
        rest.0.is_empty().then_some(moment).ok_or(MomentFault::Form)
    }

    fn read_time(&mut self, rest: &mut Cursor<'a>) -> Result<(), MomentFault> {
        self.hour = Some(rest.two(0, 23)?);
        self.minute = rest.eat(':').then(|| rest.two(0, 59)).transpose()?;
        self.second = rest.eat(':').then(|| rest.two(0, 60)).transpose()?;
        if self.second.is_some() && rest.eat('.') {
            (self.fraction, rest.0) = rest
                .0
                .split_at(rest.0.bytes().take_while(u8::is_ascii_digit).count());
            if self.fraction.is_empty() {
                return Err(MomentFault::Form);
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

    /// Which comes first, as FHIRPath's `<` has it. `None` where one lies within the other.
    #[doc(hidden)]
    pub fn compare(&self, other: &Moment<'_>) -> Option<Ordering> {
        // The fractions are compared as text, since they may have any number of digits.
        let [ours, theirs] = [self, other].map(|moment| moment.fraction.trim_end_matches('0'));
        let order = self.whole_seconds()?.compare(&other.whole_seconds()?)?;
        Some(order.then(ours.cmp(theirs)))
    }

    /// The nanoseconds since 1970 that a date covers, taken as UTC if it has no offset. A leap second
    /// counts as the second before it, which keeps it in its own day. `None` if it is finer than a nanosecond.
    #[doc(hidden)]
    pub fn nanoseconds(&self) -> Option<Range<i128>> {
        let second = self.second.map(|second| second.min(59));
        let (start, end) = Self { second, ..*self }
            .whole_seconds()?
            .span(self.offset_minutes.unwrap_or(0));
        let in_nanoseconds = |tick: i64| i128::from(tick - tick.div_euclid(61)) * 1_000_000_000;
        let first = in_nanoseconds(start) + i128::from(self.nanosecond()?);
        Some(match u32::try_from(self.fraction.len()).ok()? {
            0 => first..in_nanoseconds(end),
            digits => first..first + 10_i128.pow(9_u32.checked_sub(digits)?),
        })
    }

    fn whole_seconds(&self) -> Option<Temporal> {
        Temporal::of(
            &Moment {
                fraction: "",
                ..*self
            },
            System::DateTime,
        )
    }
}

fn offset(rest: &mut Cursor<'_>) -> Result<Option<i16>, MomentFault> {
    if rest.0.is_empty() {
        return Ok(None);
    }
    if rest.eat('Z') {
        return Ok(Some(0));
    }
    let sign = if rest.eat('-') {
        -1
    } else {
        rest.expect('+').map(|_| 1)?
    };
    let minutes = i16::from(rest.two(0, 14)?) * 60 + i16::from(rest.expect(':')?.two(0, 59)?);
    (minutes <= MAX_OFFSET)
        .then_some(Some(sign * minutes))
        .ok_or(MomentFault::Form)
}
