use crate::r4::prelude::*;
use crate::r4::{
    Attachment, CodeableConcept, Extension, Identifier, Meta, Narrative, Quantity, Range, Ratio,
    Reference, Resource, base,
};

/// The detailed description of a substance, typically at a level beyond what is used for
/// prescribing.
///
/// See <https://hl7.org/fhir/R4/substancespecification.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4, derive(Debug, Default, PartialEq, Eq, Hash))]
pub struct SubstanceSpecification {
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
    pub identifier: Option<Box<Identifier>>,
    /// High level categorization, e.g. polymer or nucleic acid.
    #[fhir(summary)]
    pub r#type: Option<Box<CodeableConcept>>,
    /// Status of substance within the catalogue e.g. approved.
    #[fhir(summary)]
    pub status: Option<Box<CodeableConcept>>,
    /// If the substance applies to only human or veterinary use.
    #[fhir(summary)]
    pub domain: Option<Box<CodeableConcept>>,
    /// Textual description of the substance.
    #[fhir(summary)]
    pub description: Option<FhirString>,
    /// Supporting literature.
    #[fhir(summary, target = ["DocumentReference"])]
    pub source: Vec<Reference>,
    /// Textual comment about this record of a substance.
    #[fhir(summary)]
    pub comment: Option<FhirString>,
    /// Moiety, for structural modifications.
    #[fhir(summary)]
    pub moiety: Vec<SubstanceSpecificationMoiety>,
    /// General specifications for this substance, including how it is related to other substances.
    #[fhir(summary)]
    pub property: Vec<SubstanceSpecificationProperty>,
    /// General information detailing this substance.
    #[fhir(summary, target = ["SubstanceReferenceInformation"])]
    pub reference_information: Option<Box<Reference>>,
    /// Structural information.
    #[fhir(summary)]
    pub structure: Option<Box<SubstanceSpecificationStructure>>,
    /// Codes associated with the substance.
    #[fhir(summary)]
    pub code: Vec<SubstanceSpecificationCode>,
    /// Names applicable to this substance.
    #[fhir(summary)]
    pub name: Vec<SubstanceSpecificationName>,
    /// The molecular weight or weight range (for proteins, polymers or nucleic acids).
    #[fhir(summary)]
    pub molecular_weight: Vec<SubstanceSpecificationStructureIsotopeMolecularWeight>,
    /// A link between this substance and another, with details of the relationship.
    #[fhir(summary)]
    pub relationship: Vec<SubstanceSpecificationRelationship>,
    /// Data items specific to nucleic acids.
    #[fhir(summary, target = ["SubstanceNucleicAcid"])]
    pub nucleic_acid: Option<Box<Reference>>,
    /// Data items specific to polymers.
    #[fhir(summary, target = ["SubstancePolymer"])]
    pub polymer: Option<Box<Reference>>,
    /// Data items specific to proteins.
    #[fhir(summary, target = ["SubstanceProtein"])]
    pub protein: Option<Box<Reference>>,
    /// Material or taxonomic/anatomical source for the substance.
    #[fhir(summary, target = ["SubstanceSourceMaterial"])]
    pub source_material: Option<Box<Reference>>,
}

/// Moiety, for structural modifications.
///
/// The element `SubstanceSpecification.moiety`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "SubstanceSpecification.moiety",
    extends = base::BackboneElement,
    release = R4,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct SubstanceSpecificationMoiety {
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
    /// Molecular formula.
    #[fhir(summary)]
    pub molecular_formula: Option<FhirString>,
    /// Quantitative value for this moiety.
    #[fhir(choice = "amount", summary)]
    pub amount: Option<SubstanceSpecificationMoietyAmount>,
}

/// The types that `SubstanceSpecification.moiety.amount[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4, derive(Debug, PartialEq, Eq, Hash))]
pub enum SubstanceSpecificationMoietyAmount {
    /// `amountQuantity`
    Quantity(Box<Quantity>),
    /// `amountString`
    String(FhirString),
}

/// General specifications for this substance, including how it is related to other substances.
///
/// The element `SubstanceSpecification.property`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "SubstanceSpecification.property",
    extends = base::BackboneElement,
    release = R4,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct SubstanceSpecificationProperty {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// A category for this property, e.g. Physical, Chemical, Enzymatic.
    #[fhir(summary)]
    pub category: Option<Box<CodeableConcept>>,
    /// Property type e.g. viscosity, pH, isoelectric point.
    #[fhir(summary)]
    pub code: Option<Box<CodeableConcept>>,
    /// Parameters that were used in the measurement of a property (e.g. for viscosity: measured at 20C
    /// with a pH of 7.1).
    #[fhir(summary)]
    pub parameters: Option<FhirString>,
    /// A substance upon which a defining property depends (e.g. for solubility: in water, in
    /// alcohol).
    #[fhir(choice = "definingSubstance", summary)]
    pub defining_substance: Option<SubstanceSpecificationPropertyDefiningSubstance>,
    /// Quantitative value for this property.
    #[fhir(choice = "amount", summary)]
    pub amount: Option<SubstanceSpecificationPropertyAmount>,
}

