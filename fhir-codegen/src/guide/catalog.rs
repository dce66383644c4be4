//! All the definitions that a guide can refer to: its own, its dependencies' and the specification's.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

use fhir_core::__private::{ReleaseTable, Type};
use serde_json::{Map, Value, json};

use super::spelling;
use super::tree::Tree;
use crate::definition::{Element, Json, SPECIFICATION};
use crate::package::{Package, without_version};
use crate::{Error, decimal};

/// More profiles of profiles than any guide has. It bounds the recursion over a crafted one.
const MOST_ANCESTORS: usize = 64;

pub(super) struct Catalog {
    pub(super) release: &'static ReleaseTable,
    pub(super) package: Package,
    /// The URLs of the guide's own StructureDefinitions.
    pub(super) own: Vec<String>,
}

/// A profile's elements, and the ids of those that could not be placed, each with the reason.
pub(super) type Resolved = (Tree, Vec<(String, &'static str)>);

impl Catalog {
    pub(super) fn read(
        release: &'static ReleaseTable,
        path: &Path,
        dependencies: &[PathBuf],
    ) -> Result<Self, Error> {
        let mut package = Package::read(path)?;
        let mut own = Vec::new();
        for structure in package.all("StructureDefinition") {
            let (url, version) = (structure.text("url"), structure.text("fhirVersion"));
            if !version.is_empty() && version.split('.').next() != release.version.split('.').next()
            {
                let cause = format!(
                    "is for FHIR {version}, and the release that was asked for is {}",
                    release.name
                );
                return Err(Error::new(url, cause));
            }
            own.push(url.to_owned());
        }
        if own.is_empty() {
            return Err(Error::new(path.display(), "holds no StructureDefinition"));
        }
        for dependency in dependencies {
            package.extend(Package::read(dependency)?);
        }
        package.extend(specification(release));
        Ok(Self {
            release,
            package,
            own,
        })
    }

    /// The StructureDefinition with this URL, if it is a profile or an extension.
    pub(super) fn profile(&self, url: &str) -> Option<&Value> {
        let is_profile = |structure: &&Value| {
            structure.text("derivation") != "specialization"
                && structure.text("kind") != "logical"
                && spelling::is_url(structure.text("url"))
        };
        self.package
            .get("StructureDefinition", url)
            .filter(is_profile)
    }

    /// Whether the validator knows this profile or value set without being given it.
    pub(super) fn is_built_in(&self, url: &str) -> bool {
        let lines = self
            .release
            .spec_profiles
            .lines()
            .chain(self.release.spec_value_sets.lines());
        url.contains("hl7.org/")
            && lines
                .filter_map(|line| line.strip_prefix(url))
                .any(|rest| rest.starts_with('\t'))
    }

    /// The name of the type that a URL stands for, if it is one of the specification's types.
    pub(super) fn type_name<'a>(&self, url: &'a str) -> Option<&'a str> {
        let is_type = |name: &&str| {
            self.release.resource_types.contains(name) || self.release.find_type(name).is_some()
        };
        without_version(url)
            .strip_prefix(SPECIFICATION)
            .filter(is_type)
    }

    /// The type that a profile constrains.
    pub(super) fn base_type(&self, structure: &Value) -> Option<&'static Type> {
        self.release.find_type(structure.text("type"))
    }

    /// A profile, and then those that it builds on.
    fn lineage<'a>(&'a self, structure: &'a Value) -> impl Iterator<Item = &'a Value> {
        let parent = |structure: &&Value| self.profile(structure.text("baseDefinition"));
        std::iter::successors(Some(structure), parent).take(MOST_ANCESTORS)
    }

    /// Whether an extension's definition makes it a modifier.
    pub(super) fn is_modifier(&self, structure: &Value) -> bool {
        (self.lineage(structure).flat_map(Element::roots)).any(|root| root.0.flag("isModifier"))
    }

    /// A profile's tree: its parent's, under its own snapshot or differential.
    pub(super) fn resolve(&self, structure: &Value, ty: &'static Type) -> Result<Resolved, Error> {
        let lineage: Vec<&Value> = self.lineage(structure).collect();
        if lineage.len() == MOST_ANCESTORS {
            return Err(Error::new(
                structure.text("url"),
                "its `baseDefinition` leads round in a circle",
            ));
        }
        let (mut tree, mut misplaced) = (Tree::root(ty), Vec::new());
        for ancestor in lineage.into_iter().rev() {
            if ancestor.text("type") != ty.name() {
                let cause = format!(
                    "constrains {}, but builds on a profile of {}",
                    ty.name(),
                    ancestor.text("type")
                );
                return Err(Error::new(structure.text("url"), cause));
            }
            tree.mark_inherited();
            // HL7's snapshots of these show that naming a choice for one type rules out the others.
            let renaming_narrows =
                self.release.is_r4() && ancestor.text("url").starts_with(SPECIFICATION);
            let has_snapshot = Element::all(ancestor, "snapshot").next().is_some();
            let view = if has_snapshot {
                "snapshot"
            } else {
                "differential"
            };
            misplaced = tree.apply(self.release, Element::all(ancestor, view), renaming_narrows);
        }
        Ok((tree, misplaced))
    }

    /// The paths at which a profile, or one that it builds on, states a binding. A snapshot also
    /// repeats those of the base type, which are not the profile's business.
    pub(super) fn bound_paths<'a>(&'a self, structure: &'a Value) -> BTreeSet<&'a str> {
        self.lineage(structure)
            .flat_map(|ancestor| Element::all(ancestor, "differential"))
            .filter(|element| element.0.get("binding").is_some())
            .map(Element::path)
            .collect()
    }

    /// Whether a value of the profile `from` can hold one of the profile `to`, or is one.
    pub(super) fn reaches(&self, from: &str, to: &str) -> bool {
        let (mut seen, mut next) = (BTreeSet::new(), vec![from]);
        while let Some(url) = next.pop().map(without_version) {
            if let Some(structure) = self.profile(url).filter(|_| seen.insert(url)) {
                let elements = Element::all(structure, "snapshot")
                    .chain(Element::all(structure, "differential"));
                next.extend(
                    elements
                        .flat_map(Element::types)
                        .flat_map(|of| of.texts("profile")),
                );
                next.push(structure.text("baseDefinition"));
            }
        }
        seen.contains(to)
    }
}

