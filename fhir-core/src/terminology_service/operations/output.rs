//! The pieces of an operation's answer.

use super::super::{Designation, Property};
use crate::format::json::Json;

/// A parameter with a value of this type, or nothing if the value is empty.
pub(super) fn parameter(name: &str, kind: &str, value: impl Into<Json>) -> Option<Json> {
    let key = if kind == "Resource" {
        "resource".to_owned()
    } else {
        format!("value{kind}")
    };
    let parameter = Json::object().with("name", name).with(key, value);
    (parameter.members().len() > 1).then_some(parameter)
}

pub(super) fn with_parts(
    name: &str,
    parts: impl IntoIterator<Item = Option<Json>>,
) -> Option<Json> {
    Some(
        Json::object()
            .with("name", name)
            .with("part", parts.into_iter().flatten().collect::<Json>()),
    )
}

pub(super) fn parameters(all: impl IntoIterator<Item = Option<Json>>) -> Json {
    Json::object()
        .with("resourceType", "Parameters")
        .with("parameter", all.into_iter().flatten().collect::<Json>())
}

pub(super) fn coding(system: &str, code: &str) -> Json {
    Json::object().with("system", system).with("code", code)
}

pub(super) fn number(count: usize) -> Json {
    Json::Number(count.to_string().into())
}

/// The suffix of a property's `value[x]`, and the value.
pub(super) fn property_value(property: &Property) -> (&'static str, Json) {
    let text = &*property.value;
    match (property.kind, Json::parse(text)) {
        ("Coding", _) => (
            "Coding",
            coding(property.system.as_deref().unwrap_or_default(), text),
        ),
        ("Boolean", Ok(value @ Json::Bool(_)))
        | ("Integer" | "Decimal", Ok(value @ Json::Number(_))) => (property.kind, value),
        ("Code" | "DateTime", _) => (property.kind, text.into()),
        _ => ("String", text.into()),
    }
}

pub(super) fn usage(designation: &Designation) -> Option<Json> {
    designation
        .usage
        .as_ref()
        .map(|(system, code)| coding(system, code))
}
