//! One criterion of a search.

use std::fmt;
use std::marker::PhantomData;

use super::exchange::type_name;
use super::kind::{IsReference, RefersTo};
use super::value::Written;
use super::{Parameter, SearchError};
use crate::FhirResource;

/// Stands for the resource of a parameter that every type has, such as `_id`.
#[derive(Debug)]
pub enum AnyResource {}

/// Says that the parameters of this type can be used in a search for `T`.
#[diagnostic::on_unimplemented(
    message = "a search parameter of `{Self}` cannot be used in a search for `{T}`",
    label = "this is a parameter of `{Self}`",
    note = "use a parameter of `{T}`, or reach the other resource with `chain` or `has`"
)]
pub trait ParameterOf<T> {}

#[diagnostic::do_not_recommend]
impl<T: FhirResource> ParameterOf<T> for T {}

#[diagnostic::do_not_recommend]
impl<T> ParameterOf<T> for AnyResource {}

/// What a resource of the type `T` must meet. The methods of a [`Parameter`] make one.
///
/// A value that cannot be sent is reported when the [`Search`](super::Search) is used. `Debug` shows no value.
#[must_use]
pub struct Filter<T>(pub(super) Criterion, PhantomData<fn() -> T>);

/// A name, and its value with the escapes of a search.
#[derive(Clone)]
pub(super) struct Criterion {
    pub name: String,
    pub value: Result<String, &'static str>,
}

impl Criterion {
    pub fn new(code: &str, modifier: &str, value: Written) -> Self {
        let colon = if modifier.is_empty() { "" } else { ":" };
        Self {
            name: [code, colon, modifier].concat(),
            value: value.0.map(|alternatives| alternatives.join(",")),
        }
    }

    pub fn behind(mut self, steps: &[&str]) -> Self {
        self.name.insert_str(0, &steps.concat());
        self
    }

    fn or(self, other: Self) -> Self {
        // Servers differ on whether `:not=a,b` excludes both.
        let negates = [":not", ":not-in", ":missing"].map(|end| self.name.ends_with(end));
        let value = match (self.value, other.value) {
            _ if self.name != other.name => {
                Err("`or` needs the same parameter and modifier on both sides")
            }
            _ if negates.contains(&true) => Err("`or` cannot join `:not`, `:not-in` or `:missing`"),
            (one, other) => one.and_then(|one| Ok(format!("{one},{}", other?))),
        };
        Self { value, ..self }
    }

    pub fn pair(&self) -> Result<(&str, &str), SearchError> {
        match &self.value {
            Ok(value) => Ok((&self.name, value)),
            Err(reason) => Err(SearchError::of(&self.name, reason)),
        }
    }
}

impl<T> Filter<T> {
    pub(super) fn new(criterion: Criterion) -> Self {
        Self(criterion, PhantomData)
    }

    /// Either this or `other`. FHIR has that only within one parameter and modifier, so anything else is an error.
    pub fn or(self, other: Self) -> Self {
        Self::new(self.0.or(other.0))
    }

    /// `_has`: a resource that meets `filter` refers to this one by `reference`.
    ///
    /// [`Search::has`](super::Search::has) is shorter. This form can stand inside a chain or another `_has`.
    pub fn has<S, K, F>(reference: Parameter<S, K>, filter: Filter<F>) -> Self
    where
        S: FhirResource,
        K: IsReference<Targets: RefersTo<T>>,
        F: ParameterOf<S>,
    {
        let source = type_name::<S>().unwrap_or_default();
        Self::new((filter.0).behind(&["_has:", source, ":", reference.code(), ":"]))
    }
}

impl<T> Clone for Filter<T> {
    fn clone(&self) -> Self {
        Self::new(self.0.clone())
    }
}

impl<T> fmt::Debug for Filter<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Filter").field(&self.0.name).finish()
    }
}
