use crate::r4b as model;
use crate::search::{Parameter, kind};

/// Care manager/care coordinator for the patient.
///
/// `care-manager`, of the type reference, to Practitioner.
pub const CARE_MANAGER: Parameter<model::EpisodeOfCare, kind::Reference<CareManagerTargets>> =
    Parameter::new("care-manager");
kind::targets!(CareManagerTargets: Practitioner "practitioner");

/// Conditions/problems/diagnoses this episode of care is for.
///
/// `condition`, of the type reference, to Condition.
pub const CONDITION: Parameter<model::EpisodeOfCare, kind::Reference<ConditionTargets>> =
    Parameter::new("condition");
kind::targets!(ConditionTargets: Condition "condition");

/// The provided date search value falls within the episode of care's period.
///
/// `date`, of the type date.
pub const DATE: Parameter<model::EpisodeOfCare, kind::Date> = Parameter::new("date");

/// Business Identifier(s) relevant for this EpisodeOfCare.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::EpisodeOfCare, kind::Token> = Parameter::new("identifier");

/// Incoming Referral Request.
///
/// `incoming-referral`, of the type reference, to ServiceRequest.
pub const INCOMING_REFERRAL: Parameter<
    model::EpisodeOfCare,
    kind::Reference<IncomingReferralTargets>,
> = Parameter::new("incoming-referral");
kind::targets!(IncomingReferralTargets: ServiceRequest "service-request");

/// The organization that has assumed the specific responsibilities of this EpisodeOfCare.
///
/// `organization`, of the type reference, to Organization.
pub const ORGANIZATION: Parameter<model::EpisodeOfCare, kind::Reference<OrganizationTargets>> =
    Parameter::new("organization");
kind::targets!(OrganizationTargets: Organization "organization");

/// The patient who is the focus of this episode of care.
///
/// `patient`, of the type reference, to Patient.
pub const PATIENT: Parameter<model::EpisodeOfCare, kind::Reference<PatientTargets>> =
    Parameter::new("patient");
kind::targets!(PatientTargets: Patient "patient");

/// The current status of the Episode of Care as provided (does not check the status history
/// collection).
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::EpisodeOfCare, kind::Token> = Parameter::new("status");

/// Type/class - e.g. specialist referral, disease management.
///
/// `type`, of the type token.
pub const TYPE: Parameter<model::EpisodeOfCare, kind::Token> = Parameter::new("type");
