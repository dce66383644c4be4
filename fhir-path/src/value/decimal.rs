//! Exact decimal numbers that keep their trailing zeros.

use std::cmp::Ordering;
use std::fmt::{self, Write};
use std::hash::{Hash, Hasher};

use super::{Numeral, digits};

/// The most digits that arithmetic produces. Past it an operation gives `None`.
pub(crate) const MAX_DIGITS: usize = 1000;

/// The least number of significant digits in a quotient that does not end.
pub(crate) const QUOTIENT_DIGITS: usize = 28;

const MAX_EXPONENT: i64 = 2_000_000_000;

/// A decimal number. `1.50` and `1.5` are equal, and each prints as it was written.
#[derive(Debug, Clone)]
pub struct Decimal {
    /// Least significant first, with no leading zeros, so zero has none.
    digits: Vec<u8>,
    exponent: i32,
    negative: bool,
}

#[derive(Debug, Clone, Copy)]
pub(crate) enum Rounding {
    Floor,
    Ceiling,
    Truncate,
    HalfAwayFromZero,
}

impl Decimal {
    fn new(negative: bool, mut digits: Vec<u8>, exponent: i64) -> Option<Self> {
        digits::trim(&mut digits);
        (-MAX_EXPONENT..=MAX_EXPONENT)
            .contains(&exponent)
            .then_some(Self {
                negative: negative && !digits.is_empty(),
                digits,
                exponent: exponent as i32,
            })
    }

    /// Reads a number such as `-1.50` or `1e-22`.
    pub fn parse(text: &str) -> Option<Self> {
        let numeral = Numeral::parse_loose(text)?;
        let digits = numeral.whole.bytes().chain(numeral.fraction.bytes());
        let digits = digits.rev().map(|byte| byte - b'0').collect();
        Self::new(numeral.negative, digits, numeral.places()?.checked_neg()?)
    }

    /// `digit × 10^exponent`.
    pub fn of_digit(digit: u8, exponent: i64) -> Option<Self> {
        Self::new(false, vec![digit % 10], exponent)
    }

    /// Keeps the 15 digits that a floating-point function gets right.
    pub(crate) fn from_f64(number: f64) -> Option<Self> {
        Some(Self::parse(&format!("{number:.14e}"))?.trimmed())
    }

    /// The nearest `f64`.
    pub fn to_f64(&self) -> f64 {
        self.to_string().parse().unwrap_or(f64::NAN)
    }

    /// The number, if it is whole and fits.
    pub fn to_i64(&self) -> Option<i64> {
        let whole = self.rounded(0, Rounding::Truncate)?;
        (whole == *self).then(|| whole.to_string().parse().ok())?
    }

    pub(crate) fn is_zero(&self) -> bool {
        self.digits.is_empty()
    }

    /// The number of digits, from the first that is not zero.
    pub fn size(&self) -> usize {
        self.digits.len()
    }

    /// The power of ten of the last digit that is written.
    pub fn exponent(&self) -> i64 {
        self.exponent.into()
    }

    /// The number of digits after the point.
    pub(crate) fn places(&self) -> i64 {
        (-self.exponent()).max(0)
    }

    /// The number of digits before the point, negative for zeros after it.
    pub fn magnitude(&self) -> i64 {
        self.digits.len() as i64 + self.exponent()
    }

    fn trailing_zeros(&self) -> usize {
        self.digits.iter().take_while(|digit| **digit == 0).count()
    }

    /// Drops the zeros at the end of the fraction.
    pub(crate) fn trimmed(mut self) -> Self {
        let zeros = self.trailing_zeros().min(self.places() as usize);
        self.digits.drain(..zeros);
        self.exponent = match self.is_zero() {
            true => 0,
            false => self.exponent + zeros as i32,
        };
        self
    }

    pub(crate) fn negated(mut self) -> Self {
        self.negative = !self.negative && !self.is_zero();
        self
    }

