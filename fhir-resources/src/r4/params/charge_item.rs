use crate::r4 as model;
use crate::search::{Parameter, kind};

/// Account to place this charge.
///
/// `account`, of the type reference, to Account.
pub const ACCOUNT: Parameter<model::ChargeItem, kind::Reference<AccountTargets>> =
    Parameter::new("account");
kind::targets!(AccountTargets: Account "account");

/// A code that identifies the charge, like a billing code.
///
/// `code`, of the type token.
pub const CODE: Parameter<model::ChargeItem, kind::Token> = Parameter::new("code");

/// Encounter / Episode associated with event.
///
/// `context`, of the type reference, to Encounter, EpisodeOfCare.
pub const CONTEXT: Parameter<model::ChargeItem, kind::Reference<ContextTargets>> =
    Parameter::new("context");
kind::targets!(ContextTargets: Encounter "encounter", EpisodeOfCare "episode-of-care");

/// Date the charge item was entered.
///
/// `entered-date`, of the type date.
pub const ENTERED_DATE: Parameter<model::ChargeItem, kind::Date> = Parameter::new("entered-date");

/// Individual who was entering.
///
/// `enterer`, of the type reference, to Device, Organization, Patient, Practitioner,
/// PractitionerRole, RelatedPerson.
pub const ENTERER: Parameter<model::ChargeItem, kind::Reference<EntererTargets>> =
    Parameter::new("enterer");
kind::targets! {
    EntererTargets:
    Device "device", Organization "organization", Patient "patient",
    Practitioner "practitioner", PractitionerRole "practitioner-role", RelatedPerson "related-person"
}

/// Factor overriding the associated rules.
///
/// `factor-override`, of the type number.
pub const FACTOR_OVERRIDE: Parameter<model::ChargeItem, kind::Number> =
    Parameter::new("factor-override");

/// Business Identifier for item.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::ChargeItem, kind::Token> = Parameter::new("identifier");

/// When the charged service was applied.
///
/// `occurrence`, of the type date.
pub const OCCURRENCE: Parameter<model::ChargeItem, kind::Date> = Parameter::new("occurrence");

/// Individual service was done for/to.
///
/// `patient`, of the type reference, to Patient.
pub const PATIENT: Parameter<model::ChargeItem, kind::Reference<PatientTargets>> =
    Parameter::new("patient");
kind::targets!(PatientTargets: Patient "patient");

/// Individual who was performing.
///
/// `performer-actor`, of the type reference, to CareTeam, Device, Organization, Patient,
/// Practitioner, PractitionerRole, RelatedPerson.
pub const PERFORMER_ACTOR: Parameter<model::ChargeItem, kind::Reference<PerformerActorTargets>> =
    Parameter::new("performer-actor");
kind::targets! {
    PerformerActorTargets:
    CareTeam "care-team", Device "device", Organization "organization",
    Patient "patient", Practitioner "practitioner", PractitionerRole "practitioner-role",
    RelatedPerson "related-person"
}

/// What type of performance was done.
///
/// `performer-function`, of the type token.
pub const PERFORMER_FUNCTION: Parameter<model::ChargeItem, kind::Token> =
    Parameter::new("performer-function");

/// Organization providing the charged service.
///
/// `performing-organization`, of the type reference, to Organization.
pub const PERFORMING_ORGANIZATION: Parameter<
    model::ChargeItem,
    kind::Reference<PerformingOrganizationTargets>,
> = Parameter::new("performing-organization");
kind::targets!(PerformingOrganizationTargets: Organization "organization");

/// Price overriding the associated rules.
///
/// `price-override`, of the type quantity.
pub const PRICE_OVERRIDE: Parameter<model::ChargeItem, kind::Quantity> =
    Parameter::new("price-override");

/// Quantity of which the charge item has been serviced.
///
/// `quantity`, of the type quantity.
pub const QUANTITY: Parameter<model::ChargeItem, kind::Quantity> = Parameter::new("quantity");

/// Organization requesting the charged service.
///
/// `requesting-organization`, of the type reference, to Organization.
pub const REQUESTING_ORGANIZATION: Parameter<
    model::ChargeItem,
    kind::Reference<RequestingOrganizationTargets>,
> = Parameter::new("requesting-organization");
kind::targets!(RequestingOrganizationTargets: Organization "organization");

/// Which rendered service is being charged?
///
/// `service`, of the type reference, to DiagnosticReport, ImagingStudy, Immunization,
/// MedicationAdministration, MedicationDispense, Observation, Procedure, SupplyDelivery.
pub const SERVICE: Parameter<model::ChargeItem, kind::Reference<ServiceTargets>> =
    Parameter::new("service");
kind::targets! {
    ServiceTargets:
    DiagnosticReport "diagnostic-report", ImagingStudy "imaging-study", Immunization "immunization",
    MedicationAdministration "medication-administration", MedicationDispense "medication-dispense", Observation "observation",
    Procedure "procedure", SupplyDelivery "supply-delivery"
}

/// Individual service was done for/to.
///
/// `subject`, of the type reference, to Group, Patient.
pub const SUBJECT: Parameter<model::ChargeItem, kind::Reference<SubjectTargets>> =
    Parameter::new("subject");
kind::targets!(SubjectTargets: Group "group", Patient "patient");
