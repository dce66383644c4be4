//! The definitions of one release, gathered from HL7's packages.

use std::collections::BTreeMap;
use std::path::Path;

use fhir_core::unstable::canonical::unversioned;
use fhir_core::unstable::json::{Json, Members};
use fhir_core::unstable::package::{Manifest, PackageReader, Receiver};
use fhir_core::unstable::terminology::{LoadedTerminology, Terminology};
use fhir_core::{Limits, LoadError};

use super::releases::{Input, Role};
use crate::Error;

/// Resources by type and canonical URL.
type Resources = BTreeMap<(String, String), Json>;

pub(super) struct Package {
    resources: Resources,
    /// The value sets and code systems among them, and those of [`Role::Terminology`].
    terminology: LoadedTerminology,
}

/// Keeps the text of each resource that has a canonical URL.
struct Texts<'a> {
    input: &'a Input,
    found: BTreeMap<(String, String), String>,
}

impl Receiver for Texts<'_> {
    fn wants(&self, file_name: &str) -> bool {
        self.input
            .prefixes
            .iter()
            .any(|prefix| file_name.starts_with(prefix))
    }

    fn resource(&mut self, members: &Members<'_>, json: &str) -> Result<bool, LoadError> {
        let key = members.text("resourceType").zip(members.text("url"));
        Ok(key
            .map(|key| self.found.insert(key, json.to_owned()))
            .is_some())
    }

    fn manifest(&mut self, _: Manifest) -> Result<(), LoadError> {
        Ok(())
    }
}

impl Package {
    /// Reads a release's inputs from `folder`. Of two resources with one URL, the earlier input's stays.
    pub(super) fn read(inputs: &[Input], folder: &Path) -> Result<Self, Error> {
        let (mut resources, mut borrowed) = (Resources::new(), Resources::new());
        for input in inputs {
            let path = folder.join(input.file);
            let mut texts = Texts {
                input,
                found: BTreeMap::new(),
            };
            PackageReader::new(&mut texts, &Limits::default())
                .path(&path)
                .map_err(Error::loading)?;
            for (key, text) in texts.found {
                let json = Json::parse(&text).map_err(Error::in_file(&path))?;
                match (resources.get_mut(&key), json.get("expansion"), input.role) {
                    (Some(Json::Object(ours)), Some(expansion), Role::Expansions) => {
                        ours.retain(|(key, _)| key != "expansion");
                        ours.push(("expansion".to_owned(), expansion.clone()));
                    }
                    (Some(_), ..) => {}
                    (None, _, Role::Terminology) => _ = borrowed.insert(key, json),
                    (None, ..) => _ = resources.insert(key, json),
                }
            }
        }
        let mut terminology = LoadedTerminology::default();
        for ((kind, url), json) in resources.iter().chain(&borrowed) {
            if matches!(kind.as_str(), "ValueSet" | "CodeSystem") {
                let text = json.to_string();
                terminology.add(
                    &Members::parse(&text).map_err(|cause| Error::new(url, cause))?,
                    &text,
                );
            }
        }
        Ok(Self {
            resources,
            terminology,
        })
    }

    /// The release's own resources of one type, in the order of their URLs.
    pub(super) fn all(&self, kind: &'static str) -> impl Iterator<Item = &Json> {
        let of_kind = self.resources.iter().filter(move |(key, _)| key.0 == kind);
        of_kind.map(|(_, json)| json)
    }

    /// The release's own resource with a canonical URL, whatever its version.
    pub(super) fn get(&self, kind: &str, canonical: &str) -> Option<&Json> {
        self.resources
            .get(&(kind.to_owned(), unversioned(canonical).to_owned()))
    }

    pub(super) fn terminology(&self) -> Terminology<'_> {
        Terminology {
            loaded: Some(&self.terminology),
            release: None,
        }
    }
}
