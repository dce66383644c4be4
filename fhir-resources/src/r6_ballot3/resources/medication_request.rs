use crate::r6_ballot3::prelude::*;
use crate::r6_ballot3::{
    Annotation, CodeableConcept, CodeableReference, DosageDetails, Duration, Extension, Identifier,
    MedicationRequestIntent, MedicationRequestStatus, Meta, Narrative, Period, Quantity, Range,
    Reference, RequestPriority, Resource, base,
};

/// An order or request for both supply of the medication and the instructions for administration of
/// the medication to a patient.
///
/// See <https://hl7.org/fhir/6.0.0-ballot3/medicationrequest.html>.
#[derive(Clone, FhirResource)]
#[fhir(
    extends = base::DomainResource,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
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
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// External ids for this request.
    pub identifier: Vec<Identifier>,
    /// A plan or request that is fulfilled in whole or in part by this medication request.
    #[fhir(
        summary,
        target = ["CarePlan", "MedicationRequest", "ServiceRequest", "RequestOrchestration"]
    )]
    pub based_on: Vec<Reference>,
    /// Reference to an order/prescription that is being replaced by this MedicationRequest.
    #[fhir(target = ["MedicationRequest"])]
    pub prior_prescription: Option<Box<Reference>>,
    /// Composite request this is part of.
    #[fhir(summary)]
    pub group_identifier: Option<Box<Identifier>>,
    /// A code specifying the current state of the order.
    #[fhir(required, summary, modifier)]
    pub status: Option<Code<MedicationRequestStatus>>,
    /// Reason for current status.
    pub status_reason: Option<Box<CodeableConcept>>,
    /// When the status was changed.
    pub status_changed: Option<DateTime>,
    /// Whether the request is a proposal, plan, or an original order.
    #[fhir(required, summary, modifier)]
    pub intent: Option<Code<MedicationRequestIntent>>,
    /// Grouping or category of medication request.
    pub category: Vec<CodeableConcept>,
    /// Indicates how quickly the Medication Request should be addressed with respect to other
    /// requests.
    #[fhir(summary)]
    pub priority: Option<Code<RequestPriority>>,
    /// If true, indicates the provider is ordering a patient should not take the specified
    /// medication.
    #[fhir(summary, modifier)]
    pub do_not_perform: Option<Boolean>,
    /// Medication to be taken.
    #[fhir(required, summary, target = ["Medication"])]
    pub medication: Option<Box<CodeableReference>>,
    /// Individual or group for whom the medication has been requested.
    #[fhir(required, summary, target = ["Patient", "Group"])]
    pub subject: Option<Box<Reference>>,
    /// The person or organization who provided the information about this request, if the source is
    /// someone other than the requestor.
    #[fhir(
        target = [
            "Patient", "Practitioner", "PractitionerRole", "RelatedPerson", "Organization", "Group",
        ]
    )]
    pub information_source: Vec<Reference>,
    /// Encounter created as part of encounter/admission/stay.
    #[fhir(target = ["Encounter"])]
    pub encounter: Option<Box<Reference>>,
    /// Information to support fulfilling of the medication.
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
    /// Whether this is record of a Medication Request or the actual request itself.
    #[fhir(summary)]
    pub is_record_of_request: Option<Boolean>,
    /// Desired kind of performer of the medication administration.
    #[fhir(summary)]
    pub performer_type: Option<Box<CodeableConcept>>,
    /// Intended performer of administration.
    #[fhir(
        target = [
            "Practitioner", "PractitionerRole", "Organization", "Patient", "DeviceDefinition",
            "RelatedPerson", "CareTeam", "HealthcareService", "Group",
        ]
    )]
    pub performer: Vec<Reference>,
    /// Intended type of device for the administration.
    #[fhir(target = ["DeviceDefinition"])]
    pub device: Vec<CodeableReference>,
    /// Person who entered the request.
    #[fhir(target = ["Practitioner", "PractitionerRole"])]
    pub recorder: Option<Box<Reference>>,
    /// Reason or indication for ordering or not ordering the medication.
    #[fhir(
        target = [
            "Condition", "Observation", "DiagnosticReport", "Procedure", "AllergyIntolerance",
        ]
    )]
    pub reason: Vec<CodeableReference>,
    /// Overall pattern of medication administration.
    pub course_of_therapy_type: Option<Box<CodeableConcept>>,
    /// Associated insurance coverage.
    #[fhir(target = ["Coverage", "ClaimResponse"])]
    pub insurance: Vec<Reference>,
    /// Information about the prescription.
    pub note: Vec<Annotation>,
    /// Period over which the medication is to be taken, can be specified as a duration or a range.
    #[fhir(choice = "effectiveTiming")]
    pub effective_timing: Option<MedicationRequestEffectiveTiming>,
    /// Specific instructions for how the medication should be taken.
    pub dosage_instruction: Option<Box<DosageDetails>>,
    /// Medication supply authorization.
    pub dispense_request: Option<Box<MedicationRequestDispenseRequest>>,
    /// Any restrictions on medication substitution.
    pub substitution: Option<Box<MedicationRequestSubstitution>>,
    /// A list of events of interest in the lifecycle.
    #[fhir(target = ["Provenance"])]
    pub event_history: Vec<Reference>,
}

/// The types that `MedicationRequest.effectiveTiming[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum MedicationRequestEffectiveTiming {
    /// `effectiveTimingDuration`
    Duration(Box<Duration>),
    /// `effectiveTimingRange`
    Range(Box<Range>),
    /// `effectiveTimingPeriod`
    Period(Box<Period>),
}

/// Indicates the specific details for the dispense or medication supply part of a medication
/// request (also known as a Medication Prescription or Medication Order).
///
/// The element `MedicationRequest.dispenseRequest`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "MedicationRequest.dispenseRequest",
    extends = base::BackboneElement,
    release = R6Ballot3,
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
    /// Intended performer of dispense.
    #[fhir(target = ["Organization"])]
    pub dispenser: Option<Box<Reference>>,
    /// Additional information for the dispenser.
    pub dispenser_instruction: Vec<CodeableConcept>,
    /// Type of adherence packaging to use for the dispense.
    pub dose_administration_aid: Option<Box<CodeableConcept>>,
    /// Where the medication is expected to be delivered.
    #[fhir(target = ["Location"])]
    pub destination: Option<Box<Reference>>,
}

/// Indicates the quantity or duration for the first dispense of the medication.
///
/// The element `MedicationRequest.dispenseRequest.initialFill`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "MedicationRequest.dispenseRequest.initialFill",
    extends = base::BackboneElement,
    release = R6Ballot3,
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
    release = R6Ballot3,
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
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum MedicationRequestSubstitutionAllowed {
    /// `allowedBoolean`
    Boolean(Boolean),
    /// `allowedCodeableConcept`
    CodeableConcept(Box<CodeableConcept>),
}
