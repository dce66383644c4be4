use crate::r4 as model;
use crate::search::{Parameter, kind};

/// The creation date.
///
/// `created`, of the type date.
pub const CREATED: Parameter<model::ClaimResponse, kind::Date> = Parameter::new("created");

/// The contents of the disposition message.
///
/// `disposition`, of the type string.
pub const DISPOSITION: Parameter<model::ClaimResponse, kind::String> =
    Parameter::new("disposition");

/// The identity of the ClaimResponse.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::ClaimResponse, kind::Token> = Parameter::new("identifier");

/// The organization which generated this resource.
///
/// `insurer`, of the type reference, to Organization.
pub const INSURER: Parameter<model::ClaimResponse, kind::Reference<InsurerTargets>> =
    Parameter::new("insurer");
kind::targets!(InsurerTargets: Organization "organization");

/// The processing outcome.
///
/// `outcome`, of the type token.
pub const OUTCOME: Parameter<model::ClaimResponse, kind::Token> = Parameter::new("outcome");

/// The subject of care.
///
/// `patient`, of the type reference, to Patient.
pub const PATIENT: Parameter<model::ClaimResponse, kind::Reference<PatientTargets>> =
    Parameter::new("patient");
kind::targets!(PatientTargets: Patient "patient");

/// The expected payment date.
///
/// `payment-date`, of the type date.
pub const PAYMENT_DATE: Parameter<model::ClaimResponse, kind::Date> =
    Parameter::new("payment-date");

/// The claim reference.
///
/// `request`, of the type reference, to Claim.
pub const REQUEST: Parameter<model::ClaimResponse, kind::Reference<RequestTargets>> =
    Parameter::new("request");
kind::targets!(RequestTargets: Claim "claim");

/// The Provider of the claim.
///
/// `requestor`, of the type reference, to Organization, Practitioner, PractitionerRole.
pub const REQUESTOR: Parameter<model::ClaimResponse, kind::Reference<RequestorTargets>> =
    Parameter::new("requestor");
kind::targets!(RequestorTargets: Organization "organization", Practitioner "practitioner", PractitionerRole "practitioner-role");

/// The status of the ClaimResponse.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::ClaimResponse, kind::Token> = Parameter::new("status");

/// The type of claim.
///
/// `use`, of the type token.
pub const USE: Parameter<model::ClaimResponse, kind::Token> = Parameter::new("use");
