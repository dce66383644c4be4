use crate::r6_ballot3::prelude::*;
use crate::r6_ballot3::{CodeableConcept, Duration, Extension, base};

/// The shelf-life and storage information for a medicinal product item or container can be
/// described using this class.
#[derive(Clone, FhirElement)]
#[fhir(
    extends = base::BackboneType,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ProductShelfLife {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// This describes the shelf life, taking into account various scenarios such as shelf life of
    /// the packaged Medicinal Product itself, shelf life after transformation where necessary and
    /// shelf life after the first opening of a bottle, etc. The shelf life type shall be specified
    /// using an appropriate controlled vocabulary The controlled term and the controlled term
    /// identifier shall be specified.
    #[fhir(summary)]
    pub r#type: Option<Box<CodeableConcept>>,
    /// The shelf life time period can be specified using a numerical value for the period of time
    /// and its unit of time measurement The unit of measurement shall be specified in accordance
    /// with ISO 11240 and the resulting terminology The symbol and the symbol identifier shall be
    /// used.
    #[fhir(choice = "period", summary)]
    pub period: Option<ProductShelfLifePeriod>,
    /// Special precautions for storage, if any, can be specified using an appropriate controlled
    /// vocabulary The controlled term and the controlled term identifier shall be specified.
    #[fhir(summary)]
    pub special_precautions_for_storage: Vec<CodeableConcept>,
}

/// The types that `ProductShelfLife.period[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum ProductShelfLifePeriod {
    /// `periodDuration`
    Duration(Box<Duration>),
    /// `periodString`
    String(FhirString),
}
