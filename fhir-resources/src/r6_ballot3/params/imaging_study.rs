use crate::r6_ballot3 as model;
use crate::search::{Parameter, kind};

/// The order for the image such as Accession Number.
///
/// `based-on`, of the type reference, to Appointment, CarePlan, ServiceRequest, Task.
pub const BASED_ON: Parameter<model::ImagingStudy, kind::Reference<BasedOnTargets>> =
    Parameter::new("based-on");
kind::targets! {
    BasedOnTargets:
    Appointment "appointment", CarePlan "care-plan", ServiceRequest "service-request",
    Task "task"
}

/// The body site code studied.
///
/// `body-site`, of the type token.
pub const BODY_SITE: Parameter<model::ImagingStudy, kind::Token> = Parameter::new("body-site");

/// The body structure resource associated with the ImagingStudy.
///
/// `body-structure`, of the type reference, to BodyStructure.
pub const BODY_STRUCTURE: Parameter<model::ImagingStudy, kind::Reference<BodyStructureTargets>> =
    Parameter::new("body-structure");
kind::targets!(BodyStructureTargets: BodyStructure "body-structure");

/// The type of the instance.
///
/// `dicom-class`, of the type uri.
pub const DICOM_CLASS: Parameter<model::ImagingStudy, kind::Uri> = Parameter::new("dicom-class");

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

/// Identifiers for the Study, such as DICOM Study Instance UID.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::ImagingStudy, kind::Token> = Parameter::new("identifier");

/// SOP Instance UID for an instance.
///
/// `instance`, of the type token.
pub const INSTANCE: Parameter<model::ImagingStudy, kind::Token> = Parameter::new("instance");

/// The modality of the series.
///
/// `modality`, of the type token.
pub const MODALITY: Parameter<model::ImagingStudy, kind::Token> = Parameter::new("modality");

/// Who the study is about.
///
/// `patient`, of the type reference, to Patient.
pub const PATIENT: Parameter<model::ImagingStudy, kind::Reference<PatientTargets>> =
    Parameter::new("patient");
kind::targets!(PatientTargets: Patient "patient");

/// The person who performed the study.
///
/// `performer`, of the type reference, to CareTeam, Device, HealthcareService, Organization,
/// Patient, Practitioner, PractitionerRole, RelatedPerson.
pub const PERFORMER: Parameter<model::ImagingStudy, kind::Reference<PerformerTargets>> =
    Parameter::new("performer");
kind::targets! {
    PerformerTargets:
    CareTeam "care-team", Device "device", HealthcareService "healthcare-service",
    Organization "organization", Patient "patient", Practitioner "practitioner",
    PractitionerRole "practitioner-role", RelatedPerson "related-person"
}

/// The performed procedure for the study.
///
/// `procedure`, of the type reference, to Procedure.
pub const PROCEDURE: Parameter<model::ImagingStudy, kind::Reference<ProcedureTargets>> =
    Parameter::new("procedure");
kind::targets!(ProcedureTargets: Procedure "procedure");

/// The reason code for the study.
///
/// `reason-concept`, of the type token.
pub const REASON_CONCEPT: Parameter<model::ImagingStudy, kind::Token> =
    Parameter::new("reason-concept");

/// The resource reference describing the reason for the study.
///
/// `reason-reference`, of the type reference, to Condition, DiagnosticReport, DocumentReference,
/// Observation.
pub const REASON_REFERENCE: Parameter<
    model::ImagingStudy,
    kind::Reference<ReasonReferenceTargets>,
> = Parameter::new("reason-reference");
kind::targets! {
    ReasonReferenceTargets:
    Condition "condition", DiagnosticReport "diagnostic-report", DocumentReference "document-reference",
    Observation "observation"
}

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
