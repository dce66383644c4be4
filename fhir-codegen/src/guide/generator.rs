//! The state of one run: the names that are taken, the files so far, and the notes.

use std::collections::{BTreeMap, BTreeSet, VecDeque};

use fhir_core::unstable::model::ReleaseTable;
use fhir_core::unstable::profile::Profile;
use fhir_core::unstable::profile::definition::Definition;

use super::catalog::Catalog;
use super::tree::{Allowed, Tree};
use super::{GENERATED, Guide, Note, spelling};
use crate::Error;
use crate::naming::{self, is_primitive};
use crate::source::{self, Files, Item, literal};

/// Lines of a release's name, the URL of a value set, and the model's enum for it.
const MODEL_ENUMS: &str = include_str!("model_enums.tsv");

/// The longest name that is taken from a package. Names become file names.
const MOST_CHARACTERS: usize = 100;

pub(super) struct Generator<'a> {
    pub(super) catalog: &'a Catalog,
    /// The profile that is being generated.
    pub(super) url: &'a str,

    /// The enum for each value set that has been looked at, if it can have one.
    pub(super) enums: BTreeMap<String, Option<String>>,
    /// In snake case, so that no two types have one file.
    taken: BTreeSet<String>,
    profiles: BTreeMap<&'a str, String>,
    waiting: VecDeque<&'a Definition>,
    items: Vec<Item>,
    model_imports: BTreeSet<String>,
    guide_imports: BTreeSet<String>,
    /// The Cargo features of the resources that the types name.
    features: BTreeSet<String>,
    files: Files,
    notes: Vec<Note>,
}

impl<'a> Generator<'a> {
    pub(super) fn new(catalog: &'a Catalog) -> Self {
        Self {
            catalog,
            url: "",

            enums: BTreeMap::new(),
            taken: model_names(catalog.release)
                .iter()
                .map(|name| naming::snake(name))
                .collect(),
            profiles: BTreeMap::new(),
            waiting: VecDeque::new(),
            items: Vec::new(),
            model_imports: BTreeSet::new(),
            guide_imports: BTreeSet::new(),
            features: BTreeSet::new(),
            files: Files::new(),
            notes: Vec::new(),
        }
    }

    pub(super) fn run(mut self) -> Result<Guide, Error> {
        for url in self.catalog.own.keys() {
            self.url = url;
            if self.profile_type(url).is_none() {
                let (of, why) = match self.catalog.profile(url).map(Profile::definition) {
                    Some(Err(error)) => ("", error.to_string()),
                    Some(Ok(found)) if spelling::is_url(url) => (
                        &*found.type_name,
                        "it is not a profile of a resource or a complex datatype of the model"
                            .to_owned(),
                    ),
                    _ => ("", "its URL is not an absolute one".to_owned()),
                };
                self.note(of, format!("no type is generated: {why}"));
            }
        }
        while let Some(structure) = self.waiting.pop_front() {
            self.url = &structure.header.url;

            self.guide_imports.clear();
            let name = self.profiles.get(self.url).cloned().unwrap_or_default();
            self.add_profile(structure, &name)?;
            self.finish_file(&name);
        }
        let root = self.root();
        self.files.insert("mod.rs".to_owned(), root);
        Ok(Guide {
            files: self.files,
            notes: self.notes,
        })
    }

    /// The text of `mod.rs`.
    fn root(&self) -> String {
        let modules = || self.files.keys().map(|file| file.trim_end_matches(".rs"));
        let declarations: String = modules().map(|module| format!("mod {module};\n")).collect();
        let exports: String = modules()
            .map(|module| format!("pub use {module}::*;\n"))
            .collect();
        let release = self.catalog.release.name.to_ascii_lowercase();
        let features: String = std::iter::once(&format!("{release}-base"))
            .chain(&self.features)
            .map(|feature| format!("//! - `{feature}`\n"))
            .collect();
        format!(
            "\
{GENERATED}

//! The profiles, extensions and value sets of an implementation guide.
//!
//! They need the feature `{release}` of `fhir-resources`, or only these:
//!
{features}
// A program may use only some of the types.
#![allow(dead_code, unused_imports)]

{declarations}
{exports}"
        )
    }

    fn finish_file(&mut self, name: &str) {
        let mut items = std::mem::take(&mut self.items);
        // A struct is finished after the types of its fields, and reads best before them.
        let last = items.len().min(1);
        items.rotate_right(last);
        self.guide_imports
            .retain(|import| items.iter().all(|item| item.name != *import));
        let model = format!(
            "fhir_resources::{}",
            naming::module(self.catalog.release.name)
        );
        let imports = std::mem::take(&mut self.model_imports);
        let mut lines = [
            format!("use {model}::prelude::*;\n"),
            source::use_line(&model, &imports),
        ];
        // The order of rustfmt: a name, then a module, then a list.
        lines.sort();
        let mut head = format!("{GENERATED}\n\n{}", lines.concat());
        if !self.guide_imports.is_empty() {
            head.push_str(&format!(
                "\n{}",
                source::use_line("super", &self.guide_imports)
            ));
        }
        self.add_file(name, &head, &items);
    }

    pub(super) fn add_file(&mut self, name: &str, head: &str, items: &[Item]) {
        let module = naming::field(name).replace("r#", "type_");
        self.files
            .insert(format!("{module}.rs"), source::file(head, items));
    }

    pub(super) fn add_item(&mut self, item: Item) {
        self.items.push(item);
    }

