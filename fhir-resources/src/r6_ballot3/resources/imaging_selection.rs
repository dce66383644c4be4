use crate::r6_ballot3::prelude::*;
use crate::r6_ballot3::{
    CodeableConcept, CodeableReference, Extension, Identifier, ImagingSelection2DGraphicType,
    ImagingSelection3DGraphicType, ImagingSelectionStatus, Meta, Narrative, Reference, Resource,
    base,
};

/// A selection of DICOM SOP instances within a single Study and Series.
///
/// See <https://hl7.org/fhir/6.0.0-ballot3/imagingselection.html>.
#[derive(Clone, FhirResource)]
#[fhir(
    extends = base::DomainResource,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
#[fhir(invariant(
    key = "isl-8",
    expr = "imageRegion3D.coordinate.exists() implies imageRegion3D.coordinate.count() mod 3 = 0",
    human = "if present, imageRegion3D.coordinate SHALL have a value count that is a multiple of 3"
))]
#[fhir(invariant(
    key = "isl-7",
    expr = "instance.imageRegion2D.coordinate.exists() implies instance.imageRegion2D.coordinate.count() mod 2 = 0",
    human = "if present, instance.imageRegion2D.coordinate SHALL have a value count that is a multiple of 2"
))]
#[fhir(invariant(
    key = "isl-9",
    expr = "modality.exists() implies seriesUid.exists()",
    human = "modality SHALL only be present if seriesUid is present"
))]
#[fhir(invariant(
    key = "isl-4",
    expr = "instance.exists() implies seriesUid.exists()",
    human = "instance SHALL only be present if seriesUid is present"
))]
#[fhir(invariant(
    key = "isl-3",
    expr = "seriesNumber.exists() implies seriesUid.exists()",
    human = "seriesNumber SHALL only be present if seriesUid is present"
))]
#[fhir(invariant(
    key = "isl-6",
    expr = "imageRegion3D.exists() implies instance.imageRegion2D.empty()",
    human = "imageRegion3D SHALL only be present if instance.imageRegion2D is not present"
))]
#[fhir(invariant(
    key = "isl-5",
    expr = "imageRegion3D.exists() implies frameOfReferenceUid.exists()",
    human = "imageRegion3D SHALL only be present if frameOfReferenceUid is present"
))]
#[fhir(invariant(
    key = "isl-11",
    expr = "instance.waveFormChannel.exists() implies instance.waveFormChannel.count() mod 2 = 0",
    human = "if present, instance.waveFormChannel SHALL have a value count that is a multiple of 2"
))]
#[fhir(invariant(
    key = "isl-10",
    expr = "(instance.frameNumber.exists() implies (instance.referencedContentItemIdentifier.exists() or instance.segmentNumber.exists() or instance.regionOfInterest.exists() or instance.waveFormChannel.exists()).not()) and (instance.referencedContentItemIdentifier.exists() implies (instance.frameNumber.exists() or instance.segmentNumber.exists() or instance.regionOfInterest.exists() or instance.waveFormChannel.exists()).not()) and (instance.segmentNumber.exists() implies (instance.frameNumber.exists() or instance.referencedContentItemIdentifier.exists() or instance.regionOfInterest.exists() or instance.waveFormChannel.exists()).not()) and (instance.regionOfInterest.exists() implies (instance.frameNumber.exists() or instance.referencedContentItemIdentifier.exists() or instance.segmentNumber.exists() or instance.waveFormChannel.exists()).not()) and (instance.waveFormChannel.exists() implies (instance.frameNumber.exists() or instance.referencedContentItemIdentifier.exists() or instance.segmentNumber.exists() or instance.regionOfInterest.exists()).not())",
    human = "only one of instance.frameNumber, instance.referencedContentItemIdentifier, instance.segmentNumber, instance.regionOfInterest and instance.waveFormChannel SHALL be present"
))]
#[fhir(invariant(
    key = "isl-2",
    expr = "seriesUid.exists() implies studyUid.exists()",
    human = "seriesUid SHALL only be present if studyUid is present"
))]
#[fhir(invariant(
    key = "isl-1",
    expr = "seriesUid.exists() or imageRegion3D.exists()",
    human = "At least one of seriesUid or imageRegion3D SHALL be present"
))]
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
    /// Business identifier for imaging selection.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// The current state of the imaging selection.
    #[fhir(required, summary, modifier)]
    pub status: Option<Code<ImagingSelectionStatus>>,
    /// Classifies the imaging selection.
    #[fhir(summary)]
    pub category: Vec<CodeableConcept>,
    /// The distinct modality.
    #[fhir(summary)]
    pub modality: Option<Box<CodeableConcept>>,
    /// Imaging Selection purpose text or code.
    #[fhir(required, summary)]
    pub code: Option<Box<CodeableConcept>>,
    /// Who or what is the subject of the imaging selection.
    #[fhir(
        summary,
        target = [
            "Patient", "Group", "Device", "Procedure", "Practitioner", "Medication", "Substance",
            "Specimen",
        ]
    )]
    pub subject: Option<Box<Reference>>,
    /// When the imaging selection was created.
    #[fhir(summary)]
    pub issued: Option<Instant>,
    /// Who performed imaging selection and what they did.
    #[fhir(summary)]
    pub performer: Vec<ImagingSelectionPerformer>,
    /// Fulfills plan or order.
    #[fhir(summary, target = ["CarePlan", "ServiceRequest", "Appointment", "Task"])]
    pub based_on: Vec<Reference>,
    /// The imaging study from which the imaging selection is derived.
    #[fhir(summary, target = ["ImagingStudy", "DocumentReference"])]
    pub derived_from: Option<Box<Reference>>,
    /// DICOM Study Instance UID.
    #[fhir(summary)]
    pub study_uid: Option<Id>,
    /// DICOM Series Instance UID.
    #[fhir(summary)]
    pub series_uid: Option<Id>,
    /// Numeric identifier of the selected series.
    #[fhir(summary)]
    pub series_number: Option<UnsignedInt>,
    /// The Frame of Reference UID for the selected images.
    #[fhir(summary)]
    pub frame_of_reference_uid: Option<Id>,
    /// Selected anatomic structure.
    #[fhir(summary, target = ["BodyStructure"])]
    pub body_site: Vec<CodeableReference>,
    /// Related resources that are the focus for the imaging selection.
    #[fhir(summary, target = ["ImagingSelection"])]
    pub focus: Vec<Reference>,
    /// The network services providing access for the subset of the study.
    #[fhir(summary, target = ["Endpoint"])]
    pub endpoint: Vec<Reference>,
    /// The selected instances.
    #[fhir(summary)]
    pub instance: Vec<ImagingSelectionInstance>,
    /// A 3D region in a DICOM frame of reference.
    pub image_region3_d: Vec<ImagingSelectionImageRegion3D>,
}

