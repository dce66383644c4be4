use crate::r4 as model;
use crate::search::{Parameter, kind};

/// The author of the questionnaire response.
///
/// `author`, of the type reference, to Device, Organization, Patient, Practitioner,
/// PractitionerRole, RelatedPerson.
pub const AUTHOR: Parameter<model::QuestionnaireResponse, kind::Reference<AuthorTargets>> =
    Parameter::new("author");
kind::targets! {
    AuthorTargets:
    Device "device", Organization "organization", Patient "patient",
    Practitioner "practitioner", PractitionerRole "practitioner-role", RelatedPerson "related-person"
}

/// When the questionnaire response was last changed.
///
/// `authored`, of the type date.
pub const AUTHORED: Parameter<model::QuestionnaireResponse, kind::Date> =
    Parameter::new("authored");

/// Plan/proposal/order fulfilled by this questionnaire response.
///
/// `based-on`, of the type reference, to CarePlan, ServiceRequest.
pub const BASED_ON: Parameter<model::QuestionnaireResponse, kind::Reference<BasedOnTargets>> =
    Parameter::new("based-on");
kind::targets!(BasedOnTargets: CarePlan "care-plan", ServiceRequest "service-request");

/// Encounter associated with the questionnaire response.
///
/// `encounter`, of the type reference, to Encounter.
pub const ENCOUNTER: Parameter<model::QuestionnaireResponse, kind::Reference<EncounterTargets>> =
    Parameter::new("encounter");
kind::targets!(EncounterTargets: Encounter "encounter");

/// The unique identifier for the questionnaire response.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::QuestionnaireResponse, kind::Token> =
    Parameter::new("identifier");

/// Procedure or observation this questionnaire response was performed as a part of.
///
/// `part-of`, of the type reference, to Observation, Procedure.
pub const PART_OF: Parameter<model::QuestionnaireResponse, kind::Reference<PartOfTargets>> =
    Parameter::new("part-of");
kind::targets!(PartOfTargets: Observation "observation", Procedure "procedure");

/// The patient that is the subject of the questionnaire response.
///
/// `patient`, of the type reference, to Patient.
pub const PATIENT: Parameter<model::QuestionnaireResponse, kind::Reference<PatientTargets>> =
    Parameter::new("patient");
kind::targets!(PatientTargets: Patient "patient");

/// The questionnaire the answers are provided for.
///
/// `questionnaire`, of the type reference, to Questionnaire.
pub const QUESTIONNAIRE: Parameter<
    model::QuestionnaireResponse,
    kind::Reference<QuestionnaireTargets>,
> = Parameter::new("questionnaire");
kind::targets!(QuestionnaireTargets: Questionnaire "questionnaire");

/// The individual providing the information reflected in the questionnaire respose.
///
/// `source`, of the type reference, to Patient, Practitioner, PractitionerRole, RelatedPerson.
pub const SOURCE: Parameter<model::QuestionnaireResponse, kind::Reference<SourceTargets>> =
    Parameter::new("source");
kind::targets! {
    SourceTargets:
    Patient "patient", Practitioner "practitioner", PractitionerRole "practitioner-role",
    RelatedPerson "related-person"
}

/// The status of the questionnaire response.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::QuestionnaireResponse, kind::Token> = Parameter::new("status");

/// The subject of the questionnaire response.
///
/// `subject`, of the type reference.
pub const SUBJECT: Parameter<model::QuestionnaireResponse, kind::Reference> =
    Parameter::new("subject");
