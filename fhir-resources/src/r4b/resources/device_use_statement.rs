use crate::r4b::prelude::*;
use crate::r4b::{
    Annotation, CodeableConcept, DeviceUseStatementStatus, Extension, Identifier, Meta, Narrative,
    Period, Reference, Resource, Timing, base,
};

/// A record of a device being used by a patient where the record is the result of a report from the
/// patient or another clinician.
///
/// See <https://hl7.org/fhir/R4B/deviceusestatement.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
pub struct DeviceUseStatement {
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
    /// External identifier for this record.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// Fulfills plan, proposal or order.
    #[fhir(summary, target = ["ServiceRequest"])]
    pub based_on: Vec<Reference>,
    /// A code representing the patient or other source's judgment about the state of the device
    /// used that this statement is about.
    #[fhir(required, summary, modifier)]
    pub status: Option<Code<DeviceUseStatementStatus>>,
    /// Patient using device.
    #[fhir(required, summary, target = ["Patient", "Group"])]
    pub subject: Option<Box<Reference>>,
    /// Supporting information.
    #[fhir(
        summary,
        target = [
            "ServiceRequest", "Procedure", "Claim", "Observation", "QuestionnaireResponse",
            "DocumentReference",
        ]
    )]
    pub derived_from: Vec<Reference>,
    /// How often the device was used.
    #[fhir(choice = "timing", summary)]
    pub timing: Option<DeviceUseStatementTiming>,
    /// When statement was recorded.
    #[fhir(summary)]
    pub recorded_on: Option<DateTime>,
    /// Who made the statement.
    #[fhir(summary, target = ["Patient", "Practitioner", "PractitionerRole", "RelatedPerson"])]
    pub source: Option<Box<Reference>>,
    /// Reference to device used.
    #[fhir(required, summary, target = ["Device"])]
    pub device: Option<Box<Reference>>,
    /// Why device was used.
    #[fhir(summary)]
    pub reason_code: Vec<CodeableConcept>,
    /// Why was DeviceUseStatement performed?
    #[fhir(
        summary,
        target = ["Condition", "Observation", "DiagnosticReport", "DocumentReference", "Media"]
    )]
    pub reason_reference: Vec<Reference>,
    /// Target body site.
    #[fhir(summary)]
    pub body_site: Option<Box<CodeableConcept>>,
    /// Addition details (comments, instructions).
    pub note: Vec<Annotation>,
}

/// The types that `DeviceUseStatement.timing[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum DeviceUseStatementTiming {
    /// `timingTiming`
    Timing(Box<Timing>),
    /// `timingPeriod`
    Period(Box<Period>),
    /// `timingDateTime`
    DateTime(DateTime),
}
