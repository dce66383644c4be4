//! The JSON of a definition, read when it is needed and without what states no rule.

use std::sync::{Arc, OnceLock};

use super::LoadError;
use crate::format::json::{Json, Keep};

/// Members of a definition that nothing uses.
const PROSE: [&str; 8] = [
    "alias",
    "base",
    "comment",
    "condition",
    "example",
    "mapping",
    "requirements",
    "text",
];

/// Reads a definition, without the members that nothing uses.
pub fn parse_rules(text: &str) -> Result<Json, LoadError> {
    let keep = |key: &str| match key.trim_start_matches('_') {
        name if name.starts_with("fixed") || name.starts_with("pattern") => Keep::Whole,
        _ if PROSE.contains(&key) => Keep::Nothing,
        _ => Keep::Part,
    };
    Json::parse_keeping(text, keep).map_err(LoadError::of_json)
}

/// A definition that stays text until it is needed. Most of a terminology package never is.
pub struct Deferred<T> {
    json: Box<str>,
    read: Reader<T>,
    value: OnceLock<Result<T, LoadError>>,
}

enum Reader<T> {
    Tree(fn(&Json) -> T),
    Text(fn(&str) -> Result<T, LoadError>),
}

impl<T> Deferred<T> {
    pub fn new(json: &str, read: fn(&Json) -> T) -> Arc<Self> {
        Self::with(json, Reader::Tree(read))
    }

    /// For what may be too large to hold as one tree.
    pub fn of_text(json: &str, read: fn(&str) -> Result<T, LoadError>) -> Arc<Self> {
        Self::with(json, Reader::Text(read))
    }

    fn with(json: &str, read: Reader<T>) -> Arc<Self> {
        Arc::new(Self {
            json: json.into(),
            read,
            value: OnceLock::new(),
        })
    }

    /// The JSON as it was loaded.
    pub fn text(&self) -> &str {
        &self.json
    }

    pub fn get(&self) -> Result<&T, &LoadError> {
        self.value
            .get_or_init(|| match self.read {
                Reader::Tree(read) => parse_rules(&self.json).map(|json| read(&json)),
                Reader::Text(read) => read(&self.json),
            })
            .as_ref()
    }
}
