use crate::r6_ballot3::prelude::*;
use crate::r6_ballot3::{
    Address, AdministrativeGender, Attachment, CodeableConcept, ContactPoint, Extension, HumanName,
    Identifier, IdentityAssuranceLevel, Meta, Narrative, Reference, Resource, base,
};

/// Demographics and administrative information about a person independent of a specific
/// health-related context.
///
/// See <https://hl7.org/fhir/6.0.0-ballot3/person.html>.
#[derive(Clone, FhirResource)]
#[fhir(
    extends = base::DomainResource,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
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
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// A human identifier for this person.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// This person's record is in active use.
    #[fhir(summary, modifier)]
    pub active: Option<Boolean>,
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
    /// Indicates if the individual is deceased or not.
    #[fhir(choice = "deceased", summary)]
    pub deceased: Option<PersonDeceased>,
    /// One or more addresses for the person.
    #[fhir(summary)]
    pub address: Vec<Address>,
    /// Marital (civil) status of a person.
    pub marital_status: Option<Box<CodeableConcept>>,
    /// Image of the person.
    pub photo: Vec<Attachment>,
    /// A language which may be used to communicate with the person about his or her health.
    pub communication: Vec<PersonCommunication>,
    /// The organization that is the custodian of the person record.
    #[fhir(summary, target = ["Organization"])]
    pub managing_organization: Option<Box<Reference>>,
    /// Link to a resource that concerns the same actual person.
    pub link: Vec<PersonLink>,
}

/// The types that `Person.deceased[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum PersonDeceased {
    /// `deceasedBoolean`
    Boolean(Boolean),
    /// `deceasedDateTime`
    DateTime(DateTime),
}

/// A language which may be used to communicate with the person about his or her health.
///
/// The element `Person.communication`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Person.communication",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct PersonCommunication {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The language which can be used to communicate with the person about his or her health.
    #[fhir(required, binding(url = "http://hl7.org/fhir/ValueSet/all-languages"))]
    pub language: Option<Box<CodeableConcept>>,
    /// Language preference indicator.
    pub preferred: Option<Boolean>,
}

/// Link to a resource that concerns the same actual person.
///
/// The element `Person.link`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Person.link",
    extends = base::BackboneElement,
    release = R6Ballot3,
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
