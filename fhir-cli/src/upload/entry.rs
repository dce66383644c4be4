//! What is sent: entries of a Bundle, as text, with their places in the input.

use std::sync::Arc;

use fhir_core::unstable::json::{Json, Members};
use fhir_core::unstable::{printable, shortened};

use crate::output::Palette;

#[derive(Clone)]
pub struct Place {
    /// The file's name, as it is shown.
    pub file: Arc<str>,
    pub line: usize,
}

impl Place {
    /// `message` must be safe for a terminal.
    pub fn complaint(&self, rule: &str, message: &str) -> String {
        let Palette {
            error,
            margin,
            strong,
            ..
        } = Palette::for_stderr();
        let Self { file, line } = self;
        format!(
            "{error}error[{rule}]{error:#}{strong}: {message}{strong:#}\n {margin}-->{margin:#} {file}:{line}\n\n"
        )
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Intent {
    /// A PUT, by id or by criteria.
    Store,
    /// A conditional create.
    Ensure,
    Delete,
    Read,
    /// A patch, an operation or a write with a precondition, which a second run may not leave as it is.
    Other,
}

#[derive(Clone)]
pub struct Entry {
    pub place: Place,
    pub json: String,
    pub intent: Intent,
    /// The URL at which to read what it is about: `Patient/1`, or `Patient?identifier=…`.
    pub target: String,
}

impl Entry {
    pub fn resource(&self) -> Option<Json> {
        Json::parse(Members::parse(&self.json).ok()?.raw("resource")?).ok()
    }

    pub fn full_url(&self) -> Option<String> {
        Members::parse(&self.json).ok()?.text("fullUrl")
    }
}

/// The entries of one request.
#[derive(Clone)]
pub struct Parcel {
    /// Where the transaction starts, if this is one.
    pub transaction: Option<Place>,
    pub entries: Vec<Entry>,
}

impl Parcel {
    pub fn batch(entries: Vec<Entry>) -> Self {
        Self {
            transaction: None,
            entries,
        }
    }

    /// Where it starts in the input.
    pub fn place(&self) -> Option<&Place> {
        let first = self.entries.first().map(|entry| &entry.place);
        self.transaction.as_ref().or(first)
    }

    pub fn json(&self) -> String {
        let kind = if self.transaction.is_some() {
            "transaction"
        } else {
            "batch"
        };
        bundle(kind, self.entries.iter().map(|entry| entry.json.as_str()))
    }
}

pub fn bundle<'a>(kind: &str, entries: impl Iterator<Item = &'a str>) -> String {
    let entries = entries.collect::<Vec<_>>().join(",");
    format!(r#"{{"resourceType":"Bundle","type":"{kind}","entry":[{entries}]}}"#)
}

pub fn request(method: &str, url: &str) -> Json {
    Json::object().with("method", method).with("url", url)
}

pub fn quoted(text: &str) -> String {
    format!("\"{}\"", printable(&shortened(text)))
}

/// The object with these members in the place of its own of those names.
pub fn replacing(members: &Members<'_>, new: &[(&str, &str)]) -> String {
    let kept = members
        .keys()
        .filter(|key| new.iter().all(|(name, _)| name != key));
    let all = kept
        .filter_map(|key| Some((key, members.raw(key)?)))
        .chain(new.iter().copied());
    let all: Vec<String> = all
        .map(|(key, value)| format!("{}:{value}", Json::from(key)))
        .collect();
    format!("{{{}}}", all.join(","))
}

/// Calls `found` with the value of each member `reference`.
pub fn each_reference(json: &Json, found: &mut dyn FnMut(&str)) {
    json.text("reference").into_iter().for_each(&mut *found);
    match json {
        Json::Array(items) => items.iter().for_each(|item| each_reference(item, found)),
        _ => json
            .members()
            .iter()
            .for_each(|(_, value)| each_reference(value, found)),
    }
}
