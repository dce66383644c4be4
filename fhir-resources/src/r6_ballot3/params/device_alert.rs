use crate::r6_ballot3 as model;
use crate::search::{Parameter, kind};

/// Whether the alert condition has been acknowledged.
///
/// `acknowledged`, of the type token.
pub const ACKNOWLEDGED: Parameter<model::DeviceAlert, kind::Token> = Parameter::new("acknowledged");

/// Who acknowledged the alert.
///
/// `acknowledged-by`, of the type reference, to Device, Patient, Practitioner, PractitionerRole,
/// RelatedPerson.
pub const ACKNOWLEDGED_BY: Parameter<model::DeviceAlert, kind::Reference<AcknowledgedByTargets>> =
    Parameter::new("acknowledged-by");
kind::targets! {
    AcknowledgedByTargets:
    Device "device", Patient "patient", Practitioner "practitioner",
    PractitionerRole "practitioner-role", RelatedPerson "related-person"
}

/// The whether the signalling device annunciating the condition is local or remote to the detecting
/// device.
///
/// `annunciator-concept`, of the type token.
pub const ANNUNCIATOR_CONCEPT: Parameter<model::DeviceAlert, kind::Token> =
    Parameter::new("annunciator-concept");

/// The signalling device annunciating the condition.
///
/// `annunciator-device`, of the type reference, to Device.
pub const ANNUNCIATOR_DEVICE: Parameter<
    model::DeviceAlert,
    kind::Reference<AnnunciatorDeviceTargets>,
> = Parameter::new("annunciator-device");
kind::targets!(AnnunciatorDeviceTargets: Device "device");

/// Alert category.
///
/// `category`, of the type token.
pub const CATEGORY: Parameter<model::DeviceAlert, kind::Token> = Parameter::new("category");

/// Alert condition code.
///
/// `code`, of the type token.
pub const CODE: Parameter<model::DeviceAlert, kind::Token> = Parameter::new("code");

/// Whether the alert is currently occurring.
///
/// `derived-from`, of the type reference, to Observation.
pub const DERIVED_FROM: Parameter<model::DeviceAlert, kind::Reference<DerivedFromTargets>> =
    Parameter::new("derived-from");
kind::targets!(DerivedFromTargets: Observation "observation");

/// The device detecting the condition.
///
/// `device`, of the type reference, to Device, DeviceMetric.
pub const DEVICE: Parameter<model::DeviceAlert, kind::Reference<DeviceTargets>> =
    Parameter::new("device");
kind::targets!(DeviceTargets: Device "device", DeviceMetric "device-metric");

/// Encounter during which the alert occurred.
///
/// `encounter`, of the type reference, to Encounter.
pub const ENCOUNTER: Parameter<model::DeviceAlert, kind::Reference<EncounterTargets>> =
    Parameter::new("encounter");
kind::targets!(EncounterTargets: Encounter "encounter");

/// The identifier of the alert.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::DeviceAlert, kind::Token> = Parameter::new("identifier");

/// When the signal was being annunciated.
///
/// `indication`, of the type date.
pub const INDICATION: Parameter<model::DeviceAlert, kind::Date> = Parameter::new("indication");

/// Location of the subject at time of alert.
///
/// `location`, of the type reference, to Location.
pub const LOCATION: Parameter<model::DeviceAlert, kind::Reference<LocationTargets>> =
    Parameter::new("location");
kind::targets!(LocationTargets: Location "location");

/// How the alert signal is manifested.
///
/// `manifestation`, of the type token.
pub const MANIFESTATION: Parameter<model::DeviceAlert, kind::Token> =
    Parameter::new("manifestation");

/// When the alert condition occurred.
///
/// `occurrence`, of the type date.
pub const OCCURRENCE: Parameter<model::DeviceAlert, kind::Date> = Parameter::new("occurrence");

/// The patient subject of the alert.
///
/// `patient`, of the type reference, to Patient.
pub const PATIENT: Parameter<model::DeviceAlert, kind::Reference<PatientTargets>> =
    Parameter::new("patient");
kind::targets!(PatientTargets: Patient "patient");

/// Whether the alert condition is currently occurring.
///
/// `presence`, of the type token.
pub const PRESENCE: Parameter<model::DeviceAlert, kind::Token> = Parameter::new("presence");

/// Priority of the alert condition.
///
/// `priority`, of the type token.
pub const PRIORITY: Parameter<model::DeviceAlert, kind::Token> = Parameter::new("priority");

/// Procedure during which the alert occurred.
///
/// `procedure`, of the type reference, to Procedure.
pub const PROCEDURE: Parameter<model::DeviceAlert, kind::Reference<ProcedureTargets>> =
    Parameter::new("procedure");
kind::targets!(ProcedureTargets: Procedure "procedure");

/// Whether the alert is currently occurring.
///
/// `signal-presence`, of the type token.
pub const SIGNAL_PRESENCE: Parameter<model::DeviceAlert, kind::Token> =
    Parameter::new("signal-presence");

/// Status of the alert.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::DeviceAlert, kind::Token> = Parameter::new("status");

/// Subject of the alert.
///
/// `subject`, of the type reference, to BiologicallyDerivedProduct, Device, Group, Location,
/// Medication, NutritionProduct, Patient, Specimen.
pub const SUBJECT: Parameter<model::DeviceAlert, kind::Reference<SubjectTargets>> =
    Parameter::new("subject");
kind::targets! {
    SubjectTargets:
    BiologicallyDerivedProduct "biologically-derived-product", Device "device", Group "group",
    Location "location", Medication "medication", NutritionProduct "nutrition-product",
    Patient "patient", Specimen "specimen"
}

/// Whether the alert is physiological or technical.
///
/// `type`, of the type token.
pub const TYPE: Parameter<model::DeviceAlert, kind::Token> = Parameter::new("type");
