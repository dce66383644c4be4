use crate::r6_ballot3 as model;
use crate::search::{Parameter, kind};

/// Contact details for the subscription.
///
/// `contact`, of the type token.
pub const CONTACT: Parameter<model::Subscription, kind::Token> = Parameter::new("contact");

/// Content level included in notifications.
///
/// `content-level`, of the type token.
pub const CONTENT_LEVEL: Parameter<model::Subscription, kind::Token> =
    Parameter::new("content-level");

/// Filter event used to narrow notifications.
///
/// `filter-event`, of the type token.
pub const FILTER_EVENT: Parameter<model::Subscription, kind::Token> =
    Parameter::new("filter-event");

/// Filter value used to narrow notifications.
///
/// `filter-value`, of the type string.
pub const FILTER_VALUE: Parameter<model::Subscription, kind::String> =
    Parameter::new("filter-value");

/// A subscription identifier.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::Subscription, kind::Token> = Parameter::new("identifier");

/// A human-readable name.
///
/// `name`, of the type string.
pub const NAME: Parameter<model::Subscription, kind::String> = Parameter::new("name");

/// The managing entity.
///
/// `owner`, of the type reference, to CareTeam, Device, Group, HealthcareService, Organization,
/// Patient, Practitioner, PractitionerRole, RelatedPerson.
pub const OWNER: Parameter<model::Subscription, kind::Reference<OwnerTargets>> =
    Parameter::new("owner");
kind::targets! {
    OwnerTargets:
    CareTeam "care-team", Device "device", Group "group",
    HealthcareService "healthcare-service", Organization "organization", Patient "patient",
    Practitioner "practitioner", PractitionerRole "practitioner-role", RelatedPerson "related-person"
}

/// The mime-type of notifications.
///
/// `payload`, of the type token.
pub const PAYLOAD: Parameter<model::Subscription, kind::Token> = Parameter::new("payload");

/// The current state of the subscription.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::Subscription, kind::Token> = Parameter::new("status");

/// The canonical topic url that triggers notifications.
///
/// `topic`, of the type uri.
pub const TOPIC: Parameter<model::Subscription, kind::Uri> = Parameter::new("topic");

/// The type of channel for the sent notifications.
///
/// `type`, of the type token.
pub const TYPE: Parameter<model::Subscription, kind::Token> = Parameter::new("type");

/// The uri that will receive the notifications.
///
/// `url`, of the type uri.
pub const URL: Parameter<model::Subscription, kind::Uri> = Parameter::new("url");
