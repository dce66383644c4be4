//! The search parameters and compartments that are served: HL7's, with a key for each.

use std::collections::BTreeMap;
use std::sync::{Arc, LazyLock, OnceLock};

use fhir_core::unstable::evaluator::{Compiled, Error, Mode};
use fhir_core::unstable::model::Type;
use fhir_resources::definitions::{Compartment, SearchParameter};
use fhir_resources::r5::definitions::{RESOURCE_TYPES, compartments, search_parameters};

use super::entry::Key;
use super::expression::branches;

/// Raise this when a resource would get other index rows than before, or the index other tables.
/// A database whose index was built by other rules rebuilds it when it is opened.
const INDEX_RULES: u32 = 1;

/// `Bundle?composition.subject=…` searches the Bundle's own first resource, not a stored one.
const EMBEDDED: [(&str, &str); 2] = [("composition", "Composition"), ("message", "MessageHeader")];

pub(crate) static CATALOG: LazyLock<Catalog> = LazyLock::new(Catalog::new);

/// The types that the model was built with: by default all of R5's. Sorted.
pub(crate) static SERVED: LazyLock<Vec<&'static str>> = LazyLock::new(|| {
    let is_built = |name: &&str| crate::model::table().resource(name).is_some();
    RESOURCE_TYPES.iter().copied().filter(is_built).collect()
});

pub(crate) fn served_type(name: &str) -> Option<&'static str> {
    SERVED.get(SERVED.binary_search(&name).ok()?).copied()
}

/// Any type of R5, since a reference may name one that is not served.
pub(crate) fn resource_type(name: &str) -> Option<&'static str> {
    RESOURCE_TYPES
        .get(RESOURCE_TYPES.binary_search(&name).ok()?)
        .copied()
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Kind {
    Token,
    String,
    Reference,
    Uri,
    Date,
    Number,
    Quantity,
}

impl Kind {
    fn parse(name: &str) -> Option<Self> {
        Some(match name {
            "token" => Self::Token,
            "string" => Self::String,
            "reference" => Self::Reference,
            "uri" => Self::Uri,
            "date" => Self::Date,
            "number" => Self::Number,
            "quantity" => Self::Quantity,
            _ => return None,
        })
    }

    pub fn is_ordered(self) -> bool {
        matches!(self, Self::Date | Self::Number | Self::Quantity)
    }
}

/// A search parameter of one resource type.
pub(crate) struct Parameter {
    pub key: Key,
    pub kind: Kind,
    pub definition: Arc<SearchParameter>,
    /// The type that a Bundle's first resource must have, if the parameter applies to that.
    pub embedded: Option<&'static str>,
    branches: Vec<String>,
    compiled: OnceLock<Result<Vec<Compiled>, Error>>,
}

impl Parameter {
    /// The expressions that select its values, for `context`, which is the same on every call.
    pub fn expressions(&self, context: &'static Type) -> Result<&[Compiled], &Error> {
        let compile = |text: &String| Compiled::new(text, context, Mode::Published);
        self.compiled
            .get_or_init(|| self.branches.iter().map(compile).collect())
            .as_deref()
    }

    /// Whether every resource type has it.
    pub fn is_common(&self) -> bool {
        self.definition.bases == ["Resource"]
    }
}

pub(crate) struct Catalog {
    parameters: BTreeMap<&'static str, BTreeMap<String, Parameter>>,
    pub compartments: Vec<Compartment>,
}

