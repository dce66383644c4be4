use crate::r4b::prelude::*;
use crate::r4b::{
    Annotation, CodeableConcept, Extension, FinancialResourceStatus, Identifier, Meta, Narrative,
    Quantity, Reference, Resource, VisionBase, VisionEyes, base,
};

/// An authorization for the provision of glasses and/or contact lenses to a patient.
///
/// See <https://hl7.org/fhir/R4B/visionprescription.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
pub struct VisionPrescription {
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
    /// Business Identifier for vision prescription.
    pub identifier: Vec<Identifier>,
    /// The status of the resource instance.
    #[fhir(required, summary, modifier)]
    pub status: Option<Code<FinancialResourceStatus>>,
    /// Response creation date.
    #[fhir(required, summary)]
    pub created: Option<DateTime>,
    /// Who prescription is for.
    #[fhir(required, summary, target = ["Patient"])]
    pub patient: Option<Box<Reference>>,
    /// Created during encounter / admission / stay.
    #[fhir(target = ["Encounter"])]
    pub encounter: Option<Box<Reference>>,
    /// When prescription was authorized.
    #[fhir(required, summary)]
    pub date_written: Option<DateTime>,
    /// Who authorized the vision prescription.
    #[fhir(required, summary, target = ["Practitioner", "PractitionerRole"])]
    pub prescriber: Option<Box<Reference>>,
    /// Vision lens authorization.
    #[fhir(required, summary)]
    pub lens_specification: Vec<VisionPrescriptionLensSpecification>,
}

/// Contain the details of the individual lens specifications and serves as the authorization for
/// the fullfillment by certified professionals.
///
/// The element `VisionPrescription.lensSpecification`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "VisionPrescription.lensSpecification",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct VisionPrescriptionLensSpecification {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Product to be supplied.
    #[fhir(required, summary)]
    pub product: Option<Box<CodeableConcept>>,
    /// The eye for which the lens specification applies.
    #[fhir(required, summary)]
    pub eye: Option<Code<VisionEyes>>,
    /// Power of the lens.
    pub sphere: Option<Decimal>,
    /// Lens power for astigmatism.
    pub cylinder: Option<Decimal>,
    /// Lens meridian which contain no power for astigmatism.
    pub axis: Option<Integer>,
    /// Eye alignment compensation.
    pub prism: Vec<VisionPrescriptionLensSpecificationPrism>,
    /// Added power for multifocal levels.
    pub add: Option<Decimal>,
    /// Contact lens power.
    pub power: Option<Decimal>,
    /// Contact lens back curvature.
    pub back_curve: Option<Decimal>,
    /// Contact lens diameter.
    pub diameter: Option<Decimal>,
    /// Lens wear duration.
    #[fhir(profile = "http://hl7.org/fhir/StructureDefinition/SimpleQuantity")]
    pub duration: Option<Box<Quantity>>,
    /// Color required.
    pub color: Option<FhirString>,
    /// Brand required.
    pub brand: Option<FhirString>,
    /// Notes for coatings.
    pub note: Vec<Annotation>,
}

/// Allows for adjustment on two axis.
///
/// The element `VisionPrescription.lensSpecification.prism`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "VisionPrescription.lensSpecification.prism",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct VisionPrescriptionLensSpecificationPrism {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Amount of adjustment.
    #[fhir(required)]
    pub amount: Option<Decimal>,
    /// The relative base, or reference lens edge, for the prism.
    #[fhir(required)]
    pub base: Option<Code<VisionBase>>,
}
