use crate::r4 as model;
use crate::search::{Parameter, kind};

/// The order for the image.
///
/// `basedon`, of the type reference, to Appointment, AppointmentResponse, CarePlan, ServiceRequest,
/// Task.
pub const BASEDON: Parameter<model::ImagingStudy, kind::Reference<BasedonTargets>> =
    Parameter::new("basedon");
kind::targets! {
    BasedonTargets:
    Appointment "appointment", AppointmentResponse "appointment-response", CarePlan "care-plan",
    ServiceRequest "service-request", Task "task"
}

/// The body site studied.
///
/// `bodysite`, of the type token.
pub const BODYSITE: Parameter<model::ImagingStudy, kind::Token> = Parameter::new("bodysite");

/// The type of the instance.
///
/// `dicom-class`, of the type token.
pub const DICOM_CLASS: Parameter<model::ImagingStudy, kind::Token> = Parameter::new("dicom-class");

/// The context of the study.
///
/// `encounter`, of the type reference, to Encounter.
pub const ENCOUNTER: Parameter<model::ImagingStudy, kind::Reference<EncounterTargets>> =
    Parameter::new("encounter");
kind::targets!(EncounterTargets: Encounter "encounter");

/// The endpoint for the study or series.
///
/// `endpoint`, of the type reference, to Endpoint.
pub const ENDPOINT: Parameter<model::ImagingStudy, kind::Reference<EndpointTargets>> =
    Parameter::new("endpoint");
kind::targets!(EndpointTargets: Endpoint "endpoint");

/// Identifiers for the Study, such as DICOM Study Instance UID and Accession number.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::ImagingStudy, kind::Token> = Parameter::new("identifier");

/// SOP Instance UID for an instance.
///
/// `instance`, of the type token.
pub const INSTANCE: Parameter<model::ImagingStudy, kind::Token> = Parameter::new("instance");

/// Who interpreted the images.
///
/// `interpreter`, of the type reference, to Practitioner, PractitionerRole.
pub const INTERPRETER: Parameter<model::ImagingStudy, kind::Reference<InterpreterTargets>> =
    Parameter::new("interpreter");
kind::targets!(InterpreterTargets: Practitioner "practitioner", PractitionerRole "practitioner-role");

/// The modality of the series.
///
/// `modality`, of the type token.
pub const MODALITY: Parameter<model::ImagingStudy, kind::Token> = Parameter::new("modality");

/// Who the study is about.
///
/// `patient`, of the type reference, to Group, Patient.
pub const PATIENT: Parameter<model::ImagingStudy, kind::Reference<PatientTargets>> =
    Parameter::new("patient");
kind::targets!(PatientTargets: Group "group", Patient "patient");

/// The person who performed the study.
///
/// `performer`, of the type reference, to CareTeam, Device, Organization, Patient, Practitioner,
/// PractitionerRole, RelatedPerson.
pub const PERFORMER: Parameter<model::ImagingStudy, kind::Reference<PerformerTargets>> =
    Parameter::new("performer");
kind::targets! {
    PerformerTargets:
    CareTeam "care-team", Device "device", Organization "organization",
    Patient "patient", Practitioner "practitioner", PractitionerRole "practitioner-role",
    RelatedPerson "related-person"
}

/// The reason for the study.
///
/// `reason`, of the type token.
pub const REASON: Parameter<model::ImagingStudy, kind::Token> = Parameter::new("reason");

/// The referring physician.
///
/// `referrer`, of the type reference, to Practitioner, PractitionerRole.
pub const REFERRER: Parameter<model::ImagingStudy, kind::Reference<ReferrerTargets>> =
    Parameter::new("referrer");
kind::targets!(ReferrerTargets: Practitioner "practitioner", PractitionerRole "practitioner-role");

/// DICOM Series Instance UID for a series.
///
/// `series`, of the type token.
pub const SERIES: Parameter<model::ImagingStudy, kind::Token> = Parameter::new("series");

/// When the study was started.
///
/// `started`, of the type date.
pub const STARTED: Parameter<model::ImagingStudy, kind::Date> = Parameter::new("started");

/// The status of the study.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::ImagingStudy, kind::Token> = Parameter::new("status");

/// Who the study is about.
///
/// `subject`, of the type reference, to Device, Group, Patient.
pub const SUBJECT: Parameter<model::ImagingStudy, kind::Reference<SubjectTargets>> =
    Parameter::new("subject");
kind::targets!(SubjectTargets: Device "device", Group "group", Patient "patient");