/// The types that `SubstanceSpecification.property.definingSubstance[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4, derive(Debug, PartialEq, Eq, Hash))]
pub enum SubstanceSpecificationPropertyDefiningSubstance {
    /// `definingSubstanceReference`
    #[fhir(target = ["SubstanceSpecification", "Substance"])]
    Reference(Box<Reference>),
    /// `definingSubstanceCodeableConcept`
    CodeableConcept(Box<CodeableConcept>),
}

/// The types that `SubstanceSpecification.property.amount[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4, derive(Debug, PartialEq, Eq, Hash))]
pub enum SubstanceSpecificationPropertyAmount {
    /// `amountQuantity`
    Quantity(Box<Quantity>),
    /// `amountString`
    String(FhirString),
}

/// Structural information.
///
/// The element `SubstanceSpecification.structure`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "SubstanceSpecification.structure",
    extends = base::BackboneElement,
    release = R4,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct SubstanceSpecificationStructure {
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
    /// Molecular formula.
    #[fhir(summary)]
    pub molecular_formula: Option<FhirString>,
    /// Specified per moiety according to the Hill system, i.e. first C, then H, then alphabetical,
    /// each moiety separated by a dot.
    #[fhir(summary)]
    pub molecular_formula_by_moiety: Option<FhirString>,
    /// Applicable for single substances that contain a radionuclide or a non-natural isotopic
    /// ratio.
    #[fhir(summary)]
    pub isotope: Vec<SubstanceSpecificationStructureIsotope>,
    /// The molecular weight or weight range (for proteins, polymers or nucleic acids).
    #[fhir(summary)]
    pub molecular_weight: Option<Box<SubstanceSpecificationStructureIsotopeMolecularWeight>>,
    /// Supporting literature.
    #[fhir(summary, target = ["DocumentReference"])]
    pub source: Vec<Reference>,
    /// Molecular structural representation.
    #[fhir(summary)]
    pub representation: Vec<SubstanceSpecificationStructureRepresentation>,
}

/// Applicable for single substances that contain a radionuclide or a non-natural isotopic ratio.
///
/// The element `SubstanceSpecification.structure.isotope`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "SubstanceSpecification.structure.isotope",
    extends = base::BackboneElement,
    release = R4,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct SubstanceSpecificationStructureIsotope {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Substance identifier for each non-natural or radioisotope.
    #[fhir(summary)]
    pub identifier: Option<Box<Identifier>>,
    /// Substance name for each non-natural or radioisotope.
    #[fhir(summary)]
    pub name: Option<Box<CodeableConcept>>,
    /// The type of isotopic substitution present in a single substance.
    #[fhir(summary)]
    pub substitution: Option<Box<CodeableConcept>>,
    /// Half life - for a non-natural nuclide.
    #[fhir(summary)]
    pub half_life: Option<Box<Quantity>>,
    /// The molecular weight or weight range (for proteins, polymers or nucleic acids).
    #[fhir(summary)]
    pub molecular_weight: Option<Box<SubstanceSpecificationStructureIsotopeMolecularWeight>>,
}

/// The molecular weight or weight range (for proteins, polymers or nucleic acids).
///
/// The element `SubstanceSpecification.structure.isotope.molecularWeight`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "SubstanceSpecification.structure.isotope.molecularWeight",
    extends = base::BackboneElement,
    release = R4,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct SubstanceSpecificationStructureIsotopeMolecularWeight {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The method by which the molecular weight was determined.
    #[fhir(summary)]
    pub method: Option<Box<CodeableConcept>>,
    /// Type of molecular weight such as exact, average (also known as. number average), weight
    /// average.
    #[fhir(summary)]
    pub r#type: Option<Box<CodeableConcept>>,
    /// Used to capture quantitative values for a variety of elements. If only limits are given, the
    /// arithmetic mean would be the average. If only a single definite value for a given element is
    /// given, it would be captured in this field.
    #[fhir(summary)]
    pub amount: Option<Box<Quantity>>,
}

/// Molecular structural representation.
///
/// The element `SubstanceSpecification.structure.representation`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "SubstanceSpecification.structure.representation",
    extends = base::BackboneElement,
    release = R4,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct SubstanceSpecificationStructureRepresentation {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The type of structure (e.g. Full, Partial, Representative).
    #[fhir(summary)]
    pub r#type: Option<Box<CodeableConcept>>,
    /// The structural representation as text string in a format e.g. InChI, SMILES, MOLFILE, CDX.
    #[fhir(summary)]
    pub representation: Option<FhirString>,
    /// An attached file with the structural representation.
    #[fhir(summary)]
    pub attachment: Option<Box<Attachment>>,
}

