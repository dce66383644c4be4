use crate::r6_ballot3::prelude::*;
use crate::r6_ballot3::{AddressType, AddressUse, Extension, Period, base};

/// An address expressed using postal conventions (as opposed to GPS or other location definition
/// formats).
#[derive(Clone, FhirElement)]
#[fhir(extends = base::DataType, release = R6Ballot3, derive(Debug, Default, PartialEq, Eq, Hash))]
pub struct Address {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// The purpose of this address.
    #[fhir(summary, modifier)]
    pub r#use: Option<Code<AddressUse>>,
    /// Distinguishes between physical addresses (those you can visit) and mailing addresses (e.g.
    /// PO Boxes and care-of addresses).
    #[fhir(summary)]
    pub r#type: Option<Code<AddressType>>,
    /// Text representation of the address.
    #[fhir(summary)]
    pub text: Option<FhirString>,
    /// Street name, number, direction & P.O. Box etc.
    #[fhir(summary)]
    pub line: Vec<FhirString>,
    /// Name of city, town etc.
    #[fhir(summary)]
    pub city: Option<FhirString>,
    /// District name (aka county).
    #[fhir(summary)]
    pub district: Option<FhirString>,
    /// Sub-unit of country (abbreviations ok).
    #[fhir(summary)]
    pub state: Option<FhirString>,
    /// Postal code for area.
    #[fhir(summary)]
    pub postal_code: Option<FhirString>,
    /// Country (e.g. may be ISO 3166 2 or 3 letter code).
    #[fhir(summary)]
    pub country: Option<FhirString>,
    /// Time period when address was/is in use.
    #[fhir(summary)]
    pub period: Option<Box<Period>>,
}
