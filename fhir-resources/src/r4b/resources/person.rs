use crate::r4b::prelude::*;
use crate::r4b::{
    Address, AdministrativeGender, Attachment, ContactPoint, Extension, HumanName, Identifier,
    IdentityAssuranceLevel, Meta, Narrative, Reference, Resource, base,
};

/// Demographics and administrative information about a person independent of a specific
/// health-related context.
///
/// See <https://hl7.org/fhir/R4B/person.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
pub struct Person {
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
    /// A human identifier for this person.
    pub identifier: Vec<Identifier>,
    /// A name associated with the person.
    #[fhir(summary)]
    pub name: Vec<HumanName>,
    /// A contact detail for the person.
    #[fhir(summary)]
    pub telecom: Vec<ContactPoint>,
    /// Administrative Gender.
    #[fhir(summary)]
    pub gender: Option<Code<AdministrativeGender>>,
    /// The date on which the person was born.
    #[fhir(summary)]
    pub birth_date: Option<Date>,
    /// One or more addresses for the person.
    pub address: Vec<Address>,
    /// Image of the person.
    pub photo: Option<Box<Attachment>>,
    /// The organization that is the custodian of the person record.
    #[fhir(summary, target = ["Organization"])]
    pub managing_organization: Option<Box<Reference>>,
    /// This person's record is in active use.
    #[fhir(summary, modifier)]
    pub active: Option<Boolean>,
    /// Link to a resource that concerns the same actual person.
    pub link: Vec<PersonLink>,
}

/// Link to a resource that concerns the same actual person.
///
/// The element `Person.link`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Person.link",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct PersonLink {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The resource to which this actual person is associated.
    #[fhir(required, target = ["Patient", "Practitioner", "RelatedPerson", "Person"])]
    pub target: Option<Box<Reference>>,
    /// Level of assurance that this link is associated with the target resource.
    pub assurance: Option<Code<IdentityAssuranceLevel>>,
}
