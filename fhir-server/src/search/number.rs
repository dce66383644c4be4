//! Keys whose byte order is the order of the numbers, and the ranges that a number stands for.

use fhir_core::unstable::evaluator::Decimal;

use super::range::{Bound, Interval};

/// Where a key lies in relation to its number. It lets a closed interval stand for an open one.
#[derive(Clone, Copy)]
pub(crate) enum Side {
    JustBelow,
    At,
    JustAbove,
}

/// The most in a search: one more than a valid R5 decimal can have.
const MAX_DIGITS: usize = 36;

pub(super) fn parse(text: &str) -> Option<Decimal> {
    Decimal::parse(text).filter(|number| number.size() <= MAX_DIGITS)
}

/// A sign class, the position of the first digit, the digits, an end mark and the side.
/// The middle three are complemented for a negative number, where larger means less.
pub(super) fn key(number: &Decimal, side: Side) -> Bound {
    if number.size() == 0 {
        return Bound(vec![2, side as u8]);
    }
    let mut key = vec![3];
    match number.magnitude() {
        usual @ -100..=100 => key.push((usual + 128) as u8),
        other => {
            key.push(if other < 0 { 1 } else { 254 });
            key.extend((other.cast_unsigned() ^ (1 << 63)).to_be_bytes());
        }
    }
    key.extend(number.significant().iter().rev().map(|digit| b'0' + digit));
    key.push(0);
    if *number < Decimal::from(0) {
        key.iter_mut().for_each(|byte| *byte = !*byte);
        key[0] = 1;
    }
    key.push(side as u8);
    Bound(key)
}

pub(super) fn exactly(number: &Decimal) -> Interval {
    Interval {
        low: key(number, Side::At),
        high: key(number, Side::At),
    }
}

/// The numbers that a search value stands for.
#[derive(Clone)]
pub(super) struct Ends {
    low: Decimal,
    high: Decimal,
    high_side: Side,
}

impl Ends {
    pub fn exactly(text: &str) -> Option<Self> {
        let number = parse(text)?;
        Some(Self {
            low: number.clone(),
            high: number,
            high_side: Side::At,
        })
    }

    /// The numbers that round to the one in `text`: `100` is [99.5, 100.5). A single digit with an
    /// exponent counts as two, because the specification gives `1e2` the range [95, 105).
    pub fn implied(text: &str) -> Option<Self> {
        let number = parse(text)?;
        let is_one_digit = text.contains(['e', 'E']) && number.size() <= 1;
        let half = Decimal::of_digit(5, number.exponent() - 1 - i64::from(is_one_digit))?;
        Some(Self {
            low: number.subtract(&half)?,
            high: number.add(&half)?,
            high_side: Side::JustBelow,
        })
    }

    /// Within a tenth of the value, and never less than [`implied`](Self::implied).
    pub fn approximately(text: &str) -> Option<Self> {
        let (number, implied) = (parse(text)?, Self::implied(text)?);
        let tenth = number.multiply(&Decimal::of_digit(1, -1)?)?.abs();
        let (low, high) = (number.subtract(&tenth)?, number.add(&tenth)?);
        Some(if low <= implied.low {
            Self {
                low,
                high,
                high_side: Side::At,
            }
        } else {
            implied
        })
    }

    /// The same amounts in another unit.
    pub fn converted(&self, convert: impl Fn(&Decimal) -> Option<Decimal>) -> Option<Self> {
        Some(Self {
            low: convert(&self.low)?,
            high: convert(&self.high)?,
            high_side: self.high_side,
        })
    }

    pub fn interval(&self) -> Interval {
        Interval {
            low: key(&self.low, Side::At),
            high: key(&self.high, self.high_side),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn key(text: &str) -> Bound {
        super::key(&parse(text).unwrap(), Side::At)
    }

    #[test]
    fn keys_sort_as_their_numbers_do() {
        let ascending = "-1e999999999 -100.5 -100 -99.99 -1.01 -1 -0.11 -0.1 -1e-22 0 1e-999999999 \
            0.1 0.10000000000000001 0.11 1 9.99 10 9007199254740992 9007199254740993 1e999999999";
        let mut keys = vec![Bound::least()];
        for text in ascending.split(' ') {
            let number = parse(text).unwrap();
            keys.extend(
                [Side::JustBelow, Side::At, Side::JustAbove].map(|side| super::key(&number, side)),
            );
        }
        keys.push(Bound::greatest());
        assert!(keys.is_sorted_by(|a, b| a < b));
    }

    #[test]
    fn spellings_of_one_number_have_one_key() {
        for (a, b) in [
            ("100", "1.00e2"),
            ("0", "-0.0"),
            ("-4.5", "-4.500"),
            ("0.05", "5E-2"),
        ] {
            assert_eq!(key(a), key(b), "{a} and {b}");
        }
    }

    #[test]
    fn implied_ranges_are_those_of_the_specification() {
        for (text, low, high) in [
            ("100", "99.5", "100.5"),
            ("100.00", "99.995", "100.005"),
            ("1e2", "95", "105"),
            ("5.40e-3", "0.005395", "0.005405"),
            ("-2.0", "-2.05", "-1.95"),
        ] {
            let high = super::key(&parse(high).unwrap(), Side::JustBelow);
            assert_eq!(
                Ends::implied(text).unwrap().interval(),
                Interval {
                    low: key(low),
                    high
                }
            );
        }
    }

    #[test]
    fn other_text_is_no_number() {
        let long = "9".repeat(37);
        for text in [
            "",
            "-",
            ".5",
            "5.",
            "1e",
            "1.2.3",
            "NaN",
            "1e99999999999",
            "٣",
            &long,
        ] {
            assert!(parse(text).is_none(), "{text}");
        }
    }
}
