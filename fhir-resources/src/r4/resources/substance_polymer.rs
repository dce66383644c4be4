use crate::r4::prelude::*;
use crate::r4::{
    Attachment, CodeableConcept, Extension, Meta, Narrative, Resource, SubstanceAmount, base,
};

/// Todo.
///
/// See <https://hl7.org/fhir/R4/substancepolymer.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4, derive(Debug, Default, PartialEq, Eq, Hash))]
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
    #[fhir(modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Todo.
    #[fhir(summary)]
    pub class: Option<Box<CodeableConcept>>,
    /// Todo.
    #[fhir(summary)]
    pub geometry: Option<Box<CodeableConcept>>,
    /// Todo.
    #[fhir(summary)]
    pub copolymer_connectivity: Vec<CodeableConcept>,
    /// Todo.
    #[fhir(summary)]
    pub modification: Vec<FhirString>,
    /// Todo.
    #[fhir(summary)]
    pub monomer_set: Vec<SubstancePolymerMonomerSet>,
    /// Todo.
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
    release = R4,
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
    /// Todo.
    #[fhir(summary)]
    pub ratio_type: Option<Box<CodeableConcept>>,
    /// Todo.
    #[fhir(summary)]
    pub starting_material: Vec<SubstancePolymerMonomerSetStartingMaterial>,
}

/// Todo.
///
/// The element `SubstancePolymer.monomerSet.startingMaterial`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "SubstancePolymer.monomerSet.startingMaterial",
    extends = base::BackboneElement,
    release = R4,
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
    /// Todo.
    #[fhir(summary)]
    pub material: Option<Box<CodeableConcept>>,
    /// Todo.
    #[fhir(summary)]
    pub r#type: Option<Box<CodeableConcept>>,
    /// Todo.
    #[fhir(summary)]
    pub is_defining: Option<Boolean>,
    /// Todo.
    #[fhir(summary)]
    pub amount: Option<Box<SubstanceAmount>>,
}

/// Todo.
///
/// The element `SubstancePolymer.repeat`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "SubstancePolymer.repeat",
    extends = base::BackboneElement,
    release = R4,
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
    /// Todo.
    #[fhir(summary)]
    pub number_of_units: Option<Integer>,
    /// Todo.
    #[fhir(summary)]
    pub average_molecular_formula: Option<FhirString>,
    /// Todo.
    #[fhir(summary)]
    pub repeat_unit_amount_type: Option<Box<CodeableConcept>>,
    /// Todo.
    #[fhir(summary)]
    pub repeat_unit: Vec<SubstancePolymerRepeatRepeatUnit>,
}

/// Todo.
///
/// The element `SubstancePolymer.repeat.repeatUnit`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "SubstancePolymer.repeat.repeatUnit",
    extends = base::BackboneElement,
    release = R4,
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
    /// Todo.
    #[fhir(summary)]
    pub orientation_of_polymerisation: Option<Box<CodeableConcept>>,
    /// Todo.
    #[fhir(summary)]
    pub repeat_unit: Option<FhirString>,
    /// Todo.
    #[fhir(summary)]
    pub amount: Option<Box<SubstanceAmount>>,
    /// Todo.
    #[fhir(summary)]
    pub degree_of_polymerisation: Vec<SubstancePolymerRepeatRepeatUnitDegreeOfPolymerisation>,
    /// Todo.
    #[fhir(summary)]
    pub structural_representation: Vec<SubstancePolymerRepeatRepeatUnitStructuralRepresentation>,
}

/// Todo.
///
/// The element `SubstancePolymer.repeat.repeatUnit.degreeOfPolymerisation`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "SubstancePolymer.repeat.repeatUnit.degreeOfPolymerisation",
    extends = base::BackboneElement,
    release = R4,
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
    /// Todo.
    #[fhir(summary)]
    pub degree: Option<Box<CodeableConcept>>,
    /// Todo.
    #[fhir(summary)]
    pub amount: Option<Box<SubstanceAmount>>,
}

/// Todo.
///
/// The element `SubstancePolymer.repeat.repeatUnit.structuralRepresentation`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "SubstancePolymer.repeat.repeatUnit.structuralRepresentation",
    extends = base::BackboneElement,
    release = R4,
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
    /// Todo.
    #[fhir(summary)]
    pub r#type: Option<Box<CodeableConcept>>,
    /// Todo.
    #[fhir(summary)]
    pub representation: Option<FhirString>,
    /// Todo.
    #[fhir(summary)]
    pub attachment: Option<Box<Attachment>>,
}
