use crate::r4b as model;
use crate::search::{Parameter, kind};

/// The category of the metric.
///
/// `category`, of the type token.
pub const CATEGORY: Parameter<model::DeviceMetric, kind::Token> = Parameter::new("category");

/// The identifier of the metric.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::DeviceMetric, kind::Token> = Parameter::new("identifier");

/// The parent DeviceMetric resource.
///
/// `parent`, of the type reference, to Device.
pub const PARENT: Parameter<model::DeviceMetric, kind::Reference<ParentTargets>> =
    Parameter::new("parent");
kind::targets!(ParentTargets: Device "device");

/// The device resource.
///
/// `source`, of the type reference, to Device.
pub const SOURCE: Parameter<model::DeviceMetric, kind::Reference<SourceTargets>> =
    Parameter::new("source");
kind::targets!(SourceTargets: Device "device");

/// The component type.
///
/// `type`, of the type token.
pub const TYPE: Parameter<model::DeviceMetric, kind::Token> = Parameter::new("type");
