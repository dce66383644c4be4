//! What a profile says about each value of an element, as attributes.

use std::collections::BTreeSet;

use serde_json::Value;

use super::generator::Generator;
use super::tree::{Allowed, INHERITED, Tree};
use super::{spelling, value};
use crate::definition::{Element, Json};
use crate::source::{Header, Rule, invariant, literal};

/// The members of an ElementDefinition, and its extensions, for which there is no attribute.
const UNEXPRESSED: [&str; 6] = [
    "mustHaveValue",
    "valueAlternatives",
    "minLength",
    "regex",
    "elementdefinition-allowedUnits",
    "maxDecimalPlaces",
];

impl Generator<'_> {
    /// Whether the profile says anything about this element, or one within it, that the model does not.
    pub(super) fn is_constrained(&self, tree: &Tree) -> bool {
        let narrows =
            |allowed: &Allowed| !allowed.profiles.is_empty() || !allowed.targets.is_empty();
        (tree.min, tree.max) != tree.base_cardinality()
            || tree.said.flag("mustSupport")
            || tree.has_fewer_types()
            || tree.types.iter().any(narrows)
            || !tree.slices.is_empty()
            || tree.said["slicing"].text("rules") == "closed"
            || max_length(tree).is_some()
            || value::stated(&tree.said).next().is_some()
            || self.has_binding(tree)
            || own_invariants(tree).next().is_some()
            || unexpressed(tree).next().is_some()
            || tree.children.iter().any(|child| self.is_constrained(child))
    }

    /// Adds the constraints on each value. `has_profile` says that the profile of its type is
    /// stated in another way.
    pub(super) fn add_constraints(&mut self, tree: &Tree, header: &mut Header, has_profile: bool) {
        if tree.said.flag("mustSupport") {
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
                let own = format!("{}{}", crate::definition::SPECIFICATION, allowed.ty.name());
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
        let name = own.or_else(|| Some(self.catalog.profile(url)?.text("type")));
        let base = allowed.base.map_or(&[][..], |base| &base.targets);
        let is_resource = |name: &str| self.catalog.release.resource_types.contains(&name);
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
        if self.catalog.profile(url).is_some()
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
            .profile(url)
            .is_some_and(|profile| profile.text("type") == allowed.ty.name())
    }

    pub(super) fn invariants(&mut self, tree: &Tree) -> Vec<Rule> {
        let (mut rules, mut keys) = (Vec::new(), BTreeSet::new());
        for constraint in own_invariants(tree) {
            let (key, expression) = (constraint.text("key"), constraint.text("expression"));
            if self.parses(tree, &format!("the invariant {key}"), expression) {
                let spelled = spelling::key(key);
                let numbered = (2..).map(|number: u32| format!("{spelled:.56}-{number}"));
                let mut options = std::iter::once(spelled.clone()).chain(numbered);
                let mut constraint = constraint.clone();
                constraint["key"] = options.find(|key| keys.insert(key.clone())).into();
                rules.push(invariant(&constraint, expression));
            }
        }
        rules
    }

    /// A snapshot repeats a list's invariants on each slice, and those of a type's profile on each
    /// element that has it. `of_list` holds the first kind.
    pub(super) fn drop_repeated_invariants(&self, tree: &mut Tree, of_list: &[Value]) {
        let mut stated: Vec<&Value> = of_list.iter().collect();
        if let [allowed] = tree.types.as_slice()
            && let [url] = allowed.profiles.as_slice()
            && let Some(profile) = self
                .catalog
                .profile(url)
                .filter(|_| self.fits(url, allowed))
        {
            stated.extend(Element::roots(profile).flat_map(|root| root.0.list("constraint")));
        }
        let is_same =
            |a: &Value, b: &Value| a["key"] == b["key"] && a["expression"] == b["expression"];
        tree.invariants
            .retain(|ours| !stated.iter().any(|theirs| is_same(ours, theirs)));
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
        for name in unexpressed(tree) {
            self.note(
                &tree.id,
                format!("`{name}` is left out: no attribute says it"),
            );
        }
    }
}

/// The invariants that neither the model nor the parent profile has.
fn own_invariants(tree: &Tree) -> impl Iterator<Item = &Value> {
    let is_model = |key: &str| {
        let has = |allowed: &Allowed| {
            let of_type = allowed.ty.lineage().flat_map(|ty| ty.invariants());
            let of_field = allowed
                .base
                .into_iter()
                .flat_map(|base| base.invariants.iter().copied());
            of_type
                .chain(of_field)
                .any(|invariant| invariant.key == key)
        };
        key == "ele-1" || tree.types.iter().any(has)
    };
    let all = tree.invariants.iter();
    all.filter(move |constraint| !constraint.flag(INHERITED) && !is_model(constraint.text("key")))
}

fn max_length(tree: &Tree) -> Option<u64> {
    let is_text = tree
        .types
        .iter()
        .any(|allowed| allowed.ty.primitive().is_some());
    tree.said["maxLength"]
        .as_u64()
        .filter(|most| is_text && i32::try_from(*most).is_ok())
}

fn unexpressed(tree: &Tree) -> impl Iterator<Item = &'static str> {
    let is_said = |name: &&str| {
        !matches!(tree.said[name], Value::Null | Value::Bool(false))
            || tree.said.extension(name).is_some()
    };
    let of_types = ["aggregation", "versioning"].into_iter();
    let of_types = of_types.filter(|name| {
        tree.said
            .list("type")
            .iter()
            .any(|of| of.get(name).is_some())
    });
    UNEXPRESSED.into_iter().filter(is_said).chain(of_types)
}

/// `word = a`, or `word = [a, b]`.
fn list(word: &str, items: Vec<String>) -> Option<String> {
    match items.as_slice() {
        [] => None,
        [only] => Some(format!("{word} = {only}")),
        _ => Some(format!("{word} = [{}]", items.join(", "))),
    }
}
