//! Operations, such as `$validate` and `$everything`.

use std::fmt;
use std::marker::PhantomData;
use std::sync::Arc;

use fhir_core::search::Query;
use fhir_core::unstable::model::Node;
use fhir_core::unstable::percent_encode;
use fhir_core::{FhirResource, Release};
use fhir_resources::search::exchange::type_name;
use reqwest::Method;

use crate::call::{Answered, Plan};
use crate::http::{Request, Transport};
use crate::interaction::{path_of, type_path, version_path};
use crate::paging::{Listing, Pager};
use crate::reading::Wanted;
use crate::{Call, Error, Match, Result, Results};

/// A call of an operation. It is on the whole server unless a type or a resource is named.
#[must_use = "nothing is sent until this has a method, and is awaited or waited for"]
pub struct Operation<R>(Invocation, PhantomData<R>);

struct Invocation {
    transport: Arc<Transport>,
    /// Without its `$`.
    name: String,
    place: Result<String>,
    arguments: Query,
}

impl<R: Release> Operation<R> {
    pub(crate) fn new(transport: &Arc<Transport>, name: &str) -> Self {
        let invocation = Invocation {
            transport: Arc::clone(transport),
            name: percent_encode(name.strip_prefix('$').unwrap_or(name)),
            place: Ok(String::new()),
            arguments: Query::new(),
        };
        Self(invocation, PhantomData)
    }

    fn at(mut self, place: Result<String>) -> Self {
        self.0.place = place;
        self
    }

    /// Calls it on a type. A release's `Resource` is none, and makes the call an error.
    pub fn on_type<T: FhirResource<Release = R>>(self) -> Self {
        self.at(type_path(type_name::<T>()))
    }

    /// Calls it on one resource.
    pub fn on<T: FhirResource<Release = R>>(self, id: &str) -> Self {
        self.at(path_of(type_name::<T>(), id))
    }

    /// Calls it on one version of a resource.
    pub fn on_version<T: FhirResource<Release = R>>(self, id: &str, version: &str) -> Self {
        self.at(path_of(type_name::<T>(), id).and_then(|path| version_path(&path, version)))
    }

    /// Adds an argument to the URL. An empty one is an error, since a server would ignore it.
    ///
    /// It is percent-encoded, and its commas and bars stay as they are. Where the operation reads it as a search's value,
    /// pass a user's text through [`escape`](crate::search::escape).
    pub fn argument(mut self, name: &str, value: &str) -> Self {
        self.0.arguments.push(name, value);
        self
    }

    /// Calls it by `GET`, which is for operations that change nothing, and gives its result.
    pub fn get<T: FhirResource<Release = R> + 'static>(self) -> Call<T> {
        Call::new(self.0.plan(None), Answered::resource)
    }

    /// Calls it by `POST` with `Parameters` or a resource, and gives its result. If there is none, use [`Call::minimal`].
    pub fn post<T: FhirResource<Release = R> + 'static>(
        self,
        input: &impl FhirResource<Release = R>,
    ) -> Call<T> {
        Call::new(
            input.with_node(|input| self.0.plan(Some(input))),
            Answered::resource,
        )
    }

    /// Calls it by `GET`, and gives each `T` in the pages of the Bundle that it returns.
    pub fn stream<T: FhirResource<Release = R> + 'static>(self) -> Results<Match<T>> {
        let (action, transport) = (self.0.action(), Arc::clone(&self.0.transport));
        let wanted = type_name::<T>()
            .map(|name| Wanted::of(name, None))
            .unwrap_or_default();
        let pager = Pager::new(&transport, Listing::Operation, wanted, self.0.request(None));
        Results::new(
            action,
            Box::new(pager),
            &transport.limits,
            Box::new(Match::read),
        )
    }
}

impl Invocation {
    fn action(&self) -> String {
        format!("call ${}", self.name)
    }

    fn request(self, input: Option<Node<'_>>) -> Result<Request> {
        let action = self.action();
        if self.name.is_empty()
            || self
                .arguments
                .iter()
                .any(|(name, value)| name.is_empty() || value.trim().is_empty())
        {
            return Err(Error::request(
                "the operation's name or one of its arguments is empty",
            ));
        }
        let path = format!("{}/${}", self.place?, self.name);
        let method = input.map_or(Method::GET, |_| Method::POST);
        let request = Request::to(
            &self.transport,
            &action,
            method,
            path.trim_start_matches('/'),
            &self.arguments,
        )?;
        match input {
            Some(input) => request.resource(input, self.transport.format),
            None => Ok(request),
        }
    }

    fn plan(self, input: Option<Node<'_>>) -> Plan {
        let (action, transport) = (self.action(), Arc::clone(&self.transport));
        Plan::new(
            &transport,
            &action,
            self.request(input)
                .map(|request| (request, Wanted::default())),
        )
    }
}

impl<R> fmt::Debug for Operation<R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Operation").field(&self.0.name).finish()
    }
}
