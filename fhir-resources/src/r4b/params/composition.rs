use crate::r4b as model;
use crate::search::{Parameter, kind};

/// Who attested the composition.
///
/// `attester`, of the type reference, to Organization, Patient, Practitioner, PractitionerRole,
/// RelatedPerson.
pub const ATTESTER: Parameter<model::Composition, kind::Reference<AttesterTargets>> =
    Parameter::new("attester");
kind::targets! {
    AttesterTargets:
    Organization "organization", Patient "patient", Practitioner "practitioner",
    PractitionerRole "practitioner-role", RelatedPerson "related-person"
}

/// Who and/or what authored the composition.
///
/// `author`, of the type reference, to Device, Organization, Patient, Practitioner,
/// PractitionerRole, RelatedPerson.
pub const AUTHOR: Parameter<model::Composition, kind::Reference<AuthorTargets>> =
    Parameter::new("author");
kind::targets! {
    AuthorTargets:
    Device "device", Organization "organization", Patient "patient",
    Practitioner "practitioner", PractitionerRole "practitioner-role", RelatedPerson "related-person"
}

/// Categorization of Composition.
///
/// `category`, of the type token.
pub const CATEGORY: Parameter<model::Composition, kind::Token> = Parameter::new("category");

/// As defined by affinity domain.
///
/// `confidentiality`, of the type token.
pub const CONFIDENTIALITY: Parameter<model::Composition, kind::Token> =
    Parameter::new("confidentiality");

/// Code(s) that apply to the event being documented.
///
/// `context`, of the type token.
pub const CONTEXT: Parameter<model::Composition, kind::Token> = Parameter::new("context");

/// Composition editing time.
///
/// `date`, of the type date.
pub const DATE: Parameter<model::Composition, kind::Date> = Parameter::new("date");

/// Context of the Composition.
///
/// `encounter`, of the type reference, to Encounter.
pub const ENCOUNTER: Parameter<model::Composition, kind::Reference<EncounterTargets>> =
    Parameter::new("encounter");
kind::targets!(EncounterTargets: Encounter "encounter");

/// A reference to data that supports this section.
///
/// `entry`, of the type reference.
pub const ENTRY: Parameter<model::Composition, kind::Reference> = Parameter::new("entry");

/// Version-independent identifier for the Composition.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::Composition, kind::Token> = Parameter::new("identifier");

/// Who and/or what the composition is about.
///
/// `patient`, of the type reference, to Patient.
pub const PATIENT: Parameter<model::Composition, kind::Reference<PatientTargets>> =
    Parameter::new("patient");
kind::targets!(PatientTargets: Patient "patient");

/// The period covered by the documentation.
///
/// `period`, of the type date.
pub const PERIOD: Parameter<model::Composition, kind::Date> = Parameter::new("period");

/// Target of the relationship.
///
/// `related-id`, of the type token.
pub const RELATED_ID: Parameter<model::Composition, kind::Token> = Parameter::new("related-id");

/// Target of the relationship.
///
/// `related-ref`, of the type reference, to Composition.
pub const RELATED_REF: Parameter<model::Composition, kind::Reference<RelatedRefTargets>> =
    Parameter::new("related-ref");
kind::targets!(RelatedRefTargets: Composition "composition");

/// Classification of section (recommended).
///
/// `section`, of the type token.
pub const SECTION: Parameter<model::Composition, kind::Token> = Parameter::new("section");

/// preliminary | final | amended | entered-in-error.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::Composition, kind::Token> = Parameter::new("status");

/// Who and/or what the composition is about.
///
/// `subject`, of the type reference.
pub const SUBJECT: Parameter<model::Composition, kind::Reference> = Parameter::new("subject");

/// Human Readable name/title.
///
/// `title`, of the type string.
pub const TITLE: Parameter<model::Composition, kind::String> = Parameter::new("title");

/// Kind of composition (LOINC if possible).
///
/// `type`, of the type token.
pub const TYPE: Parameter<model::Composition, kind::Token> = Parameter::new("type");
