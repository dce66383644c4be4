//! Which packages to load for the guides that a user names, and what to say of those that are lacking.

use std::collections::{BTreeSet, VecDeque};
use std::path::{Path, PathBuf};

use super::id::{by_preference, family};
use super::{LoadError, LoadErrorKind, Manifest, PackageCache, PackageId, PackageReader, Receiver};
use crate::base::{Limits, alternatives, nearest, printable};
use crate::format::json::Members;
use crate::model::ReleaseTable;

/// What to load, in this order. Of two definitions with one URL and version, the later stays.
#[derive(Debug, Default)]
pub struct LoadPlan {
    /// The folders of the packages that are only needed by others.
    pub dependencies: Vec<PathBuf>,
    /// Each source as a path, and whether it is a package of the cache.
    pub sources: Vec<(PathBuf, bool)>,
}

struct Planner<'a> {
    cache: &'a PackageCache,
    release: &'static ReleaseTable,
    cached: Vec<PackageId>,
    /// What is loaded or will be.
    chosen: Vec<PackageId>,
    /// The names of the packages that the user gave as files, which no other version may join.
    given: Vec<String>,
    wanted: VecDeque<PackageId>,
    plan: LoadPlan,
}

impl LoadPlan {
    /// Each source is a path, or `NAME#VERSION` of a package in the cache. `loaded` need no loading again.
    pub fn new(
        cache: &PackageCache,
        sources: &[&Path],
        loaded: &[Manifest],
        release: &'static ReleaseTable,
        limits: &Limits,
    ) -> Result<Self, LoadError> {
        let mut planner = Planner {
            cache,
            release,
            cached: if sources.is_empty() {
                Vec::new()
            } else {
                cache.packages()?
            },
            chosen: loaded.iter().map(Manifest::id).collect(),
            given: Vec::new(),
            wanted: VecDeque::new(),
            plan: Self::default(),
        };
        for source in sources {
            planner.source(source, limits)?;
        }
        planner.close()?;
        planner.plan.dependencies.reverse();
        Ok(planner.plan)
    }
}

impl Planner<'_> {
    fn source(&mut self, source: &Path, limits: &Limits) -> Result<(), LoadError> {
        // Without a `#`, what is not in the cache is more likely a misspelt file.
        let text = source
            .to_str()
            .filter(|_| !source.exists())
            .unwrap_or_default();
        let is_meant = |id: &PackageId| {
            text.contains('#') || self.cached.iter().any(|other| other.name == id.name)
        };
        if let Some(id) = PackageId::parse(text).filter(is_meant) {
            let id = self.in_cache(&id).ok_or_else(|| self.absence(&id))?;
            let manifest = self.cache.manifest(&id)?;
            manifest.check_release(self.release)?;
            self.plan.sources.push((self.cache.content(&id), true));
            self.wanted.extend(manifest.dependencies);
            self.chosen.push(id);
            return Ok(());
        }
        if !self.cached.is_empty() {
            // Whatever is wrong with it is reported when it is loaded.
            for manifest in manifests_in(source, limits).unwrap_or_default() {
                self.chosen.push(manifest.id());
                self.given.push(manifest.name);
                self.wanted.extend(manifest.dependencies);
            }
        }
        self.plan.sources.push((source.to_owned(), false));
        Ok(())
    }

    fn versions<'s>(&'s self, name: &'s str) -> impl Iterator<Item = &'s str> {
        self.cached
            .iter()
            .filter(move |id| id.name == name)
            .map(|id| &*id.version)
    }

    fn in_cache(&self, wanted: &PackageId) -> Option<PackageId> {
        let version = wanted.best(self.versions(&wanted.name))?.to_owned();
        Some(PackageId {
            name: wanted.name.clone(),
            version,
        })
    }

    fn absence(&self, id: &PackageId) -> LoadError {
        let hint = match alternatives(self.versions(&id.name)) {
            versions if !versions.is_empty() => format!(", which has it as {versions}"),
            _ => nearest(&id.name, self.cached.iter().map(|id| &*id.name))
                .map(|name| format!(" (did you mean {name}?)"))
                .unwrap_or_default(),
        };
        let place = self
            .cache
            .folder()
            .map(|folder| format!(" {}", folder.display()))
            .unwrap_or_default();
        let command = self.cache.command(std::slice::from_ref(id));
        LoadError::new(
            LoadErrorKind::NotFound,
            format_args!("{id} is not in the package cache{place}{hint}: get it with `{command}`"),
        )
    }

    /// Takes every dependency that is there in its version, before another version stands in for one that is not.
    fn close(&mut self) -> Result<(), LoadError> {
        let (mut seen, mut lacking) = (BTreeSet::new(), VecDeque::new());
        loop {
            if let Some(wanted) = self.wanted.pop_front() {
                let is_met = |id: &PackageId| id.name == wanted.name && wanted.admits(&id.version);
                if !seen.insert(wanted.clone())
                    || self.given.contains(&wanted.name)
                    || self.chosen.iter().any(is_met)
                {
                    continue;
                }
                if !self
                    .in_cache(&wanted)
                    .map_or(Ok(false), |id| self.take(id))?
                {
                    lacking.push_back(wanted);
                }
            } else if let Some(wanted) = lacking.pop_front() {
                self.substitute(&wanted)?;
            } else {
                return Ok(());
            }
        }
    }

    /// The best of the same major version, or else of any.
    fn substitute(&mut self, wanted: &PackageId) -> Result<(), LoadError> {
        let is_kin = |id: &&PackageId| family(&id.name) == family(&wanted.name);
        if self.chosen.iter().any(|id| is_kin(&id)) {
            return Ok(());
        }
        let nearness = |id: &PackageId| {
            (
                wanted.admits(&id.version),
                id.version.split('.').next() == wanted.version.split('.').next(),
            )
        };
        let mut others: Vec<PackageId> = self.cached.iter().filter(is_kin).cloned().collect();
        others.sort_by(|a, b| {
            nearness(a)
                .cmp(&nearness(b))
                .then_with(|| by_preference(&a.version, &b.version))
        });
        while let Some(other) = others.pop() {
            if self.take(other)? {
                break;
            }
        }
        Ok(())
    }

    /// Adds a dependency, and says whether it could be: one for another release cannot.
    fn take(&mut self, id: PackageId) -> Result<bool, LoadError> {
        let manifest = self.cache.manifest(&id)?;
        if manifest.check_release(self.release).is_err() {
            return Ok(false);
        }
        self.plan.dependencies.push(self.cache.content(&id));
        self.wanted.extend(manifest.dependencies);
        self.chosen.push(id);
        Ok(true)
    }
}

