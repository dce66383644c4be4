use crate::r4 as model;
use crate::search::{Parameter, kind};

/// The identifier of the component.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::DeviceDefinition, kind::Token> =
    Parameter::new("identifier");

/// The parent DeviceDefinition resource.
///
/// `parent`, of the type reference, to DeviceDefinition.
pub const PARENT: Parameter<model::DeviceDefinition, kind::Reference<ParentTargets>> =
    Parameter::new("parent");
kind::targets!(ParentTargets: DeviceDefinition "device-definition");

/// The device component type.
///
/// `type`, of the type token.
pub const TYPE: Parameter<model::DeviceDefinition, kind::Token> = Parameter::new("type");
