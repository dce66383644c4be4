use crate::r4b::prelude::*;
use crate::r4b::{
    CodeableConcept, Duration, Extension, Identifier, Meta, Narrative, Quantity, Range, Reference,
    Resource, SpecimenContainedPreference, base,
};

/// A kind of specimen with associated set of requirements.
///
/// See <https://hl7.org/fhir/R4B/specimendefinition.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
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
    #[fhir(modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Business identifier of a kind of specimen.
    #[fhir(summary)]
    pub identifier: Option<Box<Identifier>>,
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

/// Specimen conditioned in a container as expected by the testing laboratory.
///
/// The element `SpecimenDefinition.typeTested`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "SpecimenDefinition.typeTested",
    extends = base::BackboneElement,
    release = R4B,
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
    /// Specimen requirements.
    pub requirement: Option<FhirString>,
    /// Specimen retention time.
    pub retention_time: Option<Box<Duration>>,
    /// Rejection criterion.
    pub rejection_criterion: Vec<CodeableConcept>,
    /// Specimen handling before testing.
    pub handling: Vec<SpecimenDefinitionTypeTestedHandling>,
}

/// The specimen's container.
///
/// The element `SpecimenDefinition.typeTested.container`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "SpecimenDefinition.typeTested.container",
    extends = base::BackboneElement,
    release = R4B,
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
    /// Container material.
    pub material: Option<Box<CodeableConcept>>,
    /// Kind of container associated with the kind of specimen.
    pub r#type: Option<Box<CodeableConcept>>,
    /// Color of container cap.
    pub cap: Option<Box<CodeableConcept>>,
    /// Container description.
    pub description: Option<FhirString>,
    /// Container capacity.
    #[fhir(profile = "http://hl7.org/fhir/StructureDefinition/SimpleQuantity")]
    pub capacity: Option<Box<Quantity>>,
    /// Minimum volume.
    #[fhir(choice = "minimumVolume")]
    pub minimum_volume: Option<SpecimenDefinitionTypeTestedContainerMinimumVolume>,
    /// Additive associated with container.
    pub additive: Vec<SpecimenDefinitionTypeTestedContainerAdditive>,
    /// Specimen container preparation.
    pub preparation: Option<FhirString>,
}

/// The types that `SpecimenDefinition.typeTested.container.minimumVolume[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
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
    release = R4B,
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
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum SpecimenDefinitionTypeTestedContainerAdditiveAdditive {
    /// `additiveCodeableConcept`
    CodeableConcept(Box<CodeableConcept>),
    /// `additiveReference`
    #[fhir(target = ["Substance"])]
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
    release = R4B,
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
    /// Temperature qualifier.
    pub temperature_qualifier: Option<Box<CodeableConcept>>,
    /// Temperature range.
    pub temperature_range: Option<Box<Range>>,
    /// Maximum preservation time.
    pub max_duration: Option<Box<Duration>>,
    /// Preservation instruction.
    pub instruction: Option<FhirString>,
}
