use crate::r4 as model;
use crate::search::{Parameter, kind};

/// Procedure that caused this media to be created.
///
/// `based-on`, of the type reference, to CarePlan, ServiceRequest.
pub const BASED_ON: Parameter<model::Media, kind::Reference<BasedOnTargets>> =
    Parameter::new("based-on");
kind::targets!(BasedOnTargets: CarePlan "care-plan", ServiceRequest "service-request");

/// When Media was collected.
///
/// `created`, of the type date.
pub const CREATED: Parameter<model::Media, kind::Date> = Parameter::new("created");

/// Observing Device.
///
/// `device`, of the type reference, to Device, DeviceMetric.
pub const DEVICE: Parameter<model::Media, kind::Reference<DeviceTargets>> =
    Parameter::new("device");
kind::targets!(DeviceTargets: Device "device", DeviceMetric "device-metric");

/// Encounter associated with media.
///
/// `encounter`, of the type reference, to Encounter.
pub const ENCOUNTER: Parameter<model::Media, kind::Reference<EncounterTargets>> =
    Parameter::new("encounter");
kind::targets!(EncounterTargets: Encounter "encounter");

/// Identifier(s) for the image.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::Media, kind::Token> = Parameter::new("identifier");

/// The type of acquisition equipment/process.
///
/// `modality`, of the type token.
pub const MODALITY: Parameter<model::Media, kind::Token> = Parameter::new("modality");

/// The person who generated the image.
///
/// `operator`, of the type reference, to CareTeam, Device, Organization, Patient, Practitioner,
/// PractitionerRole, RelatedPerson.
pub const OPERATOR: Parameter<model::Media, kind::Reference<OperatorTargets>> =
    Parameter::new("operator");
kind::targets! {
    OperatorTargets:
    CareTeam "care-team", Device "device", Organization "organization",
    Patient "patient", Practitioner "practitioner", PractitionerRole "practitioner-role",
    RelatedPerson "related-person"
}

/// Who/What this Media is a record of.
///
/// `patient`, of the type reference, to Patient.
pub const PATIENT: Parameter<model::Media, kind::Reference<PatientTargets>> =
    Parameter::new("patient");
kind::targets!(PatientTargets: Patient "patient");

/// Observed body part.
///
/// `site`, of the type token.
pub const SITE: Parameter<model::Media, kind::Token> = Parameter::new("site");

/// preparation | in-progress | not-done | on-hold | stopped | completed | entered-in-error |
/// unknown.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::Media, kind::Token> = Parameter::new("status");

/// Who/What this Media is a record of.
///
/// `subject`, of the type reference, to Device, Group, Location, Patient, Practitioner,
/// PractitionerRole, Specimen.
pub const SUBJECT: Parameter<model::Media, kind::Reference<SubjectTargets>> =
    Parameter::new("subject");
kind::targets! {
    SubjectTargets:
    Device "device", Group "group", Location "location",
    Patient "patient", Practitioner "practitioner", PractitionerRole "practitioner-role",
    Specimen "specimen"
}

/// Classification of media as image, video, or audio.
///
/// `type`, of the type token.
pub const TYPE: Parameter<model::Media, kind::Token> = Parameter::new("type");

/// Imaging view, e.g. Lateral or Antero-posterior.
///
/// `view`, of the type token.
pub const VIEW: Parameter<model::Media, kind::Token> = Parameter::new("view");
