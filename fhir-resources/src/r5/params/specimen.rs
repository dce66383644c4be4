use crate::r5 as model;
use crate::search::{Parameter, kind};

/// The accession number associated with the specimen.
///
/// `accession`, of the type token.
pub const ACCESSION: Parameter<model::Specimen, kind::Token> = Parameter::new("accession");

/// Reference to a resource (by instance).
///
/// `bodysite`, of the type reference, to BodyStructure.
pub const BODYSITE: Parameter<model::Specimen, kind::Reference<BodysiteTargets>> =
    Parameter::new("bodysite");
kind::targets!(BodysiteTargets: BodyStructure "body-structure");

/// The date the specimen was collected.
///
/// `collected`, of the type date.
pub const COLLECTED: Parameter<model::Specimen, kind::Date> = Parameter::new("collected");

/// Who collected the specimen.
///
/// `collector`, of the type reference, to Patient, Practitioner, PractitionerRole, RelatedPerson.
pub const COLLECTOR: Parameter<model::Specimen, kind::Reference<CollectorTargets>> =
    Parameter::new("collector");
kind::targets! {
    CollectorTargets:
    Patient "patient", Practitioner "practitioner", PractitionerRole "practitioner-role",
    RelatedPerson "related-person"
}

/// The unique identifier associated with the specimen container.
///
/// `container-device`, of the type reference, to Device.
pub const CONTAINER_DEVICE: Parameter<model::Specimen, kind::Reference<ContainerDeviceTargets>> =
    Parameter::new("container-device");
kind::targets!(ContainerDeviceTargets: Device "device");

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

/// The procedure that collected the specimen.
///
/// `procedure`, of the type reference, to Procedure.
pub const PROCEDURE: Parameter<model::Specimen, kind::Reference<ProcedureTargets>> =
    Parameter::new("procedure");
kind::targets!(ProcedureTargets: Procedure "procedure");

/// available | unavailable | unsatisfactory | entered-in-error.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::Specimen, kind::Token> = Parameter::new("status");

/// The subject of the specimen.
///
/// `subject`, of the type reference, to BiologicallyDerivedProduct, Device, Group, Location,
/// Patient, Substance.
pub const SUBJECT: Parameter<model::Specimen, kind::Reference<SubjectTargets>> =
    Parameter::new("subject");
kind::targets! {
    SubjectTargets:
    BiologicallyDerivedProduct "biologically-derived-product", Device "device", Group "group",
    Location "location", Patient "patient", Substance "substance"
}

/// The specimen type.
///
/// `type`, of the type token.
pub const TYPE: Parameter<model::Specimen, kind::Token> = Parameter::new("type");
