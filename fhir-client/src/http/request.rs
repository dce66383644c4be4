//! A request, before it is sent.

use std::time::Duration;

use bytes::Bytes;
use fhir_core::search::Query;
use fhir_core::unstable::json::to_json;
use fhir_core::unstable::model::Node;
use fhir_core::unstable::{Format, xml};
use reqwest::header::{HeaderMap, HeaderName, HeaderValue};
use reqwest::{Method, Url};

use super::{Transport, parse_url};
use crate::{Error, Result};

/// Whether a request can be sent again when it is not known what became of it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Repeat {
    Safe,
    /// With `If-Match`, a repeat of a write that succeeded would look like someone else's change.
    UnlessVersioned,
    /// Only if the server certainly did not act on it.
    Unsafe,
    /// It holds something that can be used once.
    Never,
}

/// What a request is for, which says where it may go and what it carries.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Access {
    Api,
    Discovery,
    TokenEndpoint,
    /// A file of an export, whose body is streamed.
    File {
        token: bool,
    },
}

impl Access {
    pub fn has_token(self) -> bool {
        matches!(self, Self::Api | Self::File { token: true })
    }
}

#[derive(Clone)]
pub(crate) struct Request {
    /// What an error says could not be done: `read Patient`.
    pub action: String,
    pub method: Method,
    pub url: Url,
    pub headers: HeaderMap,
    pub body: Option<Bytes>,
    pub access: Access,
    pub repeat: Repeat,
    pub writes: bool,
    pub timeout: Option<Duration>,
}

fn media_type(format: Format) -> &'static str {
    match format {
        Format::Json => "application/fhir+json",
        Format::Xml => "application/fhir+xml",
    }
}

impl Request {
    pub fn new(action: String, method: Method, url: Url) -> Self {
        let writes = method != Method::GET;
        let request = Self {
            action,
            method,
            url,
            headers: HeaderMap::new(),
            body: None,
            access: Access::Api,
            repeat: if writes { Repeat::Unsafe } else { Repeat::Safe },
            writes,
            timeout: None,
        };
        request.with("accept-encoding", "gzip")
    }

    /// A request to a path under the base, in the client's format.
    pub fn to(
        transport: &Transport,
        action: &str,
        method: Method,
        path: &str,
        query: &Query,
    ) -> Result<Self> {
        let slash = if path.is_empty() { "" } else { "/" };
        let mut url = parse_url(&[&transport.base, slash, path].concat())?;
        let query = query.to_string();
        url.set_query((!query.is_empty()).then_some(&query));
        let request = Self::new(action.to_owned(), method, url).accepting(transport.format);
        Ok(match query.is_empty() {
            true => request,
            false => request.with("prefer", "handling=strict"),
        })
    }

    pub fn with(mut self, name: &'static str, value: &'static str) -> Self {
        self.headers.insert(name, HeaderValue::from_static(value));
        self
    }

    pub fn accepting(self, format: Format) -> Self {
        self.with("accept", media_type(format))
    }

    pub fn repeat(self, repeat: Repeat) -> Self {
        Self { repeat, ..self }
    }

    pub fn access(self, access: Access) -> Self {
        Self { access, ..self }
    }

    pub fn body(mut self, media_type: &'static str, body: impl Into<Bytes>) -> Self {
        self.body = Some(body.into());
        self.with("content-type", media_type)
    }

    pub fn form(self, form: &Query) -> Self {
        self.body("application/x-www-form-urlencoded", form.to_string())
    }

    pub fn json(self, json: String) -> Self {
        self.body("application/fhir+json; charset=utf-8", json)
    }

    pub fn resource(self, resource: Node<'_>, format: Format) -> Result<Self> {
        if format == Format::Json {
            return Ok(self.json(to_json(resource)));
        }
        let text = xml::to_xml(resource, xml::Style::Compact).map_err(|error| {
            Error::request("the resource has no XML").with(|it| it.report = Some(error.into()))
        })?;
        Ok(self.body("application/fhir+xml; charset=utf-8", text))
    }

    pub fn set(&mut self, name: &str, value: &str) -> Result<()> {
        let (name, value) = header(name, value)?;
        self.headers.insert(name, value);
        Ok(())
    }

    /// Sets one preference, such as `return=minimal`, and keeps the others.
    pub fn prefer(&mut self, preference: &str) -> Result<()> {
        let name = preference.split('=').next();
        let old = self.headers.get("prefer").and_then(|it| it.to_str().ok());
        let others = old.into_iter().flat_map(|old| old.split(", "));
        let kept = others.filter(|other| other.split('=').next() != name);
        let all = kept.chain([preference]).collect::<Vec<_>>().join(", ");
        self.set("prefer", &all)
    }

    /// Sets a header such as `If-Match` to the tag of a version.
    pub fn set_version(&mut self, name: &str, version: &str) -> Result<()> {
        if version.is_empty() || version.contains(|c: char| c == '"' || !c.is_ascii_graphic()) {
            let message = "a version must be the text of `meta.versionId`, such as 3";
            return Err(Error::request(message));
        }
        self.set(name, &format!("W/\"{version}\""))
    }

    pub fn is_conditional_read(&self) -> bool {
        let has = |name| self.headers.contains_key(name);
        !self.writes && (has("if-none-match") || has("if-modified-since"))
    }

    pub fn is_repeatable(&self) -> bool {
        let has = |name| self.headers.contains_key(name);
        match self.repeat {
            Repeat::Safe => true,
            Repeat::UnlessVersioned => !has("if-match") && !has("if-none-match"),
            Repeat::Unsafe | Repeat::Never => false,
        }
    }
}

/// A header whose value stays out of `Debug` output.
pub(crate) fn header(name: &str, value: &str) -> Result<(HeaderName, HeaderValue)> {
    let name = HeaderName::try_from(name)
        .map_err(|_| Error::request("the name of a header has a character that HTTP forbids"))?;
    let mut value = HeaderValue::from_str(value).map_err(|_| {
        Error::request(format!(
            "the header {name} has a line end or a control character"
        ))
    })?;
    value.set_sensitive(true);
    Ok((name, value))
}