    pub(super) fn note(&mut self, element: &str, message: impl Into<String>) {
        let note = Note {
            profile: self.url.to_owned(),
            element: element.to_owned(),
            message: message.into(),
        };
        if !self
            .notes
            .iter()
            .rev()
            .take_while(|other| other.profile == self.url)
            .any(|other| *other == note)
        {
            self.notes.push(note);
        }
    }

    /// A type name that is as close to `wanted` as those that are taken allow.
    pub(super) fn new_name(&mut self, wanted: &str) -> String {
        let mut name = naming::upper_camel(wanted);
        name.truncate(MOST_CHARACTERS);
        if !name.starts_with(|c: char| c.is_ascii_alphabetic()) {
            name.insert_str(0, "Profile");
        }
        let name = name.trim_end_matches('_');
        let separator = if name.ends_with(|c: char| c.is_ascii_digit()) {
            "_"
        } else {
            ""
        };
        let claim = |name: &String| self.is_free(name) && self.taken.insert(naming::snake(name));
        naming::first_free(name, &format!("{name}{separator}"), claim)
    }

    /// The same, but a name that is taken gets `suffix` before it gets a number.
    pub(super) fn new_name_or(&mut self, wanted: &str, suffix: &str) -> String {
        let name = naming::upper_camel(wanted);
        if self.is_free(&name) {
            self.new_name(&name)
        } else {
            self.new_name(&format!("{name}{suffix}"))
        }
    }

    fn is_free(&self, name: &str) -> bool {
        !naming::is_reserved(name) && !self.taken.contains(&naming::snake(name))
    }

    /// The type for a profile or an extension, which is generated in its turn.
    pub(super) fn profile_type(&mut self, url: &str) -> Option<String> {
        let structure = self.catalog.definition(url)?;
        let ty = self
            .catalog
            .release
            .find_type(&structure.type_name)
            .filter(|ty| ty.primitive().is_none() && !ty.is_abstract())?;
        let url = structure.header.url.as_str();
        if !self.profiles.contains_key(url) {
            let suffix = if ty.name() == "Extension" {
                "Extension"
            } else {
                "Profile"
            };
            let own = structure
                .header
                .name
                .as_deref()
                .or_else(|| url.rsplit('/').next());
            let own = naming::upper_camel(own.unwrap_or_default());
            let name = self.new_name_or(own.strip_suffix(suffix).unwrap_or(&own), suffix);
            self.profiles.insert(url, name);
            self.waiting.push_back(structure);
        }
        let name = self.profiles.get(url)?.clone();
        Some(self.import_guide(&name))
    }

    /// How an attribute names a profile: by its type, or else by its URL.
    pub(super) fn profile_link(&mut self, element: &Tree, url: &str) -> Option<String> {
        if self.catalog.is_built_in(url) {
            return Some(literal(url));
        }
        self.profile_type(url).or_else(|| {
            let link = self.url_literal(element, url)?;
            let why = match self.catalog.profile(url) {
                Some(_) => "has no type",
                None => "is not in the package",
            };
            let message = format!("{url} {why}, so only a validator that has loaded it checks it");
            self.note(&element.id, message);
            Some(link)
        })
    }

    /// A canonical URL as a literal. If it is none, a note says that its rule is left out.
    pub(super) fn url_literal(&mut self, element: &Tree, url: &str) -> Option<String> {
        if !spelling::is_url(url) {
            self.note(
                &element.id,
                format!("{url:?} is left out: it is not an absolute URL"),
            );
            return None;
        }
        Some(literal(url))
    }

    /// The model's Rust type for one of an element's types.
    pub(super) fn model_type(&mut self, allowed: &Allowed) -> String {
        let name = allowed.ty.name();
        let value_set = allowed.base.and_then(|base| base.codes?.url());
        match model_enums(self.catalog.release)
            .find(|(url, _)| name == "code" && Some(*url) == value_set)
        {
            Some((_, codes)) => format!("Code<{}>", self.import_model(codes)),
            None if allowed.ty.release().is_none() => "String".to_owned(),
            None if is_primitive(name) => naming::rust_type(name),
            None => self.import_model(&naming::type_name(name)),
        }
    }

    pub(super) fn import_model(&mut self, name: &str) -> String {
        if self.catalog.release.has_resource_type(name) {
            self.features.insert(naming::kebab(name));
        }
        self.model_imports.insert(name.to_owned());
        name.to_owned()
    }

    pub(super) fn import_guide(&mut self, name: &str) -> String {
        self.guide_imports.insert(name.to_owned());
        name.to_owned()
    }
}

fn model_enums(release: &ReleaseTable) -> impl Iterator<Item = (&'static str, &'static str)> {
    let name = release.name;
    MODEL_ENUMS.lines().filter_map(move |line| {
        line.strip_prefix(name)?
            .strip_prefix('\t')?
            .split_once('\t')
    })
}

/// The name of every type in the model, so that a program can import both in full.
fn model_names(release: &'static ReleaseTable) -> Vec<String> {
    let mut names: Vec<String> = model_enums(release)
        .map(|(_, name)| name.to_owned())
        .collect();
    names.extend(
        release
            .specification
            .resource_types
            .iter()
            .chain(&["OpenType", &naming::marker(release.name)])
            .map(|name| (*name).to_owned()),
    );
    for ty in release.all_types() {
        let choices = ty.fields().iter().filter(|field| field.choice);
        names.extend(
            choices.map(|field| naming::type_name(&format!("{}.{}", ty.name(), field.name))),
        );
        names.push(naming::type_name(ty.name()));
    }
    names
}
