//! Tells JSON and XML of other kinds, such as a `package.json` or a `pom.xml`, from FHIR.

use std::collections::HashMap;

use fhir_core::unstable::Format;
use fhir_core::unstable::xml::RootElement;
use fhir_core::{Limits, Release};
use fhir_resources::releases;
use fhir_resources::untyped::{Task, with_release};
use serde_core::de::IgnoredAny;

use super::Text;

/// The root element of a large file is looked for in this much of its start.
const HEAD_BYTES: u64 = 1 << 20;

/// Whether this is sound JSON, or XML, that does not claim to be a resource. What is broken may have been one.
pub fn is_foreign(text: &Text, limits: &Limits) -> bool {
    match text {
        Text::Held(piece, _) if piece.format() == Format::Xml => has_other_root(piece.as_bytes()),
        Text::Stored(stored) if stored.format().is_ok_and(|it| it == Format::Xml) => stored
            .read(0, HEAD_BYTES)
            .is_ok_and(|head| has_other_root(&head)),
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

fn has_other_root(xml: &[u8]) -> bool {
    struct HasType<'a>(&'a str);

    impl Task for HasType<'_> {
        type Output = bool;

        fn run<R: Release>(self) -> bool {
            R::table().has_resource_type(self.0)
        }
    }

    let is_resource_type = |name: &str| {
        let has_it = |(release, _): &(&str, _)| with_release(release, HasType(name));
        releases::ALL.iter().filter_map(has_it).any(|has| has)
    };
    RootElement::of(&String::from_utf8_lossy(xml))
        .is_some_and(|root| !root.is_resource(is_resource_type))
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
