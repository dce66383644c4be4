use crate::r4b::prelude::*;
use crate::r4b::{
    Address, AdministrativeGender, Attachment, CodeableConcept, ContactPoint, Extension, HumanName,
    Identifier, Meta, Narrative, Period, Reference, Resource, base,
};

/// A person who is directly or indirectly involved in the provisioning of healthcare.
///
/// See <https://hl7.org/fhir/R4B/practitioner.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
pub struct Practitioner {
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
    /// An identifier for the person as this agent.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// Whether this practitioner's record is in active use.
    #[fhir(summary)]
    pub active: Option<Boolean>,
    /// The name(s) associated with the practitioner.
    #[fhir(summary)]
    pub name: Vec<HumanName>,
    /// A contact detail for the practitioner (that apply to all roles).
    #[fhir(summary)]
    pub telecom: Vec<ContactPoint>,
    /// Address(es) of the practitioner that are not role specific (typically home address).
    #[fhir(summary)]
    pub address: Vec<Address>,
    /// Administrative Gender - the gender that the person is considered to have for administration
    /// and record keeping purposes.
    #[fhir(summary)]
    pub gender: Option<Code<AdministrativeGender>>,
    /// The date on which the practitioner was born.
    #[fhir(summary)]
    pub birth_date: Option<Date>,
    /// Image of the person.
    pub photo: Vec<Attachment>,
    /// Certification, licenses, or training pertaining to the provision of care.
    pub qualification: Vec<PractitionerQualification>,
    /// A language the practitioner can use in patient communication.
    pub communication: Vec<CodeableConcept>,
}

/// The official certifications, training, and licenses that authorize or otherwise pertain to the
/// provision of care by the practitioner.
///
/// The element `Practitioner.qualification`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Practitioner.qualification",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct PractitionerQualification {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// An identifier for this qualification for the practitioner.
    pub identifier: Vec<Identifier>,
    /// Coded representation of the qualification.
    #[fhir(required)]
    pub code: Option<Box<CodeableConcept>>,
    /// Period during which the qualification is valid.
    pub period: Option<Box<Period>>,
    /// Organization that regulates and issues the qualification.
    #[fhir(target = ["Organization"])]
    pub issuer: Option<Box<Reference>>,
}
