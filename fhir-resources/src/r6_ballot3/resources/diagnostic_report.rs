use crate::r6_ballot3::prelude::*;
use crate::r6_ballot3::{
    Annotation, Attachment, CodeableConcept, CodeableReference, DiagnosticReportStatus, Extension,
    Identifier, Meta, Narrative, Period, Reference, RelatedArtifact, Resource, base,
};

/// The findings and interpretation of diagnostic tests performed on patients, groups of patients,
/// products, substances, devices, and locations, and/or specimens derived from these.
///
/// See <https://hl7.org/fhir/6.0.0-ballot3/diagnosticreport.html>.
#[derive(Clone, FhirResource)]
#[fhir(
    extends = base::DomainResource,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
#[fhir(invariant(
    key = "dgr-1",
    expr = "composition.exists() implies composition.resolve().section.entry.where(resolve() is Observation).reference.all($this in (%context.result.reference | %context.result.resolve().hasMember.reference))",
    human = "When a Composition is referenced in `DiagnosticReport.composition`, all Observation resources referenced in `Composition.entry` must also be referenced in `DiagnosticReport.result` or in the `Observation.hasMember` references."
))]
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
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Business identifier for report.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// What was requested.
    #[fhir(target = ["CarePlan", "MedicationRequest", "NutritionOrder", "ServiceRequest"])]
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
            "Patient", "Group", "Device", "Location", "Organization", "Practitioner", "Medication",
            "Substance", "BiologicallyDerivedProduct",
        ]
    )]
    pub subject: Option<Box<Reference>>,
    /// Related DiagnosticReports.
    pub relates_to: Vec<RelatedArtifact>,
    /// Encounter associated with the DiagnosticReport.
    #[fhir(summary, target = ["Encounter"])]
    pub encounter: Option<Box<Reference>>,
    /// Clinically relevant time/time-period for the results that are included in the report.
    #[fhir(choice = "effective", summary)]
    pub effective: Option<DiagnosticReportEffective>,
    /// DateTime this version was made.
    #[fhir(summary)]
    pub issued: Option<DateTime>,
    /// The performed procedure(s) from which the report was produced.
    #[fhir(summary, target = ["Procedure"])]
    pub procedure: Vec<Reference>,
    /// Responsible Diagnostic Service.
    #[fhir(
        summary,
        target = [
            "Practitioner", "PractitionerRole", "Organization", "CareTeam", "HealthcareService",
            "Device", "Patient", "RelatedPerson",
        ]
    )]
    pub performer: Vec<Reference>,
    /// Who analyzed and reported the conclusions and interpretations.
    #[fhir(
        summary,
        target = [
            "Practitioner", "PractitionerRole", "Organization", "CareTeam", "Patient",
            "RelatedPerson",
        ]
    )]
    pub results_interpreter: Vec<Reference>,
    /// Specimens this report is based on.
    #[fhir(target = ["Specimen"])]
    pub specimen: Vec<Reference>,
    /// Observations.
    #[fhir(target = ["Observation"])]
    pub result: Vec<Reference>,
    /// Comments about the diagnostic report.
    pub note: Vec<Annotation>,
    /// Reference to full details of an analysis associated with the diagnostic report.
    #[fhir(target = ["ImagingStudy"])]
    pub study: Vec<Reference>,
    /// Additional information supporting the diagnostic report.
    pub supporting_info: Vec<DiagnosticReportSupportingInfo>,
    /// Key images or data associated with this report.
    #[fhir(summary)]
    pub media: Vec<DiagnosticReportMedia>,
    /// Reference to a Composition resource for the DiagnosticReport structure.
    #[fhir(target = ["Composition"])]
    pub composition: Option<Box<Reference>>,
    /// Clinical conclusion (interpretation) of test results.
    pub conclusion: Option<Markdown>,
    /// Codes and/or references for the clinical conclusion of test results.
    #[fhir(target = ["Observation", "Condition"])]
    pub conclusion_code: Vec<CodeableReference>,
    /// Recommendations based on findings and interpretations.
    #[fhir(
        summary,
        target = [
            "ServiceRequest", "CommunicationRequest", "NutritionOrder", "CarePlan", "Appointment",
            "DeviceRequest", "RequestOrchestration", "VisionPrescription",
        ]
    )]
    pub recomendation: Vec<CodeableReference>,
    /// Entire report as issued.
    pub presented_form: Vec<Attachment>,
    /// Communication initiated during the reporting process.
    #[fhir(target = ["Communication"])]
    pub communication: Vec<Reference>,
    /// Prior data and findings for comparison.
    #[fhir(target = ["List"])]
    pub comparison: Option<Box<Reference>>,
}

/// The types that `DiagnosticReport.effective[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum DiagnosticReportEffective {
    /// `effectiveDateTime`
    DateTime(DateTime),
    /// `effectivePeriod`
    Period(Box<Period>),
}

/// This backbone element contains supporting information that was used in the creation of the
/// report not included in the results already included in the report.
///
/// The element `DiagnosticReport.supportingInfo`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "DiagnosticReport.supportingInfo",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct DiagnosticReportSupportingInfo {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Supporting information role code.
    #[fhir(required)]
    pub r#type: Option<Box<CodeableConcept>>,
    /// Supporting information reference.
    #[fhir(
        required,
        target = [
            "ImagingStudy", "Procedure", "Observation", "DiagnosticReport", "FamilyMemberHistory",
            "AllergyIntolerance", "Condition", "DocumentReference",
        ]
    )]
    pub reference: Option<Box<Reference>>,
}

/// A list of key images or data associated with this report.
///
/// The element `DiagnosticReport.media`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "DiagnosticReport.media",
    extends = base::BackboneElement,
    release = R6Ballot3,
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
    /// Comment about the image or data (e.g. explanation).
    pub comment: Option<FhirString>,
    /// Reference to the image or data source.
    #[fhir(required, summary, target = ["DocumentReference"])]
    pub link: Option<Box<Reference>>,
}
