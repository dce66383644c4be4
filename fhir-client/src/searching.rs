//! A search that is bound to a client, and its matches.

use std::fmt;
use std::ops::{Deref, DerefMut};
use std::sync::Arc;

use fhir_core::search::Query;
use fhir_core::unstable::RestfulUrl;
use fhir_core::unstable::model::{Node, Owned};
use fhir_core::unstable::resolve::{Contained, find_entry};
use fhir_core::{FhirResource, Limits};
use fhir_resources::search::exchange::{AsReference, type_name};
use fhir_resources::search::kind::{IsReference, RefersTo, Simple};
use fhir_resources::search::{Filter, Parameter, ParameterOf, Search, SearchError};
use reqwest::Method;

use crate::http::{Repeat, Request, Transport};
use crate::interaction::action;
use crate::paging::{Listing, Pager};
use crate::reading::{Reading, Wanted};
use crate::results::Held;
use crate::{Error, ErrorKind, Pending, Result, Results, page};

/// Servers and proxies commonly refuse a URL of more than 8,000 bytes, and some one of half that.
const LONGEST_QUERY: usize = 4000;

/// A [`Search`] that a client is about to send. It has that type's methods, and asks for strict handling.
#[must_use = "nothing is sent until a result is asked for"]
pub struct Searching<T> {
    search: Search<T>,
    sending: Sending,
}

struct Sending {
    transport: Arc<Transport>,
    resource_type: Option<&'static str>,
    by_post: bool,
    is_strict: bool,
}

/// Gives `Searching` methods of `Search`.
macro_rules! forward {
    ($($name:ident $(<$($generic:ident),*>)? ($($argument:ident: $ty:ty),*) $([$($bound:tt)*])?;)*) => {$(
        #[doc = concat!("See [`Search::", stringify!($name), "`].")]
        pub fn $name$(<$($generic),*>)?(mut self, $($argument: $ty),*) -> Self $(where $($bound)*)? {
            self.search = self.search.$name$(::<$($generic),*>)?($($argument),*);
            self
        }
    )*};
}

impl<T: FhirResource + 'static> Searching<T> {
    pub(crate) fn new(transport: &Arc<Transport>, search: Search<T>) -> Self {
        let sending = Sending {
            transport: Arc::clone(transport),
            resource_type: type_name::<T>(),
            by_post: false,
            is_strict: true,
        };
        Self { search, sending }
    }

    forward! {
        filter<S>(filter: Filter<S>) [S: ParameterOf<T::Base>];
        has<S, K, F>(reference: Parameter<S, K>, filter: Filter<F>)
            [S: FhirResource, K: IsReference<Targets: RefersTo<T::Base>>, F: ParameterOf<S>];
        in_compartment<Owner>(id: &str) [Owner: FhirResource];
        include<S, K>(reference: Parameter<S, K>) [S: ParameterOf<T::Base> + FhirResource, K: IsReference];
        include_only<Target>(reference: Parameter<T::Base, impl IsReference<Targets: RefersTo<Target::Base>>>)
            [Target: FhirResource];
        rev_include<S, K>(reference: Parameter<S, K>) [S: FhirResource, K: IsReference<Targets: RefersTo<T::Base>>];
        include_iterate<S, K>(reference: Parameter<S, K>) [S: FhirResource, K: IsReference];
        rev_include_iterate<S, K>(reference: Parameter<S, K>) [S: FhirResource, K: IsReference];
        sort<S, K>(by: Parameter<S, K>) [S: ParameterOf<T::Base>, K: Simple];
        sort_descending<S, K>(by: Parameter<S, K>) [S: ParameterOf<T::Base>, K: Simple];
        page_size(matches: usize);
        elements(names: &[&str]);
        text(name: &str, value: &str);
        raw(name: &str, value: &str);
    }

    /// Sends the criteria as a form, which keeps them out of the logs of proxies. A long search is sent so anyway.
    pub fn by_post(mut self) -> Self {
        self.sending.by_post = true;
        self
    }

    /// Lets the server ignore parameters that it does not know. The results may then be other patients'.
    pub fn allow_ignored_parameters(mut self) -> Self {
        self.sending.is_strict = false;
        self
    }

    fn results<I>(self, convert: fn(Held, &mut Reading) -> Result<I>) -> Results<I>
    where
        I: 'static,
    {
        let Self { search, sending } = self;
        let (action, pager) = sending.pager(search.path(), search.query());
        Results::new(action, pager, &sending.transport.limits, Box::new(convert))
    }

    /// The matches, across all pages.
    pub fn stream(self) -> Results<Match<T>> {
        self.results(Match::read)
    }

    /// All matches, in memory and without what is included, or the first error.
    pub fn all(self) -> Pending<'static, Result<Vec<T>>>
    where
        T: Send,
    {
        self.results(plain).all()
    }

    /// The only match, or `None`. Several are an [error](ErrorKind::Ambiguous), so that the wrong one is never picked.
    pub fn one(self) -> Pending<'static, Result<Option<T>>>
    where
        T: Send,
    {
        let mut results = self.results(plain);
        Pending::new(async move {
            let first = results.next().await.transpose()?;
            let has_more = results.next().await.transpose()?.is_some();
            // A server may count matches that it does not list.
            match has_more || results.total() > Some(1) {
                true => Err(several(type_name::<T>())),
                false => Ok(first),
            }
        })
    }

    /// The first match in the search's order, such as the latest, or `None`.
    pub fn first(self) -> Pending<'static, Result<Option<Match<T>>>> {
        let mut results = self.stream();
        Pending::new(async move { results.next().await.transpose() })
    }

    /// The number of matches, as the server counts them.
    pub fn count(self) -> Pending<'static, Result<u64>> {
        let results = self.raw("_summary", "count").results(|_, _| Ok(()));
        total(results, type_name::<T>())
    }
}

