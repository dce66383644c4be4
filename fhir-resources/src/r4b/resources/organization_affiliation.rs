use crate::r4b::prelude::*;
use crate::r4b::{
    CodeableConcept, ContactPoint, Extension, Identifier, Meta, Narrative, Period, Reference,
    Resource, base,
};

/// Defines an affiliation/assotiation/relationship between 2 distinct oganizations, that is not a
/// part-of relationship/sub-division relationship.
///
/// See <https://hl7.org/fhir/R4B/organizationaffiliation.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
pub struct OrganizationAffiliation {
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
    /// Business identifiers that are specific to this role.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// Whether this organization affiliation record is in active use.
    #[fhir(summary)]
    pub active: Option<Boolean>,
    /// The period during which the participatingOrganization is affiliated with the primary
    /// organization.
    #[fhir(summary)]
    pub period: Option<Box<Period>>,
    /// Organization where the role is available.
    #[fhir(summary, target = ["Organization"])]
    pub organization: Option<Box<Reference>>,
    /// Organization that provides/performs the role (e.g. providing services or is a member of).
    #[fhir(summary, target = ["Organization"])]
    pub participating_organization: Option<Box<Reference>>,
    /// Health insurance provider network in which the participatingOrganization provides the role's
    /// services (if defined) at the indicated locations (if defined).
    #[fhir(summary, target = ["Organization"])]
    pub network: Vec<Reference>,
    /// Definition of the role the participatingOrganization plays.
    #[fhir(summary)]
    pub code: Vec<CodeableConcept>,
    /// Specific specialty of the participatingOrganization in the context of the role.
    #[fhir(summary)]
    pub specialty: Vec<CodeableConcept>,
    /// The location(s) at which the role occurs.
    #[fhir(summary, target = ["Location"])]
    pub location: Vec<Reference>,
    /// Healthcare services provided through the role.
    #[fhir(target = ["HealthcareService"])]
    pub healthcare_service: Vec<Reference>,
    /// Contact details at the participatingOrganization relevant to this Affiliation.
    #[fhir(summary)]
    pub telecom: Vec<ContactPoint>,
    /// Technical endpoints providing access to services operated for this role.
    #[fhir(target = ["Endpoint"])]
    pub endpoint: Vec<Reference>,
}
