//! A whole search.

use std::fmt;
use std::marker::PhantomData;

use fhir_core::search::Query;
use fhir_core::unstable::percent_encode;

use super::exchange::{check_criteria, check_pair, type_name};
use super::filter::Criterion;
use super::kind::{IsReference, RefersTo, Simple};
use super::value::{self, Text};
use super::{Filter, Parameter, ParameterOf, SearchError};
use crate::FhirResource;

/// A search for resources of the type `T`, which may be a profile, or a release's `Resource` for all types.
///
/// It is only a value. A client sends it, and a `Bundle` takes it as the criteria of an entry. `Debug` shows no value.
///
/// ```
/// use fhir_resources::r5::params::{observation, patient};
/// use fhir_resources::r5::{Coding, Observation};
/// use fhir_resources::search::Search;
///
/// let search = Search::<Observation>::new()
///     .filter(observation::CODE.is(Coding::loinc("718-7")))
///     .filter(observation::SUBJECT.chain(patient::FAMILY.exactly("Smith, Jr")))
///     .sort_descending(observation::DATE);
/// assert_eq!(
///     search.url()?,
///     "Observation?code=http://loinc.org%7C718-7&subject:Patient.family:exact=Smith%5C,%20Jr&_sort=-date",
/// );
/// # Ok::<(), fhir_resources::search::SearchError>(())
/// ```
#[must_use]
pub struct Search<T>(Untyped, PhantomData<fn() -> T>);

#[derive(Clone)]
struct Untyped {
    resource_type: Option<&'static str>,
    /// `Patient/1`.
    compartment: Option<Text>,
    criteria: Vec<Criterion>,
}

impl<T: FhirResource> Search<T> {
    /// A search with no criteria yet.
    pub fn new() -> Self {
        let search = Untyped {
            resource_type: type_name::<T>(),
            compartment: None,
            criteria: Vec::new(),
        };
        Self(search, PhantomData)
    }

    /// Adds a criterion. A resource must meet all of them.
    pub fn filter<S: ParameterOf<T::Base>>(mut self, filter: Filter<S>) -> Self {
        self.0.criteria.push(filter.0);
        self
    }

    /// `_has`: a resource that meets `filter` must refer to the match by `reference`.
    pub fn has<S, K, F>(mut self, reference: Parameter<S, K>, filter: Filter<F>) -> Self
    where
        S: FhirResource,
        K: IsReference<Targets: RefersTo<T::Base>>,
        F: ParameterOf<S>,
    {
        let filter = Filter::<T::Base>::has(reference, filter);
        self.0.criteria.push(filter.0);
        self
    }

    /// Searches only the compartment of the `Owner` with this id, such as a Patient.
    pub fn in_compartment<Owner: FhirResource>(mut self, id: &str) -> Self {
        let owner = value::typed_id(type_name::<Owner>().unwrap_or_default(), Some(id));
        self.0.compartment = Some(match self.0.compartment {
            Some(_) => Err("a search has one compartment at most"),
            None => owner,
        });
        self
    }

    /// `_include`: also returns what the matches refer to by this parameter.
    pub fn include<S, K>(mut self, reference: Parameter<S, K>) -> Self
    where
        S: ParameterOf<T::Base> + FhirResource,
        K: IsReference,
    {
        (self.0).include("_include", type_name::<S>(), reference.code(), None);
        self
    }

    /// The same, but only where that is a `Target`: `.include_only::<Patient>(observation::SUBJECT)`.
    pub fn include_only<Target: FhirResource>(
        mut self,
        reference: Parameter<T::Base, impl IsReference<Targets: RefersTo<Target::Base>>>,
    ) -> Self {
        let target = type_name::<Target>();
        (self.0).include("_include", type_name::<T>(), reference.code(), target);
        self
    }

    /// `_revinclude`: also returns the resources that refer to the matches by this parameter.
    pub fn rev_include<S, K>(mut self, reference: Parameter<S, K>) -> Self
    where
        S: FhirResource,
        K: IsReference<Targets: RefersTo<T::Base>>,
    {
        (self.0).include("_revinclude", type_name::<S>(), reference.code(), None);
        self
    }

    /// `_include:iterate`: follows this parameter from the included resources too.
    pub fn include_iterate<S, K>(mut self, reference: Parameter<S, K>) -> Self
    where
        S: FhirResource,
        K: IsReference,
    {
        (self.0).include("_include:iterate", type_name::<S>(), reference.code(), None);
        self
    }

    /// `_revinclude:iterate`: returns what refers to the included resources too.
    pub fn rev_include_iterate<S, K>(mut self, reference: Parameter<S, K>) -> Self
    where
        S: FhirResource,
        K: IsReference,
    {
        let source = type_name::<S>();
        (self.0).include("_revinclude:iterate", source, reference.code(), None);
        self
    }

    /// Sorts by this parameter, smallest or earliest first. A later call sorts within the ties.
    pub fn sort<S: ParameterOf<T::Base>, K: Simple>(mut self, by: Parameter<S, K>) -> Self {
        self.0.sort("", by.code());
        self
    }

    /// Sorts by this parameter, greatest or latest first.
    pub fn sort_descending<S: ParameterOf<T::Base>, K: Simple>(
        mut self,
        by: Parameter<S, K>,
    ) -> Self {
        self.0.sort("-", by.code());
        self
    }

