use crate::r6_ballot3 as model;
use crate::search::{Parameter, kind};

/// The biological source for the biologically derived product.
///
/// `biological-source-event`, of the type token.
pub const BIOLOGICAL_SOURCE_EVENT: Parameter<model::BiologicallyDerivedProduct, kind::Token> =
    Parameter::new("biological-source-event");

/// A code that identifies the kind of this biologically derived product.
///
/// `code`, of the type token.
pub const CODE: Parameter<model::BiologicallyDerivedProduct, kind::Token> = Parameter::new("code");

/// Individual performing the collection.
///
/// `collector`, of the type reference, to Practitioner, PractitionerRole.
pub const COLLECTOR: Parameter<
    model::BiologicallyDerivedProduct,
    kind::Reference<CollectorTargets>,
> = Parameter::new("collector");
kind::targets!(CollectorTargets: Practitioner "practitioner", PractitionerRole "practitioner-role");

/// Identifier.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::BiologicallyDerivedProduct, kind::Token> =
    Parameter::new("identifier");

/// The parent biologically derived product.
///
/// `parent`, of the type reference, to BiologicallyDerivedProduct.
pub const PARENT: Parameter<model::BiologicallyDerivedProduct, kind::Reference<ParentTargets>> =
    Parameter::new("parent");
kind::targets!(ParentTargets: BiologicallyDerivedProduct "biologically-derived-product");

/// The patient who underwent the procedure to collect the product.
///
/// `patient`, of the type reference, to Patient.
pub const PATIENT: Parameter<model::BiologicallyDerivedProduct, kind::Reference<PatientTargets>> =
    Parameter::new("patient");
kind::targets!(PatientTargets: Patient "patient");

/// Broad category of this product.
///
/// `product-category`, of the type token.
pub const PRODUCT_CATEGORY: Parameter<model::BiologicallyDerivedProduct, kind::Token> =
    Parameter::new("product-category");

/// Whether the product is currently available.
///
/// `product-status`, of the type token.
pub const PRODUCT_STATUS: Parameter<model::BiologicallyDerivedProduct, kind::Token> =
    Parameter::new("product-status");

/// Request associated with the biologically derived product.
///
/// `request`, of the type reference, to ServiceRequest.
pub const REQUEST: Parameter<model::BiologicallyDerivedProduct, kind::Reference<RequestTargets>> =
    Parameter::new("request");
kind::targets!(RequestTargets: ServiceRequest "service-request");

/// Identifier.
///
/// `serial-number`, of the type token.
pub const SERIAL_NUMBER: Parameter<model::BiologicallyDerivedProduct, kind::Token> =
    Parameter::new("serial-number");
