use crate::r5 as model;
use crate::search::{Parameter, kind};

/// The first resource in the bundle, if the bundle type is "document" - this is a composition, and
/// this parameter provides access to search its contents.
///
/// `composition`, of the type reference, to Composition.
pub const COMPOSITION: Parameter<model::Bundle, kind::Reference<CompositionTargets>> =
    Parameter::new("composition");
kind::targets!(CompositionTargets: Composition "composition");

/// Persistent identifier for the bundle.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::Bundle, kind::Token> = Parameter::new("identifier");

/// The first resource in the bundle, if the bundle type is "message" - this is a message header,
/// and this parameter provides access to search its contents.
///
/// `message`, of the type reference, to MessageHeader.
pub const MESSAGE: Parameter<model::Bundle, kind::Reference<MessageTargets>> =
    Parameter::new("message");
kind::targets!(MessageTargets: MessageHeader "message-header");

/// When the bundle was assembled.
///
/// `timestamp`, of the type date.
pub const TIMESTAMP: Parameter<model::Bundle, kind::Date> = Parameter::new("timestamp");

/// document | message | transaction | transaction-response | batch | batch-response | history |
/// searchset | collection | subscription-notification.
///
/// `type`, of the type token.
pub const TYPE: Parameter<model::Bundle, kind::Token> = Parameter::new("type");
