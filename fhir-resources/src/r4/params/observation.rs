use crate::r4 as model;
use crate::search::{Parameter, kind};

/// Reference to the service request.
///
/// `based-on`, of the type reference, to CarePlan, DeviceRequest, ImmunizationRecommendation,
/// MedicationRequest, NutritionOrder, ServiceRequest.
pub const BASED_ON: Parameter<model::Observation, kind::Reference<BasedOnTargets>> =
    Parameter::new("based-on");
kind::targets! {
    BasedOnTargets:
    CarePlan "care-plan", DeviceRequest "device-request", ImmunizationRecommendation "immunization-recommendation",
    MedicationRequest "medication-request", NutritionOrder "nutrition-order", ServiceRequest "service-request"
}

/// The classification of the type of observation.
///
/// `category`, of the type token.
pub const CATEGORY: Parameter<model::Observation, kind::Token> = Parameter::new("category");

/// The code of the observation type.
///
/// `code`, of the type token.
pub const CODE: Parameter<model::Observation, kind::Token> = Parameter::new("code");

/// Code and coded value parameter pair.
///
/// `code-value-concept`, of the type composite: `(code, value-concept)`.
pub const CODE_VALUE_CONCEPT: Parameter<
    model::Observation,
    kind::Composite<(kind::Token, kind::Token)>,
> = Parameter::new("code-value-concept");

/// Code and date/time value parameter pair.
///
/// `code-value-date`, of the type composite: `(code, value-date)`.
pub const CODE_VALUE_DATE: Parameter<
    model::Observation,
    kind::Composite<(kind::Token, kind::Date)>,
> = Parameter::new("code-value-date");

/// Code and quantity value parameter pair.
///
/// `code-value-quantity`, of the type composite: `(code, value-quantity)`.
pub const CODE_VALUE_QUANTITY: Parameter<
    model::Observation,
    kind::Composite<(kind::Token, kind::Quantity)>,
> = Parameter::new("code-value-quantity");

/// Code and string value parameter pair.
///
/// `code-value-string`, of the type composite: `(code, value-string)`.
pub const CODE_VALUE_STRING: Parameter<
    model::Observation,
    kind::Composite<(kind::Token, kind::String)>,
> = Parameter::new("code-value-string");

/// The code of the observation type or component type.
///
/// `combo-code`, of the type token.
pub const COMBO_CODE: Parameter<model::Observation, kind::Token> = Parameter::new("combo-code");

/// Code and coded value parameter pair, including in components.
///
/// `combo-code-value-concept`, of the type composite: `(combo-code, combo-value-concept)`.
pub const COMBO_CODE_VALUE_CONCEPT: Parameter<
    model::Observation,
    kind::Composite<(kind::Token, kind::Token)>,
> = Parameter::new("combo-code-value-concept");

/// Code and quantity value parameter pair, including in components.
///
/// `combo-code-value-quantity`, of the type composite: `(combo-code, combo-value-quantity)`.
pub const COMBO_CODE_VALUE_QUANTITY: Parameter<
    model::Observation,
    kind::Composite<(kind::Token, kind::Quantity)>,
> = Parameter::new("combo-code-value-quantity");

/// The reason why the expected value in the element Observation.value\[x\] or
/// Observation.component.value\[x\] is missing.
///
/// `combo-data-absent-reason`, of the type token.
pub const COMBO_DATA_ABSENT_REASON: Parameter<model::Observation, kind::Token> =
    Parameter::new("combo-data-absent-reason");

/// The value or component value of the observation, if the value is a CodeableConcept.
///
/// `combo-value-concept`, of the type token.
pub const COMBO_VALUE_CONCEPT: Parameter<model::Observation, kind::Token> =
    Parameter::new("combo-value-concept");

/// The value or component value of the observation, if the value is a Quantity, or a SampledData (just
/// search on the bounds of the values in sampled data).
///
/// `combo-value-quantity`, of the type quantity.
pub const COMBO_VALUE_QUANTITY: Parameter<model::Observation, kind::Quantity> =
    Parameter::new("combo-value-quantity");

/// The component code of the observation type.
///
/// `component-code`, of the type token.
pub const COMPONENT_CODE: Parameter<model::Observation, kind::Token> =
    Parameter::new("component-code");

/// Component code and component coded value parameter pair.
///
/// `component-code-value-concept`, of the type composite: `(component-code,
/// component-value-concept)`.
pub const COMPONENT_CODE_VALUE_CONCEPT: Parameter<
    model::Observation,
    kind::Composite<(kind::Token, kind::Token)>,
> = Parameter::new("component-code-value-concept");

/// Component code and component quantity value parameter pair.
///
/// `component-code-value-quantity`, of the type composite: `(component-code,
/// component-value-quantity)`.
pub const COMPONENT_CODE_VALUE_QUANTITY: Parameter<
    model::Observation,
    kind::Composite<(kind::Token, kind::Quantity)>,
> = Parameter::new("component-code-value-quantity");

/// The reason why the expected value in the element Observation.component.value\[x\] is missing.
///
/// `component-data-absent-reason`, of the type token.
pub const COMPONENT_DATA_ABSENT_REASON: Parameter<model::Observation, kind::Token> =
    Parameter::new("component-data-absent-reason");

/// The value of the component observation, if the value is a CodeableConcept.
///
/// `component-value-concept`, of the type token.
pub const COMPONENT_VALUE_CONCEPT: Parameter<model::Observation, kind::Token> =
    Parameter::new("component-value-concept");

/// The value of the component observation, if the value is a Quantity, or a SampledData (just
/// search on the bounds of the values in sampled data).
///
/// `component-value-quantity`, of the type quantity.
pub const COMPONENT_VALUE_QUANTITY: Parameter<model::Observation, kind::Quantity> =
    Parameter::new("component-value-quantity");

