//! The JSON of a definition, as a tree that keeps each number's text.
//!
//! Definitions are not read into the model's structs: the engine knows no release, and a user who
//! leaves `StructureDefinition` out of the build can still load a guide.

use std::fmt::{self, Write};

use serde_core::de::{Deserialize, Deserializer, MapAccess, Visitor};
use serde_json::value::RawValue;

use super::canonical::CORE;
use super::error::{LoadError, LoadErrorKind};

const MAX_DEPTH: usize = 96;

/// Members of a definition that state no rule.
const PROSE: [&str; 12] = [
    "alias",
    "base",
    "comment",
    "condition",
    "definition",
    "description",
    "designation",
    "example",
    "mapping",
    "requirements",
    "short",
    "text",
];

#[derive(Debug, Clone, PartialEq)]
pub(crate) enum Json {
    Null,
    Bool(bool),
    Number(Box<str>),
    String(Box<str>),
    Array(Vec<Json>),
    Object(Vec<(String, Json)>),
}

/// An object's members, each still as text.
pub(super) struct Members<'a>(Vec<(String, &'a RawValue)>);

impl<'a> Members<'a> {
    pub fn parse(text: &'a str) -> Result<Self, LoadError> {
        parse(text)
    }

    pub fn raw(&self, key: &str) -> Option<&'a str> {
        self.0
            .iter()
            .find(|(name, _)| name == key)
            .map(|(_, value)| value.get())
    }

    pub fn text(&self, key: &str) -> Option<String> {
        parse(self.raw(key)?).ok()
    }

    /// The text of each item of an array.
    pub fn items(&self, key: &str) -> Result<Vec<&'a str>, LoadError> {
        let items: Vec<&RawValue> = parse(self.raw(key).unwrap_or("[]"))?;
        Ok(items.into_iter().map(RawValue::get).collect())
    }
}

impl<'de> Deserialize<'de> for Members<'de> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        struct Object;
        impl<'de> Visitor<'de> for Object {
            type Value = Members<'de>;

            fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.write_str("a JSON object")
            }

            fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Self::Value, A::Error> {
                let mut members = Vec::new();
                while let Some(member) = map.next_entry()? {
                    members.push(member);
                }
                Ok(Members(members))
            }
        }
        deserializer.deserialize_map(Object)
    }
}

fn parse<'a, T: Deserialize<'a>>(text: &'a str) -> Result<T, LoadError> {
    serde_json::from_str(text).map_err(|error| {
        LoadError::new(LoadErrorKind::Format, format_args!("broken JSON: {error}"))
    })
}

impl Json {
    /// Reads a definition, without its prose.
    pub fn parse_definition(text: &str) -> Result<Self, LoadError> {
        Self::build(text.trim_start(), false, 0)
    }

    /// Reads the whole of a value.
    pub fn parse_value(text: &str) -> Result<Self, LoadError> {
        Self::build(parse::<&RawValue>(text)?.get(), true, 0)
    }

    fn build(text: &str, whole: bool, depth: usize) -> Result<Self, LoadError> {
        if depth > MAX_DEPTH {
            return Err(LoadError::new(
                LoadErrorKind::Limit,
                format_args!("the JSON is nested more than {MAX_DEPTH} deep"),
            ));
        }
        Ok(match text.as_bytes().first() {
            Some(b'{') => {
                let Members(raw) = parse(text)?;
                let mut keys: Vec<&str> = raw.iter().map(|(key, _)| key.as_str()).collect();
                keys.sort_unstable();
                if let Some([key, _]) = keys.windows(2).find(|pair| pair.first() == pair.last()) {
                    return Err(LoadError::new(
                        LoadErrorKind::Format,
                        format_args!("the key \"{key}\" is repeated"),
                    ));
                }
                let mut members = Vec::with_capacity(raw.len());
                for (key, value) in raw {
                    if whole || !PROSE.contains(&key.as_str()) {
                        let name = key.trim_start_matches('_');
                        let whole =
                            whole || name.starts_with("fixed") || name.starts_with("pattern");
                        members.push((key, Self::build(value.get(), whole, depth + 1)?));
                    }
                }
                Self::Object(members)
            }
            Some(b'[') => {
                let items = parse::<Vec<&RawValue>>(text)?.into_iter();
                Self::Array(
                    items
                        .map(|item| Self::build(item.get(), whole, depth + 1))
                        .collect::<Result<_, _>>()?,
                )
            }
            Some(b'"') => Self::String(parse(text)?),
            Some(b't') => Self::Bool(true),
            Some(b'f') => Self::Bool(false),
            Some(b'n') => Self::Null,
            _ => Self::Number(text.into()),
        })
    }

    pub fn members(&self) -> &[(String, Self)] {
        match self {
            Self::Object(members) => members,
            _ => &[],
        }
    }

