use crate::r4b::prelude::*;
use crate::r4b::{CodeableConcept, Extension, Period, base};

/// The marketing status describes the date when a medicinal product is actually put on the market
/// or the date as of which it is no longer available.
#[derive(Clone, FhirElement)]
#[fhir(extends = base::BackboneElement, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
pub struct MarketingStatus {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The country in which the marketing authorisation has been granted shall be specified It
    /// should be specified using the ISO 3166 ‑ 1 alpha-2 code elements.
    #[fhir(summary)]
    pub country: Option<Box<CodeableConcept>>,
    /// Where a Medicines Regulatory Agency has granted a marketing authorisation for which specific
    /// provisions within a jurisdiction apply, the jurisdiction can be specified using an
    /// appropriate controlled terminology The controlled term and the controlled term identifier
    /// shall be specified.
    #[fhir(summary)]
    pub jurisdiction: Option<Box<CodeableConcept>>,
    /// This attribute provides information on the status of the marketing of the medicinal product
    /// See ISO/TS 20443 for more information and examples.
    #[fhir(required, summary)]
    pub status: Option<Box<CodeableConcept>>,
    /// The date when the Medicinal Product is placed on the market by the Marketing Authorisation
    /// Holder (or where applicable, the manufacturer/distributor) in a country and/or jurisdiction
    /// shall be provided A complete date consisting of day, month and year shall be specified using
    /// the ISO 8601 date format NOTE “Placed on the market” refers to the release of the Medicinal
    /// Product into the distribution chain.
    #[fhir(summary)]
    pub date_range: Option<Box<Period>>,
    /// The date when the Medicinal Product is placed on the market by the Marketing Authorisation
    /// Holder (or where applicable, the manufacturer/distributor) in a country and/or jurisdiction
    /// shall be provided A complete date consisting of day, month and year shall be specified using
    /// the ISO 8601 date format NOTE “Placed on the market” refers to the release of the Medicinal
    /// Product into the distribution chain.
    #[fhir(summary)]
    pub restore_date: Option<DateTime>,
}
