//! The folder in which FHIR's tools keep unpacked packages.

use std::fs;
use std::path::{Path, PathBuf};

use super::files::{decode, io_error};
use super::{LoadError, Manifest, PackageId};

/// A folder of unpacked packages, each in `NAME#VERSION/package`, as all FHIR tools keep them.
///
/// `fhir fetch` fills it. The library only reads it.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct PackageCache {
    /// `None` for the standard cache of a user who has no home folder.
    folder: Option<PathBuf>,
    is_standard: bool,
}

impl PackageCache {
    /// `.fhir/packages` in the user's home folder.
    pub fn standard() -> Self {
        Self {
            folder: std::env::home_dir().map(|home| home.join(".fhir").join("packages")),
            is_standard: true,
        }
    }

    /// The cache in this folder.
    pub fn at(folder: impl Into<PathBuf>) -> Self {
        Self {
            folder: Some(folder.into()),
            is_standard: false,
        }
    }

    /// Its folder, which need not exist. The standard cache has none if the user has no home folder.
    pub fn folder(&self) -> Option<&Path> {
        self.folder.as_deref()
    }

    /// The packages that are here, in order.
    #[doc(hidden)]
    pub fn packages(&self) -> Result<Vec<PackageId>, LoadError> {
        let Some(folder) = self.folder().filter(|folder| folder.exists()) else {
            return Ok(Vec::new());
        };
        let unreadable = |error| io_error(error).within(folder.display());
        let mut found = Vec::new();
        for entry in fs::read_dir(folder).map_err(unreadable)? {
            let name = entry.map_err(unreadable)?.file_name();
            let id = name
                .to_str()
                .and_then(|name| PackageId::parse(name).filter(|id| id.to_string() == name));
            found.extend(id.filter(|id| self.content(id).join("package.json").is_file()));
        }
        found.sort();
        Ok(found)
    }

    /// The folder with the definitions of a package that is here.
    pub(super) fn content(&self, id: &PackageId) -> PathBuf {
        self.folder()
            .unwrap_or(Path::new(""))
            .join(id.to_string())
            .join("package")
    }

    /// The manifest of a package that is here.
    #[doc(hidden)]
    pub fn manifest(&self, id: &PackageId) -> Result<Manifest, LoadError> {
        let path = self.content(id).join("package.json");
        let read = || Manifest::parse(&decode(&fs::read(&path).map_err(io_error)?)?);
        read().map_err(|error| error.within(path.display()))
    }

    /// The command that brings these packages here.
    #[doc(hidden)]
    pub fn command(&self, packages: &[PackageId]) -> String {
        let mut words = vec!["fhir fetch".to_owned()];
        if let Some(folder) = self
            .folder()
            .filter(|_| !self.is_standard)
            .map(|folder| folder.display().to_string())
        {
            let is_plain = folder
                .chars()
                .all(|c| c.is_alphanumeric() || "/._-:".contains(c));
            let quoted = if is_plain {
                folder
            } else {
                format!("'{}'", folder.replace('\'', r"'\''"))
            };
            words.push(format!("--package-cache {quoted}"));
        }
        words.extend(
            packages
                .iter()
                .filter(|id| id.is_plain())
                .map(PackageId::to_string),
        );
        words.join(" ")
    }
}
