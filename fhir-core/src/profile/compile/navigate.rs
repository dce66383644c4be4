//! From the steps of an element's id to its place in the tree, which grows as it is walked.

use super::{Compiler, Purpose, RowSource};
use crate::base::nearest;
use crate::model::Type;
use crate::profile::SlicingRules;
use crate::profile::definition::{Origin, Step};
use crate::profile::rules::{ElementRules, Slicing, TypeRule};
use crate::profile::value::by_key;

/// Whether the step is to the `value` that a definition gives each primitive.
pub fn is_primitive_value(element: &ElementRules, step: &Step) -> bool {
    step.name == "value"
        && !element.types.is_empty()
        && element
            .types
            .iter()
            .all(|rule| rule.ty.primitive().is_some())
}

/// The child with this name, and the type that a name such as `valueQuantity` picks.
pub fn child<'e>(
    element: &'e mut ElementRules,
    name: &str,
) -> Result<(&'e mut ElementRules, Option<&'static Type>), String> {
    let name = name.trim_end_matches("[x]");
    let types = || element.types.iter().map(|rule| rule.ty);
    let plain = types().find_map(|owner| Some((owner, owner.field(name)?, None)));
    let renamed = || {
        types().find_map(|owner| by_key(owner, name).map(|(field, ty)| (owner, field, Some(ty))))
    };
    let Some((owner, field, picked)) = plain.or_else(renamed) else {
        let owners: Vec<&str> = types().map(Type::name).take(4).collect();
        let keys = types()
            .flat_map(Type::fields)
            .flat_map(|field| &field.variants)
            .map(|variant| variant.key);
        let hint = nearest(name, keys)
            .map(|key| format!(" (did you mean `{key}`?)"))
            .unwrap_or_default();
        let release = types()
            .find_map(Type::release)
            .map(|release| format!(" in {}", release.name))
            .unwrap_or_default();
        return Err(format!(
            "{} has no element `{name}`{release}{hint}",
            owners.join(" | ")
        ));
    };
    let at = element
        .children
        .iter()
        .position(|child| child.name() == field.name)
        .unwrap_or_else(|| {
            let at = element.children.partition_point(|child| {
                child
                    .field
                    .is_some_and(|(_, other)| other.index < field.index)
            });
            element
                .children
                .insert(at, ElementRules::of_field(owner, field));
            at
        });
    Ok((&mut element.children[at], picked))
}

impl Compiler<'_> {
    pub fn step<'e>(
        &mut self,
        parent: &'e mut ElementRules,
        step: &Step,
        source: RowSource<'_>,
    ) -> Result<&'e mut ElementRules, String> {
        let (element, picked) = child(parent, &step.name)?;
        let Some((owner, field)) = element.field else {
            return Ok(element);
        };
        let by_name = || {
            field
                .variants
                .iter()
                .find(|variant| field.choice && Some(variant.key) == step.slice.as_deref())
        };
        if let Some(ty) = picked.or_else(|| by_name().map(|variant| variant.ty)) {
            // In the snapshots that HL7 publishes, these renamings also rule out the other types.
            let in_specification = source.definition.origin == Origin::Specification
                && self
                    .lookup
                    .release
                    .is_some_and(|release| release.differences.renaming_narrows_choice);
            let narrows = picked.is_some() && (owner.name() == "Extension" || in_specification);
            // A snapshot may rename the element and keep no `value[x]`.
            if narrows || (picked.is_some() && source.snapshot && element.slicing.is_none()) {
                let implied = Slicing::implied(element);
                element
                    .slicing
                    .get_or_insert_with(|| Box::new(implied))
                    .rules = SlicingRules::Closed;
            }
            return self.type_slice(element, field.variant_of(ty).key, ty);
        }
        match &step.slice {
            // On an element that has one value, and no slicing, a slice's name is only a label.
            Some(_) if field.max <= 1 && !field.choice && element.slicing.is_none() => Ok(element),
            Some(name) => self.slice(element, name),
            None => Ok(element),
        }
    }

    fn type_slice<'e>(
        &mut self,
        choice: &'e mut ElementRules,
        key: &str,
        ty: &'static Type,
    ) -> Result<&'e mut ElementRules, String> {
        let of_type = |slice: &&ElementRules| slice.only_type().is_some_and(|rule| rule.ty == ty);
        let existing = choice
            .slice_named(key)
            .or_else(|| choice.slices().iter().find(of_type));
        let name = existing
            .and_then(|slice| slice.slice.clone())
            .unwrap_or_else(|| key.to_owned());
        let slice = self.slice(choice, &name)?;
        slice.types.retain(|rule| rule.ty == ty);
        slice.narrowed = true;
        if slice.types.is_empty() {
            // The type has been ruled out, so nothing can be in the slice.
            slice.types.push(TypeRule::new(ty));
            slice.max = 0;
        }
        Ok(slice)
    }

    /// The slice with this name, which for `a/b` lies in the slice `a`.
    fn slice<'e>(
        &mut self,
        mut element: &'e mut ElementRules,
        name: &str,
    ) -> Result<&'e mut ElementRules, String> {
        let ends = name
            .match_indices('/')
            .map(|(end, _)| end)
            .chain([name.len()]);
        let mut outer: Option<Slicing> = None;
        for name in ends.map(|end| &name[..end]) {
            let known = element
                .slices()
                .iter()
                .position(|slice| slice.slice.as_deref() == Some(name));
            let mut new = known.is_none().then(|| element.new_slice(name));
            if let (Some(new), Purpose::Generating) = (&mut new, self.purpose) {
                new.children.clear();
                new.types = new
                    .types
                    .iter()
                    .map(|rule| TypeRule::new(rule.ty))
                    .collect();
            }
            self.spend(element.slices().len() / 16 + new.as_ref().map_or(0, ElementRules::size))?;
            // A slice is sliced again by the same discriminators, unless it names others.
            let implied = element
                .slicing
                .is_none()
                .then(|| outer.take().unwrap_or_else(|| Slicing::implied(element)));
            let slicing = element
                .slicing
                .get_or_insert_with(|| Box::new(implied.unwrap_or_default()));
            outer = Some(Slicing {
                discriminators: slicing.discriminators.clone(),
                declared: slicing.declared,
                ..Slicing::default()
            });
            let at = known.unwrap_or(slicing.slices.len());
            slicing.slices.extend(new);
            element = &mut slicing.slices[at];
        }
        Ok(element)
    }
}
