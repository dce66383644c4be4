use crate::r4 as model;
use crate::search::{Parameter, kind};

/// The authority of the contract.
///
/// `authority`, of the type reference, to Organization.
pub const AUTHORITY: Parameter<model::Contract, kind::Reference<AuthorityTargets>> =
    Parameter::new("authority");
kind::targets!(AuthorityTargets: Organization "organization");

/// The domain of the contract.
///
/// `domain`, of the type reference, to Location.
pub const DOMAIN: Parameter<model::Contract, kind::Reference<DomainTargets>> =
    Parameter::new("domain");
kind::targets!(DomainTargets: Location "location");

/// The identity of the contract.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::Contract, kind::Token> = Parameter::new("identifier");

/// A source definition of the contract.
///
/// `instantiates`, of the type uri.
pub const INSTANTIATES: Parameter<model::Contract, kind::Uri> = Parameter::new("instantiates");

/// The date/time the contract was issued.
///
/// `issued`, of the type date.
pub const ISSUED: Parameter<model::Contract, kind::Date> = Parameter::new("issued");

/// The identity of the subject of the contract (if a patient).
///
/// `patient`, of the type reference, to Patient.
pub const PATIENT: Parameter<model::Contract, kind::Reference<PatientTargets>> =
    Parameter::new("patient");
kind::targets!(PatientTargets: Patient "patient");

/// Contract Signatory Party.
///
/// `signer`, of the type reference, to Organization, Patient, Practitioner, PractitionerRole,
/// RelatedPerson.
pub const SIGNER: Parameter<model::Contract, kind::Reference<SignerTargets>> =
    Parameter::new("signer");
kind::targets! {
    SignerTargets:
    Organization "organization", Patient "patient", Practitioner "practitioner",
    PractitionerRole "practitioner-role", RelatedPerson "related-person"
}

/// The status of the contract.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::Contract, kind::Token> = Parameter::new("status");

/// The identity of the subject of the contract.
///
/// `subject`, of the type reference.
pub const SUBJECT: Parameter<model::Contract, kind::Reference> = Parameter::new("subject");

/// The basal contract definition.
///
/// `url`, of the type uri.
pub const URL: Parameter<model::Contract, kind::Uri> = Parameter::new("url");
