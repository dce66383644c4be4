//! A Binary as its own content, with its own media type.

use axum::http::StatusCode;
use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use fhir_core::unstable::json::Members;

use super::reply::{Content, Reply};
use super::request::Request;
use crate::failure::{Failure, Result};
use crate::json::Object;
use crate::model;

pub(super) fn decode(data: &str) -> Option<Vec<u8>> {
    STANDARD
        .decode(data.split_ascii_whitespace().collect::<String>())
        .ok()
}

/// The content of a stored Binary. A browser that shows it runs none of its scripts.
pub(super) fn content(json: &str) -> Result<Reply> {
    let unreadable = || Failure::unprocessable("structure", "The Binary's data is not base64");
    let members = Members::parse(json).map_err(|_| unreadable())?;
    let data = decode(&members.text("data").unwrap_or_default()).ok_or_else(unreadable)?;
    let content_type = members
        .text("contentType")
        .unwrap_or("application/octet-stream".into());
    let reply = Reply::new(StatusCode::OK, Content::Bytes(content_type, data))
        .header("content-security-policy", "sandbox; default-src 'none'");
    let context = members
        .raw("securityContext")
        .and_then(|json| Members::parse(json).ok()?.text("reference"));
    Ok(context.into_iter().fold(reply, |reply, reference| {
        reply.header("x-security-context", reference)
    }))
}

/// The JSON of a Binary, if the body of its create or update is content and not the resource.
pub(super) fn wrap(request: &Request<'_>, id: Option<&str>) -> Option<String> {
    let content_type = request.media.content_type.as_deref()?;
    let name = content_type.split(';').next()?.trim().to_ascii_lowercase();
    let found = model::text(request.body)
        .ok()
        .and_then(model::resource_type);
    let is_resource = match found.as_deref() {
        // What curl calls a body that it was given no type for.
        _ if name == "application/x-www-form-urlencoded" => true,
        Some(found) => found == "Binary",
        // A broken resource gets its error.
        None => name.contains("fhir") && !name.contains("ndjson"),
    };
    let context = request.media.security_context.as_ref();
    (!is_resource).then(|| {
        Object::resource("Binary")
            .optional_text("id", id)
            .text("contentType", content_type)
            .optional_raw(
                "securityContext",
                context.map(|reference| Object::new().text("reference", reference).finish()),
            )
            .optional_text(
                "data",
                Some(STANDARD.encode(request.body)).filter(|data| !data.is_empty()),
            )
            .finish()
    })
}
