use crate::r6_ballot3::prelude::*;
use crate::r6_ballot3::{
    Availability, CodeableConcept, ExtendedContactDetail, Extension, Identifier, Meta, Narrative,
    Period, Reference, Resource, base,
};

/// A specific set of Roles/Locations/specialties/services that a practitioner may perform at an
/// organization for a period of time.
///
/// See <https://hl7.org/fhir/6.0.0-ballot3/practitionerrole.html>.
#[derive(Clone, FhirResource)]
#[fhir(
    extends = base::DomainResource,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct PractitionerRole {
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
    /// Identifiers for a role/location.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// Whether this practitioner role record is in active use.
    #[fhir(summary)]
    pub active: Option<Boolean>,
    /// The period during which the practitioner is authorized to perform in these role(s).
    #[fhir(summary)]
    pub period: Option<Box<Period>>,
    /// Practitioner that provides services for the organization.
    #[fhir(summary, target = ["Practitioner"])]
    pub practitioner: Option<Box<Reference>>,
    /// Organization where the role is available.
    #[fhir(summary, target = ["Organization"])]
    pub organization: Option<Box<Reference>>,
    /// The network in which the PractitionerRole provides the role's services (if defined) at the
    /// indicated locations (if defined).
    #[fhir(summary, target = ["Organization"])]
    pub network: Vec<Reference>,
    /// Roles which this practitioner may perform.
    #[fhir(summary)]
    pub code: Vec<CodeableConcept>,
    /// Denormalized practitioner name, role, organization and location.
    #[fhir(summary)]
    pub display: Option<FhirString>,
    /// Specific specialty of the practitioner.
    #[fhir(summary)]
    pub specialty: Vec<CodeableConcept>,
    /// Location(s) where the practitioner provides care.
    #[fhir(summary, target = ["Location"])]
    pub location: Vec<Reference>,
    /// Healthcare services provided for this role's Organization/Location(s).
    #[fhir(target = ["HealthcareService"])]
    pub healthcare_service: Vec<Reference>,
    /// Official contact details relating to this PractitionerRole.
    pub contact: Vec<ExtendedContactDetail>,
    /// Collection of characteristics (attributes).
    pub characteristic: Vec<CodeableConcept>,
    /// A language the practitioner (in this role) can use in patient communication.
    #[fhir(binding(url = "http://hl7.org/fhir/ValueSet/all-languages"))]
    pub communication: Vec<CodeableConcept>,
    /// Times the Practitioner is available at this location and/or healthcare service (including
    /// exceptions).
    pub availability: Option<Box<Availability>>,
    /// Endpoints for interacting with the practitioner in this role.
    #[fhir(target = ["Endpoint"])]
    pub endpoint: Vec<Reference>,
}
