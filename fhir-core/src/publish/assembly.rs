//! From what an author gave to every resource of the package.

use std::collections::BTreeMap;
use std::fmt::Display;

use super::codes::Terms;
use super::{Content, PackageFiles, guide};
use crate::base::{CORE, Report, is_absolute, is_id};
use crate::derived::named_by;
use crate::export::{Setting, Texts, structure_definition};
use crate::format::json::{Json, indent};
use crate::model::ReleaseTable;
use crate::package::{LoadError, LoadErrorKind};
use crate::profile::Profile;

pub(super) struct Assembly<'a> {
    pub content: &'a Content,
    pub release: &'static ReleaseTable,
    pub canonical: String,
    /// Each derived profile that has a URL, a dependency's too.
    pub profiles: Vec<&'static Profile>,
    /// By the name of its file, in lower case: some file systems take no notice of case.
    pub entries: BTreeMap<String, Entry>,
    pub notes: Vec<String>,
}

pub(super) struct Entry {
    pub file: String,
    pub json: Json,
    pub role: Role,
}

#[derive(Clone, Copy)]
pub(super) enum Role {
    Definition,
    Example(Option<&'static Profile>),
}

impl Entry {
    /// `StructureDefinition/weight`
    pub fn reference(&self) -> String {
        ["resourceType", "id"]
            .map(|key| self.json.text(key).unwrap_or_default())
            .join("/")
    }
}

pub(super) fn broken(message: impl Display) -> LoadError {
    LoadError::new(LoadErrorKind::Broken, message)
}

pub(super) fn is_under(url: &str, base: &str) -> bool {
    url.strip_prefix(base)
        .is_some_and(|rest| rest.starts_with('/'))
}

impl<'a> Assembly<'a> {
    pub fn new(content: &'a Content, release: &'static ReleaseTable) -> Result<Self, LoadError> {
        guide::check_names(content)?;
        let mut assembly = Self {
            content,
            release,
            canonical: canonical(content)?,
            profiles: Vec::new(),
            entries: BTreeMap::new(),
            notes: Vec::new(),
        };
        for json in &content.resources {
            assembly.add(parsed(json)?, Role::Definition)?;
        }
        assembly.add_profiles()?;
        for example in &content.examples {
            let name = assembly.add(parsed(&example.json)?, Role::Example(example.profile))?;
            require_valid(&name, &example.report)?;
        }
        let guide = guide::implementation_guide(&assembly);
        assembly.add(guide, Role::Definition)?;
        Ok(assembly)
    }

    fn add_profiles(&mut self) -> Result<(), LoadError> {
        let (mut all, mut codes) = (self.content.profiles.clone(), self.content.codes.clone());
        if let Some(nameless) = all.iter().find(|profile| profile.url().is_empty()) {
            return Err(
                broken("it needs an absolute `url` to be published").within(nameless.label())
            );
        }
        let mut next = 0;
        while let Some(profile) = all.get(next).copied() {
            let is_new = !all[..next]
                .iter()
                .any(|other| std::ptr::eq(*other, profile));
            if is_new {
                let (profiles, bound) = named_by(profile)?;
                all.extend(profiles);
                codes.extend(
                    bound
                        .into_iter()
                        .filter(|_| !self.is_elsewhere(profile.url())),
                );
                self.profiles
                    .extend(Some(profile).filter(|it| !it.url().is_empty()));
            }
            next += 1;
        }
        let terms = Terms::new(self, codes)?;
        let path = self.content.specification.as_ref();
        let texts = path
            .map(|path| Texts::read(path, self.release))
            .transpose()?;
        if texts.is_none() {
            let note = "the snapshots lack the specification's words: give its core package to `specification`";
            self.notes.push(note.to_owned());
        }
        let setting = Setting {
            texts: texts.as_ref(),
            value_set: &|binding| terms.value_set_for(binding),
            version: Some(&self.content.version),
            publisher: self.content.publisher.as_deref(),
        };
        let own = self
            .profiles
            .iter()
            .filter(|profile| !self.is_elsewhere(profile.url()));
        let definitions: Vec<Json> = own
            .map(|it| structure_definition(it, setting))
            .collect::<Result<_, _>>()?;
        let terminology = terms.resources(self);
        for json in definitions.into_iter().chain(terminology) {
            self.add(json, Role::Definition)?;
        }
        Ok(())
    }

