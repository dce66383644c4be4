//! Tells JSON of another kind, such as a `package.json`, from FHIR.

use std::collections::HashMap;

use fhir_core::Limits;
use serde_core::de::IgnoredAny;

use super::Text;

/// Whether this is sound JSON that does not claim to be a resource. What is broken may have been one.
pub fn is_foreign(text: &Text, limits: &Limits) -> bool {
    match text {
        Text::Held(piece, _) => lacks_resource_type(piece.as_bytes()),
        Text::Stored(stored) => {
            let mut entries = stored.entries(limits);
            entries.next().is_none()
                && entries.resource_type().is_none()
                && entries
                    .take_envelope()
                    .is_some_and(|envelope| lacks_resource_type(envelope.piece.as_bytes()))
        }
        Text::Refused(_) => false,
    }
}

fn lacks_resource_type(json: &[u8]) -> bool {
    match json.strip_prefix(b"{").map(<[u8]>::trim_ascii_start) {
        Some(members) if members.starts_with(b"\"resourceType\"") => false,
        Some(_) => serde_json::from_slice::<HashMap<String, IgnoredAny>>(json)
            .is_ok_and(|members| !members.keys().any(|key| is_resource_type(key))),
        None => serde_json::from_slice::<IgnoredAny>(json).is_ok(),
    }
}

/// Whether the key is `resourceType`, or a misspelling such as `resource_type`.
fn is_resource_type(key: &str) -> bool {
    key.replace(['_', '-', ' '], "")
        .eq_ignore_ascii_case("resourceType")
}
