use crate::r4b::prelude::*;
use crate::r4b::{
    CodeableConcept, Extension, Identifier, Meta, Narrative, OrientationType, QualityType,
    Quantity, Reference, RepositoryType, Resource, SequenceType, StrandType, base,
};

/// Raw data describing a biological sequence.
///
/// See <https://hl7.org/fhir/R4B/molecularsequence.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
#[fhir(invariant(
    key = "msq-3",
    expr = "coordinateSystem = 1 or coordinateSystem = 0",
    human = "Only 0 and 1 are valid for coordinateSystem"
))]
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
    #[fhir(modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Unique ID for this particular sequence. This is a FHIR-defined id.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// Amino Acid Sequence/ DNA Sequence / RNA Sequence.
    #[fhir(summary)]
    pub r#type: Option<Code<SequenceType>>,
    /// Base number of coordinate system (0 for 0-based numbering or coordinates, inclusive start,
    /// exclusive end, 1 for 1-based numbering, inclusive start, inclusive end).
    #[fhir(required, summary)]
    pub coordinate_system: Option<Integer>,
    /// Who and/or what this is about.
    #[fhir(summary, target = ["Patient"])]
    pub patient: Option<Box<Reference>>,
    /// Specimen used for sequencing.
    #[fhir(summary, target = ["Specimen"])]
    pub specimen: Option<Box<Reference>>,
    /// The method for sequencing.
    #[fhir(summary, target = ["Device"])]
    pub device: Option<Box<Reference>>,
    /// Who should be responsible for test result.
    #[fhir(summary, target = ["Organization"])]
    pub performer: Option<Box<Reference>>,
    /// The number of copies of the sequence of interest. (RNASeq).
    #[fhir(summary)]
    pub quantity: Option<Box<Quantity>>,
    /// A sequence used as reference.
    #[fhir(summary)]
    pub reference_seq: Option<Box<MolecularSequenceReferenceSeq>>,
    /// Variant in sequence.
    #[fhir(summary)]
    pub variant: Vec<MolecularSequenceVariant>,
    /// Sequence that was observed.
    #[fhir(summary)]
    pub observed_seq: Option<FhirString>,
    /// An set of value as quality of sequence.
    #[fhir(summary)]
    pub quality: Vec<MolecularSequenceQuality>,
    /// Average number of reads representing a given nucleotide in the reconstructed sequence.
    #[fhir(summary)]
    pub read_coverage: Option<Integer>,
    /// External repository which contains detailed report related with observedSeq in this
    /// resource.
    #[fhir(summary)]
    pub repository: Vec<MolecularSequenceRepository>,
    /// Pointer to next atomic sequence.
    #[fhir(summary, target = ["MolecularSequence"])]
    pub pointer: Vec<Reference>,
    /// Structural variant.
    #[fhir(summary)]
    pub structure_variant: Vec<MolecularSequenceStructureVariant>,
}

