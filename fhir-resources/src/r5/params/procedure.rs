use crate::r5 as model;
use crate::search::{Parameter, kind};

/// A request for this procedure.
///
/// `based-on`, of the type reference, to CarePlan, ServiceRequest.
pub const BASED_ON: Parameter<model::Procedure, kind::Reference<BasedOnTargets>> =
    Parameter::new("based-on");
kind::targets!(BasedOnTargets: CarePlan "care-plan", ServiceRequest "service-request");

/// Classification of the procedure.
///
/// `category`, of the type token.
pub const CATEGORY: Parameter<model::Procedure, kind::Token> = Parameter::new("category");

/// A code to identify a procedure.
///
/// `code`, of the type token.
pub const CODE: Parameter<model::Procedure, kind::Token> = Parameter::new("code");

/// When the procedure occurred or is occurring.
///
/// `date`, of the type date.
pub const DATE: Parameter<model::Procedure, kind::Date> = Parameter::new("date");

/// The Encounter during which this Procedure was created.
///
/// `encounter`, of the type reference, to Encounter.
pub const ENCOUNTER: Parameter<model::Procedure, kind::Reference<EncounterTargets>> =
    Parameter::new("encounter");
kind::targets!(EncounterTargets: Encounter "encounter");

/// A unique identifier for a procedure.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::Procedure, kind::Token> = Parameter::new("identifier");

/// Instantiates FHIR protocol or definition.
///
/// `instantiates-canonical`, of the type reference, to ActivityDefinition, Measure,
/// OperationDefinition, PlanDefinition, Questionnaire.
pub const INSTANTIATES_CANONICAL: Parameter<
    model::Procedure,
    kind::Reference<InstantiatesCanonicalTargets>,
> = Parameter::new("instantiates-canonical");
kind::targets! {
    InstantiatesCanonicalTargets:
    ActivityDefinition "activity-definition", Measure "measure", OperationDefinition "operation-definition",
    PlanDefinition "plan-definition", Questionnaire "questionnaire"
}

/// Instantiates external protocol or definition.
///
/// `instantiates-uri`, of the type uri.
pub const INSTANTIATES_URI: Parameter<model::Procedure, kind::Uri> =
    Parameter::new("instantiates-uri");

/// Where the procedure happened.
///
/// `location`, of the type reference, to Location.
pub const LOCATION: Parameter<model::Procedure, kind::Reference<LocationTargets>> =
    Parameter::new("location");
kind::targets!(LocationTargets: Location "location");

/// Part of referenced event.
///
/// `part-of`, of the type reference, to MedicationAdministration, Observation, Procedure.
pub const PART_OF: Parameter<model::Procedure, kind::Reference<PartOfTargets>> =
    Parameter::new("part-of");
kind::targets!(PartOfTargets: MedicationAdministration "medication-administration", Observation "observation", Procedure "procedure");

/// Search by subject - a patient.
///
/// `patient`, of the type reference, to Patient.
pub const PATIENT: Parameter<model::Procedure, kind::Reference<PatientTargets>> =
    Parameter::new("patient");
kind::targets!(PatientTargets: Patient "patient");

/// Who performed the procedure.
///
/// `performer`, of the type reference, to CareTeam, Device, HealthcareService, Organization,
/// Patient, Practitioner, PractitionerRole, RelatedPerson.
pub const PERFORMER: Parameter<model::Procedure, kind::Reference<PerformerTargets>> =
    Parameter::new("performer");
kind::targets! {
    PerformerTargets:
    CareTeam "care-team", Device "device", HealthcareService "healthcare-service",
    Organization "organization", Patient "patient", Practitioner "practitioner",
    PractitionerRole "practitioner-role", RelatedPerson "related-person"
}

/// Reference to a concept (by class).
///
/// `reason-code`, of the type token.
pub const REASON_CODE: Parameter<model::Procedure, kind::Token> = Parameter::new("reason-code");

/// Reference to a resource (by instance).
///
/// `reason-reference`, of the type reference, to Condition, DiagnosticReport, DocumentReference,
/// Observation, Procedure.
pub const REASON_REFERENCE: Parameter<model::Procedure, kind::Reference<ReasonReferenceTargets>> =
    Parameter::new("reason-reference");
kind::targets! {
    ReasonReferenceTargets:
    Condition "condition", DiagnosticReport "diagnostic-report", DocumentReference "document-reference",
    Observation "observation", Procedure "procedure"
}

/// Any report resulting from the procedure.
///
/// `report`, of the type reference, to Composition, DiagnosticReport, DocumentReference.
pub const REPORT: Parameter<model::Procedure, kind::Reference<ReportTargets>> =
    Parameter::new("report");
kind::targets!(ReportTargets: Composition "composition", DiagnosticReport "diagnostic-report", DocumentReference "document-reference");

/// preparation | in-progress | not-done | on-hold | stopped | completed | entered-in-error |
/// unknown.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::Procedure, kind::Token> = Parameter::new("status");

/// Search by subject.
///
/// `subject`, of the type reference, to Device, Group, Location, Organization, Patient,
/// Practitioner.
pub const SUBJECT: Parameter<model::Procedure, kind::Reference<SubjectTargets>> =
    Parameter::new("subject");
kind::targets! {
    SubjectTargets:
    Device "device", Group "group", Location "location",
    Organization "organization", Patient "patient", Practitioner "practitioner"
}
