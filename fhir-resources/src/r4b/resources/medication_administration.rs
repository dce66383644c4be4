use crate::r4b::prelude::*;
use crate::r4b::{
    Annotation, CodeableConcept, Extension, Identifier, MedicationAdministrationStatus, Meta,
    Narrative, Period, Quantity, Ratio, Reference, Resource, base,
};

/// Describes the event of a patient consuming or otherwise being administered a medication.
///
/// See <https://hl7.org/fhir/R4B/medicationadministration.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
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
    #[fhir(modifier)]
    pub modifier_extension: Vec<Extension>,
    /// External identifier.
    pub identifier: Vec<Identifier>,
    /// Instantiates protocol or definition.
    #[fhir(summary)]
    pub instantiates: Vec<Uri>,
    /// Part of referenced event.
    #[fhir(summary, target = ["MedicationAdministration", "Procedure"])]
    pub part_of: Vec<Reference>,
    /// Will generally be set to show that the administration has been completed.
    #[fhir(required, summary, modifier)]
    pub status: Option<Code<MedicationAdministrationStatus>>,
    /// Reason administration not performed.
    pub status_reason: Vec<CodeableConcept>,
    /// Type of medication usage.
    pub category: Option<Box<CodeableConcept>>,
    /// What was administered.
    #[fhir(choice = "medication", required, summary)]
    pub medication: Option<MedicationAdministrationMedication>,
    /// Who received medication.
    #[fhir(required, summary, target = ["Patient", "Group"])]
    pub subject: Option<Box<Reference>>,
    /// Encounter or Episode of Care administered as part of.
    #[fhir(target = ["Encounter", "EpisodeOfCare"])]
    pub context: Option<Box<Reference>>,
    /// Additional information to support administration.
    pub supporting_information: Vec<Reference>,
    /// Start and end time of administration.
    #[fhir(choice = "effective", required, summary)]
    pub effective: Option<MedicationAdministrationEffective>,
    /// Who performed the medication administration and what they did.
    #[fhir(summary)]
    pub performer: Vec<MedicationAdministrationPerformer>,
    /// Reason administration performed.
    pub reason_code: Vec<CodeableConcept>,
    /// Condition or observation that supports why the medication was administered.
    #[fhir(target = ["Condition", "Observation", "DiagnosticReport"])]
    pub reason_reference: Vec<Reference>,
    /// Request administration performed against.
    #[fhir(target = ["MedicationRequest"])]
    pub request: Option<Box<Reference>>,
    /// Device used to administer.
    #[fhir(target = ["Device"])]
    pub device: Vec<Reference>,
    /// Information about the administration.
    pub note: Vec<Annotation>,
    /// Details of how medication was taken.
    pub dosage: Option<Box<MedicationAdministrationDosage>>,
    /// A list of events of interest in the lifecycle.
    #[fhir(target = ["Provenance"])]
    pub event_history: Vec<Reference>,
}

/// The types that `MedicationAdministration.medication[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum MedicationAdministrationMedication {
    /// `medicationCodeableConcept`
    CodeableConcept(Box<CodeableConcept>),
    /// `medicationReference`
    #[fhir(target = ["Medication"])]
    Reference(Box<Reference>),
}

/// The types that `MedicationAdministration.effective[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum MedicationAdministrationEffective {
    /// `effectiveDateTime`
    DateTime(DateTime),
    /// `effectivePeriod`
    Period(Box<Period>),
}

/// Indicates who or what performed the medication administration and how they were involved.
///
/// The element `MedicationAdministration.performer`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "MedicationAdministration.performer",
    extends = base::BackboneElement,
    release = R4B,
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
    /// Who performed the medication administration.
    #[fhir(
        required,
        summary,
        target = ["Practitioner", "PractitionerRole", "Patient", "RelatedPerson", "Device"]
    )]
    pub actor: Option<Box<Reference>>,
}

/// Describes the medication dosage information details e.g. dose, rate, site, route, etc.
///
/// The element `MedicationAdministration.dosage`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "MedicationAdministration.dosage",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
#[fhir(invariant(
    key = "mad-1",
    expr = "dose.exists() or rate.exists()",
    human = "SHALL have at least one of dosage.dose or dosage.rate[x]"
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
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum MedicationAdministrationDosageRate {
    /// `rateRatio`
    Ratio(Box<Ratio>),
    /// `rateQuantity`
    #[fhir(profile = "http://hl7.org/fhir/StructureDefinition/SimpleQuantity")]
    Quantity(Box<Quantity>),
}
