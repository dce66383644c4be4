use crate::r4 as model;
use crate::search::{Parameter, kind};

/// The creation date for the EOB.
///
/// `created`, of the type date.
pub const CREATED: Parameter<model::CoverageEligibilityRequest, kind::Date> =
    Parameter::new("created");

/// The party who is responsible for the request.
///
/// `enterer`, of the type reference, to Practitioner, PractitionerRole.
pub const ENTERER: Parameter<model::CoverageEligibilityRequest, kind::Reference<EntererTargets>> =
    Parameter::new("enterer");
kind::targets!(EntererTargets: Practitioner "practitioner", PractitionerRole "practitioner-role");

/// Facility responsible for the goods and services.
///
/// `facility`, of the type reference, to Location.
pub const FACILITY: Parameter<model::CoverageEligibilityRequest, kind::Reference<FacilityTargets>> =
    Parameter::new("facility");
kind::targets!(FacilityTargets: Location "location");

/// The business identifier of the Eligibility.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::CoverageEligibilityRequest, kind::Token> =
    Parameter::new("identifier");

/// The reference to the patient.
///
/// `patient`, of the type reference, to Patient.
pub const PATIENT: Parameter<model::CoverageEligibilityRequest, kind::Reference<PatientTargets>> =
    Parameter::new("patient");
kind::targets!(PatientTargets: Patient "patient");

/// The reference to the provider.
///
/// `provider`, of the type reference, to Organization, Practitioner, PractitionerRole.
pub const PROVIDER: Parameter<model::CoverageEligibilityRequest, kind::Reference<ProviderTargets>> =
    Parameter::new("provider");
kind::targets!(ProviderTargets: Organization "organization", Practitioner "practitioner", PractitionerRole "practitioner-role");

/// The status of the EligibilityRequest.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::CoverageEligibilityRequest, kind::Token> =
    Parameter::new("status");
