//! The table of a choice enum, and of a release's `Resource` enum.

use std::sync::OnceLock;

use super::{Content, Extra, FieldInfo, Layout, Shape, Storage, Type, TypeFn};

/// An enum whose variants each hold one FHIR type.
pub struct Choice {
    /// One line for each variant, as in [`Spec::fields`](super::Spec::fields).
    pub(super) lines: &'static str,
    pub(super) contents: &'static [fn() -> Content],
    pub(super) extras: &'static [Extra],
    resources: Option<TypeFn>,
    /// In a release without Rust types: the resources, and their abstract type.
    listed: Option<(&'static [&'static Type], &'static Type)>,
    by_name: OnceLock<foldhash::HashMap<&'static str, usize>>,
    as_only_field: OnceLock<&'static Layout>,
}

impl Choice {
    pub const fn new(
        lines: &'static str,
        contents: &'static [fn() -> Content],
        extras: &'static [Extra],
        resources: Option<TypeFn>,
    ) -> Self {
        Self {
            lines,
            contents,
            extras,
            resources,
            listed: None,
            by_name: OnceLock::new(),
            as_only_field: OnceLock::new(),
        }
    }

    pub(in crate::model) fn listed(types: &'static [&'static Type], base: &'static Type) -> Self {
        Self {
            listed: Some((types, base)),
            ..Self::new("", &[], &[], None)
        }
    }

    fn count(&self) -> usize {
        self.listed
            .map_or(self.contents.len(), |(types, _)| types.len())
    }

    /// For an enum of resources, their abstract type.
    pub fn base(&self) -> Option<&'static Type> {
        let listed = self.listed.map(|(_, base)| base);
        self.resources.map(|base| base()).or(listed)
    }

    /// The variants' types, in order.
    pub fn types(&self) -> impl Iterator<Item = &'static Type> + '_ {
        (0..self.count()).filter_map(|variant| self.ty(variant))
    }

    pub fn ty(&self, variant: usize) -> Option<&'static Type> {
        if let Some((types, _)) = self.listed {
            return types.get(variant).copied();
        }
        match self.contents.get(variant)?() {
            Content::One(ty) | Content::Code(ty, _) => Some(ty),
            Content::Choice(_) => None,
        }
    }

    /// The variant that holds the type with this name.
    pub fn find(&self, name: &str) -> Option<usize> {
        let by_name = self.by_name.get_or_init(|| {
            let variants = self.types().enumerate();
            variants
                .filter(|(_, ty)| ty.kind() != super::Kind::Other)
                .map(|(at, ty)| (ty.name(), at))
                .collect()
        });
        by_name.get(name).copied()
    }

    /// The layout of an object whose one field, `value`, is this choice.
    pub(crate) fn as_only_field(&'static self) -> &'static Layout {
        self.as_only_field.get_or_init(|| {
            let shape = Shape {
                storage: Storage::Optional,
                content: Content::Choice(self),
            };
            Box::leak(Box::new(Layout::new(
                [FieldInfo::new(0, "value", shape, &[])].into(),
            )))
        })
    }

    /// The variant that holds resources of any other type. It is the last.
    pub fn other(&self) -> Option<usize> {
        let last = self.count().checked_sub(1)?;
        (self.ty(last)?.kind() == super::Kind::Other).then_some(last)
    }
}
