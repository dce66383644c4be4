//! Loading definitions into a validator: from packages, folders, files and text.

mod binding;
mod choice;
pub mod document;
mod element_id;
mod extension;
mod member;
pub mod structure;

use std::path::Path;

use super::registry::{RegisteredProfile, Registry};
use super::{Profile, ProfileSource};
use crate::base::Limits;
use crate::format::json::Members;
use crate::model::ReleaseTable;
use crate::package::{LoadError, LoadErrorKind, Manifest, PackageReader, Receiver};

/// Adds definitions to a registry.
pub struct Loader<'a> {
    registry: &'a mut Registry,
    release: &'static ReleaseTable,
    limits: &'a Limits,
    /// The canonical URLs of the profiles that this loader has added.
    pub profiles: Vec<String>,
    /// Whether it has met a definition that states no rule, such as an OperationDefinition.
    is_other_fhir: bool,
    /// Whether a broken profile that comes alone is noted, and not refused.
    pub notes_flaws: bool,
}

impl Profile {
    /// The profile in the JSON of a StructureDefinition.
    pub fn of_json(url: &str, json: &str) -> Self {
        Self::of(ProfileSource::Loaded {
            url: url.to_owned(),
            json: json.into(),
        })
    }
}

impl Receiver for Loader<'_> {
    fn release(&self) -> Option<&'static ReleaseTable> {
        Some(self.release)
    }

    fn resource(&mut self, members: &Members<'_>, json: &str) -> Result<bool, LoadError> {
        let (resource_type, url) = (members.text("resourceType"), members.text("url"));
        if resource_type.as_deref() != Some("StructureDefinition") {
            // A NamingSystem is a definition, and before R5 it has no `url`.
            self.is_other_fhir |=
                resource_type.is_some_and(|name| url.is_some() || name == "NamingSystem");
            return Ok(self.registry.terminology.add(members, json)
                || self.registry.documents.add(members, json)?);
        }
        self.registry.terminology.add_contained(members);
        let name = || {
            members
                .text("id")
                .or(members.text("name"))
                .unwrap_or_default()
        };
        let url = url.unwrap_or_else(|| format!("StructureDefinition/{}", name()));
        let version = members.text("version");
        self.profiles.push(
            version
                .as_ref()
                .map_or(url.clone(), |version| format!("{url}|{version}")),
        );
        self.add_contained(members, &url);
        let profile = Profile::of_json(&url, json);
        self.registry.profiles.insert(
            &url,
            version.as_deref(),
            RegisteredProfile::Loaded(Box::new(profile)),
        );
        Ok(true)
    }

    fn manifest(&mut self, manifest: Manifest) -> Result<(), LoadError> {
        manifest.check_release(self.release)?;
        self.registry.packages.push(manifest);
        Ok(())
    }
}

impl<'a> Loader<'a> {
    pub fn new(
        registry: &'a mut Registry,
        release: &'static ReleaseTable,
        limits: &'a Limits,
    ) -> Self {
        Self {
            registry,
            release,
            limits,
            profiles: Vec::new(),
            is_other_fhir: false,
            notes_flaws: false,
        }
    }

    pub fn load_path(&mut self, path: &Path) -> Result<(), LoadError> {
        let limits = self.limits;
        let mut reader = PackageReader::new(self, limits);
        let (single, kept) = (reader.path(path)?, reader.kept);
        self.finish(single, kept)
            .map_err(|error| error.within(path.display()))
    }

    /// Loads what `read` finds. It says whether its input was a single text of JSON.
    pub fn load(
        &mut self,
        read: impl FnOnce(&mut PackageReader<'_>) -> Result<bool, LoadError>,
    ) -> Result<(), LoadError> {
        let limits = self.limits;
        let mut reader = PackageReader::new(self, limits);
        let (single, kept) = (read(&mut reader)?, reader.kept);
        self.finish(single, kept)
    }

    /// Adds the profiles that the one at `url` contains, each as `url#id`.
    fn add_contained(&mut self, members: &Members<'_>, url: &str) {
        for json in members.items("contained").unwrap_or_default() {
            let is_profile = |inner: &Members<'_>| {
                inner.text("resourceType").as_deref() == Some("StructureDefinition")
            };
            if let Some(id) = Members::parse(json)
                .ok()
                .filter(is_profile)
                .and_then(|inner| inner.text("id"))
            {
                let url = format!("{url}#{id}");
                let profile = RegisteredProfile::Loaded(Box::new(Profile::of_json(&url, json)));
                self.registry.profiles.insert(&url, None, profile);
            }
        }
    }

    fn finish(&mut self, single: bool, count: usize) -> Result<(), LoadError> {
        if count == 0 && !self.is_other_fhir {
            let message = "there is no StructureDefinition, ValueSet or CodeSystem in it";
            return Err(LoadError::new(LoadErrorKind::Format, message));
        }
        self.verify(if single && count == 1 {
            self.profiles.clone()
        } else {
            Vec::new()
        })
    }

    /// Compiles the profiles that were loaded on their own, so that a broken one is refused at once.
    ///
    /// The tables are not kept: what is loaded later may change them.
    fn verify(&mut self, new: Vec<String>) -> Result<(), LoadError> {
        let waiting = std::mem::take(&mut self.registry.orphans);
        let lookup = self.registry.lookup(self.release);
        let (mut orphans, mut flaws) = (Vec::new(), Vec::new());
        for canonical in new.into_iter().chain(waiting) {
            match lookup
                .by_url(&canonical)
                .map(|profile| profile.compile(lookup))
            {
                Some(Ok(rules)) if rules.orphan => orphans.push(canonical),
                Some(Err(error)) if error.kind() != LoadErrorKind::Unsupported => {
                    if !self.notes_flaws {
                        return Err(error);
                    }
                    flaws.push(error);
                }
                _ => {}
            }
        }
        self.registry.orphans = orphans;
        self.registry.flaws.append(&mut flaws);
        Ok(())
    }
}
