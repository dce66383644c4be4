use crate::r4 as model;
use crate::search::{Parameter, kind};

/// Contact details for the subscription.
///
/// `contact`, of the type token.
pub const CONTACT: Parameter<model::Subscription, kind::Token> = Parameter::new("contact");

/// The search rules used to determine when to send a notification.
///
/// `criteria`, of the type string.
pub const CRITERIA: Parameter<model::Subscription, kind::String> = Parameter::new("criteria");

/// The mime-type of the notification payload.
///
/// `payload`, of the type token.
pub const PAYLOAD: Parameter<model::Subscription, kind::Token> = Parameter::new("payload");

/// The current state of the subscription.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::Subscription, kind::Token> = Parameter::new("status");

/// The type of channel for the sent notifications.
///
/// `type`, of the type token.
pub const TYPE: Parameter<model::Subscription, kind::Token> = Parameter::new("type");

/// The uri that will receive the notifications.
///
/// `url`, of the type uri.
pub const URL: Parameter<model::Subscription, kind::Uri> = Parameter::new("url");
