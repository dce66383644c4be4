//! Equality, equivalence and order of values.

use std::cmp::Ordering;
use std::hash::{Hash, Hasher};

use super::Value;
use super::decimal::QUOTIENT_DIGITS;
use crate::Operator;
use crate::error::{Error, Result};

/// The two values are of types that have no order between them.
struct Unrelated;

impl Value<'_> {
    fn relate(&self, other: &Value<'_>) -> std::result::Result<Option<Ordering>, Unrelated> {
        Ok(match (self, other) {
            (Value::String(left), Value::String(right)) => Some(left.as_ref().cmp(right.as_ref())),
            (Value::Temporal(left), Value::Temporal(right))
                if left.is_time() == right.is_time() =>
            {
                left.compare(right)
            }
            (Value::Quantity(_), _) | (_, Value::Quantity(_)) => {
                let (left, right) = self
                    .as_quantity()
                    .zip(other.as_quantity())
                    .ok_or(Unrelated)?;
                left.compare(&right)
            }
            (Value::Decimal(_), _) | (_, Value::Decimal(_)) => {
                let (left, right) = self.as_decimal().zip(other.as_decimal()).ok_or(Unrelated)?;
                Some(left.cmp(&right))
            }
            _ => {
                let (left, right) = self.as_i64().zip(other.as_i64()).ok_or(Unrelated)?;
                Some(left.cmp(&right))
            }
        })
    }

    /// The order for `<`, or `None` if precision or units leave it open.
    pub fn order(&self, other: &Value<'_>) -> Result<Option<Ordering>> {
        self.relate(other).map_err(|Unrelated| {
            let (left, right) = (self.system().name(), other.system().name());
            Error::evaluation(format!("values of type {left} and {right} have no order"))
        })
    }

    /// The answer of `=`.
    #[inline]
    pub(crate) fn equals(&self, other: &Value<'_>) -> Option<bool> {
        match (self, other) {
            (Value::String(left), Value::String(right)) => Some(left == right),
            (Value::Boolean(left), Value::Boolean(right)) => Some(left == right),
            (Value::Type(left), Value::Type(right)) => Some(left == right),
            _ => match self.relate(other) {
                Ok(order) => order.map(Ordering::is_eq),
                Err(Unrelated) => Some(false),
            },
        }
    }

    /// The answer of `~`, which is `None` only for units that do not convert.
    pub(crate) fn is_equivalent(&self, other: &Value<'_>) -> Option<bool> {
        if let (Value::String(left), Value::String(right)) = (self, other) {
            return Some(folded(left).eq(folded(right)));
        }
        if let Some((left, right)) = self.as_decimal().zip(other.as_decimal()) {
            return Some(left.is_equivalent(&right));
        }
        match self.as_quantity().zip(other.as_quantity()) {
            Some((left, right)) => left.is_equivalent(&right),
            None => Some(self.equals(other) == Some(true)),
        }
    }

    /// Hashes so that equal values agree.
    pub(crate) fn hash_into(&self, state: &mut impl Hasher) {
        match self {
            Value::String(text) => state.write(text.as_bytes()),
            Value::Boolean(value) => value.hash(state),
            Value::Temporal(moment) => moment.hash_into(state),
            Value::Quantity(quantity) => quantity.hash_into(state),
            Value::Type(ty) => ty.hash(state),
            // A quantity is hashed to this many digits, and may equal a number.
            Value::Decimal(number) if number.size() > QUOTIENT_DIGITS => {
                let rounded = number.divide_to(&1.into(), QUOTIENT_DIGITS);
                rounded.as_ref().unwrap_or(number).hash(state);
            }
            _ => self
                .as_decimal()
                .iter()
                .for_each(|number| number.hash(state)),
        }
    }
}

/// A text without case, and with every kind of blank as a space.
fn folded(text: &str) -> impl Iterator<Item = char> {
    let spaced = text
        .chars()
        .map(|c| if c.is_whitespace() { ' ' } else { c });
    spaced.flat_map(char::to_lowercase)
}

impl Operator {
    /// Whether operands in this order satisfy `=`, `!=`, `<`, `<=`, `>` or `>=`.
    #[inline]
    pub(crate) fn accepts(self, order: Ordering) -> Option<bool> {
        Some(match self {
            Self::Equal => order.is_eq(),
            Self::NotEqual => order.is_ne(),
            Self::Less => order.is_lt(),
            Self::LessOrEqual => order.is_le(),
            Self::Greater => order.is_gt(),
            Self::GreaterOrEqual => order.is_ge(),
            _ => return None,
        })
    }
}
