use crate::r6_ballot3 as model;
use crate::search::{Parameter, kind};

/// The biological source for the device.
///
/// `biological-source-event`, of the type token.
pub const BIOLOGICAL_SOURCE_EVENT: Parameter<model::Device, kind::Token> =
    Parameter::new("biological-source-event");

/// The definition / type of the device (code).
///
/// `code`, of the type token.
pub const CODE: Parameter<model::Device, kind::Token> = Parameter::new("code");

/// Code and value parameter pair.
///
/// `code-value-concept`, of the type composite: `(specification, version)`.
pub const CODE_VALUE_CONCEPT: Parameter<
    model::Device,
    kind::Composite<(kind::Token, kind::String)>,
> = Parameter::new("code-value-concept");

/// The definition / type of the device.
///
/// `definition`, of the type reference, to DeviceDefinition.
pub const DEFINITION: Parameter<model::Device, kind::Reference<DefinitionTargets>> =
    Parameter::new("definition");
kind::targets!(DefinitionTargets: DeviceDefinition "device-definition");

/// A server defined search that may match any of the string fields in Device.name or Device.type.
///
/// `device-name`, of the type string.
pub const DEVICE_NAME: Parameter<model::Device, kind::String> = Parameter::new("device-name");

/// The expiration date of the device.
///
/// `expiration-date`, of the type date.
pub const EXPIRATION_DATE: Parameter<model::Device, kind::Date> = Parameter::new("expiration-date");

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

/// The lot number of the device.
///
/// `lot-number`, of the type string.
pub const LOT_NUMBER: Parameter<model::Device, kind::String> = Parameter::new("lot-number");

/// The manufacturer of the device.
///
/// `manufacturer`, of the type string.
pub const MANUFACTURER: Parameter<model::Device, kind::String> = Parameter::new("manufacturer");

/// The manufacture date of the device.
///
/// `manufacture-date`, of the type date.
pub const MANUFACTURE_DATE: Parameter<model::Device, kind::Date> =
    Parameter::new("manufacture-date");

/// The model of the device.
///
/// `model`, of the type string.
pub const MODEL: Parameter<model::Device, kind::String> = Parameter::new("model");

/// The parent device.
///
/// `parent`, of the type reference, to Device.
pub const PARENT: Parameter<model::Device, kind::Reference<ParentTargets>> =
    Parameter::new("parent");
kind::targets!(ParentTargets: Device "device");

/// The serial number of the device.
///
/// `serial-number`, of the type string.
pub const SERIAL_NUMBER: Parameter<model::Device, kind::String> = Parameter::new("serial-number");

/// The standards, specifications, or formal guidances.
///
/// `specification`, of the type token.
pub const SPECIFICATION: Parameter<model::Device, kind::Token> = Parameter::new("specification");

/// A composite of both specification and version.
///
/// `specification-version`, of the type composite: `(specification, version)`.
pub const SPECIFICATION_VERSION: Parameter<
    model::Device,
    kind::Composite<(kind::Token, kind::String)>,
> = Parameter::new("specification-version");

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
/// `udi-carrier-hrf`, of the type string.
pub const UDI_CARRIER_HRF: Parameter<model::Device, kind::String> =
    Parameter::new("udi-carrier-hrf");

/// The udi Device Identifier (DI).
///
/// `udi-di`, of the type string.
pub const UDI_DI: Parameter<model::Device, kind::String> = Parameter::new("udi-di");

/// The specific version of the device.
///
/// `version`, of the type string.
pub const VERSION: Parameter<model::Device, kind::String> = Parameter::new("version");

/// Value and type of version.
///
/// `version-type`, of the type composite: `(type, text)`.
pub const VERSION_TYPE: Parameter<model::Device, kind::Composite<(kind::Token, kind::Special)>> =
    Parameter::new("version-type");
