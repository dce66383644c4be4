//! The members of a definition that state rules.
//!
//! One of the wrong JSON type is refused: to pass over it would call invalid data valid.

use std::str::FromStr;

use crate::format::json::Json;

pub fn list<'a>(json: &'a Json, key: &str) -> Result<&'a [Json], String> {
    match json.get(key) {
        None => Ok(&[]),
        Some(Json::Array(items)) => Ok(items),
        Some(_) => Err(format!("`{key}` must be an array")),
    }
}

pub fn text<'a>(json: &'a Json, key: &str) -> Result<Option<&'a str>, String> {
    match json.get(key) {
        None => Ok(None),
        Some(Json::String(text)) => Ok(Some(text)),
        Some(_) => Err(format!("`{key}` must be a string")),
    }
}

pub fn count<N: FromStr>(json: Option<&Json>, key: &str) -> Result<Option<N>, String> {
    let number = |json: &Json| json.scalar()?.parse().ok();
    json.map(|json| {
        number(json).ok_or_else(|| format!("`{key}` must be a whole number, 0 or more"))
    })
    .transpose()
}
