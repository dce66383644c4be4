use crate::r6_ballot3 as model;
use crate::search::{Parameter, kind};

/// Search for associations at or within specific times.
///
/// `date`, of the type date.
pub const DATE: Parameter<model::DeviceAssociation, kind::Date> = Parameter::new("date");

/// Search for products that match this code.
///
/// `device`, of the type reference, to Device.
pub const DEVICE: Parameter<model::DeviceAssociation, kind::Reference<DeviceTargets>> =
    Parameter::new("device");
kind::targets!(DeviceTargets: Device "device");

/// The focus of an association.
///
/// `focus`, of the type reference, to BiologicallyDerivedProduct, CareTeam, Device, Group,
/// Location, Medication, NutritionProduct, Organization, Patient, Practitioner, PractitionerRole,
/// RelatedPerson, Specimen, Substance.
pub const FOCUS: Parameter<model::DeviceAssociation, kind::Reference<FocusTargets>> =
    Parameter::new("focus");
kind::targets! {
    FocusTargets:
    BiologicallyDerivedProduct "biologically-derived-product", CareTeam "care-team", Device "device",
    Group "group", Location "location", Medication "medication",
    NutritionProduct "nutrition-product", Organization "organization", Patient "patient",
    Practitioner "practitioner", PractitionerRole "practitioner-role", RelatedPerson "related-person",
    Specimen "specimen", Substance "substance"
}

/// The identifier of the device association.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::DeviceAssociation, kind::Token> =
    Parameter::new("identifier");

/// The patient associated with the device.
///
/// `patient`, of the type reference, to Patient.
pub const PATIENT: Parameter<model::DeviceAssociation, kind::Reference<PatientTargets>> =
    Parameter::new("patient");
kind::targets!(PatientTargets: Patient "patient");

/// Search for specific device association relationships.
///
/// `relationship`, of the type token.
pub const RELATIONSHIP: Parameter<model::DeviceAssociation, kind::Token> =
    Parameter::new("relationship");

/// The status of the device associations.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::DeviceAssociation, kind::Token> = Parameter::new("status");

/// The identity of the individual(s) or entity for whom to list associations.
///
/// `subject`, of the type reference, to BiologicallyDerivedProduct, CareTeam, Device, Group,
/// Location, Medication, NutritionProduct, Organization, Patient, Practitioner, PractitionerRole,
/// RelatedPerson, Specimen, Substance.
pub const SUBJECT: Parameter<model::DeviceAssociation, kind::Reference<SubjectTargets>> =
    Parameter::new("subject");
kind::targets! {
    SubjectTargets:
    BiologicallyDerivedProduct "biologically-derived-product", CareTeam "care-team", Device "device",
    Group "group", Location "location", Medication "medication",
    NutritionProduct "nutrition-product", Organization "organization", Patient "patient",
    Practitioner "practitioner", PractitionerRole "practitioner-role", RelatedPerson "related-person",
    Specimen "specimen", Substance "substance"
}
