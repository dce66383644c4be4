use crate::r5 as model;
use crate::search::{Parameter, kind};

/// A server defined search that may match any of the string fields in DeviceDefinition.name or
/// DeviceDefinition.classification.type - the latter to search for 'generic' devices.
///
/// `device-name`, of the type string.
pub const DEVICE_NAME: Parameter<model::DeviceDefinition, kind::String> =
    Parameter::new("device-name");

/// The identifier of the component.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::DeviceDefinition, kind::Token> =
    Parameter::new("identifier");

/// The manufacturer of the device.
///
/// `manufacturer`, of the type reference, to Organization.
pub const MANUFACTURER: Parameter<model::DeviceDefinition, kind::Reference<ManufacturerTargets>> =
    Parameter::new("manufacturer");
kind::targets!(ManufacturerTargets: Organization "organization");

/// The organization responsible for the device.
///
/// `organization`, of the type reference, to Organization.
pub const ORGANIZATION: Parameter<model::DeviceDefinition, kind::Reference<OrganizationTargets>> =
    Parameter::new("organization");
kind::targets!(OrganizationTargets: Organization "organization");

/// The specification that the device conforms to.
///
/// `specification`, of the type token.
pub const SPECIFICATION: Parameter<model::DeviceDefinition, kind::Token> =
    Parameter::new("specification");

/// A composite of both specification and version.
///
/// `specification-version`, of the type composite: `(specification, text)`.
pub const SPECIFICATION_VERSION: Parameter<
    model::DeviceDefinition,
    kind::Composite<(kind::Token, kind::Special)>,
> = Parameter::new("specification-version");

/// The device type.
///
/// `type`, of the type token.
pub const TYPE: Parameter<model::DeviceDefinition, kind::Token> = Parameter::new("type");
