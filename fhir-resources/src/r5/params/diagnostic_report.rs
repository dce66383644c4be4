use crate::r5 as model;
use crate::search::{Parameter, kind};

/// Reference to the service request.
///
/// `based-on`, of the type reference, to CarePlan, ImmunizationRecommendation, MedicationRequest,
/// NutritionOrder, ServiceRequest.
pub const BASED_ON: Parameter<model::DiagnosticReport, kind::Reference<BasedOnTargets>> =
    Parameter::new("based-on");
kind::targets! {
    BasedOnTargets:
    CarePlan "care-plan", ImmunizationRecommendation "immunization-recommendation", MedicationRequest "medication-request",
    NutritionOrder "nutrition-order", ServiceRequest "service-request"
}

/// Which diagnostic discipline/department created the report.
///
/// `category`, of the type token.
pub const CATEGORY: Parameter<model::DiagnosticReport, kind::Token> = Parameter::new("category");

/// The code for the report, as opposed to codes for the atomic results, which are the names on the
/// observation resource referred to from the result.
///
/// `code`, of the type token.
pub const CODE: Parameter<model::DiagnosticReport, kind::Token> = Parameter::new("code");

/// A coded conclusion (interpretation/impression) on the report.
///
/// `conclusion`, of the type token.
pub const CONCLUSION: Parameter<model::DiagnosticReport, kind::Token> =
    Parameter::new("conclusion");

/// The clinically relevant time of the report.
///
/// `date`, of the type date.
pub const DATE: Parameter<model::DiagnosticReport, kind::Date> = Parameter::new("date");

/// The Encounter when the order was made.
///
/// `encounter`, of the type reference, to Encounter.
pub const ENCOUNTER: Parameter<model::DiagnosticReport, kind::Reference<EncounterTargets>> =
    Parameter::new("encounter");
kind::targets!(EncounterTargets: Encounter "encounter");

/// An identifier for the report.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::DiagnosticReport, kind::Token> =
    Parameter::new("identifier");

/// When the report was issued.
///
/// `issued`, of the type date.
pub const ISSUED: Parameter<model::DiagnosticReport, kind::Date> = Parameter::new("issued");

/// A reference to the image source.
///
/// `media`, of the type reference, to DocumentReference.
pub const MEDIA: Parameter<model::DiagnosticReport, kind::Reference<MediaTargets>> =
    Parameter::new("media");
kind::targets!(MediaTargets: DocumentReference "document-reference");

/// The subject of the report if a patient.
///
/// `patient`, of the type reference, to Patient.
pub const PATIENT: Parameter<model::DiagnosticReport, kind::Reference<PatientTargets>> =
    Parameter::new("patient");
kind::targets!(PatientTargets: Patient "patient");

/// Who is responsible for the report.
///
/// `performer`, of the type reference, to CareTeam, Organization, Practitioner, PractitionerRole.
pub const PERFORMER: Parameter<model::DiagnosticReport, kind::Reference<PerformerTargets>> =
    Parameter::new("performer");
kind::targets! {
    PerformerTargets:
    CareTeam "care-team", Organization "organization", Practitioner "practitioner",
    PractitionerRole "practitioner-role"
}

/// Link to an atomic result (observation resource).
///
/// `result`, of the type reference, to Observation.
pub const RESULT: Parameter<model::DiagnosticReport, kind::Reference<ResultTargets>> =
    Parameter::new("result");
kind::targets!(ResultTargets: Observation "observation");

/// Who was the source of the report.
///
/// `results-interpreter`, of the type reference, to CareTeam, Organization, Practitioner,
/// PractitionerRole.
pub const RESULTS_INTERPRETER: Parameter<
    model::DiagnosticReport,
    kind::Reference<ResultsInterpreterTargets>,
> = Parameter::new("results-interpreter");
kind::targets! {
    ResultsInterpreterTargets:
    CareTeam "care-team", Organization "organization", Practitioner "practitioner",
    PractitionerRole "practitioner-role"
}

/// The specimen details.
///
/// `specimen`, of the type reference, to Specimen.
pub const SPECIMEN: Parameter<model::DiagnosticReport, kind::Reference<SpecimenTargets>> =
    Parameter::new("specimen");
kind::targets!(SpecimenTargets: Specimen "specimen");

/// The status of the report.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::DiagnosticReport, kind::Token> = Parameter::new("status");

/// Studies associated with the diagnostic report.
///
/// `study`, of the type reference, to GenomicStudy, ImagingStudy.
pub const STUDY: Parameter<model::DiagnosticReport, kind::Reference<StudyTargets>> =
    Parameter::new("study");
kind::targets!(StudyTargets: GenomicStudy "genomic-study", ImagingStudy "imaging-study");

/// The subject of the report.
///
/// `subject`, of the type reference, to BiologicallyDerivedProduct, Device, Group, Location,
/// Medication, Organization, Patient, Practitioner, Substance.
pub const SUBJECT: Parameter<model::DiagnosticReport, kind::Reference<SubjectTargets>> =
    Parameter::new("subject");
kind::targets! {
    SubjectTargets:
    BiologicallyDerivedProduct "biologically-derived-product", Device "device", Group "group",
    Location "location", Medication "medication", Organization "organization",
    Patient "patient", Practitioner "practitioner", Substance "substance"
}
