//! The traits that a derive implements.

use std::any::Any;
use std::marker::PhantomData;

use super::{Field, Node, NodeMut};
use crate::model::{Content, InBox, Parts};

/// A derived struct, seen without its Rust type.
pub trait Element: Any + Send + Sync {
    /// The field at `index`, or [`NO_FIELD`](super::NO_FIELD).
    fn field(&self, index: usize) -> &dyn Field;
    fn field_mut(&mut self, index: usize) -> Option<&mut dyn Field>;
    /// Bit `i` is set if field `i` has a value.
    fn present(&self) -> u128;
}

/// A Rust type that can be one value of a field.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a FHIR type",
    label = "a field cannot hold this",
    note = "use a FHIR primitive or datatype, `String`, `bool`, `i32`, `u32`, `i64`, or a type that \
            derives `FhirElement`, `FhirChoice` or `FhirCode`; for fractions use `Decimal`, which keeps every digit"
)]
pub trait Value: Sized + Send + Sync + 'static {
    /// The FHIR type's name. A choice has none.
    const NAME: &'static str;
    /// A struct's or a choice's lines, for checks at compile time. See [`Spec`](crate::model::Spec).
    const FIELDS: &'static str = "";
    /// The lines of the required binding, if the type has one. See [`CodeSet`](crate::model::CodeSet).
    const CODES: &'static str = "";
    /// The release's name. Plain Rust types have none.
    const RELEASE: &'static str = "";
    /// The lines of the required bindings that attributes give, each with its field's index.
    const BINDINGS: &'static [(usize, &'static str)] = &[];
    /// [`Inline`](crate::model::Inline), for all but `Box`.
    type Hold: crate::model::Hold<Self>;

    fn content() -> Content;
    /// A value with nothing in it, or a placeholder if the type cannot be empty.
    fn blank(variant: usize) -> Self;
    fn node(&self) -> Node<'_>;
    fn node_mut(&mut self) -> NodeMut<'_>;

    /// The types of the fields or the variants. It is never called, and its result hides types that are private.
    #[inline]
    fn parts() -> PhantomData<impl Parts> {
        PhantomData::<()>
    }

    // An optimised build copies a type's drop code into each codegen unit that needs it. A provided
    // method goes to the unit of the type's own module, and is shared with other crates if it is never inlined.

    #[inline(never)]
    fn blank_box() -> Box<Self> {
        Box::new(Self::blank(0))
    }

    /// For [`Spec::blank`](crate::model::Spec::blank).
    #[inline(never)]
    fn blank_element() -> Box<dyn Element>
    where
        Self: Element,
    {
        Self::blank_box()
    }

    #[inline(never)]
    fn release(held: &mut Option<Box<Self>>) {
        *held = None;
    }
}

/// A choice, or an enum of resources.
pub trait IsChoice: Value {}

impl<T: Value> Value for Box<T> {
    const NAME: &'static str = T::NAME;
    const FIELDS: &'static str = T::FIELDS;
    const CODES: &'static str = T::CODES;
    const RELEASE: &'static str = T::RELEASE;
    const BINDINGS: &'static [(usize, &'static str)] = T::BINDINGS;
    type Hold = InBox;

    #[inline]
    fn content() -> Content {
        T::content()
    }

    #[inline]
    fn blank(variant: usize) -> Self {
        Box::new(T::blank(variant))
    }

    #[inline]
    fn node(&self) -> Node<'_> {
        T::node(self)
    }

    #[inline]
    fn node_mut(&mut self) -> NodeMut<'_> {
        T::node_mut(self)
    }

    #[inline]
    fn parts() -> PhantomData<impl Parts> {
        T::parts()
    }
}

/// For [`Element::present`].
#[inline]
pub fn mask<const N: usize>(present: [bool; N]) -> u128 {
    let (mut mask, mut index) = (0, 0);
    while index < N {
        mask |= (present[index] as u128) << index;
        index += 1;
    }
    mask
}
