//! The snapshot: every element of the base type, from its tables, with the profile's rules laid over it.

use super::element::{constraint, in_order, max, types};
use super::{ElementName, Export};
use crate::base::CORE;
use crate::format::json::Json;
use crate::model::{FieldInfo, Type};
use crate::package::LoadError;
use crate::profile::By;
use crate::profile::definition::Header;
use crate::profile::registry::Lookup;
use crate::profile::rules::{ElementRules, Rules};

impl Export<'_> {
    pub(super) fn snapshot(
        &mut self,
        rules: &Rules,
        name: &ElementName,
        rows: &mut Vec<Json>,
    ) -> Result<(), LoadError> {
        let mut root = rules.root.clone();
        let (short, definition) = own_words(&rules.header);
        root.constraints.short = root.constraints.short.or(short);
        root.constraints.definition = root.constraints.definition.or(definition);
        self.expand(&root, name, rows)
    }

    /// Writes an element and all below it, but not its slices.
    fn expand(
        &mut self,
        element: &ElementRules,
        name: &ElementName,
        rows: &mut Vec<Json>,
    ) -> Result<(), LoadError> {
        let only = element.only_type().map(|rule| rule.ty);
        let is_backbone = only.is_some_and(|ty| ty.name().contains('.'));
        // A backbone element that is defined elsewhere, as `item.item` is, would have no end.
        let defined_here = element.field.is_some_and(|(owner, field)| {
            only.is_some_and(|ty| ty.name() == format!("{}.{}", owner.name(), field.name))
        });
        let is_open = element.field.is_none() || defined_here || !element.children.is_empty();
        let content = only.filter(|_| {
            is_backbone && !is_open && element.fixed.is_none() && element.pattern.is_none()
        });
        rows.push(self.row(element, name, content)?);
        if !is_open {
            return Ok(());
        }
        // Values of several types have in common only what every element, or every resource, has.
        let common = if element.types.iter().any(|rule| rule.ty.is_resource()) {
            "Resource"
        } else {
            "Element"
        };
        let Some(owner) = only.or_else(|| self.release.find_type(common)) else {
            return Ok(());
        };
        let plain = owner
            .fields()
            .iter()
            .filter(|field| element.child(field.name).is_none());
        let plain: Vec<ElementRules> = plain
            .map(|field| ElementRules::of_field(owner, field))
            .collect();
        let mut children: Vec<&ElementRules> = element.children.iter().chain(&plain).collect();
        children.sort_by_key(|child| child.field.map(|(_, field)| field.index));
        for child in children {
            let name = name.child(child);
            self.expand(child, &name, rows)?;
            self.expand_slices(child, &name, rows)?;
        }
        Ok(())
    }

    fn expand_slices(
        &mut self,
        element: &ElementRules,
        name: &ElementName,
        rows: &mut Vec<Json>,
    ) -> Result<(), LoadError> {
        for slice in element.slices() {
            self.expand(
                &with_discriminators(element, slice),
                &name.slice(slice),
                rows,
            )?;
            self.expand_slices(slice, name, rows)?;
        }
        Ok(())
    }

    fn row(
        &mut self,
        element: &ElementRules,
        name: &ElementName,
        content: Option<&'static Type>,
    ) -> Result<Json, LoadError> {
        let first = element.types.first().map(|rule| rule.ty);
        let blank = match (element.field, first) {
            (Some((owner, field)), _) => ElementRules::of_field(owner, field),
            (None, Some(ty)) => ElementRules::root(ty),
            (None, None) => element.clone(),
        };
        let changes = self.changes(element, &blank, true, name)?;
        let field = element.field.map(|(_, field)| field);
        let base_path = element
            .field
            .map_or(name.path.clone(), |(owner, field)| base_path(owner, field));
        let base = Json::object()
            .with("path", base_path.as_str())
            .with("min", blank.min)
            .with("max", max(blank.max));
        let mut constraints = self.inherited_constraints(element);
        constraints.retain(|old| {
            !changes
                .list("constraint")
                .iter()
                .any(|new| new.text("key") == old.text("key"))
        });
        constraints.extend_from_slice(changes.list("constraint"));
        let modifier = field.is_some_and(|field| field.modifier);
        let value_set = element
            .types
            .iter()
            .find_map(|rule| element.variant(rule)?.value_set);
        let inherited = Json::object()
            .with(
                "definition",
                format!("As the specification defines {base_path}."),
            )
            .with("base", base)
            .with(
                "contentReference",
                content.map(|ty| {
                    format!(
                        "{CORE}{}#{}",
                        ty.name().split('.').next().unwrap_or_default(),
                        ty.name()
                    )
                }),
            )
            .with(
                "type",
                (field.is_some() && content.is_none()).then(|| types(element)),
            )
            .with("isModifier", modifier)
            .with(
                "isModifierReason",
                modifier.then_some("The specification makes it a modifier"),
            )
            .with("isSummary", field.map(|field| field.summary))
            .with(
                "binding",
                value_set.map(|url| {
                    Json::object()
                        .with("strength", "required")
                        .with("valueSet", url)
                }),
            );
        let named = name
            .json()
            .with("sliceName", element.slice.as_deref())
            .with("constraint", Json::Array(constraints));
        let words = self.specified(element, name);
        Ok(in_order([
            named,
            changes,
            of_extension(element),
            words,
            inherited,
        ]))
    }

    /// The specification's words for an element, and a binding of its that is only advice.
    fn specified(&self, element: &ElementRules, name: &ElementName) -> Json {
        let Some(texts) = self.setting.texts else {
            return Json::Null;
        };
        let path = element
            .field
            .map(|(owner, field)| field.path_under(owner.name()));
        let of_type = texts.of_type(path.as_deref().unwrap_or(&name.path));
        let of_ancestor = self.ancestor.and_then(|url| texts.element(url, &name.id));
        let words = of_ancestor
            .or(of_type)
            .map(|found| texts.words(found, path.is_none()));
        let binding = of_type
            .and_then(|found| found.get("binding"))
            .filter(|binding| binding.text("strength") != Some("required"))
            .filter(|_| element.types.iter().any(|rule| rule.ty.is_bindable()))
            .map(|binding| {
                let keys = ["strength", "description", "valueSet"].into_iter();
                keys.fold(Json::object(), |kept, key| {
                    kept.with(key, binding.text(key))
                })
            });
        words.unwrap_or_else(Json::object).with("binding", binding)
    }

    /// The base's invariants. Those of a datatype stay with its own definition, but for what all elements have.
    fn inherited_constraints(&self, element: &ElementRules) -> Vec<Json> {
        let is_inline = |ty: &&'static Type| {
            element.field.is_none()
                || ty.name().contains('.')
                || ty.name() == "Element"
                || ty.name() == "Extension"
        };
        let lineage = element
            .types
            .iter()
            .take(1)
            .flat_map(|rule| rule.ty.lineage())
            .filter(is_inline);
        let of_types = lineage.flat_map(|ty| ty.invariants().map(move |invariant| (ty, invariant)));
        let of_field = element.field.into_iter().flat_map(|(owner, _)| {
            let variants = element
                .types
                .iter()
                .filter_map(|rule| element.variant(rule));
            variants
                .flat_map(|variant| &variant.invariants)
                .map(move |invariant| (owner, *invariant))
        });
        let mut constraints: Vec<Json> = Vec::new();
        for (ty, invariant) in of_types.chain(of_field) {
            let severity = invariant.severity.as_constraint();
            let source = format!("{CORE}{}", ty.name().split('.').next().unwrap_or_default());
            if !constraints
                .iter()
                .any(|other| other.text("key") == Some(invariant.key))
            {
                constraints.push(constraint(
                    invariant.key,
                    severity,
                    invariant.human,
                    Some(invariant.expr),
                    Some(&source),
                ));
            }
        }
        constraints
    }
}

