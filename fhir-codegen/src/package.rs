//! The resources of a FHIR package.

use std::collections::BTreeMap;
use std::fs::{self, File};
use std::io::Read;
use std::path::Path;

use serde_json::Value;

use crate::definition::Json;
use crate::{Error, decimal};

/// The resources that have a canonical URL, by type and URL.
#[derive(Default)]
pub(crate) struct Package {
    resources: BTreeMap<String, BTreeMap<String, Value>>,
}

/// Far above any real definition. It bounds what a crafted archive can make us hold.
const MOST_BYTES: u64 = 256 << 20;

impl Package {
    /// Reads a `.tgz`, a JSON file, or the JSON files in a folder or in its `package` folder.
    pub(crate) fn read(path: &Path) -> Result<Self, Error> {
        let mut package = Self::default();
        if path.is_dir() {
            let inner = path.join("package");
            let folder = if inner.is_dir() { &inner } else { path };
            let entries = fs::read_dir(folder).map_err(Error::in_file(folder))?;
            let files: Result<Vec<_>, _> = entries.map(|entry| entry.map(|e| e.path())).collect();
            let mut files = files.map_err(Error::in_file(folder))?;
            files.sort();
            for file in files.iter().filter(|file| is_json(file) && file.is_file()) {
                package.add_file(file, File::open(file).map_err(Error::in_file(file))?)?;
            }
        } else if is_json(path) {
            package.add_file(path, File::open(path).map_err(Error::in_file(path))?)?;
        } else {
            return Self::from_archive(path, |_| true);
        }
        Ok(package)
    }

    /// Reads the JSON files directly under `package/` in a `.tgz` whose names are `wanted`.
    pub(crate) fn from_archive(path: &Path, wanted: impl Fn(&str) -> bool) -> Result<Self, Error> {
        let file = File::open(path).map_err(Error::in_file(path))?;
        let mut archive = tar::Archive::new(flate2::read::GzDecoder::new(file));
        let mut package = Self::default();
        for entry in archive.entries().map_err(Error::in_file(path))? {
            let entry = entry.map_err(Error::in_file(path))?;
            let name = String::from_utf8_lossy(&entry.path_bytes()).into_owned();
            let Some(name) = name.trim_start_matches("./").strip_prefix("package/") else {
                continue;
            };
            if name.contains('/') || !name.ends_with(".json") || !wanted(name) {
                continue;
            }
            package.add_file(&path.join(name), entry)?;
        }
        Ok(package)
    }

    fn add_file(&mut self, place: &Path, file: impl Read) -> Result<(), Error> {
        let mut text = Vec::new();
        let length = file.take(MOST_BYTES).read_to_end(&mut text);
        if length.map_err(Error::in_file(place))? as u64 == MOST_BYTES {
            return Err(Error::new(
                place.display(),
                "is too large to be a definition",
            ));
        }
        let text = text.strip_prefix("\u{feff}".as_bytes()).unwrap_or(&text);
        let json = serde_json::from_slice(&decimal::protect(text))
            // The text as written gives the right column.
            .or_else(|_| serde_json::from_slice(text));
        self.add(json.map_err(Error::in_file(place))?);
        Ok(())
    }

    pub(crate) fn add(&mut self, mut resource: Value) {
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

fn is_json(path: &Path) -> bool {
    path.extension()
        .is_some_and(|extension| extension == "json")
}
