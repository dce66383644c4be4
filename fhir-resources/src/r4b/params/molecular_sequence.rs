use crate::r4b as model;
use crate::search::{Parameter, kind};

/// Chromosome number of the reference sequence.
///
/// `chromosome`, of the type token.
pub const CHROMOSOME: Parameter<model::MolecularSequence, kind::Token> =
    Parameter::new("chromosome");

/// Search parameter by chromosome and variant coordinate.
///
/// `chromosome-variant-coordinate`, of the type composite: `(chromosome, variant-start,
/// variant-end)`.
pub const CHROMOSOME_VARIANT_COORDINATE: Parameter<
    model::MolecularSequence,
    kind::Composite<(kind::Token, kind::Number, kind::Number)>,
> = Parameter::new("chromosome-variant-coordinate");

/// Search parameter by chromosome and window.
///
/// `chromosome-window-coordinate`, of the type composite: `(chromosome, window-start, window-end)`.
pub const CHROMOSOME_WINDOW_COORDINATE: Parameter<
    model::MolecularSequence,
    kind::Composite<(kind::Token, kind::Number, kind::Number)>,
> = Parameter::new("chromosome-window-coordinate");

/// The unique identity for a particular sequence.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::MolecularSequence, kind::Token> =
    Parameter::new("identifier");

/// The subject that the observation is about.
///
/// `patient`, of the type reference, to Patient.
pub const PATIENT: Parameter<model::MolecularSequence, kind::Reference<PatientTargets>> =
    Parameter::new("patient");
kind::targets!(PatientTargets: Patient "patient");

/// Reference Sequence of the sequence.
///
/// `referenceseqid`, of the type token.
pub const REFERENCESEQID: Parameter<model::MolecularSequence, kind::Token> =
    Parameter::new("referenceseqid");

/// Search parameter by reference sequence and variant coordinate.
///
/// `referenceseqid-variant-coordinate`, of the type composite: `(referenceseqid, variant-start,
/// variant-end)`.
pub const REFERENCESEQID_VARIANT_COORDINATE: Parameter<
    model::MolecularSequence,
    kind::Composite<(kind::Token, kind::Number, kind::Number)>,
> = Parameter::new("referenceseqid-variant-coordinate");

/// Search parameter by reference sequence and window.
///
/// `referenceseqid-window-coordinate`, of the type composite: `(referenceseqid, window-start,
/// window-end)`.
pub const REFERENCESEQID_WINDOW_COORDINATE: Parameter<
    model::MolecularSequence,
    kind::Composite<(kind::Token, kind::Number, kind::Number)>,
> = Parameter::new("referenceseqid-window-coordinate");

/// Amino Acid Sequence/ DNA Sequence / RNA Sequence.
///
/// `type`, of the type token.
pub const TYPE: Parameter<model::MolecularSequence, kind::Token> = Parameter::new("type");

/// End position (0-based exclusive, which menas the acid at this position will not be included, 1-based
/// inclusive, which means the acid at this position will be included) of the variant.
///
/// `variant-end`, of the type number.
pub const VARIANT_END: Parameter<model::MolecularSequence, kind::Number> =
    Parameter::new("variant-end");

/// Start position (0-based inclusive, 1-based inclusive, that means the nucleic acid or amino acid
/// at this position will be included) of the variant.
///
/// `variant-start`, of the type number.
pub const VARIANT_START: Parameter<model::MolecularSequence, kind::Number> =
    Parameter::new("variant-start");

/// End position (0-based exclusive, which menas the acid at this position will not be included, 1-based
/// inclusive, which means the acid at this position will be included) of the reference sequence.
///
/// `window-end`, of the type number.
pub const WINDOW_END: Parameter<model::MolecularSequence, kind::Number> =
    Parameter::new("window-end");

/// Start position (0-based inclusive, 1-based inclusive, that means the nucleic acid or amino acid
/// at this position will be included) of the reference sequence.
///
/// `window-start`, of the type number.
pub const WINDOW_START: Parameter<model::MolecularSequence, kind::Number> =
    Parameter::new("window-start");
