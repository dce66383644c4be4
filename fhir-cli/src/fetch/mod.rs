//! `fhir fetch`, the only command that calls out to the network.

mod checksum;
mod registry;

use std::collections::{BTreeSet, VecDeque};
use std::fs;
use std::io::{BufReader, Seek};
use std::path::Path;

use fhir_core::unstable::package::{Manifest, PackageId, unpack};
use fhir_core::{Limits, PackageCache};

use crate::guides::CacheArgs;
use crate::output::{complain, count, note};
use crate::status::{Failure, Status};
use registry::Registry;

/// It ends a chain of dependencies that a registry makes up as it goes.
const MAX_PACKAGES: usize = 500;

#[derive(clap::Args)]
#[command(after_help = "\
A package that is in the cache is not fetched again.

Examples:
  fhir fetch hl7.fhir.us.core#6.1.0
  fhir validate --release r4 --load hl7.fhir.us.core#6.1.0 patient.json")]
pub struct Args {
    /// The FHIR package registry
    #[arg(long, value_name = "URL", default_value = "https://packages.fhir.org", value_hint = clap::ValueHint::Url)]
    registry: String,

    #[command(flatten)]
    cache: CacheArgs,

    /// A package to get, with all that it depends on. 6.1.x means the latest that fits, and no version the latest
    #[arg(value_name = "NAME#VERSION", required = true, value_parser = package_id)]
    packages: Vec<PackageId>,
}

fn package_id(text: &str) -> Result<PackageId, &'static str> {
    PackageId::parse(text).ok_or("write it as NAME#VERSION, such as hl7.fhir.us.core#6.1.0")
}

pub fn run(args: &Args) -> Result<Status, Failure> {
    let cache = args.cache.get();
    let folder = cache.folder().ok_or_else(|| {
        Failure::new("there is no home folder: name a folder with --package-cache")
    })?;
    let mut fetch = Fetch {
        registry: Registry::new(&args.registry).map_err(Failure::new)?,
        cached: cache.packages().map_err(Failure::new)?,
        cache: &cache,
        folder,
        limits: Limits::default(),
        fetched: 0,
    };
    let mut wanted: VecDeque<(PackageId, Option<PackageId>)> =
        args.packages.iter().map(|id| (id.clone(), None)).collect();
    let (mut seen, mut status) = (BTreeSet::new(), Status::Success);
    while let Some((id, needed_by)) = wanted.pop_front() {
        if !seen.insert(id.clone()) {
            continue;
        } else if seen.len() > MAX_PACKAGES {
            return Err(Failure::new(format!(
                "the packages depend on more than {MAX_PACKAGES} others"
            )));
        }
        // One package that cannot be had does not keep the others away.
        match fetch.ensure(&id, needed_by.is_none()) {
            Ok(manifest) => wanted.extend(
                manifest
                    .dependencies
                    .iter()
                    .map(|other| (other.clone(), Some(manifest.id()))),
            ),
            Err(cause) => {
                let why = needed_by
                    .map(|other| format!(", which {other} needs"))
                    .unwrap_or_default();
                complain(&format!("cannot fetch {id}{why}: {cause}"));
                status = Status::Failed;
            }
        }
    }
    note(&format!(
        "added {} to {}",
        count(fetch.fetched, "package"),
        folder.display()
    ));
    Ok(status)
}

struct Fetch<'a> {
    registry: Registry,
    cache: &'a PackageCache,
    folder: &'a Path,
    cached: Vec<PackageId>,
    limits: Limits,
    fetched: usize,
}

impl Fetch<'_> {
    /// The manifest of a package that is then in the cache. Only one that the user named is looked for in a later version.
    fn ensure(&mut self, wanted: &PackageId, is_named: bool) -> Result<Manifest, String> {
        if !wanted.is_plain() {
            return Err("that is no name and version of a package".to_owned());
        }
        let versions = self
            .cached
            .iter()
            .filter(|id| id.name == wanted.name)
            .map(|id| &*id.version);
        let mut id = wanted.clone();
        if let Some(version) = wanted
            .best(versions)
            .filter(|_| wanted.is_exact() || !is_named)
        {
            version.clone_into(&mut id.version);
        } else {
            let offer = self.registry.offer(wanted)?;
            id.version.clone_from(&offer.id.version);
            if !self.cached.contains(&id) {
                self.install(&offer)?;
                self.cached.push(id.clone());
                self.fetched += 1;
            }
        }
        self.cache.manifest(&id).map_err(|error| error.to_string())
    }

    /// Checks and unpacks a package beside the cache's others, and only then gives its folder its name.
    fn install(&self, offer: &registry::Offer) -> Result<(), String> {
        let unwritable = |error| format!("cannot write to {}: {error}", self.folder.display());
        fs::create_dir_all(self.folder).map_err(unwritable)?;
        let scratch = tempfile::Builder::new()
            .prefix(".fetch-")
            .tempdir_in(self.folder)
            .map_err(unwritable)?;
        let mut archive = tempfile::tempfile_in(scratch.path()).map_err(unwritable)?;
        self.registry
            .download(offer, &mut archive, self.limits.package_bytes)?;
        if let Some(checksum) = &offer.checksum {
            archive.rewind().map_err(unwritable)?;
            checksum.verify(&mut archive)?;
        }
        archive.rewind().map_err(unwritable)?;
        let (id, unpacked) = (&offer.id, scratch.path().join("new"));
        let manifest = unpack(&mut BufReader::new(archive), &unpacked, &self.limits)
            .map_err(|error| error.to_string())?;
        if !manifest.name.eq_ignore_ascii_case(&id.name) || manifest.version != id.version {
            return Err(format!(
                "the registry sent {:.200}",
                manifest.id().to_string()
            ));
        }
        let target = self.folder.join(id.to_string());
        let is_whole = || target.join("package").join("package.json").is_file();
        // Another tool may have left a part of it.
        if target.exists() && !is_whole() {
            fs::rename(&target, scratch.path().join("old")).map_err(unwritable)?;
        }
        // Another run may have been quicker.
        fs::rename(&unpacked, &target).or_else(|error| {
            if is_whole() {
                Ok(())
            } else {
                Err(unwritable(error))
            }
        })?;
        let unchecked = if offer.checksum.is_some() {
            ""
        } else {
            ", for which the registry has no checksum"
        };
        note(&format!("fetched {id}{unchecked}"));
        Ok(())
    }
}
