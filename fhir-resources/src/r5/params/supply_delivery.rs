use crate::r5 as model;
use crate::search::{Parameter, kind};

/// External identifier.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::SupplyDelivery, kind::Token> = Parameter::new("identifier");

/// Patient for whom the item is supplied.
///
/// `patient`, of the type reference, to Patient.
pub const PATIENT: Parameter<model::SupplyDelivery, kind::Reference<PatientTargets>> =
    Parameter::new("patient");
kind::targets!(PatientTargets: Patient "patient");

/// Who collected the Supply.
///
/// `receiver`, of the type reference, to Organization, Practitioner, PractitionerRole.
pub const RECEIVER: Parameter<model::SupplyDelivery, kind::Reference<ReceiverTargets>> =
    Parameter::new("receiver");
kind::targets!(ReceiverTargets: Organization "organization", Practitioner "practitioner", PractitionerRole "practitioner-role");

/// in-progress | completed | abandoned | entered-in-error.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::SupplyDelivery, kind::Token> = Parameter::new("status");

/// Dispenser.
///
/// `supplier`, of the type reference, to Organization, Practitioner, PractitionerRole.
pub const SUPPLIER: Parameter<model::SupplyDelivery, kind::Reference<SupplierTargets>> =
    Parameter::new("supplier");
kind::targets!(SupplierTargets: Organization "organization", Practitioner "practitioner", PractitionerRole "practitioner-role");
