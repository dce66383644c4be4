use crate::r4b::prelude::*;
use crate::r4b::{
    Annotation, CodeableConcept, Duration, Extension, Identifier, Meta, Narrative, Period,
    Quantity, Reference, Resource, SpecimenStatus, base,
};

/// A sample to be used for analysis.
///
/// See <https://hl7.org/fhir/R4B/specimen.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
pub struct Specimen {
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
    /// External Identifier.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// Identifier assigned by the lab.
    #[fhir(summary)]
    pub accession_identifier: Option<Box<Identifier>>,
    /// The availability of the specimen.
    #[fhir(summary, modifier)]
    pub status: Option<Code<SpecimenStatus>>,
    /// Kind of material that forms the specimen.
    #[fhir(summary)]
    pub r#type: Option<Box<CodeableConcept>>,
    /// Where the specimen came from. This may be from patient(s), from a location (e.g., the source
    /// of an environmental sample), or a sampling of a substance or a device.
    #[fhir(summary, target = ["Patient", "Group", "Device", "Substance", "Location"])]
    pub subject: Option<Box<Reference>>,
    /// The time when specimen was received for processing.
    #[fhir(summary)]
    pub received_time: Option<DateTime>,
    /// Specimen from which this specimen originated.
    #[fhir(target = ["Specimen"])]
    pub parent: Vec<Reference>,
    /// Why the specimen was collected.
    #[fhir(target = ["ServiceRequest"])]
    pub request: Vec<Reference>,
    /// Collection details.
    pub collection: Option<Box<SpecimenCollection>>,
    /// Processing and processing step details.
    pub processing: Vec<SpecimenProcessing>,
    /// Direct container of specimen (tube/slide, etc.).
    pub container: Vec<SpecimenContainer>,
    /// State of the specimen.
    #[fhir(summary)]
    pub condition: Vec<CodeableConcept>,
    /// Comments.
    pub note: Vec<Annotation>,
}

/// Details concerning the specimen collection.
///
/// The element `Specimen.collection`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Specimen.collection",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct SpecimenCollection {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Who collected the specimen.
    #[fhir(summary, target = ["Practitioner", "PractitionerRole"])]
    pub collector: Option<Box<Reference>>,
    /// Collection time.
    #[fhir(choice = "collected", summary)]
    pub collected: Option<SpecimenCollectionCollected>,
    /// How long it took to collect specimen.
    #[fhir(summary)]
    pub duration: Option<Box<Duration>>,
    /// The quantity of specimen collected.
    #[fhir(profile = "http://hl7.org/fhir/StructureDefinition/SimpleQuantity")]
    pub quantity: Option<Box<Quantity>>,
    /// Technique used to perform collection.
    pub method: Option<Box<CodeableConcept>>,
    /// Anatomical collection site.
    pub body_site: Option<Box<CodeableConcept>>,
    /// Whether or how long patient abstained from food and/or drink.
    #[fhir(choice = "fastingStatus", summary)]
    pub fasting_status: Option<SpecimenCollectionFastingStatus>,
}

/// The types that `Specimen.collection.collected[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum SpecimenCollectionCollected {
    /// `collectedDateTime`
    DateTime(DateTime),
    /// `collectedPeriod`
    Period(Box<Period>),
}

/// The types that `Specimen.collection.fastingStatus[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum SpecimenCollectionFastingStatus {
    /// `fastingStatusCodeableConcept`
    CodeableConcept(Box<CodeableConcept>),
    /// `fastingStatusDuration`
    Duration(Box<Duration>),
}

/// Details concerning processing and processing steps for the specimen.
///
/// The element `Specimen.processing`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Specimen.processing",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct SpecimenProcessing {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Textual description of procedure.
    pub description: Option<FhirString>,
    /// Indicates the treatment step applied to the specimen.
    pub procedure: Option<Box<CodeableConcept>>,
    /// Material used in the processing step.
    #[fhir(target = ["Substance"])]
    pub additive: Vec<Reference>,
    /// Date and time of specimen processing.
    #[fhir(choice = "time")]
    pub time: Option<SpecimenProcessingTime>,
}

/// The types that `Specimen.processing.time[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum SpecimenProcessingTime {
    /// `timeDateTime`
    DateTime(DateTime),
    /// `timePeriod`
    Period(Box<Period>),
}

/// The container holding the specimen.
///
/// The element `Specimen.container`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Specimen.container",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct SpecimenContainer {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Id for the container.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// Textual description of the container.
    pub description: Option<FhirString>,
    /// Kind of container directly associated with specimen.
    pub r#type: Option<Box<CodeableConcept>>,
    /// Container volume or size.
    #[fhir(profile = "http://hl7.org/fhir/StructureDefinition/SimpleQuantity")]
    pub capacity: Option<Box<Quantity>>,
    /// Quantity of specimen within container.
    #[fhir(profile = "http://hl7.org/fhir/StructureDefinition/SimpleQuantity")]
    pub specimen_quantity: Option<Box<Quantity>>,
    /// Additive associated with container.
    #[fhir(choice = "additive")]
    pub additive: Option<SpecimenContainerAdditive>,
}

/// The types that `Specimen.container.additive[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum SpecimenContainerAdditive {
    /// `additiveCodeableConcept`
    CodeableConcept(Box<CodeableConcept>),
    /// `additiveReference`
    #[fhir(target = ["Substance"])]
    Reference(Box<Reference>),
}
