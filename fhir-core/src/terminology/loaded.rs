//! The code systems, value sets and concept maps that have been loaded.

use std::sync::{Arc, PoisonError, RwLock};

use foldhash::{HashMap, HashSet};

use super::imports::Imports;
use super::published::Published;
use super::specification::is_hl7;
use super::versions::is_meant;
use super::{CodeSystem, ConceptMap, ValueSet};
use crate::base::unversioned;
use crate::format::json::Members;
use crate::package::{Catalog, Deferred};

/// A clone shares what is loaded.
#[derive(Clone, Default)]
pub struct LoadedTerminology {
    /// A URL is looked for in the last first.
    layers: Vec<Arc<Layer>>,
    /// Whether what is added next starts a layer.
    is_sealed: bool,
    published: Option<Arc<Published>>,
}

#[derive(Clone, Default)]
struct Layer {
    value_sets: Catalog<Arc<Deferred<ValueSet>>>,
    code_systems: Catalog<Arc<Deferred<CodeSystem>>>,
    concept_maps: Catalog<Arc<Deferred<ConceptMap>>>,
    /// The canonical URLs of the supplements of each code system.
    supplements: HashMap<String, Vec<String>>,
    /// The resources that profiles contain, each list as the one member `contained` of an object.
    contained: Vec<Arc<Deferred<ContainedSets>>>,
    /// For each code system that was asked about, the names in this layer's value sets and those below it.
    names: Arc<RwLock<HashMap<String, Arc<GivenNames>>>>,
    /// What has been worked out about a value set from this layer and those below it.
    imports: Arc<RwLock<HashMap<u64, Arc<Imports>>>>,
}

type ContainedSets = Vec<Arc<ValueSet>>;

/// Codes, each with a name in lower case.
type GivenNames = HashSet<(String, String)>;

impl LoadedTerminology {
    /// Keeps a resource if it is a ValueSet, a CodeSystem or a ConceptMap, and says whether it was.
    pub fn add(&mut self, members: &Members<'_>, json: &str) -> bool {
        let (Some(kind), Some(url)) = (members.text("resourceType"), members.text("url")) else {
            return false;
        };
        let version = members.text("version");
        let version = version.as_deref();
        match &*kind {
            "ValueSet" => {
                self.top()
                    .value_sets
                    .insert(&url, version, Deferred::new(json, ValueSet::read))
            }
            "ConceptMap" => {
                self.top()
                    .concept_maps
                    .insert(&url, version, Deferred::new(json, ConceptMap::read))
            }
            "CodeSystem" => {
                let layer = self.top();
                layer.code_systems.insert(
                    &url,
                    version,
                    Deferred::of_text(json, CodeSystem::parse),
                );
                if let Some(base) = members.text("supplements") {
                    let known = layer.supplements.entry(unversioned(&base).to_owned());
                    known.or_default().push(super::versions::canonical(
                        &url,
                        version.unwrap_or_default(),
                    ));
                }
            }
            _ => return false,
        }
        true
    }

    /// Keeps the value sets that a profile contains, for the names that they give to codes.
    pub fn add_contained(&mut self, members: &Members<'_>) {
        if let Some(list) = members.raw("contained") {
            let read = |json: &_| ValueSet::contained_in(json).into_values().collect();
            self.top()
                .contained
                .push(Deferred::new(&format!("{{\"contained\":{list}}}"), read));
        }
    }

    /// Whether a loaded value set gives a code this name, as a national guide's do in its own language.
    pub fn gives_name(&self, system: &str, code: &str, name: &str) -> bool {
        let Some(known) = self.layers().next().map(|layer| &layer.names) else {
            return false;
        };
        let names = known
            .read()
            .unwrap_or_else(PoisonError::into_inner)
            .get(system)
            .cloned();
        let names = names.unwrap_or_else(|| {
            let names = Arc::new(self.given_names(system));
            known
                .write()
                .unwrap_or_else(PoisonError::into_inner)
                .insert(system.to_owned(), Arc::clone(&names));
            names
        });
        names.contains(&(code.to_owned(), name.to_lowercase()))
    }

    fn given_names(&self, system: &str) -> GivenNames {
        // Only the value sets that may name the system are read. JSON can escape a `/`.
        let end = system.rsplit('/').next().unwrap_or(system);
        let sets = self
            .layers()
            .flat_map(|layer| layer.value_sets.items())
            .filter(|set| set.text().contains(end));
        let lists = self
            .layers()
            .flat_map(|layer| &layer.contained)
            .filter(|list| list.text().contains(end));
        let contained = lists
            .filter_map(|list| list.get().ok())
            .flatten()
            .map(|set| &**set);
        let sets = sets.filter_map(|set| set.get().ok()).chain(contained);
        sets.flat_map(|set| set.names(system))
            .map(|(code, name)| (code.to_owned(), name.to_lowercase()))
            .collect()
    }

