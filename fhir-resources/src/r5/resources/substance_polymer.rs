use crate::r5::prelude::*;
use crate::r5::{
    Attachment, CodeableConcept, Extension, Identifier, Meta, Narrative, Quantity, Resource, base,
};

/// Properties of a substance specific to it being a polymer.
///
/// See <https://hl7.org/fhir/R5/substancepolymer.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, derive(Debug, Default, PartialEq, Eq, Hash))]
pub struct SubstancePolymer {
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
    /// A business idenfier for this polymer, but typically this is handled by a SubstanceDefinition
    /// identifier.
    #[fhir(summary)]
    pub identifier: Option<Box<Identifier>>,
    /// Overall type of the polymer.
    #[fhir(summary)]
    pub class: Option<Box<CodeableConcept>>,
    /// Polymer geometry, e.g. linear, branched, cross-linked, network or dendritic.
    #[fhir(summary)]
    pub geometry: Option<Box<CodeableConcept>>,
    /// Descrtibes the copolymer sequence type (polymer connectivity).
    #[fhir(summary)]
    pub copolymer_connectivity: Vec<CodeableConcept>,
    /// Todo - this is intended to connect to a repeating full modification structure, also used by
    /// Protein and Nucleic Acid . String is just a placeholder.
    #[fhir(summary)]
    pub modification: Option<FhirString>,
    /// Todo.
    #[fhir(summary)]
    pub monomer_set: Vec<SubstancePolymerMonomerSet>,
    /// Specifies and quantifies the repeated units and their configuration.
    #[fhir(summary)]
    pub repeat: Vec<SubstancePolymerRepeat>,
}

/// Todo.
///
/// The element `SubstancePolymer.monomerSet`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "SubstancePolymer.monomerSet",
    extends = base::BackboneElement,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct SubstancePolymerMonomerSet {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Captures the type of ratio to the entire polymer, e.g. Monomer/Polymer ratio, SRU/Polymer
    /// Ratio.
    #[fhir(summary)]
    pub ratio_type: Option<Box<CodeableConcept>>,
    /// The starting materials - monomer(s) used in the synthesis of the polymer.
    #[fhir(summary)]
    pub starting_material: Vec<SubstancePolymerMonomerSetStartingMaterial>,
}

/// The starting materials - monomer(s) used in the synthesis of the polymer.
///
/// The element `SubstancePolymer.monomerSet.startingMaterial`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "SubstancePolymer.monomerSet.startingMaterial",
    extends = base::BackboneElement,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct SubstancePolymerMonomerSetStartingMaterial {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The type of substance for this starting material.
    #[fhir(summary)]
    pub code: Option<Box<CodeableConcept>>,
    /// Substance high level category, e.g. chemical substance.
    #[fhir(summary)]
    pub category: Option<Box<CodeableConcept>>,
    /// Used to specify whether the attribute described is a defining element for the unique
    /// identification of the polymer.
    #[fhir(summary)]
    pub is_defining: Option<Boolean>,
    /// A percentage.
    #[fhir(summary)]
    pub amount: Option<Box<Quantity>>,
}

/// Specifies and quantifies the repeated units and their configuration.
///
/// The element `SubstancePolymer.repeat`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "SubstancePolymer.repeat",
    extends = base::BackboneElement,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct SubstancePolymerRepeat {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// A representation of an (average) molecular formula from a polymer.
    #[fhir(summary)]
    pub average_molecular_formula: Option<FhirString>,
    /// How the quantitative amount of Structural Repeat Units is captured (e.g. Exact, Numeric,
    /// Average).
    #[fhir(summary)]
    pub repeat_unit_amount_type: Option<Box<CodeableConcept>>,
    /// An SRU - Structural Repeat Unit.
    #[fhir(summary)]
    pub repeat_unit: Vec<SubstancePolymerRepeatRepeatUnit>,
}

/// An SRU - Structural Repeat Unit.
///
/// The element `SubstancePolymer.repeat.repeatUnit`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "SubstancePolymer.repeat.repeatUnit",
    extends = base::BackboneElement,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct SubstancePolymerRepeatRepeatUnit {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Structural repeat units are essential elements for defining polymers.
    #[fhir(summary)]
    pub unit: Option<FhirString>,
    /// The orientation of the polymerisation, e.g. head-tail, head-head, random.
    #[fhir(summary)]
    pub orientation: Option<Box<CodeableConcept>>,
    /// Number of repeats of this unit.
    #[fhir(summary)]
    pub amount: Option<Integer>,
    /// Applies to homopolymer and block co-polymers where the degree of polymerisation within a
    /// block can be described.
    #[fhir(summary)]
    pub degree_of_polymerisation: Vec<SubstancePolymerRepeatRepeatUnitDegreeOfPolymerisation>,
    /// A graphical structure for this SRU.
    #[fhir(summary)]
    pub structural_representation: Vec<SubstancePolymerRepeatRepeatUnitStructuralRepresentation>,
}

/// Applies to homopolymer and block co-polymers where the degree of polymerisation within a block
/// can be described.
///
/// The element `SubstancePolymer.repeat.repeatUnit.degreeOfPolymerisation`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "SubstancePolymer.repeat.repeatUnit.degreeOfPolymerisation",
    extends = base::BackboneElement,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct SubstancePolymerRepeatRepeatUnitDegreeOfPolymerisation {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The type of the degree of polymerisation shall be described, e.g. SRU/Polymer Ratio.
    #[fhir(summary)]
    pub r#type: Option<Box<CodeableConcept>>,
    /// An average amount of polymerisation.
    #[fhir(summary)]
    pub average: Option<Integer>,
    /// A low expected limit of the amount.
    #[fhir(summary)]
    pub low: Option<Integer>,
    /// A high expected limit of the amount.
    #[fhir(summary)]
    pub high: Option<Integer>,
}

/// A graphical structure for this SRU.
///
/// The element `SubstancePolymer.repeat.repeatUnit.structuralRepresentation`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "SubstancePolymer.repeat.repeatUnit.structuralRepresentation",
    extends = base::BackboneElement,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct SubstancePolymerRepeatRepeatUnitStructuralRepresentation {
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
    /// The structural representation as text string in a standard format e.g. InChI, SMILES,
    /// MOLFILE, CDX, SDF, PDB, mmCIF.
    #[fhir(summary)]
    pub representation: Option<FhirString>,
    /// The format of the representation e.g. InChI, SMILES, MOLFILE, CDX, SDF, PDB, mmCIF.
    #[fhir(summary)]
    pub format: Option<Box<CodeableConcept>>,
    /// An attached file with the structural representation.
    #[fhir(summary)]
    pub attachment: Option<Box<Attachment>>,
}
