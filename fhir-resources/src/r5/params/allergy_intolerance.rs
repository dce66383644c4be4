use crate::r5 as model;
use crate::search::{Parameter, kind};

/// food | medication | environment | biologic.
///
/// `category`, of the type token.
pub const CATEGORY: Parameter<model::AllergyIntolerance, kind::Token> = Parameter::new("category");

/// active | inactive | resolved.
///
/// `clinical-status`, of the type token.
pub const CLINICAL_STATUS: Parameter<model::AllergyIntolerance, kind::Token> =
    Parameter::new("clinical-status");

/// Code that identifies the allergy or intolerance.
///
/// `code`, of the type token.
pub const CODE: Parameter<model::AllergyIntolerance, kind::Token> = Parameter::new("code");

/// low | high | unable-to-assess.
///
/// `criticality`, of the type token.
pub const CRITICALITY: Parameter<model::AllergyIntolerance, kind::Token> =
    Parameter::new("criticality");

/// Date first version of the resource instance was recorded.
///
/// `date`, of the type date.
pub const DATE: Parameter<model::AllergyIntolerance, kind::Date> = Parameter::new("date");

/// External ids for this item.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::AllergyIntolerance, kind::Token> =
    Parameter::new("identifier");

/// Date(/time) of last known occurrence of a reaction.
///
/// `last-date`, of the type date.
pub const LAST_DATE: Parameter<model::AllergyIntolerance, kind::Date> = Parameter::new("last-date");

/// Clinical symptoms/signs associated with the Event.
///
/// `manifestation-code`, of the type token.
pub const MANIFESTATION_CODE: Parameter<model::AllergyIntolerance, kind::Token> =
    Parameter::new("manifestation-code");

/// Clinical symptoms/signs associated with the Event.
///
/// `manifestation-reference`, of the type reference, to Observation.
pub const MANIFESTATION_REFERENCE: Parameter<
    model::AllergyIntolerance,
    kind::Reference<ManifestationReferenceTargets>,
> = Parameter::new("manifestation-reference");
kind::targets!(ManifestationReferenceTargets: Observation "observation");

/// Who or what participated in the activities related to the allergy or intolerance.
///
/// `participant`, of the type reference, to CareTeam, Device, Organization, Patient, Practitioner,
/// PractitionerRole, RelatedPerson.
pub const PARTICIPANT: Parameter<model::AllergyIntolerance, kind::Reference<ParticipantTargets>> =
    Parameter::new("participant");
kind::targets! {
    ParticipantTargets:
    CareTeam "care-team", Device "device", Organization "organization",
    Patient "patient", Practitioner "practitioner", PractitionerRole "practitioner-role",
    RelatedPerson "related-person"
}

/// Who the sensitivity is for.
///
/// `patient`, of the type reference, to Patient.
pub const PATIENT: Parameter<model::AllergyIntolerance, kind::Reference<PatientTargets>> =
    Parameter::new("patient");
kind::targets!(PatientTargets: Patient "patient");

/// How the subject was exposed to the substance.
///
/// `route`, of the type token.
pub const ROUTE: Parameter<model::AllergyIntolerance, kind::Token> = Parameter::new("route");

/// mild | moderate | severe (of event as a whole).
///
/// `severity`, of the type token.
pub const SEVERITY: Parameter<model::AllergyIntolerance, kind::Token> = Parameter::new("severity");

/// allergy | intolerance - Underlying mechanism (if known).
///
/// `type`, of the type token.
pub const TYPE: Parameter<model::AllergyIntolerance, kind::Token> = Parameter::new("type");

/// unconfirmed | presumed | confirmed | refuted | entered-in-error.
///
/// `verification-status`, of the type token.
pub const VERIFICATION_STATUS: Parameter<model::AllergyIntolerance, kind::Token> =
    Parameter::new("verification-status");
