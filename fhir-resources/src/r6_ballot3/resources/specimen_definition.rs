use crate::r6_ballot3::prelude::*;
use crate::r6_ballot3::{
    CodeableConcept, Coding, ContactDetail, Duration, Extension, Identifier, Meta, Narrative,
    Period, PublicationStatus, Quantity, Range, Reference, Resource, SpecimenContainedPreference,
    UsageContext, base,
};

/// A kind of specimen with associated set of requirements.
///
/// See <https://hl7.org/fhir/6.0.0-ballot3/specimendefinition.html>.
#[derive(Clone, FhirResource)]
#[fhir(
    extends = base::DomainResource,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct SpecimenDefinition {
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
    /// Logical canonical URL to reference this SpecimenDefinition (globally unique).
    #[fhir(summary)]
    pub url: Option<Uri>,
    /// Business identifier.
    #[fhir(summary)]
    pub identifier: Option<Box<Identifier>>,
    /// Business version of the SpecimenDefinition.
    #[fhir(summary)]
    pub version: Option<FhirString>,
    /// How to compare versions.
    #[fhir(choice = "versionAlgorithm", summary)]
    pub version_algorithm: Option<SpecimenDefinitionVersionAlgorithm>,
    /// Name for this {{title}} (computer friendly).
    #[fhir(summary)]
    pub name: Option<FhirString>,
    /// Name for this SpecimenDefinition (Human friendly).
    #[fhir(summary)]
    pub title: Option<FhirString>,
    /// Based on FHIR definition of another SpecimenDefinition.
    #[fhir(summary)]
    pub derived_from_canonical: Vec<Canonical>,
    /// Based on external definition.
    #[fhir(summary)]
    pub derived_from_uri: Vec<Uri>,
    /// The current state of theSpecimenDefinition.
    #[fhir(required, summary, modifier)]
    pub status: Option<Code<PublicationStatus>>,
    /// If this SpecimenDefinition is not for real usage.
    #[fhir(summary)]
    pub experimental: Option<Boolean>,
    /// Type of subject for specimen collection.
    #[fhir(choice = "subject", summary)]
    pub subject: Option<SpecimenDefinitionSubject>,
    /// Date status first applied.
    #[fhir(summary)]
    pub date: Option<DateTime>,
    /// The name of the individual or organization that published the SpecimenDefinition.
    #[fhir(summary)]
    pub publisher: Option<FhirString>,
    /// Contact details for the publisher.
    #[fhir(summary)]
    pub contact: Vec<ContactDetail>,
    /// Natural language description of the SpecimenDefinition.
    pub description: Option<Markdown>,
    /// Content intends to support these contexts.
    pub use_context: Vec<UsageContext>,
    /// Jurisdiction of the authority that maintains the this SpecimenDefinition (if applicable).
    #[fhir(summary)]
    pub jurisdiction: Vec<CodeableConcept>,
    /// Why this SpecimenDefinition is defined.
    pub purpose: Option<Markdown>,
    /// Notice about intellectual property ownership, can include restrictions on use.
    pub copyright: Option<Markdown>,
    /// Copyright holder and year(s).
    pub copyright_label: Option<FhirString>,
    /// When SpecimenDefinition was approved by publisher.
    pub approval_date: Option<Date>,
    /// The date on which the asset content was last reviewed by the publisher.
    pub last_review_date: Option<Date>,
    /// The effective date range for the SpecimenDefinition.
    #[fhir(summary)]
    pub effective_period: Option<Box<Period>>,
    /// Kind of material to collect.
    #[fhir(summary)]
    pub type_collected: Option<Box<CodeableConcept>>,
    /// Patient preparation for collection.
    #[fhir(summary)]
    pub patient_preparation: Vec<CodeableConcept>,
    /// Time aspect for collection.
    #[fhir(summary)]
    pub time_aspect: Option<FhirString>,
    /// Specimen collection procedure.
    #[fhir(summary)]
    pub collection: Vec<CodeableConcept>,
    /// Specimen in container intended for testing by lab.
    pub type_tested: Vec<SpecimenDefinitionTypeTested>,
}

/// The types that `SpecimenDefinition.versionAlgorithm[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum SpecimenDefinitionVersionAlgorithm {
    /// `versionAlgorithmString`
    String(FhirString),
    /// `versionAlgorithmCoding`
    Coding(Box<Coding>),
}

