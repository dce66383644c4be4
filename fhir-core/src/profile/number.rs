//! Exact comparison of decimals of any length.

use std::cmp::Ordering;

/// `0.digits × 10^exponent`, with no zero at either end of the digits.
#[derive(Debug, PartialEq, Eq)]
pub(super) struct Number {
    sign: i8,
    exponent: i64,
    digits: String,
}

impl Number {
    pub fn parse(text: &str) -> Option<Self> {
        let (sign, text) = text.strip_prefix('-').map_or((1, text), |rest| (-1, rest));
        let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
        let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, "0"));
        let is_digits =
            |part: &str| !part.is_empty() && part.bytes().all(|byte| byte.is_ascii_digit());
        if !is_digits(whole) || !is_digits(fraction) {
            return None;
        }
        let exponent = i64::from(exponent.parse::<i32>().ok()?);
        let all = [whole, fraction].concat();
        let significant = all.trim_start_matches('0');
        if significant.is_empty() {
            return Some(Self {
                sign: 0,
                exponent: 0,
                digits: String::new(),
            });
        }
        let point = i64::try_from(significant.len()).ok()? - i64::try_from(fraction.len()).ok()?;
        Some(Self {
            sign,
            exponent: exponent + point,
            digits: significant.trim_end_matches('0').to_owned(),
        })
    }

    /// The number without an exponent, as FHIRPath writes it. `None` if that would be very long.
    pub fn plain(&self) -> Option<String> {
        let shift = usize::try_from(self.exponent.unsigned_abs())
            .ok()
            .filter(|shift| *shift <= 100)?;
        let (sign, digits) = (if self.sign < 0 { "-" } else { "" }, &self.digits);
        Some(match digits.split_at_checked(shift) {
            _ if self.sign == 0 => "0".to_owned(),
            _ if self.exponent <= 0 => format!("{sign}0.{}{digits}", "0".repeat(shift)),
            Some((whole, fraction)) if !fraction.is_empty() => format!("{sign}{whole}.{fraction}"),
            _ => format!("{sign}{digits:0<shift$}"),
        })
    }

    pub fn compare(&self, other: &Self) -> Ordering {
        let size = (self.exponent, &self.digits).cmp(&(other.exponent, &other.digits));
        self.sign
            .cmp(&other.sign)
            .then(if self.sign < 0 { size.reverse() } else { size })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn number(text: &str) -> Number {
        Number::parse(text).unwrap()
    }

    #[test]
    fn orders_numbers_that_a_float_cannot_tell_apart() {
        let rising = [
            "-1e3",
            "-2",
            "-0.5",
            "0",
            "1e-30",
            "0.1",
            "0.10000000000000000000001",
            "9.9",
            "10",
            "1e2",
        ];
        for (i, a) in rising.iter().enumerate() {
            for (j, b) in rising.iter().enumerate() {
                assert_eq!(number(a).compare(&number(b)), i.cmp(&j), "{a} and {b}");
            }
        }
        assert_eq!(number("1.50"), number("15e-1"));
        assert_eq!(number("-0.0"), number("0"));
    }

    #[test]
    fn writes_numbers_without_an_exponent() {
        let plain =
            ["1.5e2", "-15e-4", "12.50", "0.0", "7"].map(|text| number(text).plain().unwrap());
        assert_eq!(plain, ["150", "-0.0015", "12.5", "0", "7"]);
    }
}
