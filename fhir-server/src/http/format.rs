//! Content negotiation. A body is read as JSON or XML by how it starts, whatever it is called.

use axum::http::header::{ACCEPT, CONTENT_ENCODING, CONTENT_TYPE};
use axum::http::{HeaderMap, StatusCode};
use fhir_core::unstable::Format;
use fhir_core::unstable::json::indent;
use fhir_core::unstable::xml::{Style, to_xml};

use crate::failure::{Failure, Result};
use crate::rest::Context;
use crate::rest::reply::{Content, Reply};
use crate::rest::request::Query;

/// How a client wants its answers.
#[derive(Clone, Default)]
pub(super) struct Wishes {
    pub is_xml: bool,
    pub is_pretty: bool,
    /// It takes none of the formats of this release.
    pub refuses_resources: bool,
    /// It would rather have a Binary's content than the resource.
    pub wants_content: bool,
    /// The parameters that said so.
    pub parameters: Query,
}

/// One media range, in lower case.
struct Range<'a> {
    name: &'a str,
    quality: f32,
    fits_release: bool,
}

impl<'a> Range<'a> {
    /// `release` is a version such as `4.0.1`, which `fhirVersion` names by its first two parts.
    fn parse(text: &'a str, release: &str) -> Self {
        let mut parts = text.split(';').map(str::trim);
        let name = parts.next().unwrap_or_default();
        let value = |key| {
            Some(
                parts
                    .clone()
                    .find_map(|part| part.strip_prefix(key))?
                    .trim_matches('"'),
            )
        };
        let is_same = |version: &str| version.split('.').take(2).eq(release.split('.').take(2));
        Self {
            name,
            quality: value("q=")
                .and_then(|text| text.parse().ok())
                .unwrap_or(1.0),
            fits_release: value("fhirversion=").is_none_or(is_same),
        }
    }

    fn is_wildcard(&self) -> bool {
        matches!(self.name, "*/*" | "application/*")
    }

    fn format(&self) -> Option<Format> {
        // In a query, an unescaped `+` has become a space.
        match self.name.replace(' ', "+").as_str() {
            "xml"
            | "text/xml"
            | "application/xml"
            | "application/fhir+xml"
            | "application/xml+fhir" => Some(Format::Xml),
            name => name.contains("json").then_some(Format::Json),
        }
    }
}

/// Takes `_format` and `_pretty` from the query.
pub(super) fn negotiate(query: &mut Query, headers: &HeaderMap, release: &str) -> Result<Wishes> {
    let (format, pretty) = (query.take("_format")?, query.take("_pretty")?);
    let accepted = headers
        .get_all(ACCEPT)
        .iter()
        .filter_map(|value| value.to_str().ok());
    let list = format
        .clone()
        .unwrap_or_else(|| accepted.collect::<Vec<_>>().join(","))
        .to_ascii_lowercase();
    let list = if list.trim().is_empty() { "*/*" } else { &list };
    let ranges: Vec<Range<'_>> = list
        .split(',')
        .map(|text| Range::parse(text, release))
        .collect();
    // A format that is named takes its quality from that, and not from a wildcard.
    let quality = |format| {
        let best = |fits: &dyn Fn(&Range<'_>) -> bool| {
            let usable = ranges
                .iter()
                .filter(|range| range.fits_release && fits(range));
            usable.map(|range| range.quality).reduce(f32::max)
        };
        let named = best(&|range| range.format() == Some(format));
        (
            named
                .or_else(|| best(&|range| range.is_wildcard()))
                .unwrap_or(0.0),
            named.is_some(),
        )
    };
    let (json, xml) = (quality(Format::Json), quality(Format::Xml));
    // A browser lists XML whatever it asks for.
    let is_browser = ranges.iter().any(|range| range.name == "text/html") && json.0 > 0.0;
    let names_resource =
        |range: &Range<'_>| range.name.contains("fhir") || range.name == "application/json";
    let given = [("_format", &format), ("_pretty", &pretty)].into_iter();
    Ok(Wishes {
        is_xml: xml > json && !is_browser,
        is_pretty: match pretty.as_deref() {
            None | Some("false") => false,
            Some("true") => true,
            Some(other) => return Err(Failure::bad_value("_pretty", other, "true or false")),
        },
        refuses_resources: json.0 <= 0.0 && xml.0 <= 0.0,
        wants_content: format.is_none()
            && !ranges.iter().any(names_resource)
            && !ranges.iter().all(Range::is_wildcard),
        parameters: Query(
            given
                .filter_map(|(name, value)| Some((name.into(), value.clone()?)))
                .collect(),
        ),
    })
}

/// Refuses a body that says that it is compressed, or of another release.
pub(super) fn check_body(headers: &HeaderMap, release: &str) -> Result<()> {
    let content_type = headers
        .get(CONTENT_TYPE)
        .and_then(|value| value.to_str().ok());
    let message = if headers
        .get(CONTENT_ENCODING)
        .is_some_and(|encoding| encoding != "identity")
    {
        "A compressed body is not supported".to_owned()
    } else if content_type
        .is_some_and(|name| !Range::parse(&name.to_ascii_lowercase(), release).fits_release)
    {
        format!("The body is of another release than FHIR {release}")
    } else {
        return Ok(());
    };
    Err(Failure::new(
        StatusCode::UNSUPPORTED_MEDIA_TYPE,
        "not-supported",
        message,
    ))
}

pub(super) fn not_acceptable(message: String) -> Failure {
    Failure::new(StatusCode::NOT_ACCEPTABLE, "not-supported", message)
}

impl Wishes {
    /// Adds the first `_format` and `_pretty` of a posted search's form, unless the URL has its own.
    pub fn with_form(&self, form: &[u8], headers: &HeaderMap, release: &str) -> Result<Self> {
        // No memory is reserved for reading the form yet, so only these two short pairs are decoded.
        const MAX_PAIR_BYTES: usize = 1024;
        let mut query = self.parameters.clone();
        for name in ["_format", "_pretty"] {
            let start = format!("{name}=");
            let pair = form
                .trim_ascii_end()
                .split(|byte| *byte == b'&')
                .find(|pair| pair.len() <= MAX_PAIR_BYTES && pair.starts_with(start.as_bytes()));
            if let Some(pair) = pair
                && query.only(&[name]).is_empty()
            {
                query.0.extend(Query::parse(pair)?.0);
            }
        }
        negotiate(&mut query, headers, release)
    }

    /// Puts the reply into the wished form. If that fails, the reply is still good as JSON.
    pub fn apply(&self, cx: Context<'_>, reply: &mut Reply) -> Result<()> {
        match &mut reply.content {
            Content::Resource(json) | Content::Outcome(json) if self.is_xml => {
                let style = if self.is_pretty {
                    Style::Pretty
                } else {
                    Style::Compact
                };
                let xml = to_xml(cx.stored_whole(json)?.node(), style).map_err(|error| {
                    not_acceptable(format!(
                        "XML cannot hold this answer. Ask for JSON: {error}"
                    ))
                })?;
                reply.content =
                    Content::Bytes("application/fhir+xml; charset=utf-8".into(), xml.into());
            }
            Content::Resource(json) | Content::Outcome(json) | Content::Json(json)
                if self.is_pretty =>
            {
                *json = indent(json)
            }
            _ => {}
        }
        Ok(())
    }
}
