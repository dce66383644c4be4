use crate::r4 as model;
use crate::search::{Parameter, kind};

/// The creation date.
///
/// `created`, of the type date.
pub const CREATED: Parameter<model::PaymentReconciliation, kind::Date> = Parameter::new("created");

/// The contents of the disposition message.
///
/// `disposition`, of the type string.
pub const DISPOSITION: Parameter<model::PaymentReconciliation, kind::String> =
    Parameter::new("disposition");

/// The business identifier of the ExplanationOfBenefit.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::PaymentReconciliation, kind::Token> =
    Parameter::new("identifier");

/// The processing outcome.
///
/// `outcome`, of the type token.
pub const OUTCOME: Parameter<model::PaymentReconciliation, kind::Token> = Parameter::new("outcome");

/// The organization which generated this resource.
///
/// `payment-issuer`, of the type reference, to Organization.
pub const PAYMENT_ISSUER: Parameter<
    model::PaymentReconciliation,
    kind::Reference<PaymentIssuerTargets>,
> = Parameter::new("payment-issuer");
kind::targets!(PaymentIssuerTargets: Organization "organization");

/// The reference to the claim.
///
/// `request`, of the type reference, to Task.
pub const REQUEST: Parameter<model::PaymentReconciliation, kind::Reference<RequestTargets>> =
    Parameter::new("request");
kind::targets!(RequestTargets: Task "task");

/// The reference to the provider who submitted the claim.
///
/// `requestor`, of the type reference, to Organization, Practitioner, PractitionerRole.
pub const REQUESTOR: Parameter<model::PaymentReconciliation, kind::Reference<RequestorTargets>> =
    Parameter::new("requestor");
kind::targets!(RequestorTargets: Organization "organization", Practitioner "practitioner", PractitionerRole "practitioner-role");

/// The status of the payment reconciliation.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::PaymentReconciliation, kind::Token> = Parameter::new("status");
