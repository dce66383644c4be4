use crate::r6_ballot3::prelude::*;
use crate::r6_ballot3::{
    Address, AdministrativeGender, Attachment, CodeableConcept, ContactPoint, Extension, HumanName,
    Identifier, Meta, Narrative, Period, Reference, Resource, base,
};

/// Information about a person that is involved in a patient's health or the care for a patient, but
/// who is not the primary target of healthcare.
///
/// See <https://hl7.org/fhir/6.0.0-ballot3/relatedperson.html>.
#[derive(Clone, FhirResource)]
#[fhir(
    extends = base::DomainResource,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct RelatedPerson {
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
    /// Whether this related person's record is in active use.
    #[fhir(summary, modifier)]
    pub active: Option<Boolean>,
    /// The patient this person is related to.
    #[fhir(required, summary, target = ["Patient"])]
    pub patient: Option<Box<Reference>>,
    /// The personal relationship of the related person to the patient.
    #[fhir(summary)]
    pub relationship: Vec<CodeableConcept>,
    /// The functional role of the related person to the patient.
    #[fhir(summary)]
    pub role: Vec<CodeableConcept>,
    /// A name associated with the person.
    #[fhir(summary)]
    pub name: Vec<HumanName>,
    /// A contact detail for the person.
    #[fhir(summary)]
    pub telecom: Vec<ContactPoint>,
    /// Administrative Gender - the gender that the person is considered to have for administration
    /// and record keeping purposes.
    #[fhir(summary)]
    pub gender: Option<Code<AdministrativeGender>>,
    /// The date on which the related person was born.
    #[fhir(summary)]
    pub birth_date: Option<Date>,
    /// Address where the related person can be contacted or visited.
    #[fhir(summary)]
    pub address: Vec<Address>,
    /// Image of the person.
    pub photo: Vec<Attachment>,
    /// Period of time that this relationship is considered valid.
    pub period: Option<Box<Period>>,
    /// A language which may be used to communicate with the related person about the patient's
    /// health.
    pub communication: Vec<RelatedPersonCommunication>,
}

/// A language which may be used to communicate with the related person about the patient's health.
///
/// The element `RelatedPerson.communication`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "RelatedPerson.communication",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct RelatedPersonCommunication {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The language which can be used to communicate with the related person about the patient's
    /// health.
    #[fhir(required, binding(url = "http://hl7.org/fhir/ValueSet/all-languages"))]
    pub language: Option<Box<CodeableConcept>>,
    /// Language preference indicator.
    pub preferred: Option<Boolean>,
}
