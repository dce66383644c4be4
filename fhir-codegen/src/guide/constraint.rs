//! What a profile says about each value of an element, as attributes.

use std::collections::BTreeSet;
use std::sync::Arc;

use fhir_core::unstable::profile::definition::ProfileInvariant;

use super::generator::Generator;
use super::spelling;
use super::tree::{Allowed, Tree};
use crate::source::{Header, Rule, invariant, literal};

impl Generator<'_> {
    /// Whether the profile says anything about this element, or one within it, that the model does not.
    pub(super) fn is_constrained(&self, tree: &Tree) -> bool {
        let narrows =
            |allowed: &Allowed| !allowed.profiles.is_empty() || !allowed.targets.is_empty();
        (tree.min, tree.max) != tree.base_cardinality()
            || tree.must_support
            || tree.has_fewer_types()
            || tree.types.iter().any(narrows)
            || !tree.slices.is_empty()
            || tree.is_closed()
            || max_length(tree).is_some()
            || !tree.values.is_empty()
            || self.has_binding(tree)
            || own_invariants(tree).next().is_some()
            || !tree.unexpressed.is_empty()
            || tree.children.iter().any(|child| self.is_constrained(child))
    }

    /// Adds the constraints on each value. `has_profile` says that the profile of its type is
    /// stated in another way.
    pub(super) fn add_constraints(&mut self, tree: &Tree, header: &mut Header, has_profile: bool) {
        if tree.must_support {
            header.fhir.push("must_support".to_owned());
        }
        header.fhir.extend(self.values(tree));
        header
            .fhir
            .extend(max_length(tree).map(|most| format!("max_length = {most}")));
        header.fhir.extend(self.binding(tree));
        if let [allowed] = tree.types.as_slice() {
            let targets = allowed
                .targets
                .iter()
                .filter_map(|url| self.target(tree, allowed, url));
            header.fhir.extend(list("target", targets.collect()));
            let profiles = allowed.profiles.iter().filter(|_| !has_profile);
            let profiles: Option<Vec<String>> = profiles
                .map(|url| self.type_profile(tree, allowed, url))
                .collect();
            header
                .fhir
                .extend(list("profile", profiles.unwrap_or_default()));
        } else if !tree.is_choice() {
            // Each of several resource types stands for itself, or for its profiles.
            let mut profiles = Vec::new();
            for allowed in &tree.types {
                let own = format!("{}{}", fhir_core::unstable::CORE, allowed.ty.name());
                profiles.extend(allowed.profiles.is_empty().then(|| literal(&own)));
                profiles.extend(
                    allowed
                        .profiles
                        .iter()
                        .filter_map(|url| self.type_profile(tree, allowed, url)),
                );
            }
            header.fhir.extend(list("profile", profiles));
        }
        header.rules.extend(self.invariants(tree));
        self.note_unexpressed(tree);
    }

    fn target(&mut self, tree: &Tree, allowed: &Allowed, url: &str) -> Option<String> {
        let own = self.catalog.type_name(url);
        let name = own.or_else(|| Some(self.catalog.definition(url)?.type_name.as_str()));
        let base = allowed.base.map_or(&[][..], |base| &base.targets);
        let is_resource = |name: &str| self.catalog.release.has_resource_type(name);
        if name
            .is_some_and(|name| !is_resource(name) || (!base.is_empty() && !base.contains(&name)))
        {
            self.note(
                &tree.id,
                format!("the target {url} is left out: the model does not allow it here"),
            );
            return None;
        }
        own.map(literal).or_else(|| self.profile_link(tree, url))
    }

    fn type_profile(&mut self, tree: &Tree, allowed: &Allowed, url: &str) -> Option<String> {
        if self.catalog.type_name(url) == Some(allowed.ty.name()) {
            return None;
        }
        if self.catalog.definition(url).is_some()
            && !allowed.ty.is_abstract()
            && !self.fits(url, allowed)
        {
            self.note(
                &tree.id,
                format!(
                    "{url} is left out: it is not a profile of {}",
                    allowed.ty.name()
                ),
            );
            return None;
        }
        self.profile_link(tree, url)
    }

    /// Whether a profile is one of exactly this type.
    pub(super) fn fits(&self, url: &str, allowed: &Allowed) -> bool {
        self.catalog
            .definition(url)
            .is_some_and(|profile| profile.type_name == allowed.ty.name())
    }

    pub(super) fn invariants(&mut self, tree: &Tree) -> Vec<Rule> {
        let (mut rules, mut keys) = (Vec::new(), BTreeSet::new());
        for constraint in own_invariants(tree) {
            let (key, expression) = (&constraint.key, constraint.expression().unwrap_or_default());
            if self.parses(tree, &format!("the invariant {key}"), expression) {
                let spelled = spelling::key(key);
                let stem = format!("{spelled:.56}-");
                let key =
                    crate::naming::first_free(&spelled, &stem, |key| keys.insert(key.clone()));
                rules.push(invariant(
                    &key,
                    constraint.severity,
                    &constraint.human,
                    expression,
                ));
            }
        }
        rules
    }

    /// A snapshot repeats a list's invariants on each slice, and those of a type's profile on each
    /// element that has it. `of_list` holds the first kind.
    pub(super) fn drop_repeated_invariants(
        &self,
        tree: &mut Tree,
        of_list: &[(Arc<ProfileInvariant>, bool)],
    ) {
        let mut stated: Vec<&Arc<ProfileInvariant>> =
            of_list.iter().map(|(invariant, _)| invariant).collect();
        if let [allowed] = tree.types.as_slice()
            && let [url] = allowed.profiles.as_slice()
            && let Some(profile) = self
                .catalog
                .definition(url)
                .filter(|_| self.fits(url, allowed))
        {
            stated.extend(
                profile
                    .rows()
                    .filter(|row| row.path.is_empty())
                    .flat_map(|root| &root.constraints.invariants),
            );
        }
        let is_same = |a: &ProfileInvariant, b: &ProfileInvariant| {
            a.key == b.key && a.expression() == b.expression()
        };
        tree.invariants
            .retain(|(ours, _)| !stated.iter().any(|theirs| is_same(ours, theirs)));
        for slice in &mut tree.slices {
            self.drop_repeated_invariants(slice, &tree.invariants);
        }
        for child in &mut tree.children {
            self.drop_repeated_invariants(child, &[]);
        }
    }

    /// Whether text is FHIRPath. If not, a note says that `what` is left out.
    pub(super) fn parses(&mut self, tree: &Tree, what: &str, expression: &str) -> bool {
        let reason = match fhir_path::parse(expression) {
            Ok(_) => return true,
            Err(_) if expression.trim().is_empty() => "it has no expression".to_owned(),
            Err(error) => error
                .to_string()
                .lines()
                .next()
                .unwrap_or_default()
                .to_owned(),
        };
        self.note(&tree.id, format!("{what} is left out: {reason}"));
        false
    }

    pub(super) fn note_unexpressed(&mut self, tree: &Tree) {
        for name in &tree.unexpressed {
            self.note(
                &tree.id,
                format!("`{name}` is left out: no attribute says it"),
            );
        }
    }
}

/// The invariants that the parent profile does not have.
pub(super) fn own_invariants(tree: &Tree) -> impl Iterator<Item = &ProfileInvariant> {
    let own = tree
        .invariants
        .iter()
        .filter(|(invariant, is_inherited)| !is_inherited && !invariant.key.trim().is_empty());
    own.map(|(invariant, _)| &**invariant)
}

fn max_length(tree: &Tree) -> Option<u32> {
    let is_text = tree
        .types
        .iter()
        .any(|allowed| allowed.ty.primitive().is_some());
    tree.max_length
        .filter(|most| is_text && i32::try_from(*most).is_ok())
}

/// `word = a`, or `word = [a, b]`.
fn list(word: &str, items: Vec<String>) -> Option<String> {
    match items.as_slice() {
        [] => None,
        [only] => Some(format!("{word} = {only}")),
        _ => Some(format!("{word} = [{}]", items.join(", "))),
    }
}
