//! Shows the type tables and their nodes to FHIRPath.

use std::borrow::Cow;

use fhir_path::System;

use crate::base::nearest;
use crate::model::{Kind, Node, NodeIdentity, OTHER, PrimitiveKind, ReleaseTable, Type};

impl fhir_path::Type for &'static Type {
    #[inline]
    fn name(self) -> &'static str {
        Type::name(self)
    }

    fn parent(self) -> Option<Self> {
        Type::parent(self).or_else(|| match self.kind() {
            Kind::Resource => self.release()?.resources().base(),
            _ => None,
        })
    }

    #[inline]
    fn system(self) -> Option<System> {
        use PrimitiveKind::*;
        Some(match self.primitive()? {
            Boolean => System::Boolean,
            Date => System::Date,
            DateTime | Instant => System::DateTime,
            Decimal => System::Decimal,
            Integer | PositiveInt | UnsignedInt => System::Integer,
            Integer64 => System::Long,
            Time => System::Time,
            Base64Binary | Canonical | Code | Id | Markdown | Oid | String | Uri | Url | Uuid
            | Xhtml => System::String,
        })
    }

    fn is_open(self) -> bool {
        self.is_abstract() || self.kind() == Kind::Other
    }

    #[inline]
    fn is_opaque(self) -> bool {
        self.kind() == Kind::Other
    }

    #[inline]
    fn field_index(self, name: &str) -> Option<usize> {
        Some(self.field(name)?.index)
    }

    fn field_name(self, field: usize) -> Option<&'static str> {
        Some(self.fields().get(field)?.name)
    }

    fn field_types(self, field: usize) -> Vec<Self> {
        let variants = self
            .fields()
            .get(field)
            .map_or(&[][..], |field| &field.variants);
        variants.iter().map(|variant| variant.ty).collect()
    }

    fn named(self, name: &str) -> Option<Self> {
        let capital = name.starts_with(|c: char| c.is_ascii_uppercase());
        let Some(release) = self.release() else {
            let primitive = PrimitiveKind::ALL.iter().any(|kind| kind.name() == name);
            return (capital || primitive).then_some(&OTHER);
        };
        // Any other name may be an author's own resource, or one that a feature leaves out.
        let other = || (capital && !is_misspelt(name, release)).then_some(&OTHER);
        release.find_type(name).or_else(other)
    }
}

fn is_misspelt(name: &str, release: &ReleaseTable) -> bool {
    let names = release.specification.resource_types;
    !names.contains(&name) && nearest(name, names.iter().copied()).is_some()
}

impl fhir_path::Node for Node<'_> {
    type Type = &'static Type;

    #[inline]
    fn ty(self) -> &'static Type {
        Node::ty(self)
    }

    #[inline]
    fn type_name<'v>(self) -> &'v str
    where
        Self: 'v,
    {
        Node::type_name(self)
    }

    #[inline]
    fn present(self) -> u128 {
        Node::present(self)
    }

    #[inline]
    fn children(self, field: usize) -> impl Iterator<Item = Self> {
        Node::children(self, field)
    }

    #[inline]
    fn count(self, field: usize) -> usize {
        self.field(field).count()
    }

    #[inline]
    fn text<'v>(self) -> Option<Cow<'v, str>>
    where
        Self: 'v,
    {
        Node::text(self)
    }

    #[inline]
    fn is_same(self, other: Self) -> bool {
        Node::is_same(self, other)
    }

    fn key(self) -> Option<fhir_path::NodeKey> {
        self.identity().map(|NodeIdentity(value, ty)| (value, ty))
    }
}
