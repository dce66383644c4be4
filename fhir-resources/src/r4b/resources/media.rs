use crate::r4b::prelude::*;
use crate::r4b::{
    Annotation, Attachment, CodeableConcept, EventStatus, Extension, Identifier, Meta, Narrative,
    Period, Reference, Resource, base,
};

/// A photo, video, or audio recording acquired or used in healthcare.
///
/// See <https://hl7.org/fhir/R4B/media.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
pub struct Media {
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
    /// Identifier(s) for the image.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// Procedure that caused this media to be created.
    #[fhir(summary, target = ["ServiceRequest", "CarePlan"])]
    pub based_on: Vec<Reference>,
    /// Part of referenced event.
    #[fhir(summary)]
    pub part_of: Vec<Reference>,
    /// The current state of the {{title}}.
    #[fhir(required, summary, modifier)]
    pub status: Option<Code<EventStatus>>,
    /// Classification of media as image, video, or audio.
    #[fhir(summary)]
    pub r#type: Option<Box<CodeableConcept>>,
    /// The type of acquisition equipment/process.
    #[fhir(summary)]
    pub modality: Option<Box<CodeableConcept>>,
    /// Imaging view, e.g. Lateral or Antero-posterior.
    #[fhir(summary)]
    pub view: Option<Box<CodeableConcept>>,
    /// Who/What this Media is a record of.
    #[fhir(
        summary,
        target = [
            "Patient", "Practitioner", "PractitionerRole", "Group", "Device", "Specimen",
            "Location",
        ]
    )]
    pub subject: Option<Box<Reference>>,
    /// Encounter associated with media.
    #[fhir(summary, target = ["Encounter"])]
    pub encounter: Option<Box<Reference>>,
    /// When Media was collected.
    #[fhir(choice = "created", summary)]
    pub created: Option<MediaCreated>,
    /// Date/Time this version was made available.
    #[fhir(summary)]
    pub issued: Option<Instant>,
    /// The person who generated the image.
    #[fhir(
        summary,
        target = [
            "Practitioner", "PractitionerRole", "Organization", "CareTeam", "Patient", "Device",
            "RelatedPerson",
        ]
    )]
    pub operator: Option<Box<Reference>>,
    /// Why was event performed?
    #[fhir(summary)]
    pub reason_code: Vec<CodeableConcept>,
    /// Observed body part.
    #[fhir(summary)]
    pub body_site: Option<Box<CodeableConcept>>,
    /// Name of the device/manufacturer.
    #[fhir(summary)]
    pub device_name: Option<FhirString>,
    /// Observing Device.
    #[fhir(summary, target = ["Device", "DeviceMetric", "Device"])]
    pub device: Option<Box<Reference>>,
    /// Height of the image in pixels (photo/video).
    #[fhir(summary)]
    pub height: Option<PositiveInt>,
    /// Width of the image in pixels (photo/video).
    #[fhir(summary)]
    pub width: Option<PositiveInt>,
    /// Number of frames if \> 1 (photo).
    #[fhir(summary)]
    pub frames: Option<PositiveInt>,
    /// Length in seconds (audio / video).
    #[fhir(summary)]
    pub duration: Option<Decimal>,
    /// Actual Media - reference or data.
    #[fhir(required, summary)]
    pub content: Option<Box<Attachment>>,
    /// Comments made about the media.
    pub note: Vec<Annotation>,
}

/// The types that `Media.created[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum MediaCreated {
    /// `createdDateTime`
    DateTime(DateTime),
    /// `createdPeriod`
    Period(Box<Period>),
}
