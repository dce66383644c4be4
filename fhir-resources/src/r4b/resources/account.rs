use crate::r4b::prelude::*;
use crate::r4b::{
    AccountStatus, CodeableConcept, Extension, Identifier, Meta, Narrative, Period, Reference,
    Resource, base,
};

/// A financial tool for tracking value accrued for a particular purpose.
///
/// See <https://hl7.org/fhir/R4B/account.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
pub struct Account {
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
    /// Account number.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// Indicates whether the account is presently used/usable or not.
    #[fhir(required, summary, modifier)]
    pub status: Option<Code<AccountStatus>>,
    /// E.g. patient, expense, depreciation.
    #[fhir(summary)]
    pub r#type: Option<Box<CodeableConcept>>,
    /// Human-readable label.
    #[fhir(summary)]
    pub name: Option<FhirString>,
    /// The entity that caused the expenses.
    #[fhir(
        summary,
        target = [
            "Patient", "Device", "Practitioner", "PractitionerRole", "Location",
            "HealthcareService", "Organization",
        ]
    )]
    pub subject: Vec<Reference>,
    /// Transaction window.
    #[fhir(summary)]
    pub service_period: Option<Box<Period>>,
    /// The party(s) that are responsible for covering the payment of this account, and what order
    /// should they be applied to the account.
    #[fhir(summary)]
    pub coverage: Vec<AccountCoverage>,
    /// Entity managing the Account.
    #[fhir(summary, target = ["Organization"])]
    pub owner: Option<Box<Reference>>,
    /// Explanation of purpose/use.
    #[fhir(summary)]
    pub description: Option<FhirString>,
    /// The parties ultimately responsible for balancing the Account.
    pub guarantor: Vec<AccountGuarantor>,
    /// Reference to a parent Account.
    #[fhir(target = ["Account"])]
    pub part_of: Option<Box<Reference>>,
}

/// The party(s) that are responsible for covering the payment of this account, and what order
/// should they be applied to the account.
///
/// The element `Account.coverage`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Account.coverage",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct AccountCoverage {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The party(s), such as insurances, that may contribute to the payment of this account.
    #[fhir(required, summary, target = ["Coverage"])]
    pub coverage: Option<Box<Reference>>,
    /// The priority of the coverage in the context of this account.
    #[fhir(summary)]
    pub priority: Option<PositiveInt>,
}

/// The parties responsible for balancing the account if other payment options fall short.
///
/// The element `Account.guarantor`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Account.guarantor",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct AccountGuarantor {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Responsible entity.
    #[fhir(required, target = ["Patient", "RelatedPerson", "Organization"])]
    pub party: Option<Box<Reference>>,
    /// Credit or other hold applied.
    pub on_hold: Option<Boolean>,
    /// Guarantee account during.
    pub period: Option<Box<Period>>,
}
