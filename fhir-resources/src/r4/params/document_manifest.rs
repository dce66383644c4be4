use crate::r4 as model;
use crate::search::{Parameter, kind};

/// Who and/or what authored the DocumentManifest.
///
/// `author`, of the type reference, to Device, Organization, Patient, Practitioner,
/// PractitionerRole, RelatedPerson.
pub const AUTHOR: Parameter<model::DocumentManifest, kind::Reference<AuthorTargets>> =
    Parameter::new("author");
kind::targets! {
    AuthorTargets:
    Device "device", Organization "organization", Patient "patient",
    Practitioner "practitioner", PractitionerRole "practitioner-role", RelatedPerson "related-person"
}

/// When this document manifest created.
///
/// `created`, of the type date.
pub const CREATED: Parameter<model::DocumentManifest, kind::Date> = Parameter::new("created");

/// Human-readable description (title).
///
/// `description`, of the type string.
pub const DESCRIPTION: Parameter<model::DocumentManifest, kind::String> =
    Parameter::new("description");

/// Unique Identifier for the set of documents.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::DocumentManifest, kind::Token> =
    Parameter::new("identifier");

/// Items in manifest.
///
/// `item`, of the type reference.
pub const ITEM: Parameter<model::DocumentManifest, kind::Reference> = Parameter::new("item");

/// The subject of the set of documents.
///
/// `patient`, of the type reference, to Group, Patient.
pub const PATIENT: Parameter<model::DocumentManifest, kind::Reference<PatientTargets>> =
    Parameter::new("patient");
kind::targets!(PatientTargets: Group "group", Patient "patient");

/// Intended to get notified about this set of documents.
///
/// `recipient`, of the type reference, to Organization, Patient, Practitioner, PractitionerRole,
/// RelatedPerson.
pub const RECIPIENT: Parameter<model::DocumentManifest, kind::Reference<RecipientTargets>> =
    Parameter::new("recipient");
kind::targets! {
    RecipientTargets:
    Organization "organization", Patient "patient", Practitioner "practitioner",
    PractitionerRole "practitioner-role", RelatedPerson "related-person"
}

/// Identifiers of things that are related.
///
/// `related-id`, of the type token.
pub const RELATED_ID: Parameter<model::DocumentManifest, kind::Token> =
    Parameter::new("related-id");

/// Related Resource.
///
/// `related-ref`, of the type reference.
pub const RELATED_REF: Parameter<model::DocumentManifest, kind::Reference> =
    Parameter::new("related-ref");

/// The source system/application/software.
///
/// `source`, of the type uri.
pub const SOURCE: Parameter<model::DocumentManifest, kind::Uri> = Parameter::new("source");

/// current | superseded | entered-in-error.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::DocumentManifest, kind::Token> = Parameter::new("status");

/// The subject of the set of documents.
///
/// `subject`, of the type reference, to Device, Group, Patient, Practitioner.
pub const SUBJECT: Parameter<model::DocumentManifest, kind::Reference<SubjectTargets>> =
    Parameter::new("subject");
kind::targets! {
    SubjectTargets:
    Device "device", Group "group", Patient "patient",
    Practitioner "practitioner"
}

/// Kind of document set.
///
/// `type`, of the type token.
pub const TYPE: Parameter<model::DocumentManifest, kind::Token> = Parameter::new("type");
