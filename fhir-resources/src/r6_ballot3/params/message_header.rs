use crate::r6_ballot3 as model;
use crate::search::{Parameter, kind};

/// ok | transient-error | fatal-error.
///
/// `code`, of the type token.
pub const CODE: Parameter<model::MessageHeader, kind::Token> = Parameter::new("code");

/// Name of system.
///
/// `destination`, of the type string.
pub const DESTINATION: Parameter<model::MessageHeader, kind::String> =
    Parameter::new("destination");

/// Code for the event this message represents or link to event definition.
///
/// `event`, of the type token.
pub const EVENT: Parameter<model::MessageHeader, kind::Token> = Parameter::new("event");

/// The actual content of the message.
///
/// `focus`, of the type reference.
pub const FOCUS: Parameter<model::MessageHeader, kind::Reference> = Parameter::new("focus");

/// Intended "real-world" recipient for the data.
///
/// `receiver`, of the type reference, to Device, Organization, Patient, Practitioner,
/// PractitionerRole, RelatedPerson.
pub const RECEIVER: Parameter<model::MessageHeader, kind::Reference<ReceiverTargets>> =
    Parameter::new("receiver");
kind::targets! {
    ReceiverTargets:
    Device "device", Organization "organization", Patient "patient",
    Practitioner "practitioner", PractitionerRole "practitioner-role", RelatedPerson "related-person"
}

/// Id of original message.
///
/// `response-id`, of the type token.
pub const RESPONSE_ID: Parameter<model::MessageHeader, kind::Token> = Parameter::new("response-id");

/// Real world sender of the message.
///
/// `sender`, of the type reference, to Device, Organization, Patient, Practitioner,
/// PractitionerRole.
pub const SENDER: Parameter<model::MessageHeader, kind::Reference<SenderTargets>> =
    Parameter::new("sender");
kind::targets! {
    SenderTargets:
    Device "device", Organization "organization", Patient "patient",
    Practitioner "practitioner", PractitionerRole "practitioner-role"
}

/// Name of system.
///
/// `source`, of the type string.
pub const SOURCE: Parameter<model::MessageHeader, kind::String> = Parameter::new("source");
