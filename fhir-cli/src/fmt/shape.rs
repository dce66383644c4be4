//! How the resources of one file are laid out.

use fhir_core::stream::Splitter;
use fhir_core::unstable::model::Node;
use fhir_core::unstable::split::Split;
use fhir_core::unstable::xml::{self, Style};
use fhir_core::unstable::{Format, json};
use fhir_core::{Limits, Report};

use crate::input::{Source, open};

/// A first resource that is longer than this is not held to see how many lines it has.
const LOOK: usize = 1 << 20;

#[derive(Clone, Copy)]
pub struct Shape {
    compact: bool,
    array: bool,
    /// Without one, each resource keeps its format.
    to: Option<Format>,
}

impl Shape {
    /// One resource after another.
    pub fn plain(compact: bool) -> Self {
        Self {
            compact,
            array: false,
            to: None,
        }
    }

    pub fn converting(self, to: Option<Format>) -> Self {
        Self { to, ..self }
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
                array: true,
                ..Self::plain(compact)
            };
        }
        let several_lines =
            matches!(&first, Some(Ok(Split::Held(piece))) if piece.as_bytes().contains(&b'\n'));
        let named = matches!(source.extension().as_str(), "ndjson" | "jsonl");
        Self::plain(compact || named || (!several_lines && splitter.split(0).is_some()))
    }

    /// The format in which a resource that was read from `from` is written.
    pub fn format(self, from: Format) -> Format {
        self.to.unwrap_or(from)
    }

    fn style(self) -> Style {
        match self.compact {
            true => Style::Compact,
            false => Style::Pretty,
        }
    }

    /// The text of a resource that was read from `original`.
    pub fn write(self, resource: Node<'_>, from: Format, original: &str) -> Result<String, Report> {
        if self.format(from) == Format::Json {
            let margin = if self.array && !self.compact {
                "  "
            } else {
                ""
            };
            return Ok([margin, &self.json(resource, margin)].concat());
        }
        let text = self.commented(xml::to_xml(resource, self.style())?, from, original, "");
        Ok([if self.compact { "" } else { xml::DECLARATION }, &text].concat())
    }

    /// The same for the entry at `index` of a Bundle, without the indentation of its first line.
    pub fn entry(
        self,
        entry: Node<'_>,
        index: usize,
        from: Format,
        original: &str,
    ) -> Result<String, Report> {
        if self.format(from) == Format::Json {
            return Ok(self.json(entry, &"  ".repeat(2 + usize::from(self.array))));
        }
        let text = xml::entry_to_xml(entry, index, self.style())?;
        Ok(self.commented(text, from, original, "  "))
    }

    fn json(self, node: Node<'_>, margin: &str) -> String {
        match (self.compact, margin) {
            (true, _) => json::to_json(node),
            (false, "") => json::to_json_pretty(node),
            // A line break within a JSON string is always escaped.
            (false, _) => json::to_json_pretty(node).replace('\n', &format!("\n{margin}")),
        }
    }

    fn commented(self, text: String, from: Format, original: &str, margin: &str) -> String {
        match from {
            Format::Json => text,
            Format::Xml => xml::keep_comments(original, text, self.style(), margin),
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
