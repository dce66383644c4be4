use crate::r4b::prelude::*;
use crate::r4b::{
    Annotation, CodeableConcept, Extension, Identifier, InvoicePriceComponentType, InvoiceStatus,
    Meta, Money, Narrative, Reference, Resource, base,
};

/// Invoice containing collected ChargeItems from an Account with calculated individual and total
/// price for Billing purpose.
///
/// See <https://hl7.org/fhir/R4B/invoice.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
pub struct Invoice {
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
    /// Business Identifier for item.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// The current state of the Invoice.
    #[fhir(required, summary, modifier)]
    pub status: Option<Code<InvoiceStatus>>,
    /// Reason for cancellation of this Invoice.
    pub cancelled_reason: Option<FhirString>,
    /// Type of Invoice.
    #[fhir(summary)]
    pub r#type: Option<Box<CodeableConcept>>,
    /// Recipient(s) of goods and services.
    #[fhir(summary, target = ["Patient", "Group"])]
    pub subject: Option<Box<Reference>>,
    /// Recipient of this invoice.
    #[fhir(summary, target = ["Organization", "Patient", "RelatedPerson"])]
    pub recipient: Option<Box<Reference>>,
    /// Invoice date / posting date.
    #[fhir(summary)]
    pub date: Option<DateTime>,
    /// Participant in creation of this Invoice.
    pub participant: Vec<InvoiceParticipant>,
    /// Issuing Organization of Invoice.
    #[fhir(target = ["Organization"])]
    pub issuer: Option<Box<Reference>>,
    /// Account that is being balanced.
    #[fhir(target = ["Account"])]
    pub account: Option<Box<Reference>>,
    /// Line items of this Invoice.
    pub line_item: Vec<InvoiceLineItem>,
    /// Components of Invoice total.
    pub total_price_component: Vec<InvoiceLineItemPriceComponent>,
    /// Net total of this Invoice.
    #[fhir(summary)]
    pub total_net: Option<Box<Money>>,
    /// Gross total of this Invoice.
    #[fhir(summary)]
    pub total_gross: Option<Box<Money>>,
    /// Payment details.
    pub payment_terms: Option<Markdown>,
    /// Comments made about the invoice.
    pub note: Vec<Annotation>,
}

/// Indicates who or what performed or participated in the charged service.
///
/// The element `Invoice.participant`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Invoice.participant",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct InvoiceParticipant {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Type of involvement in creation of this Invoice.
    pub role: Option<Box<CodeableConcept>>,
    /// Individual who was involved.
    #[fhir(
        required,
        target = [
            "Practitioner", "Organization", "Patient", "PractitionerRole", "Device",
            "RelatedPerson",
        ]
    )]
    pub actor: Option<Box<Reference>>,
}

/// Each line item represents one charge for goods and services rendered.
///
/// The element `Invoice.lineItem`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Invoice.lineItem",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct InvoiceLineItem {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Sequence number of line item.
    pub sequence: Option<PositiveInt>,
    /// Reference to ChargeItem containing details of this line item or an inline billing code.
    #[fhir(choice = "chargeItem", required)]
    pub charge_item: Option<InvoiceLineItemChargeItem>,
    /// Components of total line item price.
    pub price_component: Vec<InvoiceLineItemPriceComponent>,
}

/// The types that `Invoice.lineItem.chargeItem[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum InvoiceLineItemChargeItem {
    /// `chargeItemReference`
    #[fhir(target = ["ChargeItem"])]
    Reference(Box<Reference>),
    /// `chargeItemCodeableConcept`
    CodeableConcept(Box<CodeableConcept>),
}

/// The price for a ChargeItem may be calculated as a base price with surcharges/deductions that
/// apply in certain conditions.
///
/// The element `Invoice.lineItem.priceComponent`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Invoice.lineItem.priceComponent",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct InvoiceLineItemPriceComponent {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// This code identifies the type of the component.
    #[fhir(required)]
    pub r#type: Option<Code<InvoicePriceComponentType>>,
    /// Code identifying the specific component.
    pub code: Option<Box<CodeableConcept>>,
    /// Factor used for calculating this component.
    pub factor: Option<Decimal>,
    /// Monetary amount associated with this component.
    pub amount: Option<Box<Money>>,
}
