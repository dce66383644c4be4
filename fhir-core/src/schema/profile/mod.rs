//! A profile's rule table as JSON Schema, to be laid over the schema of its base.
//!
//! A rule that draft 7 cannot express is left out and named, so the schema never refuses what is valid.

mod slicing;
mod value;

use crate::format::json::Json;
use crate::model::{FieldInfo, ReleaseTable, Type, Variant};
use crate::package::{LoadError, LoadErrorKind};
use crate::profile::definition::Link;
use crate::profile::registry::Lookup;
use crate::profile::rules::{ElementRules, TypeRule};
use crate::profile::value::field_in;
use crate::profile::{Profile, Registry};
use crate::schema::element::{is_present, keys};
use crate::schema::keywords::{
    all_of, any_of, at, has, has_at, if_then, is_trivial, keyword, lacks, strings,
};
use crate::schema::{Document, Identity, Subject};

/// The rules of a derived profile.
pub(crate) fn derived(document: &mut Document, profile: &'static Profile) -> Json {
    let release = profile
        .derived()
        .and_then(|derived| derived.base().release());
    let link = Link::to_derived(profile);
    Translator::new(document, Lookup::alone(release)).whole(&[link])
}

/// The schema of the profiles that were chosen for a validator.
pub fn chosen_schema(
    registry: &Registry,
    release: &'static ReleaseTable,
) -> Result<String, LoadError> {
    let lookup = registry.lookup(release);
    let missing = |canonical| LoadError::new(LoadErrorKind::Broken, lookup.absence(canonical));
    let link = registry.chosen.first().ok_or_else(|| missing(""))?;
    let base = match (lookup.core_type(link), lookup.find(link)) {
        (Some(ty), _) => ty,
        (_, Some(profile)) => lookup.rules(profile).map_err(Clone::clone)?.base,
        _ => return Err(missing(&link.canonical)),
    };
    let mut document = Document::new(Some(release));
    let base = document.refer(Subject::of(base));
    let rules = Translator::new(&mut document, lookup).whole(&registry.chosen);
    Ok(document.finish(&link.canonical, all_of([base, rules])))
}

struct Translator<'a, 'd> {
    document: &'d mut Document,
    lookup: Lookup<'a>,
    /// Definitions that are referred to and not yet written, each with its name and type.
    pending: Vec<(String, &'a ElementRules, &'static Type, &'a [Link])>,
}

impl<'a, 'd> Translator<'a, 'd> {
    fn new(document: &'d mut Document, lookup: Lookup<'a>) -> Self {
        Self {
            document,
            lookup,
            pending: Vec::new(),
        }
    }

    fn whole(mut self, links: &[Link]) -> Json {
        let root = all_of(links.iter().map(|link| self.link(link)));
        while let Some((name, element, ty, also)) = self.pending.pop() {
            let is_type = (ty.is_resource() && !ty.is_abstract())
                .then(|| at("resourceType", keyword("const", ty.name())));
            let mut rules: Vec<Json> = is_type.into_iter().collect();
            rules.push(self.value(element, ty, &name));
            rules.extend(also.iter().map(|link| self.link(link)));
            self.document.define(name, all_of(rules));
        }
        root
    }

    fn leave_out(&mut self, id: &str, rule: &str) {
        self.document.left_out.insert(format!("{id}: {rule}"));
    }

    /// A `$ref` to another profile, or to an element of one.
    fn link(&mut self, link: &Link) -> Json {
        if link.derived.is_none() && self.lookup.core_type(link).is_some() {
            return Json::object();
        }
        let profile = self
            .lookup
            .find(link)
            .ok_or_else(|| self.lookup.absence(&link.canonical));
        let rules = match profile
            .and_then(|profile| self.lookup.rules(profile).map_err(ToString::to_string))
        {
            Ok(rules) => rules,
            Err(reason) => {
                self.document.left_out.insert(reason);
                return Json::object();
            }
        };
        self.document
            .left_out
            .extend(rules.unchecked.iter().map(ToString::to_string));
        let found = rules.root.find(&link.element);
        let Some((element, ty)) =
            found.and_then(|element| Some((element, element.only_type()?.ty)))
        else {
            return Json::object();
        };
        let mut name = match rules.header.name.as_deref().unwrap_or_default() {
            "" => link.url().rsplit('/').next().unwrap_or_default().to_owned(),
            name => name.to_owned(),
        };
        name.extend(link.element.iter().map(|step| format!(".{step}")));
        let (reference, new) = self.document.name(Identity::of(element), &name);
        let also = if link.element.is_empty() {
            &rules.also[..]
        } else {
            &[]
        };
        self.pending
            .extend(new.map(|name| (name, element, ty, also)));
        reference
    }

