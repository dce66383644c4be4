use crate::r4b as model;
use crate::search::{Parameter, kind};

/// The date of the measure report.
///
/// `date`, of the type date.
pub const DATE: Parameter<model::MeasureReport, kind::Date> = Parameter::new("date");

/// An evaluated resource referenced by the measure report.
///
/// `evaluated-resource`, of the type reference.
pub const EVALUATED_RESOURCE: Parameter<model::MeasureReport, kind::Reference> =
    Parameter::new("evaluated-resource");

/// External identifier of the measure report to be returned.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::MeasureReport, kind::Token> = Parameter::new("identifier");

/// The measure to return measure report results for.
///
/// `measure`, of the type reference, to Measure.
pub const MEASURE: Parameter<model::MeasureReport, kind::Reference<MeasureTargets>> =
    Parameter::new("measure");
kind::targets!(MeasureTargets: Measure "measure");

/// The identity of a patient to search for individual measure report results for.
///
/// `patient`, of the type reference, to Patient.
pub const PATIENT: Parameter<model::MeasureReport, kind::Reference<PatientTargets>> =
    Parameter::new("patient");
kind::targets!(PatientTargets: Patient "patient");

/// The period of the measure report.
///
/// `period`, of the type date.
pub const PERIOD: Parameter<model::MeasureReport, kind::Date> = Parameter::new("period");

/// The reporter to return measure report results for.
///
/// `reporter`, of the type reference, to Location, Organization, Practitioner, PractitionerRole.
pub const REPORTER: Parameter<model::MeasureReport, kind::Reference<ReporterTargets>> =
    Parameter::new("reporter");
kind::targets! {
    ReporterTargets:
    Location "location", Organization "organization", Practitioner "practitioner",
    PractitionerRole "practitioner-role"
}

/// The status of the measure report.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::MeasureReport, kind::Token> = Parameter::new("status");

/// The identity of a subject to search for individual measure report results for.
///
/// `subject`, of the type reference, to Device, Group, Location, Patient, Practitioner,
/// PractitionerRole, RelatedPerson.
pub const SUBJECT: Parameter<model::MeasureReport, kind::Reference<SubjectTargets>> =
    Parameter::new("subject");
kind::targets! {
    SubjectTargets:
    Device "device", Group "group", Location "location",
    Patient "patient", Practitioner "practitioner", PractitionerRole "practitioner-role",
    RelatedPerson "related-person"
}
