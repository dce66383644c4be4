use crate::r6_ballot3::prelude::*;
use crate::r6_ballot3::{
    Annotation, CodeableConcept, CodeableReference, Duration, Extension, Identifier, Meta,
    Narrative, Period, Quantity, Reference, Resource, SpecimenCombined, SpecimenStatus, base,
};

/// A sample to be used for analysis.
///
/// See <https://hl7.org/fhir/6.0.0-ballot3/specimen.html>.
#[derive(Clone, FhirResource)]
#[fhir(
    extends = base::DomainResource,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
#[fhir(invariant(
    key = "spm-1",
    expr = "collection.collector.empty() or collection.procedure.empty()",
    human = "Specimen.collection.collector SHALL only be present if Specimen.collection.procedure is not present"
))]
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
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Primary specimen identifier.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// The availability of the specimen.
    #[fhir(summary, modifier)]
    pub status: Option<Code<SpecimenStatus>>,
    /// Kind of material that forms the specimen.
    #[fhir(summary)]
    pub r#type: Option<Box<CodeableConcept>>,
    /// Where the specimen came from. This may be from patient(s), from a location (e.g., the source
    /// of an environmental sample), or a sampling of a substance, a biologically-derived product,
    /// or a device.
    #[fhir(
        summary,
        target = [
            "Patient", "Group", "Device", "BiologicallyDerivedProduct", "Substance", "Location",
            "NutritionProduct",
        ]
    )]
    pub subject: Option<Box<Reference>>,
    /// The time when specimen is received by the testing laboratory.
    #[fhir(summary)]
    pub received_time: Option<DateTime>,
    /// Specimen from which this specimen originated.
    #[fhir(target = ["Specimen"])]
    pub parent: Vec<Reference>,
    /// Why the specimen was collected.
    #[fhir(target = ["ServiceRequest"])]
    pub request: Vec<Reference>,
    /// This element signifies if the specimen is part of a group or pooled.
    #[fhir(summary)]
    pub combined: Option<Code<SpecimenCombined>>,
    /// The role the specimen serves.
    pub role: Vec<CodeableConcept>,
    /// The physical feature of a specimen.
    pub feature: Vec<SpecimenFeature>,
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

/// A physical feature or landmark on a specimen, highlighted for context by the collector of the
/// specimen (e.g. surgeon), that identifies the type of feature as well as its meaning (e.g. the
/// red ink indicating the resection margin of the right lobe of the excised prostate tissue or wire
/// loop at radiologically suspected tumor location).
///
/// The element `Specimen.feature`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Specimen.feature",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct SpecimenFeature {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Highlighted feature.
    #[fhir(required)]
    pub r#type: Option<Box<CodeableConcept>>,
    /// Information about the feature.
    #[fhir(required)]
    pub description: Option<FhirString>,
}

/// Details concerning the specimen collection.
///
/// The element `Specimen.collection`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Specimen.collection",
    extends = base::BackboneElement,
    release = R6Ballot3,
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
    #[fhir(
        summary,
        target = ["Organization", "Practitioner", "PractitionerRole", "Patient", "RelatedPerson"]
    )]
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
    /// Device used to perform collection.
    #[fhir(choice = "device")]
    pub device: Option<SpecimenCollectionDevice>,
    /// The procedure that collects the specimen.
    #[fhir(target = ["Procedure"])]
    pub procedure: Option<Box<Reference>>,
    /// Anatomical collection site.
    #[fhir(target = ["BodyStructure"])]
    pub body_site: Option<Box<CodeableReference>>,
    /// Whether or how long patient abstained from food and/or drink.
    #[fhir(choice = "fastingStatus", summary)]
    pub fasting_status: Option<SpecimenCollectionFastingStatus>,
}

/// The types that `Specimen.collection.collected[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum SpecimenCollectionCollected {
    /// `collectedDateTime`
    DateTime(DateTime),
    /// `collectedPeriod`
    Period(Box<Period>),
}

/// The types that `Specimen.collection.device[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum SpecimenCollectionDevice {
    /// `deviceCodeableConcept`
    CodeableConcept(Box<CodeableConcept>),
    /// `deviceReference`
    #[fhir(target = ["Device"])]
    Reference(Box<Reference>),
    /// `deviceCanonical`
    Canonical(Canonical),
}

/// The types that `Specimen.collection.fastingStatus[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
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
    release = R6Ballot3,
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
    pub method: Option<Box<CodeableConcept>>,
    /// Entity processing specimen.
    #[fhir(summary, target = ["Practitioner", "PractitionerRole", "Patient", "RelatedPerson"])]
    pub performer: Option<Box<Reference>>,
    /// Device used to process the specimen.
    #[fhir(choice = "device")]
    pub device: Option<SpecimenProcessingDevice>,
    /// Material used in the processing step.
    #[fhir(target = ["Substance", "SubstanceDefinition"])]
    pub additive: Vec<CodeableReference>,
    /// Date and time of specimen processing.
    #[fhir(choice = "time")]
    pub time: Option<SpecimenProcessingTime>,
}

/// The types that `Specimen.processing.device[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum SpecimenProcessingDevice {
    /// `deviceCodeableConcept`
    CodeableConcept(Box<CodeableConcept>),
    /// `deviceReference`
    #[fhir(target = ["Device"])]
    Reference(Box<Reference>),
    /// `deviceCanonical`
    Canonical(Canonical),
}

/// The types that `Specimen.processing.time[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum SpecimenProcessingTime {
    /// `timeDateTime`
    DateTime(DateTime),
    /// `timePeriod`
    Period(Box<Period>),
    /// `timeDuration`
    Duration(Box<Duration>),
}

/// The container holding the specimen.
///
/// The element `Specimen.container`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Specimen.container",
    extends = base::BackboneElement,
    release = R6Ballot3,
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
    /// Device resource for the container.
    #[fhir(choice = "device", required)]
    pub device: Option<SpecimenContainerDevice>,
    /// Quantity of specimen within container.
    #[fhir(profile = "http://hl7.org/fhir/StructureDefinition/SimpleQuantity")]
    pub specimen_quantity: Option<Box<Quantity>>,
}

/// The types that `Specimen.container.device[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum SpecimenContainerDevice {
    /// `deviceCodeableConcept`
    CodeableConcept(Box<CodeableConcept>),
    /// `deviceReference`
    #[fhir(target = ["Device"])]
    Reference(Box<Reference>),
    /// `deviceCanonical`
    Canonical(Canonical),
}