fn several(name: Option<&str>) -> Error {
    Error::new(ErrorKind::Ambiguous, "more than one resource matches")
        .during(&action("search", name))
}

fn total(mut results: Results<()>, name: Option<&'static str>) -> Pending<'static, Result<u64>> {
    Pending::new(async move {
        results.next().await.transpose()?;
        let missing =
            || Error::unreadable("the answer has no total").during(&action("count", name));
        results.total().ok_or_else(missing)
    })
}

impl Sending {
    fn pager(
        &self,
        path: Result<String, SearchError>,
        query: Result<Query, SearchError>,
    ) -> (String, Box<Pager>) {
        let action = action("search", self.resource_type);
        let criteria = query
            .clone()
            .ok()
            .filter(|_| self.is_strict)
            .unwrap_or_default();
        let request = path
            .and_then(|path| Ok((path, query?)))
            .map_err(Error::from);
        let request = request.and_then(|(path, query)| self.request(&action, &path, &query));
        let wanted = self
            .resource_type
            .map(|name| Wanted::of(name, None))
            .unwrap_or_default();
        let pager = Pager::new(&self.transport, Listing::Search(criteria), wanted, request);
        (action, Box::new(pager))
    }

    fn request(&self, action: &str, path: &str, query: &Query) -> Result<Request> {
        let mut request = if self.by_post || query.to_string().len() > LONGEST_QUERY {
            let path = format!("{}/_search", path.trim_end_matches("/*"));
            let path = path.trim_start_matches('/');
            let request = Request::to(&self.transport, action, Method::POST, path, &Query::new())?;
            request.form(query).repeat(Repeat::Safe)
        } else {
            Request::to(&self.transport, action, Method::GET, path, query)?
        };
        request.writes = false;
        request.prefer(if self.is_strict {
            "handling=strict"
        } else {
            "handling=lenient"
        })?;
        Ok(request)
    }
}

impl<T> fmt::Debug for Searching<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.search.fmt(f)
    }
}

impl Held {
    /// The entry of a Bundle.
    pub(crate) fn entry(&self) -> Option<Node<'_>> {
        match self {
            Self::Entry(bundle, index) => page::entry(bundle, *index),
            Self::Line(_) => None,
        }
    }

    fn resource(&self) -> Result<Node<'_>> {
        let resource = self.entry().and_then(|entry| entry.get("resource"));
        resource.ok_or_else(|| Error::unreadable("an entry has no resource"))
    }
}

