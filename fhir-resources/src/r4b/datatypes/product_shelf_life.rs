use crate::r4b::prelude::*;
use crate::r4b::{CodeableConcept, Extension, Identifier, Quantity, base};

/// The shelf-life and storage information for a medicinal product item or container can be
/// described using this class.
#[derive(Clone, FhirElement)]
#[fhir(extends = base::BackboneElement, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
pub struct ProductShelfLife {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Unique identifier for the packaged Medicinal Product.
    #[fhir(summary)]
    pub identifier: Option<Box<Identifier>>,
    /// This describes the shelf life, taking into account various scenarios such as shelf life of
    /// the packaged Medicinal Product itself, shelf life after transformation where necessary and
    /// shelf life after the first opening of a bottle, etc. The shelf life type shall be specified
    /// using an appropriate controlled vocabulary The controlled term and the controlled term
    /// identifier shall be specified.
    #[fhir(required, summary)]
    pub r#type: Option<Box<CodeableConcept>>,
    /// The shelf life time period can be specified using a numerical value for the period of time
    /// and its unit of time measurement The unit of measurement shall be specified in accordance
    /// with ISO 11240 and the resulting terminology The symbol and the symbol identifier shall be
    /// used.
    #[fhir(required, summary)]
    pub period: Option<Box<Quantity>>,
    /// Special precautions for storage, if any, can be specified using an appropriate controlled
    /// vocabulary The controlled term and the controlled term identifier shall be specified.
    #[fhir(summary)]
    pub special_precautions_for_storage: Vec<CodeableConcept>,
}
