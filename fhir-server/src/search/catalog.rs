//! The search parameters and compartments that are served: the release's and those of its guides.

use std::collections::{BTreeMap, HashMap};
use std::sync::{Arc, OnceLock};

use fhir_core::unstable::canonical::unversioned;
use fhir_core::unstable::model::{ReleaseTable, Type};
use fhir_resources::definitions::Compartment;

use super::definition::{Definition, Kind, published};
use super::entry::Key;
use super::expression::branches;
use super::ownership::Ownership;
use super::source::Source;

/// Raise this when a resource would get other index rows than before, or the index other tables.
/// A database whose index was built by other rules rebuilds it when it is opened.
const INDEX_RULES: u32 = 2;

/// `Bundle?composition.subject=…` searches the Bundle's own first resource, not a stored one.
const EMBEDDED: [(&str, &str); 2] = [("composition", "Composition"), ("message", "MessageHeader")];

/// A search parameter of one resource type.
pub(crate) struct Parameter {
    pub definition: Arc<Definition>,
    /// Whether it is about a Bundle's first resource.
    pub is_embedded: bool,
    /// Those of its sources.
    pub keys: Vec<Key>,
    /// Where an ordered parameter keeps the hull of a resource's values, if there are several.
    pub hull: Option<Key>,
    /// For each branch of a composite, its components.
    pub branches: Vec<Vec<Component>>,
}

pub(crate) struct Component {
    pub definition: Arc<Definition>,
    pub keys: Vec<Key>,
    /// Whether it has to be met in the same element as the others, and not only in the same resource.
    pub is_in_element: bool,
}

#[derive(Default)]
struct OfType {
    parameters: BTreeMap<String, Parameter>,
    /// In the order of their keys.
    sources: Vec<Source>,
}

impl OfType {
    /// Whether its expressions compile. One that does not is never served.
    fn can_serve(&self, parameter: &Parameter) -> bool {
        parameter.keys.iter().all(|key| {
            let found = self.sources.binary_search_by_key(key, |source| source.key);
            found.map_or(true, |at| self.sources[at].first_step().is_some())
        })
    }
}

pub(crate) struct Catalog {
    pub release: &'static ReleaseTable,
    /// The types that the model was built with. Sorted.
    pub served: Vec<&'static str>,
    pub compartments: Vec<Compartment>,
    /// For each of a guide's parameters that is not served, its URL and the reason.
    pub unused: Vec<String>,
    types: BTreeMap<&'static str, OfType>,
    keys: u32,
    ownership: OnceLock<Ownership>,
}

impl Catalog {
    /// `loaded` has the JSON of the SearchParameters of guides.
    pub fn new(release: &'static ReleaseTable, loaded: &[&str]) -> Self {
        let mut served = release.specification.resource_types.to_vec();
        served.retain(|name| release.resource(name).is_some());
        let (mut definitions, mut compartments) = published(release.name);
        compartments.retain(|compartment| served.contains(&compartment.code));
        for compartment in &mut compartments {
            compartment
                .members
                .retain(|(name, _)| served.contains(name));
        }
        let (own, mut unused) = (definitions.len(), Vec::new());
        for json in loaded {
            match Definition::parse(json) {
                Ok(definition) => definitions.push(definition),
                Err(reason) => unused.push(reason),
            }
        }
        let mut catalog = Self {
            release,
            served,
            compartments,
            unused,
            types: BTreeMap::new(),
            keys: 0,
            ownership: OnceLock::new(),
        };
        let definitions: Vec<Arc<Definition>> = definitions.into_iter().map(Arc::new).collect();
        let by_url = definitions
            .iter()
            .rev()
            .map(|one| (one.url.as_str(), one))
            .collect();
        // Composites come first, so that the other parameters share their sources.
        let mut specified: Vec<_> = definitions[..own].iter().collect();
        specified.sort_by_key(|definition| definition.kind != Kind::Composite);
        for definition in specified {
            catalog.define(definition, &by_url);
        }
        for definition in &definitions[own..] {
            if !definitions[..own]
                .iter()
                .any(|known| known.url == definition.url)
            {
                catalog.define(definition, &by_url);
                let url = definition.url.escape_debug();
                let fault = catalog.fault(definition);
                catalog
                    .unused
                    .extend(fault.map(|reason| format!("{url}: {reason}")));
            }
        }
        catalog
    }

