//! A resource or an element, as the rules that run on nearly every value see it.

use std::ops::Deref;

use super::Place;
use super::plan::Plan;
use crate::node::Node;
use crate::table::Type;

macro_rules! names {
    ($($name:ident $text:literal,)*) => {
        /// The fields that are looked at so often that a search by their text would show.
        #[derive(Clone, Copy)]
        pub(super) enum Name { $($name),* }

        const TEXTS: &[&str] = &[$($text),*];
    };
}

names! {
    Coding "coding",
    Comparator "comparator",
    Contained "contained",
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
}

/// For each [`Name`], its field's bit in one type, or none.
pub(super) struct Bits([u128; TEXTS.len()]);

impl Bits {
    pub fn new(ty: &Type) -> Self {
        Self(std::array::from_fn(|at| {
            ty.field(TEXTS[at]).map_or(0, |field| field.bit())
        }))
    }

    #[inline]
    pub fn of(&self, name: Name) -> u128 {
        self.0[name as usize]
    }

    #[inline]
    pub fn index(&self, name: Name) -> Option<usize> {
        Some(self.of(name))
            .filter(|bit| *bit != 0)
            .map(|bit| bit.trailing_zeros() as usize)
    }
}

/// A place, with what is known of its type and of which fields have values.
pub(super) struct Element<'p, 'a> {
    place: &'p Place<'p, 'a>,
    pub plan: &'static Plan,
    pub present: u128,
}

impl<'p, 'a> Element<'p, 'a> {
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
        self.present & self.plan.bits.of(name) != 0
    }

    #[inline]
    fn first(&self, name: Name) -> Option<(usize, Node<'a>)> {
        let field = self.plan.bits.index(name).filter(|_| self.has(name))?;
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

impl<'p, 'a> Deref for Element<'p, 'a> {
    type Target = Place<'p, 'a>;

    #[inline]
    fn deref(&self) -> &Place<'p, 'a> {
        self.place
    }
}
