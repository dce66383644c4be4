//! Definitions on disk.

use std::borrow::Cow;
use std::fs::{self, File};
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use super::PackageReader;
use crate::package::{LoadError, LoadErrorKind};

/// How deep folders are searched. A link back to a parent would have no end.
const MAX_FOLDERS: usize = 8;

pub const GZIP: [u8; 2] = [0x1f, 0x8b];

pub fn io_error(error: io::Error) -> LoadError {
    LoadError::new(LoadErrorKind::Io, error)
}

/// The text of a file, in any encoding that resources are read in.
pub fn decode(bytes: &[u8]) -> Result<Cow<'_, str>, LoadError> {
    crate::format::split::decode(bytes)
        .map_err(|error| LoadError::new(LoadErrorKind::Format, error))
}

/// Whether a file of a package or folder may hold a definition in a format. `.index.json` and its like do not.
pub fn has_extension(name: &str, wanted: &str) -> bool {
    !name.starts_with('.')
        && name
            .rsplit_once('.')
            .is_some_and(|(_, extension)| extension.eq_ignore_ascii_case(wanted))
}

impl PackageReader<'_> {
    /// Loads a file, a package or a folder, and says whether it was a single file.
    pub fn path(&mut self, path: &Path) -> Result<bool, LoadError> {
        if path.is_dir() {
            return self.folder(path, 0).map(|()| false);
        }
        let within = |error: LoadError| error.within(path.display());
        let mut file = File::open(path).map_err(io_error).map_err(within)?;
        let mut start = Vec::new();
        (&mut file)
            .take(2)
            .read_to_end(&mut start)
            .map_err(io_error)
            .map_err(within)?;
        let input = start.as_slice().chain(file);
        if start == GZIP {
            return self.package(input).map(|()| false).map_err(within);
        }
        self.read_all(input)
            .and_then(|bytes| self.bytes(&bytes))
            .map(|()| true)
            .map_err(within)
    }

    fn folder(&mut self, folder: &Path, depth: usize) -> Result<(), LoadError> {
        let list = |folder| -> io::Result<Vec<PathBuf>> {
            fs::read_dir(folder)?
                .map(|entry| Ok(entry?.path()))
                .collect()
        };
        let mut paths = list(folder).map_err(|error| io_error(error).within(folder.display()))?;
        paths.sort();
        let manifest = folder.join("package.json");
        let is_package =
            manifest.is_file() && self.file(&manifest, Self::manifest).map(|()| true)?;
        let before = self.kept;
        for path in paths
            .iter()
            .filter(|path| **path != manifest && path.is_file())
        {
            let name = path.file_name().unwrap_or_default().to_string_lossy();
            // Publishing tools write each definition in both formats.
            let is_xml = has_extension(&name, "xml") && !path.with_extension("json").is_file();
            if (is_xml || has_extension(&name, "json")) && self.receiver.wants(&name) {
                self.file(path, Self::bytes)?;
            } else if depth == 0 && !is_package && name.to_ascii_lowercase().ends_with(".tgz") {
                self.path(path)?;
            }
        }
        // A package keeps its definitions at the top, and its examples below.
        if (is_package && self.kept > before) || depth >= MAX_FOLDERS {
            return Ok(());
        }
        let hidden = |path: &Path| {
            path.file_name()
                .is_some_and(|name| name.to_string_lossy().starts_with('.'))
        };
        let mut folders = paths
            .iter()
            .filter(|path| path.is_dir() && !path.is_symlink() && !hidden(path));
        folders.try_for_each(|path| self.folder(path, depth + 1))
    }

    fn file(
        &mut self,
        path: &Path,
        add: fn(&mut Self, &[u8]) -> Result<(), LoadError>,
    ) -> Result<(), LoadError> {
        let bytes = File::open(path)
            .map_err(io_error)
            .and_then(|file| self.read_all(file));
        bytes
            .and_then(|bytes| add(self, &bytes))
            .map_err(|error| error.within(path.display()))
    }

    pub fn read_all(&self, input: impl Read) -> Result<Vec<u8>, LoadError> {
        let limit = self.limits.resource_bytes;
        let mut bytes = Vec::new();
        input
            .take((limit as u64).saturating_add(1))
            .read_to_end(&mut bytes)
            .map_err(io_error)?;
        if bytes.len() > limit {
            return Err(LoadError::new(
                LoadErrorKind::Limit,
                format_args!("it has more than {limit} bytes, the limit `resource_bytes`"),
            ));
        }
        Ok(bytes)
    }

    #[cfg(not(feature = "packages"))]
    pub fn package(&mut self, _: impl Read) -> Result<(), LoadError> {
        let message = "reading a package needs the feature `packages`; turn it on, or unpack the package and load its folder";
        Err(LoadError::new(LoadErrorKind::Unsupported, message))
    }
}