    /// What an element's children ask of an object of type `ty`.
    fn children(&mut self, element: &ElementRules, ty: &'static Type, id: &str) -> Json {
        all_of(element.children.iter().filter_map(|child| {
            let (owner, field) = child.field?;
            let field = field_in(ty, owner, field)?;
            let refused = field
                .variants
                .iter()
                .filter(|variant| !allows(child, field, variant));
            let refused = lacks(refused.flat_map(keys));
            Some(all_of([
                refused,
                self.field(child, field, &format!("{id}.{}", field.name)),
            ]))
        }))
    }

    /// What an element asks of the object that has its field, for the types that it allows.
    fn field(&mut self, element: &ElementRules, field: &'static FieldInfo, id: &str) -> Json {
        let variants = || {
            field
                .variants
                .iter()
                .filter(|variant| allows(element, field, variant))
        };
        if element.max == 0 {
            return lacks(variants().flat_map(keys));
        }
        let mut rules = Vec::new();
        let by_slice = !field.choice && element.slices().iter().any(|slice| slice.min > 0);
        if (element.min > 0 || by_slice) && (field.min == 0 || element.slice.is_some()) {
            rules.push(any_of(variants().map(is_present)));
        }
        for variant in variants() {
            let value = self.item(element, field, variant, id);
            if !field.repeats() {
                rules.push(at(variant.key, value));
            } else {
                let item = if variant.extensible {
                    any_of([value, keyword("type", "null")])
                } else {
                    value
                };
                let array = Json::object()
                    .with("items", item)
                    .with(
                        "minItems",
                        Some(element.min).filter(|&min| min > field.min.max(1)),
                    )
                    .with("maxItems", Some(element.max).filter(|&max| max < field.max));
                rules.push(at(variant.key, array));
            }
            if variant.extensible {
                rules.push(self.extras(element, field, variant, id));
            }
        }
        rules.push(self.slicing(element, field, id));
        all_of(rules)
    }

    /// What an element asks of one of its values.
    fn item(
        &mut self,
        element: &ElementRules,
        field: &FieldInfo,
        variant: &Variant,
        id: &str,
    ) -> Json {
        if field.resources.is_none() {
            return self.value(element, variant.ty, id);
        }
        let mut rules = Vec::from_iter(
            element
                .narrowed
                .then(|| is_resource_of(&element.types, field)),
        );
        for rule in &element.types {
            let value = self.value(element, rule.ty, id);
            rules.push(match element.types.len() {
                1 => value,
                _ => if_then(is_resource_of(std::slice::from_ref(rule), field), value),
            });
        }
        all_of(rules)
    }

    /// What an element asks of a primitive's `_name`, and of which of its two keys are there.
    fn extras(
        &mut self,
        element: &ElementRules,
        field: &FieldInfo,
        variant: &Variant,
        id: &str,
    ) -> Json {
        let (key, extras_key) = (variant.key, format!("_{}", variant.key));
        let stated = element
            .fixed
            .iter()
            .chain(&element.pattern)
            .any(|value| value.text.is_some());
        let mut rules = Vec::new();
        if stated || element.constraints.must_have_value {
            rules.push(if_then(has(&extras_key), has(key)));
        }
        if element.no_value && !field.repeats() {
            rules.push(lacks([key.to_owned()]));
        }
        let children = self.children(element, variant.ty, id);
        if field.repeats() && (element.no_value || !is_trivial(&children)) {
            self.leave_out(id, "the rules on the extensions of a repeated primitive");
        } else if element.plan.required != 0 {
            rules.push(if_then(is_present(variant), has_at(&extras_key, children)));
        } else {
            rules.push(at(&extras_key, children));
        }
        all_of(rules)
    }
}

fn allows(element: &ElementRules, field: &FieldInfo, variant: &Variant) -> bool {
    !field.choice
        || element
            .types
            .iter()
            .any(|rule| rule.covers(variant.ty, variant.ty.name()))
}

/// A value of `field`, which holds resources, has one of these types.
fn is_resource_of(rules: &[TypeRule], field: &FieldInfo) -> Json {
    let known = field
        .resources
        .into_iter()
        .flat_map(|choice| choice.types());
    let known = known
        .filter(|ty| rules.iter().any(|rule| rule.covers(ty, ty.name())))
        .map(|ty| ty.name());
    let others = rules.iter().filter_map(|rule| rule.other.as_deref());
    has_at(
        "resourceType",
        keyword(
            "enum",
            strings(others.chain(known.map(|name| -> &str { name }))),
        ),
    )
}
