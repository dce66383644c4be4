//! Least and greatest values.

use std::cmp::Ordering;
use std::sync::Arc;

use super::definition::Role;
use super::expression::Expression;
use super::number::Number;
use super::value::Value;
use crate::table::Type;

/// A least or greatest value.
pub(super) struct Bound {
    pub role: Role,
    pub value: Value,
    /// The comparison in FHIRPath, for dates, times and quantities in another unit.
    pub test: Option<Arc<Expression>>,
    /// The comparison of a date with the present, where the bound is a duration.
    pub relative: Option<Arc<Expression>>,
    /// Whether a quantity's unit and the bound's are both known, and measure different things.
    pub other_kind: Option<Arc<Expression>>,
}

pub(super) const UCUM: &str = "http://unitsofmeasure.org";

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Scale {
    Number,
    Quantity,
    Date,
    Time,
}

pub(super) fn scale(ty: &'static Type) -> Option<Scale> {
    match ty.name() {
        "decimal" | "integer" | "integer64" | "positiveInt" | "unsignedInt" => Some(Scale::Number),
        "date" | "dateTime" | "instant" => Some(Scale::Date),
        "time" => Some(Scale::Time),
        name => (name == "Money" || ty.is("Quantity")).then_some(Scale::Quantity),
    }
}

impl Bound {
    pub fn new(role: Role, value: Value) -> Self {
        let (operator, sign) = if role == Role::Least {
            (">=", '-')
        } else {
            ("<=", '+')
        };
        let compare = |literal: String| Expression::new(&format!("$this {operator} {literal}"));
        // Only what cannot end a literal goes into the expression.
        let moment = value.text.as_deref().filter(|text| {
            text.bytes()
                .all(|byte| byte.is_ascii_digit() || b"-:T.+Z".contains(&byte))
        });
        let amount = value
            .get_str("value")
            .and_then(Number::parse)
            .and_then(|number| number.plain());
        let unit = value
            .get_str("code")
            .filter(|code| !code.contains(['\'', '\\']) && value.get_str("system") == Some(UCUM));
        let test = match scale(value.ty) {
            Some(Scale::Date) => moment.map(|text| format!("@{text}")),
            Some(Scale::Time) => moment.map(|text| format!("@T{text}")),
            Some(Scale::Quantity) => amount
                .as_ref()
                .zip(unit)
                .map(|(amount, unit)| format!("{amount} '{unit}'")),
            _ => None,
        };
        let durations = [
            ("a", "years"),
            ("mo", "months"),
            ("wk", "weeks"),
            ("d", "days"),
            ("h", "hours"),
            ("min", "minutes"),
            ("s", "seconds"),
        ];
        let duration = durations.iter().find(|(code, _)| Some(*code) == unit);
        let relative = amount
            .zip(duration)
            .map(|(amount, (_, word))| format!("now() {sign} ({amount} {word})"));
        // Only a unit that is known can be multiplied and then converted.
        let is_known =
            |quantity: &str| format!("({quantity} * 1 'm').comparable({quantity} * 1 'cm')");
        let other_kind = unit.map(|unit| format!("(1 '{unit}')")).map(|one| {
            Expression::new(&format!(
                "{} and {} and comparable({one}).not()",
                is_known("$this"),
                is_known(&one)
            ))
        });
        Self {
            role,
            value,
            other_kind,
            test: test.map(compare),
            relative: relative.map(compare),
        }
    }

    /// Whether whatever is within this bound is plainly within one at `other` too.
    pub fn implies(&self, other: &Value) -> bool {
        let same_unit = ["system", "code", "unit"]
            .iter()
            .all(|name| self.value.get_str(name) == other.get_str(name));
        let order = match (scale(other.ty), &self.value.text, &other.text) {
            _ if self.value.ty != other.ty || !same_unit => None,
            // With no time zone, the order of the texts is that of the values.
            (Some(Scale::Date | Scale::Time), Some(own), Some(other)) => (own == other
                || (own.len() == other.len() && !own.contains('T')))
            .then(|| own.cmp(other)),
            _ => amount(&self.value)
                .zip(amount(other))
                .map(|(own, other)| own.compare(&other)),
        };
        order.is_some_and(|order| self.is_inward(order))
    }

    /// Whether a number is within the bound. One that is absent or malformed is left to the base rules.
    pub fn admits(&self, found: Option<&str>) -> bool {
        let order = found.and_then(Number::parse).zip(amount(&self.value));
        order.is_none_or(|(found, bound)| self.is_inward(found.compare(&bound)))
    }

    /// Whether what compares to the bound like this is within it.
    fn is_inward(&self, order: Ordering) -> bool {
        if self.role == Role::Least {
            order.is_ge()
        } else {
            order.is_le()
        }
    }
}

fn amount(value: &Value) -> Option<Number> {
    Number::parse(value.text.as_deref().or(value.get_str("value"))?)
}
