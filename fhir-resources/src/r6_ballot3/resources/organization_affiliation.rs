use crate::r6_ballot3::prelude::*;
use crate::r6_ballot3::{
    CodeableConcept, ExtendedContactDetail, Extension, Identifier, Meta, Narrative, Period,
    Reference, Resource, base,
};

/// Defines an affiliation/association/relationship between 2 distinct organizations, that is not a
/// part-of relationship/sub-division relationship.
///
/// See <https://hl7.org/fhir/6.0.0-ballot3/organizationaffiliation.html>.
#[derive(Clone, FhirResource)]
#[fhir(
    extends = base::DomainResource,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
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
    #[fhir(summary, modifier)]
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
    /// The network in which the participatingOrganization provides the role's services (if defined)
    /// at the indicated locations (if defined).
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
    /// Official contact details at the participatingOrganization relevant to this Affiliation.
    #[fhir(invariant(
        key = "org-4",
        expr = "address.where(use = 'home').empty()",
        human = "The address of an organization can never be of use 'home'"
    ))]
    #[fhir(invariant(
        key = "org-3",
        expr = "telecom.where(use = 'home').empty()",
        human = "The telecom of an organization can never be of use 'home'"
    ))]
    pub contact: Vec<ExtendedContactDetail>,
    /// Technical endpoints providing access to services operated for this role.
    #[fhir(target = ["Endpoint"])]
    pub endpoint: Vec<Reference>,
}