    fn bases(&self, definition: &Definition) -> Vec<&'static Type> {
        let is_base = |ty: &&'static Type| definition.bases.iter().any(|base| ty.is(base));
        match definition
            .bases
            .iter()
            .any(|base| base.ends_with("Resource"))
        {
            true => self
                .served
                .iter()
                .filter_map(|name| self.release.resource(name))
                .filter(is_base)
                .collect(),
            false => definition
                .bases
                .iter()
                .filter_map(|name| self.release.resource(name))
                .collect(),
        }
    }

    /// Why a guide's parameter is not served as it is defined.
    fn fault(&self, definition: &Definition) -> Option<String> {
        let bases = self.bases(definition);
        if bases.is_empty() {
            return Some("none of its types is served".into());
        }
        bases.iter().map(|base| base.name()).find_map(|base| {
            let Some(served) = self.find(base, &definition.code) else {
                return Some(format!(
                    "its expression or a component cannot be used for {base}"
                ));
            };
            let meaning = |one: &Definition| (one.kind, branches(&one.expression, base));
            // Guides restate `_id` for each type, in other words.
            (definition.code != "_id" && meaning(&served.definition) != meaning(definition)).then(
                || {
                    format!(
                        "{} has its name in {base}",
                        served.definition.url.escape_debug()
                    )
                },
            )
        })
    }

    fn define(&mut self, definition: &Arc<Definition>, by_url: &HashMap<&str, &Arc<Definition>>) {
        for root in self.bases(definition) {
            self.add(
                root.name(),
                definition.code.clone(),
                root,
                definition,
                by_url,
            );
            if let Some((chain, _)) = EMBEDDED.iter().find(|(_, name)| *name == root.name()) {
                self.add(
                    "Bundle",
                    format!("{chain}.{}", definition.code),
                    root,
                    definition,
                    by_url,
                );
            }
        }
    }

    fn add(
        &mut self,
        base: &'static str,
        name: String,
        root: &'static Type,
        definition: &Arc<Definition>,
        by_url: &HashMap<&str, &Arc<Definition>>,
    ) -> Option<()> {
        let paths = branches(&definition.expression, root.name());
        if paths.is_empty()
            || self
                .types
                .entry(base)
                .or_default()
                .parameters
                .contains_key(&name)
        {
            return None;
        }
        let mut parameter = Parameter {
            definition: Arc::clone(definition),
            is_embedded: base != root.name(),
            keys: Vec::new(),
            hull: definition.kind.is_ordered().then(|| self.next_key()),
            branches: Vec::new(),
        };
        for path in paths {
            if name == "_id" {
                parameter.keys.push(Key::ADDRESS);
            } else if name == "_lastUpdated" {
                (parameter.keys, parameter.hull) = (vec![Key::UPDATED], None);
            } else if definition.kind == Kind::Composite {
                let component = |(url, expression): &(String, String)| {
                    let known = by_url.get(unversioned(url)).map(|known| Arc::clone(known));
                    let part = known.or_else(|| {
                        Definition::of_path(root, &format!("{path}.{expression}")).map(Arc::new)
                    })?;
                    self.component(base, root, &path, &part, expression)
                };
                let components: Vec<Component> = definition
                    .components
                    .iter()
                    .map(component)
                    .collect::<Option<_>>()?;
                components.first()?;
                parameter
                    .keys
                    .extend(components.iter().flat_map(|component| &component.keys));
                parameter.branches.push(components);
            } else {
                // R4 selects a Bundle's first resource whatever its type.
                let path = match &definition.targets[..] {
                    [only] if path == "Bundle.entry[0].resource" => {
                        format!("{path}.ofType({only})")
                    }
                    _ => path,
                };
                parameter
                    .keys
                    .push(self.source(base, definition.kind, root, path, None));
            }
        }
        self.types
            .entry(base)
            .or_default()
            .parameters
            .insert(name, parameter);
        Some(())
    }

    fn component(
        &mut self,
        base: &'static str,
        root: &'static Type,
        elements: &str,
        definition: &Arc<Definition>,
        expression: &str,
    ) -> Option<Component> {
        let is_in_element = elements != root.name();
        let key = |values: String| {
            let path = format!("{elements}.{}", values.trim_start_matches("%resource."));
            let steps = is_in_element.then(|| (elements.to_owned(), values));
            self.source(base, definition.kind, root, path, steps)
        };
        let keys: Vec<Key> = branches(expression, "").into_iter().map(key).collect();
        (definition.kind != Kind::Composite && !keys.is_empty()).then(|| Component {
            definition: Arc::clone(definition),
            keys,
            is_in_element,
        })
    }

    fn next_key(&mut self) -> Key {
        self.keys += 1;
        Key::of_block(self.keys)
    }

    /// The key of such a source, which is added if the type has none.
    fn source(
        &mut self,
        base: &'static str,
        kind: Kind,
        root: &'static Type,
        path: String,
        steps: Option<(String, String)>,
    ) -> Key {
        let is_same = |source: &&Source| {
            (source.kind, source.root, &source.path) == (kind, root, &path)
                && (steps.is_none() || steps == source.steps)
        };
        if let Some(source) = self.sources(base).iter().find(is_same) {
            return source.key;
        }
        let key = self.next_key();
        let sources = &mut self.types.entry(base).or_default().sources;
        sources.push(Source::new(key, kind, root, path, steps));
        key
    }

    pub fn served_type(&self, name: &str) -> Option<&'static str> {
        self.served
            .get(self.served.binary_search(&name).ok()?)
            .copied()
    }

    /// Any type of the release, since a reference may name one that is not served.
    pub fn resource_type(&self, name: &str) -> Option<&'static str> {
        let all = self.release.specification.resource_types;
        all.get(all.binary_search(&name).ok()?).copied()
    }

    pub(super) fn sources(&self, resource_type: &str) -> &[Source] {
        self.types
            .get(resource_type)
            .map_or(&[], |of_type| &of_type.sources)
    }

    /// The keys of every reference that these types can hold, whether or not a parameter selects it.
    pub fn reference_keys(&self, types: &[&str]) -> Vec<Key> {
        let sources = types.iter().flat_map(|name| self.sources(name));
        let keys = sources
            .filter(|source| source.kind == Kind::Reference)
            .map(|source| source.key);
        keys.chain([Key::REFERENCE]).collect()
    }

    pub fn of_type(&self, resource_type: &str) -> impl Iterator<Item = &Parameter> + use<'_> {
        self.types
            .get(resource_type)
            .into_iter()
            .flat_map(|of_type| {
                of_type
                    .parameters
                    .values()
                    .filter(|parameter| of_type.can_serve(parameter))
            })
    }

    pub fn find(&self, resource_type: &str, name: &str) -> Option<&Parameter> {
        let of_type = self.types.get(resource_type)?;
        of_type
            .parameters
            .get(name)
            .filter(|parameter| of_type.can_serve(parameter))
    }

    /// `None` unless every type has the parameter, as one of the same kind.
    pub fn shared(&self, types: &[&str], name: &str) -> Option<Shared<'_>> {
        let parameters: Vec<_> = types
            .iter()
            .map(|base| self.find(base, name))
            .collect::<Option<_>>()?;
        let kind = parameters.first()?.definition.kind;
        let is_same = parameters
            .iter()
            .all(|parameter| parameter.definition.kind == kind);
        is_same.then_some(Shared { kind, parameters })
    }

    /// The types that the references of any of these parameters can lead to.
    pub fn targets(&self, definitions: &[&Definition]) -> Vec<&'static str> {
        let mut all = self.release.specification.resource_types.to_vec();
        all.retain(|name| {
            let mut lists = definitions.iter().map(|definition| &definition.targets);
            lists.any(|list| {
                list.is_empty() || list.iter().any(|own| own == name || own == "Resource")
            })
        });
        all
    }

    pub fn compartment(&self, code: &str) -> Option<&Compartment> {
        self.compartments
            .iter()
            .find(|compartment| compartment.code == code)
    }

    pub fn ownership(&self) -> &Ownership {
        self.ownership.get_or_init(|| Ownership::new(self))
    }

    /// Changes whenever an index built before would be wrong. The hash is FNV-1a.
    pub fn fingerprint(&self) -> String {
        let mut hash = 0xcbf2_9ce4_8422_2325_u64;
        let mut add = |text: String| {
            for byte in text.bytes() {
                hash = (hash ^ u64::from(byte)).wrapping_mul(0x0100_0000_01b3);
            }
        };
        for (base, of_type) in &self.types {
            for Source {
                key,
                kind,
                root,
                path,
                steps,
                ..
            } in &of_type.sources
            {
                add(format!(
                    "{base} {} {} {} {path} {}\n",
                    key.0,
                    kind.name(),
                    root.name(),
                    steps.as_ref().map_or("", |(elements, _)| elements)
                ));
            }
            for parameter in of_type.parameters.values().filter(|one| one.hull.is_some()) {
                let keys = parameter.hull.iter().chain(&parameter.keys);
                add(keys.map(|key| format!("{} ", key.0)).collect());
            }
        }
        format!("{INDEX_RULES}-{hash:016x}")
    }
}

