//! A ValueSet for each enum of codes, and a CodeSystem for the codes that are the author's own.

use std::collections::{BTreeMap, BTreeSet};

use super::assembly::{Assembly, broken, is_under};
use crate::base::is_id;
use crate::derived::BoundCodes;
use crate::format::json::Json;
use crate::package::LoadError;
use crate::profile::definition::Binding;

const HL7: [&str; 2] = ["http://hl7.org", "http://terminology.hl7.org"];

pub(super) struct Terms {
    /// By the URL of the value set.
    sets: BTreeMap<String, Enum>,
}

struct Enum {
    bound: BoundCodes,
    name: &'static str,
    description: &'static str,
    concepts: Vec<Concept>,
}

#[derive(PartialEq)]
struct Concept {
    system: String,
    code: &'static str,
    /// The variant's name, and its doc comment.
    variant: &'static str,
    definition: &'static str,
}

impl Terms {
    pub fn new(package: &Assembly<'_>, all: Vec<BoundCodes>) -> Result<Self, LoadError> {
        let mut sets = BTreeMap::<String, Enum>::new();
        for bound in all {
            let Some(((name, description), variants)) = bound.set.docs() else {
                continue;
            };
            let own = |kind| {
                format!(
                    "{}/{kind}/{}",
                    package.canonical,
                    words(name).replace(' ', "-")
                )
            };
            let url = Some(bound.url).filter(|url| !url.is_empty());
            let url = url.map_or_else(|| own("ValueSet"), str::to_owned);
            let concepts = bound.codes.iter().zip(variants);
            let concepts = concepts.map(|(&(system, code), &(variant, definition))| Concept {
                system: system.map_or_else(|| own("CodeSystem"), str::to_owned),
                code,
                variant,
                definition,
            });
            let found = Enum {
                name,
                description,
                concepts: concepts.collect(),
                bound,
            };
            if sets
                .get(&url)
                .is_some_and(|other| other.concepts != found.concepts)
            {
                return Err(broken("two enums with different codes have this URL: give each a `url` and a `system`").within(url));
            }
            sets.insert(url, found);
        }
        Ok(Self { sets })
    }

    /// The URL under which a binding's codes are published, if they are an enum's.
    pub fn value_set_for(&self, binding: &Binding) -> Option<String> {
        let lists = binding.codes.as_ref()?.listed()?;
        let pairs = lists
            .iter()
            .flat_map(|(system, codes)| codes.iter().map(|code| (*system, *code)));
        let codes: BTreeSet<_> = pairs.collect();
        let is_it = |(_, it): &(&String, &Enum)| {
            it.bound.url == binding.url
                && it.bound.codes.iter().copied().collect::<BTreeSet<_>>() == codes
        };
        self.sets.iter().find(is_it).map(|(url, _)| url.clone())
    }

    pub fn resources(&self, package: &mut Assembly<'_>) -> Vec<Json> {
        let own = || {
            self.sets
                .iter()
                .filter(|(url, _)| !package.is_elsewhere(url))
        };
        let mut systems = BTreeMap::<&str, (&Enum, Vec<&Concept>)>::new();
        for (found, concept) in
            own().flat_map(|(_, it)| it.concepts.iter().map(move |concept| (it, concept)))
        {
            let (_, concepts) = systems
                .entry(&concept.system)
                .or_insert((found, Vec::new()));
            if concepts.iter().all(|other| other.code != concept.code) {
                concepts.push(concept);
            }
        }
        systems.retain(|url, _| !package.defines(url) && !package.is_elsewhere(url));
        let (ours, theirs): (BTreeMap<_, _>, BTreeMap<_, _>) = systems
            .into_iter()
            .partition(|(url, _)| is_own_system(url, &package.canonical));
        let value_sets = own().filter(|(url, _)| !package.defines(url));
        let value_sets = value_sets.map(|(url, found)| {
            found.value_set(url, package, |system| {
                ours.get(system).map(|(_, concepts)| concepts.len())
            })
        });
        let code_systems = ours
            .iter()
            .map(|(url, (found, concepts))| found.code_system(url, concepts, package));
        let resources = value_sets.chain(code_systems).collect();
        let unknown = theirs
            .keys()
            .filter(|url| !HL7.iter().any(|hl7| is_under(url, hl7)));
        package.notes.extend(unknown.map(|url| {
            format!("the code system {url} is not at the package's address, so it is used and not defined")
        }));
        resources
    }
}

