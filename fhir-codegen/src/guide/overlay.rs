//! Laying a StructureDefinition's elements over a tree.

use fhir_core::__private::{FieldInfo, ReleaseTable, Type};
use serde_json::Value;

use super::tree::{Allowed, Tree};
use crate::definition::{Element, Json, SPECIFICATION};
use crate::package::without_version;

/// Deeper than any real profile. It bounds the recursion over a crafted one.
const MOST_STEPS: usize = 24;

const NO_ELEMENT: &str = "the model has no such element, so its rules are left out";

impl Tree {
    /// Lays a snapshot or a differential over the tree. Gives the id of each element that has no
    /// place in it, with the reason.
    pub(super) fn apply<'a>(
        &mut self,
        release: &'static ReleaseTable,
        elements: impl Iterator<Item = Element<'a>>,
        renaming_narrows: bool,
    ) -> Vec<(String, &'static str)> {
        let mut misplaced = Vec::new();
        let mut previous = String::new();
        for element in elements {
            previous = id(element, &previous);
            let steps: Vec<&str> = previous.split('.').skip(1).collect();
            let is_sane = previous.matches(['.', '/']).count() <= MOST_STEPS;
            let outcome = if !is_sane {
                Err(NO_ELEMENT)
            } else if let Some(tree) = self.descend(&steps, renaming_narrows) {
                tree.constrain(release, element.0)
            } else if let [outer @ .., "value"] = steps.as_slice()
                && let Some(primitive) = self.descend(outer, renaming_narrows)
            {
                primitive.constrain_value(element.0)
            } else {
                Err(NO_ELEMENT)
            };
            misplaced.extend(outcome.err().map(|reason| (previous.clone(), reason)));
        }
        misplaced
    }

    fn descend(&mut self, steps: &[&str], renaming_narrows: bool) -> Option<&mut Self> {
        steps
            .iter()
            .try_fold(self, |tree, step| tree.step(step, renaming_narrows))
    }

    /// A snapshot spells out the `value` of a primitive, which is no element. Its rules are the
    /// primitive's.
    fn constrain_value(&mut self, element: &Value) -> Result<(), &'static str> {
        if self.only_type().and_then(Type::primitive).is_none() {
            return Err(NO_ELEMENT);
        }
        for (key, value) in element.as_object().into_iter().flatten() {
            let roles = ["fixed", "pattern", "minValue", "maxValue"];
            if roles.iter().any(|role| key.starts_with(role)) {
                self.said[key] = value.clone();
            }
        }
        if element["min"].as_u64().is_some_and(|min| min > 0) {
            self.said["mustHaveValue"] = true.into();
        }
        Ok(())
    }

    /// The child that a step of an id names: `code`, `component:systolic` or `valueQuantity`.
    fn step(&mut self, step: &str, renaming_narrows: bool) -> Option<&mut Self> {
        let (name, slice) = step
            .split_once(':')
            .map_or((step, None), |(name, slice)| (name, Some(slice)));
        let name = name.trim_end_matches("[x]");
        let has_key = |field: &&FieldInfo| field.variants.iter().any(|variant| variant.key == name);
        let owner = self.types.first()?.ty;
        let fields = owner.fields();
        let field = fields
            .iter()
            .find(|field| field.name == name)
            .or_else(|| fields.iter().find(has_key))?;
        if self.types.len() > 1 && !matches!(field.name, "id" | "extension") {
            return None;
        }
        let at = self
            .children
            .binary_search_by_key(&Some(field.index), |child| child.field.map(|f| f.index));
        let at = at.unwrap_or_else(|at| {
            self.children.insert(at, Self::of_field(&self.id, field));
            at
        });
        let child = self.children.get_mut(at)?;
        if name != field.name {
            if renaming_narrows || owner.name() == "Extension" {
                child.said["slicing"] = serde_json::json!({ "rules": "closed" });
            }
            return child.slice(name);
        }
        match slice {
            // On an element that has one value, a slice's name is only a label.
            Some(slice) if field.choice || field.repeats() => {
                let mut ends = slice
                    .match_indices('/')
                    .map(|(end, _)| end)
                    .chain([slice.len()]);
                ends.try_fold(child, |outer, end| outer.slice(&slice[..end]))
            }
            _ => Some(child),
        }
    }

    fn slice(&mut self, name: &str) -> Option<&mut Self> {
        if name.trim().is_empty() {
            return None;
        }
        let at = self
            .slices
            .iter()
            .position(|slice| slice.slice_name.as_deref() == Some(name));
        let at = at.unwrap_or_else(|| {
            let mut slice = self.blank_slice(name);
            let variants = self
                .field
                .iter()
                .filter(|field| field.choice)
                .flat_map(|field| &field.variants);
            if let Some(named) = variants.into_iter().find(|variant| variant.key == name) {
                slice.types = vec![Allowed::new(named.ty, Some(named))];
            }
            self.slices.push(slice);
            self.slices.len() - 1
        });
        self.slices.get_mut(at)
    }

    /// A slice about which nothing is said yet.
    pub(super) fn blank_slice(&self, name: &str) -> Self {
        let list = self
            .slice_name
            .as_ref()
            .and_then(|_| self.id.rsplit_once(':'));
        Self {
            id: format!("{}:{name}", list.map_or(self.id.as_str(), |(list, _)| list)),
            field: self.field,
            slice_name: Some(name.to_owned()),
            max: self.max,
            ..Self::blank(
                self.types
                    .iter()
                    .map(|allowed| Allowed::new(allowed.ty, allowed.base))
                    .collect(),
            )
        }
    }

    fn constrain(
        &mut self,
        release: &'static ReleaseTable,
        element: &Value,
    ) -> Result<(), &'static str> {
        let count = |number: Option<u64>| {
            number
                .and_then(|number| u32::try_from(number).ok())
                .filter(|count| i32::try_from(*count).is_ok())
        };
        self.min = self.min.max(count(element["min"].as_u64()).unwrap_or(0));
        self.max = self
            .max
            .min(count(element.text("max").parse().ok()).unwrap_or(u32::MAX));
        self.add_said(element, element.list("constraint"));
        if self.min > self.max {
            self.min = self.max;
            return Err("its minimum is above its maximum");
        }
        self.narrow_types(release, element.list("type"))
    }

    fn narrow_types(
        &mut self,
        release: &'static ReleaseTable,
        types: &[Value],
    ) -> Result<(), &'static str> {
        let is_named = |of: &Value| {
            !matches!(of.text("code"), "Element" | "BackboneElement")
                && !of.text("code").contains('/')
        };
        if types
            .iter()
            .any(|of| !is_named(of) && !of.list("profile").is_empty())
        {
            return Err("a profile of a backbone element is left out");
        }
        if types.is_empty() || !types.iter().all(is_named) {
            return Ok(());
        }
        let mut narrowed: Vec<Allowed> = Vec::new();
        for of in types {
            let code = of.text("code");
            let same = self.types.iter().find(|allowed| allowed.ty.name() == code);
            let allowed = same.map(|same| same.narrowed(same.ty, of)).or_else(|| {
                let ty = release.find_type(code)?;
                let wider = self.types.iter().find(|allowed| ty.is(allowed.ty.name()))?;
                // JSON has the key of the wider type, unless that is a resource.
                Some(wider.narrowed(if ty.is_resource() { ty } else { wider.ty }, of))
            });
            let Some(allowed) = allowed else {
                // `Resource.id` is a string in R4's definitions, and `Element.id` an id in R5's.
                return if self.name() == "id" {
                    Ok(())
                } else {
                    Err("it names a type that its base does not allow")
                };
            };
            match narrowed.iter_mut().find(|other| other.ty == allowed.ty) {
                Some(other) => {
                    other.profiles.extend(allowed.profiles);
                    other.targets.extend(allowed.targets);
                }
                None => narrowed.push(allowed),
            }
        }
        self.types = narrowed;
        Ok(())
    }
}

