use crate::r4 as model;
use crate::search::{Parameter, kind};

/// A server defined search that may match any of the string fields in Device.deviceName or
/// Device.type.
///
/// `device-name`, of the type string.
pub const DEVICE_NAME: Parameter<model::Device, kind::String> = Parameter::new("device-name");

/// Instance id from manufacturer, owner, and others.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::Device, kind::Token> = Parameter::new("identifier");

/// A location, where the resource is found.
///
/// `location`, of the type reference, to Location.
pub const LOCATION: Parameter<model::Device, kind::Reference<LocationTargets>> =
    Parameter::new("location");
kind::targets!(LocationTargets: Location "location");

/// The manufacturer of the device.
///
/// `manufacturer`, of the type string.
pub const MANUFACTURER: Parameter<model::Device, kind::String> = Parameter::new("manufacturer");

/// The model of the device.
///
/// `model`, of the type string.
pub const MODEL: Parameter<model::Device, kind::String> = Parameter::new("model");

/// The organization responsible for the device.
///
/// `organization`, of the type reference, to Organization.
pub const ORGANIZATION: Parameter<model::Device, kind::Reference<OrganizationTargets>> =
    Parameter::new("organization");
kind::targets!(OrganizationTargets: Organization "organization");

/// Patient information, if the resource is affixed to a person.
///
/// `patient`, of the type reference, to Patient.
pub const PATIENT: Parameter<model::Device, kind::Reference<PatientTargets>> =
    Parameter::new("patient");
kind::targets!(PatientTargets: Patient "patient");

/// active | inactive | entered-in-error | unknown.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::Device, kind::Token> = Parameter::new("status");

/// The type of the device.
///
/// `type`, of the type token.
pub const TYPE: Parameter<model::Device, kind::Token> = Parameter::new("type");

/// UDI Barcode (RFID or other technology) string in \*HRF\* format.
///
/// `udi-carrier`, of the type string.
pub const UDI_CARRIER: Parameter<model::Device, kind::String> = Parameter::new("udi-carrier");

/// The udi Device Identifier (DI).
///
/// `udi-di`, of the type string.
pub const UDI_DI: Parameter<model::Device, kind::String> = Parameter::new("udi-di");

/// Network address to contact device.
///
/// `url`, of the type uri.
pub const URL: Parameter<model::Device, kind::Uri> = Parameter::new("url");
