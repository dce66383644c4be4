//! The span of time that a date stands for.

use fhir_core::primitives::Moment;

use super::range::{Bound, Interval};
use crate::instant::Instant;

pub(super) const DAY: i128 = 24 * 60 * 60 * 1_000_000_000;

/// The first and last nanosecond of a date, counted from 1970. Without an offset it is in UTC.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Span {
    first: i128,
    last: i128,
}

impl Span {
    /// Reads `YYYY[-MM[-DD[Thh:mm[:ss[.f]][zone]]]]`: FHIR's dates, and the looser form of a search.
    pub fn parse(text: &str) -> Option<Self> {
        let moment = Moment::parse_date_time(text).ok()?;
        let span = moment
            .nanoseconds()
            .filter(|_| moment.hour.is_none() || moment.minute.is_some())?;
        Some(Self {
            first: span.start,
            last: span.end - 1,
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

    /// The server's latest time that is not after the end.
    pub fn end(self) -> Instant {
        Instant(self.last.div_euclid(1000) as i64)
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
