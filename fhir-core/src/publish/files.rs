//! A package's files, and writing them.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::{fs, io};

use crate::format::json::Json;
use crate::package::{LoadError, LoadErrorKind};

/// The files of a [`Package`](super::Package).
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct PackageFiles {
    files: BTreeMap<String, String>,
    notes: Vec<String>,
}

impl PackageFiles {
    pub(super) fn new(files: BTreeMap<String, String>, notes: Vec<String>) -> Self {
        Self { files, notes }
    }

    /// Each file's path within the package's folder, and its JSON, in the order of the paths.
    pub fn files(&self) -> impl Iterator<Item = (&str, &str)> {
        self.files
            .iter()
            .map(|(name, text)| (name.as_str(), text.as_str()))
    }

    /// What the package lacks, a line for each thing.
    pub fn notes(&self) -> &[String] {
        &self.notes
    }

    /// Writes an archive if the path ends in `.tgz` or `.gz`, which needs the feature `packages`, and otherwise a folder.
    ///
    /// A folder must be new, empty, or an earlier one of the same package. The files that its indices list are replaced.
    ///
    /// # Errors
    /// If a file cannot be written, or the folder has other content.
    pub fn write(&self, path: impl AsRef<Path>) -> Result<(), LoadError> {
        let path = path.as_ref();
        let written = match path
            .extension()
            .is_some_and(|it| it.eq_ignore_ascii_case("tgz") || it.eq_ignore_ascii_case("gz"))
        {
            true => self.archive().and_then(|bytes| replace(path, &bytes)),
            false => self.write_folder(path),
        };
        written.map_err(|error| {
            let kind = match error.kind() {
                io::ErrorKind::Unsupported => LoadErrorKind::Unsupported,
                _ => LoadErrorKind::Io,
            };
            LoadError::new(kind, error).within(path.display())
        })
    }

    fn write_folder(&self, folder: &Path) -> io::Result<()> {
        let read = |path: PathBuf| Json::parse(&fs::read_to_string(path).ok()?).ok();
        let name_in = |manifest: Option<Json>| Some(manifest?.text("name")?.to_owned());
        let ours = name_in(
            self.files
                .get("package.json")
                .and_then(|it| Json::parse(it).ok()),
        );
        fs::create_dir_all(folder)?;
        if fs::read_dir(folder)?.next().is_some()
            && name_in(read(folder.join("package.json"))) != ours
        {
            return Err(io::Error::other(
                "the folder has other content than this package: name a new one",
            ));
        }
        let mut stale = Vec::new();
        for within in ["", "example/"] {
            let index = read(folder.join(within).join(".index.json")).unwrap_or(Json::Null);
            let listed = index
                .list("files")
                .iter()
                .filter_map(|file| file.text("filename"));
            let plain = listed.filter(|name| Path::new(name).file_name() == Some(name.as_ref()));
            stale.extend(
                plain
                    .chain([".index.json"])
                    .map(|name| format!("{within}{name}")),
            );
        }
        stale.retain(|name| !self.files.contains_key(name) && folder.join(name).is_file());
        stale
            .iter()
            .try_for_each(|name| fs::remove_file(folder.join(name)))?;
        self.files()
            .try_for_each(|(name, text)| replace(&folder.join(name), text.as_bytes()))
    }

    /// No time, user or platform goes into it.
    #[cfg(feature = "packages")]
    fn archive(&self) -> io::Result<Vec<u8>> {
        let gzip = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::default());
        let mut archive = tar::Builder::new(gzip);
        // Some tools read only until they have the manifest.
        let (manifest, others): (Vec<_>, Vec<_>) =
            self.files().partition(|(name, _)| *name == "package.json");
        for (name, text) in manifest.into_iter().chain(others) {
            let mut header = tar::Header::new_ustar();
            header.set_size(text.len() as u64);
            header.set_mode(0o644);
            header.set_uid(0);
            header.set_gid(0);
            header.set_mtime(0);
            header.set_entry_type(tar::EntryType::Regular);
            archive.append_data(&mut header, format!("package/{name}"), text.as_bytes())?;
        }
        archive.into_inner()?.finish()
    }

    #[cfg(not(feature = "packages"))]
    fn archive(&self) -> io::Result<Vec<u8>> {
        let message = "writing a .tgz needs the feature `packages`; turn it on, or name a folder";
        Err(io::Error::new(io::ErrorKind::Unsupported, message))
    }
}

/// Writes a file whole or not at all.
fn replace(path: &Path, bytes: &[u8]) -> io::Result<()> {
    path.parent().map_or(Ok(()), fs::create_dir_all)?;
    let mut draft = path.as_os_str().to_owned();
    draft.push(".part");
    let written = fs::write(&draft, bytes).and_then(|()| fs::rename(&draft, path));
    written.inspect_err(|_| _ = fs::remove_file(&draft))
}
