use crate::r6_ballot3::prelude::*;
use crate::r6_ballot3::{
    Attachment, CodeableConcept, CodeableReference, Extension, Identifier, Meta, Narrative,
    Quantity, Reference, Resource, base,
};

/// Record details about an anatomical structure.
///
/// See <https://hl7.org/fhir/6.0.0-ballot3/bodystructure.html>.
#[derive(Clone, FhirResource)]
#[fhir(
    extends = base::DomainResource,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct BodyStructure {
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
    /// Bodystructure identifier.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// Whether this record is in active use.
    #[fhir(summary, modifier)]
    pub active: Option<Boolean>,
    /// Included anatomic location(s).
    #[fhir(required)]
    pub included_structure: Vec<BodyStructureIncludedStructure>,
    /// Excluded anatomic locations(s).
    pub excluded_structure: Vec<BodyStructureIncludedStructure>,
    /// Text description.
    #[fhir(summary)]
    pub description: Option<Markdown>,
    /// Attached images.
    pub image: Vec<Attachment>,
    /// Who this is about.
    #[fhir(required, summary, target = ["Patient"])]
    pub patient: Option<Box<Reference>>,
}

/// The anatomical location(s) or region(s) of the specimen, lesion, or body structure.
///
/// The element `BodyStructure.includedStructure`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "BodyStructure.includedStructure",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct BodyStructureIncludedStructure {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Code that represents the included structure.
    #[fhir(required, summary)]
    pub structure: Option<Box<CodeableConcept>>,
    /// Code that represents the included structure laterality.
    pub laterality: Option<Box<CodeableConcept>>,
    /// Landmark relative location.
    pub body_landmark_orientation: Vec<BodyStructureIncludedStructureBodyLandmarkOrientation>,
    /// Cartesian reference for structure.
    #[fhir(target = ["ImagingSelection"])]
    pub spatial_reference: Vec<Reference>,
    /// Image(s) of structural aspects.
    pub image: Vec<Attachment>,
    /// Code that represents the included structure qualifier.
    pub qualifier: Vec<CodeableConcept>,
    /// Kind of Structure.
    #[fhir(summary)]
    pub morphology: Option<Box<CodeableConcept>>,
}

/// Body location in relation to a specific body landmark (e.g., a body structure such a navel,
/// scar, or implanted device).
///
/// The element `BodyStructure.includedStructure.bodyLandmarkOrientation`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "BodyStructure.includedStructure.bodyLandmarkOrientation",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct BodyStructureIncludedStructureBodyLandmarkOrientation {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Explanation of landmark.
    pub landmark_description: Vec<CodeableConcept>,
    /// Clockface orientation.
    pub clock_face_position: Vec<CodeableConcept>,
    /// Landmark relative location.
    pub distance_from_landmark:
        Vec<BodyStructureIncludedStructureBodyLandmarkOrientationDistanceFromLandmark>,
    /// Relative landmark surface orientation.
    pub surface_orientation: Vec<CodeableConcept>,
}

/// The distance in centimeters a certain observation is made from a body landmark.
///
/// The element `BodyStructure.includedStructure.bodyLandmarkOrientation.distanceFromLandmark`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "BodyStructure.includedStructure.bodyLandmarkOrientation.distanceFromLandmark",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct BodyStructureIncludedStructureBodyLandmarkOrientationDistanceFromLandmark {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Measurement device.
    #[fhir(target = ["Device"])]
    pub device: Vec<CodeableReference>,
    /// Measured distance from body landmark.
    pub value: Vec<Quantity>,
}
