use crate::r6_ballot3::prelude::*;
use crate::r6_ballot3::{
    Address, AdministrativeGender, Attachment, CodeableConcept, ContactPoint, Extension, HumanName,
    Identifier, LinkType, Meta, Narrative, Period, Reference, Resource, base,
};

/// Demographics and other administrative information about an individual or animal that is the
/// subject of potential, past, current, or future health-related care, services, or processes.
///
/// See <https://hl7.org/fhir/6.0.0-ballot3/patient.html>.
#[derive(Clone, FhirResource)]
#[fhir(
    extends = base::DomainResource,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct Patient {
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
    /// An identifier for this patient.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// Whether this patient's record is in active use.
    #[fhir(summary, modifier)]
    pub active: Option<Boolean>,
    /// A name associated with the patient.
    #[fhir(summary)]
    pub name: Vec<HumanName>,
    /// A contact detail for the individual.
    #[fhir(summary)]
    pub telecom: Vec<ContactPoint>,
    /// Administrative Gender - the gender that the patient is considered to have for administration
    /// and record keeping purposes. See the Patient Gender and Sex section for additional
    /// information about communicating patient gender and sex.
    #[fhir(summary)]
    pub gender: Option<Code<AdministrativeGender>>,
    /// The date of birth for the individual.
    #[fhir(summary)]
    pub birth_date: Option<Date>,
    /// Indicates if/when the individual is deceased.
    #[fhir(choice = "deceased", summary, modifier)]
    pub deceased: Option<PatientDeceased>,
    /// An address for the individual.
    #[fhir(summary)]
    pub address: Vec<Address>,
    /// Marital (civil) status of a patient.
    pub marital_status: Option<Box<CodeableConcept>>,
    /// Whether patient is part of a multiple birth.
    #[fhir(choice = "multipleBirth")]
    pub multiple_birth: Option<PatientMultipleBirth>,
    /// Image of the patient.
    pub photo: Vec<Attachment>,
    /// A contact party (e.g. guardian, partner, friend) for the patient.
    pub contact: Vec<PatientContact>,
    /// A language which may be used to communicate with the patient about his or her health.
    pub communication: Vec<PatientCommunication>,
    /// Patient's nominated primary care provider.
    #[fhir(target = ["Organization", "Practitioner", "PractitionerRole"])]
    pub general_practitioner: Vec<Reference>,
    /// Organization that is the custodian of the patient record.
    #[fhir(summary, target = ["Organization"])]
    pub managing_organization: Option<Box<Reference>>,
    /// Link to a Patient or RelatedPerson resource that concerns the same actual individual.
    #[fhir(summary, modifier)]
    pub link: Vec<PatientLink>,
}

/// The types that `Patient.deceased[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum PatientDeceased {
    /// `deceasedBoolean`
    Boolean(Boolean),
    /// `deceasedDateTime`
    DateTime(DateTime),
}

/// The types that `Patient.multipleBirth[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum PatientMultipleBirth {
    /// `multipleBirthBoolean`
    Boolean(Boolean),
    /// `multipleBirthInteger`
    Integer(Integer),
}

/// A contact party (e.g. guardian, partner, friend) for the patient.
///
/// The element `Patient.contact`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Patient.contact",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
#[fhir(invariant(
    key = "pat-1",
    expr = "name.exists() or telecom.exists() or address.exists() or organization.exists()",
    human = "SHALL at least contain a contact's details or a reference to an organization"
))]
pub struct PatientContact {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The kind of personal relationship.
    pub relationship: Vec<CodeableConcept>,
    /// The kind of functional role.
    pub role: Vec<CodeableConcept>,
    /// A name associated with the contact person.
    pub name: Option<Box<HumanName>>,
    /// Additional names for the contact person.
    pub additional_name: Vec<HumanName>,
    /// A contact detail for the person.
    pub telecom: Vec<ContactPoint>,
    /// Address for the contact person.
    pub address: Option<Box<Address>>,
    /// Additional addresses for the contact person.
    pub additional_address: Vec<Address>,
    /// Administrative Gender - the gender that the contact person is considered to have for
    /// administration and record keeping purposes.
    pub gender: Option<Code<AdministrativeGender>>,
    /// Organization that is associated with the contact.
    #[fhir(target = ["Organization"])]
    pub organization: Option<Box<Reference>>,
    /// The period during which this contact person or organization is valid to be contacted
    /// relating to this patient.
    pub period: Option<Box<Period>>,
}

/// A language which may be used to communicate with the patient about his or her health.
///
/// The element `Patient.communication`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Patient.communication",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct PatientCommunication {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The language which can be used to communicate with the patient about his or her health.
    #[fhir(required, binding(url = "http://hl7.org/fhir/ValueSet/all-languages"))]
    pub language: Option<Box<CodeableConcept>>,
    /// Language preference indicator.
    pub preferred: Option<Boolean>,
}

/// Link to a Patient or RelatedPerson resource that concerns the same actual individual.
///
/// The element `Patient.link`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Patient.link",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct PatientLink {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The other patient or related person resource that the link refers to.
    #[fhir(required, summary, target = ["Patient", "RelatedPerson"])]
    pub other: Option<Box<Reference>>,
    /// The type of link between this patient resource and another patient resource.
    #[fhir(required, summary)]
    pub r#type: Option<Code<LinkType>>,
}
