use crate::r4b as model;
use crate::search::{Parameter, kind};

/// Protocol/Profile/Standard to be used with this endpoint connection.
///
/// `connection-type`, of the type token.
pub const CONNECTION_TYPE: Parameter<model::Endpoint, kind::Token> =
    Parameter::new("connection-type");

/// Identifies this endpoint across multiple systems.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::Endpoint, kind::Token> = Parameter::new("identifier");

/// A name that this endpoint can be identified by.
///
/// `name`, of the type string.
pub const NAME: Parameter<model::Endpoint, kind::String> = Parameter::new("name");

/// The organization that is managing the endpoint.
///
/// `organization`, of the type reference, to Organization.
pub const ORGANIZATION: Parameter<model::Endpoint, kind::Reference<OrganizationTargets>> =
    Parameter::new("organization");
kind::targets!(OrganizationTargets: Organization "organization");

/// The type of content that may be used at this endpoint (e.g. XDS Discharge summaries).
///
/// `payload-type`, of the type token.
pub const PAYLOAD_TYPE: Parameter<model::Endpoint, kind::Token> = Parameter::new("payload-type");

/// The current status of the Endpoint (usually expected to be active).
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::Endpoint, kind::Token> = Parameter::new("status");
