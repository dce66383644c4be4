//! Building a transaction or a batch.

use fhir_core::unstable::percent_encode;

use super::release::prelude::*;
use super::release::{
    Bundle, BundleEntry, BundleEntryRequest, BundleType, HttpVerb, Reference, Resource,
};
use crate::convenience::urn;
use crate::search;

impl Bundle {
    /// A transaction with no entries: a server carries out all of them or none.
    pub fn transaction() -> Self {
        Self::new(BundleType::Transaction)
    }

    /// Adds a request to create a resource, and gives the reference by which other entries name
    /// it. The server replaces that by the id that it assigns.
    pub fn push_create(&mut self, resource: impl Into<Resource>) -> Reference {
        let resource = resource.into();
        let request = request(HttpVerb::Post, percent_encode(resource.resource_type()));
        self.push_request(request, resource)
    }

    /// Does the same, unless the server has a resource of that type with this identifier. Then the
    /// reference comes to name that one.
    pub fn push_create_if_none_exists(
        &mut self,
        resource: impl Into<Resource>,
        system: &str,
        value: &str,
    ) -> Reference {
        let resource = resource.into();
        let mut request = request(HttpVerb::Post, percent_encode(resource.resource_type()));
        let [system, value] = [system, value].map(|text| percent_encode(&search::escape(text)));
        request
            .if_none_exist
            .set(format!("identifier={system}|{value}"));
        self.push_request(request, resource)
    }

    /// Adds a request to store a resource under `id`, which becomes its id, and gives the
    /// reference by which other entries name it. A [`Resource::Other`] must have that id already.
    pub fn push_update(&mut self, id: &str, resource: impl Into<Resource>) -> Reference {
        let mut resource = resource.into();
        let _ = resource.set_id(id);
        let request = request(HttpVerb::Put, instance(resource.resource_type(), id));
        self.push_request(request, resource)
    }

    /// Adds a request to delete the resource with this type and id.
    pub fn push_delete(&mut self, resource_type: &str, id: &str) {
        let request = request(HttpVerb::Delete, instance(resource_type, id));
        self.entry.add(BundleEntry::default()).request.set(request);
    }

    pub(super) fn push_request(
        &mut self,
        request: BundleEntryRequest,
        resource: Resource,
    ) -> Reference {
        let urn = urn::new_urn();
        self.entry.push(BundleEntry {
            full_url: Some(urn.as_str().into()),
            resource: Some(resource),
            request: Some(Box::new(request)),
            ..BundleEntry::default()
        });
        Reference::new(urn)
    }
}

pub(super) fn request(method: HttpVerb, url: String) -> BundleEntryRequest {
    BundleEntryRequest {
        method: Some(method.into()),
        url: Some(url.into()),
        ..BundleEntryRequest::default()
    }
}

fn instance(resource_type: &str, id: &str) -> String {
    format!("{}/{}", percent_encode(resource_type), percent_encode(id))
}
