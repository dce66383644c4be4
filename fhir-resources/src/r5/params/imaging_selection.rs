use crate::r5 as model;
use crate::search::{Parameter, kind};

/// The request associated with an imaging selection.
///
/// `based-on`, of the type reference, to Appointment, AppointmentResponse, CarePlan,
/// ServiceRequest, Task.
pub const BASED_ON: Parameter<model::ImagingSelection, kind::Reference<BasedOnTargets>> =
    Parameter::new("based-on");
kind::targets! {
    BasedOnTargets:
    Appointment "appointment", AppointmentResponse "appointment-response", CarePlan "care-plan",
    ServiceRequest "service-request", Task "task"
}

/// The body site code associated with the imaging selection.
///
/// `body-site`, of the type token.
pub const BODY_SITE: Parameter<model::ImagingSelection, kind::Token> = Parameter::new("body-site");

/// The body structure associated with the imaging selection.
///
/// `body-structure`, of the type reference, to BodyStructure.
pub const BODY_STRUCTURE: Parameter<
    model::ImagingSelection,
    kind::Reference<BodyStructureTargets>,
> = Parameter::new("body-structure");
kind::targets!(BodyStructureTargets: BodyStructure "body-structure");

/// The imaging selection status.
///
/// `code`, of the type token.
pub const CODE: Parameter<model::ImagingSelection, kind::Token> = Parameter::new("code");

/// The imaging study from which the imaging selection was derived.
///
/// `derived-from`, of the type reference, to DocumentReference, ImagingStudy.
pub const DERIVED_FROM: Parameter<model::ImagingSelection, kind::Reference<DerivedFromTargets>> =
    Parameter::new("derived-from");
kind::targets!(DerivedFromTargets: DocumentReference "document-reference", ImagingStudy "imaging-study");

/// Identifiers for the imaging selection.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::ImagingSelection, kind::Token> =
    Parameter::new("identifier");

/// The date / time the imaging selection was created.
///
/// `issued`, of the type date.
pub const ISSUED: Parameter<model::ImagingSelection, kind::Date> = Parameter::new("issued");

/// Who the study is about.
///
/// `patient`, of the type reference, to Patient.
pub const PATIENT: Parameter<model::ImagingSelection, kind::Reference<PatientTargets>> =
    Parameter::new("patient");
kind::targets!(PatientTargets: Patient "patient");

/// The status of the imaging selection.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::ImagingSelection, kind::Token> = Parameter::new("status");

/// The DICOM Study Instance UID from which the images were selected.
///
/// `study-uid`, of the type token.
pub const STUDY_UID: Parameter<model::ImagingSelection, kind::Token> = Parameter::new("study-uid");

/// The subject of the Imaging Selection, such as the associated Patient.
///
/// `subject`, of the type reference, to Device, Group, Location, Medication, Organization, Patient,
/// Practitioner, Procedure, Specimen, Substance.
pub const SUBJECT: Parameter<model::ImagingSelection, kind::Reference<SubjectTargets>> =
    Parameter::new("subject");
kind::targets! {
    SubjectTargets:
    Device "device", Group "group", Location "location",
    Medication "medication", Organization "organization", Patient "patient",
    Practitioner "practitioner", Procedure "procedure", Specimen "specimen",
    Substance "substance"
}
