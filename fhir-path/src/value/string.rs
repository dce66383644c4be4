//! Functions on one string. Positions and lengths count characters.

use std::borrow::Cow;
use std::ops::Range;

use super::{Arguments, Pattern, Value, encoding};
use crate::Function;
use crate::budget::Budget;
use crate::error::Result;

pub(super) fn apply<'v>(
    function: Function,
    text: Cow<'v, str>,
    arguments: &Arguments<'_>,
    budget: &mut Budget,
) -> Result<Option<Value<'v>>> {
    use Function::*;
    let argument = |index: usize| match &arguments[index] {
        Some(value) => value.text_for(function),
        None => Ok(""),
    };
    let position = |offset: Option<usize>| match offset {
        Some(offset) => Value::count(text[..offset].chars().count()),
        None => Value::Integer(-1),
    };
    let built = match function {
        Length => return Ok(Some(Value::count(text.chars().count()))),
        IndexOf => return Ok(Some(position(text.find(argument(0)?)))),
        LastIndexOf => return Ok(Some(position(text.rfind(argument(0)?)))),
        StartsWith => return Ok(Some(Value::Boolean(text.starts_with(argument(0)?)))),
        EndsWith => return Ok(Some(Value::Boolean(text.ends_with(argument(0)?)))),
        Contains => return Ok(Some(Value::Boolean(text.contains(argument(0)?)))),
        Substring => return Ok(substring(&text, arguments)?.map(|range| slice(text, range))),
        Trim => {
            let end = text.trim_end().len();
            let start = end - text[..end].trim_start().len();
            return Ok(Some(slice(text, start..end)));
        }
        Matches | MatchesFull | ReplaceMatches => {
            let flags = argument(if function == ReplaceMatches { 2 } else { 1 })?;
            budget.spend(1000 + 100 * argument(0)?.len())?;
            let pattern = Pattern::new(function, argument(0)?, flags)?;
            return pattern.apply(&text, argument(1)?, budget).map(Some);
        }
        Replace => {
            let (from, to) = (argument(0)?, argument(1)?);
            budget.write(text.matches(from).count().saturating_mul(to.len()))?;
            Some(text.replace(from, to))
        }
        Upper => Some(text.to_uppercase()),
        Lower => Some(text.to_lowercase()),
        Encode => Some(encoding::encode(&text, argument(0)?)?),
        Decode => encoding::decode(&text, argument(0)?)?,
        Escape => Some(encoding::escape(&text, argument(0)?)?),
        _ => encoding::unescape(&text, argument(0)?)?,
    };
    budget.write(built.as_ref().map_or(0, String::len))?;
    Ok(built.map(|text| Value::String(text.into())))
}

fn substring(text: &str, arguments: &Arguments<'_>) -> Result<Option<Range<usize>>> {
    let integer = |index: usize| {
        let argument = arguments[index].as_ref();
        argument
            .map(|value| value.integer_for(Function::Substring))
            .transpose()
    };
    let offset =
        |text: &str, characters: i64| Some(text.char_indices().nth(characters.try_into().ok()?)?.0);
    let (start, length) = (integer(0)?, integer(1)?);
    Ok(start.and_then(|start| offset(text, start)).map(|start| {
        let length = length.and_then(|length| offset(&text[start..], length.max(0)));
        start..length.map_or(text.len(), |length| start + length)
    }))
}

fn slice(text: Cow<'_, str>, range: Range<usize>) -> Value<'_> {
    Value::String(match text {
        Cow::Borrowed(text) => Cow::Borrowed(&text[range]),
        Cow::Owned(text) => Cow::Owned(text[range].to_owned()),
    })
}
