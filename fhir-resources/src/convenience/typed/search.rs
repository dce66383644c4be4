//! The release's datatypes as the values of a search, and searches in a Bundle.

use fhir_core::__private::Value;

use super::Marker;
use super::release::prelude::*;
use super::release::{
    Bundle, BundleEntry, CodeableConcept, Coding, ContactPoint, HttpVerb, Identifier, Parameters,
    Quantity, Reference, Resource,
};
use super::transaction::request;
use crate::search::exchange::{AsPatch, AsReference, Patch};
use crate::search::value::{Text, Written, filled, literal, number, plain, token, values};
use crate::search::{Search, SearchError, kind};

values! {
    [] Coding => kind::Token, |it| coding(it);
    [] CodeableConcept => kind::Token, |it| Written::any(it.coding.iter().map(|it| coding(it).into()).collect());
    [] Identifier => kind::Token, |it| token(it.system.as_str(), it.value.as_str());
    [] ContactPoint => kind::Token, |it| filled(it.value.as_str()).and_then(plain);
    [] Quantity => kind::Quantity, |it| quantity(it);
    [T] Reference => kind::Reference<T>, |it| filled(it.reference.as_str()).and_then(literal);
}

fn coding(coding: &Coding) -> Text {
    token(coding.system.as_str(), coding.code.as_str())
}

fn quantity(quantity: &Quantity) -> Text {
    if quantity.comparator.is_some() {
        return Err("the quantity has a comparator: use a prefix, as `less_than` does");
    }
    let value = number(filled(quantity.value.as_str())?)?;
    match (
        quantity.system.as_str(),
        quantity.code.as_str(),
        quantity.unit.as_str(),
    ) {
        (Some(system), Some(code), _) => Ok(format!("{value}|{}|{}", plain(system)?, plain(code)?)),
        (_, Some(unit), _) | (_, None, Some(unit)) => Ok(format!("{value}||{}", plain(unit)?)),
        (_, None, None) => Err("the quantity has no unit: to search in any unit, give a number"),
    }
}

impl AsReference for Reference {
    fn as_reference(&self) -> Option<&str> {
        self.reference.as_str()
    }
}

impl AsPatch<Marker> for Parameters {
    fn as_patch(&self) -> Patch<'_> {
        Patch::FhirPath(self.node())
    }
}

impl Bundle {
    /// Adds a request to create a resource unless one meets the criteria, and gives the reference by which
    /// other entries name it. The reference comes to name the new resource, or the one that was found.
    ///
    /// # Errors
    /// If the search is not fit to be [criteria](Search::criteria).
    pub fn push_create_if_none<T: FhirResource + Into<Resource>>(
        &mut self,
        resource: T,
        criteria: &Search<T>,
    ) -> Result<Reference, SearchError> {
        let query = criteria.criteria()?.to_string();
        let mut request = request(HttpVerb::Post, criteria.path()?);
        request.if_none_exist.set(query);
        Ok(self.push_request(request, resource.into()))
    }

    /// Adds a request to replace the one resource that meets the criteria, or to create it if none does.
    ///
    /// # Errors
    /// If the search is not fit to be [criteria](Search::criteria).
    pub fn push_update_where<T: FhirResource + Into<Resource>>(
        &mut self,
        resource: T,
        criteria: &Search<T>,
    ) -> Result<Reference, SearchError> {
        let request = request(HttpVerb::Put, criteria.to_reference()?.to_string());
        Ok(self.push_request(request, resource.into()))
    }

    /// Adds a request to delete the resource that meets the criteria.
    ///
    /// # Errors
    /// If the search is not fit to be [criteria](Search::criteria).
    pub fn push_delete_where<T: FhirResource<Release = Marker>>(
        &mut self,
        criteria: &Search<T>,
    ) -> Result<(), SearchError> {
        let request = request(HttpVerb::Delete, criteria.to_reference()?.to_string());
        self.entry.add(BundleEntry::default()).request.set(request);
        Ok(())
    }

    /// Adds a search, whose answer is a Bundle with the first page of matches.
    ///
    /// # Errors
    /// If one of its values is empty, absent or malformed.
    pub fn push_search<T: FhirResource<Release = Marker>>(
        &mut self,
        search: &Search<T>,
    ) -> Result<(), SearchError> {
        let request = request(HttpVerb::Get, search.url()?);
        self.entry.add(BundleEntry::default()).request.set(request);
        Ok(())
    }
}
