//! What a profile says about itself in its StructureDefinition.

use proc_macro2::Span;

use super::constraints::url;
use super::invariant::is_fhirpath;
use crate::names::unraw;
use crate::syntax::{Attributes, Item, Text, Tokens, Type};

#[derive(Default)]
pub struct Publication {
    pub url: String,
    pub url_span: Option<Span>,
    pub name: String,
    pub title: Option<String>,
    pub version: Option<String>,
    pub publisher: Option<String>,
    pub description: Option<String>,
    pub status: Option<&'static str>,
    pub contexts: Vec<Context>,
    pub context_invariants: Vec<Text>,
}

/// Where an extension may stand.
pub enum Context {
    Type(Type),
    /// The name of a variant of the library's `Context`, and its text.
    Text(&'static str, Text),
}

impl Publication {
    pub fn read(item: &Item, is_extension: bool, attributes: &mut Attributes<'_>) -> Self {
        let mistakes = attributes.mistakes;
        let is_part = |text: &Text| {
            is_extension && !text.value.contains(|c: char| c == ':' || c.is_whitespace())
        };
        let canonical = attributes.text("url").and_then(|text| {
            if is_part(&text) {
                Some(text)
            } else {
                url(text, mistakes)
            }
        });
        if let Some(versioned) = canonical.as_ref().filter(|url| url.value.contains('|')) {
            mistakes.at(
                versioned.span,
                "a profile's own URL has no `|version`; write `version = \"…\"` beside it",
            );
        }
        let mut text = |word| attributes.text(word).map(|text| text.value);
        let mut publication = Self {
            url_span: canonical.as_ref().map(|url| url.span),
            url: canonical.map(|url| url.value).unwrap_or_default(),
            name: text("name").unwrap_or_else(|| unraw(&item.name)),
            title: text("title"),
            version: text("version"),
            publisher: text("publisher"),
            description: text("description").or_else(|| item.docs.text()),
            status: attributes.keyword("status", &["draft", "active", "retired", "unknown"]),
            ..Self::default()
        };
        let contexts = attributes
            .take("context")
            .map(|contexts| contexts.values(mistakes, "Patient"));
        publication.contexts.extend(
            contexts
                .unwrap_or_default()
                .into_iter()
                .filter_map(|tokens| Context::read(tokens, attributes)),
        );
        while attributes.span_of_value("context_invariant").is_some() {
            let expression = attributes
                .text("context_invariant")
                .filter(|text| is_fhirpath(text, attributes));
            publication.context_invariants.extend(expression);
        }
        publication
    }
}

impl Context {
    fn read(tokens: Tokens, attributes: &Attributes<'_>) -> Option<Self> {
        if let Some(element) = Text::parse(&tokens) {
            return Some(Self::Text("Element", element));
        }
        if tokens.is_path() {
            return Some(Self::Type(Type(tokens)));
        }
        if let Some((name, arguments)) = tokens.call()
            && let [argument] = arguments.as_slice()
            && let Some(text) = Text::parse(argument)
        {
            match name.as_str() {
                "fhirpath" => {
                    return is_fhirpath(&text, attributes).then_some(Self::Text("FhirPath", text));
                }
                "extension" => {
                    return url(text, attributes.mistakes).map(|url| Self::Text("Extension", url));
                }
                _ => {}
            }
        }
        let message = "a context is a type, an element in quotes (\"Patient.name\"), `fhirpath(\"…\")` or `extension(\"URL\")`";
        attributes.mistakes.on(tokens, message);
        None
    }
}
