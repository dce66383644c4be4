use crate::r4b::prelude::*;
use crate::r4b::{
    Annotation, Attachment, CodeableConcept, Extension, Identifier, Meta, Narrative, Quantity,
    Ratio, Reference, Resource, base,
};

/// The detailed description of a substance, typically at a level beyond what is used for
/// prescribing.
///
/// See <https://hl7.org/fhir/R4B/substancedefinition.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
pub struct SubstanceDefinition {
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
    /// Identifier by which this substance is known.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// A business level version identifier of the substance.
    #[fhir(summary)]
    pub version: Option<FhirString>,
    /// Status of substance within the catalogue e.g. active, retired.
    #[fhir(summary)]
    pub status: Option<Box<CodeableConcept>>,
    /// A categorization, high level e.g. polymer or nucleic acid, or food, chemical, biological, or
    /// lower e.g. polymer linear or branch chain, or type of impurity.
    #[fhir(summary)]
    pub classification: Vec<CodeableConcept>,
    /// If the substance applies to human or veterinary use.
    #[fhir(summary)]
    pub domain: Option<Box<CodeableConcept>>,
    /// The quality standard, established benchmark, to which substance complies (e.g. USP/NF, BP).
    #[fhir(summary)]
    pub grade: Vec<CodeableConcept>,
    /// Textual description of the substance.
    #[fhir(summary)]
    pub description: Option<Markdown>,
    /// Supporting literature.
    #[fhir(summary, target = ["Citation"])]
    pub information_source: Vec<Reference>,
    /// Textual comment about the substance's catalogue or registry record.
    #[fhir(summary)]
    pub note: Vec<Annotation>,
    /// The entity that creates, makes, produces or fabricates the substance.
    #[fhir(summary, target = ["Organization"])]
    pub manufacturer: Vec<Reference>,
    /// An entity that is the source for the substance. It may be different from the manufacturer.
    #[fhir(summary, target = ["Organization"])]
    pub supplier: Vec<Reference>,
    /// Moiety, for structural modifications.
    #[fhir(summary)]
    pub moiety: Vec<SubstanceDefinitionMoiety>,
    /// General specifications for this substance.
    #[fhir(summary)]
    pub property: Vec<SubstanceDefinitionProperty>,
    /// The molecular weight or weight range.
    #[fhir(summary)]
    pub molecular_weight: Vec<SubstanceDefinitionMolecularWeight>,
    /// Structural information.
    #[fhir(summary)]
    pub structure: Option<Box<SubstanceDefinitionStructure>>,
    /// Codes associated with the substance.
    #[fhir(summary)]
    pub code: Vec<SubstanceDefinitionCode>,
    /// Names applicable to this substance.
    #[fhir(summary)]
    pub name: Vec<SubstanceDefinitionName>,
    /// A link between this substance and another.
    #[fhir(summary)]
    pub relationship: Vec<SubstanceDefinitionRelationship>,
    /// Material or taxonomic/anatomical source.
    #[fhir(summary)]
    pub source_material: Option<Box<SubstanceDefinitionSourceMaterial>>,
}

/// Moiety, for structural modifications.
///
/// The element `SubstanceDefinition.moiety`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "SubstanceDefinition.moiety",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct SubstanceDefinitionMoiety {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Role that the moiety is playing.
    #[fhir(summary)]
    pub role: Option<Box<CodeableConcept>>,
    /// Identifier by which this moiety substance is known.
    #[fhir(summary)]
    pub identifier: Option<Box<Identifier>>,
    /// Textual name for this moiety substance.
    #[fhir(summary)]
    pub name: Option<FhirString>,
    /// Stereochemistry type.
    #[fhir(summary)]
    pub stereochemistry: Option<Box<CodeableConcept>>,
    /// Optical activity type.
    #[fhir(summary)]
    pub optical_activity: Option<Box<CodeableConcept>>,
    /// Molecular formula for this moiety (e.g. with the Hill system).
    #[fhir(summary)]
    pub molecular_formula: Option<FhirString>,
    /// Quantitative value for this moiety.
    #[fhir(choice = "amount", summary)]
    pub amount: Option<SubstanceDefinitionMoietyAmount>,
    /// The measurement type of the quantitative value.
    #[fhir(summary)]
    pub measurement_type: Option<Box<CodeableConcept>>,
}

/// The types that `SubstanceDefinition.moiety.amount[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum SubstanceDefinitionMoietyAmount {
    /// `amountQuantity`
    Quantity(Box<Quantity>),
    /// `amountString`
    String(FhirString),
}

/// General specifications for this substance.
///
/// The element `SubstanceDefinition.property`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "SubstanceDefinition.property",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct SubstanceDefinitionProperty {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// A code expressing the type of property.
    #[fhir(required, summary)]
    pub r#type: Option<Box<CodeableConcept>>,
    /// A value for the property.
    #[fhir(choice = "value", summary)]
    pub value: Option<SubstanceDefinitionPropertyValue>,
}

