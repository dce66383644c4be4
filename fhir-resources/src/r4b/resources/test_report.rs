use crate::r4b::prelude::*;
use crate::r4b::{
    Extension, Identifier, Meta, Narrative, Reference, Resource, TestReportActionResult,
    TestReportParticipantType, TestReportResult, TestReportStatus, base,
};

/// A summary of information based on the results of executing a TestScript.
///
/// See <https://hl7.org/fhir/R4B/testreport.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
pub struct TestReport {
    /// Logical id of this artifact.
    #[fhir(summary)]
    pub id: Option<Id>,
    /// Metadata about the resource.
    #[fhir(summary)]
    pub meta: Option<Box<Meta>>,
    /// A set of rules under which this content was created.
    #[fhir(summary, modifier)]
    pub implicit_rules: Option<Uri>,
    /// Language of the resource content.
    #[fhir(binding(url = "http://hl7.org/fhir/ValueSet/all-languages"))]
    pub language: Option<Code>,
    /// Text summary of the resource, for human interpretation.
    pub text: Option<Box<Narrative>>,
    /// Contained, inline Resources.
    pub contained: Vec<Resource>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored.
    #[fhir(modifier)]
    pub modifier_extension: Vec<Extension>,
    /// External identifier.
    #[fhir(summary)]
    pub identifier: Option<Box<Identifier>>,
    /// Informal name of the executed TestScript.
    #[fhir(summary)]
    pub name: Option<FhirString>,
    /// The current state of this test report.
    #[fhir(required, summary, modifier)]
    pub status: Option<Code<TestReportStatus>>,
    /// Reference to the version-specific TestScript that was executed to produce this TestReport.
    #[fhir(required, summary, target = ["TestScript"])]
    pub test_script: Option<Box<Reference>>,
    /// The overall result from the execution of the TestScript.
    #[fhir(required, summary)]
    pub result: Option<Code<TestReportResult>>,
    /// The final score (percentage of tests passed) resulting from the execution of the TestScript.
    #[fhir(summary)]
    pub score: Option<Decimal>,
    /// Name of the tester producing this report (Organization or individual).
    #[fhir(summary)]
    pub tester: Option<FhirString>,
    /// When the TestScript was executed and this TestReport was generated.
    #[fhir(summary)]
    pub issued: Option<DateTime>,
    /// A participant in the test execution, either the execution engine, a client, or a server.
    pub participant: Vec<TestReportParticipant>,
    /// The results of the series of required setup operations before the tests were executed.
    pub setup: Option<Box<TestReportSetup>>,
    /// A test executed from the test script.
    pub test: Vec<TestReportTest>,
    /// The results of running the series of required clean up steps.
    pub teardown: Option<Box<TestReportTeardown>>,
}

/// A participant in the test execution, either the execution engine, a client, or a server.
///
/// The element `TestReport.participant`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "TestReport.participant",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct TestReportParticipant {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The type of participant.
    #[fhir(required)]
    pub r#type: Option<Code<TestReportParticipantType>>,
    /// The uri of the participant. An absolute URL is preferred.
    #[fhir(required)]
    pub uri: Option<Uri>,
    /// The display name of the participant.
    pub display: Option<FhirString>,
}

/// The results of the series of required setup operations before the tests were executed.
///
/// The element `TestReport.setup`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "TestReport.setup",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct TestReportSetup {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// A setup operation or assert that was executed.
    #[fhir(required)]
    pub action: Vec<TestReportSetupAction>,
}

/// Action would contain either an operation or an assertion.
///
/// The element `TestReport.setup.action`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "TestReport.setup.action",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
#[fhir(invariant(
    key = "inv-1",
    expr = "operation.exists() xor assert.exists()",
    human = "Setup action SHALL contain either an operation or assert but not both."
))]
pub struct TestReportSetupAction {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The operation to perform.
    pub operation: Option<Box<TestReportSetupActionOperation>>,
    /// The assertion to perform.
    pub assert: Option<Box<TestReportSetupActionAssert>>,
}

/// The operation performed.
///
/// The element `TestReport.setup.action.operation`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "TestReport.setup.action.operation",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct TestReportSetupActionOperation {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The result of this operation.
    #[fhir(required)]
    pub result: Option<Code<TestReportActionResult>>,
    /// A message associated with the result.
    pub message: Option<Markdown>,
    /// A link to further details on the result.
    pub detail: Option<Uri>,
}

/// The results of the assertion performed on the previous operations.
///
/// The element `TestReport.setup.action.assert`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "TestReport.setup.action.assert",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct TestReportSetupActionAssert {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The result of this assertion.
    #[fhir(required)]
    pub result: Option<Code<TestReportActionResult>>,
    /// A message associated with the result.
    pub message: Option<Markdown>,
    /// A link to further details on the result.
    pub detail: Option<FhirString>,
}

/// A test executed from the test script.
///
/// The element `TestReport.test`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "TestReport.test",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct TestReportTest {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Tracking/logging name of this test.
    pub name: Option<FhirString>,
    /// Tracking/reporting short description of the test.
    pub description: Option<FhirString>,
    /// A test operation or assert that was performed.
    #[fhir(required)]
    pub action: Vec<TestReportTestAction>,
}

/// Action would contain either an operation or an assertion.
///
/// The element `TestReport.test.action`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "TestReport.test.action",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
#[fhir(invariant(
    key = "inv-2",
    expr = "operation.exists() xor assert.exists()",
    human = "Test action SHALL contain either an operation or assert but not both."
))]
pub struct TestReportTestAction {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The operation performed.
    pub operation: Option<Box<TestReportSetupActionOperation>>,
    /// The assertion performed.
    pub assert: Option<Box<TestReportSetupActionAssert>>,
}

/// The results of the series of operations required to clean up after all the tests were executed (successfully
/// or otherwise).
///
/// The element `TestReport.teardown`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "TestReport.teardown",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct TestReportTeardown {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// One or more teardown operations performed.
    #[fhir(required)]
    pub action: Vec<TestReportTeardownAction>,
}

/// The teardown action will only contain an operation.
///
/// The element `TestReport.teardown.action`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "TestReport.teardown.action",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct TestReportTeardownAction {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The teardown operation performed.
    #[fhir(required)]
    pub operation: Option<Box<TestReportSetupActionOperation>>,
}