/// A sequence that is used as a reference to describe variants that are present in a sequence
/// analyzed.
///
/// The element `MolecularSequence.referenceSeq`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "MolecularSequence.referenceSeq",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
#[fhir(invariant(
    key = "msq-6",
    expr = "(genomeBuild.count()+referenceSeqId.count()+ referenceSeqPointer.count()+ referenceSeqString.count()) = 1",
    human = "Have and only have one of the following elements in referenceSeq : 1. genomeBuild ; 2 referenceSeqId; 3. referenceSeqPointer; 4. referenceSeqString;"
))]
#[fhir(invariant(
    key = "msq-5",
    expr = "(chromosome.empty() and genomeBuild.empty()) or (chromosome.exists() and genomeBuild.exists())",
    human = "GenomeBuild and chromosome must be both contained if either one of them is contained"
))]
pub struct MolecularSequenceReferenceSeq {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Chromosome containing genetic finding.
    #[fhir(summary)]
    pub chromosome: Option<Box<CodeableConcept>>,
    /// The Genome Build used for reference, following GRCh build versions e.g. 'GRCh 37'.
    #[fhir(summary)]
    pub genome_build: Option<FhirString>,
    /// A relative reference to a DNA strand based on gene orientation.
    #[fhir(summary)]
    pub orientation: Option<Code<OrientationType>>,
    /// Reference identifier.
    #[fhir(summary)]
    pub reference_seq_id: Option<Box<CodeableConcept>>,
    /// A pointer to another MolecularSequence entity as reference sequence.
    #[fhir(summary, target = ["MolecularSequence"])]
    pub reference_seq_pointer: Option<Box<Reference>>,
    /// A string to represent reference sequence.
    #[fhir(summary)]
    pub reference_seq_string: Option<FhirString>,
    /// An absolute reference to a strand.
    #[fhir(summary)]
    pub strand: Option<Code<StrandType>>,
    /// Start position of the window on the reference sequence.
    #[fhir(summary)]
    pub window_start: Option<Integer>,
    /// End position of the window on the reference sequence.
    #[fhir(summary)]
    pub window_end: Option<Integer>,
}

/// The definition of variant here originates from Sequence ontology (variant\_of).
///
/// The element `MolecularSequence.variant`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "MolecularSequence.variant",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct MolecularSequenceVariant {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Start position of the variant on the reference sequence.
    #[fhir(summary)]
    pub start: Option<Integer>,
    /// End position of the variant on the reference sequence.
    #[fhir(summary)]
    pub end: Option<Integer>,
    /// Allele that was observed.
    #[fhir(summary)]
    pub observed_allele: Option<FhirString>,
    /// Allele in the reference sequence.
    #[fhir(summary)]
    pub reference_allele: Option<FhirString>,
    /// Extended CIGAR string for aligning the sequence with reference bases.
    #[fhir(summary)]
    pub cigar: Option<FhirString>,
    /// Pointer to observed variant information.
    #[fhir(summary, target = ["Observation"])]
    pub variant_pointer: Option<Box<Reference>>,
}

/// An experimental feature attribute that defines the quality of the feature in a quantitative way,
/// such as a phred quality score (SO:0001686).
///
/// The element `MolecularSequence.quality`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "MolecularSequence.quality",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct MolecularSequenceQuality {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// INDEL / SNP / Undefined variant.
    #[fhir(required, summary)]
    pub r#type: Option<Code<QualityType>>,
    /// Standard sequence for comparison.
    #[fhir(summary)]
    pub standard_sequence: Option<Box<CodeableConcept>>,
    /// Start position of the sequence.
    #[fhir(summary)]
    pub start: Option<Integer>,
    /// End position of the sequence.
    #[fhir(summary)]
    pub end: Option<Integer>,
    /// Quality score for the comparison.
    #[fhir(summary)]
    pub score: Option<Box<Quantity>>,
    /// Method to get quality.
    #[fhir(summary)]
    pub method: Option<Box<CodeableConcept>>,
    /// True positives from the perspective of the truth data.
    #[fhir(rename = "truthTP", summary)]
    pub truth_tp: Option<Decimal>,
    /// True positives from the perspective of the query data.
    #[fhir(rename = "queryTP", summary)]
    pub query_tp: Option<Decimal>,
    /// False negatives.
    #[fhir(rename = "truthFN", summary)]
    pub truth_fn: Option<Decimal>,
    /// False positives.
    #[fhir(rename = "queryFP", summary)]
    pub query_fp: Option<Decimal>,
    /// False positives where the non-REF alleles in the Truth and Query Call Sets match.
    #[fhir(rename = "gtFP", summary)]
    pub gt_fp: Option<Decimal>,
    /// Precision of comparison.
    #[fhir(summary)]
    pub precision: Option<Decimal>,
    /// Recall of comparison.
    #[fhir(summary)]
    pub recall: Option<Decimal>,
    /// F-score.
    #[fhir(summary)]
    pub f_score: Option<Decimal>,
    /// Receiver Operator Characteristic (ROC) Curve.
    #[fhir(summary)]
    pub roc: Option<Box<MolecularSequenceQualityRoc>>,
}

