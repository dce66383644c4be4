//! Exact decimal arithmetic, and keys whose byte order is the order of the numbers.

use super::range::{Bound, Interval};

/// `mantissa × 10^exponent`, with the digits as written: `1.50` is 150 × 10⁻².
#[derive(Clone, Copy, Debug)]
pub(crate) struct Number {
    mantissa: i128,
    exponent: i64,
    /// Written with an exponent, as `1e2` is.
    scientific: bool,
}

/// Where a key lies in relation to its number. It lets a closed interval stand for an open one.
#[derive(Clone, Copy)]
pub(crate) enum Side {
    JustBelow,
    At,
    JustAbove,
}

/// One more than a valid R5 decimal can have, and few enough to multiply by 100 in an `i128`.
const MAX_DIGITS: u32 = 36;

impl Number {
    pub const ONE: Self = Self::new(1, 0);

    const fn new(mantissa: i128, exponent: i64) -> Self {
        Self {
            mantissa,
            exponent,
            scientific: false,
        }
    }

    pub fn parse(text: &str) -> Option<Self> {
        let (digits, power) = match text.split_once(['e', 'E']) {
            Some((digits, power)) => (digits, Some(power.parse::<i32>().ok()?)),
            None => (text, None),
        };
        let unsigned = digits.strip_prefix(['-', '+']).unwrap_or(digits);
        let (whole, fraction) = unsigned.split_once('.').unwrap_or((unsigned, ""));
        if whole.is_empty() || unsigned.ends_with('.') {
            return None;
        }
        let mut mantissa = 0i128;
        for c in whole.chars().chain(fraction.chars()) {
            mantissa = mantissa * 10 + i128::from(c.to_digit(10)?);
            if mantissa >= 10i128.pow(MAX_DIGITS) {
                return None;
            }
        }
        Some(Self {
            mantissa: if digits.starts_with('-') {
                -mantissa
            } else {
                mantissa
            },
            exponent: i64::from(power.unwrap_or(0)) - i64::try_from(fraction.len()).ok()?,
            scientific: power.is_some(),
        })
    }

    pub fn checked_mul(self, other: Self) -> Option<Self> {
        let mantissa = self.mantissa.checked_mul(other.mantissa)?;
        Some(Self::new(
            mantissa,
            self.exponent.checked_add(other.exponent)?,
        ))
    }

    pub fn checked_add(self, other: Self) -> Option<Self> {
        let exponent = self.exponent.min(other.exponent);
        let scaled = |number: Self| {
            let shift = u32::try_from(number.exponent - exponent).ok()?;
            number.mantissa.checked_mul(10i128.checked_pow(shift)?)
        };
        Some(Self::new(
            scaled(self)?.checked_add(scaled(other)?)?,
            exponent,
        ))
    }

    /// A sign class, the position of the first digit, the digits, an end mark and the side.
    /// The middle three are complemented for a negative number, where larger means less.
    pub fn key(self, side: Side) -> Bound {
        if self.mantissa == 0 {
            return Bound(vec![2, side as u8]);
        }
        let digits = self.mantissa.unsigned_abs().to_string();
        let position = self.exponent.saturating_add(digits.len() as i64);
        let mut key = vec![3];
        key.extend((position.cast_unsigned() ^ (1 << 63)).to_be_bytes());
        key.extend(digits.trim_end_matches('0').bytes());
        key.push(0);
        if self.mantissa < 0 {
            key.iter_mut().for_each(|byte| *byte = !*byte);
            key[0] = 1;
        }
        key.push(side as u8);
        Bound(key)
    }

    pub fn exactly(self) -> Interval {
        Interval {
            low: self.key(Side::At),
            high: self.key(Side::At),
        }
    }

    /// The numbers that round to this one: `100` is [99.5, 100.5). A single digit with an
    /// exponent counts as two, because the specification gives `1e2` the range [95, 105).
    pub fn implied(self) -> Interval {
        let one_digit = self.scientific && self.mantissa.abs() < 10;
        let (scale, shift) = if one_digit { (100, 2) } else { (10, 1) };
        let edge = |step: i128| Self::new(self.mantissa * scale + step, self.exponent - shift);
        Interval {
            low: edge(-5).key(Side::At),
            high: edge(5).key(Side::JustBelow),
        }
    }

    /// Within a tenth of the value, and never less than [`implied`](Self::implied).
    pub fn approximately(self) -> Interval {
        let margin = self.mantissa.abs();
        let edge = |step: i128| Self::new(self.mantissa * 10 + step, self.exponent - 1);
        let tenth = Interval {
            low: edge(-margin).key(Side::At),
            high: edge(margin).key(Side::At),
        };
        tenth.hull(self.implied())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn key(text: &str) -> Bound {
        Number::parse(text).unwrap().key(Side::At)
    }

    #[test]
    fn keys_sort_as_their_numbers_do() {
        let ascending = "-1e999999999 -100.5 -100 -99.99 -1.01 -1 -0.11 -0.1 -1e-22 0 1e-999999999 \
            0.1 0.10000000000000001 0.11 1 9.99 10 9007199254740992 9007199254740993 1e999999999";
        let mut keys = vec![Bound::least()];
        for text in ascending.split(' ') {
            let number = Number::parse(text).unwrap();
            keys.extend([Side::JustBelow, Side::At, Side::JustAbove].map(|side| number.key(side)));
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
            let high = Number::parse(high).unwrap().key(Side::JustBelow);
            assert_eq!(
                Number::parse(text).unwrap().implied(),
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
            assert!(Number::parse(text).is_none(), "{text}");
        }
    }
}
