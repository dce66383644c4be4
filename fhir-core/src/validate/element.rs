//! A resource or an element, as the rules that run on nearly every value see it.

use std::ops::Deref;

use super::Place;
use super::plan::Plan;
use crate::model::{Node, Type};

macro_rules! names {
    ($($name:ident $text:literal,)*) => {
        /// The fields that are looked at so often that a search by their text would show.
        #[derive(Clone, Copy)]
        pub(super) enum Name { $($name),* }

        const TEXTS: &[&str] = &[$($text),*];
    };
}

names! {
    Code "code",
    Coding "coding",
    Comparator "comparator",
    Contained "contained",
    Display "display",
    End "end",
    Extension "extension",
    Family "family",
    Given "given",
    Prefix "prefix",
    Publisher "publisher",
    Reference "reference",
    Start "start",
    Suffix "suffix",
    System "system",
    Text "text",
    Type "type",
    Url "url",
    Value "value",
    Version "version",
}

/// For each [`Name`], the index of its field in one type.
pub(super) struct Indices([Option<u8>; TEXTS.len()]);

impl Indices {
    pub fn new(ty: &Type) -> Self {
        Self(std::array::from_fn(|at| {
            u8::try_from(ty.field(TEXTS[at])?.index).ok()
        }))
    }

    #[inline]
    pub fn of(&self, name: Name) -> Option<usize> {
        self.0[name as usize].map(usize::from)
    }
}

/// A place, with what is known of its type and of which fields have values.
pub(super) struct ElementPlace<'p, 'a> {
    place: &'p Place<'p, 'a>,
    pub plan: &'static Plan,
    pub present: u128,
}

impl<'p, 'a> ElementPlace<'p, 'a> {
    #[inline]
    pub fn new(place: &'p Place<'p, 'a>, plan: &'static Plan) -> Self {
        Self {
            place,
            plan,
            present: place.node.present(),
        }
    }

    pub fn at(place: &'p Place<'p, 'a>) -> Self {
        Self::new(place, Plan::of(place.node.ty()))
    }

    #[inline]
    pub fn has(&self, name: Name) -> bool {
        self.plan
            .indices
            .of(name)
            .is_some_and(|at| self.present >> (at & 127) & 1 != 0)
    }

    #[inline]
    fn first(&self, name: Name) -> Option<(usize, Node<'a>)> {
        let field = self.plan.indices.of(name).filter(|_| self.has(name))?;
        Some((field, self.place.node.field(field).get(0)?))
    }

    /// The text of a primitive field, if it has some.
    #[inline]
    pub fn text(&self, name: Name) -> Option<&'a str> {
        self.first(name)?.1.as_str().filter(|text| !text.is_empty())
    }

    /// The place of a field's first value, or the element's own if there is none.
    #[cold]
    pub fn place_of(&self, name: Name) -> Place<'p, 'a> {
        self.first(name).map_or(*self.place, |(field, node)| {
            self.place.child(field, 0, node)
        })
    }
}

impl<'p, 'a> Deref for ElementPlace<'p, 'a> {
    type Target = Place<'p, 'a>;

    #[inline]
    fn deref(&self) -> &Place<'p, 'a> {
        self.place
    }
}
