use crate::r4 as model;
use crate::search::{Parameter, kind};

/// Returns dispenses of this medicine code.
///
/// `code`, of the type token.
pub const CODE: Parameter<model::MedicationDispense, kind::Token> = Parameter::new("code");

/// Returns dispenses with a specific context (episode or episode of care).
///
/// `context`, of the type reference, to Encounter, EpisodeOfCare.
pub const CONTEXT: Parameter<model::MedicationDispense, kind::Reference<ContextTargets>> =
    Parameter::new("context");
kind::targets!(ContextTargets: Encounter "encounter", EpisodeOfCare "episode-of-care");

/// Returns dispenses that should be sent to a specific destination.
///
/// `destination`, of the type reference, to Location.
pub const DESTINATION: Parameter<model::MedicationDispense, kind::Reference<DestinationTargets>> =
    Parameter::new("destination");
kind::targets!(DestinationTargets: Location "location");

/// Returns dispenses with this external identifier.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::MedicationDispense, kind::Token> =
    Parameter::new("identifier");

/// Returns dispenses of this medicine resource.
///
/// `medication`, of the type reference, to Medication.
pub const MEDICATION: Parameter<model::MedicationDispense, kind::Reference<MedicationTargets>> =
    Parameter::new("medication");
kind::targets!(MedicationTargets: Medication "medication");

/// The identity of a patient to list dispenses for.
///
/// `patient`, of the type reference, to Group, Patient.
pub const PATIENT: Parameter<model::MedicationDispense, kind::Reference<PatientTargets>> =
    Parameter::new("patient");
kind::targets!(PatientTargets: Group "group", Patient "patient");

/// Returns dispenses performed by a specific individual.
///
/// `performer`, of the type reference, to Device, Organization, Patient, Practitioner,
/// PractitionerRole, RelatedPerson.
pub const PERFORMER: Parameter<model::MedicationDispense, kind::Reference<PerformerTargets>> =
    Parameter::new("performer");
kind::targets! {
    PerformerTargets:
    Device "device", Organization "organization", Patient "patient",
    Practitioner "practitioner", PractitionerRole "practitioner-role", RelatedPerson "related-person"
}

/// The identity of a prescription to list dispenses from.
///
/// `prescription`, of the type reference, to MedicationRequest.
pub const PRESCRIPTION: Parameter<model::MedicationDispense, kind::Reference<PrescriptionTargets>> =
    Parameter::new("prescription");
kind::targets!(PrescriptionTargets: MedicationRequest "medication-request");

/// The identity of a receiver to list dispenses for.
///
/// `receiver`, of the type reference, to Patient, Practitioner.
pub const RECEIVER: Parameter<model::MedicationDispense, kind::Reference<ReceiverTargets>> =
    Parameter::new("receiver");
kind::targets!(ReceiverTargets: Patient "patient", Practitioner "practitioner");

/// Returns dispenses with the specified responsible party.
///
/// `responsibleparty`, of the type reference, to Practitioner, PractitionerRole.
pub const RESPONSIBLEPARTY: Parameter<
    model::MedicationDispense,
    kind::Reference<ResponsiblepartyTargets>,
> = Parameter::new("responsibleparty");
kind::targets!(ResponsiblepartyTargets: Practitioner "practitioner", PractitionerRole "practitioner-role");

/// Returns dispenses with a specified dispense status.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::MedicationDispense, kind::Token> = Parameter::new("status");

/// The identity of a patient for whom to list dispenses.
///
/// `subject`, of the type reference, to Group, Patient.
pub const SUBJECT: Parameter<model::MedicationDispense, kind::Reference<SubjectTargets>> =
    Parameter::new("subject");
kind::targets!(SubjectTargets: Group "group", Patient "patient");

/// Returns dispenses of a specific type.
///
/// `type`, of the type token.
pub const TYPE: Parameter<model::MedicationDispense, kind::Token> = Parameter::new("type");

/// Returns dispenses handed over on this date.
///
/// `whenhandedover`, of the type date.
pub const WHENHANDEDOVER: Parameter<model::MedicationDispense, kind::Date> =
    Parameter::new("whenhandedover");

/// Returns dispenses prepared on this date.
///
/// `whenprepared`, of the type date.
pub const WHENPREPARED: Parameter<model::MedicationDispense, kind::Date> =
    Parameter::new("whenprepared");
