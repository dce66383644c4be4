use crate::r6_ballot3 as model;
use crate::search::{Parameter, kind};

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

/// The code associated with the collection device.
///
/// `collection-device-code`, of the type token.
pub const COLLECTION_DEVICE_CODE: Parameter<model::Specimen, kind::Token> =
    Parameter::new("collection-device-code");

/// Who collected the specimen.
///
/// `collector`, of the type reference, to Organization, Patient, Practitioner, PractitionerRole,
/// RelatedPerson.
pub const COLLECTOR: Parameter<model::Specimen, kind::Reference<CollectorTargets>> =
    Parameter::new("collector");
kind::targets! {
    CollectorTargets:
    Organization "organization", Patient "patient", Practitioner "practitioner",
    PractitionerRole "practitioner-role", RelatedPerson "related-person"
}

/// The code associated with the specimen container.
///
/// `container-device-code`, of the type token.
pub const CONTAINER_DEVICE_CODE: Parameter<model::Specimen, kind::Token> =
    Parameter::new("container-device-code");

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

/// The code associated with the processing device.
///
/// `processing-device-code`, of the type token.
pub const PROCESSING_DEVICE_CODE: Parameter<model::Specimen, kind::Token> =
    Parameter::new("processing-device-code");

/// The request/order associated with the specimen.
///
/// `request`, of the type reference, to ServiceRequest.
pub const REQUEST: Parameter<model::Specimen, kind::Reference<RequestTargets>> =
    Parameter::new("request");
kind::targets!(RequestTargets: ServiceRequest "service-request");

/// available | unavailable | unsatisfactory | entered-in-error.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::Specimen, kind::Token> = Parameter::new("status");

/// The subject of the specimen.
///
/// `subject`, of the type reference, to BiologicallyDerivedProduct, Device, Group, Location,
/// NutritionProduct, Patient, Substance.
pub const SUBJECT: Parameter<model::Specimen, kind::Reference<SubjectTargets>> =
    Parameter::new("subject");
kind::targets! {
    SubjectTargets:
    BiologicallyDerivedProduct "biologically-derived-product", Device "device", Group "group",
    Location "location", NutritionProduct "nutrition-product", Patient "patient",
    Substance "substance"
}

/// The specimen type.
///
/// `type`, of the type token.
pub const TYPE: Parameter<model::Specimen, kind::Token> = Parameter::new("type");
