use crate::r4b::prelude::*;
use crate::r4b::{
    Address, CodeableConcept, ContactPoint, Extension, HumanName, Identifier, Meta, Narrative,
    Reference, Resource, base,
};

/// A formally or informally recognized grouping of people or organizations formed for the purpose
/// of achieving some form of collective action.
///
/// See <https://hl7.org/fhir/R4B/organization.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
#[fhir(invariant(
    key = "org-1",
    expr = "(identifier.count() + name.count()) > 0",
    human = "The organization SHALL at least have a name or an identifier, and possibly more than one"
))]
pub struct Organization {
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
    /// Identifies this organization across multiple systems.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// Whether the organization's record is still in active use.
    #[fhir(summary, modifier)]
    pub active: Option<Boolean>,
    /// Kind of organization.
    #[fhir(summary)]
    pub r#type: Vec<CodeableConcept>,
    /// Name used for the organization.
    #[fhir(summary)]
    pub name: Option<FhirString>,
    /// A list of alternate names that the organization is known as, or was known as in the past.
    pub alias: Vec<FhirString>,
    /// A contact detail for the organization.
    #[fhir(invariant(
        key = "org-3",
        expr = "where(use = 'home').empty()",
        human = "The telecom of an organization can never be of use 'home'"
    ))]
    pub telecom: Vec<ContactPoint>,
    /// An address for the organization.
    #[fhir(invariant(
        key = "org-2",
        expr = "where(use = 'home').empty()",
        human = "An address of an organization can never be of use 'home'"
    ))]
    pub address: Vec<Address>,
    /// The organization of which this organization forms a part.
    #[fhir(summary, target = ["Organization"])]
    pub part_of: Option<Box<Reference>>,
    /// Contact for the organization for a certain purpose.
    pub contact: Vec<OrganizationContact>,
    /// Technical endpoints providing access to services operated for the organization.
    #[fhir(target = ["Endpoint"])]
    pub endpoint: Vec<Reference>,
}

/// Contact for the organization for a certain purpose.
///
/// The element `Organization.contact`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Organization.contact",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct OrganizationContact {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The type of contact.
    pub purpose: Option<Box<CodeableConcept>>,
    /// A name associated with the contact.
    pub name: Option<Box<HumanName>>,
    /// Contact details (telephone, email, etc.) for a contact.
    pub telecom: Vec<ContactPoint>,
    /// Visiting or postal addresses for the contact.
    pub address: Option<Box<Address>>,
}
