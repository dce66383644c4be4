use crate::r5 as model;
use crate::search::{Parameter, kind};

/// Covered party.
///
/// `beneficiary`, of the type reference, to Patient.
pub const BENEFICIARY: Parameter<model::Coverage, kind::Reference<BeneficiaryTargets>> =
    Parameter::new("beneficiary");
kind::targets!(BeneficiaryTargets: Patient "patient");

/// Coverage class (e.g. plan, group).
///
/// `class-type`, of the type token.
pub const CLASS_TYPE: Parameter<model::Coverage, kind::Token> = Parameter::new("class-type");

/// Value of the class (e.g. Plan number, group number).
///
/// `class-value`, of the type token.
pub const CLASS_VALUE: Parameter<model::Coverage, kind::Token> = Parameter::new("class-value");

/// Dependent number.
///
/// `dependent`, of the type string.
pub const DEPENDENT: Parameter<model::Coverage, kind::String> = Parameter::new("dependent");

/// The primary identifier of the insured and the coverage.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::Coverage, kind::Token> = Parameter::new("identifier");

/// The identity of the insurer.
///
/// `insurer`, of the type reference, to Organization.
pub const INSURER: Parameter<model::Coverage, kind::Reference<InsurerTargets>> =
    Parameter::new("insurer");
kind::targets!(InsurerTargets: Organization "organization");

/// Retrieve coverages for a patient.
///
/// `patient`, of the type reference, to Patient.
pub const PATIENT: Parameter<model::Coverage, kind::Reference<PatientTargets>> =
    Parameter::new("patient");
kind::targets!(PatientTargets: Patient "patient");

/// Parties who will pay for services.
///
/// `paymentby-party`, of the type reference, to Organization, Patient, RelatedPerson.
pub const PAYMENTBY_PARTY: Parameter<model::Coverage, kind::Reference<PaymentbyPartyTargets>> =
    Parameter::new("paymentby-party");
kind::targets!(PaymentbyPartyTargets: Organization "organization", Patient "patient", RelatedPerson "related-person");

/// Reference to the policyholder.
///
/// `policy-holder`, of the type reference, to Organization, Patient, RelatedPerson.
pub const POLICY_HOLDER: Parameter<model::Coverage, kind::Reference<PolicyHolderTargets>> =
    Parameter::new("policy-holder");
kind::targets!(PolicyHolderTargets: Organization "organization", Patient "patient", RelatedPerson "related-person");

/// The status of the Coverage.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::Coverage, kind::Token> = Parameter::new("status");

/// Reference to the subscriber.
///
/// `subscriber`, of the type reference, to Patient, RelatedPerson.
pub const SUBSCRIBER: Parameter<model::Coverage, kind::Reference<SubscriberTargets>> =
    Parameter::new("subscriber");
kind::targets!(SubscriberTargets: Patient "patient", RelatedPerson "related-person");

/// Identifier of the subscriber.
///
/// `subscriberid`, of the type token.
pub const SUBSCRIBERID: Parameter<model::Coverage, kind::Token> = Parameter::new("subscriberid");

/// The kind of coverage (health plan, auto, Workers Compensation).
///
/// `type`, of the type token.
pub const TYPE: Parameter<model::Coverage, kind::Token> = Parameter::new("type");
