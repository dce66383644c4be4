//! Functions on one number, quantity, date or time.

use super::arithmetic::{as_wide_as, exact};
use super::decimal::Rounding;
use super::{Decimal, Value};
use crate::Function;
use crate::budget::Budget;
use crate::error::{Error, Result};

/// The places that a boundary has unless more are asked for or needed, and the most to ask for.
const BOUNDARY_PLACES: i64 = 8;
const MAX_BOUNDARY_PLACES: i64 = 28;

type Answer = Result<Option<Value<'static>>>;

pub(super) fn apply(
    function: Function,
    input: &Value<'_>,
    argument: Option<&Value<'_>>,
    budget: &mut Budget,
) -> Answer {
    use Function::*;
    let integer = || {
        argument
            .map(|value| value.integer_for(function))
            .transpose()
    };
    let answer = match (function, input) {
        (LowBoundary | HighBoundary, Value::Temporal(moment)) => moment
            .boundary(function == HighBoundary, integer()?)
            .map(Value::Temporal),
        (Precision, Value::Temporal(moment)) => Some(Value::whole(moment.digits())),
        (
            YearOf | MonthOf | DayOf | HourOf | MinuteOf | SecondOf | MillisecondOf
            | TimezoneOffsetOf | DateOf | TimeOf,
            _,
        ) => match input {
            Value::Temporal(moment) => moment.part(function),
            _ => return Err(input.unfit(function, "a date or a time")),
        },
        (Comparable, _) => {
            let pair = input
                .as_quantity()
                .zip(argument.and_then(Value::as_quantity));
            pair.map(|(left, right)| Value::Boolean(left.compare(&right).is_some()))
        }
        (Precision, Value::Quantity(quantity)) => Some(Value::whole(quantity.value.places())),
        (
            Abs | Ceiling | Floor | Truncate | Round | LowBoundary | HighBoundary,
            Value::Quantity(quantity),
        ) => adjusted(function, &quantity.value, integer()?)?
            .map(|value| quantity.with_value(value).into()),
        (Abs, Value::Integer(number)) => number.checked_abs().map(Value::Integer),
        (Abs, Value::Long(number)) => number.checked_abs().map(Value::Long),
        (Ceiling | Floor | Truncate, _) => adjusted(function, &number(function, input)?, None)?
            .and_then(|whole| whole.to_i64())
            .map(Value::whole),
        (Abs | Round | LowBoundary | HighBoundary, _) => {
            adjusted(function, &number(function, input)?, integer()?)?.map(Value::Decimal)
        }
        (Precision, _) => Some(Value::whole(number(function, input)?.places())),
        (Power, _) => argument.map_or(Ok(None), |exponent| power(input, exponent))?,
        _ => {
            let operand = argument.map(|value| number(function, value)).transpose()?;
            inexact(function, &number(function, input)?, operand.as_ref())?
        }
    };
    if let Some(Value::Decimal(number)) = &answer {
        budget.spend(number.size().saturating_mul(number.size()) / 8)?;
    }
    Ok(answer)
}

fn number(function: Function, value: &Value<'_>) -> Result<Decimal> {
    match value.as_decimal() {
        Some(number) => Ok(number.into_owned()),
        None => Err(value.unfit(function, "a number")),
    }
}

fn adjusted(function: Function, number: &Decimal, places: Option<i64>) -> Result<Option<Decimal>> {
    let result = match (function, places) {
        (Function::Abs, _) => Some(number.clone().abs()),
        (Function::Ceiling, _) => number.rounded(0, Rounding::Ceiling),
        (Function::Floor, _) => number.rounded(0, Rounding::Floor),
        (Function::Truncate, _) => number.rounded(0, Rounding::Truncate),
        (Function::Round, Some(..0)) => {
            return Err(Error::evaluation("`round` takes a precision of 0 or more"));
        }
        (Function::Round, _) => number.rounded(places.unwrap_or(0), Rounding::HalfAwayFromZero),
        (_, Some(places)) if !(0..=MAX_BOUNDARY_PLACES).contains(&places) => return Ok(None),
        _ => {
            let places = places.unwrap_or(BOUNDARY_PLACES.max(number.places() + 1));
            number.boundary(function == Function::HighBoundary, places)
        }
    };
    exact(result).map(Some)
}

fn power(base: &Value<'_>, exponent: &Value<'_>) -> Answer {
    if let Some((whole, times @ 0..)) = base.as_i64().zip(exponent.as_i64()) {
        let result = u32::try_from(times)
            .ok()
            .and_then(|times| whole.checked_pow(times));
        return Ok(result.and_then(|result| as_wide_as(result, base, exponent)));
    }
    let (base, exponent) = (
        number(Function::Power, base)?,
        number(Function::Power, exponent)?,
    );
    let exactly = exponent.to_i64().and_then(|times| {
        let product = base.power(times.unsigned_abs())?;
        match times < 0 {
            true => Decimal::from(1).divide(&product),
            false => Some(product),
        }
    });
    match exactly {
        Some(result) => Ok(Some(Value::Decimal(result))),
        None => inexact(Function::Power, &base, Some(&exponent)),
    }
}

/// The functions whose results are irrational. One that is not a real number gives no value.
fn inexact(function: Function, number: &Decimal, operand: Option<&Decimal>) -> Answer {
    let float = |number: &Decimal| {
        let float = number.to_f64();
        (float.is_normal() || number.is_zero())
            .then_some(float)
            .ok_or_else(|| {
                Error::evaluation(format!(
                    "`{}` takes numbers from 1e-307 to 1e308",
                    function.name()
                ))
            })
    };
    let number = float(number)?;
    let result = match (function, operand.map(float).transpose()?) {
        (Function::Exp, _) => number.exp(),
        (Function::Ln, _) => number.ln(),
        (Function::Sqrt, _) => number.sqrt(),
        (Function::Log, Some(base)) if base > 0.0 => number.log(base),
        (Function::Power, Some(exponent)) => number.powf(exponent),
        _ => f64::NAN,
    };
    Ok(Decimal::from_f64(result).map(Value::Decimal))
}
