use crate::r4b::prelude::*;
use crate::r4b::{
    Annotation, CodeableConcept, Dosage, Extension, Identifier, MedicationStatementStatus, Meta,
    Narrative, Period, Reference, Resource, base,
};

/// A record of a medication that is being consumed by a patient.
///
/// See <https://hl7.org/fhir/R4B/medicationstatement.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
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
    #[fhir(modifier)]
    pub modifier_extension: Vec<Extension>,
    /// External identifier.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// Fulfils plan, proposal or order.
    #[fhir(summary, target = ["MedicationRequest", "CarePlan", "ServiceRequest"])]
    pub based_on: Vec<Reference>,
    /// Part of referenced event.
    #[fhir(
        summary,
        target = [
            "MedicationAdministration", "MedicationDispense", "MedicationStatement", "Procedure",
            "Observation",
        ]
    )]
    pub part_of: Vec<Reference>,
    /// A code representing the patient or other source's judgment about the state of the medication
    /// used that this statement is about.
    #[fhir(required, summary, modifier)]
    pub status: Option<Code<MedicationStatementStatus>>,
    /// Reason for current status.
    pub status_reason: Vec<CodeableConcept>,
    /// Type of medication usage.
    #[fhir(summary)]
    pub category: Option<Box<CodeableConcept>>,
    /// What medication was taken.
    #[fhir(choice = "medication", required, summary)]
    pub medication: Option<MedicationStatementMedication>,
    /// Who is/was taking the medication.
    #[fhir(required, summary, target = ["Patient", "Group"])]
    pub subject: Option<Box<Reference>>,
    /// Encounter / Episode associated with MedicationStatement.
    #[fhir(summary, target = ["Encounter", "EpisodeOfCare"])]
    pub context: Option<Box<Reference>>,
    /// The date/time or interval when the medication is/was/will be taken.
    #[fhir(choice = "effective", summary)]
    pub effective: Option<MedicationStatementEffective>,
    /// When the statement was asserted?
    #[fhir(summary)]
    pub date_asserted: Option<DateTime>,
    /// Person or organization that provided the information about the taking of this medication.
    #[fhir(
        target = ["Patient", "Practitioner", "PractitionerRole", "RelatedPerson", "Organization"]
    )]
    pub information_source: Option<Box<Reference>>,
    /// Additional supporting information.
    pub derived_from: Vec<Reference>,
    /// Reason for why the medication is being/was taken.
    pub reason_code: Vec<CodeableConcept>,
    /// Condition or observation that supports why the medication is being/was taken.
    #[fhir(target = ["Condition", "Observation", "DiagnosticReport"])]
    pub reason_reference: Vec<Reference>,
    /// Further information about the statement.
    pub note: Vec<Annotation>,
    /// Details of how medication is/was taken or should be taken.
    pub dosage: Vec<Dosage>,
}

/// The types that `MedicationStatement.medication[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum MedicationStatementMedication {
    /// `medicationCodeableConcept`
    CodeableConcept(Box<CodeableConcept>),
    /// `medicationReference`
    #[fhir(target = ["Medication"])]
    Reference(Box<Reference>),
}

/// The types that `MedicationStatement.effective[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum MedicationStatementEffective {
    /// `effectiveDateTime`
    DateTime(DateTime),
    /// `effectivePeriod`
    Period(Box<Period>),
}