/// Receiver Operator Characteristic (ROC) Curve to give sensitivity/specificity tradeoff.
///
/// The element `MolecularSequence.quality.roc`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "MolecularSequence.quality.roc",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct MolecularSequenceQualityRoc {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Genotype quality score.
    #[fhir(summary)]
    pub score: Vec<Integer>,
    /// Roc score true positive numbers.
    #[fhir(rename = "numTP", summary)]
    pub num_tp: Vec<Integer>,
    /// Roc score false positive numbers.
    #[fhir(rename = "numFP", summary)]
    pub num_fp: Vec<Integer>,
    /// Roc score false negative numbers.
    #[fhir(rename = "numFN", summary)]
    pub num_fn: Vec<Integer>,
    /// Precision of the GQ score.
    #[fhir(summary)]
    pub precision: Vec<Decimal>,
    /// Sensitivity of the GQ score.
    #[fhir(summary)]
    pub sensitivity: Vec<Decimal>,
    /// FScore of the GQ score.
    #[fhir(summary)]
    pub f_measure: Vec<Decimal>,
}

/// Configurations of the external repository.
///
/// The element `MolecularSequence.repository`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "MolecularSequence.repository",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct MolecularSequenceRepository {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Click and see / RESTful API / Need login to see / RESTful API with authentication / Other
    /// ways to see resource.
    #[fhir(required, summary)]
    pub r#type: Option<Code<RepositoryType>>,
    /// URI of the repository.
    #[fhir(summary)]
    pub url: Option<Uri>,
    /// Repository's name.
    #[fhir(summary)]
    pub name: Option<FhirString>,
    /// Id of the dataset that used to call for dataset in repository.
    #[fhir(summary)]
    pub dataset_id: Option<FhirString>,
    /// Id of the variantset that used to call for variantset in repository.
    #[fhir(summary)]
    pub variantset_id: Option<FhirString>,
    /// Id of the read.
    #[fhir(summary)]
    pub readset_id: Option<FhirString>,
}

/// Information about chromosome structure variation.
///
/// The element `MolecularSequence.structureVariant`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "MolecularSequence.structureVariant",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct MolecularSequenceStructureVariant {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Structural variant change type.
    #[fhir(summary, binding(url = "http://loinc.org/vs/LL379-9"))]
    pub variant_type: Option<Box<CodeableConcept>>,
    /// Does the structural variant have base pair resolution breakpoints?
    #[fhir(summary)]
    pub exact: Option<Boolean>,
    /// Structural variant length.
    #[fhir(summary)]
    pub length: Option<Integer>,
    /// Structural variant outer.
    #[fhir(summary)]
    pub outer: Option<Box<MolecularSequenceStructureVariantOuter>>,
    /// Structural variant inner.
    #[fhir(summary)]
    pub inner: Option<Box<MolecularSequenceStructureVariantInner>>,
}

/// Structural variant outer.
///
/// The element `MolecularSequence.structureVariant.outer`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "MolecularSequence.structureVariant.outer",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct MolecularSequenceStructureVariantOuter {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Structural variant outer start.
    #[fhir(summary)]
    pub start: Option<Integer>,
    /// Structural variant outer end.
    #[fhir(summary)]
    pub end: Option<Integer>,
}

/// Structural variant inner.
///
/// The element `MolecularSequence.structureVariant.inner`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "MolecularSequence.structureVariant.inner",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct MolecularSequenceStructureVariantInner {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Structural variant inner start.
    #[fhir(summary)]
    pub start: Option<Integer>,
    /// Structural variant inner end.
    #[fhir(summary)]
    pub end: Option<Integer>,
}
