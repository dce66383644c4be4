//! Numbers as text.

use std::cmp::Ordering;

/// The parts of a JSON number, which is also the form of a FHIR decimal.
#[derive(Clone, Copy, Debug)]
#[doc(hidden)]
pub struct Number<'a> {
    pub negative: bool,
    pub whole: &'a str,
    pub fraction: &'a str,
    /// With its sign, if it has one. Empty if there is no exponent.
    pub exponent: &'a str,
}

#[doc(hidden)]
impl<'a> Number<'a> {
    /// The number at the start of `text`, and the rest of the text.
    #[inline]
    pub fn take(text: &'a str) -> Option<(Self, &'a str)> {
        fn digits(text: &str, from: usize) -> Option<(&str, &str)> {
            let count = text
                .as_bytes()
                .get(from..)?
                .iter()
                .take_while(|byte| byte.is_ascii_digit())
                .count();
            if count == 0 {
                None
            } else {
                text.split_at_checked(from + count)
            }
        }
        let negative = text.starts_with('-');
        let (whole, rest) = digits(&text[usize::from(negative)..], 0)?;
        if whole.len() > 1 && whole.starts_with('0') {
            return None;
        }
        let (fraction, rest) = match rest.strip_prefix('.') {
            Some(rest) => digits(rest, 0)?,
            None => ("", rest),
        };
        let (exponent, rest) = match rest.strip_prefix(['e', 'E']) {
            Some(rest) => digits(rest, usize::from(rest.starts_with(['+', '-'])))?,
            None => ("", rest),
        };
        Some((
            Self {
                negative,
                whole,
                fraction,
                exponent,
            },
            rest,
        ))
    }

    #[inline]
    pub fn parse(text: &'a str) -> Option<Self> {
        Self::take(text)
            .filter(|(_, rest)| rest.is_empty())
            .map(|(number, _)| number)
    }

    pub fn is_integer(&self) -> bool {
        self.fraction.is_empty() && self.exponent.is_empty()
    }

    /// The exponent. `None` if it does not fit.
    pub fn power(&self) -> Option<i64> {
        if self.exponent.is_empty() {
            Some(0)
        } else {
            self.exponent.parse().ok()
        }
    }

    /// Compares exactly, so `4.5` equals `4.50` and `45e-1`. `None` if an exponent does not fit.
    pub fn compare(&self, other: &Number<'_>) -> Option<Ordering> {
        let ((sign, size, digits), theirs) = (self.normal()?, other.normal()?);
        let magnitude = (size, digits).cmp(&(theirs.1, theirs.2));
        Some(sign.cmp(&theirs.0).then(if sign < 0 {
            magnitude.reverse()
        } else {
            magnitude
        }))
    }

    /// The sign, the power of ten of the first significant digit, and the significant digits.
    fn normal(&self) -> Option<(i8, i128, String)> {
        let all = [self.whole, self.fraction].concat();
        let digits = all.trim_start_matches('0');
        if digits.is_empty() {
            return Some((0, 0, String::new()));
        }
        let size = i128::from(self.power()?) + digits.len() as i128 - self.fraction.len() as i128;
        Some((
            if self.negative { -1 } else { 1 },
            size,
            digits.trim_end_matches('0').to_owned(),
        ))
    }
}