    /// Whether the specification or a dependency defines what has this URL.
    pub fn is_elsewhere(&self, url: &str) -> bool {
        let mut dependencies = self.content.dependencies.iter();
        let is_nearer =
            |base: &str| !is_under(url, &self.canonical) || base.len() > self.canonical.len();
        url.starts_with(CORE)
            || dependencies.any(|it| is_under(url, &it.canonical) && is_nearer(&it.canonical))
    }

    pub fn defines(&self, url: &str) -> bool {
        self.definitions()
            .any(|entry| entry.json.text("url") == Some(url))
    }

    pub fn definitions(&self) -> impl Iterator<Item = &Entry> {
        self.entries
            .values()
            .filter(|entry| matches!(entry.role, Role::Definition))
    }

    /// The JSON of each definition that states rules and is no derived profile's.
    pub fn other_definitions(&self) -> impl Iterator<Item = String> {
        let is_other = |entry: &&Entry| match entry.json.text("resourceType") {
            Some("StructureDefinition") => self
                .profiles
                .iter()
                .all(|it| entry.json.text("url") != Some(it.url())),
            kind => matches!(kind, Some("CodeSystem" | "ValueSet")),
        };
        self.definitions()
            .filter(is_other)
            .map(|entry| entry.json.to_string())
    }

    /// Gives the resource's type and id.
    fn add(&mut self, json: Json, role: Role) -> Result<String, LoadError> {
        let kind = json.text("resourceType").unwrap_or_default();
        let label = json.text("url").map_or(format!("a {kind}"), str::to_owned);
        let Some(id) = json.text("id").filter(|id| is_id(id) && is_id(kind)) else {
            let advice = "it needs an id of 1 to 64 letters, digits, `-` or `.`; a profile's is the end of its URL";
            return Err(broken(advice).within(label));
        };
        if matches!(role, Role::Definition) && json.text("url").is_some_and(|url| self.defines(url))
        {
            return Err(broken("two definitions have this URL").within(label));
        }
        let (name, key) = (format!("{kind}/{id}"), format!("{kind}-{id}.json"));
        let file = match role {
            Role::Definition => key.clone(),
            Role::Example(_) => format!("example/{key}"),
        };
        match self
            .entries
            .insert(key.to_lowercase(), Entry { file, json, role })
        {
            Some(_) => Err(broken(format!("two resources would both be {name}")).within(label)),
            None => Ok(name),
        }
    }

    /// Judges each resource of a type that the model has, and lays out the files.
    pub fn finish(self, validate: &dyn Fn(&str) -> Report) -> Result<PackageFiles, LoadError> {
        let mut files = BTreeMap::new();
        for entry in self.entries.values() {
            let (json, kind) = (entry.json.to_string(), entry.json.text("resourceType"));
            if kind.is_some_and(|kind| self.release.resource(kind).is_some()) {
                require_valid(&entry.reference(), &validate(&json))?;
            }
            files.insert(entry.file.clone(), json);
        }
        files
            .extend(guide::listings(&self).map(|(name, json)| (name.to_owned(), json.to_string())));
        let files = files
            .into_iter()
            .map(|(name, json)| (name, indent(&json) + "\n"));
        Ok(PackageFiles::new(files.collect(), self.notes))
    }
}

fn parsed(json: &str) -> Result<Json, LoadError> {
    Json::parse(json).map_err(LoadError::of_json)
}

fn require_valid(name: &str, report: &Report) -> Result<(), LoadError> {
    let errors: Vec<String> = report.errors().map(ToString::to_string).collect();
    match errors.is_empty() {
        true => Ok(()),
        false => Err(broken(format!(
            "{name} is not valid: {}",
            errors.join("; ")
        ))),
    }
}

fn canonical(content: &Content) -> Result<String, LoadError> {
    let of_first = || {
        Some(
            content
                .profiles
                .first()?
                .url()
                .split_once("/StructureDefinition/")?
                .0,
        )
    };
    let url = content.canonical.as_deref().or_else(of_first);
    let url = url.filter(|url| is_absolute(url) && !url.contains(char::is_whitespace));
    url.map(str::to_owned).ok_or_else(|| {
        broken("the package needs a `canonical` URL, such as https://example.org/fhir")
    })
}
