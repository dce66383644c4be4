//! The versions of one resource, of a type or of a whole server.

use std::fmt;
use std::sync::Arc;

use fhir_core::FhirResource;
use fhir_core::search::Query;
use fhir_core::unstable::model::Node;
use fhir_resources::search::exchange::type_name;
use fhir_resources::search::{AnyResource, Parameter, Search, SearchError, SearchValue, kind};
use reqwest::Method;

use crate::http::{Request, Transport};
use crate::interaction::{action, path_of};
use crate::paging::{Listing, Pager};
use crate::reading::{Reading, Wanted, version_of};
use crate::receipt::{place_in, version_in};
use crate::results::Held;
use crate::{Error, Result, Results};

/// A request for versions, which come newest first.
#[must_use = "nothing is sent until a result is asked for"]
pub struct History<T> {
    transport: Arc<Transport>,
    id: Option<String>,
    parameters: Search<T>,
}

impl<T: FhirResource + 'static> History<T> {
    pub(crate) fn new(transport: &Arc<Transport>, id: Option<&str>) -> Self {
        Self {
            transport: Arc::clone(transport),
            id: id.map(str::to_owned),
            parameters: Search::new(),
        }
    }

    fn with<Via>(mut self, name: &'static str, time: impl SearchValue<kind::Date, Via>) -> Self {
        let parameter = Parameter::<AnyResource, kind::Date>::new(name);
        self.parameters = self.parameters.filter(parameter.is(time));
        self
    }

    /// `_since`: only the versions that were made at this instant or later.
    pub fn since<Via>(self, instant: impl SearchValue<kind::Date, Via>) -> Self {
        self.with("_since", instant)
    }

    /// `_at`: only the versions that were current at some point of this time.
    pub fn at<Via>(self, time: impl SearchValue<kind::Date, Via>) -> Self {
        self.with("_at", time)
    }

    /// `_count`: asks for pages of this many versions.
    pub fn page_size(mut self, versions: usize) -> Self {
        self.parameters = self.parameters.page_size(versions);
        self
    }

    /// The versions, across all pages.
    pub fn stream(self) -> Results<Version<T>> {
        let (name, query) = (type_name::<T>(), self.parameters.query());
        let (action, pager, wanted) = pager(&self.transport, name, self.id, query);
        let convert = move |held: Held, reading: &mut Reading| {
            let (facts, resource) = Facts::of(held.entry(), &wanted)?;
            let resource = resource.map(|it| reading.copy(it)).transpose()?;
            Ok(Version { resource, facts })
        };
        Results::new(action, pager, &self.transport.limits, Box::new(convert))
    }
}

fn pager(
    transport: &Arc<Transport>,
    name: Option<&str>,
    id: Option<String>,
    query: Result<Query, SearchError>,
) -> (String, Box<Pager>, Wanted) {
    let action = action("read the history of", name);
    let request = || {
        let path = match (name, &id) {
            (_, Some(id)) => path_of(name, id)? + "/_history",
            (Some(name), None) => format!("{name}/_history"),
            (None, None) => "_history".to_owned(),
        };
        Request::to(transport, &action, Method::GET, &path, &query?)
    };
    let wanted = name
        .map(|name| Wanted::of(name, id.as_deref()))
        .unwrap_or_default();
    let pager = Pager::new(transport, Listing::History, wanted.clone(), request());
    (action, Box::new(pager), wanted)
}

impl<T> fmt::Debug for History<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("History").field(&self.parameters).finish()
    }
}

/// One version of a resource, or its deletion.
#[derive(Clone, Debug)]
pub struct Version<T> {
    resource: Option<T>,
    facts: Facts,
}

#[derive(Clone, Debug)]
struct Facts {
    resource_type: String,
    id: String,
    version: Option<String>,
    time: Option<String>,
}

impl Facts {
    /// With the resource, unless the entry is a deletion.
    fn of<'a>(entry: Option<Node<'a>>, wanted: &Wanted) -> Result<(Self, Option<Node<'a>>)> {
        let text = |part, name| entry?.get(part)?.get_str(name);
        let resource = entry.and_then(|entry| entry.get("resource"));
        let is_deletion = text("request", "method") == Some("DELETE");
        let place = [
            text("request", "url"),
            entry.and_then(|it| it.get_str("fullUrl")),
        ];
        let place = place.into_iter().flatten().find_map(place_in);
        let named = resource.and_then(|it| Some((it.type_name(), it.get_str("id")?)));
        let named = named.or(place
            .filter(|_| is_deletion)
            .map(|it| (it.resource_type, it.id)));
        let (resource_type, id) = named
            .ok_or_else(|| Error::unreadable("a version has neither a resource nor a deletion"))?;
        wanted.check(resource_type, Some(id))?;
        let tagged = text("response", "etag")
            .map(version_in)
            .or(place.and_then(|it| it.version));
        let updated = resource.and_then(|it| it.get("meta")?.get_str("lastUpdated"));
        let facts = Self {
            resource_type: resource_type.to_owned(),
            id: id.to_owned(),
            version: resource.and_then(version_of).or(tagged.map(str::to_owned)),
            time: updated
                .or(text("response", "lastModified"))
                .map(str::to_owned),
        };
        Ok((facts, resource.filter(|_| !is_deletion)))
    }
}

impl<T> Version<T> {
    /// The resource, unless this is its deletion.
    pub fn resource(&self) -> Option<&T> {
        self.resource.as_ref()
    }

    /// The same, owned.
    pub fn into_resource(self) -> Option<T> {
        self.resource
    }

    /// Whether this is the resource's deletion.
    pub fn is_deletion(&self) -> bool {
        self.resource.is_none()
    }

    /// The resource's type.
    pub fn resource_type(&self) -> &str {
        &self.facts.resource_type
    }

    /// The resource's id.
    pub fn id(&self) -> &str {
        &self.facts.id
    }

    /// The version's id, if the server gives it.
    pub fn version(&self) -> Option<&str> {
        self.facts.version.as_deref()
    }

    /// The instant at which it was made, if the server gives it.
    pub fn last_updated(&self) -> Option<&str> {
        self.facts.time.as_deref()
    }
}
