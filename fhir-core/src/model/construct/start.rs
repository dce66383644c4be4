//! What `fhir!` starts from: a type's default, or else a profile's draft.

use std::marker::PhantomData;

use super::{Blank, Storable};

/// A profile. Its draft has its fields, each empty, and dereferences to the base for all other elements.
#[diagnostic::on_unimplemented(
    message = "`fhir!` has nothing to start a `{Self}` from",
    label = "it is no profile, and has no default",
    note = "derive `Default`, or end with `..value`"
)]
pub trait Drafted: Sized {
    type Draft: Finish<Self>;
    /// The fields that are required and that the profile leaves open, each with the error for leaving it out.
    const REQUIRED: &'static [(&'static str, &'static str)];
    fn draft() -> Self::Draft;
}

pub trait Finish<T> {
    fn finish(self) -> T;
}

impl<T> Finish<T> for T {
    fn finish(self) -> T {
        self
    }
}

/// Its inherent items are chosen where their bounds hold, and those of [`StartFallback`] otherwise.
pub struct Start<T>(PhantomData<T>);

impl<T: Default> Start<T> {
    pub const HAS_DEFAULT: bool = true;

    pub fn start() -> T {
        T::default()
    }
}

impl<T: Drafted> Start<T> {
    pub const REQUIRED: &'static [(&'static str, &'static str)] = T::REQUIRED;
}

pub trait StartFallback<T> {
    const HAS_DEFAULT: bool = false;
    const REQUIRED: &'static [(&'static str, &'static str)] = &[];

    fn start() -> T::Draft
    where
        T: Drafted,
    {
        T::draft()
    }
}

impl<T> StartFallback<T> for Start<T> {}

/// A draft's field for exactly one value.
pub struct Required<T>(Option<T>);

impl<T> Default for Required<T> {
    fn default() -> Self {
        Self(None)
    }
}

impl<T> IntoIterator for Required<T> {
    type Item = T;
    type IntoIter = std::option::IntoIter<T>;

    fn into_iter(self) -> Self::IntoIter {
        self.0.into_iter()
    }
}

impl<T: Storable> Blank for Required<T> {
    type Value = T::Inner;

    fn put(&mut self, value: T::Inner) {
        self.0.put(value);
    }
}
