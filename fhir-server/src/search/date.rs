//! The span of time that a date stands for.

use jiff::civil::Date;

use super::range::{Bound, Interval};
use crate::instant::Instant;

const SECOND: i128 = 1_000_000_000;
const MINUTE: i128 = 60 * SECOND;
pub(super) const DAY: i128 = 24 * 60 * MINUTE;

/// The first and last nanosecond of a date, counted from 1970. Without an offset it is in UTC.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Span {
    first: i128,
    last: i128,
}

impl Span {
    /// Reads `YYYY[-MM[-DD[Thh:mm[:ss[.f]][zone]]]]`: FHIR's dates, and the looser form of a search.
    pub fn parse(text: &str) -> Option<Self> {
        let Some((date, time)) = text.split_once('T') else {
            return days(text);
        };
        let day = days(date).filter(|_| date.len() == 10)?;
        let (clock, zone) = time.split_at(time.find(['Z', '+', '-']).unwrap_or(time.len()));
        let (start, width) = time_of_day(clock)?;
        let first = day.first + start - offset(zone)?;
        Some(Self {
            first,
            last: first + width - 1,
        })
    }

    /// Reads a date from a URL, where an unescaped `+` has become a space.
    pub fn parse_query(text: &str) -> Option<Self> {
        Self::parse(&text.replace(' ', "+"))
    }

    /// Only the start, for an `instant`, which has no width.
    pub fn point(self) -> Self {
        Self {
            first: self.first,
            last: self.first,
        }
    }

    /// Wider on both sides by a tenth of the time between it and `now`.
    pub fn approximately(self, now: Instant) -> Self {
        let now = i128::from(now.0) * 1000;
        let margin = (self.first - now).max(now - self.last).max(0) / 10;
        Self {
            first: self.first - margin,
            last: self.last + margin,
        }
    }

    /// The server's earliest time that is not before the start.
    pub fn at_or_after(self) -> Instant {
        Instant((self.first + 999).div_euclid(1000) as i64)
    }

    /// The server's earliest time that is after the start.
    pub fn after(self) -> Instant {
        Instant(self.first.div_euclid(1000) as i64 + 1)
    }

    pub fn interval(self) -> Interval {
        // The bias puts the first byte between those of the open ends.
        let key = |nanos: i128| bound(nanos + (1 << 79));
        Interval {
            low: key(self.first),
            high: key(self.last),
        }
    }
}

/// Ten bytes hold the years 1 to 9999 many times over.
const BOUND_BYTES: usize = 10;

fn bound(biased: i128) -> Bound {
    Bound(biased.to_be_bytes()[16 - BOUND_BYTES..].to_vec())
}

/// The bound that lies so many nanoseconds before a date's. An open end stays as it is.
pub(super) fn earlier(date: &Bound, nanos: i128) -> Bound {
    if date.0.len() != BOUND_BYTES {
        return date.clone();
    }
    bound(
        date.0
            .iter()
            .fold(0, |biased, byte| biased << 8 | i128::from(*byte))
            - nanos,
    )
}

fn digits(text: &str, count: usize, max: i32) -> Option<i32> {
    let well_formed = text.len() == count && text.bytes().all(|byte| byte.is_ascii_digit());
    text.parse()
        .ok()
        .filter(|value| well_formed && *value <= max)
}

fn days(text: &str) -> Option<Span> {
    let mut parts = text.splitn(3, '-');
    let year = digits(parts.next()?, 4, 9999)? as i16;
    let (start, count) = match (parts.next(), parts.next()) {
        (None, _) => {
            let start = Date::new(year, 1, 1).ok()?;
            (start, start.days_in_year())
        }
        (Some(month), day) => {
            let first = day.map_or(Some(1), |day| digits(day, 2, 31))?;
            let start = Date::new(year, digits(month, 2, 12)? as i8, first as i8).ok()?;
            (
                start,
                if day.is_some() {
                    1
                } else {
                    start.days_in_month().into()
                },
            )
        }
    };
    let first = start.duration_since(Date::constant(1970, 1, 1)).as_nanos();
    Some(Span {
        first,
        last: first + i128::from(count) * DAY - 1,
    })
}

/// The time since midnight, and the width that its precision implies.
fn time_of_day(clock: &str) -> Option<(i128, i128)> {
    let mut parts = clock.splitn(3, ':');
    let minutes = digits(parts.next()?, 2, 23)? * 60 + digits(parts.next()?, 2, 59)?;
    let start = i128::from(minutes) * MINUTE;
    let Some(seconds) = parts.next() else {
        return Some((start, MINUTE));
    };
    let (whole, fraction) = match seconds.split_once('.') {
        Some((whole, fraction)) => (whole, Some(fraction)),
        None => (seconds, None),
    };
    // A leap second counts as the second before it, which keeps it in its own day.
    let start = start + i128::from(digits(whole, 2, 60)?.min(59)) * SECOND;
    let Some(fraction) = fraction else {
        return Some((start, SECOND));
    };
    let width = 10i128.pow(9usize.checked_sub(fraction.len())? as u32);
    Some((
        start + i128::from(digits(fraction, fraction.len(), i32::MAX)?) * width,
        width,
    ))
}

fn offset(zone: &str) -> Option<i128> {
    if matches!(zone, "" | "Z") {
        return Some(0);
    }
    let (hours, minutes) = zone.strip_prefix(['+', '-'])?.split_once(':')?;
    let size = i128::from(digits(hours, 2, 14)? * 60 + digits(minutes, 2, 59)?) * MINUTE;
    Some(if zone.starts_with('-') { -size } else { size })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn span(text: &str) -> Span {
        Span::parse(text).unwrap()
    }

    #[test]
    fn a_date_lasts_until_the_next_of_its_precision() {
        for (text, next) in [
            ("2024", "2025"),
            ("2024-02", "2024-03-01"),
            ("1969-12-31", "1970"),
            ("2024-02-29T10:00", "2024-02-29T10:01:00Z"),
            ("2024-02-29T23:59:60Z", "2024-03"),
            ("2024-02-29T10:00:00.12+05:30", "2024-02-29T04:30:00.13Z"),
            (
                "2024-02-29T23:00:00.999999999-01:00",
                "2024-03-01T00:00:01Z",
            ),
        ] {
            assert_eq!(span(text).last + 1, span(next).first, "{text}");
        }
    }

    #[test]
    fn keys_keep_their_order_over_all_years() {
        let dates = [
            "0001-01-01T00:00:00+14:00",
            "1969",
            "1970",
            "9999-12-31T23:59:59-14:00",
        ];
        let mut keys = vec![Bound::least()];
        keys.extend(
            dates
                .map(span)
                .iter()
                .flat_map(|span| [span.interval().low, span.interval().high]),
        );
        keys.push(Bound::greatest());
        assert!(keys.is_sorted_by(|a, b| a < b));
    }

    #[test]
    fn other_text_is_no_date() {
        let texts = "24 2023-02-29 2024-1 2024-01T10:00 2024-01-01T10 2024-01-01T24:00 \
            2024-01-01T10:00:00. 2024-01-01T10:00:00.1234567890Z 2024-01-01T10:00+1 2024-01-01-01 é";
        for text in texts.split(' ') {
            assert_eq!(Span::parse(text), None, "{text}");
        }
    }
}
