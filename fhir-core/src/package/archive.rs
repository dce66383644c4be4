//! FHIR packages: a gzipped tar archive, read as a stream with nothing written to disk.

use std::io::{self, Read};

use super::PackageReader;
use super::files::has_extension;
use crate::base::Limits;
use crate::format::Gunzip;
use crate::package::{LoadError, LoadErrorKind};

/// Passes on at most `left` bytes, and then fails.
struct Bounded<R> {
    input: R,
    left: u64,
    exceeded: bool,
}

impl<R: Read> Read for Bounded<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self.input.read(buffer)?;
        self.exceeded |= count as u64 > self.left;
        self.left = self.left.saturating_sub(count as u64);
        if self.exceeded {
            Err(io::ErrorKind::FileTooLarge.into())
        } else {
            Ok(count)
        }
    }
}

/// Gives `read` the unpacked bytes of a `.tgz`, up to the limit.
pub(super) fn bounded(
    input: &mut dyn Read,
    limits: &Limits,
    read: impl FnOnce(&mut dyn Read) -> Result<(), LoadError>,
) -> Result<(), LoadError> {
    let limit = limits.package_bytes;
    let mut unpacked = Bounded {
        input: Gunzip::new(input),
        left: limit,
        exceeded: false,
    };
    let outcome = read(&mut unpacked);
    if unpacked.exceeded {
        let message = format!("it unpacks to more than {limit} bytes, the limit `package_bytes`");
        return Err(LoadError::new(LoadErrorKind::Limit, message));
    }
    outcome
}

pub(super) fn damaged(error: io::Error) -> LoadError {
    LoadError::new(
        LoadErrorKind::Format,
        format_args!("it is not a whole .tgz package: {error}"),
    )
}

impl PackageReader<'_> {
    pub fn package(&mut self, mut input: impl Read) -> Result<(), LoadError> {
        bounded(&mut input, self.limits, |input| self.archive(input))
    }

    fn archive(&mut self, input: &mut dyn Read) -> Result<(), LoadError> {
        let mut archive = tar::Archive::new(input);
        for entry in archive.entries().map_err(damaged)? {
            let entry = entry.map_err(damaged)?;
            let path = String::from_utf8_lossy(&entry.path_bytes()).replace('\\', "/");
            // Definitions lie in the top folder, `package`. Examples and other formats lie below it.
            let parts: Vec<&str> = path
                .split('/')
                .filter(|part| !matches!(*part, "" | "."))
                .collect();
            let ([name] | [_, name]) = parts.as_slice() else {
                continue;
            };
            if !entry.header().entry_type().is_file()
                || !has_extension(name, "json")
                || !(*name == "package.json" || self.receiver.wants(name))
            {
                continue;
            }
            let size = entry.size();
            let bytes = self.read_all(entry).map_err(|error| error.within(&path))?;
            if (bytes.len() as u64) < size {
                return Err(damaged(io::ErrorKind::UnexpectedEof.into()));
            }
            let added = if *name == "package.json" {
                self.manifest(&bytes)
            } else {
                self.bytes(&bytes)
            };
            added.map_err(|error| error.within(&path))?;
        }
        // The checksum comes last.
        io::copy(archive.into_inner(), &mut io::sink())
            .map(drop)
            .map_err(damaged)
    }
}