/// The types that `SpecimenDefinition.subject[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum SpecimenDefinitionSubject {
    /// `subjectCodeableConcept`
    CodeableConcept(Box<CodeableConcept>),
    /// `subjectReference`
    #[fhir(target = ["Group"])]
    Reference(Box<Reference>),
}

/// Specimen conditioned in a container as expected by the testing laboratory.
///
/// The element `SpecimenDefinition.typeTested`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "SpecimenDefinition.typeTested",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct SpecimenDefinitionTypeTested {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Primary or secondary specimen.
    pub is_derived: Option<Boolean>,
    /// Type of intended specimen.
    pub r#type: Option<Box<CodeableConcept>>,
    /// The preference for this type of conditioned specimen.
    #[fhir(required)]
    pub preference: Option<Code<SpecimenContainedPreference>>,
    /// The specimen's container.
    pub container: Option<Box<SpecimenDefinitionTypeTestedContainer>>,
    /// Requirements for specimen delivery and special handling.
    pub requirement: Option<Markdown>,
    /// The usual time for retaining this kind of specimen.
    pub retention_time: Option<Box<Duration>>,
    /// Specimen for single use only.
    pub single_use: Option<Boolean>,
    /// Criterion specified for specimen rejection.
    pub rejection_criterion: Vec<CodeableConcept>,
    /// Specimen handling before testing.
    pub handling: Vec<SpecimenDefinitionTypeTestedHandling>,
    /// Where the specimen will be tested.
    pub testing_destination: Vec<CodeableConcept>,
}

/// The specimen's container.
///
/// The element `SpecimenDefinition.typeTested.container`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "SpecimenDefinition.typeTested.container",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct SpecimenDefinitionTypeTestedContainer {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The material type used for the container.
    pub material: Option<Box<CodeableConcept>>,
    /// Kind of container associated with the kind of specimen.
    pub r#type: Option<Box<CodeableConcept>>,
    /// Color of container cap.
    pub cap: Option<Box<CodeableConcept>>,
    /// The description of the kind of container.
    pub description: Option<Markdown>,
    /// The capacity of this kind of container.
    #[fhir(profile = "http://hl7.org/fhir/StructureDefinition/SimpleQuantity")]
    pub capacity: Option<Box<Quantity>>,
    /// Minimum volume.
    #[fhir(choice = "minimumVolume")]
    pub minimum_volume: Option<SpecimenDefinitionTypeTestedContainerMinimumVolume>,
    /// Additive associated with container.
    pub additive: Vec<SpecimenDefinitionTypeTestedContainerAdditive>,
    /// Special processing applied to the container for this specimen type.
    pub preparation: Option<Markdown>,
}

/// The types that `SpecimenDefinition.typeTested.container.minimumVolume[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum SpecimenDefinitionTypeTestedContainerMinimumVolume {
    /// `minimumVolumeQuantity`
    #[fhir(profile = "http://hl7.org/fhir/StructureDefinition/SimpleQuantity")]
    Quantity(Box<Quantity>),
    /// `minimumVolumeString`
    String(FhirString),
}

/// Substance introduced in the kind of container to preserve, maintain or enhance the specimen.
///
/// The element `SpecimenDefinition.typeTested.container.additive`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "SpecimenDefinition.typeTested.container.additive",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct SpecimenDefinitionTypeTestedContainerAdditive {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Additive associated with container.
    #[fhir(choice = "additive", required)]
    pub additive: Option<SpecimenDefinitionTypeTestedContainerAdditiveAdditive>,
}

/// The types that `SpecimenDefinition.typeTested.container.additive.additive[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum SpecimenDefinitionTypeTestedContainerAdditiveAdditive {
    /// `additiveCodeableConcept`
    CodeableConcept(Box<CodeableConcept>),
    /// `additiveReference`
    #[fhir(target = ["SubstanceDefinition"])]
    Reference(Box<Reference>),
}

/// Set of instructions for preservation/transport of the specimen at a defined temperature
/// interval, prior the testing process.
///
/// The element `SpecimenDefinition.typeTested.handling`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "SpecimenDefinition.typeTested.handling",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct SpecimenDefinitionTypeTestedHandling {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Qualifies the interval of temperature.
    pub temperature_qualifier: Option<Box<CodeableConcept>>,
    /// Temperature range for these handling instructions.
    pub temperature_range: Option<Box<Range>>,
    /// Maximum preservation time.
    pub max_duration: Option<Box<Duration>>,
    /// Preservation instruction.
    pub instruction: Option<Markdown>,
}
