//! The resources of a FHIR package.

use std::collections::BTreeMap;
use std::fs::File;
use std::io::Read;
use std::path::Path;

use serde_json::Value;

use crate::Error;
use crate::definition::Json;

/// The resources that have a canonical URL, by type and URL.
#[derive(Default)]
pub(crate) struct Package {
    resources: BTreeMap<String, BTreeMap<String, Value>>,
}

impl Package {
    /// Reads the JSON files directly under `package/` in a `.tgz` whose names are `wanted`.
    pub(crate) fn from_archive(path: &Path, wanted: impl Fn(&str) -> bool) -> Result<Self, Error> {
        let file = File::open(path).map_err(Error::in_file(path))?;
        let mut archive = tar::Archive::new(flate2::read::GzDecoder::new(file));
        let mut package = Self::default();
        for entry in archive.entries().map_err(Error::in_file(path))? {
            let mut entry = entry.map_err(Error::in_file(path))?;
            let name = String::from_utf8_lossy(&entry.path_bytes()).into_owned();
            let Some(name) = name.trim_start_matches("./").strip_prefix("package/") else {
                continue;
            };
            if name.contains('/') || !name.ends_with(".json") || !wanted(name) {
                continue;
            }
            let place = path.join(name);
            let mut text = Vec::new();
            entry
                .read_to_end(&mut text)
                .map_err(Error::in_file(&place))?;
            package.add_file(&place, &text)?;
        }
        Ok(package)
    }

    fn add_file(&mut self, place: &Path, text: &[u8]) -> Result<(), Error> {
        let text = text.strip_prefix("\u{feff}".as_bytes()).unwrap_or(text);
        self.add(serde_json::from_slice(text).map_err(Error::in_file(place))?);
        Ok(())
    }

    fn add(&mut self, mut resource: Value) {
        let kind = resource.text("resourceType").to_owned();
        let url = resource.text("url").to_owned();
        if kind == "Bundle" {
            if let Some(Value::Array(entries)) = resource.get_mut("entry") {
                for resource in entries.iter_mut().filter_map(|e| e.get_mut("resource")) {
                    self.add(resource.take());
                }
            }
        } else if !url.is_empty() {
            let of_kind = self.resources.entry(kind).or_default();
            of_kind.insert(url, resource);
        }
    }

    /// Adds the resources of `other`. Where both have a URL, ours stays, but takes the other's
    /// expansion: HL7 publishes those apart from the value sets.
    pub(crate) fn extend(&mut self, other: Self) {
        for (kind, resources) in other.resources {
            let of_kind = self.resources.entry(kind).or_default();
            for (url, mut resource) in resources {
                match (of_kind.get_mut(&url), resource.get_mut("expansion")) {
                    (Some(ours), Some(expansion)) => ours["expansion"] = expansion.take(),
                    (Some(_), None) => {}
                    (None, _) => _ = of_kind.insert(url, resource),
                }
            }
        }
    }

    /// The resources of one type, in the order of their URLs.
    pub(crate) fn all(&self, kind: &str) -> impl Iterator<Item = &Value> + use<'_> {
        self.resources
            .get(kind)
            .into_iter()
            .flat_map(|r| r.values())
    }

    /// The resource with a canonical URL, whatever its version.
    pub(crate) fn get(&self, kind: &str, canonical: &str) -> Option<&Value> {
        self.resources.get(kind)?.get(without_version(canonical))
    }
}

/// A canonical URL without its `|version`.
pub(crate) fn without_version(canonical: &str) -> &str {
    canonical.split_once('|').map_or(canonical, |(url, _)| url)
}
