//! Least and greatest values.

use std::cmp::Ordering;

use fhir_path::{Decimal, Moment};

use super::definition::ValueRole;
use super::value::StatedValue;
use crate::model::Type;

/// A least or greatest value.
pub struct Bound {
    pub role: ValueRole,
    pub value: StatedValue,
}

/// The kinds of value that have an order.
#[derive(Clone, Copy, PartialEq)]
pub enum Scale {
    Number,
    Quantity,
    Date,
    Time,
}

pub fn scale(ty: &'static Type) -> Option<Scale> {
    match ty.name() {
        "decimal" | "integer" | "integer64" | "positiveInt" | "unsignedInt" => Some(Scale::Number),
        "date" | "dateTime" | "instant" => Some(Scale::Date),
        "time" => Some(Scale::Time),
        name => (name == "Money" || ty.is("Quantity")).then_some(Scale::Quantity),
    }
}

impl Bound {
    /// Whether whatever is within this bound is plainly within one at `other` too.
    pub fn implies(&self, other: &StatedValue) -> bool {
        let same_unit = ["system", "code", "unit"]
            .iter()
            .all(|name| self.value.get_str(name) == other.get_str(name));
        let order = || match other.ty.primitive().zip(scale(other.ty)) {
            Some((kind, Scale::Date | Scale::Time)) => {
                let [own, other]: [Option<Moment<'_>>; 2] =
                    [&self.value, other].map(|value| kind.moment(value.text.as_deref()?).ok());
                own?.compare(&other?)
            }
            _ => Some(amount(&self.value)?.cmp(&amount(other)?)),
        };
        self.value.ty == other.ty && same_unit && order().is_some_and(|order| self.admits(order))
    }

    /// The bound's number, or that of its quantity.
    pub fn amount(&self) -> Option<Decimal> {
        amount(&self.value)
    }

    /// Whether what compares to the bound like this is within it.
    pub fn admits(&self, order: Ordering) -> bool {
        if self.role == ValueRole::MinValue {
            order.is_ge()
        } else {
            order.is_le()
        }
    }
}

fn amount(value: &StatedValue) -> Option<Decimal> {
    Decimal::parse(value.text.as_deref().or(value.get_str("value"))?)
}