/// The manifests in a package or a folder.
struct Manifests(Vec<Manifest>);

impl Receiver for Manifests {
    fn wants(&self, _: &str) -> bool {
        false
    }

    fn resource(&mut self, _: &Members<'_>, _: &str) -> Result<bool, LoadError> {
        Ok(false)
    }

    fn manifest(&mut self, manifest: Manifest) -> Result<(), LoadError> {
        self.0.push(manifest);
        Ok(())
    }
}

/// The manifests of the packages that a path is or holds.
pub fn manifests_in(path: &Path, limits: &Limits) -> Result<Vec<Manifest>, LoadError> {
    let mut manifests = Manifests(Vec::new());
    PackageReader::new(&mut manifests, limits).path(path)?;
    Ok(manifests.0)
}

fn dependencies(loaded: &[Manifest]) -> BTreeSet<&PackageId> {
    loaded
        .iter()
        .flat_map(|manifest| &manifest.dependencies)
        .collect()
}

fn kin<'a>(loaded: &'a [Manifest], wanted: &'a PackageId) -> impl Iterator<Item = &'a Manifest> {
    loaded
        .iter()
        .filter(|manifest| family(&manifest.name) == family(&wanted.name))
}

/// The dependencies of which no version is loaded.
pub fn missing(loaded: &[Manifest]) -> Vec<PackageId> {
    let all = dependencies(loaded).into_iter();
    all.filter(|wanted| kin(loaded, wanted).next().is_none())
        .cloned()
        .collect()
}

/// A sentence for each way in which what is loaded differs from what the packages ask for.
pub fn notes(loaded: &[Manifest], cache: &PackageCache, release: &ReleaseTable) -> Vec<String> {
    let mut notes = Vec::new();
    let list = |ids: &mut dyn Iterator<Item = String>| ids.collect::<Vec<_>>().join(", ");
    let missing = missing(loaded);
    let cached = if missing.is_empty() {
        Vec::new()
    } else {
        cache.packages().unwrap_or_default()
    };
    let mut absent = Vec::new();
    for wanted in missing {
        let there = cached
            .iter()
            .find(|id| id.name == wanted.name && wanted.admits(&id.version));
        match there
            .and_then(|id| cache.manifest(id).ok())
            .filter(|manifest| manifest.check_release(release).is_err())
        {
            Some(_) => notes.push(format!(
                "what needs {wanted} goes unchecked: it is not for {}",
                release.name
            )),
            None if wanted.is_plain() => absent.push(wanted),
            None => notes.push(format!(
                "what needs \"{:.120}\" goes unchecked: that is no name and version of a package",
                wanted.to_string()
            )),
        }
    }
    if !absent.is_empty() {
        let names = list(&mut absent.iter().map(PackageId::to_string));
        notes.push(format!(
            "what needs {names} goes unchecked: run `{}`",
            cache.command(&absent)
        ));
    }
    for wanted in dependencies(loaded) {
        // A build's folder is named `current` or `dev`, and its manifest has a version of its own.
        let is_met = |it: &Manifest| {
            it.name == wanted.name
                && (wanted.admits(&it.version) || matches!(&*wanted.version, "current" | "dev"))
        };
        let used = list(&mut kin(loaded, wanted).map(|manifest| manifest.id().to_string()));
        if !used.is_empty() && !loaded.iter().any(is_met) {
            notes.push(format!("{used} is used in place of {wanted}"));
        }
    }
    let ids: BTreeSet<PackageId> = loaded.iter().map(Manifest::id).collect();
    let ids: Vec<PackageId> = ids.into_iter().collect();
    for same in ids
        .chunk_by(|a, b| a.name == b.name)
        .filter(|same| same.len() > 1)
    {
        let versions = list(&mut same.iter().map(|id| id.version.clone()));
        notes.push(format!(
            "{} is loaded in the versions {versions}: a URL without a version means the latest",
            same[0].name
        ));
    }
    notes.iter().map(|note| printable(note)).collect()
}
