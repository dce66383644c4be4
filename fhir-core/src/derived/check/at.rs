//! A place on a path, with the Rust type that the next step is a field of.

use std::marker::PhantomData;

use super::element::InheritedElement;
use super::outline::Outline;
use super::root::Summary;
use crate::derived::narrows::Part;
use crate::fhir_type::{Derived, Root};
use crate::model;
use crate::model::{Release, Unboxed, Value};

/// An element whose values are `T`, in a release whose extensions are `E`.
pub struct At<T, E> {
    pub element: InheritedElement,
    types: PhantomData<fn() -> (T, E)>,
}

type ExtensionOf<R> = <R as Release>::Extension;

const fn at<T, E>(element: InheritedElement) -> At<T, E> {
    At {
        element,
        types: PhantomData,
    }
}

/// The whole of a value of `B`. `own` is the outline of the struct that says so.
pub const fn root<B: Root>(
    own: Outline,
    parent: Option<&'static Summary>,
) -> At<B::Base, ExtensionOf<B::Release>> {
    at(InheritedElement::root(
        Outline::of::<B::Base>(),
        own,
        parent,
    ))
}

/// A choice by itself. Every path from it starts by picking a type.
pub const fn choice_root(base: Outline, name: &'static str) -> At<(), ()> {
    // A base that is no choice is refused once, and not again for each variant.
    let base = if base.is_choice() {
        base
    } else {
        Outline {
            name: "",
            fields: "",
            ..base
        }
    };
    at(InheritedElement {
        name,
        ..InheritedElement::root(base, base, None)
    })
}

impl<T, E> At<T, E> {
    pub const fn field<F: BaseField>(&self, name: &'static str, _: fn(&T) -> &F) -> At<F::Item, E> {
        at(self.element.child(name, F::OUTLINE, F::REPEATS))
    }

    pub const fn id(&self) -> At<String, E> {
        at(self.element.child("id", Outline::of::<String>(), false))
    }

    pub const fn extensions(&self, list: &'static str) -> At<E, E>
    where
        E: Value,
    {
        at(self.element.child(list, Outline::of::<E>(), true))
    }

    pub const fn slice(&self) -> Self {
        at(self.element.slice())
    }

    /// Into the value of a field of this type.
    pub const fn holding<P, W>(&self, part: &Part<P, W>) -> At<W, E> {
        at(self.element.holding(part.held.outline))
    }

    /// Into one of the element's types.
    pub const fn picking<P, W>(&self, part: &Part<P, W>) -> At<W, E> {
        let element = if self.element.base.is_choice() {
            self.element.slice()
        } else {
            self.element
        };
        at(element.holding(part.held.outline))
    }

    /// A choice does not know its release's types, but each of its variants does.
    pub const fn released(&self) -> At<T, ExtensionOf<T::Release>>
    where
        T: Released,
    {
        at(self.element)
    }
}

/// A field of a type with no `base`.
pub trait BaseField {
    type Item;
    const OUTLINE: Outline;
    const REPEATS: bool;
}

macro_rules! base_fields {
    ($($field:ty: $repeats:literal),*) => {$(
        impl<T: Value> BaseField for $field {
            type Item = Unboxed<T>;
            const OUTLINE: Outline = Outline::of::<T>();
            const REPEATS: bool = $repeats;
        }
    )*};
}

base_fields!(T: false, Option<T>: false, Vec<T>: true);

/// A type that belongs to one release.
#[diagnostic::on_unimplemented(message = "`{Self}` is a plain Rust type, which has no extensions")]
pub trait Released {
    type Release: Release;
}

impl<T: Derived> Released for T {
    type Release = T::Release;
}

impl<R: Release, E> Released for model::Code<R, E> {
    type Release = R;
}

macro_rules! released {
    ($($name:ident)*) => {$(
        impl<R: Release> Released for model::$name<R> {
            type Release = R;
        }
    )*};
}

released!(
    Base64Binary Boolean Canonical Date DateTime Decimal FhirString Id Instant Integer Integer64 Markdown Oid
    PositiveInt Time UnsignedInt Uri Url Uuid Xhtml
);
