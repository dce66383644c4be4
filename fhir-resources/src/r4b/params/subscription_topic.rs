use crate::r4b as model;
use crate::search::{Parameter, kind};

/// Date status first applied.
///
/// `date`, of the type date.
pub const DATE: Parameter<model::SubscriptionTopic, kind::Date> = Parameter::new("date");

/// A server defined search that matches either the url or derivedFrom.
///
/// `derived-or-self`, of the type uri.
pub const DERIVED_OR_SELF: Parameter<model::SubscriptionTopic, kind::Uri> =
    Parameter::new("derived-or-self");

/// Business Identifier for SubscriptionTopic.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::SubscriptionTopic, kind::Token> =
    Parameter::new("identifier");

/// Allowed Data type or Resource (reference to definition) for this definition, searches
/// resourceTrigger, eventTrigger, and notificationShape for matches.
///
/// `resource`, of the type uri.
pub const RESOURCE: Parameter<model::SubscriptionTopic, kind::Uri> = Parameter::new("resource");

/// draft | active | retired | unknown.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::SubscriptionTopic, kind::Token> = Parameter::new("status");

/// Name for this SubscriptionTopic (Human friendly).
///
/// `title`, of the type string.
pub const TITLE: Parameter<model::SubscriptionTopic, kind::String> = Parameter::new("title");

/// Text representation of the trigger.
///
/// `trigger-description`, of the type string.
pub const TRIGGER_DESCRIPTION: Parameter<model::SubscriptionTopic, kind::String> =
    Parameter::new("trigger-description");

/// Logical canonical URL to reference this SubscriptionTopic (globally unique).
///
/// `url`, of the type uri.
pub const URL: Parameter<model::SubscriptionTopic, kind::Uri> = Parameter::new("url");

/// Business version of the SubscriptionTopic.
///
/// `version`, of the type token.
pub const VERSION: Parameter<model::SubscriptionTopic, kind::Token> = Parameter::new("version");
