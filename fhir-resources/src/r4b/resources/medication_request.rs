use crate::r4b::prelude::*;
use crate::r4b::{
    Annotation, CodeableConcept, Dosage, Duration, Extension, Identifier, MedicationRequestIntent,
    MedicationRequestStatus, Meta, Narrative, Period, Quantity, Reference, RequestPriority,
    Resource, base,
};

/// An order or request for both supply of the medication and the instructions for administration of
/// the medication to a patient.
///
/// See <https://hl7.org/fhir/R4B/medicationrequest.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
pub struct MedicationRequest {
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
    /// External ids for this request.
    pub identifier: Vec<Identifier>,
    /// A code specifying the current state of the order.
    #[fhir(required, summary, modifier)]
    pub status: Option<Code<MedicationRequestStatus>>,
    /// Reason for current status.
    pub status_reason: Option<Box<CodeableConcept>>,
    /// Whether the request is a proposal, plan, or an original order.
    #[fhir(required, summary, modifier)]
    pub intent: Option<Code<MedicationRequestIntent>>,
    /// Type of medication usage.
    pub category: Vec<CodeableConcept>,
    /// Indicates how quickly the Medication Request should be addressed with respect to other
    /// requests.
    #[fhir(summary)]
    pub priority: Option<Code<RequestPriority>>,
    /// True if request is prohibiting action.
    #[fhir(summary, modifier)]
    pub do_not_perform: Option<Boolean>,
    /// Reported rather than primary record.
    #[fhir(choice = "reported", summary)]
    pub reported: Option<MedicationRequestReported>,
    /// Medication to be taken.
    #[fhir(choice = "medication", required, summary)]
    pub medication: Option<MedicationRequestMedication>,
    /// Who or group medication request is for.
    #[fhir(required, summary, target = ["Patient", "Group"])]
    pub subject: Option<Box<Reference>>,
    /// Encounter created as part of encounter/admission/stay.
    #[fhir(target = ["Encounter"])]
    pub encounter: Option<Box<Reference>>,
    /// Information to support ordering of the medication.
    pub supporting_information: Vec<Reference>,
    /// When request was initially authored.
    #[fhir(summary)]
    pub authored_on: Option<DateTime>,
    /// Who/What requested the Request.
    #[fhir(
        summary,
        target = [
            "Practitioner", "PractitionerRole", "Organization", "Patient", "RelatedPerson",
            "Device",
        ]
    )]
    pub requester: Option<Box<Reference>>,
    /// Intended performer of administration.
    #[fhir(
        target = [
            "Practitioner", "PractitionerRole", "Organization", "Patient", "Device",
            "RelatedPerson", "CareTeam",
        ]
    )]
    pub performer: Option<Box<Reference>>,
    /// Desired kind of performer of the medication administration.
    #[fhir(summary)]
    pub performer_type: Option<Box<CodeableConcept>>,
    /// Person who entered the request.
    #[fhir(target = ["Practitioner", "PractitionerRole"])]
    pub recorder: Option<Box<Reference>>,
    /// Reason or indication for ordering or not ordering the medication.
    pub reason_code: Vec<CodeableConcept>,
    /// Condition or observation that supports why the prescription is being written.
    #[fhir(target = ["Condition", "Observation"])]
    pub reason_reference: Vec<Reference>,
    /// Instantiates FHIR protocol or definition.
    #[fhir(summary)]
    pub instantiates_canonical: Vec<Canonical>,
    /// Instantiates external protocol or definition.
    #[fhir(summary)]
    pub instantiates_uri: Vec<Uri>,
    /// What request fulfills.
    #[fhir(
        summary,
        target = ["CarePlan", "MedicationRequest", "ServiceRequest", "ImmunizationRecommendation"]
    )]
    pub based_on: Vec<Reference>,
    /// Composite request this is part of.
    #[fhir(summary)]
    pub group_identifier: Option<Box<Identifier>>,
    /// Overall pattern of medication administration.
    pub course_of_therapy_type: Option<Box<CodeableConcept>>,
    /// Associated insurance coverage.
    #[fhir(target = ["Coverage", "ClaimResponse"])]
    pub insurance: Vec<Reference>,
    /// Information about the prescription.
    pub note: Vec<Annotation>,
    /// How the medication should be taken.
    pub dosage_instruction: Vec<Dosage>,
    /// Medication supply authorization.
    pub dispense_request: Option<Box<MedicationRequestDispenseRequest>>,
    /// Any restrictions on medication substitution.
    pub substitution: Option<Box<MedicationRequestSubstitution>>,
    /// An order/prescription that is being replaced.
    #[fhir(target = ["MedicationRequest"])]
    pub prior_prescription: Option<Box<Reference>>,
    /// Clinical Issue with action.
    #[fhir(target = ["DetectedIssue"])]
    pub detected_issue: Vec<Reference>,
    /// A list of events of interest in the lifecycle.
    #[fhir(target = ["Provenance"])]
    pub event_history: Vec<Reference>,
}

