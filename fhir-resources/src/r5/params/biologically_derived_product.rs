use crate::r5 as model;
use crate::search::{Parameter, kind};

/// The biological source for the biologically derived product.
///
/// `biological-source-event`, of the type token.
pub const BIOLOGICAL_SOURCE_EVENT: Parameter<model::BiologicallyDerivedProduct, kind::Token> =
    Parameter::new("biological-source-event");

/// A code that identifies the kind of this biologically derived product (SNOMED CT code).
///
/// `code`, of the type token.
pub const CODE: Parameter<model::BiologicallyDerivedProduct, kind::Token> = Parameter::new("code");

/// Procedure request to obtain this biologically derived product.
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

/// Procedure request to obtain this biologically derived product.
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
