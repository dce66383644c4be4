//! Putting values into a field of any shape.

use super::input::{Arity, Fits, IntoValue, Values};
use crate::model::Value;

mod sealed {
    pub trait Sealed {}

    impl<T> Sealed for Option<T> {}
    impl<T> Sealed for Vec<T> {}
}

/// Marks a [`Value`] that a field holds as it is.
pub struct Inline;

/// Marks a [`Value`] that is a `Box`.
pub struct InBox;

/// How a field holds `T`: [`Inline`] or [`InBox`].
#[doc(hidden)]
pub trait Hold<T> {
    /// `T` without its box.
    type Inner;
    fn wrap(inner: Self::Inner) -> T;
    fn unwrap(held: T) -> Self::Inner;
    fn inner_mut(held: &mut T) -> &mut Self::Inner;
}

impl<T> Hold<T> for Inline {
    type Inner = T;

    fn wrap(inner: T) -> T {
        inner
    }

    fn unwrap(held: T) -> T {
        held
    }

    fn inner_mut(held: &mut T) -> &mut T {
        held
    }
}

impl<T> Hold<Box<T>> for InBox {
    type Inner = T;

    fn wrap(inner: T) -> Box<T> {
        Box::new(inner)
    }

    fn unwrap(held: Box<T>) -> T {
        *held
    }

    fn inner_mut(held: &mut Box<T>) -> &mut T {
        held
    }
}

/// `T` without its box, if it has one.
pub type Unboxed<T> = <<T as Value>::Hold as Hold<T>>::Inner;

/// What a field holds: a [`Value`], a profile or a narrowed choice, in a box or not.
pub trait Storable: Sized {
    /// `Self` without its box.
    type Inner;
    fn wrap(inner: Self::Inner) -> Self;
    fn inner_mut(&mut self) -> &mut Self::Inner;
}

#[diagnostic::do_not_recommend]
impl<T: Value> Storable for T {
    type Inner = Unboxed<T>;

    fn wrap(inner: Unboxed<T>) -> T {
        T::Hold::wrap(inner)
    }

    fn inner_mut(&mut self) -> &mut Unboxed<T> {
        T::Hold::inner_mut(self)
    }
}

/// Replaces what a field has: `patient.active.set(true)`.
///
/// It takes anything that converts to the field's value, a borrowed value, or an `Option` of either. A
/// repeating field also takes a `Vec`, a slice, an array or an iterator.
pub trait SetField: sealed::Sealed {
    /// The field's value, without its box.
    type Value;

    /// Replaces the values, so `None` empties the field. For further changes it returns `&mut` the
    /// value if it was given one, an `Option` of that for an `Option`, and nothing for a list.
    fn set<M: Fits<Self>>(
        &mut self,
        values: impl Values<Self::Value, M>,
    ) -> M::Output<'_, Self::Value>;
}

impl<T: Storable> SetField for Option<T> {
    type Value = T::Inner;

    fn set<M: Fits<Self>>(&mut self, values: impl Values<T::Inner, M>) -> M::Output<'_, T::Inner> {
        *self = None;
        put(self, values);
        M::output(self.as_mut().map(T::inner_mut))
    }
}

impl<T: Storable> SetField for Vec<T> {
    type Value = T::Inner;

    fn set<M: Fits<Self>>(&mut self, values: impl Values<T::Inner, M>) -> M::Output<'_, T::Inner> {
        self.clear();
        self.add(values)
    }
}

/// Appends to a repeating field: `name.given.add("Ada")`. It takes all that [`SetField`] does.
pub trait AddToField: sealed::Sealed {
    /// One item of the field.
    type Value;

    /// Appends the values. For further changes it returns `&mut` the value if it was given one, an
    /// `Option` of that for an `Option`, and nothing for a list.
    fn add<M: Arity>(&mut self, values: impl Values<Self::Value, M>) -> M::Output<'_, Self::Value>;
}

impl<T: Storable> AddToField for Vec<T> {
    type Value = T::Inner;

    fn add<M: Arity>(&mut self, values: impl Values<T::Inner, M>) -> M::Output<'_, T::Inner> {
        let before = self.len();
        values.each(|value| self.put(value));
        M::output(self[before..].last_mut().map(T::inner_mut))
    }
}

/// A field of any shape, for derived code and for `fhir!`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be a field of a FHIR type",
    label = "not a FHIR field"
)]
#[doc(hidden)]
pub trait Blank {
    /// One value of the field, without its box.
    type Value;
    /// Appends to a list, or replaces a single value.
    fn put(&mut self, value: Self::Value);
}

impl<T: Storable> Blank for Option<T> {
    type Value = T::Inner;

    fn put(&mut self, value: T::Inner) {
        *self = Some(T::wrap(value));
    }
}

impl<T: Storable> Blank for Vec<T> {
    type Value = T::Inner;

    fn put(&mut self, value: T::Inner) {
        self.push(T::wrap(value));
    }
}

impl<T: Storable> Blank for T {
    type Value = T::Inner;

    fn put(&mut self, value: T::Inner) {
        *self = T::wrap(value);
    }
}

/// A field that can hold a list, so that `fhir!` drops no item.
#[diagnostic::on_unimplemented(
    message = "this element does not repeat, so it cannot take a list",
    label = "give one value without `[ ]`, or `[..option]` for an `Option`"
)]
pub trait Repeats {}

impl<T> Repeats for Vec<T> {}

/// For `fhir!`: `field: [a, b]`.
pub fn repeats(_: &impl Repeats) {}

/// A field that can hold all the values of `I`.
pub trait Takes<I> {}

impl<T, I> Takes<I> for Vec<T> {}
impl<T, V> Takes<Option<V>> for Option<T> {}
impl<T: Storable, V> Takes<Option<V>> for T {}

/// For `fhir!`: `field: [..values]`.
pub fn taken<F: Takes<I>, I: IntoIterator>(_: &F, values: I) -> I::IntoIter {
    values.into_iter()
}

/// For `fhir!`: `field: values`.
pub fn put<F: Blank, M: Fits<F>>(field: &mut F, values: impl Values<F::Value, M>) {
    values.each(|value| field.put(value));
}

/// For `fhir!`: one of `field: [..values]`.
pub fn put_one<F: Blank, M>(field: &mut F, value: impl IntoValue<F::Value, M>) {
    field.put(value.into_value());
}

/// For `fhir!`: `field: literal`. A decimal takes the literal's own digits, so `4.50` stays `4.50`.
pub fn put_literal<F: Blank<Value: Value>>(
    field: &mut F,
    value: impl Into<F::Value>,
    digits: &str,
) {
    let mut value: F::Value = value.into();
    let digits = digits.trim_end_matches("f64").replace(['_', ' '], "");
    if value.node().ty().name() == "decimal" && fhir_path::Numeral::parse(&digits).is_some() {
        value.node_mut().set_text(&digits);
    }
    field.put(value);
}
