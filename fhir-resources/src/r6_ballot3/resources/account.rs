use crate::r6_ballot3::prelude::*;
use crate::r6_ballot3::{
    AccountStatus, CodeableConcept, CodeableReference, Extension, Identifier, Meta, Money,
    Narrative, Period, Quantity, Reference, Resource, base,
};

/// A financial tool for tracking value accrued for a particular purpose.
///
/// See <https://hl7.org/fhir/6.0.0-ballot3/account.html>.
#[derive(Clone, FhirResource)]
#[fhir(
    extends = base::DomainResource,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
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
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Account number.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// Indicates whether the account is presently used/usable or not.
    #[fhir(required, summary, modifier)]
    pub status: Option<Code<AccountStatus>>,
    /// Tracks the lifecycle of the account through the billing process.
    #[fhir(summary)]
    pub billing_status: Option<Box<CodeableConcept>>,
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
    /// Episodic account covering these encounters/episodes of care.
    #[fhir(summary, target = ["Encounter", "EpisodeOfCare"])]
    pub covers: Vec<Reference>,
    /// The party(s) that are responsible for covering the payment of this account, and what order
    /// should they be applied to the account.
    #[fhir(summary)]
    pub coverage: Vec<AccountCoverage>,
    /// Entity managing the Account.
    #[fhir(summary, target = ["Organization"])]
    pub owner: Option<Box<Reference>>,
    /// Explanation of purpose/use.
    #[fhir(summary)]
    pub description: Option<Markdown>,
    /// The parties ultimately responsible for balancing the Account.
    pub guarantor: Vec<AccountGuarantor>,
    /// The list of diagnoses relevant to this account.
    #[fhir(summary)]
    pub diagnosis: Vec<AccountDiagnosis>,
    /// The list of procedures relevant to this account.
    #[fhir(summary)]
    pub procedure: Vec<AccountProcedure>,
    /// Reference to an associated parent Account.
    #[fhir(target = ["Account"])]
    pub parent: Option<Box<Reference>>,
    /// The base or default currency.
    #[fhir(binding(url = "http://hl7.org/fhir/ValueSet/currencies"))]
    pub currency: Option<Box<CodeableConcept>>,
    /// Calculated account balance(s).
    pub balance: Vec<AccountBalance>,
    /// Time the balance amount was calculated.
    pub calculated_at: Option<Instant>,
}

/// The party(s) that are responsible for covering the payment of this account, and what order
/// should they be applied to the account.
///
/// The element `Account.coverage`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Account.coverage",
    extends = base::BackboneElement,
    release = R6Ballot3,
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
    release = R6Ballot3,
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
    #[fhir(target = ["Patient", "RelatedPerson", "Organization"])]
    pub party: Option<Box<Reference>>,
    /// Credit or other hold applied.
    pub on_hold: Option<Boolean>,
    /// Guarantee account during.
    pub period: Option<Box<Period>>,
    /// A specific Account for the guarantor.
    #[fhir(target = ["Account"])]
    pub account: Option<Box<Reference>>,
    /// Responsible %'age of charges.
    #[fhir(profile = "http://hl7.org/fhir/StructureDefinition/SimpleQuantity")]
    pub responsibility: Option<Box<Quantity>>,
    /// Responsible financial limit.
    pub limit: Option<Box<Money>>,
    /// Rank order of guarator.
    pub rank: Option<PositiveInt>,
}

/// When using an account for billing a specific Encounter the set of diagnoses that are relevant
/// for billing are stored here on the account where they are able to be sequenced appropriately
/// prior to processing to produce claim(s).
///
/// The element `Account.diagnosis`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Account.diagnosis",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
#[fhir(invariant(
    key = "act-1",
    expr = "condition.reference.empty().not() implies dateOfDiagnosis.empty()",
    human = "The dateOfDiagnosis is not valid when using a reference to a diagnosis"
))]
pub struct AccountDiagnosis {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Ranking of the diagnosis (for each type).
    pub sequence: Option<PositiveInt>,
    /// The diagnosis relevant to the account.
    #[fhir(required, summary, target = ["Condition"])]
    pub condition: Option<Box<CodeableReference>>,
    /// Date of the diagnosis (when coded diagnosis).
    pub date_of_diagnosis: Option<DateTime>,
    /// Type that this diagnosis has relevant to the account (e.g. admission, billing, discharge …).
    pub r#type: Vec<CodeableConcept>,
    /// Diagnosis present on Admission.
    pub on_admission: Option<Boolean>,
    /// Package Code specific for billing.
    pub package_code: Vec<CodeableConcept>,
}

/// When using an account for billing a specific Encounter the set of procedures that are relevant
/// for billing are stored here on the account where they are able to be sequenced appropriately
/// prior to processing to produce claim(s).
///
/// The element `Account.procedure`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Account.procedure",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
#[fhir(invariant(
    key = "act-2",
    expr = "code.reference.empty().not() implies dateOfService.empty()",
    human = "The dateOfService is not valid when using a reference to a procedure"
))]
pub struct AccountProcedure {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Ranking of the procedure (for each type).
    pub sequence: Option<PositiveInt>,
    /// The procedure relevant to the account.
    #[fhir(required, summary, target = ["Procedure"])]
    pub code: Option<Box<CodeableReference>>,
    /// Date of the procedure (when coded procedure).
    pub date_of_service: Option<DateTime>,
    /// How this procedure value should be used in charging the account.
    pub r#type: Vec<CodeableConcept>,
    /// Package Code specific for billing.
    pub package_code: Vec<CodeableConcept>,
    /// Any devices that were associated with the procedure.
    #[fhir(summary, target = ["Device"])]
    pub device: Vec<Reference>,
}

/// The calculated account balances - these are calculated and processed by the finance system. The
/// balances with a term that is not current are usually generated/updated by an invoicing or
/// similar process.
///
/// The element `Account.balance`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Account.balance",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct AccountBalance {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Who is expected to pay this part of the balance.
    pub aggregate: Option<Box<CodeableConcept>>,
    /// The term of the account balances - The balance value is the amount that was outstanding for
    /// this age.
    pub term: Option<Box<CodeableConcept>>,
    /// Estimated balance.
    pub estimate: Option<Boolean>,
    /// Calculated amount.
    #[fhir(required)]
    pub amount: Option<Box<Money>>,
}
