//! The client, and a method for each interaction.

use std::fmt;
use std::marker::PhantomData;
use std::sync::Arc;
use std::time::SystemTime;

use fhir_core::{FhirResource, Release};
use fhir_resources::search::Search;
use fhir_resources::search::exchange::{AsPatch, AsReference, type_name};

use crate::call::Answered;
use crate::export::{Export, Job};
use crate::http::Transport;
use crate::interaction::{self, Target};
use crate::{Answers, Call, ClientBuilder, History, Operation, Receipt, Result, Searching, batch};

/// A client of one FHIR server of the release `R`. Clones are cheap, and share their connections and token.
///
/// Wherever a method has a `T`, it may be a base type, a profile or an author's own resource.
/// A profile is validated on arrival. An answer of another type or id than was asked for is an error.
pub struct Client<R> {
    transport: Arc<Transport>,
    release: PhantomData<R>,
}

fn by_id<T: FhirResource>(id: &str) -> Target<'_> {
    Target::Id(type_name::<T>(), id)
}

fn by_criteria<T: FhirResource>(search: &Search<T>) -> Target<'static> {
    Target::Criteria(type_name::<T>(), search.criteria())
}

impl<R: Release> Client<R> {
    /// A client with the default settings and no token, for the server at this base URL.
    ///
    /// # Errors
    /// If that is no `https` or `http` URL.
    pub fn new(base: &str) -> Result<Self> {
        Self::builder(base).build()
    }

    /// Starts the settings of a client for the server at this base URL.
    pub fn builder(base: &str) -> ClientBuilder<R> {
        ClientBuilder::new(base)
    }

    pub(crate) fn over(transport: Transport) -> Self {
        Self {
            transport: Arc::new(transport),
            release: PhantomData,
        }
    }

    /// The server's base URL, with no `/` at its end.
    pub fn base(&self) -> &str {
        &self.transport.base
    }

