use crate::r5 as model;
use crate::search::{Parameter, kind};

/// Select validation information for data that was attested to using the specified method.
///
/// `attestation-method`, of the type token.
pub const ATTESTATION_METHOD: Parameter<model::VerificationResult, kind::Token> =
    Parameter::new("attestation-method");

/// Select validation information for data that was attested to on behalf of the specified source.
///
/// `attestation-onbehalfof`, of the type reference, to Organization, Practitioner,
/// PractitionerRole.
pub const ATTESTATION_ONBEHALFOF: Parameter<
    model::VerificationResult,
    kind::Reference<AttestationOnbehalfofTargets>,
> = Parameter::new("attestation-onbehalfof");
kind::targets!(AttestationOnbehalfofTargets: Organization "organization", Practitioner "practitioner", PractitionerRole "practitioner-role");

/// Select validation information for data that was attested to by the specified source.
///
/// `attestation-who`, of the type reference, to Organization, Practitioner, PractitionerRole.
pub const ATTESTATION_WHO: Parameter<
    model::VerificationResult,
    kind::Reference<AttestationWhoTargets>,
> = Parameter::new("attestation-who");
kind::targets!(AttestationWhoTargets: Organization "organization", Practitioner "practitioner", PractitionerRole "practitioner-role");

/// Select validation information for data that was validated against a primary source on the
/// specified date.
///
/// `primarysource-date`, of the type date.
pub const PRIMARYSOURCE_DATE: Parameter<model::VerificationResult, kind::Date> =
    Parameter::new("primarysource-date");

/// Select validation information for data that was validated against the specified type of primary
/// source organization.
///
/// `primarysource-type`, of the type token.
pub const PRIMARYSOURCE_TYPE: Parameter<model::VerificationResult, kind::Token> =
    Parameter::new("primarysource-type");

/// Select validation information for data that was validated against the specified primary source.
///
/// `primarysource-who`, of the type reference, to Organization, Practitioner, PractitionerRole.
pub const PRIMARYSOURCE_WHO: Parameter<
    model::VerificationResult,
    kind::Reference<PrimarysourceWhoTargets>,
> = Parameter::new("primarysource-who");
kind::targets!(PrimarysourceWhoTargets: Organization "organization", Practitioner "practitioner", PractitionerRole "practitioner-role");

/// Select validation information with the specified status.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::VerificationResult, kind::Token> = Parameter::new("status");

/// Select validation information with a validation status that occurred at the specified date/time.
///
/// `status-date`, of the type date.
pub const STATUS_DATE: Parameter<model::VerificationResult, kind::Date> =
    Parameter::new("status-date");

/// A resource that was validated.
///
/// `target`, of the type reference.
pub const TARGET: Parameter<model::VerificationResult, kind::Reference> = Parameter::new("target");

/// Select validation information for data that was validated by the specified organization.
///
/// `validator-organization`, of the type reference, to Organization.
pub const VALIDATOR_ORGANIZATION: Parameter<
    model::VerificationResult,
    kind::Reference<ValidatorOrganizationTargets>,
> = Parameter::new("validator-organization");
kind::targets!(ValidatorOrganizationTargets: Organization "organization");
