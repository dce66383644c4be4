//! Content negotiation. Only JSON is served, and a body is read as JSON whatever it is called.

use axum::http::header::{ACCEPT, CONTENT_ENCODING};
use axum::http::{HeaderMap, StatusCode};

use crate::failure::{Failure, Result};
use crate::rest::request::Query;

/// Takes `_format` and `_pretty` from the query, and says whether to indent.
pub(super) fn negotiate(query: &mut Query, headers: &HeaderMap) -> Result<bool> {
    let acceptable = match query.take("_format")? {
        Some(format) => allows_json(&format),
        None => {
            let mut values = headers
                .get_all(ACCEPT)
                .iter()
                .filter(|value| !value.is_empty())
                .peekable();
            values.peek().is_none()
                || values
                    .filter_map(|value| value.to_str().ok())
                    .any(allows_json)
        }
    };
    if !acceptable {
        let message = "Only application/fhir+json of FHIR 5.0 is served";
        return Err(Failure::new(
            StatusCode::NOT_ACCEPTABLE,
            "not-supported",
            message,
        ));
    }
    if headers
        .get(CONTENT_ENCODING)
        .is_some_and(|encoding| encoding != "identity")
    {
        let message = "A compressed body is not supported";
        return Err(Failure::new(
            StatusCode::UNSUPPORTED_MEDIA_TYPE,
            "not-supported",
            message,
        ));
    }
    match query.take("_pretty")?.as_deref() {
        None | Some("false") => Ok(false),
        Some("true") => Ok(true),
        Some(other) => Err(Failure::bad_value("_pretty", other, "true or false")),
    }
}

fn allows_json(ranges: &str) -> bool {
    ranges.to_ascii_lowercase().split(',').any(|range| {
        let mut parts = range.split(';').map(str::trim);
        let fits = parts
            .next()
            .is_some_and(|name| name.contains("json") || matches!(name, "*/*" | "application/*"));
        let mut versions = parts.filter_map(|parameter| parameter.strip_prefix("fhirversion="));
        fits && versions.all(|version| version.trim_matches('"').starts_with("5.0"))
    })
}
