//! Loading definitions into a validator: from packages, folders, files and text.

mod binding;
mod builder;
mod choice;
pub(super) mod description;
mod element_id;
mod files;
mod member;
#[cfg(feature = "packages")]
mod package;
pub(super) mod structure;

use std::path::Path;

use super::error::{LoadError, LoadErrorKind};
use super::json::{Json, Members};
use super::registry::{Held, Package, Registry, Unread};
use super::terminology::{CodeSystem, ValueSet};
use super::{Profile, Source};
use crate::Limits;
use crate::release::ReleaseTable;

/// How deep Bundles of definitions may lie in one another.
const MAX_BUNDLES: usize = 4;

struct Loader<'a> {
    registry: &'a mut Registry,
    release: &'static ReleaseTable,
    limits: &'a Limits,
    /// The canonical URLs of the profiles that this loader has added.
    profiles: Vec<String>,
    /// The number of definitions that it has added.
    count: usize,
    /// Whether it has met a resource that states no rule, such as a SearchParameter.
    is_other_fhir: bool,
}

impl Loader<'_> {
    fn load_path(&mut self, path: &Path) -> Result<(), LoadError> {
        let single = self.path(path)?;
        self.finish(single)
            .map_err(|error| error.within(path.display()))
    }

    fn load_json(&mut self, json: &[u8]) -> Result<(), LoadError> {
        self.bytes(json)?;
        self.finish(true)
    }

    fn finish(&mut self, single: bool) -> Result<(), LoadError> {
        if self.count == 0 && !self.is_other_fhir {
            let message = "there is no StructureDefinition, ValueSet or CodeSystem in it";
            return Err(LoadError::new(LoadErrorKind::Format, message));
        }
        self.verify(if single && self.count == 1 {
            self.profiles.clone()
        } else {
            Vec::new()
        })
    }

    /// Adds the definitions in a file's bytes. Other resources, and JSON that is not FHIR, are passed over.
    fn bytes(&mut self, bytes: &[u8]) -> Result<(), LoadError> {
        let text = files::decode(bytes)?;
        match text.trim_start().chars().next() {
            Some('{') => self.resource(&text, 0),
            Some('[') => Ok(()),
            Some('<') => Err(LoadError::new(
                LoadErrorKind::Format,
                "it is XML, and only JSON can be loaded",
            )),
            Some(_) => Err(LoadError::new(LoadErrorKind::Format, "it is not JSON")),
            None => Err(LoadError::new(LoadErrorKind::Format, "it is empty")),
        }
    }

    fn resource(&mut self, json: &str, bundles: usize) -> Result<(), LoadError> {
        let members = Members::parse(json)?;
        let version = members.text("version");
        let version = version.as_deref();
        match (members.text("resourceType").as_deref(), members.text("url")) {
            (Some("StructureDefinition"), url) => {
                let name = || {
                    format!(
                        "StructureDefinition/{}",
                        members
                            .text("id")
                            .or(members.text("name"))
                            .unwrap_or_default()
                    )
                };
                let url = url.unwrap_or_else(name);
                self.profiles
                    .push(version.map_or(url.clone(), |version| format!("{url}|{version}")));
                let profile = Profile::of(Source::Loaded {
                    url: url.clone(),
                    json: json.into(),
                });
                self.registry
                    .profiles
                    .insert(&url, version, Held::Loaded(Box::new(profile)));
            }
            (Some("ValueSet"), Some(url)) => {
                self.registry
                    .value_sets
                    .insert(&url, version, Unread::new(json, ValueSet::read))
            }
            (Some("CodeSystem"), Some(url)) => self.registry.code_systems.insert(
                &url,
                version,
                Unread::new(json, CodeSystem::read),
            ),
            (Some("Bundle"), _) if bundles < MAX_BUNDLES => {
                for entry in members.items("entry")? {
                    let resource = Members::parse(entry)?.raw("resource");
                    resource
                        .into_iter()
                        .try_for_each(|resource| self.resource(resource, bundles + 1))?;
                }
                return Ok(());
            }
            (other, url) => {
                self.is_other_fhir |= other.is_some() && url.is_some();
                return Ok(());
            }
        }
        self.count += 1;
        Ok(())
    }

    /// Reads a `package.json`, and refuses a package of another release.
    fn manifest(&mut self, bytes: &[u8]) -> Result<(), LoadError> {
        let json = Json::parse_value(&files::decode(bytes)?)?;
        let name = json.text("name").unwrap_or("the package");
        let versions: Vec<&str> = json
            .texts("fhirVersions")
            .chain(json.texts("fhir-version-list"))
            .collect();
        let major = |version: &str| version.split('.').next().map(str::to_owned);
        if !versions.is_empty()
            && !versions
                .iter()
                .any(|version| major(version) == major(self.release.version))
        {
            let fix = match versions
                .iter()
                .find_map(|version| major(version))
                .as_deref()
            {
                Some("4") => ": validate as R4 (`--release r4`)",
                Some("5") => ": validate as R5 (`--release r5`)",
                _ => "",
            };
            let message = format!(
                "{name} is for FHIR {}, not {}{fix}",
                versions.join(" and "),
                self.release.name
            );
            return Err(LoadError::new(LoadErrorKind::Release, message));
        }
        let dependencies = json
            .get("dependencies")
            .map_or(&[][..], Json::members)
            .iter();
        let dependencies = dependencies.map(|(name, version)| {
            (
                name.clone(),
                version.scalar().unwrap_or_default().to_owned(),
            )
        });
        self.registry.packages.push(Package {
            name: name.to_owned(),
            dependencies: dependencies.collect(),
        });
        Ok(())
    }

    /// Compiles the profiles that were loaded on their own, so that a broken one is refused at once.
    ///
    /// The tables are not kept: what is loaded later may change them.
    fn verify(&mut self, new: Vec<String>) -> Result<(), LoadError> {
        let waiting = std::mem::take(&mut self.registry.orphans);
        let lookup = self.registry.lookup(self.release);
        let mut orphans = Vec::new();
        for canonical in new.into_iter().chain(waiting) {
            match lookup
                .by_url(&canonical)
                .map(|profile| profile.compile(lookup))
            {
                Some(Ok(rules)) if rules.orphan => orphans.push(canonical),
                Some(Err(error)) if error.kind() != LoadErrorKind::Unsupported => {
                    return Err(error);
                }
                _ => {}
            }
        }
        self.registry.orphans = orphans;
        Ok(())
    }
}
