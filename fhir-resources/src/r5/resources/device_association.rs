use crate::r5::prelude::*;
use crate::r5::{
    CodeableConcept, DeviceAssociationStatus, DeviceAssociationStatusReason, Extension, Identifier,
    Meta, Narrative, Period, Reference, Resource, base,
};

/// A record of association or dissociation of a device with a patient.
///
/// See <https://hl7.org/fhir/R5/deviceassociation.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, derive(Debug, Default, PartialEq, Eq, Hash))]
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
    /// Reference to the devices associated with the patient or group.
    #[fhir(required, summary, target = ["Device"])]
    pub device: Option<Box<Reference>>,
    /// Describes the relationship between the device and subject.
    #[fhir(summary)]
    pub category: Vec<CodeableConcept>,
    /// Indicates the state of the Device association.
    #[fhir(
        required,
        summary,
        binding(url = "http://hl7.org/fhir/ValueSet/deviceassociation-status", codes = DeviceAssociationStatus)
    )]
    pub status: Option<Box<CodeableConcept>>,
    /// The reasons given for the current association status.
    #[fhir(
        summary,
        binding(url = "http://hl7.org/fhir/ValueSet/deviceassociation-status-reason", codes = DeviceAssociationStatusReason)
    )]
    pub status_reason: Vec<CodeableConcept>,
    /// The individual, group of individuals or device that the device is on or associated with.
    #[fhir(summary, target = ["Patient", "Group", "Practitioner", "RelatedPerson", "Device"])]
    pub subject: Option<Box<Reference>>,
    /// Current anatomical location of the device in/on subject.
    #[fhir(summary, target = ["BodyStructure"])]
    pub body_structure: Option<Box<Reference>>,
    /// Begin and end dates and times for the device association.
    #[fhir(summary)]
    pub period: Option<Box<Period>>,
    /// The details about the device when it is in use to describe its operation.
    #[fhir(summary)]
    pub operation: Vec<DeviceAssociationOperation>,
}

/// The details about the device when it is in use to describe its operation.
///
/// The element `DeviceAssociation.operation`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "DeviceAssociation.operation",
    extends = base::BackboneElement,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct DeviceAssociationOperation {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Device operational condition.
    #[fhir(required, summary)]
    pub status: Option<Box<CodeableConcept>>,
    /// The individual performing the action enabled by the device.
    #[fhir(summary, target = ["Patient", "Practitioner", "RelatedPerson"])]
    pub operator: Vec<Reference>,
    /// Begin and end dates and times for the device's operation.
    #[fhir(summary)]
    pub period: Option<Box<Period>>,
}
