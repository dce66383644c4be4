use crate::r6_ballot3::prelude::*;
use crate::r6_ballot3::{
    Address, CodeableConcept, ContactPoint, Extension, HumanName, Period, Reference, base,
};

/// Specifies contact information for a specific purpose over a period of time, might be
/// handled/monitored by a specific named person or organization.
#[derive(Clone, FhirElement)]
#[fhir(extends = base::DataType, release = R6Ballot3, derive(Debug, Default, PartialEq, Eq, Hash))]
pub struct ExtendedContactDetail {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// The type of contact.
    #[fhir(summary)]
    pub purpose: Option<Box<CodeableConcept>>,
    /// Name of an individual to contact.
    #[fhir(summary)]
    pub name: Vec<HumanName>,
    /// Contact details (e.g.phone/fax/url).
    #[fhir(summary)]
    pub telecom: Vec<ContactPoint>,
    /// Address for the contact.
    #[fhir(summary)]
    pub address: Option<Box<Address>>,
    /// This contact detail is handled/monitored by a specific organization.
    #[fhir(summary, target = ["Organization"])]
    pub organization: Option<Box<Reference>>,
    /// Period that this contact was valid for usage.
    #[fhir(summary)]
    pub period: Option<Box<Period>>,
}
