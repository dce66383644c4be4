use crate::r5 as model;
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

/// Main clinical acts documented as codes.
///
/// `event-code`, of the type token.
pub const EVENT_CODE: Parameter<model::Composition, kind::Token> = Parameter::new("event-code");

/// Main clinical acts documented as references.
///
/// `event-reference`, of the type reference.
pub const EVENT_REFERENCE: Parameter<model::Composition, kind::Reference> =
    Parameter::new("event-reference");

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
/// `related`, of the type reference.
pub const RELATED: Parameter<model::Composition, kind::Reference> = Parameter::new("related");

/// Classification of section (recommended).
///
/// `section`, of the type token.
pub const SECTION: Parameter<model::Composition, kind::Token> = Parameter::new("section");

/// Search on the section narrative of the resource.
///
/// `section-code-text`, of the type composite: `(section, section-text)`.
pub const SECTION_CODE_TEXT: Parameter<
    model::Composition,
    kind::Composite<(kind::Token, kind::Special)>,
> = Parameter::new("section-code-text");

/// Search on the section narrative of the resource.
///
/// `section-text`, of the type special.
pub const SECTION_TEXT: Parameter<model::Composition, kind::Special> =
    Parameter::new("section-text");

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

/// The uri that identifies the activity definition.
///
/// `url`, of the type uri.
pub const URL: Parameter<model::Composition, kind::Uri> = Parameter::new("url");

/// The business version of the activity definition.
///
/// `version`, of the type token.
pub const VERSION: Parameter<model::Composition, kind::Token> = Parameter::new("version");
