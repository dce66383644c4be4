//! What belongs to a patient, an encounter or another owner of a compartment.

use super::catalog::Catalog;
use super::definition::Kind;
use super::entry::{IndexEntry, Key};
use super::filter::{Direction, Filter, Link, TermTest, Types};

/// The records of some owners of one type.
pub(crate) struct Records<'a> {
    catalog: &'a Catalog,
    owner: &'static str,
    /// `None` is every owner.
    ids: Option<&'a [String]>,
    /// Each type that a record can have, with the references that put it there.
    members: Vec<(&'static str, References<'a>)>,
}

enum References<'a> {
    /// The names of search parameters. Most searches need the keys of one type only, so they are looked up late.
    Parameters(&'a [&'static str]),
    Keys(&'a [Key]),
}

impl<'a> Records<'a> {
    /// The compartments, as the specification defines them.
    pub fn compartments(
        catalog: &'a Catalog,
        owner: &'static str,
        ids: Option<&'a [String]>,
    ) -> Self {
        let defined = catalog
            .compartment(owner)
            .into_iter()
            .flat_map(|one| &one.members);
        let mut members: Vec<_> = defined
            .map(|(member, names)| (*member, References::Parameters(names)))
            .collect();
        // The owner's address has the form of a reference to it.
        members.push((owner, References::Keys(&[Key::ADDRESS])));
        Self {
            catalog,
            owner,
            ids,
            members,
        }
    }

    /// The compartments, and the types that those leave out although they name an owner, as R4 does Device.
    pub fn whole(catalog: &'a Catalog, owner: &'static str, ids: Option<&'a [String]>) -> Self {
        let mut records = Self::compartments(catalog, owner, ids);
        let defined = records.types();
        for name in catalog.served.iter().filter(|name| !defined.contains(name)) {
            let parameter = catalog.find(name, &owner.to_lowercase());
            let parameter = parameter.filter(|one| one.definition.kind == Kind::Reference);
            records
                .members
                .extend(parameter.map(|one| (*name, References::Keys(&one.keys))));
        }
        records
    }

    pub fn types(&self) -> Types {
        let mut types: Types = self.members.iter().map(|(name, _)| *name).collect();
        types.sort_unstable();
        types.dedup();
        types
    }

    pub(super) fn keys(&self, types: &[&str]) -> Vec<Key> {
        let mut keys = Vec::new();
        for (member, references) in self.members.iter().filter(|(name, _)| types.contains(name)) {
            match references {
                References::Keys(own) => keys.extend_from_slice(own),
                References::Parameters(names) => {
                    let parameters = names
                        .iter()
                        .filter_map(|name| self.catalog.find(member, name));
                    keys.extend(parameters.flat_map(|parameter| &parameter.keys));
                }
            }
        }
        keys
    }

    /// Passes the resources of `types` that are in a record.
    pub fn membership(&self, types: &[&str]) -> Filter {
        let test = match self.ids {
            Some([id]) => TermTest::Literal {
                base: None,
                resource_type: Some(self.owner),
                id: id.clone(),
                version: None,
            },
            ids => TermTest::Targets {
                resource_type: self.owner,
                ids: ids.map(<[_]>::to_vec),
            },
        };
        Filter::Terms(self.keys(types), vec![test])
    }

    /// Whether a resource with these rows is in a record of the server at `base`.
    pub fn hold(&self, resource_type: &str, entry: &IndexEntry, base: &str) -> bool {
        let keys = self.keys(&[resource_type]);
        entry.terms.iter().any(|(key, term)| {
            keys.contains(key)
                && term.system == self.owner
                && term.is_local(base)
                && self
                    .ids
                    .map_or(!term.is_contained(), |ids| ids.contains(&term.value))
        })
    }

    /// Passes the resources of `types` that are in a record, or that one needs in order to be
    /// understood: those that it refers to, of the types that are in nobody's record.
    pub fn with_support(&self, types: &[&'static str]) -> Filter {
        let members = self.types();
        let (own, others): (Types, Types) = types.iter().partition(|name| members.contains(name));
        let mut filters = vec![self.membership(&own)];
        if !others.is_empty() {
            let link = Link {
                keys: self.catalog.reference_keys(&members),
                direction: Direction::Reverse,
                far_types: None,
                far_filter: None,
            };
            let referred = Filter::Linked(link, Box::new(self.membership(&members)));
            let of_type = |resource_type| TermTest::Targets {
                resource_type,
                ids: None,
            };
            let is_member = Filter::Terms(
                vec![Key::ADDRESS],
                members.iter().copied().map(of_type).collect(),
            );
            filters.push(Filter::All(vec![referred, is_member.negated()]));
        }
        Filter::Any(filters)
    }
}
