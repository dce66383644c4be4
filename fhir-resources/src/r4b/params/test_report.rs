use crate::r4b as model;
use crate::search::{Parameter, kind};

/// An external identifier for the test report.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::TestReport, kind::Token> = Parameter::new("identifier");

/// The test report generation date.
///
/// `issued`, of the type date.
pub const ISSUED: Parameter<model::TestReport, kind::Date> = Parameter::new("issued");

/// The reference to a participant in the test execution.
///
/// `participant`, of the type uri.
pub const PARTICIPANT: Parameter<model::TestReport, kind::Uri> = Parameter::new("participant");

/// The result disposition of the test execution.
///
/// `result`, of the type token.
pub const RESULT: Parameter<model::TestReport, kind::Token> = Parameter::new("result");

/// The name of the testing organization.
///
/// `tester`, of the type string.
pub const TESTER: Parameter<model::TestReport, kind::String> = Parameter::new("tester");

/// The test script executed to produce this report.
///
/// `testscript`, of the type reference, to TestScript.
pub const TESTSCRIPT: Parameter<model::TestReport, kind::Reference<TestscriptTargets>> =
    Parameter::new("testscript");
kind::targets!(TestscriptTargets: TestScript "test-script");