/// Indicates who or what performed the imaging selection and how they were involved.
///
/// The element `ImagingSelection.performer`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ImagingSelection.performer",
    extends = base::BackboneElement,
    release = R6Ballot3,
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
    /// Type of performance.
    #[fhir(summary)]
    pub function: Option<Box<CodeableConcept>>,
    /// Who performed the imaging selection.
    #[fhir(
        required,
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
    release = R6Ballot3,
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
    /// The number of this instance in the series.
    #[fhir(summary)]
    pub number: Option<UnsignedInt>,
    /// DICOM class type.
    pub sop_class: Option<Oid>,
    /// Selected frames.
    pub frame_number: Vec<PositiveInt>,
    /// Selected content items.
    pub referenced_content_item_identifier: Vec<PositiveInt>,
    /// Selected segments.
    pub segment_number: Vec<PositiveInt>,
    /// Selected regions of interest.
    pub region_of_interest: Vec<PositiveInt>,
    /// Selected waveform channel.
    pub wave_form_channel: Vec<PositiveInt>,
    /// A 2D region in an image.
    pub image_region2_d: Vec<ImagingSelectionInstanceImageRegion2D>,
}

/// Specifies an image region, defined by a region type and a set of 2D coordinates in pixel space.
///
/// The element `ImagingSelection.instance.imageRegion2D`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ImagingSelection.instance.imageRegion2D",
    extends = base::BackboneElement,
    release = R6Ballot3,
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
    /// The type of image region.
    #[fhir(required)]
    pub region_type: Option<Code<ImagingSelection2DGraphicType>>,
    /// The coordinates that define the image region.
    #[fhir(required)]
    pub coordinate: Vec<Decimal>,
}

/// Specifies a 3D image region, defined by a region type and a set of 3D coordinates.
///
/// The element `ImagingSelection.imageRegion3D`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ImagingSelection.imageRegion3D",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ImagingSelectionImageRegion3D {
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