/// The reason why the expected value in the element Observation.value\[x\] is missing.
///
/// `data-absent-reason`, of the type token.
pub const DATA_ABSENT_REASON: Parameter<model::Observation, kind::Token> =
    Parameter::new("data-absent-reason");

/// Obtained date/time.
///
/// `date`, of the type date.
pub const DATE: Parameter<model::Observation, kind::Date> = Parameter::new("date");

/// Related measurements the observation is made from.
///
/// `derived-from`, of the type reference, to DocumentReference, ImagingStudy, Media,
/// MolecularSequence, Observation, QuestionnaireResponse.
pub const DERIVED_FROM: Parameter<model::Observation, kind::Reference<DerivedFromTargets>> =
    Parameter::new("derived-from");
kind::targets! {
    DerivedFromTargets:
    DocumentReference "document-reference", ImagingStudy "imaging-study", Media "media",
    MolecularSequence "molecular-sequence", Observation "observation", QuestionnaireResponse "questionnaire-response"
}

/// The Device that generated the observation data.
///
/// `device`, of the type reference, to Device, DeviceMetric.
pub const DEVICE: Parameter<model::Observation, kind::Reference<DeviceTargets>> =
    Parameter::new("device");
kind::targets!(DeviceTargets: Device "device", DeviceMetric "device-metric");

/// Encounter related to the observation.
///
/// `encounter`, of the type reference, to Encounter, EpisodeOfCare.
pub const ENCOUNTER: Parameter<model::Observation, kind::Reference<EncounterTargets>> =
    Parameter::new("encounter");
kind::targets!(EncounterTargets: Encounter "encounter", EpisodeOfCare "episode-of-care");

/// The focus of an observation when the focus is not the patient of record.
///
/// `focus`, of the type reference.
pub const FOCUS: Parameter<model::Observation, kind::Reference> = Parameter::new("focus");

/// Related resource that belongs to the Observation group.
///
/// `has-member`, of the type reference, to MolecularSequence, Observation, QuestionnaireResponse.
pub const HAS_MEMBER: Parameter<model::Observation, kind::Reference<HasMemberTargets>> =
    Parameter::new("has-member");
kind::targets!(HasMemberTargets: MolecularSequence "molecular-sequence", Observation "observation", QuestionnaireResponse "questionnaire-response");

/// The unique id for a particular observation.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::Observation, kind::Token> = Parameter::new("identifier");

/// The method used for the observation.
///
/// `method`, of the type token.
pub const METHOD: Parameter<model::Observation, kind::Token> = Parameter::new("method");

/// Part of referenced event.
///
/// `part-of`, of the type reference, to ImagingStudy, Immunization, MedicationAdministration,
/// MedicationDispense, MedicationStatement, Procedure.
pub const PART_OF: Parameter<model::Observation, kind::Reference<PartOfTargets>> =
    Parameter::new("part-of");
kind::targets! {
    PartOfTargets:
    ImagingStudy "imaging-study", Immunization "immunization", MedicationAdministration "medication-administration",
    MedicationDispense "medication-dispense", MedicationStatement "medication-statement", Procedure "procedure"
}

/// The subject that the observation is about (if patient).
///
/// `patient`, of the type reference, to Group, Patient.
pub const PATIENT: Parameter<model::Observation, kind::Reference<PatientTargets>> =
    Parameter::new("patient");
kind::targets!(PatientTargets: Group "group", Patient "patient");

/// Who performed the observation.
///
/// `performer`, of the type reference, to CareTeam, Organization, Patient, Practitioner,
/// PractitionerRole, RelatedPerson.
pub const PERFORMER: Parameter<model::Observation, kind::Reference<PerformerTargets>> =
    Parameter::new("performer");
kind::targets! {
    PerformerTargets:
    CareTeam "care-team", Organization "organization", Patient "patient",
    Practitioner "practitioner", PractitionerRole "practitioner-role", RelatedPerson "related-person"
}

/// Specimen used for this observation.
///
/// `specimen`, of the type reference, to Specimen.
pub const SPECIMEN: Parameter<model::Observation, kind::Reference<SpecimenTargets>> =
    Parameter::new("specimen");
kind::targets!(SpecimenTargets: Specimen "specimen");

/// The status of the observation.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::Observation, kind::Token> = Parameter::new("status");

/// The subject that the observation is about.
///
/// `subject`, of the type reference, to Device, Group, Location, Patient.
pub const SUBJECT: Parameter<model::Observation, kind::Reference<SubjectTargets>> =
    Parameter::new("subject");
kind::targets! {
    SubjectTargets:
    Device "device", Group "group", Location "location",
    Patient "patient"
}

/// The value of the observation, if the value is a CodeableConcept.
///
/// `value-concept`, of the type token.
pub const VALUE_CONCEPT: Parameter<model::Observation, kind::Token> =
    Parameter::new("value-concept");

/// The value of the observation, if the value is a date or period of time.
///
/// `value-date`, of the type date.
pub const VALUE_DATE: Parameter<model::Observation, kind::Date> = Parameter::new("value-date");

/// The value of the observation, if the value is a Quantity, or a SampledData (just search on the
/// bounds of the values in sampled data).
///
/// `value-quantity`, of the type quantity.
pub const VALUE_QUANTITY: Parameter<model::Observation, kind::Quantity> =
    Parameter::new("value-quantity");

/// The value of the observation, if the value is a string, and also searches in
/// CodeableConcept.text.
///
/// `value-string`, of the type string.
pub const VALUE_STRING: Parameter<model::Observation, kind::String> =
    Parameter::new("value-string");
