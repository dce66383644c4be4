use crate::r6_ballot3 as model;
use crate::search::{Parameter, kind};

/// The parties ultimately responsible for balancing the Account.
///
/// `guarantor`, of the type reference, to Organization, Patient, RelatedPerson.
pub const GUARANTOR: Parameter<model::Account, kind::Reference<GuarantorTargets>> =
    Parameter::new("guarantor");
kind::targets!(GuarantorTargets: Organization "organization", Patient "patient", RelatedPerson "related-person");

/// Account to use for the guarantor.
///
/// `guarantor-account`, of the type reference, to Account.
pub const GUARANTOR_ACCOUNT: Parameter<model::Account, kind::Reference<GuarantorAccountTargets>> =
    Parameter::new("guarantor-account");
kind::targets!(GuarantorAccountTargets: Account "account");

/// Account number.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::Account, kind::Token> = Parameter::new("identifier");

/// Human-readable label.
///
/// `name`, of the type string.
pub const NAME: Parameter<model::Account, kind::String> = Parameter::new("name");

/// Entity managing the Account.
///
/// `owner`, of the type reference, to Organization.
pub const OWNER: Parameter<model::Account, kind::Reference<OwnerTargets>> = Parameter::new("owner");
kind::targets!(OwnerTargets: Organization "organization");

/// The entity that caused the expenses.
///
/// `patient`, of the type reference, to Patient.
pub const PATIENT: Parameter<model::Account, kind::Reference<PatientTargets>> =
    Parameter::new("patient");
kind::targets!(PatientTargets: Patient "patient");

/// Transaction window.
///
/// `period`, of the type date.
pub const PERIOD: Parameter<model::Account, kind::Date> = Parameter::new("period");

/// active | inactive | entered-in-error | on-hold | unknown.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::Account, kind::Token> = Parameter::new("status");

/// The entity that caused the expenses.
///
/// `subject`, of the type reference, to Device, HealthcareService, Location, Organization, Patient,
/// Practitioner, PractitionerRole.
pub const SUBJECT: Parameter<model::Account, kind::Reference<SubjectTargets>> =
    Parameter::new("subject");
kind::targets! {
    SubjectTargets:
    Device "device", HealthcareService "healthcare-service", Location "location",
    Organization "organization", Patient "patient", Practitioner "practitioner",
    PractitionerRole "practitioner-role"
}

/// E.g. patient, expense, depreciation.
///
/// `type`, of the type token.
pub const TYPE: Parameter<model::Account, kind::Token> = Parameter::new("type");
