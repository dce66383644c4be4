//! Small schemas, of which larger ones are made.

use crate::format::json::Json;

pub(crate) fn keyword(name: &str, value: impl Into<Json>) -> Json {
    Json::Object(vec![(name.to_owned(), value.into())])
}

pub(crate) fn strings<T: Into<Json>>(texts: impl IntoIterator<Item = T>) -> Json {
    texts.into_iter().collect()
}

/// Whether `schema` lets anything pass.
pub(crate) fn is_trivial(schema: &Json) -> bool {
    matches!(schema, Json::Object(members) if members.is_empty())
}

pub(crate) fn all_of(schemas: impl IntoIterator<Item = Json>) -> Json {
    let mut schemas: Vec<Json> = schemas
        .into_iter()
        .filter(|schema| !is_trivial(schema))
        .collect();
    match schemas.len() {
        0 | 1 => schemas.pop().unwrap_or_else(Json::object),
        _ => keyword("allOf", Json::Array(schemas)),
    }
}

pub(crate) fn any_of(schemas: impl IntoIterator<Item = Json>) -> Json {
    let mut schemas: Vec<Json> = schemas.into_iter().collect();
    match schemas.len() {
        _ if schemas.iter().any(is_trivial) => Json::object(),
        0 | 1 => schemas.pop().unwrap_or(Json::Bool(false)),
        _ => keyword("anyOf", Json::Array(schemas)),
    }
}

pub(crate) fn not(schema: Json) -> Json {
    keyword("not", schema)
}

pub(crate) fn if_then(condition: Json, consequence: Json) -> Json {
    if is_trivial(&consequence) {
        consequence
    } else {
        keyword("if", condition).with("then", consequence)
    }
}

/// An object has the key.
pub(crate) fn has(key: &str) -> Json {
    keyword("required", strings([key]))
}

/// An object has none of the keys.
pub(crate) fn lacks(keys: impl IntoIterator<Item = String>) -> Json {
    match strings(keys) {
        Json::Array(keys) if keys.is_empty() => Json::object(),
        keys => keyword("propertyNames", not(keyword("enum", keys))),
    }
}

/// If an object has the key, its value keeps `schema`.
pub(crate) fn at(key: &str, schema: Json) -> Json {
    if is_trivial(&schema) {
        schema
    } else {
        keyword("properties", keyword(key, schema))
    }
}

/// An object has the key, and its value keeps `schema`.
pub(crate) fn has_at(key: &str, schema: Json) -> Json {
    has(key).with("properties", Json::object().with(key, schema))
}

/// The JSON, indented. A list of words or numbers stays on one line.
pub(super) fn pretty(json: &Json, indent: usize, text: &mut String) {
    let nested = |json: &Json| matches!(json, Json::Object(_) | Json::Array(_));
    let (brackets, children): (_, Vec<(Option<&str>, &Json)>) = match json {
        Json::Object(members)
            if members.len() > 1 || members.iter().any(|(_, value)| nested(value)) =>
        {
            (
                ['{', '}'],
                members
                    .iter()
                    .map(|(key, value)| (Some(key.as_str()), value))
                    .collect(),
            )
        }
        Json::Array(items) if items.iter().any(nested) => {
            (['[', ']'], items.iter().map(|item| (None, item)).collect())
        }
        _ => return text.push_str(&json.to_string()),
    };
    for (index, (key, value)) in children.into_iter().enumerate() {
        text.extend([if index == 0 { brackets[0] } else { ',' }, '\n']);
        text.push_str(&"  ".repeat(indent + 1));
        if let Some(key) = key {
            text.push_str(&format!("{}: ", Json::from(key)));
        }
        pretty(value, indent + 1, text);
    }
    text.push_str(&format!("\n{}{}", "  ".repeat(indent), brackets[1]));
}
