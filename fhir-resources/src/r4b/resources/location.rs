use crate::r4b::prelude::*;
use crate::r4b::{
    Address, CodeableConcept, Coding, ContactPoint, DaysOfWeek, Extension, Identifier,
    LocationMode, LocationStatus, Meta, Narrative, Reference, Resource, base,
};

/// Details and position information for a physical place where services are provided and resources
/// and participants may be stored, found, contained, or accommodated.
///
/// See <https://hl7.org/fhir/R4B/location.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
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
    #[fhir(modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Unique code or number identifying the location to its users.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// The status property covers the general availability of the resource, not the current value
    /// which may be covered by the operationStatus, or by a schedule/slots if they are configured
    /// for the location.
    #[fhir(summary, modifier)]
    pub status: Option<Code<LocationStatus>>,
    /// The operational status of the location (typically only for a bed/room).
    #[fhir(summary)]
    pub operational_status: Option<Box<Coding>>,
    /// Name of the location as used by humans.
    #[fhir(summary)]
    pub name: Option<FhirString>,
    /// A list of alternate names that the location is known as, or was known as, in the past.
    pub alias: Vec<FhirString>,
    /// Additional details about the location that could be displayed as further information to
    /// identify the location beyond its name.
    #[fhir(summary)]
    pub description: Option<FhirString>,
    /// Indicates whether a resource instance represents a specific location or a class of
    /// locations.
    #[fhir(summary)]
    pub mode: Option<Code<LocationMode>>,
    /// Type of function performed.
    #[fhir(summary)]
    pub r#type: Vec<CodeableConcept>,
    /// Contact details of the location.
    pub telecom: Vec<ContactPoint>,
    /// Physical location.
    pub address: Option<Box<Address>>,
    /// Physical form of the location.
    #[fhir(summary)]
    pub physical_type: Option<Box<CodeableConcept>>,
    /// The absolute geographic location.
    pub position: Option<Box<LocationPosition>>,
    /// Organization responsible for provisioning and upkeep.
    #[fhir(summary, target = ["Organization"])]
    pub managing_organization: Option<Box<Reference>>,
    /// Another Location this one is physically a part of.
    #[fhir(target = ["Location"])]
    pub part_of: Option<Box<Reference>>,
    /// What days/times during a week is this location usually open.
    pub hours_of_operation: Vec<LocationHoursOfOperation>,
    /// Description of availability exceptions.
    pub availability_exceptions: Option<FhirString>,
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
    release = R4B,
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

/// What days/times during a week is this location usually open.
///
/// The element `Location.hoursOfOperation`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Location.hoursOfOperation",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct LocationHoursOfOperation {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Indicates which days of the week are available between the start and end Times.
    pub days_of_week: Vec<Code<DaysOfWeek>>,
    /// The Location is open all day.
    pub all_day: Option<Boolean>,
    /// Time that the Location opens.
    pub opening_time: Option<Time>,
    /// Time that the Location closes.
    pub closing_time: Option<Time>,
}
