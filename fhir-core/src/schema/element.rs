//! The schema of a resource, a datatype or a backbone element.

use std::collections::BTreeMap;

use super::keywords::{any_of, at, has, has_at, if_then, is_trivial, keyword, lacks, not, strings};
use super::{Document, Subject};
use crate::format::json::Json;
use crate::model::{Choice, FieldInfo, Kind, Type, Variant};

impl Document {
    pub(super) fn element(&mut self, ty: &'static Type) -> Json {
        let mut properties = Json::object();
        let (mut required, mut rules) = (Vec::new(), Vec::new());
        if ty.kind() == Kind::Resource {
            properties.set("resourceType", keyword("const", ty.name()));
            required.push("resourceType");
        }
        for field in ty.fields() {
            for variant in &field.variants {
                self.properties(field, variant, &mut properties, &mut rules);
                self.invariants.extend(
                    variant
                        .invariants
                        .iter()
                        .map(|invariant| invariant.key.to_owned()),
                );
            }
            match &*field.variants {
                [only] if field.min > 0 && !only.extensible => required.push(only.key),
                [only] if field.min > 0 => rules.push(is_present(only)),
                [] | [_] => {}
                several => {
                    let absent = (field.min == 0).then(|| lacks(several.iter().flat_map(keys)));
                    rules.push(keyword(
                        "oneOf",
                        strings(several.iter().map(is_present).chain(absent)),
                    ));
                }
            }
        }
        let invariants = ty.lineage().flat_map(Type::invariants);
        self.invariants
            .extend(invariants.map(|invariant| invariant.key.to_owned()));
        rules.extend(
            ty.profile()
                .map(|profile| crate::schema::profile::derived(self, profile)),
        );
        rules.retain(|rule| !is_trivial(rule));
        keyword("type", "object")
            .with("properties", properties)
            .with("additionalProperties", false)
            .with("minProperties", required.is_empty().then_some(1))
            .with("required", strings(required))
            .with("allOf", strings(rules))
    }

    /// Adds `name`, and for a primitive `_name`.
    fn properties(
        &mut self,
        field: &FieldInfo,
        variant: &Variant,
        properties: &mut Json,
        rules: &mut Vec<Json>,
    ) {
        let mut value = self.refer(
            field
                .resources
                .map_or(Subject::Type(variant.ty), Subject::Resources),
        );
        if let Some(set) = variant.codes {
            let codes = set.entries().iter().map(|entry| (entry.system, entry.code));
            value = match variant.ty.primitive() {
                Some(_) => {
                    keyword("type", "string").with("enum", distinct(codes.map(|(_, code)| code)))
                }
                None => super::keywords::all_of([value, bound(variant.ty, codes)]),
            };
        }
        let extras = variant
            .extensible
            .then(|| self.refer(Subject::Extras(variant.ty)));
        let extras_key = format!("_{}", variant.key);
        if !field.repeats() {
            properties.set(variant.key, value);
            return properties.set(extras_key, extras);
        }
        let array = |item: Json, least: u32| {
            let array = keyword("type", "array")
                .with("items", item)
                .with("minItems", least.max(1));
            array.with("maxItems", Some(field.max).filter(|&max| max != u32::MAX))
        };
        let Some(extras) = extras else {
            return properties.set(variant.key, array(value, field.min));
        };
        // `null` keeps the two arrays aligned, so it needs the other array.
        let null = || keyword("type", "null");
        properties.set(variant.key, array(any_of([value, null()]), field.min));
        properties.set(&extras_key, array(any_of([extras, null()]), 1));
        let no_null = |key| at(key, keyword("items", not(null())));
        rules.push(if_then(not(has(&extras_key)), no_null(variant.key)));
        rules.push(if_then(not(has(variant.key)), no_null(&extras_key)));
    }

    /// Any resource, told apart by `resourceType`.
    pub(super) fn resources(&mut self, choice: &'static Choice) -> Json {
        let types: Vec<&'static Type> = choice
            .types()
            .filter(|ty| ty.kind() == Kind::Resource)
            .collect();
        let case = |ty: &&'static Type| {
            if_then(
                has_at("resourceType", keyword("const", ty.name())),
                self.refer(Subject::Type(ty)),
            )
        };
        let cases = strings(types.iter().map(case));
        let names = keyword("enum", strings(types.iter().map(|ty| ty.name())));
        has_at("resourceType", names)
            .with("type", "object")
            .with("allOf", cases)
    }
}

/// The keys that a value can stand under.
pub(crate) fn keys(variant: &Variant) -> impl Iterator<Item = String> + use<> {
    let extras = variant.extensible.then(|| format!("_{}", variant.key));
    std::iter::once(variant.key.to_owned()).chain(extras)
}

/// An object has a value of this variant. Extensions alone count as one.
pub(crate) fn is_present(variant: &Variant) -> Json {
    any_of(keys(variant).map(|key| has(&key)))
}

fn distinct<'a>(codes: impl Iterator<Item = &'a str>) -> Json {
    let mut seen = std::collections::HashSet::new();
    strings(codes.filter(|code| seen.insert(*code)))
}

/// A value of type `ty` has one of these codes. A code with no system matches in any.
pub(crate) fn is_coded<'a>(
    ty: &'static Type,
    codes: impl Iterator<Item = (Option<&'a str>, &'a str)>,
) -> Json {
    if ty.primitive().is_some() {
        return keyword("enum", distinct(codes.map(|(_, code)| code)));
    }
    let mut by_system: BTreeMap<Option<&str>, Vec<&str>> = BTreeMap::new();
    codes.for_each(|(system, code)| by_system.entry(system).or_default().push(code));
    let coding = any_of(by_system.into_iter().map(|(system, codes)| {
        let system = system.map(|system| has_at("system", keyword("const", system)));
        super::keywords::all_of(
            system
                .into_iter()
                .chain([has_at("code", keyword("enum", distinct(codes.into_iter())))]),
        )
    }));
    let concept = |coding| has_at("coding", keyword("contains", coding));
    match ty.name() {
        "CodeableConcept" => concept(coding),
        "CodeableReference" => has_at("concept", concept(coding)),
        _ => coding,
    }
}

/// A required binding. Whether a value with no code at all will do is the validator's to say.
pub(crate) fn bound<'a>(
    ty: &'static Type,
    codes: impl Iterator<Item = (Option<&'a str>, &'a str)>,
) -> Json {
    let concept = || has_at("coding", keyword("contains", has("code")));
    let has_code = match ty.name() {
        _ if ty.primitive().is_some() => return is_coded(ty, codes),
        "CodeableConcept" => concept(),
        "CodeableReference" => has_at("concept", concept()),
        _ => has("code"),
    };
    if_then(has_code, is_coded(ty, codes))
}
