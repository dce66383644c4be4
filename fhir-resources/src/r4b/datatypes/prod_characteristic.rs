use crate::r4b::prelude::*;
use crate::r4b::{Attachment, CodeableConcept, Extension, Quantity, base};

/// The marketing status describes the date when a medicinal product is actually put on the market
/// or the date as of which it is no longer available.
#[derive(Clone, FhirElement)]
#[fhir(extends = base::BackboneElement, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
pub struct ProdCharacteristic {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Where applicable, the height can be specified using a numerical value and its unit of
    /// measurement The unit of measurement shall be specified in accordance with ISO 11240 and the
    /// resulting terminology The symbol and the symbol identifier shall be used.
    #[fhir(summary)]
    pub height: Option<Box<Quantity>>,
    /// Where applicable, the width can be specified using a numerical value and its unit of
    /// measurement The unit of measurement shall be specified in accordance with ISO 11240 and the
    /// resulting terminology The symbol and the symbol identifier shall be used.
    #[fhir(summary)]
    pub width: Option<Box<Quantity>>,
    /// Where applicable, the depth can be specified using a numerical value and its unit of
    /// measurement The unit of measurement shall be specified in accordance with ISO 11240 and the
    /// resulting terminology The symbol and the symbol identifier shall be used.
    #[fhir(summary)]
    pub depth: Option<Box<Quantity>>,
    /// Where applicable, the weight can be specified using a numerical value and its unit of
    /// measurement The unit of measurement shall be specified in accordance with ISO 11240 and the
    /// resulting terminology The symbol and the symbol identifier shall be used.
    #[fhir(summary)]
    pub weight: Option<Box<Quantity>>,
    /// Where applicable, the nominal volume can be specified using a numerical value and its unit
    /// of measurement The unit of measurement shall be specified in accordance with ISO 11240 and
    /// the resulting terminology The symbol and the symbol identifier shall be used.
    #[fhir(summary)]
    pub nominal_volume: Option<Box<Quantity>>,
    /// Where applicable, the external diameter can be specified using a numerical value and its
    /// unit of measurement The unit of measurement shall be specified in accordance with ISO 11240
    /// and the resulting terminology The symbol and the symbol identifier shall be used.
    #[fhir(summary)]
    pub external_diameter: Option<Box<Quantity>>,
    /// Where applicable, the shape can be specified An appropriate controlled vocabulary shall be
    /// used The term and the term identifier shall be used.
    #[fhir(summary)]
    pub shape: Option<FhirString>,
    /// Where applicable, the color can be specified An appropriate controlled vocabulary shall be
    /// used The term and the term identifier shall be used.
    #[fhir(summary)]
    pub color: Vec<FhirString>,
    /// Where applicable, the imprint can be specified as text.
    #[fhir(summary)]
    pub imprint: Vec<FhirString>,
    /// Where applicable, the image can be provided The format of the image attachment shall be
    /// specified by regional implementations.
    #[fhir(summary)]
    pub image: Vec<Attachment>,
    /// Where applicable, the scoring can be specified An appropriate controlled vocabulary shall be
    /// used The term and the term identifier shall be used.
    #[fhir(summary)]
    pub scoring: Option<Box<CodeableConcept>>,
}
