use crate::r5::prelude::*;
use crate::r5::{
    CodeableConcept, CodeableReference, Coding, Extension, Identifier,
    ImagingSelection2DGraphicType, ImagingSelection3DGraphicType, ImagingSelectionStatus, Meta,
    Narrative, Reference, Resource, base,
};

/// A selection of DICOM SOP instances and/or frames within a single Study and Series.
///
/// See <https://hl7.org/fhir/R5/imagingselection.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, derive(Debug, Default, PartialEq, Eq, Hash))]
pub struct ImagingSelection {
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
    /// Business Identifier for Imaging Selection.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// The current state of the ImagingSelection resource.
    #[fhir(required, summary, modifier)]
    pub status: Option<Code<ImagingSelectionStatus>>,
    /// Subject of the selected instances.
    #[fhir(
        summary,
        target = [
            "Patient", "Group", "Device", "Location", "Organization", "Procedure", "Practitioner",
            "Medication", "Substance", "Specimen",
        ]
    )]
    pub subject: Option<Box<Reference>>,
    /// Date / Time when this imaging selection was created.
    #[fhir(summary)]
    pub issued: Option<Instant>,
    /// Selector of the instances (human or machine).
    #[fhir(summary)]
    pub performer: Vec<ImagingSelectionPerformer>,
    /// Associated request.
    #[fhir(
        summary,
        target = ["CarePlan", "ServiceRequest", "Appointment", "AppointmentResponse", "Task"]
    )]
    pub based_on: Vec<Reference>,
    /// Classifies the imaging selection.
    #[fhir(summary)]
    pub category: Vec<CodeableConcept>,
    /// Imaging Selection purpose text or code.
    #[fhir(required, summary)]
    pub code: Option<Box<CodeableConcept>>,
    /// DICOM Study Instance UID.
    #[fhir(summary)]
    pub study_uid: Option<Id>,
    /// The imaging study from which the imaging selection is derived.
    #[fhir(summary, target = ["ImagingStudy", "DocumentReference"])]
    pub derived_from: Vec<Reference>,
    /// The network service providing retrieval for the images referenced in the imaging selection.
    #[fhir(summary, target = ["Endpoint"])]
    pub endpoint: Vec<Reference>,
    /// DICOM Series Instance UID.
    #[fhir(summary)]
    pub series_uid: Option<Id>,
    /// DICOM Series Number.
    #[fhir(summary)]
    pub series_number: Option<UnsignedInt>,
    /// The Frame of Reference UID for the selected images.
    #[fhir(summary)]
    pub frame_of_reference_uid: Option<Id>,
    /// Body part examined.
    #[fhir(summary, target = ["BodyStructure"])]
    pub body_site: Option<Box<CodeableReference>>,
    /// Related resource that is the focus for the imaging selection.
    #[fhir(summary, target = ["ImagingSelection"])]
    pub focus: Vec<Reference>,
    /// The selected instances.
    #[fhir(summary)]
    pub instance: Vec<ImagingSelectionInstance>,
}

/// Selector of the instances – human or machine.
///
/// The element `ImagingSelection.performer`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ImagingSelection.performer",
    extends = base::BackboneElement,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ImagingSelectionPerformer {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Type of performer.
    #[fhir(summary)]
    pub function: Option<Box<CodeableConcept>>,
    /// Author (human or machine).
    #[fhir(
        summary,
        target = [
            "Practitioner", "PractitionerRole", "Device", "Organization", "CareTeam", "Patient",
            "RelatedPerson", "HealthcareService",
        ]
    )]
    pub actor: Option<Box<Reference>>,
}

/// Each imaging selection includes one or more selected DICOM SOP instances.
///
/// The element `ImagingSelection.instance`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ImagingSelection.instance",
    extends = base::BackboneElement,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ImagingSelectionInstance {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// DICOM SOP Instance UID.
    #[fhir(required, summary)]
    pub uid: Option<Id>,
    /// DICOM Instance Number.
    #[fhir(summary)]
    pub number: Option<UnsignedInt>,
    /// DICOM SOP Class UID.
    pub sop_class: Option<Box<Coding>>,
    /// The selected subset of the SOP Instance.
    pub subset: Vec<FhirString>,
    /// A specific 2D region in a DICOM image / frame.
    pub image_region2_d: Vec<ImagingSelectionInstanceImageRegion2D>,
    /// A specific 3D region in a DICOM frame of reference.
    pub image_region3_d: Vec<ImagingSelectionInstanceImageRegion3D>,
}

/// Each imaging selection instance or frame list might includes an image region, specified by a
/// region type and a set of 2D coordinates.
///
/// The element `ImagingSelection.instance.imageRegion2D`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ImagingSelection.instance.imageRegion2D",
    extends = base::BackboneElement,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ImagingSelectionInstanceImageRegion2D {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Specifies the type of image region.
    #[fhir(required)]
    pub region_type: Option<Code<ImagingSelection2DGraphicType>>,
    /// Specifies the coordinates that define the image region.
    #[fhir(required)]
    pub coordinate: Vec<Decimal>,
}

/// Each imaging selection might includes a 3D image region, specified by a region type and a set of 3D
/// coordinates.
///
/// The element `ImagingSelection.instance.imageRegion3D`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ImagingSelection.instance.imageRegion3D",
    extends = base::BackboneElement,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ImagingSelectionInstanceImageRegion3D {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Specifies the type of image region.
    #[fhir(required)]
    pub region_type: Option<Code<ImagingSelection3DGraphicType>>,
    /// Specifies the coordinates that define the image region.
    #[fhir(required)]
    pub coordinate: Vec<Decimal>,
}
