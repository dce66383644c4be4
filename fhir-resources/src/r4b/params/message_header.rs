use crate::r4b as model;
use crate::search::{Parameter, kind};

/// The source of the decision.
///
/// `author`, of the type reference, to Practitioner, PractitionerRole.
pub const AUTHOR: Parameter<model::MessageHeader, kind::Reference<AuthorTargets>> =
    Parameter::new("author");
kind::targets!(AuthorTargets: Practitioner "practitioner", PractitionerRole "practitioner-role");

/// ok | transient-error | fatal-error.
///
/// `code`, of the type token.
pub const CODE: Parameter<model::MessageHeader, kind::Token> = Parameter::new("code");

/// Name of system.
///
/// `destination`, of the type string.
pub const DESTINATION: Parameter<model::MessageHeader, kind::String> =
    Parameter::new("destination");

/// Actual destination address or id.
///
/// `destination-uri`, of the type uri.
pub const DESTINATION_URI: Parameter<model::MessageHeader, kind::Uri> =
    Parameter::new("destination-uri");

/// The source of the data entry.
///
/// `enterer`, of the type reference, to Practitioner, PractitionerRole.
pub const ENTERER: Parameter<model::MessageHeader, kind::Reference<EntererTargets>> =
    Parameter::new("enterer");
kind::targets!(EntererTargets: Practitioner "practitioner", PractitionerRole "practitioner-role");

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
/// `receiver`, of the type reference, to Organization, Practitioner, PractitionerRole.
pub const RECEIVER: Parameter<model::MessageHeader, kind::Reference<ReceiverTargets>> =
    Parameter::new("receiver");
kind::targets!(ReceiverTargets: Organization "organization", Practitioner "practitioner", PractitionerRole "practitioner-role");

/// Id of original message.
///
/// `response-id`, of the type token.
pub const RESPONSE_ID: Parameter<model::MessageHeader, kind::Token> = Parameter::new("response-id");

/// Final responsibility for event.
///
/// `responsible`, of the type reference, to Organization, Practitioner, PractitionerRole.
pub const RESPONSIBLE: Parameter<model::MessageHeader, kind::Reference<ResponsibleTargets>> =
    Parameter::new("responsible");
kind::targets!(ResponsibleTargets: Organization "organization", Practitioner "practitioner", PractitionerRole "practitioner-role");

/// Real world sender of the message.
///
/// `sender`, of the type reference, to Organization, Practitioner, PractitionerRole.
pub const SENDER: Parameter<model::MessageHeader, kind::Reference<SenderTargets>> =
    Parameter::new("sender");
kind::targets!(SenderTargets: Organization "organization", Practitioner "practitioner", PractitionerRole "practitioner-role");

/// Name of system.
///
/// `source`, of the type string.
pub const SOURCE: Parameter<model::MessageHeader, kind::String> = Parameter::new("source");

/// Actual message source address or id.
///
/// `source-uri`, of the type uri.
pub const SOURCE_URI: Parameter<model::MessageHeader, kind::Uri> = Parameter::new("source-uri");

/// Particular delivery destination within the destination.
///
/// `target`, of the type reference, to Device.
pub const TARGET: Parameter<model::MessageHeader, kind::Reference<TargetTargets>> =
    Parameter::new("target");
kind::targets!(TargetTargets: Device "device");
