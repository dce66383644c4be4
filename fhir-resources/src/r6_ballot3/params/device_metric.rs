use crate::r6_ballot3 as model;
use crate::search::{Parameter, kind};

/// The category of the metric.
///
/// `category`, of the type token.
pub const CATEGORY: Parameter<model::DeviceMetric, kind::Token> = Parameter::new("category");

/// The device resource.
///
/// `device`, of the type reference, to Device.
pub const DEVICE: Parameter<model::DeviceMetric, kind::Reference<DeviceTargets>> =
    Parameter::new("device");
kind::targets!(DeviceTargets: Device "device");

/// The identifier of the metric.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::DeviceMetric, kind::Token> = Parameter::new("identifier");

/// The status of the metric record.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::DeviceMetric, kind::Token> = Parameter::new("status");

/// The type of metric.
///
/// `type`, of the type token.
pub const TYPE: Parameter<model::DeviceMetric, kind::Token> = Parameter::new("type");
