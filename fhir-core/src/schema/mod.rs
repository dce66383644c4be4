//! JSON Schema (draft 7) for any type or profile.
//!
//! A schema accepts whatever is valid. It refuses as much of the rest as draft 7 can express, and
//! its `description` says what that leaves out.

pub(crate) mod element;
pub(crate) mod keywords;
mod primitive;
mod profile;

pub use profile::chosen_schema;

use std::collections::{BTreeSet, HashMap, HashSet};

use crate::format::json::Json;
use crate::model::{Choice, Content, Formats, PrimitiveKind, ReleaseTable, Type};
use crate::profile::Profile;
use keywords::{all_of, keyword, pretty};

/// What no schema can hold, whatever its type.
const BEYOND: [&str; 7] = [
    "what a reference points to, and the rules between contained resources and between Bundle entries",
    "bindings to open value sets, such as MIME types and languages, and the rules of extensions named only by URL",
    "the XHTML of a narrative, and an attachment's size and hash",
    "the length of base64, and the range of an integer64",
    "how a number is written: a decimal's digits, and 1.0 for an integer",
    "whether the arrays `name` and `_name` line up",
    "repeated keys",
];

/// The schema of a derived type, narrowed by `profile`.
pub fn json_schema(content: Content, profile: Option<&'static Profile>) -> String {
    let (subject, ty) = match content {
        Content::One(ty) | Content::Code(ty, _) => (Subject::of(ty), Some(ty)),
        Content::Choice(choice) => (Subject::Resources(choice), choice.base()),
    };
    let mut document = Document::new(ty.and_then(Type::release));
    let base = document.refer(subject);
    let rules = profile.map(|profile| crate::schema::profile::derived(&mut document, profile));
    let title = profile
        .map(Profile::label)
        .or(ty.map(Type::name))
        .unwrap_or_default();
    document.finish(title, all_of([base].into_iter().chain(rules)))
}

/// What a definition is about.
#[derive(Clone, Copy)]
pub(crate) enum Subject {
    Type(&'static Type),
    /// The `_name` object of this primitive.
    Extras(&'static Type),
    Resources(&'static Choice),
}

impl Subject {
    /// An abstract resource type stands for any resource.
    pub(crate) fn of(ty: &'static Type) -> Self {
        match ty.release() {
            Some(release) if ty.is_resource() && ty.is_abstract() => {
                Self::Resources(release.resources())
            }
            _ => Self::Type(ty),
        }
    }
}

/// What makes two definitions the same.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Identity {
    Primitive(PrimitiveKind),
    Extras,
    Address(usize),
}

impl Identity {
    pub(crate) fn of<T>(table: &T) -> Self {
        Self::Address(std::ptr::from_ref(table).addr())
    }
}

/// A schema under construction.
#[derive(Default)]
pub(crate) struct Document {
    release: Option<&'static ReleaseTable>,
    names: HashMap<Identity, String>,
    taken: HashSet<String>,
    pending: std::collections::VecDeque<(String, Subject)>,
    definitions: Vec<(String, Json)>,
    /// The keys of the invariants that were met on the way.
    pub(crate) invariants: BTreeSet<String>,
    /// A profile's rules that had to be left out.
    pub(crate) left_out: BTreeSet<String>,
}

impl Document {
    pub(crate) fn new(release: Option<&'static ReleaseTable>) -> Self {
        Self {
            release,
            ..Self::default()
        }
    }

    /// A `$ref` to the subject's definition, which will be written.
    pub(crate) fn refer(&mut self, subject: Subject) -> Json {
        let (identity, name) = match subject {
            Subject::Type(ty) => (
                ty.primitive().map_or(Identity::of(ty), Identity::Primitive),
                ty.name(),
            ),
            Subject::Extras(_) => (Identity::Extras, "Element"),
            Subject::Resources(choice) => (Identity::of(choice), "Resource"),
        };
        let (reference, new) = self.name(identity, name);
        self.pending.extend(new.map(|name| (name, subject)));
        reference
    }

    /// A `$ref`, and the name under which the caller must [`define`](Self::define) it, if nobody has yet.
    pub(crate) fn name(&mut self, identity: Identity, wanted: &str) -> (Json, Option<String>) {
        let new = !self.names.contains_key(&identity);
        let name = self.names.entry(identity).or_insert_with(|| {
            // These characters need no escape in a `$ref`, and OpenAPI allows them in a name.
            let mut name = wanted.replace(
                |c: char| !c.is_ascii_alphanumeric() && !".-".contains(c),
                "_",
            );
            while !self.taken.insert(name.clone()) {
                name.push('_');
            }
            name
        });
        (
            keyword("$ref", format!("#/definitions/{name}")),
            new.then(|| name.clone()),
        )
    }

    pub(crate) fn define(&mut self, name: String, schema: Json) {
        self.definitions.push((name, schema));
    }

    /// Writes every definition that `root` leads to, and gives the whole text.
    pub(crate) fn finish(mut self, title: &str, root: Json) -> String {
        let formats = self
            .release
            .map_or(Formats::STRICTEST, |release| release.differences.formats);
        while let Some((name, subject)) = self.pending.pop_front() {
            let schema = match subject {
                Subject::Type(ty) => match ty.primitive() {
                    Some(kind) => primitive::schema(kind, formats),
                    None => self.element(ty),
                },
                Subject::Extras(ty) => self.element(ty),
                Subject::Resources(choice) => self.resources(choice),
            };
            self.define(name, schema);
        }
        let root = match root {
            Json::Object(members) if members.iter().all(|(key, _)| key == "allOf") => members,
            // Draft 7 ignores whatever stands beside a `$ref`.
            other => vec![("allOf".to_owned(), Json::Array(vec![other]))],
        };
        let mut schema = keyword("$schema", "http://json-schema.org/draft-07/schema#")
            .with("title", title)
            .with("description", self.description(title));
        root.into_iter()
            .for_each(|(key, value)| schema.set(key, value));
        let mut text = String::new();
        pretty(
            &schema.with("definitions", Json::Object(self.definitions)),
            0,
            &mut text,
        );
        text
    }

    fn description(&self, title: &str) -> String {
        let release = self
            .release
            .map(|release| format!(" (FHIR {})", release.version))
            .unwrap_or_default();
        let keys: Vec<&str> = self.invariants.iter().map(String::as_str).collect();
        let invariants = (!keys.is_empty()).then(|| format!("the invariants {}", keys.join(", ")));
        let rules = self
            .left_out
            .iter()
            .map(String::as_str)
            .chain(BEYOND)
            .chain(invariants.as_deref());
        let list: String = rules.map(|rule| format!("\n- {rule}")).collect();
        format!(
            "The shape of {title}{release}. JSON that keeps it may still be invalid, since a schema cannot hold:\n{list}"
        )
    }
}
