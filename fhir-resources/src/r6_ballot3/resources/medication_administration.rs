use crate::r6_ballot3::prelude::*;
use crate::r6_ballot3::{
    Annotation, CodeableConcept, CodeableReference, Extension, Identifier,
    MedicationAdministrationStatus, Meta, Narrative, Period, Quantity, Ratio, Reference, Resource,
    Timing, base,
};

/// Describes the event of a patient consuming or otherwise being administered a medication.
///
/// See <https://hl7.org/fhir/6.0.0-ballot3/medicationadministration.html>.
#[derive(Clone, FhirResource)]
#[fhir(
    extends = base::DomainResource,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct MedicationAdministration {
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
    /// Plan this is fulfilled by this administration.
    #[fhir(target = ["CarePlan"])]
    pub based_on: Vec<Reference>,
    /// Part of referenced event.
    #[fhir(summary, target = ["MedicationAdministration", "Procedure", "MedicationDispense"])]
    pub part_of: Vec<Reference>,
    /// Will generally be set to show that the administration has been completed.
    #[fhir(required, summary, modifier)]
    pub status: Option<Code<MedicationAdministrationStatus>>,
    /// Reason status of the administration changed.
    pub status_reason: Vec<CodeableConcept>,
    /// Type of medication administration.
    pub category: Vec<CodeableConcept>,
    /// What was administered.
    #[fhir(required, summary, target = ["Medication"])]
    pub medication: Option<Box<CodeableReference>>,
    /// Who received medication.
    #[fhir(required, summary, target = ["Patient", "Group"])]
    pub subject: Option<Box<Reference>>,
    /// Encounter administered as part of.
    #[fhir(target = ["Encounter"])]
    pub encounter: Option<Box<Reference>>,
    /// Additional information to support administration.
    pub supporting_information: Vec<Reference>,
    /// Specific date/time or interval of time during which the administration took place (or did
    /// not take place).
    #[fhir(choice = "occurrence", required, summary)]
    pub occurrence: Option<MedicationAdministrationOccurrence>,
    /// When the MedicationAdministration was first captured in the subject's record.
    #[fhir(summary)]
    pub recorded: Option<DateTime>,
    /// An indication that the full ordered dose was not administered.
    pub is_sub_potent: Option<Boolean>,
    /// Reason full dose was not administered.
    pub sub_potent_reason: Vec<CodeableConcept>,
    /// Who or what performed the medication administration and what type of performance they did.
    #[fhir(summary)]
    pub performer: Vec<MedicationAdministrationPerformer>,
    /// Reason that supports why the medication was administered.
    #[fhir(target = ["Condition", "Observation", "DiagnosticReport", "Procedure"])]
    pub reason: Vec<CodeableReference>,
    /// Request administration performed against.
    #[fhir(target = ["MedicationRequest"])]
    pub request: Option<Box<Reference>>,
    /// Device used to administer.
    #[fhir(target = ["Device"])]
    pub device: Vec<CodeableReference>,
    /// Information about the administration.
    pub note: Vec<Annotation>,
    /// Details of how medication was taken.
    pub dosage: Option<Box<MedicationAdministrationDosage>>,
    /// A list of events of interest in the lifecycle.
    #[fhir(target = ["Provenance"])]
    pub event_history: Vec<Reference>,
}

/// The types that `MedicationAdministration.occurrence[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum MedicationAdministrationOccurrence {
    /// `occurrenceDateTime`
    DateTime(DateTime),
    /// `occurrencePeriod`
    Period(Box<Period>),
    /// `occurrenceTiming`
    Timing(Box<Timing>),
}

/// The performer of the medication treatment.
///
/// The element `MedicationAdministration.performer`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "MedicationAdministration.performer",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct MedicationAdministrationPerformer {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Type of performance.
    pub function: Option<Box<CodeableConcept>>,
    /// Who or what performed the medication administration.
    #[fhir(
        required,
        summary,
        target = [
            "Practitioner", "PractitionerRole", "Patient", "RelatedPerson", "Device", "Group",
        ]
    )]
    pub actor: Option<Box<CodeableReference>>,
}

/// Describes the medication dosage information details e.g. dose, rate, site, route, etc.
///
/// The element `MedicationAdministration.dosage`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "MedicationAdministration.dosage",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
#[fhir(invariant(
    key = "mad-1",
    expr = "(dose.exists() or rate.exists() or text.exists())",
    human = "If dosage attribute is present then SHALL have at least one of dosage.text or dosage.dose or dosage.rate[x]"
))]
pub struct MedicationAdministrationDosage {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Free text dosage instructions e.g. SIG.
    pub text: Option<FhirString>,
    /// Body site administered to.
    pub site: Option<Box<CodeableConcept>>,
    /// Path of substance into body.
    pub route: Option<Box<CodeableConcept>>,
    /// How drug was administered.
    pub method: Option<Box<CodeableConcept>>,
    /// Amount of medication per dose.
    #[fhir(profile = "http://hl7.org/fhir/StructureDefinition/SimpleQuantity")]
    pub dose: Option<Box<Quantity>>,
    /// Dose quantity per unit of time.
    #[fhir(choice = "rate")]
    pub rate: Option<MedicationAdministrationDosageRate>,
}

/// The types that `MedicationAdministration.dosage.rate[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum MedicationAdministrationDosageRate {
    /// `rateRatio`
    Ratio(Box<Ratio>),
    /// `rateQuantity`
    #[fhir(profile = "http://hl7.org/fhir/StructureDefinition/SimpleQuantity")]
    Quantity(Box<Quantity>),
}
