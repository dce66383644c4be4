use crate::r4b as model;
use crate::search::{Parameter, kind};

/// Who/what authenticated the document.
///
/// `authenticator`, of the type reference, to Organization, Practitioner, PractitionerRole.
pub const AUTHENTICATOR: Parameter<
    model::DocumentReference,
    kind::Reference<AuthenticatorTargets>,
> = Parameter::new("authenticator");
kind::targets!(AuthenticatorTargets: Organization "organization", Practitioner "practitioner", PractitionerRole "practitioner-role");

/// Who and/or what authored the document.
///
/// `author`, of the type reference, to Device, Organization, Patient, Practitioner,
/// PractitionerRole, RelatedPerson.
pub const AUTHOR: Parameter<model::DocumentReference, kind::Reference<AuthorTargets>> =
    Parameter::new("author");
kind::targets! {
    AuthorTargets:
    Device "device", Organization "organization", Patient "patient",
    Practitioner "practitioner", PractitionerRole "practitioner-role", RelatedPerson "related-person"
}

/// Categorization of document.
///
/// `category`, of the type token.
pub const CATEGORY: Parameter<model::DocumentReference, kind::Token> = Parameter::new("category");

/// Mime type of the content, with charset etc.
///
/// `contenttype`, of the type token.
pub const CONTENTTYPE: Parameter<model::DocumentReference, kind::Token> =
    Parameter::new("contenttype");

/// Organization which maintains the document.
///
/// `custodian`, of the type reference, to Organization.
pub const CUSTODIAN: Parameter<model::DocumentReference, kind::Reference<CustodianTargets>> =
    Parameter::new("custodian");
kind::targets!(CustodianTargets: Organization "organization");

/// When this document reference was created.
///
/// `date`, of the type date.
pub const DATE: Parameter<model::DocumentReference, kind::Date> = Parameter::new("date");

/// Human-readable description.
///
/// `description`, of the type string.
pub const DESCRIPTION: Parameter<model::DocumentReference, kind::String> =
    Parameter::new("description");

/// Context of the document content.
///
/// `encounter`, of the type reference, to Encounter.
pub const ENCOUNTER: Parameter<model::DocumentReference, kind::Reference<EncounterTargets>> =
    Parameter::new("encounter");
kind::targets!(EncounterTargets: Encounter "encounter");

/// Main clinical acts documented.
///
/// `event`, of the type token.
pub const EVENT: Parameter<model::DocumentReference, kind::Token> = Parameter::new("event");

/// Kind of facility where patient was seen.
///
/// `facility`, of the type token.
pub const FACILITY: Parameter<model::DocumentReference, kind::Token> = Parameter::new("facility");

/// Format/content rules for the document.
///
/// `format`, of the type token.
pub const FORMAT: Parameter<model::DocumentReference, kind::Token> = Parameter::new("format");

/// Master Version Specific Identifier.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::DocumentReference, kind::Token> =
    Parameter::new("identifier");

/// Human language of the content (BCP-47).
///
/// `language`, of the type token.
pub const LANGUAGE: Parameter<model::DocumentReference, kind::Token> = Parameter::new("language");

/// Uri where the data can be found.
///
/// `location`, of the type uri.
pub const LOCATION: Parameter<model::DocumentReference, kind::Uri> = Parameter::new("location");

/// Who/what is the subject of the document.
///
/// `patient`, of the type reference, to Patient.
pub const PATIENT: Parameter<model::DocumentReference, kind::Reference<PatientTargets>> =
    Parameter::new("patient");
kind::targets!(PatientTargets: Patient "patient");

/// Time of service that is being documented.
///
/// `period`, of the type date.
pub const PERIOD: Parameter<model::DocumentReference, kind::Date> = Parameter::new("period");

/// Related identifiers or resources.
///
/// `related`, of the type reference.
pub const RELATED: Parameter<model::DocumentReference, kind::Reference> = Parameter::new("related");

/// Target of the relationship.
///
/// `relatesto`, of the type reference, to DocumentReference.
pub const RELATESTO: Parameter<model::DocumentReference, kind::Reference<RelatestoTargets>> =
    Parameter::new("relatesto");
kind::targets!(RelatestoTargets: DocumentReference "document-reference");

/// replaces | transforms | signs | appends.
///
/// `relation`, of the type token.
pub const RELATION: Parameter<model::DocumentReference, kind::Token> = Parameter::new("relation");

/// Combination of relation and relatesTo.
///
/// `relationship`, of the type composite: `(relation, relatesto)`.
pub const RELATIONSHIP: Parameter<
    model::DocumentReference,
    kind::Composite<(kind::Token, kind::Reference)>,
> = Parameter::new("relationship");

/// Document security-tags.
///
/// `security-label`, of the type token.
pub const SECURITY_LABEL: Parameter<model::DocumentReference, kind::Token> =
    Parameter::new("security-label");

/// Additional details about where the content was created (e.g. clinical specialty).
///
/// `setting`, of the type token.
pub const SETTING: Parameter<model::DocumentReference, kind::Token> = Parameter::new("setting");

/// current | superseded | entered-in-error.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::DocumentReference, kind::Token> = Parameter::new("status");

/// Who/what is the subject of the document.
///
/// `subject`, of the type reference, to Device, Group, Patient, Practitioner.
pub const SUBJECT: Parameter<model::DocumentReference, kind::Reference<SubjectTargets>> =
    Parameter::new("subject");
kind::targets! {
    SubjectTargets:
    Device "device", Group "group", Patient "patient",
    Practitioner "practitioner"
}

/// Kind of document (LOINC if possible).
///
/// `type`, of the type token.
pub const TYPE: Parameter<model::DocumentReference, kind::Token> = Parameter::new("type");
