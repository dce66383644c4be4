use crate::r6_ballot3 as model;
use crate::search::{Parameter, kind};

/// Return prescriptions written on this date.
///
/// `authoredon`, of the type date.
pub const AUTHOREDON: Parameter<model::MedicationRequest, kind::Date> =
    Parameter::new("authoredon");

/// Returns prescriptions with different categories.
///
/// `category`, of the type token.
pub const CATEGORY: Parameter<model::MedicationRequest, kind::Token> = Parameter::new("category");

/// Return prescriptions of this medication code.
///
/// `code`, of the type token.
pub const CODE: Parameter<model::MedicationRequest, kind::Token> = Parameter::new("code");

/// Return prescriptions with this encounter identifier.
///
/// `encounter`, of the type reference, to Encounter.
pub const ENCOUNTER: Parameter<model::MedicationRequest, kind::Reference<EncounterTargets>> =
    Parameter::new("encounter");
kind::targets!(EncounterTargets: Encounter "encounter");

/// Composite request this is part of.
///
/// `group-identifier`, of the type token.
pub const GROUP_IDENTIFIER: Parameter<model::MedicationRequest, kind::Token> =
    Parameter::new("group-identifier");

/// Group ID or other identifier.
///
/// `group-or-identifier`, of the type token.
pub const GROUP_OR_IDENTIFIER: Parameter<model::MedicationRequest, kind::Token> =
    Parameter::new("group-or-identifier");

/// Return prescriptions with this external identifier.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::MedicationRequest, kind::Token> =
    Parameter::new("identifier");

/// Returns prescriptions intended to be dispensed by this Organization.
///
/// `intended-dispenser`, of the type reference, to Organization.
pub const INTENDED_DISPENSER: Parameter<
    model::MedicationRequest,
    kind::Reference<IntendedDispenserTargets>,
> = Parameter::new("intended-dispenser");
kind::targets!(IntendedDispenserTargets: Organization "organization");

/// Returns the intended performer of the administration of the medication request.
///
/// `intended-performer`, of the type reference, to CareTeam, DeviceDefinition, Group,
/// HealthcareService, Organization, Patient, Practitioner, PractitionerRole, RelatedPerson.
pub const INTENDED_PERFORMER: Parameter<
    model::MedicationRequest,
    kind::Reference<IntendedPerformerTargets>,
> = Parameter::new("intended-performer");
kind::targets! {
    IntendedPerformerTargets:
    CareTeam "care-team", DeviceDefinition "device-definition", Group "group",
    HealthcareService "healthcare-service", Organization "organization", Patient "patient",
    Practitioner "practitioner", PractitionerRole "practitioner-role", RelatedPerson "related-person"
}

/// Returns requests for a specific type of performer.
///
/// `intended-performertype`, of the type token.
pub const INTENDED_PERFORMERTYPE: Parameter<model::MedicationRequest, kind::Token> =
    Parameter::new("intended-performertype");

/// Returns prescriptions with different intents.
///
/// `intent`, of the type token.
pub const INTENT: Parameter<model::MedicationRequest, kind::Token> = Parameter::new("intent");

/// Return prescriptions for this medication reference.
///
/// `medication`, of the type reference, to Medication.
pub const MEDICATION: Parameter<model::MedicationRequest, kind::Reference<MedicationTargets>> =
    Parameter::new("medication");
kind::targets!(MedicationTargets: Medication "medication");

/// Returns prescriptions for a specific patient.
///
/// `patient`, of the type reference, to Patient.
pub const PATIENT: Parameter<model::MedicationRequest, kind::Reference<PatientTargets>> =
    Parameter::new("patient");
kind::targets!(PatientTargets: Patient "patient");

/// Returns prescriptions with different priorities.
///
/// `priority`, of the type token.
pub const PRIORITY: Parameter<model::MedicationRequest, kind::Token> = Parameter::new("priority");

/// Returns prescriptions prescribed by this prescriber.
///
/// `requester`, of the type reference, to Device, Organization, Patient, Practitioner,
/// PractitionerRole, RelatedPerson.
pub const REQUESTER: Parameter<model::MedicationRequest, kind::Reference<RequesterTargets>> =
    Parameter::new("requester");
kind::targets! {
    RequesterTargets:
    Device "device", Organization "organization", Patient "patient",
    Practitioner "practitioner", PractitionerRole "practitioner-role", RelatedPerson "related-person"
}

/// Status of the prescription.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::MedicationRequest, kind::Token> = Parameter::new("status");

/// The identity of a patient to list orders for.
///
/// `subject`, of the type reference, to Group, Patient.
pub const SUBJECT: Parameter<model::MedicationRequest, kind::Reference<SubjectTargets>> =
    Parameter::new("subject");
kind::targets!(SubjectTargets: Group "group", Patient "patient");
