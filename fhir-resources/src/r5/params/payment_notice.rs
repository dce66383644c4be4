use crate::r5 as model;
use crate::search::{Parameter, kind};

/// Creation date for the notice.
///
/// `created`, of the type date.
pub const CREATED: Parameter<model::PaymentNotice, kind::Date> = Parameter::new("created");

/// The business identifier of the notice.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::PaymentNotice, kind::Token> = Parameter::new("identifier");

/// The type of payment notice.
///
/// `payment-status`, of the type token.
pub const PAYMENT_STATUS: Parameter<model::PaymentNotice, kind::Token> =
    Parameter::new("payment-status");

/// The reference to the reporter.
///
/// `reporter`, of the type reference, to Organization, Practitioner, PractitionerRole.
pub const REPORTER: Parameter<model::PaymentNotice, kind::Reference<ReporterTargets>> =
    Parameter::new("reporter");
kind::targets!(ReporterTargets: Organization "organization", Practitioner "practitioner", PractitionerRole "practitioner-role");

/// The Claim.
///
/// `request`, of the type reference.
pub const REQUEST: Parameter<model::PaymentNotice, kind::Reference> = Parameter::new("request");

/// The ClaimResponse.
///
/// `response`, of the type reference.
pub const RESPONSE: Parameter<model::PaymentNotice, kind::Reference> = Parameter::new("response");

/// The status of the payment notice.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::PaymentNotice, kind::Token> = Parameter::new("status");
