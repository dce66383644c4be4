use crate::r4b::prelude::*;
use crate::r4b::{
    Attachment, CodeableConcept, DiagnosticReportStatus, Extension, Identifier, Meta, Narrative,
    Period, Reference, Resource, base,
};

/// The findings and interpretation of diagnostic tests performed on patients, groups of patients,
/// devices, and locations, and/or specimens derived from these.
///
/// See <https://hl7.org/fhir/R4B/diagnosticreport.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
pub struct DiagnosticReport {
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
    /// Business identifier for report.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// What was requested.
    #[fhir(
        target = [
            "CarePlan", "ImmunizationRecommendation", "MedicationRequest", "NutritionOrder",
            "ServiceRequest",
        ]
    )]
    pub based_on: Vec<Reference>,
    /// The status of the diagnostic report.
    #[fhir(required, summary, modifier)]
    pub status: Option<Code<DiagnosticReportStatus>>,
    /// Service category.
    #[fhir(summary)]
    pub category: Vec<CodeableConcept>,
    /// Name/Code for this diagnostic report.
    #[fhir(required, summary)]
    pub code: Option<Box<CodeableConcept>>,
    /// The subject of the report - usually, but not always, the patient.
    #[fhir(
        summary,
        target = [
            "Patient", "Group", "Device", "Location", "Organization", "Procedure", "Practitioner",
            "Medication", "Substance",
        ]
    )]
    pub subject: Option<Box<Reference>>,
    /// Health care event when test ordered.
    #[fhir(summary, target = ["Encounter"])]
    pub encounter: Option<Box<Reference>>,
    /// Clinically relevant time/time-period for report.
    #[fhir(choice = "effective", summary)]
    pub effective: Option<DiagnosticReportEffective>,
    /// DateTime this version was made.
    #[fhir(summary)]
    pub issued: Option<Instant>,
    /// Responsible Diagnostic Service.
    #[fhir(summary, target = ["Practitioner", "PractitionerRole", "Organization", "CareTeam"])]
    pub performer: Vec<Reference>,
    /// Primary result interpreter.
    #[fhir(summary, target = ["Practitioner", "PractitionerRole", "Organization", "CareTeam"])]
    pub results_interpreter: Vec<Reference>,
    /// Specimens this report is based on.
    #[fhir(target = ["Specimen"])]
    pub specimen: Vec<Reference>,
    /// Observations.
    #[fhir(target = ["Observation"])]
    pub result: Vec<Reference>,
    /// Reference to full details of imaging associated with the diagnostic report.
    #[fhir(target = ["ImagingStudy"])]
    pub imaging_study: Vec<Reference>,
    /// Key images associated with this report.
    #[fhir(summary)]
    pub media: Vec<DiagnosticReportMedia>,
    /// Clinical conclusion (interpretation) of test results.
    pub conclusion: Option<FhirString>,
    /// Codes for the clinical conclusion of test results.
    pub conclusion_code: Vec<CodeableConcept>,
    /// Entire report as issued.
    pub presented_form: Vec<Attachment>,
}

/// The types that `DiagnosticReport.effective[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum DiagnosticReportEffective {
    /// `effectiveDateTime`
    DateTime(DateTime),
    /// `effectivePeriod`
    Period(Box<Period>),
}

/// A list of key images associated with this report.
///
/// The element `DiagnosticReport.media`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "DiagnosticReport.media",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct DiagnosticReportMedia {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Comment about the image (e.g. explanation).
    pub comment: Option<FhirString>,
    /// Reference to the image source.
    #[fhir(required, summary, target = ["Media"])]
    pub link: Option<Box<Reference>>,
}
