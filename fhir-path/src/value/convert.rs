//! `toInteger()`, `convertsToInteger()` and their kin.

use super::{Decimal, Quantity, System, Temporal, Value};
use crate::Function;

/// The type that a function converts to, and whether it only asks if that is possible.
pub(crate) fn conversion(function: Function) -> Option<(System, bool)> {
    use Function::*;
    Some(match function {
        ToBoolean | ConvertsToBoolean => (System::Boolean, function != ToBoolean),
        ToInteger | ConvertsToInteger => (System::Integer, function != ToInteger),
        ToLong | ConvertsToLong => (System::Long, function != ToLong),
        ToDecimal | ConvertsToDecimal => (System::Decimal, function != ToDecimal),
        ToString | ConvertsToString => (System::String, function != ToString),
        ToDate | ConvertsToDate => (System::Date, function != ToDate),
        ToDateTime | ConvertsToDateTime => (System::DateTime, function != ToDateTime),
        ToTime | ConvertsToTime => (System::Time, function != ToTime),
        ToQuantity | ConvertsToQuantity => (System::Quantity, function != ToQuantity),
        _ => return None,
    })
}

pub(crate) fn convert<'v>(value: Value<'v>, to: System, unit: Option<&str>) -> Option<Value<'v>> {
    match to {
        System::Quantity => {
            let quantity = quantity(&value)?;
            unit.map_or(Some(quantity.clone()), |unit| quantity.converted(unit))
                .map(Value::from)
        }
        _ if value.system() == to => Some(value),
        System::String => Some(Value::String(value.to_string().into())),
        System::Boolean => boolean(&value).map(Value::Boolean),
        System::Integer => whole(&value)?.try_into().ok().map(Value::Integer),
        System::Long => whole(&value).map(Value::Long),
        System::Decimal => decimal(&value).map(Value::Decimal),
        _ => moment(&value, to).map(Value::Temporal),
    }
}

fn boolean(value: &Value<'_>) -> Option<bool> {
    if let Value::String(text) = value {
        let among = |words: [&str; 6]| words.iter().any(|word| word.eq_ignore_ascii_case(text));
        let yes = among(["true", "t", "yes", "y", "1", "1.0"]);
        return (yes || among(["false", "f", "no", "n", "0", "0.0"])).then_some(yes);
    }
    let number = value.as_decimal()?.to_i64()?;
    (number == 0 || number == 1).then_some(number == 1)
}

fn whole(value: &Value<'_>) -> Option<i64> {
    match value {
        Value::Boolean(value) => Some((*value).into()),
        Value::String(text) => text.parse().ok(),
        _ => value.as_i64(),
    }
}

fn decimal(value: &Value<'_>) -> Option<Decimal> {
    match value {
        Value::Boolean(value) => Decimal::parse(if *value { "1.0" } else { "0.0" }),
        Value::String(text) if !text.contains(['e', 'E']) => Decimal::parse(text),
        _ => Some(value.as_decimal()?.into_owned()),
    }
}

fn quantity(value: &Value<'_>) -> Option<Quantity> {
    match value {
        Value::Quantity(quantity) => Some((**quantity).clone()),
        Value::String(text) => Quantity::parse(text),
        _ => Some(Quantity::new(decimal(value)?, "1")),
    }
}

fn moment(value: &Value<'_>, to: System) -> Option<Temporal> {
    match (value, to) {
        (Value::String(text), System::Time) => Temporal::parse(text, to),
        (Value::String(text), _) => Temporal::parse(text, System::DateTime)?.to(to),
        (Value::Temporal(moment), System::Date | System::DateTime) => moment.to(to),
        _ => None,
    }
}
