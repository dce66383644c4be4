use crate::r5::prelude::*;
use crate::r5::{
    Annotation, ChargeItemStatus, CodeableConcept, CodeableReference, Extension, Identifier, Meta,
    MonetaryComponent, Narrative, Period, Quantity, Reference, Resource, Timing, base,
};

/// The resource ChargeItem describes the provision of healthcare provider products for a certain
/// patient, therefore referring not only to the product, but containing in addition details of the
/// provision, like date, time, amounts and participating organizations and persons.
///
/// See <https://hl7.org/fhir/R5/chargeitem.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, derive(Debug, Default, PartialEq, Eq, Hash))]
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
    #[fhir(summary, modifier)]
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
    /// Encounter associated with this ChargeItem.
    #[fhir(summary, target = ["Encounter"])]
    pub encounter: Option<Box<Reference>>,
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
    /// Unit price overriding the associated rules.
    pub unit_price_component: Option<Box<MonetaryComponent>>,
    /// Total price overriding the associated rules.
    pub total_price_component: Option<Box<MonetaryComponent>>,
    /// Reason for overriding the list price/factor.
    pub override_reason: Option<Box<CodeableConcept>>,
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
            "MedicationDispense", "MedicationRequest", "Observation", "Procedure", "ServiceRequest",
            "SupplyDelivery",
        ]
    )]
    pub service: Vec<CodeableReference>,
    /// Product charged.
    #[fhir(target = ["Device", "Medication", "Substance"])]
    pub product: Vec<CodeableReference>,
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
#[fhir(derive(Debug, PartialEq, Eq, Hash))]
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
            "Practitioner", "PractitionerRole", "Organization", "HealthcareService", "CareTeam",
            "Patient", "Device", "RelatedPerson",
        ]
    )]
    pub actor: Option<Box<Reference>>,
}
