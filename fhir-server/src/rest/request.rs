//! What a request says besides its route.

use std::borrow::Cow;

use fhir_core::search;
use percent_encoding::percent_decode;

use crate::failure::{Failure, Result, quoted};
use crate::instant::Instant;
use crate::search::date::Span;

pub(crate) struct Request<'a> {
    pub query: Query,
    pub conditions: Conditions,
    pub prefer: Prefer,
    pub media: Media,
    pub body: &'a [u8],
}

/// What a request says about the form of its body and its answer. An entry of a Bundle says none of it.
#[derive(Default)]
pub(crate) struct Media {
    pub content_type: Option<String>,
    pub languages: Option<String>,
    pub security_context: Option<String>,
    /// It would rather have a Binary's content than the resource.
    pub wants_content: bool,
    /// `_format` and `_pretty`, which a page's links repeat.
    pub parameters: Query,
}

/// The conditional headers.
#[derive(Clone, Default)]
pub(crate) struct Conditions {
    pub if_match: Option<String>,
    pub if_none_match: Option<String>,
    pub if_none_exist: Option<String>,
    pub if_modified_since: Option<Instant>,
}

/// Whether a list of entity tags names the version. FHIR compares weak tags, in `If-Match` too.
pub(crate) fn names_version(tags: &str, number: i64) -> bool {
    let number = number.to_string();
    let mut tags = tags.split(',').map(str::trim);
    tags.any(|tag| tag == "*" || tag.strip_prefix("W/").unwrap_or(tag).trim_matches('"') == number)
}

#[derive(Clone, Copy, Default)]
pub(crate) struct Prefer {
    pub returns: Option<Return>,
    pub lenient: bool,
    pub respond_async: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Return {
    Minimal,
    Representation,
    Outcome,
}

impl Prefer {
    /// Takes in one `Prefer` header. An unknown preference is ignored, as RFC 7240 says.
    pub fn add(&mut self, header: &str) {
        for preference in header.split([',', ';']) {
            match preference
                .replace([' ', '\t', '"'], "")
                .to_ascii_lowercase()
                .as_str()
            {
                "return=minimal" => self.returns = Some(Return::Minimal),
                "return=representation" => self.returns = Some(Return::Representation),
                "return=operationoutcome" => self.returns = Some(Return::Outcome),
                "handling=lenient" => self.lenient = true,
                "respond-async" => self.respond_async = true,
                _ => {}
            }
        }
    }
}

/// The parameters of a request that nothing has taken yet, decoded and in their order.
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub(crate) struct Query(pub Vec<(String, String)>);

pub(crate) fn decode(text: &[u8]) -> Result<Cow<'_, str>> {
    percent_decode(text)
        .decode_utf8()
        .map_err(|_| Failure::invalid("The URL or form is not UTF-8"))
}

impl Query {
    pub fn parse(text: &[u8]) -> Result<Self> {
        const MAX_PAIRS: usize = 1024;
        let not_utf8 = || Failure::invalid("The URL or form is not UTF-8");
        let text = str::from_utf8(text).map_err(|_| not_utf8())?;
        if text.split('&').filter(|pair| !pair.is_empty()).count() > MAX_PAIRS {
            return Err(Failure::too_costly(format!(
                "A request may have {MAX_PAIRS} parameters"
            )));
        }
        let query: search::Query = text.parse().map_err(|_| not_utf8())?;
        Ok(Self(query.into_iter().collect()))
    }

    /// Removes every value of a parameter, and returns those that are not empty.
    pub fn take_all(&mut self, name: &str) -> Vec<String> {
        let taken = self.0.extract_if(.., |(own, _)| own == name);
        taken
            .map(|(_, value)| value)
            .filter(|value| !value.is_empty())
            .collect()
    }

    /// Removes a parameter that may have only one value.
    pub fn take(&mut self, name: &str) -> Result<Option<String>> {
        let mut values = self.take_all(name);
        values.dedup();
        if values.len() > 1 {
            return Err(Failure::invalid(format!("{name} may be given only once")));
        }
        Ok(values.pop())
    }

    /// Removes the parameters that choose a format, which HTTP's layer has dealt with.
    pub fn without_format(mut self) -> Self {
        self.0
            .retain(|(name, _)| !matches!(name.as_str(), "_format" | "_pretty"));
        self
    }

    /// Removes a parameter that is a date or a time.
    pub fn take_time(&mut self, name: &str) -> Result<Option<Span>> {
        let parse = |text: String| {
            Span::parse_query(&text)
                .ok_or_else(|| Failure::bad_value(name, &text, "a date or an instant"))
        };
        self.take(name)?.map(parse).transpose()
    }

    /// A copy of the parameters that have one of these names.
    pub fn only(&self, names: &[&str]) -> Vec<(String, String)> {
        self.0
            .iter()
            .filter(|(name, _)| names.contains(&name.as_str()))
            .cloned()
            .collect()
    }

    /// Refuses the parameters that nothing has taken.
    pub fn finish(self, interaction: &str, prefer: Prefer) -> Result<()> {
        match self.0.first() {
            Some((name, _)) if !prefer.lenient => Err(Failure::unsupported(format!(
                "The parameter {} is not supported for {interaction}",
                quoted(name)
            ))),
            _ => Ok(()),
        }
    }

    /// The URL with these parameters as its query.
    pub fn on(&self, url: &str) -> String {
        let query: search::Query = self.0.iter().cloned().collect();
        if self.0.is_empty() {
            url.to_owned()
        } else {
            format!("{url}?{query}")
        }
    }
}
