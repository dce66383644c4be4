//! How the resources of one file are laid out.

use fhir_core::stream::Splitter;
use fhir_core::unstable::split::Split;
use fhir_core::{FhirType, Limits};

use crate::input::{Source, open};

/// A first resource that is longer than this is not held to see how many lines it has.
const LOOK: usize = 1 << 20;

#[derive(Clone, Copy)]
pub struct Shape {
    compact: bool,
    array: bool,
}

impl Shape {
    /// One resource after another.
    pub fn plain(compact: bool) -> Self {
        Self {
            compact,
            array: false,
        }
    }

    /// The shape that keeps a file what it is: an array, NDJSON, or indented JSON.
    pub fn of(source: &Source, compact: bool, limits: &Limits) -> Self {
        // What cannot be read twice, or at all, is reported when it is compared.
        let opened = source
            .size
            .and_then(|_| open(source, limits.decompressed_bytes).ok());
        let Some(opened) = opened else {
            return Self::plain(compact);
        };
        let mut splitter = Splitter::new(opened.reader);
        let first = splitter.split(LOOK);
        if splitter.in_array() {
            return Self {
                compact,
                array: true,
            };
        }
        let several_lines =
            matches!(&first, Some(Ok(Split::Held(piece))) if piece.as_bytes().contains(&b'\n'));
        let named = matches!(source.extension().as_str(), "ndjson" | "jsonl");
        Self::plain(compact || named || (!several_lines && splitter.split(0).is_some()))
    }

    pub fn write(self, resource: &impl FhirType) -> String {
        match (self.compact, self.array) {
            (true, _) => resource.to_json(),
            (false, false) => resource.to_json_pretty(),
            // A line break within a JSON string is always escaped.
            (false, true) => format!("  {}", resource.to_json_pretty().replace('\n', "\n  ")),
        }
    }

    pub fn opening(self) -> &'static str {
        if self.array { "[\n" } else { "" }
    }

    pub fn between(self) -> &'static str {
        if self.array { ",\n" } else { "\n" }
    }

    pub fn closing(self) -> &'static str {
        if self.array { "\n]\n" } else { "\n" }
    }
}