    /// The number without its sign.
    pub fn abs(mut self) -> Self {
        self.negative = false;
        self
    }

    /// The digits of this number in units of `10^exponent`, which is at most its own.
    fn digits_at(&self, exponent: i64) -> Option<Vec<u8>> {
        if self.is_zero() {
            return Some(Vec::new());
        }
        let zeros = usize::try_from(self.exponent() - exponent).ok()?;
        (zeros + self.size() <= MAX_DIGITS).then(|| digits::shifted(&self.digits, zeros))
    }

    /// The exact sum.
    pub fn add(&self, other: &Self) -> Option<Self> {
        let exponent = self.exponent().min(other.exponent());
        let mut larger = (self.digits_at(exponent)?, self.negative);
        let mut smaller = (other.digits_at(exponent)?, other.negative);
        if digits::compare(&larger.0, &smaller.0).is_lt() {
            std::mem::swap(&mut larger, &mut smaller);
        }
        match self.negative == other.negative {
            true => digits::add(&mut larger.0, &smaller.0),
            false => digits::subtract(&mut larger.0, &smaller.0),
        }
        Self::new(larger.1, larger.0, exponent)
    }

    /// The exact difference.
    pub fn subtract(&self, other: &Self) -> Option<Self> {
        self.add(&other.clone().negated())
    }

    /// The exact product.
    pub fn multiply(&self, other: &Self) -> Option<Self> {
        if self.size() + other.size() > MAX_DIGITS {
            return None;
        }
        Self::new(
            self.negative != other.negative,
            digits::multiply(&self.digits, &other.digits),
            self.exponent() + other.exponent(),
        )
    }

    /// The quotient, with no fewer significant digits than the operands have together.
    pub(crate) fn divide(&self, divisor: &Self) -> Option<Self> {
        self.divide_to(divisor, QUOTIENT_DIGITS.max(self.size() + divisor.size()))
    }

    /// The quotient, rounded to `significant` digits. It depends on the exact ratio alone.
    pub(crate) fn divide_to(&self, divisor: &Self, significant: usize) -> Option<Self> {
        if divisor.is_zero() || self.size() + divisor.size() > MAX_DIGITS {
            return None;
        }
        let zeros = (significant + 1 + divisor.size()).saturating_sub(self.size());
        let (quotient, _) = digits::divide(&digits::shifted(&self.digits, zeros), &divisor.digits);
        let exponent = self.exponent() - divisor.exponent() - zeros as i64;
        let quotient = Self::new(self.negative != divisor.negative, quotient, exponent)?;
        let places = significant as i64 - quotient.magnitude();
        Some(
            quotient
                .rounded(places, Rounding::HalfAwayFromZero)?
                .trimmed(),
        )
    }

    /// The quotient, truncated to a whole number, and the remainder.
    pub(crate) fn divide_whole(&self, divisor: &Self) -> Option<(Self, Self)> {
        if divisor.is_zero() {
            return None;
        }
        let exponent = self.exponent().min(divisor.exponent());
        let (quotient, remainder) =
            digits::divide(&self.digits_at(exponent)?, &divisor.digits_at(exponent)?);
        Some((
            Self::new(self.negative != divisor.negative, quotient, 0)?,
            Self::new(self.negative, remainder, exponent)?,
        ))
    }

    pub(crate) fn power(&self, mut exponent: u64) -> Option<Self> {
        let (mut result, mut square) = (Self::from(1), self.clone());
        loop {
            if exponent % 2 == 1 {
                result = result.multiply(&square)?;
            }
            exponent /= 2;
            if exponent == 0 {
                return Some(result);
            }
            square = square.multiply(&square)?;
        }
    }

