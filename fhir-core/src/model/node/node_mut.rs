//! A handle that can change a value.

use std::any::Any;

use super::{Body, Element, Field, Node, Plain};
use crate::model::{OtherResource, Slot, Type};

/// A resource, an element or a primitive, borrowed mutably.
pub struct NodeMut<'a> {
    ty: &'static Type,
    pub(crate) body: BodyMut<'a>,
}

pub enum BodyMut<'a> {
    Element(&'a mut dyn Element),
    Primitive(&'a mut dyn Slot),
    Plain(&'a mut dyn Plain),
}

impl<'a> NodeMut<'a> {
    #[inline]
    pub fn element(ty: &'static Type, element: &'a mut dyn Element) -> Self {
        Self {
            ty,
            body: BodyMut::Element(element),
        }
    }

    #[inline]
    pub fn new(ty: &'static Type, body: BodyMut<'a>) -> Self {
        Self { ty, body }
    }

    #[inline]
    pub fn ty(&self) -> &'static Type {
        self.ty
    }

    #[inline]
    pub fn reborrow(&mut self) -> NodeMut<'_> {
        let body = match &mut self.body {
            BodyMut::Element(element) => BodyMut::Element(*element),
            BodyMut::Primitive(repr) => BodyMut::Primitive(*repr),
            BodyMut::Plain(plain) => BodyMut::Plain(*plain),
        };
        NodeMut { ty: self.ty, body }
    }

    pub fn as_node(&self) -> Node<'_> {
        match &self.body {
            BodyMut::Element(element) => Node::new(self.ty, Body::Element(*element)),
            BodyMut::Primitive(repr) => Node::new(self.ty, repr.body()),
            BodyMut::Plain(plain) => plain.as_node(),
        }
    }

    /// Sets a primitive's value and keeps its extensions. `false` if the type cannot hold the text.
    #[inline]
    pub fn set_text(&mut self, text: &str) -> bool {
        match &mut self.body {
            BodyMut::Primitive(repr) => {
                repr.set_text(text);
                true
            }
            BodyMut::Plain(plain) => plain.set_text(text),
            BodyMut::Element(_) => false,
        }
    }

    /// The field at `index`.
    #[inline]
    pub fn into_field(self, index: usize) -> Option<&'a mut dyn Field> {
        match self.body {
            BodyMut::Element(element) => element.field_mut(index),
            BodyMut::Primitive(repr) => repr.field_mut(index),
            BodyMut::Plain(_) => None,
        }
    }

    #[inline]
    pub fn field(&mut self, index: usize) -> Option<&mut dyn Field> {
        self.reborrow().into_field(index)
    }

    /// The field with this FHIR name.
    pub fn named(&mut self, name: &str) -> Option<&mut dyn Field> {
        self.field(self.ty.field(name)?.index)
    }

    /// The first value of the field with this FHIR name, which is added if there is none.
    pub fn into_child(self, name: &str) -> Option<NodeMut<'a>> {
        let index = self.ty.field(name)?.index;
        let field = self.into_field(index)?;
        match field.count() {
            0 => Some(field.add(0)),
            _ => field.get_mut(0),
        }
    }

    /// Sets the primitive at a path of names such as `meta.versionId`, and adds what is missing on the way.
    pub fn set(&mut self, path: &str, text: &str) -> Option<()> {
        let mut node = path
            .split('.')
            .try_fold(self.reborrow(), NodeMut::into_child)?;
        node.set_text(text).then_some(())
    }

    /// Adds a blank value of the type `ty` to the field with this FHIR name, if that can hold one.
    pub fn add(&mut self, name: &str, ty: &str) -> Option<NodeMut<'_>> {
        let info = self.ty.field(name)?;
        let variant = info.variant_named(ty)?;
        Some(self.field(info.index)?.add(variant))
    }

    /// The struct behind a resource or an element.
    pub fn downcast<T: Any>(self) -> Option<&'a mut T> {
        match self.body {
            BodyMut::Element(element) => (element as &mut dyn Any).downcast_mut(),
            _ => None,
        }
    }

    /// Copies `source` into this blank value, field by field and by name, so the two may be
    /// different Rust types. `false` if some part of it has no place here.
    pub fn copy_from(&mut self, source: Node<'_>) -> bool {
        if let (BodyMut::Primitive(repr), Body::Rich(from)) = (&mut self.body, source.body()) {
            *repr.spelling_mut() = from.spelling();
        }
        if let Some(other) = source.other() {
            return self
                .reborrow()
                .downcast::<OtherResource>()
                .map(|to| *to = other.clone())
                .is_some();
        }
        let mut whole = source.text().is_none_or(|text| self.set_text(&text));
        for (from, values) in source.fields() {
            let info = if self.ty == source.ty() {
                Some(from)
            } else {
                self.ty.field(from.name)
            };
            let Some(info) = info else { return false };
            let Some(field) = self.field(info.index) else {
                return false;
            };
            whole &= info.repeats() || values.count() == 1;
            for value in values.iter() {
                let variant = info.variant_named(value.ty().name());
                whole &= variant.is_some_and(|variant| field.add(variant).copy_from(value));
            }
        }
        whole
    }
}
