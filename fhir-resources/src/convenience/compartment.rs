//! Which compartments a resource is in.

use std::collections::HashMap;

use fhir_core::__private::Node;
use fhir_core::unstable::RestfulUrl;

use crate::definitions::{Compartment, SearchParameter};

/// The references that put each type of resource in a compartment.
pub struct Paths {
    codes: Vec<&'static str>,
    /// For each type: a compartment's code, and the path of a reference, with dots.
    by_type: HashMap<&'static str, Vec<(&'static str, &'static str)>>,
}

impl Paths {
    pub(super) fn new(
        compartments: impl Iterator<Item = Compartment>,
        parameters: impl Iterator<Item = SearchParameter>,
    ) -> Self {
        let mut expressions = HashMap::new();
        for parameter in parameters {
            for base in parameter.bases {
                expressions.insert((base, parameter.code), parameter.expression);
            }
        }
        let mut paths = Self {
            codes: Vec::new(),
            by_type: HashMap::new(),
        };
        for Compartment { code, members, .. } in compartments {
            paths.codes.push(code);
            for (member, parameters) in members {
                let found = (parameters.into_iter())
                    .filter_map(|parameter| expressions.get(&(member, parameter)))
                    .flat_map(|expression| expression.split('|'))
                    .filter_map(|branch| path(branch, member, code));
                paths
                    .by_type
                    .entry(member)
                    .or_default()
                    .extend(found.map(|path| (code, path)));
            }
        }
        paths
    }

    pub(super) fn compartments(&self, resource: Node<'_>) -> Vec<(&'static str, String)> {
        let name = resource.type_name();
        let own = self
            .codes
            .iter()
            .find(|code| **code == name)
            .zip(resource.get_str("id"));
        let mut found = Vec::from_iter(own.map(|(code, id)| (*code, format!("{code}/{id}"))));
        for (code, path) in self.by_type.get(name).into_iter().flatten() {
            let nodes = path.split('.').fold(vec![resource], |nodes, step| {
                nodes.into_iter().flat_map(|node| node.all(step)).collect()
            });
            let targets = nodes
                .into_iter()
                .filter_map(|node| RestfulUrl::parse(node.get_str("reference")?));
            let owners = targets.filter(|target| target.resource_type == *code);
            found.extend(owners.map(|owner| (*code, owner.versionless())));
        }
        found.sort();
        found.dedup();
        found
    }
}

/// The path in one branch of a search expression, if it is on `member` and can lead to a `target`.
///
/// Those of the compartments are all a path, and at most a test of its type or its target's.
fn path(branch: &'static str, member: &str, target: &str) -> Option<&'static str> {
    let path = branch
        .trim()
        .trim_start_matches('(')
        .strip_prefix(member)?
        .strip_prefix('.')?;
    if let Some((path, wanted)) = path.split_once(".where(resolve() is ") {
        return (wanted.trim_end_matches(')') == target).then_some(path);
    }
    let cast = path
        .split_once(" as ")
        .or_else(|| path.split_once(".ofType("));
    Some(cast.map_or(path, |(path, _)| path))
}
