//! JSON as a tree that keeps each number's text.
//!
//! Definitions are read into this, and not into the model's structs, so that a user who leaves
//! `StructureDefinition` out of the build can still load a guide.

use std::fmt::{self, Write};

use super::scanner::{Scan, ScanFault, Scanner, Stop};
use super::string::Raw;
use crate::base::CORE;
use crate::format::split::Position;

const MAX_DEPTH: usize = 96;
/// Passing over a value takes little stack, so one that is never read may nest deeper.
const MAX_SKIPPED_DEPTH: usize = 1024;

#[derive(Debug, Clone, PartialEq)]
pub enum Json {
    Null,
    Bool(bool),
    Number(Box<str>),
    String(Box<str>),
    Array(Vec<Json>),
    Object(Vec<(String, Json)>),
}

/// How much of a member to read.
pub enum Keep {
    Nothing,
    /// Its own members are asked about in turn.
    Part,
    Whole,
}

/// Why a text is not JSON, and where.
#[derive(Debug, thiserror::Error)]
#[error("{message}")]
pub struct JsonError {
    message: String,
    pub is_too_deep: bool,
}

/// An object's members, each still as text.
pub struct Members<'a>(Vec<(String, &'a str)>);

impl<'a> Members<'a> {
    pub fn parse(text: &'a str) -> Result<Self, JsonError> {
        let mut members = Vec::new();
        scan(text, MAX_SKIPPED_DEPTH, |scanner| {
            each_member(scanner, |scanner, key| {
                passed(scanner).map(|value| members.push((key, value)))
            })
        })?;
        Ok(Self(members))
    }

    pub fn keys(&self) -> impl Iterator<Item = &str> {
        self.0.iter().map(|(key, _)| key.as_str())
    }

    pub fn raw(&self, key: &str) -> Option<&'a str> {
        self.0
            .iter()
            .find(|(name, _)| name == key)
            .map(|(_, value)| *value)
    }

    pub fn text(&self, key: &str) -> Option<String> {
        string_value(self.raw(key)?)
    }

    /// The text of each item of an array.
    pub fn items(&self, key: &str) -> Result<Vec<&'a str>, JsonError> {
        scan(
            self.raw(key).unwrap_or("[]"),
            MAX_SKIPPED_DEPTH,
            |scanner| items(scanner, passed),
        )
    }
}

/// The value of `json`, if that is one string.
pub fn string_value(json: &str) -> Option<String> {
    let read = json.starts_with('"').then(|| Json::parse(json))?;
    Some(read.ok()?.scalar()?.to_owned())
}

/// Reads the one value in `text` with `read`.
fn scan<'a, T>(
    text: &'a str,
    depth: usize,
    read: impl FnOnce(&mut Scanner<'a>) -> Scan<T>,
) -> Result<T, JsonError> {
    let mut scanner = Scanner::new(text, depth);
    let value = read(&mut scanner).and_then(|value| match (scanner.peek(), scanner.rest()) {
        (_, "") => Ok(value),
        _ => Err(scanner.unexpected("expected the end of the text")),
    });
    value.map_err(|Stop| {
        let cause = match &scanner.fault {
            Some(ScanFault::Syntax(cause)) => format!("broken JSON: {cause}"),
            Some(ScanFault::RepeatedKey(key)) => format!("the key \"{key}\" is repeated"),
            Some(ScanFault::TooDeep) | None => format!("the JSON is nested more than {depth} deep"),
        };
        let at = Position::START.after(&text.as_bytes()[..scanner.at.min(text.len())]);
        JsonError {
            message: format!("{cause}, at line {}, column {}", at.line, at.column),
            is_too_deep: matches!(scanner.fault, Some(ScanFault::TooDeep)),
        }
    })
}

/// Calls `read` at the value of each member of the object that starts here.
fn each_member<'a>(
    scanner: &mut Scanner<'a>,
    mut read: impl FnMut(&mut Scanner<'a>, String) -> Scan<()>,
) -> Scan<()> {
    if scanner.peek() != b'{' {
        return Err(scanner.unexpected("expected an object"));
    }
    let mut more = scanner.open(b'}')?;
    while more {
        let key = scanner.key()?;
        let key = decoded(scanner, key)?;
        scanner.colon()?;
        read(scanner, key)?;
        more = scanner.more(b'}')?;
    }
    Ok(())
}

/// Reads each item of the array that starts here.
fn items<'a, T>(
    scanner: &mut Scanner<'a>,
    read: impl Fn(&mut Scanner<'a>) -> Scan<T>,
) -> Scan<Vec<T>> {
    if scanner.peek() != b'[' {
        return Err(scanner.unexpected("expected an array"));
    }
    let (mut items, mut more) = (Vec::new(), scanner.open(b']')?);
    while more {
        items.push(read(scanner)?);
        more = scanner.more(b']')?;
    }
    Ok(items)
}

/// Passes the value that starts here, and gives its text.
fn passed<'a>(scanner: &mut Scanner<'a>) -> Scan<&'a str> {
    let start = scanner.at;
    scanner.skip().map(|()| &scanner.text[start..scanner.at])
}

fn decoded(scanner: &mut Scanner<'_>, raw: Raw<'_>) -> Scan<String> {
    let text = raw.decode(&mut String::new()).map(str::to_owned);
    text.ok_or_else(|| scanner.fail("a string holds half of a surrogate pair"))
}

impl Json {
    /// Reads the whole of a value.
    pub fn parse(text: &str) -> Result<Self, JsonError> {
        Self::parse_keeping(text, |_| Keep::Whole)
    }

    /// Reads a value, with only the members that `keep` wants, which is given each one's key.
    pub fn parse_keeping(text: &str, keep: fn(&str) -> Keep) -> Result<Self, JsonError> {
        scan(text, MAX_DEPTH, |scanner| Self::read(scanner, keep))
    }

    fn read(scanner: &mut Scanner<'_>, keep: fn(&str) -> Keep) -> Scan<Self> {
        Ok(match scanner.peek() {
            b'{' => {
                let mut members = Vec::new();
                each_member(scanner, |scanner, key| {
                    let keep = match keep(&key) {
                        Keep::Nothing => return scanner.skip(),
                        Keep::Part => keep,
                        Keep::Whole => |_: &str| Keep::Whole,
                    };
                    Self::read(scanner, keep).map(|value| members.push((key, value)))
                })?;
                let mut keys: Vec<&str> = members.iter().map(|(key, _)| key.as_str()).collect();
                keys.sort_unstable();
                if let Some([key, _]) = keys.windows(2).find(|pair| pair.first() == pair.last()) {
                    scanner.fault = Some(ScanFault::RepeatedKey((*key).to_owned()));
                    return Err(Stop);
                }
                Self::Object(members)
            }
            b'[' => Self::Array(items(scanner, |scanner| Self::read(scanner, keep))?),
            b'"' => {
                let raw = scanner.string()?;
                Self::String(decoded(scanner, raw)?.into())
            }
            b'-' | b'0'..=b'9' => Self::Number(scanner.number()?.1.into()),
            _ => scanner.word()?.parse().map_or(Self::Null, Self::Bool),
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

    /// Puts the members of every object in the order of their keys.
    pub fn sort(&mut self) {
        match self {
            Self::Array(items) => items.iter_mut().for_each(Self::sort),
            Self::Object(members) => {
                members.sort_by(|a, b| a.0.cmp(&b.0));
                members.iter_mut().for_each(|(_, value)| value.sort());
            }
            _ => {}
        }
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
            let mut json = Vec::new();
            super::write_string(&mut json, text);
            f.write_str(&String::from_utf8_lossy(&json))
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
