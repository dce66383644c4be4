//! Whose a resource is, which is narrower than the compartments that it is in.
//!
//! An Observation of one patient that another performed is in both their compartments, and so is a
//! Group of both. A resource belongs to the patient that is its subject or, if it has no subject, to
//! the one whose compartment holds it. What would belong to several belongs to none.

use std::collections::{BTreeMap, BTreeSet};

use super::catalog::Catalog;
use super::compartment::Records;
use super::definition::Kind;
use super::entry::{IndexEntry, Key};
use super::filter::{Direction, Filter, Link, TermTest, Types};

const PATIENT: &str = "Patient";

/// What these say holds for every patient.
const DEFINITIONS: [&str; 17] = [
    "ActivityDefinition",
    "CapabilityStatement",
    "CodeSystem",
    "ConceptMap",
    "DeviceDefinition",
    "ImplementationGuide",
    "Library",
    "Measure",
    "NamingSystem",
    "ObservationDefinition",
    "OperationDefinition",
    "PlanDefinition",
    "Questionnaire",
    "SearchParameter",
    "SpecimenDefinition",
    "StructureDefinition",
    "ValueSet",
];

/// The records of many patients refer to these.
const DIRECTORY: [&str; 12] = [
    "Endpoint",
    "HealthcareService",
    "InsurancePlan",
    "Location",
    "Medication",
    "MedicationKnowledge",
    "Organization",
    "OrganizationAffiliation",
    "Practitioner",
    "PractitionerRole",
    "Slot",
    "Substance",
];

/// How the resources of a type relate to patients.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Standing {
    /// Each may belong to one.
    Record,
    /// All are common to every patient.
    Definition,
    /// Those that refer to no other patient are common.
    Directory,
    /// It may hold anyone's data, and nothing says whose: a Bundle, for one.
    Unknown,
}

#[derive(Default)]
struct Keys {
    /// The references that put a resource into a compartment.
    member: Vec<Key>,
    /// Those that say whom it is about.
    subject: Vec<Key>,
    /// Those to resources whose owner is its own too.
    proxy: Vec<Key>,
    /// Those that put a Patient into the compartment of another, whose it does not become.
    linked: Vec<Key>,
}

