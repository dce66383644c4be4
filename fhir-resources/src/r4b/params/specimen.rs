use crate::r4b as model;
use crate::search::{Parameter, kind};

/// The accession number associated with the specimen.
///
/// `accession`, of the type token.
pub const ACCESSION: Parameter<model::Specimen, kind::Token> = Parameter::new("accession");

/// The code for the body site from where the specimen originated.
///
/// `bodysite`, of the type token.
pub const BODYSITE: Parameter<model::Specimen, kind::Token> = Parameter::new("bodysite");

/// The date the specimen was collected.
///
/// `collected`, of the type date.
pub const COLLECTED: Parameter<model::Specimen, kind::Date> = Parameter::new("collected");

/// Who collected the specimen.
///
/// `collector`, of the type reference, to Practitioner, PractitionerRole.
pub const COLLECTOR: Parameter<model::Specimen, kind::Reference<CollectorTargets>> =
    Parameter::new("collector");
kind::targets!(CollectorTargets: Practitioner "practitioner", PractitionerRole "practitioner-role");

/// The kind of specimen container.
///
/// `container`, of the type token.
pub const CONTAINER: Parameter<model::Specimen, kind::Token> = Parameter::new("container");

/// The unique identifier associated with the specimen container.
///
/// `container-id`, of the type token.
pub const CONTAINER_ID: Parameter<model::Specimen, kind::Token> = Parameter::new("container-id");

/// The unique identifier associated with the specimen.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::Specimen, kind::Token> = Parameter::new("identifier");

/// The parent of the specimen.
///
/// `parent`, of the type reference, to Specimen.
pub const PARENT: Parameter<model::Specimen, kind::Reference<ParentTargets>> =
    Parameter::new("parent");
kind::targets!(ParentTargets: Specimen "specimen");

/// The patient the specimen comes from.
///
/// `patient`, of the type reference, to Patient.
pub const PATIENT: Parameter<model::Specimen, kind::Reference<PatientTargets>> =
    Parameter::new("patient");
kind::targets!(PatientTargets: Patient "patient");

/// available | unavailable | unsatisfactory | entered-in-error.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::Specimen, kind::Token> = Parameter::new("status");

/// The subject of the specimen.
///
/// `subject`, of the type reference, to Device, Group, Location, Patient, Substance.
pub const SUBJECT: Parameter<model::Specimen, kind::Reference<SubjectTargets>> =
    Parameter::new("subject");
kind::targets! {
    SubjectTargets:
    Device "device", Group "group", Location "location",
    Patient "patient", Substance "substance"
}

/// The specimen type.
///
/// `type`, of the type token.
pub const TYPE: Parameter<model::Specimen, kind::Token> = Parameter::new("type");
