use crate::r6_ballot3::prelude::*;
use crate::r6_ballot3::{CodeableConcept, Extension, Period, base};

/// The marketing status describes the date when an item is actually put on the market or the date
/// as of which it is no longer available.
#[derive(Clone, FhirElement)]
#[fhir(
    extends = base::BackboneType,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct MarketingStatus {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The country in which the marketing status applies.
    #[fhir(summary)]
    pub country: Option<Box<CodeableConcept>>,
    /// The jurisdiction in which the marketing status applies.
    #[fhir(summary)]
    pub jurisdiction: Option<Box<CodeableConcept>>,
    /// This attribute provides information on the status of the marketing of the item.
    #[fhir(required, summary)]
    pub status: Option<Box<CodeableConcept>>,
    /// The dates that the item is made available on the market by the owner (or where applicable,
    /// the manufacturer/distributor) in a country and/or jurisdiction. Note that “on the market”
    /// refers to the release of the item into the distribution chain.
    #[fhir(summary)]
    pub date_range: Option<Box<Period>>,
    /// The date when the item is due to be placed back on the market by the owner, manufacturer or
    /// distributor, after a suspension.
    #[fhir(summary)]
    pub restore_date: Option<DateTime>,
}
