use crate::r6_ballot3 as model;
use crate::search::{Parameter, kind};

/// Account that is being balanced.
///
/// `account`, of the type reference, to Account.
pub const ACCOUNT: Parameter<model::Invoice, kind::Reference<AccountTargets>> =
    Parameter::new("account");
kind::targets!(AccountTargets: Account "account");

/// Invoice date / posting date.
///
/// `date`, of the type date.
pub const DATE: Parameter<model::Invoice, kind::Date> = Parameter::new("date");

/// Business Identifier for item.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::Invoice, kind::Token> = Parameter::new("identifier");

/// Issuing Organization of Invoice.
///
/// `issuer`, of the type reference, to Organization, Practitioner, PractitionerRole.
pub const ISSUER: Parameter<model::Invoice, kind::Reference<IssuerTargets>> =
    Parameter::new("issuer");
kind::targets!(IssuerTargets: Organization "organization", Practitioner "practitioner", PractitionerRole "practitioner-role");

/// Individual who was involved.
///
/// `participant`, of the type reference, to Device, Organization, Patient, Practitioner,
/// PractitionerRole, RelatedPerson.
pub const PARTICIPANT: Parameter<model::Invoice, kind::Reference<ParticipantTargets>> =
    Parameter::new("participant");
kind::targets! {
    ParticipantTargets:
    Device "device", Organization "organization", Patient "patient",
    Practitioner "practitioner", PractitionerRole "practitioner-role", RelatedPerson "related-person"
}

/// Type of involvement in creation of this Invoice.
///
/// `participant-role`, of the type token.
pub const PARTICIPANT_ROLE: Parameter<model::Invoice, kind::Token> =
    Parameter::new("participant-role");

/// Recipient(s) of goods and services.
///
/// `patient`, of the type reference, to Patient.
pub const PATIENT: Parameter<model::Invoice, kind::Reference<PatientTargets>> =
    Parameter::new("patient");
kind::targets!(PatientTargets: Patient "patient");

/// Recipient of this invoice.
///
/// `recipient`, of the type reference, to Organization, Patient, RelatedPerson.
pub const RECIPIENT: Parameter<model::Invoice, kind::Reference<RecipientTargets>> =
    Parameter::new("recipient");
kind::targets!(RecipientTargets: Organization "organization", Patient "patient", RelatedPerson "related-person");

/// draft | issued | balanced | cancelled | entered-in-error.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::Invoice, kind::Token> = Parameter::new("status");

/// Recipient(s) of goods and services.
///
/// `subject`, of the type reference, to Group, Patient.
pub const SUBJECT: Parameter<model::Invoice, kind::Reference<SubjectTargets>> =
    Parameter::new("subject");
kind::targets!(SubjectTargets: Group "group", Patient "patient");

/// Gross total of this Invoice.
///
/// `totalgross`, of the type quantity.
pub const TOTALGROSS: Parameter<model::Invoice, kind::Quantity> = Parameter::new("totalgross");

/// Net total of this Invoice.
///
/// `totalnet`, of the type quantity.
pub const TOTALNET: Parameter<model::Invoice, kind::Quantity> = Parameter::new("totalnet");

/// Type of Invoice.
///
/// `type`, of the type token.
pub const TYPE: Parameter<model::Invoice, kind::Token> = Parameter::new("type");
