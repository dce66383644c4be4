use crate::r5::prelude::*;
use crate::r5::{
    CodeableConcept, Extension, Identifier, Meta, Narrative, Quantity, Range, Reference, Resource,
    base,
};

/// Todo.
///
/// See <https://hl7.org/fhir/R5/substancereferenceinformation.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, derive(Debug, Default, PartialEq, Eq, Hash))]
pub struct SubstanceReferenceInformation {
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
    /// Todo.
    #[fhir(summary)]
    pub comment: Option<FhirString>,
    /// Todo.
    #[fhir(summary)]
    pub gene: Vec<SubstanceReferenceInformationGene>,
    /// Todo.
    #[fhir(summary)]
    pub gene_element: Vec<SubstanceReferenceInformationGeneElement>,
    /// Todo.
    #[fhir(summary)]
    pub target: Vec<SubstanceReferenceInformationTarget>,
}

/// Todo.
///
/// The element `SubstanceReferenceInformation.gene`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "SubstanceReferenceInformation.gene",
    extends = base::BackboneElement,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct SubstanceReferenceInformationGene {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Todo.
    #[fhir(summary)]
    pub gene_sequence_origin: Option<Box<CodeableConcept>>,
    /// Todo.
    #[fhir(summary)]
    pub gene: Option<Box<CodeableConcept>>,
    /// Todo.
    #[fhir(summary, target = ["DocumentReference"])]
    pub source: Vec<Reference>,
}

/// Todo.
///
/// The element `SubstanceReferenceInformation.geneElement`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "SubstanceReferenceInformation.geneElement",
    extends = base::BackboneElement,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct SubstanceReferenceInformationGeneElement {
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
    pub element: Option<Box<Identifier>>,
    /// Todo.
    #[fhir(summary, target = ["DocumentReference"])]
    pub source: Vec<Reference>,
}

/// Todo.
///
/// The element `SubstanceReferenceInformation.target`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "SubstanceReferenceInformation.target",
    extends = base::BackboneElement,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct SubstanceReferenceInformationTarget {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Todo.
    #[fhir(summary)]
    pub target: Option<Box<Identifier>>,
    /// Todo.
    #[fhir(summary)]
    pub r#type: Option<Box<CodeableConcept>>,
    /// Todo.
    #[fhir(summary)]
    pub interaction: Option<Box<CodeableConcept>>,
    /// Todo.
    #[fhir(summary)]
    pub organism: Option<Box<CodeableConcept>>,
    /// Todo.
    #[fhir(summary)]
    pub organism_type: Option<Box<CodeableConcept>>,
    /// Todo.
    #[fhir(choice = "amount", summary)]
    pub amount: Option<SubstanceReferenceInformationTargetAmount>,
    /// Todo.
    #[fhir(summary)]
    pub amount_type: Option<Box<CodeableConcept>>,
    /// Todo.
    #[fhir(summary, target = ["DocumentReference"])]
    pub source: Vec<Reference>,
}

/// The types that `SubstanceReferenceInformation.target.amount[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(derive(Debug, PartialEq, Eq, Hash))]
pub enum SubstanceReferenceInformationTargetAmount {
    /// `amountQuantity`
    Quantity(Box<Quantity>),
    /// `amountRange`
    Range(Box<Range>),
    /// `amountString`
    String(FhirString),
}
