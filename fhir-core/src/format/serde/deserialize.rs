//! `Deserialize`, through our own reader, so that both agree on every input.

use serde_core::de::{Deserialize, Deserializer, Error};

use super::transcode::{JsonText, json_text};
use crate::base::{Issue, ReadError};
use crate::format::json;
use crate::model::{Content, JsonType, Value};

/// Hands the value's JSON text to `read`.
pub fn deserialize_with<'de, T, D: Deserializer<'de>>(
    deserializer: D,
    read: fn(&str) -> Result<T, ReadError>,
) -> Result<T, D::Error> {
    let json = json_text(deserializer)?;
    read(&json.text).map_err(|error| refusal(error, &json))
}

/// For a primitive, or an enum of codes, that stands by itself.
pub fn deserialize_code<'de, T: Value, D: Deserializer<'de>>(
    deserializer: D,
) -> Result<T, D::Error> {
    let mut value = T::blank(0);
    let is_string = value
        .node()
        .ty()
        .primitive()
        .is_some_and(|kind| kind.json() == JsonType::String);
    if is_string || !deserializer.is_human_readable() {
        let text = String::deserialize(deserializer)?;
        return match (value.node_mut().set_text(&text), T::content()) {
            (false, Content::Code(_, codes)) => Err(D::Error::custom(
                crate::model::ParseError::new(&text, codes.expectation(&text)),
            )),
            _ => Ok(value),
        };
    }
    let json = json_text(deserializer)?;
    let read = json::read_strictly(value.node_mut(), &json.text);
    read.map(|_| value).map_err(|error| refusal(error, &json))
}

/// Positions are kept only if they count in text that the user gave.
pub(super) fn refusal<E: Error>(error: ReadError, json: &JsonText<'_>) -> E {
    let placed = |issue: Issue| Issue {
        location: issue.location.filter(|_| json.is_original),
        ..issue
    };
    E::custom(ReadError {
        report: error.report.into_iter().map(placed).collect(),
    })
}
