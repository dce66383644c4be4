use crate::r6_ballot3 as model;
use crate::search::{Parameter, kind};

/// The category of the conformance.
///
/// `conforms-to-category`, of the type token.
pub const CONFORMS_TO_CATEGORY: Parameter<model::DeviceDefinition, kind::Token> =
    Parameter::new("conforms-to-category");

/// A server defined search that may match any of the string fields in DeviceDefinition.name or
/// DeviceDefinition.classification.type - the latter to search for 'generic' devices.
///
/// `device-name`, of the type string.
pub const DEVICE_NAME: Parameter<model::DeviceDefinition, kind::String> =
    Parameter::new("device-name");

/// Whether the DeviceDefinition is experimental.
///
/// `experimental`, of the type token.
pub const EXPERIMENTAL: Parameter<model::DeviceDefinition, kind::Token> =
    Parameter::new("experimental");

/// The component part device definition.
///
/// `has-part-canonical`, of the type reference, to DeviceDefinition.
pub const HAS_PART_CANONICAL: Parameter<
    model::DeviceDefinition,
    kind::Reference<HasPartCanonicalTargets>,
> = Parameter::new("has-part-canonical");
kind::targets!(HasPartCanonicalTargets: DeviceDefinition "device-definition");

/// The component part device type.
///
/// `has-part-code`, of the type token.
pub const HAS_PART_CODE: Parameter<model::DeviceDefinition, kind::Token> =
    Parameter::new("has-part-code");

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

/// The model of the device.
///
/// `model-number`, of the type token.
pub const MODEL_NUMBER: Parameter<model::DeviceDefinition, kind::Token> =
    Parameter::new("model-number");

/// The part number or catalog number of the device.
///
/// `part-number`, of the type string.
pub const PART_NUMBER: Parameter<model::DeviceDefinition, kind::String> =
    Parameter::new("part-number");

/// The contact for the publisher of the device definition.
///
/// `publisher`, of the type string.
pub const PUBLISHER: Parameter<model::DeviceDefinition, kind::String> = Parameter::new("publisher");

/// The specification that the device conforms to.
///
/// `specification`, of the type token.
pub const SPECIFICATION: Parameter<model::DeviceDefinition, kind::Token> =
    Parameter::new("specification");

/// A composite of both specification and version.
///
/// `specification-version`, of the type composite: `(specification, version)`.
pub const SPECIFICATION_VERSION: Parameter<
    model::DeviceDefinition,
    kind::Composite<(kind::Token, kind::Token)>,
> = Parameter::new("specification-version");

/// The device type.
///
/// `type`, of the type token.
pub const TYPE: Parameter<model::DeviceDefinition, kind::Token> = Parameter::new("type");

/// The uri that identifies the code system.
///
/// `url`, of the type uri.
pub const URL: Parameter<model::DeviceDefinition, kind::Uri> = Parameter::new("url");

/// The specific version of the device.
///
/// `version`, of the type token.
pub const VERSION: Parameter<model::DeviceDefinition, kind::Token> = Parameter::new("version");

/// Value and type of version.
///
/// `version-type`, of the type composite: `(type, text)`.
pub const VERSION_TYPE: Parameter<
    model::DeviceDefinition,
    kind::Composite<(kind::Token, kind::Special)>,
> = Parameter::new("version-type");
