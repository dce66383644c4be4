//! Makes an element from the `value` of an operation.

use super::PatchError;
use super::operation::name_of;
use crate::base::{alternatives, shortened, suggestion};
use crate::model::{FieldInfo, Formats, JsonType, Node, NodeMut, PrimitiveKind, Type};

/// An element that a patch names. A JSON key such as `valueQuantity` also picks the variant.
#[derive(Clone, Copy)]
pub(super) struct Named {
    pub field: &'static FieldInfo,
    pub variant: Option<usize>,
}

impl Named {
    pub fn whole(field: &'static FieldInfo) -> Self {
        Self {
            field,
            variant: None,
        }
    }

    pub fn find(owner: &'static Type, name: &str) -> Result<Self, PatchError> {
        let by_key = |field: &'static FieldInfo| {
            let variant = field.variants.iter().position(|it| it.key == name)?;
            Some(Self {
                field,
                variant: Some(variant),
            })
        };
        let found = owner.field(name).map(Self::whole);
        found
            .or_else(|| owner.fields().iter().find_map(by_key))
            .ok_or_else(|| {
                let near = suggestion(name, owner.fields().iter().map(|field| field.name));
                let (owner, name) = (owner.name(), shortened(name));
                PatchError::unfit(format!("{owner} has no element \"{name}\"{near}"))
            })
    }

    /// Appends the value of `part` to this element of `owner`, or replaces a single value with it.
    pub fn put(self, owner: &mut NodeMut<'_>, part: Node<'_>) -> Result<(), PatchError> {
        let field = self.field;
        let given = match (part.get("value"), part.get("resource"), part.get("part")) {
            (value, None, None) | (None, value, None) => value,
            (None, None, Some(_)) => None,
            _ => {
                return Err(PatchError::malformed(
                    "a part must have only one of a value, a resource and parts",
                ));
            }
        };
        let variant = match given {
            Some(value) => self.variant_for(value)?,
            None => self.variant_for_parts(part)?,
        };
        let values = owner.field(field.index).ok_or_else(|| {
            PatchError::unfit("the model does not have this resource's type, so use JSON Patch")
        })?;
        let target = values.add(variant);
        match given {
            Some(value) => copy(field, target, value),
            None => assemble(target, part),
        }
    }

    fn variant_for(self, value: Node<'_>) -> Result<usize, PatchError> {
        let (field, given) = (self.field, value.ty());
        let types = || field.variants.iter().map(|variant| variant.ty);
        let found = if field.resources.is_some() {
            field
                .variant_named(given.name())
                .filter(|_| given.is_resource())
        } else if !field.choice || self.variant.is_some() {
            let variant = self.variant.unwrap_or(0);
            let target = types().nth(variant);
            target.filter(|it| takes(it, given)).map(|_| variant)
        } else {
            // The nearest type that the value is one of, and else the one that it widens to.
            let mut names = given.lineage().map(Type::name).chain(widening(given));
            names.find_map(|name| types().position(|ty| ty.name() == name))
        };
        found.ok_or_else(|| {
            let (name, wanted) = (field.name, alternatives(types().map(Type::name)));
            let given = shortened(value.type_name());
            PatchError::unfit(format!(
                "`{name}` is of type {wanted}, and the value is of type {given}"
            ))
        })
    }

    /// Parts do not say what type they make up, so for a choice exactly one must have room for them.
    fn variant_for_parts(self, part: Node<'_>) -> Result<usize, PatchError> {
        let field = self.field;
        if field.resources.is_some() {
            let message = format!("`{}` needs a part that has a `resource`", field.name);
            return Err(PatchError::unfit(message));
        }
        if !field.choice || self.variant.is_some() {
            return Ok(self.variant.unwrap_or(0));
        }
        let has_room = |ty: &'static Type| {
            let mut names = part.all("part").map(name_of);
            ty.primitive().is_none() && names.all(|name| Named::find(ty, name).is_ok())
        };
        let type_at = |at: &usize| field.variants[*at].ty;
        let mut fitting: Vec<usize> = (0..field.variants.len()).collect();
        fitting.retain(|at| has_room(type_at(at)));
        if fitting.len() > 1 {
            fitting.retain(|at| !is_parameter_type(part.ty(), type_at(at)));
        }
        match fitting[..] {
            [variant] => Ok(variant),
            _ => Err(PatchError::unfit(format!(
                "`{}` is a choice, and the parts do not show which type they make up: give a typed value",
                field.name
            ))),
        }
    }
}

