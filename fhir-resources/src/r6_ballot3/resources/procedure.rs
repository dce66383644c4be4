use crate::r6_ballot3::prelude::*;
use crate::r6_ballot3::{
    Age, Annotation, CodeableConcept, CodeableReference, EventStatus, Extension, Identifier, Meta,
    Narrative, Period, Range, Reference, Resource, Timing, base,
};

/// An action that is or was performed on or for a patient, practitioner, device, organization, or
/// location.
///
/// See <https://hl7.org/fhir/6.0.0-ballot3/procedure.html>.
#[derive(Clone, FhirResource)]
#[fhir(
    extends = base::DomainResource,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
#[fhir(invariant(
    key = "con-4",
    expr = "bodySite.exists() implies bodyStructure.empty()",
    human = "bodyStructure SHALL only be present if Procedure.bodySite is not present"
))]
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
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// External Identifiers for this procedure.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// A request for this procedure.
    #[fhir(summary, target = ["CarePlan", "ServiceRequest", "MedicationRequest"])]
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
    pub category: Vec<CodeableConcept>,
    /// Identification of the procedure.
    #[fhir(summary)]
    pub code: Option<Box<CodeableConcept>>,
    /// Individual or entity the procedure was performed on.
    #[fhir(
        required,
        summary,
        target = ["Patient", "Group", "Device", "Practitioner", "Organization", "Location"]
    )]
    pub subject: Option<Box<Reference>>,
    /// Who is the target of the procedure when it is not the subject of record only.
    #[fhir(
        summary,
        modifier,
        target = [
            "Patient", "Group", "RelatedPerson", "Practitioner", "Organization", "CareTeam",
            "PractitionerRole", "Specimen",
        ]
    )]
    pub focus: Option<Box<Reference>>,
    /// The Encounter during which this Procedure was created.
    #[fhir(summary, target = ["Encounter"])]
    pub encounter: Option<Box<Reference>>,
    /// When the procedure occurred or is occurring.
    #[fhir(choice = "occurrence", summary)]
    pub occurrence: Option<ProcedureOccurrence>,
    /// When the procedure was first captured in the subject's record.
    #[fhir(summary)]
    pub recorded: Option<DateTime>,
    /// Who recorded the procedure.
    #[fhir(summary, target = ["Patient", "RelatedPerson", "Practitioner", "PractitionerRole"])]
    pub recorder: Option<Box<Reference>>,
    /// Reported rather than primary record.
    #[fhir(choice = "reported", summary)]
    pub reported: Option<ProcedureReported>,
    /// Who performed the procedure and what they did.
    #[fhir(summary)]
    pub performer: Vec<ProcedurePerformer>,
    /// Where the procedure happened.
    #[fhir(summary, target = ["Location"])]
    pub location: Option<Box<Reference>>,
    /// The justification that the procedure was performed.
    #[fhir(
        summary,
        target = ["Condition", "Observation", "Procedure", "DiagnosticReport", "DocumentReference"]
    )]
    pub reason: Vec<CodeableReference>,
    /// Target body sites.
    #[fhir(summary)]
    pub body_site: Vec<CodeableConcept>,
    /// Target body structure.
    #[fhir(target = ["BodyStructure"])]
    pub body_structure: Option<Box<Reference>>,
    /// The result of procedure.
    #[fhir(summary, target = ["Observation"])]
    pub outcome: Vec<CodeableReference>,
    /// Any report resulting from the procedure.
    #[fhir(target = ["DiagnosticReport", "DocumentReference", "Composition", "Bundle"])]
    pub report: Vec<Reference>,
    /// Complication following the procedure.
    #[fhir(summary, target = ["Condition"])]
    pub complication: Vec<CodeableReference>,
    /// Instructions for follow up.
    #[fhir(target = ["ServiceRequest", "PlanDefinition"])]
    pub follow_up: Vec<CodeableReference>,
    /// Additional information about the procedure.
    pub note: Vec<Annotation>,
    /// Manipulated, implanted, or removed device.
    pub focal_device: Vec<ProcedureFocalDevice>,
    /// Items used during procedure.
    #[fhir(target = ["Device", "Medication", "Substance", "BiologicallyDerivedProduct"])]
    pub used: Vec<CodeableReference>,
    /// Extra information relevant to the procedure.
    pub supporting_info: Vec<Reference>,
}

/// The types that `Procedure.occurrence[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum ProcedureOccurrence {
    /// `occurrenceDateTime`
    DateTime(DateTime),
    /// `occurrencePeriod`
    Period(Box<Period>),
    /// `occurrenceString`
    String(FhirString),
    /// `occurrenceAge`
    Age(Box<Age>),
    /// `occurrenceRange`
    Range(Box<Range>),
    /// `occurrenceTiming`
    Timing(Box<Timing>),
}

/// The types that `Procedure.reported[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum ProcedureReported {
    /// `reportedBoolean`
    Boolean(Boolean),
    /// `reportedReference`
    #[fhir(
        target = ["Patient", "RelatedPerson", "Practitioner", "PractitionerRole", "Organization"]
    )]
    Reference(Box<Reference>),
}

/// Indicates who or what performed the procedure and how they were involved.
///
/// The element `Procedure.performer`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Procedure.performer",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
#[fhir(invariant(
    key = "prc-1",
    expr = "onBehalfOf.exists() and actor.resolve().exists() implies actor.resolve().where($this is Practitioner or $this is PractitionerRole).empty()",
    human = "Procedure.performer.onBehalfOf can only be populated when performer.actor isn't Practitioner or PractitionerRole"
))]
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
    /// Who performed the procedure.
    #[fhir(
        required,
        summary,
        target = [
            "Practitioner", "PractitionerRole", "Organization", "Patient", "RelatedPerson",
            "Device", "CareTeam", "HealthcareService",
        ]
    )]
    pub actor: Option<Box<Reference>>,
    /// Organization the device or practitioner was acting for.
    #[fhir(target = ["Organization"])]
    pub on_behalf_of: Option<Box<Reference>>,
    /// When the performer performed the procedure.
    pub period: Option<Box<Period>>,
}

/// A device that is implanted, removed or otherwise manipulated (calibration, battery replacement,
/// fitting a prosthesis, attaching a wound-vac, etc.) as a focal portion of the Procedure.
///
/// The element `Procedure.focalDevice`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Procedure.focalDevice",
    extends = base::BackboneElement,
    release = R6Ballot3,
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
