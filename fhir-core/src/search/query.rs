//! The query of a URL, and the body of a form.

use std::fmt;
use std::str::FromStr;

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};

use super::SyntaxError;

const RESERVED: &AsciiSet = &NON_ALPHANUMERIC
    .remove(b'-')
    .remove(b'_')
    .remove(b'.')
    .remove(b'~');

/// These have no meaning to a query itself, and searches are easier to read with them.
const RESERVED_IN_QUERY: &AsciiSet = &RESERVED.remove(b':').remove(b',').remove(b'/');

/// The names and values of a search, in their order. A name may repeat.
///
/// It parses from, and displays as, what follows the `?` of a URL. The names and values that it holds
/// are not percent-encoded, and still have the [escapes](super::escape) of a search.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Query(Vec<(String, String)>);

impl Query {
    /// A query with no parameters.
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds a parameter. Pass a user's text through [`escape`](super::escape) first.
    pub fn push(&mut self, name: impl Into<String>, value: impl Into<String>) {
        self.0.push((name.into(), value.into()));
    }

    /// Each name with its value.
    pub fn iter(&self) -> impl Iterator<Item = (&str, &str)> {
        self.0
            .iter()
            .map(|(name, value)| (name.as_str(), value.as_str()))
    }
}

/// Refuses percent-encoded bytes that are not UTF-8. A `+` is a space, and a name with no `=` has an empty value.
impl FromStr for Query {
    type Err = SyntaxError;

    fn from_str(text: &str) -> Result<Self, SyntaxError> {
        let decode = |part: &str| match percent_decode_str(&part.replace('+', " ")).decode_utf8() {
            Ok(decoded) => Ok(decoded.into_owned()),
            Err(_) => Err(SyntaxError::new(part, "percent-encoded UTF-8")),
        };
        let pair = |pair: &str| {
            let (name, value) = pair.split_once('=').unwrap_or((pair, ""));
            Ok((decode(name)?, decode(value)?))
        };
        text.split('&')
            .filter(|pair| !pair.is_empty())
            .map(pair)
            .collect()
    }
}

impl fmt::Display for Query {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (index, (name, value)) in self.iter().enumerate() {
            let [name, value] =
                [name, value].map(|text| utf8_percent_encode(text, RESERVED_IN_QUERY));
            write!(f, "{}{name}={value}", if index == 0 { "" } else { "&" })?;
        }
        Ok(())
    }
}

impl<N: Into<String>, V: Into<String>> FromIterator<(N, V)> for Query {
    fn from_iter<I: IntoIterator<Item = (N, V)>>(pairs: I) -> Self {
        Self(
            pairs
                .into_iter()
                .map(|(name, value)| (name.into(), value.into()))
                .collect(),
        )
    }
}

impl IntoIterator for Query {
    type Item = (String, String);
    type IntoIter = std::vec::IntoIter<(String, String)>;

    fn into_iter(self) -> Self::IntoIter {
        self.0.into_iter()
    }
}

/// Percent-encodes text, so that it stays one step of a path or one value of a query.
pub fn percent_encode(text: &str) -> String {
    let is_dots = matches!(text, "." | "..");
    utf8_percent_encode(text, if is_dots { NON_ALPHANUMERIC } else { RESERVED }).to_string()
}