/// Whether a parameter's `value[x]` has this very type.
pub(super) fn is_parameter_type(parameter: &Type, ty: &Type) -> bool {
    let value = parameter.field("value");
    value.is_some_and(|value| value.variants.iter().any(|variant| variant.ty == ty))
}

fn widening(given: &'static Type) -> Option<&'static str> {
    match given.name() {
        "date" | "instant" => Some("dateTime"),
        _ => given.is("integer").then_some("decimal"),
    }
}

/// A primitive may stand for another that JSON writes in the same way, if its text has that one's form.
fn takes(target: &'static Type, given: &'static Type) -> bool {
    match (target.primitive(), given.primitive()) {
        (Some(PrimitiveKind::Integer64), Some(given)) => given.json() != JsonType::Boolean,
        (Some(target), Some(given)) => target.json() == given.json(),
        (None, None) => {
            given.is(target.name()) || (given.name() == "Quantity" && target.is("Quantity"))
        }
        _ => false,
    }
}

fn copy(field: &FieldInfo, mut target: NodeMut<'_>, value: Node<'_>) -> Result<(), PatchError> {
    let (name, ty) = (field.name, target.ty());
    if let Some(kind) = ty.primitive() {
        let formats = ty.release().or(value.ty().release());
        let formats = formats.map_or(Formats::STRICTEST, |it| it.differences.formats);
        let is_converted = value.ty().primitive() != Some(kind) && kind != PrimitiveKind::Xhtml;
        if let Some(Err(reason)) = value
            .as_str()
            .filter(|_| is_converted)
            .map(|text| kind.check(text, formats))
        {
            return Err(PatchError::unfit(format!("`{name}` {reason}")));
        }
        if value.present() != 0 && !field.variant_of(ty).extensible {
            let message = format!("`{name}` cannot have an id or extensions");
            return Err(PatchError::unfit(message));
        }
    }
    match target.copy_from(value) && is_copy(target.as_node(), value) {
        true => Ok(()),
        false => Err(PatchError::unfit(format!(
            "`{name}` cannot hold this value"
        ))),
    }
}

/// Whether no placeholder is left where the copy's Rust type needs a value that the source lacks.
fn is_copy(copy: Node<'_>, source: Node<'_>) -> bool {
    let has_source = |(field, values): (&FieldInfo, &dyn crate::model::Field)| {
        let mut sources = source.all(field.name);
        let mut values = values.iter();
        values.all(|value| sources.next().is_some_and(|source| is_copy(value, source)))
    };
    copy.ty() == source.ty()
        || (copy.has_value() == source.has_value() && copy.fields().all(has_source))
}

fn assemble(mut target: NodeMut<'_>, part: Node<'_>) -> Result<(), PatchError> {
    let (ty, mut given) = (target.ty(), 0);
    if ty.primitive().is_some() && (ty.release().is_none() || part.get("part").is_none()) {
        let message = format!("a value of type {} is missing", ty.name());
        return Err(PatchError::unfit(message));
    }
    for child in part.all("part") {
        let named = Named::find(ty, name_of(child))?;
        if given & named.field.bit() != 0 && !named.field.repeats() {
            let message = format!("`{}` does not repeat, and is given twice", named.field.name);
            return Err(PatchError::unfit(message));
        }
        given |= named.field.bit();
        named.put(&mut target, child)?;
    }
    match ty.layout().fields_in(ty.layout().bare & !given).next() {
        Some(field) => Err(PatchError::unfit(format!(
            "{} needs a part `{}`",
            ty.name(),
            field.name
        ))),
        None => Ok(()),
    }
}
