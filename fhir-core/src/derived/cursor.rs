//! Follows a path of Rust names through the tables, to the id that FHIR gives its element.

use super::check::text::line_of;
use crate::model::{FieldInfo, Type, Variant};

/// The field of `ty` that Rust code calls `name`.
pub(super) fn field_named(ty: &'static Type, name: &str) -> Option<&'static FieldInfo> {
    ty.fields().get(line_of(ty.spec().fields, name)?.0)
}

#[derive(Clone)]
pub(super) struct Cursor {
    /// Below the root: `component:systolic.code`.
    pub id: String,
    pub field: Option<&'static FieldInfo>,
    /// The type that has the field.
    pub owner: Option<&'static Type>,
    /// The element's type, unless it may have several.
    pub ty: Option<&'static Type>,
    pub is_slice: bool,
    /// Whether the way here leads into another resource than the root.
    pub is_in_resource: bool,
}

impl Cursor {
    pub fn root(ty: &'static Type) -> Self {
        Self {
            id: String::new(),
            field: None,
            owner: None,
            is_in_resource: false,
            ty: Some(ty),
            is_slice: false,
        }
    }

    pub fn child(&self, name: &str) -> Self {
        let variants = self.field.into_iter().flat_map(|field| &field.variants);
        let mut owners = self
            .ty
            .into_iter()
            .chain(variants.map(|variant| variant.ty));
        let found = owners.find_map(|owner| Some((owner, field_named(owner, name)?)));
        let (owner, field) = found.unzip();
        let name = field.map_or(name, |field| field.name);
        Self {
            id: match self.id.as_str() {
                "" => name.to_owned(),
                id => format!("{id}.{name}"),
            },
            field,
            owner,
            is_in_resource: self.is_in_resource || field.is_some_and(|it| it.resources.is_some()),
            ty: field
                .filter(|field| !field.choice)
                .map(|field| field.variants[0].ty),
            is_slice: false,
        }
    }

    pub fn slice(&self, name: &str) -> Self {
        Self {
            id: format!("{}:{name}", self.id),
            is_slice: true,
            ..self.clone()
        }
    }

    /// Whether the base allows several types here.
    pub fn is_open(&self) -> bool {
        self.field
            .is_some_and(|field| field.choice || field.resources.is_some())
    }

    /// The same element, known to be of the type `name` if the base allows several.
    pub fn narrowed(&self, name: &str) -> Self {
        let ty = self.field.and_then(|field| field.type_named(name));
        Self {
            ty: ty.or(self.ty),
            ..self.clone()
        }
    }

    /// The slice of a choice that holds the type `name`. `None` if this is not a whole choice.
    pub fn type_slice(&self, name: &str) -> Option<Self> {
        self.field.filter(|field| field.choice && !self.is_slice)?;
        let narrowed = self.narrowed(name);
        Some(narrowed.slice(narrowed.variant()?.key))
    }

    /// What the base says about values here.
    pub fn variant(&self) -> Option<&'static Variant> {
        Some(self.field?.variant_of(self.ty?))
    }
}