/// The types that `SubstanceDefinition.property.value[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum SubstanceDefinitionPropertyValue {
    /// `valueCodeableConcept`
    CodeableConcept(Box<CodeableConcept>),
    /// `valueQuantity`
    Quantity(Box<Quantity>),
    /// `valueDate`
    Date(Date),
    /// `valueBoolean`
    Boolean(Boolean),
    /// `valueAttachment`
    Attachment(Box<Attachment>),
}

/// The molecular weight or weight range (for proteins, polymers or nucleic acids).
///
/// The element `SubstanceDefinition.molecularWeight`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "SubstanceDefinition.molecularWeight",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct SubstanceDefinitionMolecularWeight {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The method by which the weight was determined.
    #[fhir(summary)]
    pub method: Option<Box<CodeableConcept>>,
    /// Type of molecular weight e.g. exact, average, weight average.
    #[fhir(summary)]
    pub r#type: Option<Box<CodeableConcept>>,
    /// Used to capture quantitative values for a variety of elements.
    #[fhir(required, summary)]
    pub amount: Option<Box<Quantity>>,
}

/// Structural information.
///
/// The element `SubstanceDefinition.structure`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "SubstanceDefinition.structure",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct SubstanceDefinitionStructure {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Stereochemistry type.
    #[fhir(summary)]
    pub stereochemistry: Option<Box<CodeableConcept>>,
    /// Optical activity type.
    #[fhir(summary)]
    pub optical_activity: Option<Box<CodeableConcept>>,
    /// Molecular formula (e.g. using the Hill system).
    #[fhir(summary)]
    pub molecular_formula: Option<FhirString>,
    /// Specified per moiety according to the Hill system.
    #[fhir(summary)]
    pub molecular_formula_by_moiety: Option<FhirString>,
    /// The molecular weight or weight range.
    #[fhir(summary)]
    pub molecular_weight: Option<Box<SubstanceDefinitionMolecularWeight>>,
    /// The method used to find the structure e.g. X-ray, NMR.
    #[fhir(summary)]
    pub technique: Vec<CodeableConcept>,
    /// Source of information for the structure.
    #[fhir(summary, target = ["DocumentReference"])]
    pub source_document: Vec<Reference>,
    /// A depiction of the structure or characterization of the substance.
    #[fhir(summary)]
    pub representation: Vec<SubstanceDefinitionStructureRepresentation>,
}

/// A depiction of the structure or characterization of the substance.
///
/// The element `SubstanceDefinition.structure.representation`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "SubstanceDefinition.structure.representation",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct SubstanceDefinitionStructureRepresentation {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The kind of structural representation (e.g. full, partial).
    #[fhir(summary)]
    pub r#type: Option<Box<CodeableConcept>>,
    /// The structural representation or characterization as a text string in a standard format.
    #[fhir(summary)]
    pub representation: Option<FhirString>,
    /// The format of the representation e.g. InChI, SMILES, MOLFILE (note: not the physical file
    /// format).
    #[fhir(summary)]
    pub format: Option<Box<CodeableConcept>>,
    /// An attachment with the structural representation e.g. a structure graphic or AnIML file.
    #[fhir(summary, target = ["DocumentReference"])]
    pub document: Option<Box<Reference>>,
}

/// Codes associated with the substance.
///
/// The element `SubstanceDefinition.code`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "SubstanceDefinition.code",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct SubstanceDefinitionCode {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The specific code.
    #[fhir(summary)]
    pub code: Option<Box<CodeableConcept>>,
    /// Status of the code assignment, for example 'provisional', 'approved'.
    #[fhir(summary)]
    pub status: Option<Box<CodeableConcept>>,
    /// The date at which the code status was changed.
    #[fhir(summary)]
    pub status_date: Option<DateTime>,
    /// Any comment can be provided in this field.
    #[fhir(summary)]
    pub note: Vec<Annotation>,
    /// Supporting literature.
    #[fhir(summary, target = ["DocumentReference"])]
    pub source: Vec<Reference>,
}