    /// This number with exactly `places` digits after the point.
    pub(crate) fn rounded(&self, places: i64, rounding: Rounding) -> Option<Self> {
        let exponent = -places.clamp(-2 * MAX_EXPONENT, 2 * MAX_EXPONENT);
        if exponent <= self.exponent() {
            return Self::new(self.negative, self.digits_at(exponent)?, exponent);
        }
        let cut = usize::try_from(exponent - self.exponent()).ok()?;
        let (dropped, kept) = self.digits.split_at(cut.min(self.size()));
        let inexact = dropped.iter().any(|digit| *digit != 0);
        let away = match rounding {
            Rounding::Floor => inexact && self.negative,
            Rounding::Ceiling => inexact && !self.negative,
            Rounding::Truncate => false,
            Rounding::HalfAwayFromZero => dropped.get(cut - 1).is_some_and(|digit| *digit >= 5),
        };
        let mut kept = kept.to_vec();
        if away {
            digits::add(&mut kept, &[1]);
        }
        Self::new(self.negative, kept, exponent)
    }

    /// The least or greatest number that would be written as this one.
    pub(crate) fn boundary(&self, high: bool, places: i64) -> Option<Self> {
        let half = Self::new(!high, vec![5], self.exponent() - 1)?;
        let outwards = match high {
            true => Rounding::Ceiling,
            false => Rounding::Floor,
        };
        self.add(&half)?.rounded(places, outwards)
    }

    /// Whether both are equal at the precision of the less precise.
    pub(crate) fn is_equivalent(&self, other: &Self) -> bool {
        let (left, right) = (self.clone().trimmed(), other.clone().trimmed());
        let places = left.places().min(right.places());
        let round = |number: Self| match number.places() > places {
            true => number.rounded(places, Rounding::HalfAwayFromZero),
            false => Some(number),
        };
        round(left).zip(round(right)).is_some_and(|(l, r)| l == r)
    }

    /// The digits without the zeros at either end, least significant first.
    pub fn significant(&self) -> &[u8] {
        &self.digits[self.trailing_zeros()..]
    }
}

impl From<i64> for Decimal {
    fn from(number: i64) -> Self {
        let rests = std::iter::successors(Some(number.unsigned_abs()), |rest| Some(rest / 10));
        let rests = rests.take_while(|rest| *rest > 0);
        Self {
            digits: rests.map(|rest| (rest % 10) as u8).collect(),
            exponent: 0,
            negative: number < 0,
        }
    }
}

impl Ord for Decimal {
    fn cmp(&self, other: &Self) -> Ordering {
        let sign = |number: &Self| (!number.negative, !number.is_zero());
        if sign(self) != sign(other) || self.is_zero() {
            return sign(self).cmp(&sign(other));
        }
        let size = self.magnitude().cmp(&other.magnitude()).then_with(|| {
            let (left, right) = (self.significant(), other.significant());
            left.iter().rev().cmp(right.iter().rev())
        });
        if self.negative { size.reverse() } else { size }
    }
}

impl PartialOrd for Decimal {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Decimal {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Decimal {}

impl Hash for Decimal {
    fn hash<H: Hasher>(&self, state: &mut H) {
        if !self.is_zero() {
            (self.negative, self.magnitude(), self.significant()).hash(state);
        }
    }
}

impl fmt::Display for Decimal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.negative {
            f.write_char('-')?;
        }
        let scientific = self.exponent.unsigned_abs() as usize > MAX_DIGITS;
        let exponent = if scientific { 0 } else { self.exponent() };
        let top = match self.is_zero() {
            true => 0,
            false => (self.size() as i64 + exponent - 1).max(0),
        };
        for power in (exponent.min(0)..=top).rev() {
            if power == -1 {
                f.write_char('.')?;
            }
            let index = usize::try_from(power - exponent).ok();
            let digit = index.and_then(|index| self.digits.get(index));
            f.write_char(char::from(b'0' + digit.unwrap_or(&0)))?;
        }
        if scientific {
            write!(f, "e{}", self.exponent)?;
        }
        Ok(())
    }
}