    /// The server's CapabilityStatement.
    pub fn capabilities<T: FhirResource + 'static>(&self) -> Call<T> {
        Call::new(
            interaction::capabilities(&self.transport),
            Answered::resource,
        )
    }

    /// The current version of a resource.
    pub fn read<T: FhirResource<Release = R> + 'static>(&self, id: &str) -> Call<T> {
        let plan = interaction::read(&self.transport, type_name::<T>(), id, None);
        Call::new(plan, Answered::resource)
    }

    /// One version of a resource.
    pub fn read_version<T: FhirResource<Release = R> + 'static>(
        &self,
        id: &str,
        version: &str,
    ) -> Call<T> {
        let plan = interaction::read(&self.transport, type_name::<T>(), id, Some(version));
        Call::new(plan, Answered::resource)
    }

    /// What a reference such as `Patient/1` leads to. One to another server is an error.
    pub fn read_reference<T: FhirResource<Release = R> + 'static>(
        &self,
        reference: impl AsReference,
    ) -> Call<T> {
        let plan = interaction::follow(&self.transport, type_name::<T>(), reference.as_reference());
        Call::new(plan, Answered::resource)
    }

    /// The current version of a resource, or `None` if that is the version of `held`.
    pub fn read_if_changed<T: FhirResource<Release = R> + 'static>(
        &self,
        held: &T,
    ) -> Call<Option<T>> {
        let plan = held.with_node(|held| interaction::read_if_changed(&self.transport, held));
        Call::new(plan, unless_unchanged)
    }

    /// The current version of a resource, or `None` if it has not changed since this time, which HTTP gives to the second.
    pub fn read_if_modified_since<T: FhirResource<Release = R> + 'static>(
        &self,
        id: &str,
        time: SystemTime,
    ) -> Call<Option<T>> {
        let plan = interaction::read_if_modified(&self.transport, type_name::<T>(), id, time);
        Call::new(plan, unless_unchanged)
    }

    /// Stores a new resource, and gives it back with the id that the server chose.
    pub fn create<T: FhirResource<Release = R> + 'static>(&self, resource: &T) -> Call<T> {
        let plan = resource.with_node(|node| interaction::create(&self.transport, node, None));
        Call::new(plan, Answered::resource)
    }

    /// The same, unless a resource meets the criteria. Then that one is given.
    pub fn create_if_none<T: FhirResource<Release = R> + 'static>(
        &self,
        resource: &T,
        criteria: &Search<T>,
    ) -> Call<T> {
        let criteria = Some(criteria.criteria());
        let plan = resource.with_node(|node| interaction::create(&self.transport, node, criteria));
        Call::new(plan, Answered::resource)
    }

    /// Stores a resource under its id. If it has a version, that goes in `If-Match`, so that nobody's change is overwritten.
    pub fn update<T: FhirResource<Release = R> + 'static>(&self, resource: &T) -> Call<T> {
        let plan = resource.with_node(|node| interaction::update(&self.transport, node, None));
        Call::new(plan, Answered::resource)
    }

    /// Replaces the one resource that meets the criteria, or creates it if none does.
    pub fn update_where<T: FhirResource<Release = R> + 'static>(
        &self,
        resource: &T,
        criteria: &Search<T>,
    ) -> Call<T> {
        let criteria = Some(by_criteria(criteria));
        let plan = resource.with_node(|node| interaction::update(&self.transport, node, criteria));
        Call::new(plan, Answered::resource)
    }

    /// Applies a `JsonPatch`, or the FHIRPath Patch in `Parameters`, and gives the result.
    pub fn patch<T: FhirResource<Release = R> + 'static>(
        &self,
        id: &str,
        patch: &impl AsPatch<R>,
    ) -> Call<T> {
        let plan = interaction::patch(&self.transport, by_id::<T>(id), patch.as_patch());
        Call::new(plan, Answered::resource)
    }

    /// The same for the one resource that meets the criteria.
    pub fn patch_where<T: FhirResource<Release = R> + 'static>(
        &self,
        criteria: &Search<T>,
        patch: &impl AsPatch<R>,
    ) -> Call<T> {
        let plan = interaction::patch(&self.transport, by_criteria(criteria), patch.as_patch());
        Call::new(plan, Answered::resource)
    }

    /// Deletes a resource.
    pub fn delete<T: FhirResource<Release = R>>(&self, id: &str) -> Call<Receipt> {
        interaction::delete(&self.transport, by_id::<T>(id))
    }

    /// Deletes the resource that meets the criteria. If several do, a server either refuses or deletes them all.
    pub fn delete_where<T: FhirResource<Release = R>>(
        &self,
        criteria: &Search<T>,
    ) -> Call<Receipt> {
        interaction::delete(&self.transport, by_criteria(criteria))
    }

    /// Starts a search for resources of one type, or with the release's `Resource`, of all.
    pub fn search<T: FhirResource<Release = R> + 'static>(&self) -> Searching<T> {
        self.search_with(Search::new())
    }

    /// The same, from a search that was built apart.
    pub fn search_with<T: FhirResource<Release = R> + 'static>(
        &self,
        search: Search<T>,
    ) -> Searching<T> {
        Searching::new(&self.transport, search)
    }

    /// The versions of one resource.
    pub fn history_of<T: FhirResource<Release = R> + 'static>(&self, id: &str) -> History<T> {
        History::new(&self.transport, Some(id))
    }

    /// The versions of all resources of one type, or with the release's `Resource`, of all types.
    pub fn history<T: FhirResource<Release = R> + 'static>(&self) -> History<T> {
        History::new(&self.transport, None)
    }

    /// Sends a Bundle of the type `transaction`, which succeeds or fails as a whole.
    pub fn transaction(&self, bundle: &impl FhirResource<Release = R>) -> Call<Answers> {
        bundle.with_node(|bundle| batch::submit(&self.transport, "transaction", bundle))
    }

    /// Sends a Bundle of the type `batch`, whose entries succeed or fail one by one: look at each [`Answer`](crate::Answer).
    pub fn batch(&self, bundle: &impl FhirResource<Release = R>) -> Call<Answers> {
        bundle.with_node(|bundle| batch::submit(&self.transport, "batch", bundle))
    }

    /// Sends the JSON of a batch or a transaction exactly as it is. Only the entries' requests are read.
    pub fn submit_json(&self, bundle: impl Into<String>) -> Call<Answers> {
        batch::submit_json(&self.transport, bundle.into())
    }

    /// Starts a call of an operation, such as `$validate`. The `$` may be left out.
    pub fn operation(&self, name: &str) -> Operation<R> {
        Operation::new(&self.transport, name)
    }

    /// Starts a Bulk Data export.
    pub fn export(&self, export: &Export) -> Call<Job> {
        export.start(&self.transport)
    }

    /// An export that was started earlier, by its [status URL](Job::status_url).
    ///
    /// # Errors
    /// If that is no URL, or is on an origin that is not allowed.
    pub fn resume_export(&self, status_url: &str) -> Result<Job> {
        Job::resume(&self.transport, status_url)
    }
}

fn unless_unchanged<T: FhirResource>(answered: &mut Answered) -> Result<Option<T>> {
    (answered.reply.status != 304)
        .then(|| answered.resource())
        .transpose()
}

impl<R> Clone for Client<R> {
    fn clone(&self) -> Self {
        Self {
            transport: Arc::clone(&self.transport),
            release: PhantomData,
        }
    }
}

impl<R> fmt::Debug for Client<R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Client")
            .field("release", &self.transport.release.name)
            .field("base", &self.transport.base)
            .finish_non_exhaustive()
    }
}