/// The types that `MedicationRequest.reported[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum MedicationRequestReported {
    /// `reportedBoolean`
    Boolean(Boolean),
    /// `reportedReference`
    #[fhir(
        target = ["Patient", "Practitioner", "PractitionerRole", "RelatedPerson", "Organization"]
    )]
    Reference(Box<Reference>),
}

/// The types that `MedicationRequest.medication[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum MedicationRequestMedication {
    /// `medicationCodeableConcept`
    CodeableConcept(Box<CodeableConcept>),
    /// `medicationReference`
    #[fhir(target = ["Medication"])]
    Reference(Box<Reference>),
}

/// Indicates the specific details for the dispense or medication supply part of a medication
/// request (also known as a Medication Prescription or Medication Order).
///
/// The element `MedicationRequest.dispenseRequest`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "MedicationRequest.dispenseRequest",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct MedicationRequestDispenseRequest {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// First fill details.
    pub initial_fill: Option<Box<MedicationRequestDispenseRequestInitialFill>>,
    /// Minimum period of time between dispenses.
    pub dispense_interval: Option<Box<Duration>>,
    /// Time period supply is authorized for.
    pub validity_period: Option<Box<Period>>,
    /// Number of refills authorized.
    pub number_of_repeats_allowed: Option<UnsignedInt>,
    /// Amount of medication to supply per dispense.
    #[fhir(profile = "http://hl7.org/fhir/StructureDefinition/SimpleQuantity")]
    pub quantity: Option<Box<Quantity>>,
    /// Number of days supply per dispense.
    pub expected_supply_duration: Option<Box<Duration>>,
    /// Intended dispenser.
    #[fhir(target = ["Organization"])]
    pub performer: Option<Box<Reference>>,
}

/// Indicates the quantity or duration for the first dispense of the medication.
///
/// The element `MedicationRequest.dispenseRequest.initialFill`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "MedicationRequest.dispenseRequest.initialFill",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct MedicationRequestDispenseRequestInitialFill {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// First fill quantity.
    #[fhir(profile = "http://hl7.org/fhir/StructureDefinition/SimpleQuantity")]
    pub quantity: Option<Box<Quantity>>,
    /// First fill duration.
    pub duration: Option<Box<Duration>>,
}

/// Indicates whether or not substitution can or should be part of the dispense.
///
/// The element `MedicationRequest.substitution`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "MedicationRequest.substitution",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct MedicationRequestSubstitution {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Whether substitution is allowed or not.
    #[fhir(choice = "allowed", required)]
    pub allowed: Option<MedicationRequestSubstitutionAllowed>,
    /// Why should (not) substitution be made.
    pub reason: Option<Box<CodeableConcept>>,
}

/// The types that `MedicationRequest.substitution.allowed[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum MedicationRequestSubstitutionAllowed {
    /// `allowedBoolean`
    Boolean(Boolean),
    /// `allowedCodeableConcept`
    CodeableConcept(Box<CodeableConcept>),
}
