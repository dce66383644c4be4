//! A search parameter that knows its resource and its kind.

use std::fmt;
use std::marker::PhantomData;

use fhir_core::search::Prefix;

use super::exchange::type_name;
use super::filter::Criterion;
use super::kind::{
    self, Equatable, Hierarchical, IsReference, IsString, IsToken, Ordered, RefersTo, Simple,
    TargetOf, Textual,
};
use super::value::{self, SearchValue, Written};
use super::{AnyResource, Filter};
use crate::FhirResource;

/// A search parameter of the resource `T`, whose type in FHIR is the [kind] `K`.
///
/// Each release's module `params` has the specification's. Define a guide's, or your own, in the same way:
///
/// ```
/// use fhir_resources::r5::Patient;
/// use fhir_resources::search::{Parameter, Search, kind};
///
/// const RACE: Parameter<Patient, kind::Token> = Parameter::new("race");
/// assert_eq!(Search::<Patient>::new().filter(RACE.is("2106-3")).url()?, "Patient?race=2106-3");
/// # Ok::<(), fhir_resources::search::SearchError>(())
/// ```
///
/// [`SearchValue`] lists the values that each kind takes. All of them are escaped.
pub struct Parameter<T, K>(&'static str, PhantomData<fn(T) -> K>);

macro_rules! prefixes {
    ($($(#[$doc:meta])* $name:ident $prefix:ident,)*) => {$(
        $(#[$doc])*
        pub fn $name<Via>(self, value: impl SearchValue<K, Via>) -> Filter<T>
        where
            K: Ordered,
        {
            self.with("", value.written().after(Prefix::$prefix))
        }
    )*};
}

/// Each takes a value of the kind that follows its modifier.
macro_rules! modifiers {
    ($($(#[$doc:meta])* $name:ident $modifier:literal $value:ty: $bound:ident,)*) => {$(
        $(#[$doc])*
        pub fn $name<Via>(self, value: impl SearchValue<$value, Via>) -> Filter<T>
        where
            K: $bound,
        {
            self.with($modifier, value.written())
        }
    )*};
}

#[allow(
    clippy::wrong_self_convention,
    reason = "`is_…` states a criterion, and asks nothing"
)]
impl<T, K> Parameter<T, K> {
    /// The parameter with this name in a query.
    pub const fn new(code: &'static str) -> Self {
        Self(code, PhantomData)
    }

    /// Its name in a query.
    pub const fn code(self) -> &'static str {
        self.0
    }

    fn with(self, modifier: &str, value: Written) -> Filter<T> {
        Filter::new(Criterion::new(self.0, modifier, value))
    }

    /// Has one of these values. An empty list is an error.
    pub fn any_of<Via>(self, values: impl IntoIterator<Item: SearchValue<K, Via>>) -> Filter<T>
    where
        K: Equatable,
    {
        let values = values.into_iter().map(|value| value.written());
        self.with("", Written::any(values.collect()))
    }

    prefixes! {
        /// `ge`: this value, or a later or greater one.
        at_least Ge,
        /// `le`: this value, or an earlier or smaller one.
        at_most Le,
        /// `gt`: a later or greater value.
        greater_than Gt,
        /// `lt`: an earlier or smaller value.
        less_than Lt,
        /// `ne`: another value.
        other_than Ne,
        /// `sa`: a range that starts after this value.
        starts_after Sa,
        /// `eb`: a range that ends before this value.
        ends_before Eb,
        /// `ap`: about this value, as the server judges that.
        approximately Ap,
    }

    modifiers! {
        /// Has this value. A date or a number stands for all that its precision covers.
        is "" K: Equatable,
        /// Starts with this text, whatever its case and accents. A parameter such as `phonetic` has its own rule.
        matches "" kind::String: IsString,
        /// `:exact`: is this text, with its case and accents.
        exactly "exact" kind::String: IsString,
        /// `:contains`: has this text anywhere.
        contains "contains" K: Textual,
        /// `:text`: the text or the display of the code matches.
        text "text" kind::String: IsToken,
        /// `:in`: is a code of the value set with this URL.
        in_value_set "in" kind::Uri: IsToken,
        /// `:not-in`: is no code of the value set with this URL.
        not_in_value_set "not-in" kind::Uri: IsToken,
        /// `:below`: is this code, URI or resource, or one under it.
        below "below" K: Hierarchical,
        /// `:above`: is this code, URI or resource, or one over it.
        above "above" K: Hierarchical,
        /// `:identifier`: the reference itself holds this identifier. For the identifier of its target, use [`chain`](Self::chain).
        identifier "identifier" kind::Token: IsReference,
    }

    /// `:not`: lacks this code, or has none. Use a filter for each code that is to be excluded.
    pub fn is_not<Via>(self, value: impl SearchValue<K, Via>) -> Filter<T>
    where
        K: IsToken,
    {
        let one = value.written().0.and_then(|all| match all.len() {
            1 => Ok(all),
            _ => Err("`:not` takes one code: use a filter for each"),
        });
        self.with("not", Written(one))
    }

    /// `:missing=true`: has no value.
    pub fn is_missing(self) -> Filter<T>
    where
        K: Simple,
    {
        self.with("missing", value::plain("true").into())
    }

    /// `:missing=false`: has a value.
    pub fn is_present(self) -> Filter<T>
    where
        K: Simple,
    {
        self.with("missing", value::plain("false").into())
    }

    /// Has any code or identifier of this system.
    pub fn in_system(self, system: &str) -> Filter<T>
    where
        K: IsToken,
    {
        self.with("", value::plain(system).map(|text| text + "|").into())
    }

    /// `:of-type`: is an identifier with this value, whose type has this system and code.
    pub fn of_type(self, type_system: &str, type_code: &str, value: &str) -> Filter<T>
    where
        K: IsToken,
    {
        let parts = [type_system, type_code, value].map(value::plain);
        let parts: Result<Vec<_>, _> = parts.into_iter().collect();
        self.with("of-type", parts.map(|parts| parts.join("|")).into())
    }

    /// Takes a modifier that has no method here, such as `code-text`.
    pub fn modifier<Via>(
        self,
        modifier: &'static str,
        value: impl SearchValue<K, Via>,
    ) -> Filter<T> {
        self.with(modifier, value.written())
    }

    /// Refers to the `Target` with this id.
    pub fn refers_to<Target: FhirResource>(self, id: &str) -> Filter<T>
    where
        K: IsReference<Targets: RefersTo<Target::Base>>,
    {
        let target = type_name::<Target>().unwrap_or_default();
        self.with("", value::typed_id(target, Some(id)).into())
    }

    /// Refers to a resource that meets `filter`: `subject:Patient.family=…`.
    pub fn chain<Target>(self, filter: Filter<Target>) -> Filter<T>
    where
        K: IsReference,
        Target: FhirResource + TargetOf<K::Targets>,
    {
        let target = type_name::<Target>().unwrap_or_default();
        Filter::new(filter.0.behind(&[self.0, ":", target, "."]))
    }
}

impl<K> Parameter<AnyResource, K> {
    /// This parameter as one of `T`, which tells a [`chain`](Self::chain) the type to lead to.
    pub const fn of<T: FhirResource>(self) -> Parameter<T::Base, K> {
        Parameter::new(self.0)
    }
}

impl<T, K> Clone for Parameter<T, K> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T, K> Copy for Parameter<T, K> {}

impl<T, K> fmt::Debug for Parameter<T, K> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Parameter").field(&self.0).finish()
    }
}
