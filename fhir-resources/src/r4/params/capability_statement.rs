use crate::r4 as model;
use crate::search::{Parameter, kind};

/// A use context assigned to the capability statement.
///
/// `context`, of the type token.
pub const CONTEXT: Parameter<model::CapabilityStatement, kind::Token> = Parameter::new("context");

/// A quantity- or range-valued use context assigned to the capability statement.
///
/// `context-quantity`, of the type quantity.
pub const CONTEXT_QUANTITY: Parameter<model::CapabilityStatement, kind::Quantity> =
    Parameter::new("context-quantity");

/// A type of use context assigned to the capability statement.
///
/// `context-type`, of the type token.
pub const CONTEXT_TYPE: Parameter<model::CapabilityStatement, kind::Token> =
    Parameter::new("context-type");

/// A use context type and quantity- or range-based value assigned to the capability statement.
///
/// `context-type-quantity`, of the type composite: `(context-type, context-quantity)`.
pub const CONTEXT_TYPE_QUANTITY: Parameter<
    model::CapabilityStatement,
    kind::Composite<(kind::Token, kind::Quantity)>,
> = Parameter::new("context-type-quantity");

/// A use context type and value assigned to the capability statement.
///
/// `context-type-value`, of the type composite: `(context-type, context)`.
pub const CONTEXT_TYPE_VALUE: Parameter<
    model::CapabilityStatement,
    kind::Composite<(kind::Token, kind::Token)>,
> = Parameter::new("context-type-value");

/// The capability statement publication date.
///
/// `date`, of the type date.
pub const DATE: Parameter<model::CapabilityStatement, kind::Date> = Parameter::new("date");

/// The description of the capability statement.
///
/// `description`, of the type string.
pub const DESCRIPTION: Parameter<model::CapabilityStatement, kind::String> =
    Parameter::new("description");

/// The version of FHIR.
///
/// `fhirversion`, of the type token.
pub const FHIRVERSION: Parameter<model::CapabilityStatement, kind::Token> =
    Parameter::new("fhirversion");

/// formats supported (xml | json | ttl | mime type).
///
/// `format`, of the type token.
pub const FORMAT: Parameter<model::CapabilityStatement, kind::Token> = Parameter::new("format");

/// Implementation guides supported.
///
/// `guide`, of the type reference, to ImplementationGuide.
pub const GUIDE: Parameter<model::CapabilityStatement, kind::Reference<GuideTargets>> =
    Parameter::new("guide");
kind::targets!(GuideTargets: ImplementationGuide "implementation-guide");

/// Intended jurisdiction for the capability statement.
///
/// `jurisdiction`, of the type token.
pub const JURISDICTION: Parameter<model::CapabilityStatement, kind::Token> =
    Parameter::new("jurisdiction");

/// Mode - restful (server/client) or messaging (sender/receiver).
///
/// `mode`, of the type token.
pub const MODE: Parameter<model::CapabilityStatement, kind::Token> = Parameter::new("mode");

/// Computationally friendly name of the capability statement.
///
/// `name`, of the type string.
pub const NAME: Parameter<model::CapabilityStatement, kind::String> = Parameter::new("name");

/// Name of the publisher of the capability statement.
///
/// `publisher`, of the type string.
pub const PUBLISHER: Parameter<model::CapabilityStatement, kind::String> =
    Parameter::new("publisher");

/// Name of a resource mentioned in a capability statement.
///
/// `resource`, of the type token.
pub const RESOURCE: Parameter<model::CapabilityStatement, kind::Token> = Parameter::new("resource");

/// A profile id invoked in a capability statement.
///
/// `resource-profile`, of the type reference, to StructureDefinition.
pub const RESOURCE_PROFILE: Parameter<
    model::CapabilityStatement,
    kind::Reference<ResourceProfileTargets>,
> = Parameter::new("resource-profile");
kind::targets!(ResourceProfileTargets: StructureDefinition "structure-definition");

/// OAuth | SMART-on-FHIR | NTLM | Basic | Kerberos | Certificates.
///
/// `security-service`, of the type token.
pub const SECURITY_SERVICE: Parameter<model::CapabilityStatement, kind::Token> =
    Parameter::new("security-service");

/// Part of the name of a software application.
///
/// `software`, of the type string.
pub const SOFTWARE: Parameter<model::CapabilityStatement, kind::String> =
    Parameter::new("software");

/// The current status of the capability statement.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::CapabilityStatement, kind::Token> = Parameter::new("status");

/// Profiles for use cases supported.
///
/// `supported-profile`, of the type reference, to StructureDefinition.
pub const SUPPORTED_PROFILE: Parameter<
    model::CapabilityStatement,
    kind::Reference<SupportedProfileTargets>,
> = Parameter::new("supported-profile");
kind::targets!(SupportedProfileTargets: StructureDefinition "structure-definition");

/// The human-friendly name of the capability statement.
///
/// `title`, of the type string.
pub const TITLE: Parameter<model::CapabilityStatement, kind::String> = Parameter::new("title");

/// The uri that identifies the capability statement.
///
/// `url`, of the type uri.
pub const URL: Parameter<model::CapabilityStatement, kind::Uri> = Parameter::new("url");

/// The business version of the capability statement.
///
/// `version`, of the type token.
pub const VERSION: Parameter<model::CapabilityStatement, kind::Token> = Parameter::new("version");