    pub fn get(&self, key: &str) -> Option<&Self> {
        self.members()
            .iter()
            .find(|(name, _)| name == key)
            .map(|(_, value)| value)
    }

    /// The text of a string, a number or a boolean.
    pub fn scalar(&self) -> Option<&str> {
        match self {
            Self::String(text) | Self::Number(text) => Some(text),
            Self::Bool(flag) => Some(if *flag { "true" } else { "false" }),
            _ => None,
        }
    }

    pub fn text(&self, key: &str) -> Option<&str> {
        match self.get(key)? {
            Self::String(text) => Some(text),
            _ => None,
        }
    }

    pub fn flag(&self, key: &str) -> Option<bool> {
        self.get(key)?.scalar()?.parse().ok()
    }

    pub fn list(&self, key: &str) -> &[Self] {
        match self.get(key) {
            Some(Self::Array(items)) => items,
            _ => &[],
        }
    }

    pub fn texts(&self, key: &str) -> impl Iterator<Item = &str> + use<'_> {
        self.list(key).iter().filter_map(Self::scalar)
    }

    /// The members that spell `name[x]`, each with its suffix.
    pub fn choices(&self, name: &'static str) -> impl Iterator<Item = (&str, &Self)> {
        self.members().iter().filter_map(move |(key, value)| {
            let suffix = key.strip_prefix(name)?;
            suffix
                .starts_with(|first: char| first.is_ascii_uppercase())
                .then_some((suffix, value))
        })
    }

    pub fn choice(&self, name: &'static str) -> Option<(&str, &Self)> {
        self.choices(name).next()
    }

    /// The values of one of the specification's extensions, named by the end of its URL.
    pub fn extensions(&self, name: &'static str) -> impl Iterator<Item = &Self> {
        let named = move |json: &&Self| {
            json.text("url").and_then(|url| url.strip_prefix(CORE)) == Some(name)
        };
        self.list("extension")
            .iter()
            .filter(named)
            .filter_map(|json| Some(json.choice("value")?.1))
    }

    pub fn extension(&self, name: &'static str) -> Option<&Self> {
        self.extensions(name).next()
    }

    pub fn object() -> Self {
        Self::Object(Vec::new())
    }

    /// Adds a member to an object, unless its value is empty.
    pub fn set(&mut self, key: impl Into<String>, value: impl Into<Self>) {
        let value = value.into();
        let empty = match &value {
            Self::Null => true,
            Self::String(text) => text.is_empty(),
            Self::Array(items) => items.is_empty(),
            Self::Object(members) => members.is_empty(),
            Self::Bool(_) | Self::Number(_) => false,
        };
        if let (Self::Object(members), false) = (self, empty) {
            members.push((key.into(), value));
        }
    }

    #[must_use]
    pub fn with(mut self, key: impl Into<String>, value: impl Into<Self>) -> Self {
        self.set(key, value);
        self
    }
}

impl From<&str> for Json {
    fn from(text: &str) -> Self {
        Self::String(text.into())
    }
}

impl From<String> for Json {
    fn from(text: String) -> Self {
        Self::String(text.into())
    }
}

impl From<bool> for Json {
    fn from(flag: bool) -> Self {
        Self::Bool(flag)
    }
}

impl From<u32> for Json {
    fn from(number: u32) -> Self {
        Self::Number(number.to_string().into())
    }
}

impl<T: Into<Json>> From<Option<T>> for Json {
    fn from(value: Option<T>) -> Self {
        value.map_or(Self::Null, Into::into)
    }
}

impl<T: Into<Json>> FromIterator<T> for Json {
    fn from_iter<I: IntoIterator<Item = T>>(items: I) -> Self {
        Self::Array(items.into_iter().map(Into::into).collect())
    }
}

impl fmt::Display for Json {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fn quoted(text: &str, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            f.write_str(&serde_json::to_string(text).map_err(|_| fmt::Error)?)
        }
        let comma = |index| if index == 0 { "" } else { "," };
        match self {
            Self::Null => f.write_str("null"),
            Self::Bool(flag) => flag.fmt(f),
            Self::Number(text) => f.write_str(text),
            Self::String(text) => quoted(text, f),
            Self::Array(items) => {
                f.write_char('[')?;
                items
                    .iter()
                    .enumerate()
                    .try_for_each(|(index, item)| write!(f, "{}{item}", comma(index)))?;
                f.write_char(']')
            }
            Self::Object(members) => {
                f.write_char('{')?;
                for (index, (key, value)) in members.iter().enumerate() {
                    f.write_str(comma(index))?;
                    quoted(key, f)?;
                    write!(f, ":{value}")?;
                }
                f.write_char('}')
            }
        }
    }
}
