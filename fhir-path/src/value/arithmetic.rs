//! The arithmetic operators. Division by zero and an integer's overflow give no value.

use super::decimal::MAX_DIGITS;
use super::{Decimal, Quantity, Temporal, Value};
use crate::Operator;
use crate::budget::Budget;
use crate::error::{Error, ErrorKind, Result};

/// The result of decimal arithmetic, which is missing only if it is too long.
pub(super) fn exact<T>(result: Option<T>) -> Result<T> {
    result.ok_or_else(|| {
        let message = format!("a decimal result is past the limit of {MAX_DIGITS} digits");
        Error::new(ErrorKind::Limit, message)
    })
}

pub(crate) fn calculate<'v>(
    operator: Operator,
    left: Value<'v>,
    right: Value<'v>,
    budget: &mut Budget,
) -> Result<Option<Value<'v>>> {
    use Operator::{Add, Concatenate, Div, Divide, Mod, Multiply, Subtract};
    budget.write(left.size() + right.size())?;
    match (operator, &left, &right) {
        (Add | Concatenate, Value::String(start), Value::String(end)) => {
            return Ok(Some(match end.is_empty() {
                true => left,
                false => Value::String([start.as_ref(), end.as_ref()].concat().into()),
            }));
        }
        (Add | Subtract, Value::Temporal(moment), Value::Quantity(duration)) => {
            return shift(*moment, duration, operator == Subtract).map(Some);
        }
        (Add | Subtract | Multiply | Divide, Value::Quantity(_), _)
        | (Add | Subtract | Multiply | Divide, _, Value::Quantity(_)) => {
            if let Some((left, right)) = left.as_quantity().zip(right.as_quantity()) {
                return Ok(quantities(operator, &left, &right, budget)?.map(Value::from));
            }
        }
        (Concatenate, ..) => {}
        _ => {
            if let Some((a, b)) = left.as_i64().zip(right.as_i64())
                && operator != Divide
            {
                let result = match operator {
                    Add => a.checked_add(b),
                    Subtract => a.checked_sub(b),
                    Multiply => a.checked_mul(b),
                    Mod => a.checked_rem(b),
                    _ => a.checked_div(b),
                };
                return Ok(result.and_then(|result| as_wide_as(result, &left, &right)));
            }
            if let Some((left, right)) = left.as_decimal().zip(right.as_decimal()) {
                let result = decimals(operator, &left, &right, budget)?;
                return Ok(result.map(|result| match result.to_i64() {
                    Some(whole) if operator == Div => Value::whole(whole),
                    _ => Value::Decimal(result),
                }));
            }
        }
    }
    Err(Error::evaluation(format!(
        "`{}` cannot take values of type {} and {}",
        operator.symbol(),
        left.system().name(),
        right.system().name()
    )))
}

/// A `Long` if either operand is one, and otherwise an `Integer` if it fits.
pub(super) fn as_wide_as(number: i64, left: &Value, right: &Value) -> Option<Value<'static>> {
    match (left, right) {
        (Value::Long(_), _) | (_, Value::Long(_)) => Some(Value::Long(number)),
        _ => number.try_into().ok().map(Value::Integer),
    }
}

fn decimals(
    operator: Operator,
    left: &Decimal,
    right: &Decimal,
    budget: &mut Budget,
) -> Result<Option<Decimal>> {
    let result = exact(match operator {
        Operator::Add => left.add(right),
        Operator::Subtract => left.subtract(right),
        Operator::Multiply => left.multiply(right),
        _ if right.is_zero() => return Ok(None),
        Operator::Divide => left.divide(right),
        Operator::Div => left.divide_whole(right).map(|pair| pair.0),
        _ => left.divide_whole(right).map(|pair| pair.1),
    })?;
    budget.spend((left.size() + result.size()) * (right.size() + 1))?;
    Ok(Some(result))
}

fn quantities(
    operator: Operator,
    left: &Quantity,
    right: &Quantity,
    budget: &mut Budget,
) -> Result<Option<Quantity>> {
    if matches!(operator, Operator::Multiply | Operator::Divide) {
        let value = decimals(operator, &left.value, &right.value, budget)?;
        return Ok(
            value.and_then(|value| left.combined(right, operator == Operator::Divide, value))
        );
    }
    let Some((left, right, unit)) = left.aligned(right) else {
        return Ok(None);
    };
    Ok(decimals(operator, &left, &right, budget)?.map(|value| unit.with_value(value)))
}

fn shift(moment: Temporal, duration: &Quantity, back: bool) -> Result<Value<'static>> {
    let period = duration.period().ok_or_else(|| {
        Error::evaluation(
            "a date or a time moves only by a calendar duration, such as `1 month` or `2 'h'`",
        )
    })?;
    if moment.is_time() && period.varies() {
        return Err(Error::evaluation(
            "a time of day cannot move by months or years",
        ));
    }
    let moved = moment.shifted(duration, back);
    let outside = || Error::evaluation("the result is outside the years 1 to 9999");
    moved.map(Value::Temporal).ok_or_else(outside)
}

/// Applies a sign.
pub(crate) fn signed(value: Value<'_>, negative: bool) -> Result<Option<Value<'_>>> {
    Ok(match value {
        Value::Integer(_) | Value::Long(_) | Value::Decimal(_) | Value::Quantity(_)
            if !negative =>
        {
            Some(value)
        }
        Value::Integer(number) => number.checked_neg().map(Value::Integer),
        Value::Long(number) => number.checked_neg().map(Value::Long),
        Value::Decimal(number) => Some(Value::Decimal(number.negated())),
        Value::Quantity(quantity) => {
            Some(quantity.with_value(quantity.value.clone().negated()).into())
        }
        _ => {
            let found = value.system().name();
            return Err(Error::evaluation(format!(
                "a value of type {found} takes no sign"
            )));
        }
    })
}
