//! Writing the files of a package to a folder.

use std::fs::{self, File};
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use super::archive::{bounded, damaged};
use super::files::{decode, io_error};
use super::{LoadError, LoadErrorKind, Manifest};
use crate::base::Limits;

/// An empty file takes room on a disk, and next to none in an archive.
const MAX_ENTRIES: usize = 200_000;

/// Unpacks a `.tgz` into a new folder, and gives its manifest. After an error the folder is incomplete.
pub fn unpack(input: &mut dyn Read, folder: &Path, limits: &Limits) -> Result<Manifest, LoadError> {
    let mut files = Vec::new();
    bounded(input, limits, |input| {
        let mut archive = tar::Archive::new(input);
        for (count, entry) in archive.entries().map_err(damaged)?.enumerate() {
            let mut entry = entry.map_err(damaged)?;
            let name = String::from_utf8_lossy(&entry.path_bytes()).into_owned();
            let kind = entry.header().entry_type();
            if count == MAX_ENTRIES {
                return Err(LoadError::new(
                    LoadErrorKind::Limit,
                    format_args!("it has more than {MAX_ENTRIES} files"),
                ));
            } else if kind.is_dir() || kind.is_pax_global_extensions() {
                continue;
            }
            let refused = || {
                LoadError::new(
                    LoadErrorKind::Format,
                    format_args!("\"{name:.120}\" is not a plain file inside the package"),
                )
            };
            let path = folder.join(
                relative(&name)
                    .filter(|_| kind.is_file())
                    .ok_or_else(refused)?,
            );
            let size = entry.size();
            if write(&mut entry, &path).map_err(|error| io_error(error).within(&name))? < size {
                return Err(damaged(io::ErrorKind::UnexpectedEof.into()));
            }
            files.push(path);
        }
        // The checksum comes last.
        io::copy(archive.into_inner(), &mut io::sink())
            .map(drop)
            .map_err(damaged)
    })?;
    sync(&files).map_err(io_error)?;
    let manifest = fs::read(folder.join("package").join("package.json"));
    let manifest = manifest
        .map_err(|_| LoadError::new(LoadErrorKind::Format, "it has no package/package.json"))?;
    Manifest::parse(&decode(&manifest)?).map_err(|error| error.within("package.json"))
}

/// The path of an entry, unless it could lead out of the folder on any system.
fn relative(name: &str) -> Option<PathBuf> {
    let parts = || {
        name.split(['/', '\\'])
            .filter(|part| !matches!(*part, "" | "."))
    };
    let is_odd = |part: &str| {
        part.trim_end_matches([' ', '.']).is_empty() || (cfg!(windows) && part.contains(':'))
    };
    (!name.starts_with(['/', '\\']) && parts().next().is_some() && !parts().any(is_odd))
        .then(|| parts().collect())
}

fn write(content: &mut dyn Read, path: &Path) -> io::Result<u64> {
    path.parent().map_or(Ok(()), fs::create_dir_all)?;
    io::copy(content, &mut File::create(path)?)
}

/// The folder is renamed into the cache next, and a power cut must not leave it there with empty files.
/// A disk serves many such requests at once in the time of one.
fn sync(files: &[PathBuf]) -> io::Result<()> {
    const THREADS: usize = 32;
    let sync = |path| File::options().write(true).open(path)?.sync_data();
    std::thread::scope(|scope| {
        let shares = files.chunks(files.len() / THREADS + 1);
        let threads: Vec<_> = shares
            .map(|share| scope.spawn(move || share.iter().try_for_each(sync)))
            .collect();
        threads.into_iter().try_for_each(|thread| {
            thread
                .join()
                .unwrap_or_else(|_| Err(io::ErrorKind::Other.into()))
        })
    })
}
