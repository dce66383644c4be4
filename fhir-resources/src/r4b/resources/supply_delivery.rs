use crate::r4b::prelude::*;
use crate::r4b::{
    CodeableConcept, Extension, Identifier, Meta, Narrative, Period, Quantity, Reference, Resource,
    SupplyDeliveryStatus, SupplyItemType, Timing, base,
};

/// Record of delivery of what is supplied.
///
/// See <https://hl7.org/fhir/R4B/supplydelivery.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
pub struct SupplyDelivery {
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
    /// External identifier.
    pub identifier: Vec<Identifier>,
    /// Fulfills plan, proposal or order.
    #[fhir(summary, target = ["SupplyRequest"])]
    pub based_on: Vec<Reference>,
    /// Part of referenced event.
    #[fhir(summary, target = ["SupplyDelivery", "Contract"])]
    pub part_of: Vec<Reference>,
    /// A code specifying the state of the dispense event.
    #[fhir(summary, modifier)]
    pub status: Option<Code<SupplyDeliveryStatus>>,
    /// Patient for whom the item is supplied.
    #[fhir(target = ["Patient"])]
    pub patient: Option<Box<Reference>>,
    /// Category of dispense event.
    #[fhir(
        binding(url = "http://hl7.org/fhir/ValueSet/supplydelivery-type", codes = SupplyItemType)
    )]
    pub r#type: Option<Box<CodeableConcept>>,
    /// The item that is delivered or supplied.
    pub supplied_item: Option<Box<SupplyDeliverySuppliedItem>>,
    /// When event occurred.
    #[fhir(choice = "occurrence", summary)]
    pub occurrence: Option<SupplyDeliveryOccurrence>,
    /// Dispenser.
    #[fhir(target = ["Practitioner", "PractitionerRole", "Organization"])]
    pub supplier: Option<Box<Reference>>,
    /// Where the Supply was sent.
    #[fhir(target = ["Location"])]
    pub destination: Option<Box<Reference>>,
    /// Who collected the Supply.
    #[fhir(target = ["Practitioner", "PractitionerRole"])]
    pub receiver: Vec<Reference>,
}

/// The item that is being delivered or has been supplied.
///
/// The element `SupplyDelivery.suppliedItem`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "SupplyDelivery.suppliedItem",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct SupplyDeliverySuppliedItem {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Amount dispensed.
    #[fhir(profile = "http://hl7.org/fhir/StructureDefinition/SimpleQuantity")]
    pub quantity: Option<Box<Quantity>>,
    /// Medication, Substance, or Device supplied.
    #[fhir(choice = "item")]
    pub item: Option<SupplyDeliverySuppliedItemItem>,
}

/// The types that `SupplyDelivery.suppliedItem.item[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum SupplyDeliverySuppliedItemItem {
    /// `itemCodeableConcept`
    CodeableConcept(Box<CodeableConcept>),
    /// `itemReference`
    #[fhir(target = ["Medication", "Substance", "Device"])]
    Reference(Box<Reference>),
}

/// The types that `SupplyDelivery.occurrence[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum SupplyDeliveryOccurrence {
    /// `occurrenceDateTime`
    DateTime(DateTime),
    /// `occurrencePeriod`
    Period(Box<Period>),
    /// `occurrenceTiming`
    Timing(Box<Timing>),
}