    /// `_count`: asks for pages of this many matches. It does not limit their number in all.
    pub fn page_size(mut self, matches: usize) -> Self {
        let size = (matches > 0).then(|| matches.to_string());
        (self.0).set("_count", size.ok_or("a page must hold at least one match"));
        self
    }

    /// `_elements`: asks for only these top-level elements of each match.
    pub fn elements(mut self, names: &[&str]) -> Self {
        let names = names.iter().map(|name| value::plain(name).into());
        let names = value::Written::any(names.collect()).0;
        self.0.set("_elements", names.map(|all| all.join(",")));
        self
    }

    /// Adds a parameter that the compiler does not check. `value` is escaped, so it may be a user's text.
    pub fn text(mut self, name: &str, value: &str) -> Self {
        self.0.push(name, value::plain(value));
        self
    }

    /// Adds a parameter whose value is in the syntax of a search: its commas, bars and dollar signs keep their meaning.
    /// Pass any text of a user's in it through [`escape`](super::escape).
    pub fn raw(mut self, name: &str, value: &str) -> Self {
        self.0.push(name, Ok(value.to_owned()));
        self
    }

    /// The path under a server's base: `Observation`, `Patient/1/Observation`, or nothing for all types.
    ///
    /// # Errors
    /// If the compartment's id is none.
    pub fn path(&self) -> Result<String, SearchError> {
        self.0.path()
    }

    /// The names and values.
    ///
    /// # Errors
    /// If a value is empty, absent or malformed.
    pub fn query(&self) -> Result<Query, SearchError> {
        self.0.query()
    }

    /// The URL, relative to a server's base.
    ///
    /// # Errors
    /// As [`path`](Self::path) and [`query`](Self::query).
    pub fn url(&self) -> Result<String, SearchError> {
        self.0.url()
    }

    /// The names and values as the criteria of a conditional request.
    ///
    /// # Errors
    /// As [`query`](Self::query), and if there is no criterion, or something that is none, such as `_sort`.
    pub fn criteria(&self) -> Result<Query, SearchError> {
        self.0.criteria().map(|(_, query)| query)
    }

    /// The conditional reference to the one resource that this finds, for use in a transaction.
    ///
    /// # Errors
    /// As [`criteria`](Self::criteria).
    #[cfg(feature = "__types")]
    pub fn to_reference(&self) -> Result<crate::ConditionalReference, SearchError> {
        let (resource_type, query) = self.0.criteria()?;
        Ok(crate::ConditionalReference::new(resource_type, query))
    }
}

impl Untyped {
    fn push(&mut self, name: &str, value: Text) {
        let name = name.to_owned();
        self.criteria.push(Criterion { name, value });
    }

    fn set(&mut self, name: &str, value: Text) {
        self.criteria.retain(|criterion| criterion.name != name);
        self.push(name, value);
    }

    fn include(&mut self, name: &str, source: Option<&str>, code: &str, target: Option<&str>) {
        let steps: Vec<&str> = [source, Some(code), target].into_iter().flatten().collect();
        self.push(name, Ok(steps.join(":")));
    }

    fn sort(&mut self, sign: &str, code: &str) {
        let earlier = self.criteria.iter_mut().find(|it| it.name == "_sort");
        match earlier.map(|criterion| &mut criterion.value) {
            Some(Ok(keys)) => keys.extend([",", sign, code]),
            _ => self.push("_sort", Ok([sign, code].concat())),
        }
    }

    fn path(&self) -> Result<String, SearchError> {
        let name = self.resource_type.map(percent_encode);
        match &self.compartment {
            None => Ok(name.unwrap_or_default()),
            Some(Ok(owner)) => Ok(format!("{owner}/{}", name.as_deref().unwrap_or("*"))),
            Some(Err(reason)) => Err(SearchError::new(reason)),
        }
    }

    fn query(&self) -> Result<Query, SearchError> {
        let pairs = self.criteria.iter().map(Criterion::pair);
        let checked = |(name, value)| check_pair(name, value).map(|()| (name, value));
        pairs.map(|pair| pair.and_then(checked)).collect()
    }

    fn url(&self) -> Result<String, SearchError> {
        let (path, query) = (self.path()?, self.query()?.to_string());
        let mark = if query.is_empty() { "" } else { "?" };
        Ok([&path, mark, &query].concat())
    }

    fn criteria(&self) -> Result<(&'static str, Query), SearchError> {
        let Some(resource_type) = self.resource_type.filter(|_| self.compartment.is_none()) else {
            return Err(SearchError::new(
                "the criteria of a conditional request are for one type, and have no compartment",
            ));
        };
        let query = self.query()?;
        check_criteria(&query).map(|()| (resource_type, query))
    }
}

impl<T: FhirResource> Default for Search<T> {
    fn default() -> Self {
        Self::new()
    }
}

impl<T> Clone for Search<T> {
    fn clone(&self) -> Self {
        Self(self.0.clone(), PhantomData)
    }
}

impl<T> fmt::Debug for Search<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut tuple = f.debug_tuple("Search");
        tuple.field(&self.0.resource_type.unwrap_or("Resource"));
        for criterion in &self.0.criteria {
            tuple.field(&criterion.name.split(['=', '&']).next().unwrap_or_default());
        }
        tuple.finish()
    }
}
