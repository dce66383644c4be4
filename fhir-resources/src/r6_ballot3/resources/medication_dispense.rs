use crate::r6_ballot3::prelude::*;
use crate::r6_ballot3::{
    Annotation, CodeableConcept, CodeableReference, DosageDetails, Extension, Identifier,
    MedicationDispenseStatus, Meta, Narrative, Quantity, Reference, Resource, base,
};

/// Indicates that a medication product is to be or has been dispensed for a named person/patient.
///
/// See <https://hl7.org/fhir/6.0.0-ballot3/medicationdispense.html>.
#[derive(Clone, FhirResource)]
#[fhir(
    extends = base::DomainResource,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
#[fhir(invariant(
    key = "mdd-1",
    expr = "whenHandedOver.empty() or whenPrepared.empty() or (whenHandedOver >= whenPrepared).allTrue()",
    human = "whenHandedOver cannot be before whenPrepared"
))]
pub struct MedicationDispense {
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
    /// External identifier.
    pub identifier: Vec<Identifier>,
    /// Plan that is fulfilled by this dispense.
    #[fhir(target = ["CarePlan"])]
    pub based_on: Vec<Reference>,
    /// Event that dispense is part of.
    #[fhir(target = ["Procedure", "MedicationAdministration"])]
    pub part_of: Vec<Reference>,
    /// A code specifying the state of the set of dispense events.
    #[fhir(required, summary, modifier)]
    pub status: Option<Code<MedicationDispenseStatus>>,
    /// Why a dispense was not performed.
    #[fhir(target = ["DetectedIssue"])]
    pub not_performed_reason: Option<Box<CodeableReference>>,
    /// When the status changed.
    pub status_changed: Option<DateTime>,
    /// Type of medication dispense.
    pub category: Vec<CodeableConcept>,
    /// What medication was (or was intended to be) supplied.
    #[fhir(required, summary, target = ["Medication"])]
    pub medication: Option<Box<CodeableReference>>,
    /// Who the dispense is for.
    #[fhir(required, summary, target = ["Patient", "Group"])]
    pub subject: Option<Box<Reference>>,
    /// Encounter associated with event.
    #[fhir(target = ["Encounter"])]
    pub encounter: Option<Box<Reference>>,
    /// Information that supports the dispensing of the medication.
    pub supporting_information: Vec<Reference>,
    /// Who performed event.
    pub performer: Vec<MedicationDispensePerformer>,
    /// Where the dispense occurred.
    #[fhir(target = ["Location"])]
    pub location: Option<Box<Reference>>,
    /// Medication order that authorizes the dispense.
    #[fhir(target = ["MedicationRequest"])]
    pub authorizing_prescription: Vec<Reference>,
    /// Trial fill, partial fill, emergency fill, etc.
    pub r#type: Option<Box<CodeableConcept>>,
    /// Amount of medication.
    #[fhir(profile = "http://hl7.org/fhir/StructureDefinition/SimpleQuantity")]
    pub quantity: Option<Box<Quantity>>,
    /// Amount of medication expressed as a timing amount.
    #[fhir(profile = "http://hl7.org/fhir/StructureDefinition/SimpleQuantity")]
    pub days_supply: Option<Box<Quantity>>,
    /// A number that represents the known fill this dispense represents.
    pub fill_number: Option<PositiveInt>,
    /// When the recording of the dispense started.
    pub recorded: Option<DateTime>,
    /// When product was packaged and reviewed.
    #[fhir(summary)]
    pub when_prepared: Option<DateTime>,
    /// When product was given out.
    pub when_handed_over: Option<DateTime>,
    /// Where the medication was/will be sent.
    #[fhir(target = ["Location"])]
    pub destination: Option<Box<Reference>>,
    /// Who collected the medication or where the medication was delivered.
    #[fhir(
        target = [
            "Patient", "Practitioner", "RelatedPerson", "Location", "PractitionerRole",
            "Organization", "Group",
        ]
    )]
    pub receiver: Vec<Reference>,
    /// Information about the dispense.
    pub note: Vec<Annotation>,
    /// How the medication is to be used by the patient or administered by the caregiver.
    pub dosage_instruction: Option<Box<DosageDetails>>,
    /// Type of adherence packaging to use for the dispense.
    pub dose_administration_aid: Option<Box<CodeableConcept>>,
    /// Whether a substitution was performed on the dispense.
    pub substitution: Option<Box<MedicationDispenseSubstitution>>,
    /// A list of relevant lifecycle events.
    #[fhir(target = ["Provenance"])]
    pub event_history: Vec<Reference>,
}

/// Indicates who or what performed the event.
///
/// The element `MedicationDispense.performer`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "MedicationDispense.performer",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct MedicationDispensePerformer {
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
            "RelatedPerson", "CareTeam", "Group",
        ]
    )]
    pub actor: Option<Box<Reference>>,
}

/// Indicates whether or not substitution was made as part of the dispense.
///
/// The element `MedicationDispense.substitution`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "MedicationDispense.substitution",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct MedicationDispenseSubstitution {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Whether a substitution was or was not performed on the dispense.
    #[fhir(required)]
    pub was_substituted: Option<Boolean>,
    /// Code signifying whether a different drug was dispensed from what was prescribed.
    pub r#type: Option<Box<CodeableConcept>>,
    /// Why was substitution made.
    pub reason: Vec<CodeableConcept>,
    /// Who is responsible for the substitution.
    #[fhir(target = ["Practitioner", "PractitionerRole", "Organization"])]
    pub responsible_party: Option<Box<Reference>>,
}
