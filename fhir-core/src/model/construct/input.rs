//! What a field can be given: one value, an `Option`, or several.
//!
//! The ways overlap as far as coherence can tell, so each has a marker type, which the compiler infers.

use std::marker::PhantomData;

use crate::model::{CodeIndex, Element, IsChoice, Primitive};

/// One value for a `V`: anything that converts to it, or a `V` that is boxed or borrowed.
#[diagnostic::on_unimplemented(
    message = "`{Self}` does not convert to `{V}`",
    label = "expected what converts to `{V}`"
)]
pub trait IntoValue<V, M> {
    fn into_value(self) -> V;
}

/// A type of another crate that may be borrowed where a field converts it.
///
/// The list is closed. A user's type may convert both by value and by reference, and the compiler could not choose.
pub trait Scalar: Clone {}

macro_rules! scalars {
    ($($scalar:ty)*) => {$(impl Scalar for $scalar {})*};
}

scalars!(bool i32 u32 i64 u64 usize f64);
impl Scalar for &str {}

macro_rules! ways {
    ($($marker:ident: [$($generics:tt)*] $input:ty, |$value:ident| $made:expr;)*) => {$(
        pub struct $marker;

        #[diagnostic::do_not_recommend]
        impl<$($generics)*> IntoValue<V, $marker> for $input {
            fn into_value(self) -> V {
                let $value = self;
                $made
            }
        }
    )*};
}

ways! {
    Converted: [V, I: Into<V>] I, |value| value.into();
    ClonedScalar: [V, I: Scalar + Into<V>] &I, |value| I::clone(value).into();
    ClonedCode: [V: Primitive, E: CodeIndex + Clone + Into<V>] &E, |value| E::clone(value).into();
    ClonedEnum: [V: CodeIndex + Clone] &V, |value| value.clone();
    ClonedElement: [V: Element + Clone] &V, |value| value.clone();
    ClonedPrimitive: [V: Primitive + Clone] &V, |value| value.clone();
    ClonedChoice: [V: IsChoice + Clone] &V, |value| value.clone();
    FromBox: [V] Box<V>, |value| *value;
    ClonedBox: [V: Clone] &Box<V>, |value| V::clone(value);
}

/// Any number of values for a `V`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` does not convert to `{V}`",
    label = "expected what converts to `{V}`, or an `Option`, a `Vec` or an iterator of that"
)]
pub trait Values<V, M> {
    fn each(self, put: impl FnMut(V));
}

pub struct One<M>(PhantomData<M>);
pub struct Optional<M>(PhantomData<M>);
pub struct Listed<M>(PhantomData<M>);
pub struct Iterated<M>(PhantomData<M>);

#[diagnostic::do_not_recommend]
impl<V, M, I: IntoValue<V, M>> Values<V, One<M>> for I {
    fn each(self, mut put: impl FnMut(V)) {
        put(self.into_value());
    }
}

// Not every `IntoIterator` is taken: a `Result` is one, and its error would be lost.
macro_rules! several {
    ($($marker:ident: [$($generics:tt)*] $input:ty => $item:ty;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<$($generics)*, V, M> Values<V, $marker<M>> for $input
        where
            $item: IntoValue<V, M>,
        {
            fn each(self, mut put: impl FnMut(V)) {
                IntoIterator::into_iter(self).for_each(|item| put(item.into_value()));
            }
        }
    )*};
}

several! {
    Optional: [I] Option<I> => I;
    Optional: ['a, I] &'a Option<I> => &'a I;
    Listed: [I] Vec<I> => I;
    Listed: ['a, I] &'a Vec<I> => &'a I;
    Listed: ['a, I] &'a [I] => &'a I;
    Listed: [I, const N: usize] [I; N] => I;
    Listed: ['a, I, const N: usize] &'a [I; N] => &'a I;
    Iterated: [I: Iterator] I => I::Item;
}

/// How many values an input has, and so what `set` and `add` return.
pub trait Arity {
    type Output<'a, V: 'a>;
    /// `last` is the last value that was put.
    fn output<V>(last: Option<&mut V>) -> Self::Output<'_, V>;
}

impl<M> Arity for One<M> {
    type Output<'a, V: 'a> = &'a mut V;

    fn output<V>(last: Option<&mut V>) -> &mut V {
        last.expect("one value was put")
    }
}

impl<M> Arity for Optional<M> {
    type Output<'a, V: 'a> = Option<&'a mut V>;

    fn output<V>(last: Option<&mut V>) -> Option<&mut V> {
        last
    }
}

impl<M> Arity for Listed<M> {
    type Output<'a, V: 'a> = ();

    fn output<V>(_: Option<&mut V>) {}
}

impl<M> Arity for Iterated<M> {
    type Output<'a, V: 'a> = ();

    fn output<V>(_: Option<&mut V>) {}
}

/// A number of values that the field `F` can always hold.
#[diagnostic::on_unimplemented(
    message = "this element cannot take that number of values",
    label = "a list needs an element that repeats, and an `Option` one that may be absent"
)]
pub trait Fits<F: ?Sized>: Arity {}

#[diagnostic::do_not_recommend]
impl<M, F: ?Sized> Fits<F> for One<M> {}
#[diagnostic::do_not_recommend]
impl<M, T> Fits<Option<T>> for Optional<M> {}
#[diagnostic::do_not_recommend]
impl<M, T> Fits<Vec<T>> for Optional<M> {}
#[diagnostic::do_not_recommend]
impl<M, T> Fits<Vec<T>> for Listed<M> {}
#[diagnostic::do_not_recommend]
impl<M, T> Fits<Vec<T>> for Iterated<M> {}
