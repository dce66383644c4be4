//! The request of one entry: whether it is fit to send, and what its answer must be about.

use fhir_core::search::Query;
use fhir_core::unstable::json::Members;
use fhir_core::unstable::{RestfulUrl, is_http};
use fhir_resources::search::exchange::{check_criteria, instance};

use crate::reading::Wanted;

#[derive(Clone)]
pub(super) struct Asked {
    pub method: String,
    pub url: String,
    pub full_url: Option<String>,
    pub wanted: Wanted,
    pub is_repeatable: bool,
}

impl Asked {
    /// An error quotes nothing of the entry.
    pub fn read(json: &str, base: &str) -> Result<Self, String> {
        let incomplete = || "it needs a request with a method and a url".to_owned();
        let entry = Members::parse(json).map_err(|_| incomplete())?;
        let request = entry
            .raw("request")
            .and_then(|it| Members::parse(it).ok())
            .ok_or_else(incomplete)?;
        let (method, url) = request
            .text("method")
            .zip(request.text("url"))
            .ok_or_else(incomplete)?;
        let (path, query) = url.split_once('?').unwrap_or((&url, ""));
        // With a base such as `https://a.example/R4`, the URL of a type would pass for that of a resource.
        let own = path
            .strip_prefix(base)
            .filter(|rest| rest.is_empty() || rest.starts_with('/'));
        let path = own.unwrap_or(path).trim_start_matches('/');
        let last = path.rsplit('/').next().unwrap_or_default();
        let place = RestfulUrl::parse(path);
        let is_type =
            place.is_none() && instance(last, "1").is_some() && (is_http(path) || path == last);

        let changes_existing = matches!(method.as_str(), "PUT" | "PATCH" | "DELETE");
        if changes_existing && (is_type || path.is_empty()) {
            criteria(query)?;
        } else if method != "POST"
            && !path.is_empty()
            && matches!(
                last.to_ascii_lowercase().replace("%2e", ".").as_str(),
                "" | "." | ".."
            )
        {
            return Err("its url has no id, or one that is only dots".to_owned());
        }
        if let Some(text) = request.text("ifNoneExist") {
            let typed = text
                .split_once('?')
                .filter(|(before, _)| !before.contains('='));
            criteria(typed.map_or(&text, |(_, query)| query))?;
        }

        let wanted = match place {
            Some(place) if method != "POST" => Wanted {
                version: place.version.map(str::to_owned),
                ..Wanted::of(place.resource_type, Some(place.id))
            },
            _ if is_type && (changes_existing || method == "POST") => Wanted::of(last, None),
            _ => Wanted::default(),
        };
        let is_plain = place.is_some()
            && request.raw("ifMatch").is_none()
            && request.raw("ifNoneMatch").is_none();
        let is_repeatable = match method.as_str() {
            "GET" | "HEAD" => true,
            "PUT" | "DELETE" => is_plain,
            _ => false,
        };
        let full_url = entry.text("fullUrl");
        Ok(Self {
            method,
            url,
            full_url,
            wanted,
            is_repeatable,
        })
    }

    pub fn writes(&self) -> bool {
        !matches!(self.method.as_str(), "GET" | "HEAD")
    }
}

fn criteria(query: &str) -> Result<(), String> {
    let query: Query = query
        .parse()
        .map_err(|_| "its criteria are not percent-encoded UTF-8")?;
    check_criteria(&query).map_err(|error| error.to_string())
}
