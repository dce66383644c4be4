use crate::r5 as model;
use crate::search::{Parameter, kind};

/// An identifier for the test plan.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::TestPlan, kind::Token> = Parameter::new("identifier");

/// The scope that is to be tested with this test plan.
///
/// `scope`, of the type reference.
pub const SCOPE: Parameter<model::TestPlan, kind::Reference> = Parameter::new("scope");

/// The current status of the test plan.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::TestPlan, kind::Token> = Parameter::new("status");

/// The uri that identifies the test plan.
///
/// `url`, of the type uri.
pub const URL: Parameter<model::TestPlan, kind::Uri> = Parameter::new("url");
