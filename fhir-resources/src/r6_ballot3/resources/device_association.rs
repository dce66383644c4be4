use crate::r6_ballot3::prelude::*;
use crate::r6_ballot3::{
    CodeableConcept, DeviceAssociationStatus, Extension, Identifier, Meta, Narrative, Period,
    Reference, Resource, base,
};

/// A record of association or dissociation of a device with a subject (e.g. patient) and/or
/// operator.
///
/// See <https://hl7.org/fhir/6.0.0-ballot3/deviceassociation.html>.
#[derive(Clone, FhirResource)]
#[fhir(
    extends = base::DomainResource,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct DeviceAssociation {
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
    /// Instance identifier.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// Reference to the device that is being associated.
    #[fhir(required, summary, target = ["Device"])]
    pub device: Option<Box<Reference>>,
    /// Describes the relationship between the device and subject.
    #[fhir(summary)]
    pub relationship: Vec<CodeableConcept>,
    /// Indicates the state of the Device association.
    #[fhir(required, summary)]
    pub status: Option<Code<DeviceAssociationStatus>>,
    /// The reasons given for the current association status.
    #[fhir(summary)]
    pub status_reason: Vec<CodeableConcept>,
    /// State of the device’s association.
    #[fhir(summary)]
    pub association_status: Option<Box<CodeableConcept>>,
    /// The entity(ies) that the device is on or associated with.
    #[fhir(
        summary,
        target = [
            "BiologicallyDerivedProduct", "CareTeam", "Device", "Group", "Location", "Medication",
            "NutritionProduct", "Organization", "Patient", "Practitioner", "PractitionerRole",
            "RelatedPerson", "Specimen", "Substance",
        ]
    )]
    pub subject: Option<Box<Reference>>,
    /// The target of the association.
    #[fhir(
        summary,
        target = [
            "BiologicallyDerivedProduct", "CareTeam", "Device", "Group", "Location", "Medication",
            "NutritionProduct", "Organization", "Patient", "Practitioner", "PractitionerRole",
            "RelatedPerson", "Specimen", "Substance",
        ]
    )]
    pub focus: Option<Box<Reference>>,
    /// Current anatomical location of the device in/on subject.
    #[fhir(summary, target = ["BodyStructure"])]
    pub body_structure: Option<Box<Reference>>,
    /// Begin and end dates and times for the device association.
    #[fhir(summary)]
    pub period: Option<Box<Period>>,
}
