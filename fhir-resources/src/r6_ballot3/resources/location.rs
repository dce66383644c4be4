use crate::r6_ballot3::prelude::*;
use crate::r6_ballot3::{
    Address, Availability, CodeableConcept, Coding, ExtendedContactDetail, Extension, Identifier,
    LocationMode, LocationStatus, Meta, Narrative, Reference, Resource, VirtualServiceDetail, base,
};

/// Details and position information for a place where services are provided and resources and
/// participants may be stored, found, contained, or accommodated.
///
/// See <https://hl7.org/fhir/6.0.0-ballot3/location.html>.
#[derive(Clone, FhirResource)]
#[fhir(
    extends = base::DomainResource,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct Location {
    /// Logical id of this artifact.
    #[fhir(summary)]
    pub id: Option<Id>,
    /// Metadata about the resource.
    #[fhir(summary)]
    pub meta: Option<Box<Meta>>,
    /// A set of rules under which this content was created.
    #[fhir(summary, modifier)]
    pub implicit_rules: Option<Uri>,
    /// Language of the resource content.
    #[fhir(binding(url = "http://hl7.org/fhir/ValueSet/all-languages"))]
    pub language: Option<Code>,
    /// Text summary of the resource, for human interpretation.
    pub text: Option<Box<Narrative>>,
    /// Contained, inline Resources.
    pub contained: Vec<Resource>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Unique code or number identifying the location to its users.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// The status property covers the general availability of the resource, not the current value
    /// which may be covered by the operationalStatus, or by a schedule/slots if they are configured
    /// for the location.
    #[fhir(summary, modifier)]
    pub status: Option<Code<LocationStatus>>,
    /// The operational status of the location (typically only for a bed/room).
    #[fhir(summary)]
    pub operational_status: Option<Box<Coding>>,
    /// Codes that identify this location.
    #[fhir(summary)]
    pub code: Vec<CodeableConcept>,
    /// Name of the location as used by humans.
    #[fhir(summary)]
    pub name: Option<FhirString>,
    /// A list of alternate names that the location is known as, or was known as, in the past.
    pub alias: Vec<FhirString>,
    /// Additional details about the location that could be displayed as further information to
    /// identify the location beyond its name.
    #[fhir(summary)]
    pub description: Option<Markdown>,
    /// Indicates whether a resource instance represents a specific location or a class of
    /// locations.
    #[fhir(summary)]
    pub mode: Option<Code<LocationMode>>,
    /// Types of services available at this location.
    #[fhir(summary)]
    pub r#type: Vec<CodeableConcept>,
    /// Official contact details for the location.
    pub contact: Vec<ExtendedContactDetail>,
    /// Physical location.
    pub address: Option<Box<Address>>,
    /// Physical form of the location.
    #[fhir(summary)]
    pub form: Option<Box<CodeableConcept>>,
    /// The absolute geographic location.
    pub position: Option<Box<LocationPosition>>,
    /// Organization responsible for provisioning and upkeep.
    #[fhir(summary, target = ["Organization"])]
    pub managing_organization: Option<Box<Reference>>,
    /// Another Location this one is physically a part of.
    #[fhir(target = ["Location"])]
    pub part_of: Option<Box<Reference>>,
    /// Collection of characteristics (attributes).
    pub characteristic: Vec<CodeableConcept>,
    /// What days/times during a week is this location usually open (including exceptions).
    pub hours_of_operation: Option<Box<Availability>>,
    /// Connection details of a virtual service (e.g. conference call).
    pub virtual_service: Vec<VirtualServiceDetail>,
    /// Technical endpoints providing access to services operated for the location.
    #[fhir(target = ["Endpoint"])]
    pub endpoint: Vec<Reference>,
}

/// The absolute geographic location of the Location, expressed using the WGS84 datum (This is the
/// same co-ordinate system used in KML).
///
/// The element `Location.position`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Location.position",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct LocationPosition {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Longitude with WGS84 datum.
    #[fhir(required)]
    pub longitude: Option<Decimal>,
    /// Latitude with WGS84 datum.
    #[fhir(required)]
    pub latitude: Option<Decimal>,
    /// Altitude with WGS84 datum.
    pub altitude: Option<Decimal>,
}
