use crate::r6_ballot3 as model;
use crate::search::{Parameter, kind};

/// Location(s) insurance product is intended for/available to.
///
/// `coverage-area`, of the type reference, to Location.
pub const COVERAGE_AREA: Parameter<model::InsurancePlan, kind::Reference<CoverageAreaTargets>> =
    Parameter::new("coverage-area");
kind::targets!(CoverageAreaTargets: Location "location");

/// External identifiers for this item.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::InsurancePlan, kind::Token> = Parameter::new("identifier");

/// The product this plan is available to.
///
/// `network`, of the type reference, to Organization.
pub const NETWORK: Parameter<model::InsurancePlan, kind::Reference<NetworkTargets>> =
    Parameter::new("network");
kind::targets!(NetworkTargets: Organization "organization");

/// The product this plan is available to.
///
/// `product`, of the type reference, to InsuranceProduct.
pub const PRODUCT: Parameter<model::InsurancePlan, kind::Reference<ProductTargets>> =
    Parameter::new("product");
kind::targets!(ProductTargets: InsuranceProduct "insurance-product");

/// A code for the type of insurance plan.
///
/// `type`, of the type token.
pub const TYPE: Parameter<model::InsurancePlan, kind::Token> = Parameter::new("type");
