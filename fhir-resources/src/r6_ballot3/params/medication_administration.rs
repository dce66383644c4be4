use crate::r6_ballot3 as model;
use crate::search::{Parameter, kind};

/// Return administrations of this medication code.
///
/// `code`, of the type token.
pub const CODE: Parameter<model::MedicationAdministration, kind::Token> = Parameter::new("code");

/// Date administration happened (or did not happen).
///
/// `date`, of the type date.
pub const DATE: Parameter<model::MedicationAdministration, kind::Date> = Parameter::new("date");

/// Return administrations with this administration device identity.
///
/// `device`, of the type reference, to Device.
pub const DEVICE: Parameter<model::MedicationAdministration, kind::Reference<DeviceTargets>> =
    Parameter::new("device");
kind::targets!(DeviceTargets: Device "device");

/// Return administrations that share this encounter.
///
/// `encounter`, of the type reference, to Encounter.
pub const ENCOUNTER: Parameter<model::MedicationAdministration, kind::Reference<EncounterTargets>> =
    Parameter::new("encounter");
kind::targets!(EncounterTargets: Encounter "encounter");

/// Return administrations with this external identifier.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::MedicationAdministration, kind::Token> =
    Parameter::new("identifier");

/// Return administrations of this medication reference.
///
/// `medication`, of the type reference, to Medication.
pub const MEDICATION: Parameter<
    model::MedicationAdministration,
    kind::Reference<MedicationTargets>,
> = Parameter::new("medication");
kind::targets!(MedicationTargets: Medication "medication");

/// The identity of a patient to list administrations for.
///
/// `patient`, of the type reference, to Patient.
pub const PATIENT: Parameter<model::MedicationAdministration, kind::Reference<PatientTargets>> =
    Parameter::new("patient");
kind::targets!(PatientTargets: Patient "patient");

/// The identity of the individual who administered the medication.
///
/// `performer`, of the type reference, to Device, Group, Patient, Practitioner, PractitionerRole,
/// RelatedPerson.
pub const PERFORMER: Parameter<model::MedicationAdministration, kind::Reference<PerformerTargets>> =
    Parameter::new("performer");
kind::targets! {
    PerformerTargets:
    Device "device", Group "group", Patient "patient",
    Practitioner "practitioner", PractitionerRole "practitioner-role", RelatedPerson "related-person"
}

/// The identity of the individual who administered the medication.
///
/// `performer-device-code`, of the type token.
pub const PERFORMER_DEVICE_CODE: Parameter<model::MedicationAdministration, kind::Token> =
    Parameter::new("performer-device-code");

/// Reference to a resource (by instance).
///
/// `reason-given`, of the type reference, to Condition, DiagnosticReport, Observation, Procedure.
pub const REASON_GIVEN: Parameter<
    model::MedicationAdministration,
    kind::Reference<ReasonGivenTargets>,
> = Parameter::new("reason-given");
kind::targets! {
    ReasonGivenTargets:
    Condition "condition", DiagnosticReport "diagnostic-report", Observation "observation",
    Procedure "procedure"
}

/// Reasons for administering the medication.
///
/// `reason-given-code`, of the type token.
pub const REASON_GIVEN_CODE: Parameter<model::MedicationAdministration, kind::Token> =
    Parameter::new("reason-given-code");

/// Reasons for not administering the medication.
///
/// `reason-not-given`, of the type token.
pub const REASON_NOT_GIVEN: Parameter<model::MedicationAdministration, kind::Token> =
    Parameter::new("reason-not-given");

/// The identity of a request to list administrations from.
///
/// `request`, of the type reference, to MedicationRequest.
pub const REQUEST: Parameter<model::MedicationAdministration, kind::Reference<RequestTargets>> =
    Parameter::new("request");
kind::targets!(RequestTargets: MedicationRequest "medication-request");

/// MedicationAdministration event status (for example one of active/paused/completed/nullified).
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::MedicationAdministration, kind::Token> =
    Parameter::new("status");

/// The identity of the individual or group to list administrations for.
///
/// `subject`, of the type reference, to Group, Patient.
pub const SUBJECT: Parameter<model::MedicationAdministration, kind::Reference<SubjectTargets>> =
    Parameter::new("subject");
kind::targets!(SubjectTargets: Group "group", Patient "patient");
