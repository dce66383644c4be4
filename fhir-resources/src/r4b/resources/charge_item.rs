use crate::r4b::prelude::*;
use crate::r4b::{
    Annotation, ChargeItemStatus, CodeableConcept, Extension, Identifier, Meta, Money, Narrative,
    Period, Quantity, Reference, Resource, Timing, base,
};

/// The resource ChargeItem describes the provision of healthcare provider products for a certain
/// patient, therefore referring not only to the product, but containing in addition details of the
/// provision, like date, time, amounts and participating organizations and persons.
///
/// See <https://hl7.org/fhir/R4B/chargeitem.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
pub struct ChargeItem {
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
    /// Defining information about the code of this charge item.
    pub definition_uri: Vec<Uri>,
    /// Resource defining the code of this ChargeItem.
    pub definition_canonical: Vec<Canonical>,
    /// The current state of the ChargeItem.
    #[fhir(required, summary, modifier)]
    pub status: Option<Code<ChargeItemStatus>>,
    /// Part of referenced ChargeItem.
    #[fhir(target = ["ChargeItem"])]
    pub part_of: Vec<Reference>,
    /// A code that identifies the charge, like a billing code.
    #[fhir(required, summary)]
    pub code: Option<Box<CodeableConcept>>,
    /// Individual service was done for/to.
    #[fhir(required, summary, target = ["Patient", "Group"])]
    pub subject: Option<Box<Reference>>,
    /// Encounter / Episode associated with event.
    #[fhir(summary, target = ["Encounter", "EpisodeOfCare"])]
    pub context: Option<Box<Reference>>,
    /// When the charged service was applied.
    #[fhir(choice = "occurrence", summary)]
    pub occurrence: Option<ChargeItemOccurrence>,
    /// Who performed charged service.
    pub performer: Vec<ChargeItemPerformer>,
    /// Organization providing the charged service.
    #[fhir(target = ["Organization"])]
    pub performing_organization: Option<Box<Reference>>,
    /// Organization requesting the charged service.
    #[fhir(target = ["Organization"])]
    pub requesting_organization: Option<Box<Reference>>,
    /// Organization that has ownership of the (potential, future) revenue.
    #[fhir(target = ["Organization"])]
    pub cost_center: Option<Box<Reference>>,
    /// Quantity of which the charge item has been serviced.
    #[fhir(summary)]
    pub quantity: Option<Box<Quantity>>,
    /// Anatomical location, if relevant.
    #[fhir(summary)]
    pub bodysite: Vec<CodeableConcept>,
    /// Factor overriding the associated rules.
    pub factor_override: Option<Decimal>,
    /// Price overriding the associated rules.
    pub price_override: Option<Box<Money>>,
    /// Reason for overriding the list price/factor.
    pub override_reason: Option<FhirString>,
    /// Individual who was entering.
    #[fhir(
        summary,
        target = [
            "Practitioner", "PractitionerRole", "Organization", "Patient", "Device",
            "RelatedPerson",
        ]
    )]
    pub enterer: Option<Box<Reference>>,
    /// Date the charge item was entered.
    #[fhir(summary)]
    pub entered_date: Option<DateTime>,
    /// Why was the charged service rendered?
    pub reason: Vec<CodeableConcept>,
    /// Which rendered service is being charged?
    #[fhir(
        target = [
            "DiagnosticReport", "ImagingStudy", "Immunization", "MedicationAdministration",
            "MedicationDispense", "Observation", "Procedure", "SupplyDelivery",
        ]
    )]
    pub service: Vec<Reference>,
    /// Product charged.
    #[fhir(choice = "product")]
    pub product: Option<ChargeItemProduct>,
    /// Account to place this charge.
    #[fhir(summary, target = ["Account"])]
    pub account: Vec<Reference>,
    /// Comments made about the ChargeItem.
    pub note: Vec<Annotation>,
    /// Further information supporting this charge.
    pub supporting_information: Vec<Reference>,
}

/// The types that `ChargeItem.occurrence[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum ChargeItemOccurrence {
    /// `occurrenceDateTime`
    DateTime(DateTime),
    /// `occurrencePeriod`
    Period(Box<Period>),
    /// `occurrenceTiming`
    Timing(Box<Timing>),
}

/// Indicates who or what performed or participated in the charged service.
///
/// The element `ChargeItem.performer`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ChargeItem.performer",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ChargeItemPerformer {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// What type of performance was done.
    pub function: Option<Box<CodeableConcept>>,
    /// Individual who was performing.
    #[fhir(
        required,
        target = [
            "Practitioner", "PractitionerRole", "Organization", "CareTeam", "Patient", "Device",
            "RelatedPerson",
        ]
    )]
    pub actor: Option<Box<Reference>>,
}

/// The types that `ChargeItem.product[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum ChargeItemProduct {
    /// `productReference`
    #[fhir(target = ["Device", "Medication", "Substance"])]
    Reference(Box<Reference>),
    /// `productCodeableConcept`
    CodeableConcept(Box<CodeableConcept>),
}
