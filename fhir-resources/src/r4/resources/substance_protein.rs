use crate::r4::prelude::*;
use crate::r4::{
    Attachment, CodeableConcept, Extension, Identifier, Meta, Narrative, Resource, base,
};

/// A SubstanceProtein is defined as a single unit of a linear amino acid sequence, or a combination
/// of subunits that are either covalently linked or have a defined invariant stoichiometric
/// relationship.
///
/// See <https://hl7.org/fhir/R4/substanceprotein.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4, derive(Debug, Default, PartialEq, Eq, Hash))]
pub struct SubstanceProtein {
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
    /// The SubstanceProtein descriptive elements will only be used when a complete or partial amino
    /// acid sequence is available or derivable from a nucleic acid sequence.
    #[fhir(summary)]
    pub sequence_type: Option<Box<CodeableConcept>>,
    /// Number of linear sequences of amino acids linked through peptide bonds. The number of
    /// subunits constituting the SubstanceProtein shall be described. It is possible that the
    /// number of subunits can be variable.
    #[fhir(summary)]
    pub number_of_subunits: Option<Integer>,
    /// The disulphide bond between two cysteine residues either on the same subunit or on two
    /// different subunits shall be described. The position of the disulfide bonds in the
    /// SubstanceProtein shall be listed in increasing order of subunit number and position within
    /// subunit followed by the abbreviation of the amino acids involved. The disulfide linkage
    /// positions shall actually contain the amino acid Cysteine at the respective positions.
    #[fhir(summary)]
    pub disulfide_linkage: Vec<FhirString>,
    /// This subclause refers to the description of each subunit constituting the SubstanceProtein.
    /// A subunit is a linear sequence of amino acids linked through peptide bonds. The Subunit
    /// information shall be provided when the finished SubstanceProtein is a complex of multiple
    /// sequences; subunits are not used to delineate domains within a single sequence. Subunits are
    /// listed in order of decreasing length; sequences of the same length will be ordered by
    /// decreasing molecular weight; subunits that have identical sequences will be repeated
    /// multiple times.
    #[fhir(summary)]
    pub subunit: Vec<SubstanceProteinSubunit>,
}

/// This subclause refers to the description of each subunit constituting the SubstanceProtein.
///
/// The element `SubstanceProtein.subunit`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "SubstanceProtein.subunit",
    extends = base::BackboneElement,
    release = R4,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct SubstanceProteinSubunit {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Index of primary sequences of amino acids linked through peptide bonds in order of
    /// decreasing length. Sequences of the same length will be ordered by molecular weight.
    /// Subunits that have identical sequences will be repeated and have sequential subscripts.
    #[fhir(summary)]
    pub subunit: Option<Integer>,
    /// The sequence information shall be provided enumerating the amino acids from N- to C-terminal
    /// end using standard single-letter amino acid codes. Uppercase shall be used for L-amino acids
    /// and lowercase for D-amino acids. Transcribed SubstanceProteins will always be described
    /// using the translated sequence; for synthetic peptide containing amino acids that are not
    /// represented with a single letter code an X should be used within the sequence. The modified
    /// amino acids will be distinguished by their position in the sequence.
    #[fhir(summary)]
    pub sequence: Option<FhirString>,
    /// Length of linear sequences of amino acids contained in the subunit.
    #[fhir(summary)]
    pub length: Option<Integer>,
    /// The sequence information shall be provided enumerating the amino acids from N- to C-terminal
    /// end using standard single-letter amino acid codes. Uppercase shall be used for L-amino acids
    /// and lowercase for D-amino acids. Transcribed SubstanceProteins will always be described
    /// using the translated sequence; for synthetic peptide containing amino acids that are not
    /// represented with a single letter code an X should be used within the sequence. The modified
    /// amino acids will be distinguished by their position in the sequence.
    #[fhir(summary)]
    pub sequence_attachment: Option<Box<Attachment>>,
    /// Unique identifier for molecular fragment modification based on the ISO 11238 Substance ID.
    #[fhir(summary)]
    pub n_terminal_modification_id: Option<Box<Identifier>>,
    /// The name of the fragment modified at the N-terminal of the SubstanceProtein shall be
    /// specified.
    #[fhir(summary)]
    pub n_terminal_modification: Option<FhirString>,
    /// Unique identifier for molecular fragment modification based on the ISO 11238 Substance ID.
    #[fhir(summary)]
    pub c_terminal_modification_id: Option<Box<Identifier>>,
    /// The modification at the C-terminal shall be specified.
    #[fhir(summary)]
    pub c_terminal_modification: Option<FhirString>,
}
