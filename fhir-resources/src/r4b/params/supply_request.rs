use crate::r4b as model;
use crate::search::{Parameter, kind};

/// The kind of supply (central, non-stock, etc.).
///
/// `category`, of the type token.
pub const CATEGORY: Parameter<model::SupplyRequest, kind::Token> = Parameter::new("category");

/// When the request was made.
///
/// `date`, of the type date.
pub const DATE: Parameter<model::SupplyRequest, kind::Date> = Parameter::new("date");

/// Business Identifier for SupplyRequest.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::SupplyRequest, kind::Token> = Parameter::new("identifier");

/// Individual making the request.
///
/// `requester`, of the type reference, to Device, Organization, Patient, Practitioner,
/// PractitionerRole, RelatedPerson.
pub const REQUESTER: Parameter<model::SupplyRequest, kind::Reference<RequesterTargets>> =
    Parameter::new("requester");
kind::targets! {
    RequesterTargets:
    Device "device", Organization "organization", Patient "patient",
    Practitioner "practitioner", PractitionerRole "practitioner-role", RelatedPerson "related-person"
}

/// draft | active | suspended +.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::SupplyRequest, kind::Token> = Parameter::new("status");

/// The destination of the supply.
///
/// `subject`, of the type reference, to Location, Organization, Patient.
pub const SUBJECT: Parameter<model::SupplyRequest, kind::Reference<SubjectTargets>> =
    Parameter::new("subject");
kind::targets!(SubjectTargets: Location "location", Organization "organization", Patient "patient");

/// Who is intended to fulfill the request.
///
/// `supplier`, of the type reference, to HealthcareService, Organization.
pub const SUPPLIER: Parameter<model::SupplyRequest, kind::Reference<SupplierTargets>> =
    Parameter::new("supplier");
kind::targets!(SupplierTargets: HealthcareService "healthcare-service", Organization "organization");
