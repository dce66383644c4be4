use crate::r5::prelude::*;
use crate::r5::{
    Attachment, CodeableConcept, Extension, Identifier, Meta, Narrative, OrientationType, Range,
    Reference, Resource, SequenceType, StrandType, base,
};

/// Representation of a molecular sequence.
///
/// See <https://hl7.org/fhir/R5/molecularsequence.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, derive(Debug, Default, PartialEq, Eq, Hash))]
pub struct MolecularSequence {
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
    /// Unique ID for this particular sequence.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// Amino Acid Sequence/ DNA Sequence / RNA Sequence.
    #[fhir(summary)]
    pub r#type: Option<Code<SequenceType>>,
    /// Subject this sequence is associated too.
    #[fhir(
        summary,
        target = [
            "Patient", "Group", "Substance", "BiologicallyDerivedProduct", "NutritionProduct",
        ]
    )]
    pub subject: Option<Box<Reference>>,
    /// What the molecular sequence is about, when it is not about the subject of record.
    #[fhir(summary)]
    pub focus: Vec<Reference>,
    /// Specimen used for sequencing.
    #[fhir(summary, target = ["Specimen"])]
    pub specimen: Option<Box<Reference>>,
    /// The method for sequencing.
    #[fhir(summary, target = ["Device"])]
    pub device: Option<Box<Reference>>,
    /// Who should be responsible for test result.
    #[fhir(summary, target = ["Organization"])]
    pub performer: Option<Box<Reference>>,
    /// Sequence that was observed.
    #[fhir(summary)]
    pub literal: Option<FhirString>,
    /// Embedded file or a link (URL) which contains content to represent the sequence.
    #[fhir(summary)]
    pub formatted: Vec<Attachment>,
    /// A sequence defined relative to another sequence.
    #[fhir(summary)]
    pub relative: Vec<MolecularSequenceRelative>,
}

/// A sequence defined relative to another sequence.
///
/// The element `MolecularSequence.relative`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "MolecularSequence.relative",
    extends = base::BackboneElement,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct MolecularSequenceRelative {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Ways of identifying nucleotides or amino acids within a sequence.
    #[fhir(required, summary)]
    pub coordinate_system: Option<Box<CodeableConcept>>,
    /// Indicates the order in which the sequence should be considered when putting multiple 'relative'
    /// elements together.
    pub ordinal_position: Option<Integer>,
    /// Indicates the nucleotide range in the composed sequence when multiple 'relative' elements
    /// are used together.
    pub sequence_range: Option<Box<Range>>,
    /// A sequence used as starting sequence.
    #[fhir(summary)]
    pub starting_sequence: Option<Box<MolecularSequenceRelativeStartingSequence>>,
    /// Changes in sequence from the starting sequence.
    #[fhir(summary)]
    pub edit: Vec<MolecularSequenceRelativeEdit>,
}

/// A sequence that is used as a starting sequence to describe variants that are present in a
/// sequence analyzed.
///
/// The element `MolecularSequence.relative.startingSequence`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "MolecularSequence.relative.startingSequence",
    extends = base::BackboneElement,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
#[fhir(invariant(
    key = "msq-6",
    expr = "genomeAssembly.exists() xor sequence.exists()",
    human = "Have and only have one of the following elements in startingSequence: 1. genomeAssembly; 2 sequence"
))]
#[fhir(invariant(
    key = "msq-5",
    expr = "chromosome.exists() = genomeAssembly.exists()",
    human = "Both genomeAssembly and chromosome must be both contained if either one of them is contained"
))]
pub struct MolecularSequenceRelativeStartingSequence {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The genome assembly used for starting sequence, e.g. GRCh38.
    #[fhir(summary)]
    pub genome_assembly: Option<Box<CodeableConcept>>,
    /// Chromosome Identifier.
    #[fhir(summary, binding(url = "http://loinc.org/LL2938-0/"))]
    pub chromosome: Option<Box<CodeableConcept>>,
    /// The reference sequence that represents the starting sequence.
    #[fhir(choice = "sequence", summary)]
    pub sequence: Option<MolecularSequenceRelativeStartingSequenceSequence>,
    /// Start position of the window on the starting sequence.
    #[fhir(summary)]
    pub window_start: Option<Integer>,
    /// End position of the window on the starting sequence.
    #[fhir(summary)]
    pub window_end: Option<Integer>,
    /// A relative reference to a DNA strand based on gene orientation.
    #[fhir(summary)]
    pub orientation: Option<Code<OrientationType>>,
    /// An absolute reference to a strand.
    #[fhir(summary)]
    pub strand: Option<Code<StrandType>>,
}

/// The types that `MolecularSequence.relative.startingSequence.sequence[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(derive(Debug, PartialEq, Eq, Hash))]
pub enum MolecularSequenceRelativeStartingSequenceSequence {
    /// `sequenceCodeableConcept`
    CodeableConcept(Box<CodeableConcept>),
    /// `sequenceString`
    String(FhirString),
    /// `sequenceReference`
    #[fhir(target = ["MolecularSequence"])]
    Reference(Box<Reference>),
}

/// Changes in sequence from the starting sequence.
///
/// The element `MolecularSequence.relative.edit`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "MolecularSequence.relative.edit",
    extends = base::BackboneElement,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct MolecularSequenceRelativeEdit {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Start position of the edit on the starting sequence.
    #[fhir(summary)]
    pub start: Option<Integer>,
    /// End position of the edit on the starting sequence.
    #[fhir(summary)]
    pub end: Option<Integer>,
    /// Allele that was observed.
    #[fhir(summary)]
    pub replacement_sequence: Option<FhirString>,
    /// Allele in the starting sequence.
    #[fhir(summary)]
    pub replaced_sequence: Option<FhirString>,
}
