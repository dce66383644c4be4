use crate::r5::prelude::*;
use crate::r5::{
    Annotation, CodeableConcept, CodeableReference, DeviceDispenseStatus, Extension, Identifier,
    Meta, Narrative, Quantity, Reference, Resource, base,
};

/// A record of dispensation of a device - i.e., assigning a device to a patient, or to a
/// professional for their use.
///
/// See <https://hl7.org/fhir/R5/devicedispense.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, derive(Debug, Default, PartialEq, Eq, Hash))]
pub struct DeviceDispense {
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
    /// Business identifier for this dispensation.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// The order or request that this dispense is fulfilling.
    #[fhir(target = ["CarePlan", "DeviceRequest"])]
    pub based_on: Vec<Reference>,
    /// The bigger event that this dispense is a part of.
    #[fhir(target = ["Procedure"])]
    pub part_of: Vec<Reference>,
    /// A code specifying the state of the set of dispense events.
    #[fhir(required, summary, modifier)]
    pub status: Option<Code<DeviceDispenseStatus>>,
    /// Why a dispense was or was not performed.
    #[fhir(target = ["DetectedIssue"])]
    pub status_reason: Option<Box<CodeableReference>>,
    /// Type of device dispense.
    pub category: Vec<CodeableConcept>,
    /// What device was supplied.
    #[fhir(required, summary, target = ["Device", "DeviceDefinition"])]
    pub device: Option<Box<CodeableReference>>,
    /// Who the dispense is for.
    #[fhir(required, summary, target = ["Patient", "Practitioner"])]
    pub subject: Option<Box<Reference>>,
    /// Who collected the device or where the medication was delivered.
    #[fhir(target = ["Patient", "Practitioner", "RelatedPerson", "Location", "PractitionerRole"])]
    pub receiver: Option<Box<Reference>>,
    /// Encounter associated with event.
    #[fhir(target = ["Encounter"])]
    pub encounter: Option<Box<Reference>>,
    /// Information that supports the dispensing of the device.
    pub supporting_information: Vec<Reference>,
    /// Who performed event.
    pub performer: Vec<DeviceDispensePerformer>,
    /// Where the dispense occurred.
    #[fhir(target = ["Location"])]
    pub location: Option<Box<Reference>>,
    /// Trial fill, partial fill, emergency fill, etc.
    pub r#type: Option<Box<CodeableConcept>>,
    /// Amount dispensed.
    #[fhir(profile = "http://hl7.org/fhir/StructureDefinition/SimpleQuantity")]
    pub quantity: Option<Box<Quantity>>,
    /// When product was packaged and reviewed.
    #[fhir(summary)]
    pub prepared_date: Option<DateTime>,
    /// When product was given out.
    pub when_handed_over: Option<DateTime>,
    /// Where the device was sent or should be sent.
    #[fhir(target = ["Location"])]
    pub destination: Option<Box<Reference>>,
    /// Information about the dispense.
    pub note: Vec<Annotation>,
    /// Full representation of the usage instructions.
    pub usage_instruction: Option<Markdown>,
    /// A list of relevant lifecycle events.
    #[fhir(target = ["Provenance"])]
    pub event_history: Vec<Reference>,
}

/// Indicates who or what performed the event.
///
/// The element `DeviceDispense.performer`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "DeviceDispense.performer",
    extends = base::BackboneElement,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct DeviceDispensePerformer {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Who performed the dispense and what they did.
    pub function: Option<Box<CodeableConcept>>,
    /// Individual who was performing.
    #[fhir(
        required,
        target = [
            "Practitioner", "PractitionerRole", "Organization", "Patient", "Device",
            "RelatedPerson", "CareTeam",
        ]
    )]
    pub actor: Option<Box<Reference>>,
}
