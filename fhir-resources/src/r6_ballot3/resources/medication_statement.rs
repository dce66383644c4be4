use crate::r6_ballot3::prelude::*;
use crate::r6_ballot3::{
    Annotation, CodeableConcept, CodeableReference, DosageDetails, Extension, Identifier,
    MedicationStatementStatus, Meta, Narrative, Period, Reference, Resource, Timing, base,
};

/// A record of a medication that is being consumed by a patient.
///
/// See <https://hl7.org/fhir/6.0.0-ballot3/medicationstatement.html>.
#[derive(Clone, FhirResource)]
#[fhir(
    extends = base::DomainResource,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct MedicationStatement {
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
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// Part of referenced event.
    #[fhir(target = ["Procedure", "MedicationStatement"])]
    pub part_of: Vec<Reference>,
    /// A code representing the status of recording the medication statement.
    #[fhir(required, summary, modifier)]
    pub status: Option<Code<MedicationStatementStatus>>,
    /// Type of medication statement.
    #[fhir(summary)]
    pub category: Vec<CodeableConcept>,
    /// The medication that is/was taken (or not taken).
    #[fhir(required, summary, target = ["Medication"])]
    pub medication: Option<Box<CodeableReference>>,
    /// Who is/was taking the medication.
    #[fhir(required, summary, target = ["Patient", "Group"])]
    pub subject: Option<Box<Reference>>,
    /// Encounter associated with MedicationStatement.
    #[fhir(summary, target = ["Encounter"])]
    pub encounter: Option<Box<Reference>>,
    /// The date/time or interval when the medication is/was/will be taken.
    #[fhir(choice = "effective", summary)]
    pub effective: Option<MedicationStatementEffective>,
    /// When the usage was asserted?
    #[fhir(summary)]
    pub date_asserted: Option<DateTime>,
    /// Who/What authored the statement.
    #[fhir(
        summary,
        target = [
            "Practitioner", "PractitionerRole", "Organization", "Patient", "RelatedPerson",
            "Device",
        ]
    )]
    pub author: Option<Box<Reference>>,
    /// Person or organization that provided the information about the taking of this medication.
    #[fhir(
        target = [
            "Device", "Patient", "Practitioner", "PractitionerRole", "RelatedPerson",
            "Organization", "Group",
        ]
    )]
    pub information_source: Vec<Reference>,
    /// Link to information used to derive the MedicationStatement.
    pub derived_from: Vec<Reference>,
    /// Reason for why the medication is being/was taken.
    #[fhir(target = ["Condition", "Observation", "DiagnosticReport", "Procedure"])]
    pub reason: Vec<CodeableReference>,
    /// Further information about the usage.
    pub note: Vec<Annotation>,
    /// Link to information relevant to the usage of a medication.
    #[fhir(target = ["Observation", "Condition"])]
    pub related_clinical_information: Vec<Reference>,
    /// Details of how medication is/was taken or should be taken.
    pub dosage: Option<Box<DosageDetails>>,
    /// Indicates whether the medication is or is not being consumed or administered.
    #[fhir(summary)]
    pub adherence: Option<Box<MedicationStatementAdherence>>,
}

/// The types that `MedicationStatement.effective[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum MedicationStatementEffective {
    /// `effectiveDateTime`
    DateTime(DateTime),
    /// `effectivePeriod`
    Period(Box<Period>),
    /// `effectiveTiming`
    Timing(Box<Timing>),
}

/// Indicates whether the medication is or is not being consumed or administered.
///
/// The element `MedicationStatement.adherence`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "MedicationStatement.adherence",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct MedicationStatementAdherence {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Type of adherence.
    #[fhir(required, summary)]
    pub code: Option<Box<CodeableConcept>>,
    /// Details of the reason for the current use of the medication.
    pub reason: Option<Box<CodeableConcept>>,
}
