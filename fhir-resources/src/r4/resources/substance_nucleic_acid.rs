use crate::r4::prelude::*;
use crate::r4::{
    Attachment, CodeableConcept, Extension, Identifier, Meta, Narrative, Resource, base,
};

/// Nucleic acids are defined by three distinct elements: the base, sugar and linkage.
///
/// See <https://hl7.org/fhir/R4/substancenucleicacid.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4, derive(Debug, Default, PartialEq, Eq, Hash))]
pub struct SubstanceNucleicAcid {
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
    /// The type of the sequence shall be specified based on a controlled vocabulary.
    #[fhir(summary)]
    pub sequence_type: Option<Box<CodeableConcept>>,
    /// The number of linear sequences of nucleotides linked through phosphodiester bonds shall be
    /// described. Subunits would be strands of nucleic acids that are tightly associated typically
    /// through Watson-Crick base pairing. NOTE: If not specified in the reference source, the
    /// assumption is that there is 1 subunit.
    #[fhir(summary)]
    pub number_of_subunits: Option<Integer>,
    /// The area of hybridisation shall be described if applicable for double stranded RNA or DNA.
    /// The number associated with the subunit followed by the number associated to the residue
    /// shall be specified in increasing order. The underscore “” shall be used as separator as
    /// follows: “Subunitnumber Residue”.
    #[fhir(summary)]
    pub area_of_hybridisation: Option<FhirString>,
    /// (TBC).
    #[fhir(summary)]
    pub oligo_nucleotide_type: Option<Box<CodeableConcept>>,
    /// Subunits are listed in order of decreasing length; sequences of the same length will be
    /// ordered by molecular weight; subunits that have identical sequences will be repeated
    /// multiple times.
    #[fhir(summary)]
    pub subunit: Vec<SubstanceNucleicAcidSubunit>,
}

/// Subunits are listed in order of decreasing length; sequences of the same length will be ordered
/// by molecular weight; subunits that have identical sequences will be repeated multiple times.
///
/// The element `SubstanceNucleicAcid.subunit`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "SubstanceNucleicAcid.subunit",
    extends = base::BackboneElement,
    release = R4,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct SubstanceNucleicAcidSubunit {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Index of linear sequences of nucleic acids in order of decreasing length. Sequences of the
    /// same length will be ordered by molecular weight. Subunits that have identical sequences will
    /// be repeated and have sequential subscripts.
    #[fhir(summary)]
    pub subunit: Option<Integer>,
    /// Actual nucleotide sequence notation from 5' to 3' end using standard single letter codes. In
    /// addition to the base sequence, sugar and type of phosphate or non-phosphate linkage should
    /// also be captured.
    #[fhir(summary)]
    pub sequence: Option<FhirString>,
    /// The length of the sequence shall be captured.
    #[fhir(summary)]
    pub length: Option<Integer>,
    /// (TBC).
    #[fhir(summary)]
    pub sequence_attachment: Option<Box<Attachment>>,
    /// The nucleotide present at the 5’ terminal shall be specified based on a controlled
    /// vocabulary. Since the sequence is represented from the 5' to the 3' end, the 5’ prime
    /// nucleotide is the letter at the first position in the sequence. A separate representation
    /// would be redundant.
    #[fhir(summary)]
    pub five_prime: Option<Box<CodeableConcept>>,
    /// The nucleotide present at the 3’ terminal shall be specified based on a controlled
    /// vocabulary. Since the sequence is represented from the 5' to the 3' end, the 5’ prime
    /// nucleotide is the letter at the last position in the sequence. A separate representation
    /// would be redundant.
    #[fhir(summary)]
    pub three_prime: Option<Box<CodeableConcept>>,
    /// The linkages between sugar residues will also be captured.
    #[fhir(summary)]
    pub linkage: Vec<SubstanceNucleicAcidSubunitLinkage>,
    /// 5.3.6.8.1 Sugar ID (Mandatory).
    #[fhir(summary)]
    pub sugar: Vec<SubstanceNucleicAcidSubunitSugar>,
}

/// The linkages between sugar residues will also be captured.
///
/// The element `SubstanceNucleicAcid.subunit.linkage`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "SubstanceNucleicAcid.subunit.linkage",
    extends = base::BackboneElement,
    release = R4,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct SubstanceNucleicAcidSubunitLinkage {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The entity that links the sugar residues together should also be captured for nearly all
    /// naturally occurring nucleic acid the linkage is a phosphate group. For many synthetic
    /// oligonucleotides phosphorothioate linkages are often seen. Linkage connectivity is assumed
    /// to be 3’-5’. If the linkage is either 3’-3’ or 5’-5’ this should be specified.
    #[fhir(summary)]
    pub connectivity: Option<FhirString>,
    /// Each linkage will be registered as a fragment and have an ID.
    #[fhir(summary)]
    pub identifier: Option<Box<Identifier>>,
    /// Each linkage will be registered as a fragment and have at least one name. A single name
    /// shall be assigned to each linkage.
    #[fhir(summary)]
    pub name: Option<FhirString>,
    /// Residues shall be captured as described in 5.3.6.8.3.
    #[fhir(summary)]
    pub residue_site: Option<FhirString>,
}

/// 5.3.6.8.1 Sugar ID (Mandatory).
///
/// The element `SubstanceNucleicAcid.subunit.sugar`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "SubstanceNucleicAcid.subunit.sugar",
    extends = base::BackboneElement,
    release = R4,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct SubstanceNucleicAcidSubunitSugar {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The Substance ID of the sugar or sugar-like component that make up the nucleotide.
    #[fhir(summary)]
    pub identifier: Option<Box<Identifier>>,
    /// The name of the sugar or sugar-like component that make up the nucleotide.
    #[fhir(summary)]
    pub name: Option<FhirString>,
    /// The residues that contain a given sugar will be captured. The order of given residues will
    /// be captured in the 5‘-3‘direction consistent with the base sequences listed above.
    #[fhir(summary)]
    pub residue_site: Option<FhirString>,
}
