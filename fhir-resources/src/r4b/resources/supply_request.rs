use crate::r4b::prelude::*;
use crate::r4b::{
    CodeableConcept, Extension, Identifier, Meta, Narrative, Period, Quantity, Range, Reference,
    RequestPriority, Resource, SupplyRequestStatus, Timing, base,
};

/// A record of a request for a medication, substance or device used in the healthcare setting.
///
/// See <https://hl7.org/fhir/R4B/supplyrequest.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
pub struct SupplyRequest {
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
    /// Business Identifier for SupplyRequest.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// Status of the supply request.
    #[fhir(summary, modifier)]
    pub status: Option<Code<SupplyRequestStatus>>,
    /// The kind of supply (central, non-stock, etc.).
    #[fhir(summary)]
    pub category: Option<Box<CodeableConcept>>,
    /// Indicates how quickly this SupplyRequest should be addressed with respect to other requests.
    #[fhir(summary)]
    pub priority: Option<Code<RequestPriority>>,
    /// Medication, Substance, or Device requested to be supplied.
    #[fhir(choice = "item", required, summary)]
    pub item: Option<SupplyRequestItem>,
    /// The requested amount of the item indicated.
    #[fhir(required, summary)]
    pub quantity: Option<Box<Quantity>>,
    /// Ordered item details.
    pub parameter: Vec<SupplyRequestParameter>,
    /// When the request should be fulfilled.
    #[fhir(choice = "occurrence", summary)]
    pub occurrence: Option<SupplyRequestOccurrence>,
    /// When the request was made.
    #[fhir(summary)]
    pub authored_on: Option<DateTime>,
    /// Individual making the request.
    #[fhir(
        summary,
        target = [
            "Practitioner", "PractitionerRole", "Organization", "Patient", "RelatedPerson",
            "Device",
        ]
    )]
    pub requester: Option<Box<Reference>>,
    /// Who is intended to fulfill the request.
    #[fhir(summary, target = ["Organization", "HealthcareService"])]
    pub supplier: Vec<Reference>,
    /// The reason why the supply item was requested.
    pub reason_code: Vec<CodeableConcept>,
    /// The reason why the supply item was requested.
    #[fhir(target = ["Condition", "Observation", "DiagnosticReport", "DocumentReference"])]
    pub reason_reference: Vec<Reference>,
    /// The origin of the supply.
    #[fhir(target = ["Organization", "Location"])]
    pub deliver_from: Option<Box<Reference>>,
    /// The destination of the supply.
    #[fhir(target = ["Organization", "Location", "Patient"])]
    pub deliver_to: Option<Box<Reference>>,
}

/// The types that `SupplyRequest.item[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum SupplyRequestItem {
    /// `itemCodeableConcept`
    CodeableConcept(Box<CodeableConcept>),
    /// `itemReference`
    #[fhir(target = ["Medication", "Substance", "Device"])]
    Reference(Box<Reference>),
}

/// Specific parameters for the ordered item.
///
/// The element `SupplyRequest.parameter`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "SupplyRequest.parameter",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct SupplyRequestParameter {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Item detail.
    pub code: Option<Box<CodeableConcept>>,
    /// Value of detail.
    #[fhir(choice = "value")]
    pub value: Option<SupplyRequestParameterValue>,
}

/// The types that `SupplyRequest.parameter.value[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum SupplyRequestParameterValue {
    /// `valueCodeableConcept`
    CodeableConcept(Box<CodeableConcept>),
    /// `valueQuantity`
    Quantity(Box<Quantity>),
    /// `valueRange`
    Range(Box<Range>),
    /// `valueBoolean`
    Boolean(Boolean),
}

/// The types that `SupplyRequest.occurrence[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum SupplyRequestOccurrence {
    /// `occurrenceDateTime`
    DateTime(DateTime),
    /// `occurrencePeriod`
    Period(Box<Period>),
    /// `occurrenceTiming`
    Timing(Box<Timing>),
}