/// Names applicable to this substance.
///
/// The element `SubstanceDefinition.name`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "SubstanceDefinition.name",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct SubstanceDefinitionName {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The actual name.
    #[fhir(required, summary)]
    pub name: Option<FhirString>,
    /// Name type e.g. 'systematic', 'scientific, 'brand'.
    #[fhir(summary)]
    pub r#type: Option<Box<CodeableConcept>>,
    /// The status of the name e.g. 'current', 'proposed'.
    #[fhir(summary)]
    pub status: Option<Box<CodeableConcept>>,
    /// If this is the preferred name for this substance.
    #[fhir(summary)]
    pub preferred: Option<Boolean>,
    /// Human language that the name is written in.
    #[fhir(summary)]
    pub language: Vec<CodeableConcept>,
    /// The use context of this name e.g. as an active ingredient or as a food colour additive.
    #[fhir(summary)]
    pub domain: Vec<CodeableConcept>,
    /// The jurisdiction where this name applies.
    #[fhir(summary)]
    pub jurisdiction: Vec<CodeableConcept>,
    /// A synonym of this particular name, by which the substance is also known.
    #[fhir(summary)]
    pub synonym: Vec<SubstanceDefinitionName>,
    /// A translation for this name into another human language.
    #[fhir(summary)]
    pub translation: Vec<SubstanceDefinitionName>,
    /// Details of the official nature of this name.
    #[fhir(summary)]
    pub official: Vec<SubstanceDefinitionNameOfficial>,
    /// Supporting literature.
    #[fhir(summary, target = ["DocumentReference"])]
    pub source: Vec<Reference>,
}

/// Details of the official nature of this name.
///
/// The element `SubstanceDefinition.name.official`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "SubstanceDefinition.name.official",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct SubstanceDefinitionNameOfficial {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Which authority uses this official name.
    #[fhir(summary)]
    pub authority: Option<Box<CodeableConcept>>,
    /// The status of the official name, for example 'draft', 'active'.
    #[fhir(summary)]
    pub status: Option<Box<CodeableConcept>>,
    /// Date of official name change.
    #[fhir(summary)]
    pub date: Option<DateTime>,
}

/// A link between this substance and another, with details of the relationship.
///
/// The element `SubstanceDefinition.relationship`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "SubstanceDefinition.relationship",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct SubstanceDefinitionRelationship {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// A pointer to another substance, as a resource or a representational code.
    #[fhir(choice = "substanceDefinition", summary)]
    pub substance_definition: Option<SubstanceDefinitionRelationshipSubstanceDefinition>,
    /// For example "salt to parent", "active moiety".
    #[fhir(required, summary)]
    pub r#type: Option<Box<CodeableConcept>>,
    /// For example where an enzyme strongly bonds with a particular substance, this is a defining
    /// relationship for that enzyme, out of several possible relationships.
    #[fhir(summary)]
    pub is_defining: Option<Boolean>,
    /// A numeric factor for the relationship, e.g. that a substance salt has some percentage of
    /// active substance in relation to some other.
    #[fhir(choice = "amount", summary)]
    pub amount: Option<SubstanceDefinitionRelationshipAmount>,
    /// For use when the numeric has an uncertain range.
    #[fhir(summary)]
    pub ratio_high_limit_amount: Option<Box<Ratio>>,
    /// An operator for the amount, for example "average", "approximately", "less than".
    #[fhir(summary)]
    pub comparator: Option<Box<CodeableConcept>>,
    /// Supporting literature.
    #[fhir(summary, target = ["DocumentReference"])]
    pub source: Vec<Reference>,
}

/// The types that `SubstanceDefinition.relationship.substanceDefinition[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum SubstanceDefinitionRelationshipSubstanceDefinition {
    /// `substanceDefinitionReference`
    #[fhir(target = ["SubstanceDefinition"])]
    Reference(Box<Reference>),
    /// `substanceDefinitionCodeableConcept`
    CodeableConcept(Box<CodeableConcept>),
}

/// The types that `SubstanceDefinition.relationship.amount[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum SubstanceDefinitionRelationshipAmount {
    /// `amountQuantity`
    Quantity(Box<Quantity>),
    /// `amountRatio`
    Ratio(Box<Ratio>),
    /// `amountString`
    String(FhirString),
}

/// Material or taxonomic/anatomical source for the substance.
///
/// The element `SubstanceDefinition.sourceMaterial`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "SubstanceDefinition.sourceMaterial",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct SubstanceDefinitionSourceMaterial {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Classification of the origin of the raw material. e.g. cat hair is an Animal source type.
    #[fhir(summary)]
    pub r#type: Option<Box<CodeableConcept>>,
    /// The genus of an organism e.g. the Latin epithet of the plant/animal scientific name.
    #[fhir(summary)]
    pub genus: Option<Box<CodeableConcept>>,
    /// The species of an organism e.g. the Latin epithet of the species of the plant/animal.
    #[fhir(summary)]
    pub species: Option<Box<CodeableConcept>>,
    /// An anatomical origin of the source material within an organism.
    #[fhir(summary)]
    pub part: Option<Box<CodeableConcept>>,
    /// The country or countries where the material is harvested.
    #[fhir(summary, binding(url = "http://hl7.org/fhir/ValueSet/country"))]
    pub country_of_origin: Vec<CodeableConcept>,
}
