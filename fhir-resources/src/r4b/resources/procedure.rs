use crate::r4b::prelude::*;
use crate::r4b::{
    Age, Annotation, CodeableConcept, EventStatus, Extension, Identifier, Meta, Narrative, Period,
    Range, Reference, Resource, base,
};

/// An action that is or was performed on or for a patient.
///
/// See <https://hl7.org/fhir/R4B/procedure.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
pub struct Procedure {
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
    /// External Identifiers for this procedure.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// Instantiates FHIR protocol or definition.
    #[fhir(summary)]
    pub instantiates_canonical: Vec<Canonical>,
    /// Instantiates external protocol or definition.
    #[fhir(summary)]
    pub instantiates_uri: Vec<Uri>,
    /// A request for this procedure.
    #[fhir(summary, target = ["CarePlan", "ServiceRequest"])]
    pub based_on: Vec<Reference>,
    /// Part of referenced event.
    #[fhir(summary, target = ["Procedure", "Observation", "MedicationAdministration"])]
    pub part_of: Vec<Reference>,
    /// A code specifying the state of the procedure.
    #[fhir(required, summary, modifier)]
    pub status: Option<Code<EventStatus>>,
    /// Reason for current status.
    #[fhir(summary)]
    pub status_reason: Option<Box<CodeableConcept>>,
    /// Classification of the procedure.
    #[fhir(summary)]
    pub category: Option<Box<CodeableConcept>>,
    /// Identification of the procedure.
    #[fhir(summary)]
    pub code: Option<Box<CodeableConcept>>,
    /// Who the procedure was performed on.
    #[fhir(required, summary, target = ["Patient", "Group"])]
    pub subject: Option<Box<Reference>>,
    /// Encounter created as part of.
    #[fhir(summary, target = ["Encounter"])]
    pub encounter: Option<Box<Reference>>,
    /// When the procedure was performed.
    #[fhir(choice = "performed", summary)]
    pub performed: Option<ProcedurePerformed>,
    /// Who recorded the procedure.
    #[fhir(summary, target = ["Patient", "RelatedPerson", "Practitioner", "PractitionerRole"])]
    pub recorder: Option<Box<Reference>>,
    /// Person who asserts this procedure.
    #[fhir(summary, target = ["Patient", "RelatedPerson", "Practitioner", "PractitionerRole"])]
    pub asserter: Option<Box<Reference>>,
    /// The people who performed the procedure.
    #[fhir(summary)]
    pub performer: Vec<ProcedurePerformer>,
    /// Where the procedure happened.
    #[fhir(summary, target = ["Location"])]
    pub location: Option<Box<Reference>>,
    /// Coded reason procedure performed.
    #[fhir(summary)]
    pub reason_code: Vec<CodeableConcept>,
    /// The justification that the procedure was performed.
    #[fhir(
        summary,
        target = ["Condition", "Observation", "Procedure", "DiagnosticReport", "DocumentReference"]
    )]
    pub reason_reference: Vec<Reference>,
    /// Target body sites.
    #[fhir(summary)]
    pub body_site: Vec<CodeableConcept>,
    /// The result of procedure.
    #[fhir(summary)]
    pub outcome: Option<Box<CodeableConcept>>,
    /// Any report resulting from the procedure.
    #[fhir(target = ["DiagnosticReport", "DocumentReference", "Composition"])]
    pub report: Vec<Reference>,
    /// Complication following the procedure.
    pub complication: Vec<CodeableConcept>,
    /// A condition that is a result of the procedure.
    #[fhir(target = ["Condition"])]
    pub complication_detail: Vec<Reference>,
    /// Instructions for follow up.
    pub follow_up: Vec<CodeableConcept>,
    /// Additional information about the procedure.
    pub note: Vec<Annotation>,
    /// Manipulated, implanted, or removed device.
    pub focal_device: Vec<ProcedureFocalDevice>,
    /// Items used during procedure.
    #[fhir(target = ["Device", "Medication", "Substance"])]
    pub used_reference: Vec<Reference>,
    /// Coded items used during the procedure.
    pub used_code: Vec<CodeableConcept>,
}

/// The types that `Procedure.performed[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum ProcedurePerformed {
    /// `performedDateTime`
    DateTime(DateTime),
    /// `performedPeriod`
    Period(Box<Period>),
    /// `performedString`
    String(FhirString),
    /// `performedAge`
    Age(Box<Age>),
    /// `performedRange`
    Range(Box<Range>),
}

/// Limited to "real" people rather than equipment.
///
/// The element `Procedure.performer`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Procedure.performer",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ProcedurePerformer {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Type of performance.
    #[fhir(summary)]
    pub function: Option<Box<CodeableConcept>>,
    /// The reference to the practitioner.
    #[fhir(
        required,
        summary,
        target = [
            "Practitioner", "PractitionerRole", "Organization", "Patient", "RelatedPerson",
            "Device",
        ]
    )]
    pub actor: Option<Box<Reference>>,
    /// Organization the device or practitioner was acting for.
    #[fhir(target = ["Organization"])]
    pub on_behalf_of: Option<Box<Reference>>,
}

/// A device that is implanted, removed or otherwise manipulated (calibration, battery replacement,
/// fitting a prosthesis, attaching a wound-vac, etc.) as a focal portion of the Procedure.
///
/// The element `Procedure.focalDevice`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Procedure.focalDevice",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ProcedureFocalDevice {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Kind of change to device.
    pub action: Option<Box<CodeableConcept>>,
    /// Device that was changed.
    #[fhir(required, target = ["Device"])]
    pub manipulated: Option<Box<Reference>>,
}