/// One name, as a parameter of the same kind in each of several types.
pub(crate) struct Shared<'a> {
    pub kind: Kind,
    pub parameters: Vec<&'a Parameter>,
}

impl Shared<'_> {
    pub fn keys(&self) -> Vec<Key> {
        let keys = self.parameters.iter().flat_map(|parameter| &parameter.keys);
        let mut keys: Vec<Key> = keys.copied().collect();
        keys.sort_unstable();
        keys.dedup();
        keys
    }

    /// The types that its references can lead to.
    pub fn targets(&self, catalog: &Catalog) -> Vec<&'static str> {
        let definitions = self
            .parameters
            .iter()
            .map(|parameter| &*parameter.definition);
        catalog.targets(&definitions.collect::<Vec<_>>())
    }
}

#[cfg(test)]
mod tests {
    use fhir_core::unstable::model::ReleaseTables;
    use fhir_resources::{R4, R5};

    use super::*;

    fn catalogs() -> [Catalog; 2] {
        [R5::table(), R4::table()].map(|release| Catalog::new(release, &[]))
    }

    #[test]
    fn every_published_parameter_is_served() {
        let mut missing = Vec::new();
        for catalog in catalogs() {
            for definition in published(catalog.release.name).0 {
                for base in catalog.bases(&definition).iter().map(|base| base.name()) {
                    let applies = !branches(&definition.expression, base).is_empty();
                    if applies && catalog.find(base, &definition.code).is_none() {
                        missing.push(format!(
                            "{} {base}.{}",
                            catalog.release.name, definition.code
                        ));
                    }
                }
            }
        }
        // These name elements that do not exist, or that need a comparison of their own.
        let unusable = [
            "R5 Composition.section-code-text",
            "R5 Device.code-value-concept",
        ];
        missing.retain(|name| !unusable.contains(&name.as_str()));
        assert!(missing.is_empty(), "{missing:#?}");
    }

    #[test]
    fn every_parameter_of_a_compartment_is_a_served_reference() {
        let mut failed = Vec::new();
        for catalog in catalogs() {
            for (base, names) in catalog.compartments.iter().flat_map(|one| &one.members) {
                let kind = |name: &str| Some(catalog.find(base, name)?.definition.kind);
                let others = names
                    .iter()
                    .filter(|name| kind(name) != Some(Kind::Reference));
                failed.extend(others.map(|name| format!("{} {base}.{name}", catalog.release.name)));
            }
        }
        assert!(failed.is_empty(), "{failed:?}");
    }
}