impl Catalog {
    fn new() -> Self {
        let mut parameters: BTreeMap<_, BTreeMap<_, _>> = BTreeMap::new();
        let mut count = 0;
        for definition in search_parameters()
            .filter(|definition| definition.is_normal)
            .map(Arc::new)
        {
            let Some(kind) = Kind::parse(definition.kind) else {
                continue;
            };
            let mut add = |base, name, embedded: Option<&'static str>| {
                let branches = branches(&definition, embedded.unwrap_or(base));
                if branches.is_empty() {
                    return;
                }
                let (key, definition) = (Key::of_parameter(count), Arc::clone(&definition));
                count += 1;
                let parameter = Parameter {
                    key,
                    kind,
                    definition,
                    embedded,
                    branches,
                    compiled: OnceLock::new(),
                };
                parameters.entry(base).or_default().insert(name, parameter);
            };
            let bases = if definition.bases == ["Resource"] {
                RESOURCE_TYPES
            } else {
                &definition.bases
            };
            for base in bases.iter().copied().filter_map(served_type) {
                add(base, definition.code.to_owned(), None);
                if let Some((chain, _)) = EMBEDDED.iter().find(|(_, embedded)| *embedded == base) {
                    add("Bundle", format!("{chain}.{}", definition.code), Some(base));
                }
            }
        }
        let mut compartments: Vec<Compartment> = compartments().collect();
        compartments.retain(|compartment| served_type(compartment.code).is_some());
        for compartment in &mut compartments {
            compartment
                .members
                .retain(|(name, _)| served_type(name).is_some());
        }
        Self {
            parameters,
            compartments,
        }
    }

    pub fn of_type(&self, resource_type: &str) -> impl Iterator<Item = &Parameter> {
        self.parameters
            .get(resource_type)
            .into_iter()
            .flat_map(BTreeMap::values)
    }

    pub fn find(&self, resource_type: &str, name: &str) -> Option<&Parameter> {
        self.parameters.get(resource_type)?.get(name)
    }

    pub fn compartment(&self, code: &str) -> Option<&Compartment> {
        self.compartments
            .iter()
            .find(|compartment| compartment.code == code)
    }

    /// Changes whenever an index built before would be wrong. The hash is FNV-1a.
    pub fn fingerprint(&self) -> String {
        let mut hash = 0xcbf2_9ce4_8422_2325_u64;
        for (base, parameters) in &self.parameters {
            for (name, parameter) in parameters {
                let texts = [*base, name, parameter.definition.kind].into_iter();
                let texts = texts.chain(parameter.branches.iter().map(String::as_str));
                for byte in texts
                    .flat_map(str::bytes)
                    .chain(parameter.key.0.to_le_bytes())
                {
                    hash = (hash ^ u64::from(byte)).wrapping_mul(0x0100_0000_01b3);
                }
            }
        }
        format!("{INDEX_RULES}-{hash:016x}")
    }
}

/// One name, as a parameter of the same kind in each of several types.
pub(crate) struct Shared {
    pub kind: Kind,
    pub parameters: Vec<&'static Parameter>,
}

impl Shared {
    /// `None` unless every type has the parameter.
    pub fn find(types: &[&str], name: &str) -> Option<Self> {
        let parameters: Vec<_> = types
            .iter()
            .map(|base| CATALOG.find(base, name))
            .collect::<Option<_>>()?;
        let kind = parameters.first()?.kind;
        parameters
            .iter()
            .all(|parameter| parameter.kind == kind)
            .then_some(Self { kind, parameters })
    }

    pub fn keys(&self) -> Vec<Key> {
        self.parameters
            .iter()
            .map(|parameter| parameter.key)
            .collect()
    }

    /// The types that its references can lead to.
    pub fn targets(&self) -> Vec<&'static str> {
        let allows = |name: &&str| {
            let mut targets = self
                .parameters
                .iter()
                .map(|parameter| &parameter.definition.targets);
            targets.any(|targets| targets.is_empty() || targets.contains(name))
        };
        RESOURCE_TYPES.iter().copied().filter(allows).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_expression_compiles() {
        let mut failed = Vec::new();
        for (base, parameters) in &CATALOG.parameters {
            for (name, parameter) in parameters {
                let context = crate::model::table()
                    .resource(parameter.embedded.unwrap_or(base))
                    .unwrap();
                if let Err(error) = parameter.expressions(context) {
                    failed.push(format!("{base}.{name}: {error}"));
                }
            }
        }
        assert_eq!(
            CATALOG.parameters.len(),
            if cfg!(feature = "all-resources") {
                158
            } else {
                SERVED.len()
            }
        );
        assert!(failed.is_empty(), "{}", failed.join("\n"));
    }

    #[test]
    fn every_parameter_of_a_compartment_is_a_served_reference() {
        let mut failed = Vec::new();
        for (base, names) in CATALOG
            .compartments
            .iter()
            .flat_map(|compartment| &compartment.members)
        {
            let served = |name: &&str| {
                CATALOG
                    .find(base, name)
                    .is_some_and(|found| found.kind == Kind::Reference)
            };
            failed.extend(
                names
                    .iter()
                    .filter(|name| !served(name))
                    .map(|name| format!("{base}.{name}")),
            );
        }
        assert!(failed.is_empty(), "{failed:?}");
    }
}