/// An enum may list a few of LOINC's codes, and must not redefine that. HL7's address has many publishers.
fn is_own_system(url: &str, canonical: &str) -> bool {
    let host_end = canonical
        .match_indices('/')
        .nth(2)
        .map_or(canonical.len(), |(at, _)| at);
    let origin = &canonical[..host_end];
    is_under(
        url,
        if HL7.contains(&origin) {
            canonical
        } else {
            origin
        },
    )
}

impl Enum {
    fn head(&self, kind: &str, url: &str, description: String, package: &Assembly<'_>) -> Json {
        let id = url.rsplit('/').next().filter(|id| is_id(id));
        Json::object()
            .with("resourceType", kind)
            .with(
                "id",
                id.map_or_else(|| words(self.name).replace(' ', "-"), str::to_owned),
            )
            .with("url", url)
            .with("version", package.content.version.as_str())
            .with("name", self.name)
            .with("title", capitalized(&words(self.name)))
            .with("status", package.status())
            .with("experimental", false)
            .with("publisher", package.content.publisher.as_deref())
            .with("description", description)
    }

    fn code_system(&self, url: &str, concepts: &[&Concept], package: &Assembly<'_>) -> Json {
        let concepts = concepts.iter().map(|concept| {
            Json::object()
                .with("code", concept.code)
                .with("display", capitalized(&words(concept.variant)))
                .with("definition", concept.definition)
        });
        self.head("CodeSystem", url, self.description.to_owned(), package)
            .with("caseSensitive", true)
            .with("content", "complete")
            .with("concept", concepts.collect::<Json>())
    }

    /// What the author says of another's codes has no CodeSystem to go to, so it follows the description.
    fn value_set(
        &self,
        url: &str,
        package: &Assembly<'_>,
        defined_codes: impl Fn(&str) -> Option<usize>,
    ) -> Json {
        let mut systems: Vec<&str> = Vec::new();
        let mut remarks = String::new();
        for Concept {
            system,
            code,
            definition,
            ..
        } in &self.concepts
        {
            if !systems.contains(&system.as_str()) {
                systems.push(system);
            }
            if !definition.is_empty() && defined_codes(system).is_none() {
                remarks += &format!("\n- `{code}`: {}", definition.replace('\n', "\n  "));
            }
        }
        let include = systems.into_iter().map(|system| {
            let concepts = self
                .concepts
                .iter()
                .filter(|concept| concept.system == system);
            let is_whole = defined_codes(system) == Some(concepts.clone().count());
            let listed = concepts.filter(|_| !is_whole);
            let concepts = listed.map(|concept| Json::object().with("code", concept.code));
            Json::object()
                .with("system", system)
                .with("concept", concepts.collect::<Json>())
        });
        let description = format!("{}\n{remarks}", self.description).trim().to_owned();
        self.head("ValueSet", url, description, package).with(
            "compose",
            Json::object().with("include", include.collect::<Json>()),
        )
    }
}

/// `LeftArm` becomes `left arm`, and `HIVStatus` becomes `hiv status`.
fn words(name: &str) -> String {
    let letters: Vec<char> = name.chars().collect();
    let mut text = String::new();
    for (at, letter) in letters.iter().enumerate() {
        let ends_acronym = letters.get(at + 1).is_some_and(|next| next.is_lowercase());
        if letter.is_uppercase() && at > 0 && (!letters[at - 1].is_uppercase() || ends_acronym) {
            text.push(' ');
        }
        text.extend(letter.to_lowercase().filter(|letter| *letter != '_'));
    }
    text
}

pub(super) fn capitalized(text: &str) -> String {
    let mut letters = text.chars();
    letters
        .next()
        .into_iter()
        .flat_map(char::to_uppercase)
        .chain(letters)
        .collect()
}