/// An element's id. One that has none is in the slices that the element before it is in.
fn id(element: Element, previous: &str) -> String {
    if let Some(id) = element.0["id"].as_str() {
        return id.to_owned();
    }
    let mut steps: Vec<&str> = element.path().split('.').collect();
    let parents = steps.len() - 1;
    for (step, before) in steps.iter_mut().take(parents).zip(previous.split('.')) {
        if before.split(':').next() != Some(*step) {
            break;
        }
        *step = before;
    }
    let slice = element.0["sliceName"]
        .as_str()
        .map(|name| format!(":{name}"));
    steps.join(".") + &slice.unwrap_or_default()
}

impl Allowed {
    fn narrowed(&self, ty: &'static Type, of: &Value) -> Self {
        let list = |key: &str, ours: &[String], model: &[&str], prefix: &str| {
            let urls: Vec<String> = of
                .texts(key)
                .into_iter()
                .map(|url| without_version(url).to_owned())
                .collect();
            let is_model = |url: &String| {
                url.strip_prefix(prefix)
                    .is_some_and(|name| model.contains(&name))
            };
            match urls.len() {
                0 => ours.to_vec(),
                count if count == model.len() && urls.iter().all(is_model) => Vec::new(),
                _ => urls,
            }
        };
        let (profiles, targets) = self
            .base
            .map_or((&[][..], &[][..]), |base| (&base.profiles, &base.targets));
        let mut targets = list("targetProfile", &self.targets, targets, SPECIFICATION);
        // The model does not record what a canonical may point to, and nothing could check it.
        if ty.primitive().is_some()
            || targets
                .iter()
                .any(|url| url.strip_prefix(SPECIFICATION) == Some("Resource"))
        {
            targets.clear();
        }
        Self {
            ty,
            base: self.base,
            profiles: list("profile", &self.profiles, profiles, ""),
            targets,
        }
    }
}