/// Codes associated with the substance.
///
/// The element `SubstanceSpecification.code`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "SubstanceSpecification.code",
    extends = base::BackboneElement,
    release = R4,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct SubstanceSpecificationCode {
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
    /// Status of the code assignment.
    #[fhir(summary)]
    pub status: Option<Box<CodeableConcept>>,
    /// The date at which the code status is changed as part of the terminology maintenance.
    #[fhir(summary)]
    pub status_date: Option<DateTime>,
    /// Any comment can be provided in this field, if necessary.
    #[fhir(summary)]
    pub comment: Option<FhirString>,
    /// Supporting literature.
    #[fhir(summary, target = ["DocumentReference"])]
    pub source: Vec<Reference>,
}

/// Names applicable to this substance.
///
/// The element `SubstanceSpecification.name`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "SubstanceSpecification.name",
    extends = base::BackboneElement,
    release = R4,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct SubstanceSpecificationName {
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
    /// Name type.
    #[fhir(summary)]
    pub r#type: Option<Box<CodeableConcept>>,
    /// The status of the name.
    #[fhir(summary)]
    pub status: Option<Box<CodeableConcept>>,
    /// If this is the preferred name for this substance.
    #[fhir(summary)]
    pub preferred: Option<Boolean>,
    /// Language of the name.
    #[fhir(summary)]
    pub language: Vec<CodeableConcept>,
    /// The use context of this name for example if there is a different name a drug active
    /// ingredient as opposed to a food colour additive.
    #[fhir(summary)]
    pub domain: Vec<CodeableConcept>,
    /// The jurisdiction where this name applies.
    #[fhir(summary)]
    pub jurisdiction: Vec<CodeableConcept>,
    /// A synonym of this name.
    #[fhir(summary)]
    pub synonym: Vec<SubstanceSpecificationName>,
    /// A translation for this name.
    #[fhir(summary)]
    pub translation: Vec<SubstanceSpecificationName>,
    /// Details of the official nature of this name.
    #[fhir(summary)]
    pub official: Vec<SubstanceSpecificationNameOfficial>,
    /// Supporting literature.
    #[fhir(summary, target = ["DocumentReference"])]
    pub source: Vec<Reference>,
}

/// Details of the official nature of this name.
///
/// The element `SubstanceSpecification.name.official`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "SubstanceSpecification.name.official",
    extends = base::BackboneElement,
    release = R4,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct SubstanceSpecificationNameOfficial {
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
    /// The status of the official name.
    #[fhir(summary)]
    pub status: Option<Box<CodeableConcept>>,
    /// Date of official name change.
    #[fhir(summary)]
    pub date: Option<DateTime>,
}

/// A link between this substance and another, with details of the relationship.
///
/// The element `SubstanceSpecification.relationship`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "SubstanceSpecification.relationship",
    extends = base::BackboneElement,
    release = R4,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct SubstanceSpecificationRelationship {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// A pointer to another substance, as a resource or just a representational code.
    #[fhir(choice = "substance", summary)]
    pub substance: Option<SubstanceSpecificationRelationshipSubstance>,
    /// For example "salt to parent", "active moiety", "starting material".
    #[fhir(summary)]
    pub relationship: Option<Box<CodeableConcept>>,
    /// For example where an enzyme strongly bonds with a particular substance, this is a defining
    /// relationship for that enzyme, out of several possible substance relationships.
    #[fhir(summary)]
    pub is_defining: Option<Boolean>,
    /// A numeric factor for the relationship, for instance to express that the salt of a substance
    /// has some percentage of the active substance in relation to some other.
    #[fhir(choice = "amount", summary)]
    pub amount: Option<SubstanceSpecificationRelationshipAmount>,
    /// For use when the numeric.
    #[fhir(summary)]
    pub amount_ratio_low_limit: Option<Box<Ratio>>,
    /// An operator for the amount, for example "average", "approximately", "less than".
    #[fhir(summary)]
    pub amount_type: Option<Box<CodeableConcept>>,
    /// Supporting literature.
    #[fhir(summary, target = ["DocumentReference"])]
    pub source: Vec<Reference>,
}

/// The types that `SubstanceSpecification.relationship.substance[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4, derive(Debug, PartialEq, Eq, Hash))]
pub enum SubstanceSpecificationRelationshipSubstance {
    /// `substanceReference`
    #[fhir(target = ["SubstanceSpecification"])]
    Reference(Box<Reference>),
    /// `substanceCodeableConcept`
    CodeableConcept(Box<CodeableConcept>),
}

/// The types that `SubstanceSpecification.relationship.amount[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4, derive(Debug, PartialEq, Eq, Hash))]
pub enum SubstanceSpecificationRelationshipAmount {
    /// `amountQuantity`
    Quantity(Box<Quantity>),
    /// `amountRange`
    Range(Box<Range>),
    /// `amountRatio`
    Ratio(Box<Ratio>),
    /// `amountString`
    String(FhirString),
}