pub(crate) fn plain<T: FhirResource>(held: Held, reading: &mut Reading) -> Result<T> {
    reading.copy(held.resource()?)
}

/// A resource that a search found, to which it derefs. It keeps its page alive, for what was included there.
pub struct Match<T> {
    resource: T,
    place: Held,
}

impl<T: FhirResource> Match<T> {
    pub(crate) fn read(place: Held, reading: &mut Reading) -> Result<Self> {
        let resource = reading.copy(place.resource()?)?;
        Ok(Self { resource, place })
    }

    /// The resource alone, which lets go of its page.
    pub fn into_resource(self) -> T {
        self.resource
    }

    /// A copy of the `U` that one of this resource's references leads to, if that is on the same page or is contained.
    /// `None` if it is not there, or has another type.
    ///
    /// # Errors
    /// If `U` is a profile to which it does not conform.
    pub fn resolve<U: FhirResource<Release = T::Release>>(
        &self,
        reference: impl AsReference,
    ) -> Result<Option<U>> {
        let found = reference
            .as_reference()
            .and_then(|text| target(&self.place, text));
        copy_of(found.filter(|found| has_type(*found, type_name::<U>())))
    }

    /// A copy of each `U` on the same page that refers to this resource, as `rev_include` brings them.
    ///
    /// # Errors
    /// If `U` is a profile to which one of them does not conform.
    pub fn referrers<U: FhirResource<Release = T::Release>>(&self) -> Result<Vec<U>> {
        let found = referrers(&self.place, type_name::<U>());
        found
            .into_iter()
            .filter_map(|it| copy_of(Some(it)).transpose())
            .collect()
    }
}

fn copy_of<U: FhirResource>(resource: Option<Node<'_>>) -> Result<Option<U>> {
    resource
        .map(|it| Reading::strict(&Limits::default()).copy(it))
        .transpose()
}

fn has_type(resource: Node<'_>, name: Option<&str>) -> bool {
    name.is_none_or(|name| name == resource.type_name())
}

/// The index of the entry that a reference within `holder` leads to.
fn find(bundle: &Owned, holder: Node<'_>, reference: &str) -> Option<usize> {
    let base = holder
        .get_str("fullUrl")
        .and_then(RestfulUrl::parse)
        .map_or("", |url| url.base);
    find_entry(bundle.node(), reference, Some(base))
}

fn target<'a>(place: &'a Held, reference: &str) -> Option<Node<'a>> {
    let (Held::Entry(bundle, _), Some(entry)) = (place, place.entry()) else {
        return None;
    };
    if let Some(id) = reference.strip_prefix('#') {
        let contained = Contained::of(entry.get("resource")?)?;
        return contained.get(contained.position(id)?);
    }
    page::entry(bundle, find(bundle, entry, reference)?)?.get("resource")
}

fn referrers<'a>(place: &'a Held, name: Option<&str>) -> Vec<Node<'a>> {
    let (Held::Entry(bundle, index), Some(id)) =
        (place, place.resource().ok().and_then(|it| it.get_str("id")))
    else {
        return Vec::new();
    };
    let referrer = |entry: Node<'a>| {
        let resource = entry.get("resource").filter(|it| has_type(*it, name))?;
        let is_match = |text: &str| text.contains(id) && find(bundle, entry, text) == Some(*index);
        refers(resource, &is_match).then_some(resource)
    };
    bundle.node().all("entry").filter_map(referrer).collect()
}

/// A Bundle's references are among its own entries.
fn refers(node: Node<'_>, is_match: &dyn Fn(&str) -> bool) -> bool {
    let mut children = node.fields().flat_map(|(_, field)| field.iter());
    match node.ty().name() {
        "Bundle" => false,
        "Reference" if node.get_str("reference").is_some_and(is_match) => true,
        _ => children.any(|child| refers(child, is_match)),
    }
}

impl<T> Deref for Match<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.resource
    }
}

impl<T> DerefMut for Match<T> {
    fn deref_mut(&mut self) -> &mut T {
        &mut self.resource
    }
}

impl<T: fmt::Debug> fmt::Debug for Match<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.resource.fmt(f)
    }
}
