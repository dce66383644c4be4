use crate::r6_ballot3::prelude::*;
use crate::r6_ballot3::{Coding, ContactPoint, ExtendedContactDetail, Extension, base};

/// The set of values required to describe a virtual service's connection details, including some
/// limitations of the service.
#[derive(Clone, FhirElement)]
#[fhir(extends = base::DataType, release = R6Ballot3, derive(Debug, Default, PartialEq, Eq, Hash))]
pub struct VirtualServiceDetail {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Channel Type.
    #[fhir(summary)]
    pub channel_type: Option<Box<Coding>>,
    /// Contact address/number.
    #[fhir(choice = "address", summary)]
    pub address: Option<VirtualServiceDetailAddress>,
    /// Web address to see alternative connection details.
    #[fhir(summary)]
    pub additional_info: Vec<Url>,
    /// Maximum number of participants supported by the virtual service.
    #[fhir(summary)]
    pub max_participants: Option<PositiveInt>,
    /// Session Key required by the virtual service.
    #[fhir(summary)]
    pub session_key: Option<FhirString>,
}

/// The types that `VirtualServiceDetail.address[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum VirtualServiceDetailAddress {
    /// `addressUrl`
    Url(Url),
    /// `addressString`
    String(FhirString),
    /// `addressContactPoint`
    ContactPoint(Box<ContactPoint>),
    /// `addressExtendedContactDetail`
    ExtendedContactDetail(Box<ExtendedContactDetail>),
}
