use crate::r4b as model;
use crate::search::{Parameter, kind};

/// The creation date.
///
/// `created`, of the type date.
pub const CREATED: Parameter<model::CoverageEligibilityResponse, kind::Date> =
    Parameter::new("created");

/// The contents of the disposition message.
///
/// `disposition`, of the type string.
pub const DISPOSITION: Parameter<model::CoverageEligibilityResponse, kind::String> =
    Parameter::new("disposition");

/// The business identifier.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::CoverageEligibilityResponse, kind::Token> =
    Parameter::new("identifier");

/// The organization which generated this resource.
///
/// `insurer`, of the type reference, to Organization.
pub const INSURER: Parameter<model::CoverageEligibilityResponse, kind::Reference<InsurerTargets>> =
    Parameter::new("insurer");
kind::targets!(InsurerTargets: Organization "organization");

/// The processing outcome.
///
/// `outcome`, of the type token.
pub const OUTCOME: Parameter<model::CoverageEligibilityResponse, kind::Token> =
    Parameter::new("outcome");

/// The reference to the patient.
///
/// `patient`, of the type reference, to Patient.
pub const PATIENT: Parameter<model::CoverageEligibilityResponse, kind::Reference<PatientTargets>> =
    Parameter::new("patient");
kind::targets!(PatientTargets: Patient "patient");

/// The EligibilityRequest reference.
///
/// `request`, of the type reference, to CoverageEligibilityRequest.
pub const REQUEST: Parameter<model::CoverageEligibilityResponse, kind::Reference<RequestTargets>> =
    Parameter::new("request");
kind::targets!(RequestTargets: CoverageEligibilityRequest "coverage-eligibility-request");

/// The EligibilityRequest provider.
///
/// `requestor`, of the type reference, to Organization, Practitioner, PractitionerRole.
pub const REQUESTOR: Parameter<
    model::CoverageEligibilityResponse,
    kind::Reference<RequestorTargets>,
> = Parameter::new("requestor");
kind::targets!(RequestorTargets: Organization "organization", Practitioner "practitioner", PractitionerRole "practitioner-role");

/// The EligibilityRequest status.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::CoverageEligibilityResponse, kind::Token> =
    Parameter::new("status");
