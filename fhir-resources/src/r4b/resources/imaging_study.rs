use crate::r4b::prelude::*;
use crate::r4b::{
    Annotation, CodeableConcept, Coding, Extension, Identifier, ImagingStudyStatus, Meta,
    Narrative, Reference, Resource, base,
};

/// Representation of the content produced in a DICOM imaging study.
///
/// See <https://hl7.org/fhir/R4B/imagingstudy.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
pub struct ImagingStudy {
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
    /// Identifiers for the whole study.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// The current state of the ImagingStudy.
    #[fhir(required, summary, modifier)]
    pub status: Option<Code<ImagingStudyStatus>>,
    /// All series modality if actual acquisition modalities.
    #[fhir(summary)]
    pub modality: Vec<Coding>,
    /// Who or what is the subject of the study.
    #[fhir(required, summary, target = ["Patient", "Device", "Group"])]
    pub subject: Option<Box<Reference>>,
    /// Encounter with which this imaging study is associated.
    #[fhir(summary, target = ["Encounter"])]
    pub encounter: Option<Box<Reference>>,
    /// When the study was started.
    #[fhir(summary)]
    pub started: Option<DateTime>,
    /// Request fulfilled.
    #[fhir(
        summary,
        target = ["CarePlan", "ServiceRequest", "Appointment", "AppointmentResponse", "Task"]
    )]
    pub based_on: Vec<Reference>,
    /// Referring physician.
    #[fhir(summary, target = ["Practitioner", "PractitionerRole"])]
    pub referrer: Option<Box<Reference>>,
    /// Who interpreted images.
    #[fhir(summary, target = ["Practitioner", "PractitionerRole"])]
    pub interpreter: Vec<Reference>,
    /// Study access endpoint.
    #[fhir(summary, target = ["Endpoint"])]
    pub endpoint: Vec<Reference>,
    /// Number of Study Related Series.
    #[fhir(summary)]
    pub number_of_series: Option<UnsignedInt>,
    /// Number of Study Related Instances.
    #[fhir(summary)]
    pub number_of_instances: Option<UnsignedInt>,
    /// The performed Procedure reference.
    #[fhir(summary, target = ["Procedure"])]
    pub procedure_reference: Option<Box<Reference>>,
    /// The performed procedure code.
    #[fhir(summary)]
    pub procedure_code: Vec<CodeableConcept>,
    /// Where ImagingStudy occurred.
    #[fhir(summary, target = ["Location"])]
    pub location: Option<Box<Reference>>,
    /// Why the study was requested.
    #[fhir(summary)]
    pub reason_code: Vec<CodeableConcept>,
    /// Why was study performed.
    #[fhir(
        summary,
        target = ["Condition", "Observation", "Media", "DiagnosticReport", "DocumentReference"]
    )]
    pub reason_reference: Vec<Reference>,
    /// User-defined comments.
    #[fhir(summary)]
    pub note: Vec<Annotation>,
    /// Institution-generated description.
    #[fhir(summary)]
    pub description: Option<FhirString>,
    /// Each study has one or more series of instances.
    #[fhir(summary)]
    pub series: Vec<ImagingStudySeries>,
}

/// Each study has one or more series of images or other content.
///
/// The element `ImagingStudy.series`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ImagingStudy.series",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ImagingStudySeries {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// DICOM Series Instance UID for the series.
    #[fhir(required, summary)]
    pub uid: Option<Id>,
    /// Numeric identifier of this series.
    #[fhir(summary)]
    pub number: Option<UnsignedInt>,
    /// The modality of the instances in the series.
    #[fhir(required, summary)]
    pub modality: Option<Box<Coding>>,
    /// A short human readable summary of the series.
    #[fhir(summary)]
    pub description: Option<FhirString>,
    /// Number of Series Related Instances.
    #[fhir(summary)]
    pub number_of_instances: Option<UnsignedInt>,
    /// Series access endpoint.
    #[fhir(summary, target = ["Endpoint"])]
    pub endpoint: Vec<Reference>,
    /// Body part examined.
    #[fhir(summary)]
    pub body_site: Option<Box<Coding>>,
    /// Body part laterality.
    #[fhir(summary)]
    pub laterality: Option<Box<Coding>>,
    /// Specimen imaged.
    #[fhir(summary, target = ["Specimen"])]
    pub specimen: Vec<Reference>,
    /// When the series started.
    #[fhir(summary)]
    pub started: Option<DateTime>,
    /// Who performed the series.
    #[fhir(summary)]
    pub performer: Vec<ImagingStudySeriesPerformer>,
    /// A single SOP instance from the series.
    pub instance: Vec<ImagingStudySeriesInstance>,
}

/// Indicates who or what performed the series and how they were involved.
///
/// The element `ImagingStudy.series.performer`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ImagingStudy.series.performer",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ImagingStudySeriesPerformer {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Type of performance.
    #[fhir(summary)]
    pub function: Option<Box<CodeableConcept>>,
    /// Who performed the series.
    #[fhir(
        required,
        summary,
        target = [
            "Practitioner", "PractitionerRole", "Organization", "CareTeam", "Patient", "Device",
            "RelatedPerson",
        ]
    )]
    pub actor: Option<Box<Reference>>,
}

/// A single SOP instance within the series, e.g. an image, or presentation state.
///
/// The element `ImagingStudy.series.instance`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ImagingStudy.series.instance",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ImagingStudySeriesInstance {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// DICOM SOP Instance UID.
    #[fhir(required)]
    pub uid: Option<Id>,
    /// DICOM class type.
    #[fhir(required)]
    pub sop_class: Option<Box<Coding>>,
    /// The number of this instance in the series.
    pub number: Option<UnsignedInt>,
    /// Description of instance.
    pub title: Option<FhirString>,
}
