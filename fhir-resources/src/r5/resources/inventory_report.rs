use crate::r5::prelude::*;
use crate::r5::{
    Annotation, CodeableConcept, CodeableReference, Extension, Identifier, InventoryCountType,
    InventoryReportStatus, Meta, Narrative, Period, Quantity, Reference, Resource, base,
};

/// A report of inventory or stock items.
///
/// See <https://hl7.org/fhir/R5/inventoryreport.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, derive(Debug, Default, PartialEq, Eq, Hash))]
pub struct InventoryReport {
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
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Business identifier for the report.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// The status of the inventory check or notification - whether this is draft (e.g. the report
    /// is still pending some updates) or active.
    #[fhir(required, summary, modifier)]
    pub status: Option<Code<InventoryReportStatus>>,
    /// Whether the report is about the current inventory count (snapshot) or a differential change
    /// in inventory (change).
    #[fhir(required, summary, modifier)]
    pub count_type: Option<Code<InventoryCountType>>,
    /// What type of operation is being performed - addition or subtraction.
    #[fhir(summary)]
    pub operation_type: Option<Box<CodeableConcept>>,
    /// The reason for this count - regular count, ad-hoc count, new arrivals, etc.
    #[fhir(summary)]
    pub operation_type_reason: Option<Box<CodeableConcept>>,
    /// When the report has been submitted.
    #[fhir(required, summary)]
    pub reported_date_time: Option<DateTime>,
    /// Who submits the report.
    #[fhir(target = ["Practitioner", "Patient", "RelatedPerson", "Device"])]
    pub reporter: Option<Box<Reference>>,
    /// The period the report refers to.
    pub reporting_period: Option<Box<Period>>,
    /// An inventory listing section (grouped by any of the attributes).
    #[fhir(summary)]
    pub inventory_listing: Vec<InventoryReportInventoryListing>,
    /// A note associated with the InventoryReport.
    pub note: Vec<Annotation>,
}

/// An inventory listing section (grouped by any of the attributes).
///
/// The element `InventoryReport.inventoryListing`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "InventoryReport.inventoryListing",
    extends = base::BackboneElement,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct InventoryReportInventoryListing {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Location of the inventory items.
    #[fhir(target = ["Location"])]
    pub location: Option<Box<Reference>>,
    /// The status of the items that are being reported.
    #[fhir(summary)]
    pub item_status: Option<Box<CodeableConcept>>,
    /// The date and time when the items were counted.
    pub counting_date_time: Option<DateTime>,
    /// The item or items in this listing.
    #[fhir(summary)]
    pub item: Vec<InventoryReportInventoryListingItem>,
}

/// The item or items in this listing.
///
/// The element `InventoryReport.inventoryListing.item`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "InventoryReport.inventoryListing.item",
    extends = base::BackboneElement,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct InventoryReportInventoryListingItem {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The inventory category or classification of the items being reported.
    #[fhir(summary)]
    pub category: Option<Box<CodeableConcept>>,
    /// The quantity of the item or items being reported.
    #[fhir(required, summary)]
    pub quantity: Option<Box<Quantity>>,
    /// The code or reference to the item type.
    #[fhir(
        required,
        summary,
        target = [
            "Medication", "Device", "Medication", "NutritionProduct", "InventoryItem",
            "BiologicallyDerivedProduct", "InventoryItem",
        ]
    )]
    pub item: Option<Box<CodeableReference>>,
}