    fn top(&mut self) -> &mut Layer {
        if std::mem::take(&mut self.is_sealed) || self.layers.is_empty() {
            self.layers.push(Arc::default());
        }
        let last = self.layers.len() - 1;
        let layer = Arc::make_mut(&mut self.layers[last]);
        (layer.imports, layer.names) = Default::default();
        layer
    }

    /// The same, at no cost that grows with it. What is added to the copy hides what has its URL here.
    #[must_use]
    pub fn overlay(&self) -> Self {
        Self {
            is_sealed: true,
            ..self.clone()
        }
    }

    /// Adds copies of HL7's code systems, which whatever is loaded hides. Each line has a URL, a tab and JSON.
    pub fn add_published(&mut self, texts: &[&'static str]) {
        self.published = Some(Arc::new(Published::new(texts)));
    }

    #[inline]
    pub fn is_empty(&self) -> bool {
        self.layers.is_empty() && self.published.is_none()
    }

    /// Whether anything here could be about this URL. Validation asks for every Coding.
    #[inline]
    pub fn may_know(&self, url: &str) -> bool {
        !self.layers.is_empty() || (self.published.is_some() && is_hl7(url))
    }

    fn layers(&self) -> impl Iterator<Item = &Layer> {
        self.layers.iter().rev().map(|layer| &**layer)
    }

    pub fn value_set(&self, url: &str, version: Option<&str>) -> Option<&Deferred<ValueSet>> {
        self.layers()
            .find_map(|layer| Some(&**layer.value_sets.find(url, version)?.1))
    }

    pub fn concept_map(&self, url: &str, version: Option<&str>) -> Option<&Deferred<ConceptMap>> {
        self.layers()
            .find_map(|layer| Some(&**layer.concept_maps.find(url, version)?.1))
    }

    /// The latest version of each concept map that can be read, in the order of their URLs.
    pub fn concept_maps(&self) -> Vec<&ConceptMap> {
        let all = self.layers().flat_map(|layer| layer.concept_maps.items());
        let mut urls: Vec<&str> = all.filter_map(|map| Some(&*map.get().ok()?.url)).collect();
        urls.sort_unstable();
        urls.dedup();
        urls.into_iter()
            .filter_map(|url| self.concept_map(url, None)?.get().ok())
            .collect()
    }

    /// The code system as it was loaded.
    pub fn own_code_system(
        &self,
        url: &str,
        version: Option<&str>,
    ) -> Option<&Deferred<CodeSystem>> {
        self.layers().find_map(|layer| {
            let (found, system) = layer.code_systems.find(url, version)?;
            version
                .is_none_or(|wanted| is_meant(found, wanted))
                .then_some(&**system)
        })
    }

    /// The program's own copy of one of HL7's code systems.
    pub fn published(&self, url: &str, version: Option<&str>) -> Option<&CodeSystem> {
        let system = self.published.as_ref()?.get(url)?;
        version
            .is_none_or(|wanted| is_meant(&system.version, wanted))
            .then_some(system)
    }

    /// The versions of a code system that are loaded.
    pub fn versions<'a>(&'a self, url: &'a str) -> impl Iterator<Item = &'a str> {
        self.layers()
            .flat_map(move |layer| layer.code_systems.versions(url))
    }

    /// Every supplement of a code system, whatever version it is for.
    pub fn supplements<'a>(&'a self, url: &str) -> Vec<&'a CodeSystem> {
        let canonicals = self
            .layers()
            .filter_map(|layer| layer.supplements.get(url))
            .flatten();
        let read = |canonical: &String| {
            let (url, version) = crate::base::canonical::split(canonical);
            self.own_code_system(url, version)?.get().ok()
        };
        canonicals.filter_map(read).collect()
    }

    /// What `work` finds out about a value set, which is kept until something more is loaded.
    pub(super) fn imports(&self, set: &ValueSet, work: impl FnOnce() -> Imports) -> Arc<Imports> {
        /// A value set inside a resource that is validated or a request is never met again.
        const MOST: usize = 1024;
        let Some(known) = self.layers().next().map(|layer| &layer.imports) else {
            return Arc::new(work());
        };
        let id = set.identity();
        if let Some(found) = known
            .read()
            .unwrap_or_else(PoisonError::into_inner)
            .get(&id)
        {
            return Arc::clone(found);
        }
        let found = Arc::new(work());
        let mut known = known.write().unwrap_or_else(PoisonError::into_inner);
        if known.len() >= MOST {
            known.clear();
        }
        known.insert(id, Arc::clone(&found));
        found
    }
}