/// The keys of each type that can belong to a patient.
pub(crate) struct Ownership(BTreeMap<&'static str, Keys>);

fn is(patient: &str) -> TermTest {
    TermTest::Literal {
        base: None,
        resource_type: Some(PATIENT),
        id: patient.into(),
        version: None,
    }
}

fn union(one: &[Key], other: &[Key]) -> Vec<Key> {
    let all: BTreeSet<&Key> = one.iter().chain(other).collect();
    all.into_iter().copied().collect()
}

fn names(keys: &[Key], patient: &str) -> Filter {
    Filter::Terms(keys.into(), vec![is(patient)])
}

fn names_no_other(keys: &[Key], patient: &str) -> Filter {
    let other = TermTest::OtherThan {
        resource_type: PATIENT,
        id: patient.into(),
    };
    Filter::Terms(keys.into(), vec![other]).negated()
}

impl Ownership {
    pub(super) fn new(catalog: &Catalog) -> Self {
        let records = Records::whole(catalog, PATIENT, None);
        let references = |resource_type: &str, names: &[&str]| -> Vec<Key> {
            let found = names
                .iter()
                .filter_map(|name| catalog.find(resource_type, name));
            found
                .filter(|parameter| parameter.definition.kind == Kind::Reference)
                .flat_map(|parameter| parameter.keys.clone())
                .collect()
        };
        let mut types = BTreeMap::new();
        for name in records.types() {
            let keys = match name {
                // It can name the resources of several patients, and quote a search for any.
                "AuditEvent" => continue,
                PATIENT => Keys {
                    member: vec![Key::ADDRESS],
                    linked: records.keys(&[name]),
                    ..Keys::default()
                },
                _ => Keys {
                    member: records.keys(&[name]),
                    subject: references(name, &["patient", "subject"]),
                    proxy: match name {
                        "Provenance" => references(name, &["target"]),
                        _ => Vec::new(),
                    },
                    linked: Vec::new(),
                },
            };
            types.insert(name, keys);
        }
        if let Some(name) = catalog.served_type("Binary") {
            // No parameter selects `securityContext`, which is a Binary's only reference.
            types.entry(name).or_default().proxy = vec![Key::REFERENCE];
        }
        Self(types)
    }

    pub fn standing(&self, resource_type: &str) -> Standing {
        match resource_type {
            name if self.0.contains_key(name) => Standing::Record,
            name if DEFINITIONS.contains(&name) => Standing::Definition,
            name if DIRECTORY.contains(&name) => Standing::Directory,
            _ => Standing::Unknown,
        }
    }

    fn gather(&self, types: &[&str], part: fn(&Keys) -> &Vec<Key>) -> Vec<Key> {
        let all = types.iter().filter_map(|name| self.0.get(name));
        let keys: BTreeSet<Key> = all.flat_map(part).copied().collect();
        keys.into_iter().collect()
    }

    fn types(&self, has: fn(&Keys) -> bool) -> Types {
        let all = self.0.iter().filter(|(_, keys)| has(keys));
        all.map(|(name, _)| *name).collect()
    }

    /// Passes the resources of `types` that belong to the patient, or are common.
    pub fn filter(&self, catalog: &Catalog, types: &[&'static str], patient: &str) -> Filter {
        let with = |standing| -> Types {
            let all = types.iter().copied();
            all.filter(|name| self.standing(name) == standing).collect()
        };
        let records = with(Standing::Record);
        let mut filters = self.direct(&records, patient);
        filters.extend(
            records
                .iter()
                .filter_map(|name| self.by_proxy(name, patient)),
        );
        let (definitions, directory) = (with(Standing::Definition), with(Standing::Directory));
        if !definitions.is_empty() {
            filters.push(Filter::OfType(definitions));
        }
        if !directory.is_empty() {
            let unrelated = names_no_other(&catalog.reference_keys(&directory), patient);
            filters.push(Filter::All(vec![Filter::OfType(directory), unrelated]));
        }
        Filter::any(filters)
    }

    /// Alternatives for what names the patient itself. A key is of one type, so none tests the type.
    fn direct(&self, types: &[&str], patient: &str) -> Vec<Filter> {
        let (own, others): (Vec<&str>, Vec<&str>) =
            types.iter().partition(|name| **name == PATIENT);
        let mut filters = Vec::from_iter(own.first().map(|_| names(&[Key::ADDRESS], patient)));
        let member = self.gather(&others, |keys| &keys.member);
        let subject = self.gather(&others, |keys| &keys.subject);
        if !member.is_empty() {
            // A subject that has only an identifier or a name is somebody too.
            let facets = subject.iter().flat_map(|key| key.facets()).collect();
            let has_no_subject = Filter::Terms(facets, vec![TermTest::Present]).negated();
            let is_alone = Filter::All(vec![has_no_subject, names_no_other(&member, patient)]);
            filters.push(Filter::All(vec![
                // R5's compartment leaves out an Appointment's subject.
                names(&union(&member, &subject), patient),
                names_no_other(&subject, patient),
                Filter::Any(vec![names(&subject, patient), is_alone]),
            ]));
        }
        filters
    }

    /// For a Binary or a Provenance: what it stands for is the patient's, and nobody else's.
    fn by_proxy(&self, resource_type: &'static str, patient: &str) -> Option<Filter> {
        let Keys { subject, proxy, .. } = self.0.get(resource_type)?;
        proxy.first()?;
        let types = self.types(|keys| !keys.member.is_empty());
        let own = Filter::any(self.direct(&types, patient));
        let leads_to = |filter| {
            let link = Link {
                keys: proxy.clone(),
                direction: Direction::Forward,
                far_types: Some(types.clone()),
                far_filter: None,
            };
            Filter::Linked(link, Box::new(filter))
        };
        // A reference may name a version from before its target was corrected to another patient.
        let is_still_own = Filter::Linked(Link::to_latest(), Box::new(own.clone()));
        let has_left = Filter::Any(vec![Filter::Contained, is_still_own]).negated();
        let names_version = Filter::Terms(vec![Key::VERSIONED], vec![TermTest::Present]);
        let is_shared = Filter::Any(vec![
            leads_to(own.clone().negated()),
            Filter::All(vec![names_version, leads_to(has_left)]),
        ]);
        Some(Filter::All(vec![
            Filter::Any(vec![names(proxy, patient), leads_to(own)]),
            Filter::OfType(vec![resource_type]),
            names_no_other(&union(subject, proxy), patient),
            // A client can name a snapshot that leaves out the targets of others.
            Filter::Now(Box::new(is_shared.negated())),
        ]))
    }

    /// Passes the resources of a record's type that the patient may refer to: its own, and those
    /// that are nobody's, as a Device may be.
    pub fn referable(
        &self,
        catalog: &Catalog,
        resource_type: &'static str,
        patient: &str,
    ) -> Filter {
        let own = self.filter(catalog, &[resource_type], patient);
        match self.0.get(resource_type) {
            Some(keys) if keys.proxy.is_empty() => {
                let all = union(&keys.member, &keys.subject);
                Filter::Any(vec![own, names_no_other(&all, patient)])
            }
            _ => own,
        }
    }

    /// Filters for what would take its owner from a resource, and is not the patient's already.
    pub fn dependants(
        &self,
        catalog: &Catalog,
        (resource_type, id): (&'static str, &str),
        patient: &str,
    ) -> Vec<Filter> {
        let types = self.types(|keys| !keys.proxy.is_empty());
        let test = TermTest::Literal {
            base: None,
            resource_type: Some(resource_type),
            id: id.into(),
            version: None,
        };
        vec![
            Filter::Terms(self.gather(&types, |keys| &keys.proxy), vec![test]),
            self.filter(catalog, &types, patient).negated(),
            Filter::OfType(types),
        ]
    }

    /// The ids of this server's patients whose compartments hold a resource with these rows.
    pub fn patients(
        &self,
        resource_type: &str,
        entry: &IndexEntry,
        base: &str,
    ) -> BTreeSet<String> {
        let Some(keys) = self.0.get(resource_type) else {
            return BTreeSet::new();
        };
        let all = [&keys.member[..], &keys.subject, &keys.proxy, &keys.linked].concat();
        let terms = entry.terms.iter().filter(|(key, _)| all.contains(key));
        terms
            .map(|(_, term)| term)
            .filter(|term| term.system == PATIENT && !term.is_contained() && term.is_local(base))
            .map(|term| term.value.clone())
            .collect()
    }
}
