use crate::r4b as model;
use crate::search::{Parameter, kind};

/// The first resource in the bundle, if the bundle type is "document" - this is a composition, and
/// this parameter provides access to search its contents.
///
/// `composition`, of the type reference.
pub const COMPOSITION: Parameter<model::Bundle, kind::Reference> = Parameter::new("composition");

/// Persistent identifier for the bundle.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::Bundle, kind::Token> = Parameter::new("identifier");

/// The first resource in the bundle, if the bundle type is "message" - this is a message header,
/// and this parameter provides access to search its contents.
///
/// `message`, of the type reference.
pub const MESSAGE: Parameter<model::Bundle, kind::Reference> = Parameter::new("message");

/// When the bundle was assembled.
///
/// `timestamp`, of the type date.
pub const TIMESTAMP: Parameter<model::Bundle, kind::Date> = Parameter::new("timestamp");

/// document | message | transaction | transaction-response | batch | batch-response | history |
/// searchset | collection.
///
/// `type`, of the type token.
pub const TYPE: Parameter<model::Bundle, kind::Token> = Parameter::new("type");