/// The slice, with what its type's profile says at the list's discriminators. Some validators do not look there.
fn with_discriminators(list: &ElementRules, slice: &ElementRules) -> ElementRules {
    let mut slice = slice.clone();
    let profile = slice
        .only_profile()
        .filter(|_| !slice.is_extension())
        .and_then(|link| link.derived);
    let Some(Ok(rules)) = profile.map(|profile| profile.rules(Lookup::NONE)) else {
        return slice;
    };
    let discriminators = list
        .slicing
        .iter()
        .flat_map(|slicing| &slicing.discriminators);
    for by in discriminators.filter(|it| matches!(it.by, By::Value | By::Pattern)) {
        let name = by.path.split('.').next().unwrap_or_default();
        if slice.child(name).is_none() {
            slice.children.extend(rules.root.child(name).cloned());
        }
    }
    slice
}

/// A profile's `short` and `definition`.
fn own_words(header: &Header) -> (Option<String>, Option<String>) {
    let short = header
        .title
        .clone()
        .or_else(|| super::short(header.description.as_deref()?));
    (short, header.description.clone())
}

/// A slice of extensions is described by the extension's definition.
fn of_extension(slice: &ElementRules) -> Json {
    let link = slice.only_profile().filter(|_| slice.is_extension());
    let definition = link.and_then(|link| link.derived?.definition().ok());
    let (short, definition) = definition
        .map(|it| own_words(&it.header))
        .unwrap_or_default();
    Json::object()
        .with("short", short)
        .with("definition", definition)
}

/// The path of a field in the type that first defines it: `Resource.id` for a Patient's `id`.
fn base_path(owner: &'static Type, field: &FieldInfo) -> String {
    let definer = owner
        .lineage()
        .filter(|ty| ty.field(field.name).is_some())
        .last()
        .unwrap_or(owner);
    field.path_under(definer.name())
}