/// The specification's profiles, value sets and code systems, from the release's own lists.
fn specification(release: &ReleaseTable) -> Package {
    let mut package = Package::default();
    for (_, json) in release
        .spec_profiles
        .lines()
        .filter_map(|line| line.split_once('\t'))
    {
        let json = decimal::protect(json.as_bytes());
        let mut profile: Map<_, _> = serde_json::from_slice(&json).unwrap_or_default();
        // HL7 has since revised where R4's extensions may stand, and guides follow the revisions.
        if release.is_r4() {
            profile.retain(|key, _| !matches!(key.as_str(), "context" | "contextInvariant"));
        }
        package.add(profile.into());
    }
    let mut includes = BTreeMap::<&str, Vec<Value>>::new();
    for mut columns in release.spec_value_sets.lines().map(|line| line.split('\t')) {
        let (url, system) = (columns.next().unwrap_or_default(), columns.next());
        let concepts: Vec<Value> = columns.map(|code| json!({ "code": code })).collect();
        includes
            .entry(url)
            .or_default()
            .push(json!({ "system": system, "concept": concepts }));
    }
    for line in release.spec_code_systems.lines() {
        let columns: Vec<&str> = line.split('\t').collect();
        if let [system, value_set, hierarchy @ ..] = columns.as_slice()
            && let Some([include]) = includes.get(value_set).map(Vec::as_slice)
        {
            package.add(code_system(system, include, hierarchy));
        }
    }
    for (url, include) in includes {
        package.add(
            json!({ "resourceType": "ValueSet", "url": url, "compose": { "include": include } }),
        );
    }
    package
}

/// A code system with the codes of an `include`, and the columns of its hierarchy.
fn code_system(url: &str, include: &Value, hierarchy: &[&str]) -> Value {
    let links = hierarchy.get(1..).unwrap_or_default().chunks_exact(2);
    let concept = |concept: &Value| {
        let code = concept.text("code");
        let parents: Vec<Value> = (links.clone().filter(|link| link[0] == code))
            .map(|link| json!({ "code": "parent", "valueCode": link[1] }))
            .collect();
        json!({ "code": code, "property": parents })
    };
    json!({
        "resourceType": "CodeSystem",
        "url": url,
        "content": "complete",
        crate::terminology::FLATTENED: hierarchy.is_empty(),
        "concept": include.list("concept").iter().map(concept).collect::<Value>(),
    })
}
