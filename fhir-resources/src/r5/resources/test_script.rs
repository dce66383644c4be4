use crate::r5::prelude::*;
use crate::r5::{
    AssertionDirectionType, AssertionManualCompletionType, AssertionOperatorType,
    AssertionResponseTypes, CodeableConcept, Coding, ContactDetail, Extension, Identifier, Meta,
    Narrative, PublicationStatus, Reference, Resource, TestScriptRequestMethodCode, UsageContext,
    base,
};

/// A structured set of tests against a FHIR server or client implementation to determine compliance
/// against the FHIR specification.
///
/// See <https://hl7.org/fhir/R5/testscript.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, derive(Debug, Default, PartialEq, Eq, Hash))]
#[fhir(invariant(
    key = "cnl-0",
    severity = warning,
    expr = "name.exists() implies name.matches('^[A-Z]([A-Za-z0-9_]){1,254}$')",
    human = "Name should be usable as an identifier for the module by machine processing applications such as code generation"
))]
pub struct TestScript {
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
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Canonical identifier for this test script, represented as a URI (globally unique).
    #[fhir(summary)]
    #[fhir(invariant(
        key = "cnl-1",
        severity = warning,
        expr = "exists() implies matches('^[^|# ]+$')",
        human = "URL should not contain | or # - these characters make processing canonical references problematic"
    ))]
    pub url: Option<Uri>,
    /// Additional identifier for the test script.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// Business version of the test script.
    #[fhir(summary)]
    pub version: Option<FhirString>,
    /// How to compare versions.
    #[fhir(choice = "versionAlgorithm", summary)]
    pub version_algorithm: Option<TestScriptVersionAlgorithm>,
    /// Name for this test script (computer friendly).
    #[fhir(required, summary)]
    pub name: Option<FhirString>,
    /// Name for this test script (human friendly).
    #[fhir(summary)]
    pub title: Option<FhirString>,
    /// The status of this test script.
    #[fhir(required, summary, modifier)]
    pub status: Option<Code<PublicationStatus>>,
    /// For testing purposes, not real usage.
    #[fhir(summary)]
    pub experimental: Option<Boolean>,
    /// Date last changed.
    #[fhir(summary)]
    pub date: Option<DateTime>,
    /// Name of the publisher/steward (organization or individual).
    #[fhir(summary)]
    pub publisher: Option<FhirString>,
    /// Contact details for the publisher.
    #[fhir(summary)]
    pub contact: Vec<ContactDetail>,
    /// Natural language description of the test script.
    pub description: Option<Markdown>,
    /// The context that the content is intended to support.
    #[fhir(summary)]
    pub use_context: Vec<UsageContext>,
    /// Intended jurisdiction for test script (if applicable).
    #[fhir(summary)]
    pub jurisdiction: Vec<CodeableConcept>,
    /// Why this test script is defined.
    pub purpose: Option<Markdown>,
    /// Use and/or publishing restrictions.
    pub copyright: Option<Markdown>,
    /// Copyright holder and year(s).
    pub copyright_label: Option<FhirString>,
    /// An abstract server representing a client or sender in a message exchange.
    pub origin: Vec<TestScriptOrigin>,
    /// An abstract server representing a destination or receiver in a message exchange.
    pub destination: Vec<TestScriptDestination>,
    /// Required capability that is assumed to function correctly on the FHIR server being tested.
    pub metadata: Option<Box<TestScriptMetadata>>,
    /// Indication of the artifact(s) that are tested by this test case.
    pub scope: Vec<TestScriptScope>,
    /// Fixture in the test script - by reference (uri).
    pub fixture: Vec<TestScriptFixture>,
    /// Reference of the validation profile.
    pub profile: Vec<Canonical>,
    /// Placeholder for evaluated elements.
    pub variable: Vec<TestScriptVariable>,
    /// A series of required setup operations before tests are executed.
    pub setup: Option<Box<TestScriptSetup>>,
    /// A test in this script.
    pub test: Vec<TestScriptTest>,
    /// A series of required clean up steps.
    pub teardown: Option<Box<TestScriptTeardown>>,
}

/// The types that `TestScript.versionAlgorithm[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(derive(Debug, PartialEq, Eq, Hash))]
pub enum TestScriptVersionAlgorithm {
    /// `versionAlgorithmString`
    String(FhirString),
    /// `versionAlgorithmCoding`
    Coding(Box<Coding>),
}

/// An abstract server used in operations within this test script in the origin element.
///
/// The element `TestScript.origin`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "TestScript.origin",
    extends = base::BackboneElement,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct TestScriptOrigin {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The index of the abstract origin server starting at 1.
    #[fhir(required)]
    pub index: Option<Integer>,
    /// The type of origin profile the test system supports.
    #[fhir(required)]
    pub profile: Option<Box<Coding>>,
    /// The url path of the origin server.
    pub url: Option<Url>,
}

/// An abstract server used in operations within this test script in the destination element.
///
/// The element `TestScript.destination`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "TestScript.destination",
    extends = base::BackboneElement,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct TestScriptDestination {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The index of the abstract destination server starting at 1.
    #[fhir(required)]
    pub index: Option<Integer>,
    /// The type of destination profile the test system supports.
    #[fhir(required)]
    pub profile: Option<Box<Coding>>,
    /// The url path of the destination server.
    pub url: Option<Url>,
}

/// The required capability must exist and are assumed to function correctly on the FHIR server
/// being tested.
///
/// The element `TestScript.metadata`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "TestScript.metadata",
    extends = base::BackboneElement,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
#[fhir(invariant(
    key = "tst-4",
    expr = "capability.required.exists() or capability.validated.exists()",
    human = "TestScript metadata capability SHALL contain required or validated or both."
))]
pub struct TestScriptMetadata {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Links to the FHIR specification.
    pub link: Vec<TestScriptMetadataLink>,
    /// Capabilities that are assumed to function correctly on the FHIR server being tested.
    #[fhir(required)]
    pub capability: Vec<TestScriptMetadataCapability>,
}

/// A link to the FHIR specification that this test is covering.
///
/// The element `TestScript.metadata.link`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "TestScript.metadata.link",
    extends = base::BackboneElement,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct TestScriptMetadataLink {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// URL to the specification.
    #[fhir(required)]
    pub url: Option<Uri>,
    /// Short description.
    pub description: Option<FhirString>,
}

/// Capabilities that must exist and are assumed to function correctly on the FHIR server being
/// tested.
///
/// The element `TestScript.metadata.capability`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "TestScript.metadata.capability",
    extends = base::BackboneElement,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct TestScriptMetadataCapability {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Are the capabilities required?
    #[fhir(required)]
    pub required: Option<Boolean>,
    /// Are the capabilities validated?
    #[fhir(required)]
    pub validated: Option<Boolean>,
    /// The expected capabilities of the server.
    pub description: Option<FhirString>,
    /// Which origin server these requirements apply to.
    pub origin: Vec<Integer>,
    /// Which server these requirements apply to.
    pub destination: Option<Integer>,
    /// Links to the FHIR specification.
    pub link: Vec<Uri>,
    /// Required Capability Statement.
    #[fhir(required)]
    pub capabilities: Option<Canonical>,
}

/// The scope indicates a conformance artifact that is tested by the test(s) within this test case
/// and the expectation of the test outcome(s) as well as the intended test phase inclusion.
///
/// The element `TestScript.scope`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "TestScript.scope",
    extends = base::BackboneElement,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct TestScriptScope {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The specific conformance artifact being tested.
    #[fhir(required)]
    pub artifact: Option<Canonical>,
    /// The expectation of whether the test must pass for the system to be considered conformant
    /// with the artifact: required - all tests are expected to pass, optional - all test are
    /// expected to pass but non-pass status may be allowed, strict - all tests are expected to pass
    /// and warnings are treated as a failure.
    pub conformance: Option<Box<CodeableConcept>>,
    /// The phase of testing for this artifact: unit - development / implementation phase,
    /// integration - internal system to system phase, production - live system to system phase (Note,
    /// this may involve pii/phi data).
    pub phase: Option<Box<CodeableConcept>>,
}

/// Fixture in the test script - by reference (uri).
///
/// The element `TestScript.fixture`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "TestScript.fixture",
    extends = base::BackboneElement,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct TestScriptFixture {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Whether or not to implicitly create the fixture during setup.
    #[fhir(required)]
    pub autocreate: Option<Boolean>,
    /// Whether or not to implicitly delete the fixture during teardown.
    #[fhir(required)]
    pub autodelete: Option<Boolean>,
    /// Reference of the resource.
    pub resource: Option<Box<Reference>>,
}

/// Variable is set based either on element value in response body or on header field value in the
/// response headers.
///
/// The element `TestScript.variable`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "TestScript.variable",
    extends = base::BackboneElement,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
#[fhir(invariant(
    key = "tst-3",
    expr = "expression.empty() or headerField.empty() or path.empty()",
    human = "Variable can only contain one of expression, headerField or path."
))]
#[fhir(invariant(
    key = "tst-3-text",
    severity = warning,
    expr = "(expression.empty() or headerField.empty() or path.empty()) implies (expression.count() + headerField.count() + path.count() <= 1)",
    human = "Variable can only contain one of expression, headerField or path."
))]
pub struct TestScriptVariable {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Descriptive name for this variable.
    #[fhir(required)]
    pub name: Option<FhirString>,
    /// Default, hard-coded, or user-defined value for this variable.
    pub default_value: Option<FhirString>,
    /// Natural language description of the variable.
    pub description: Option<FhirString>,
    /// The FHIRPath expression against the fixture body.
    pub expression: Option<FhirString>,
    /// HTTP header field name for source.
    pub header_field: Option<FhirString>,
    /// Hint help text for default value to enter.
    pub hint: Option<FhirString>,
    /// XPath or JSONPath against the fixture body.
    pub path: Option<FhirString>,
    /// Fixture Id of source expression or headerField within this variable.
    pub source_id: Option<Id>,
}

/// A series of required setup operations before tests are executed.
///
/// The element `TestScript.setup`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "TestScript.setup",
    extends = base::BackboneElement,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct TestScriptSetup {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// A setup operation or assert to perform.
    #[fhir(required)]
    pub action: Vec<TestScriptSetupAction>,
}

/// Action would contain either an operation or an assertion.
///
/// The element `TestScript.setup.action`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "TestScript.setup.action",
    extends = base::BackboneElement,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
#[fhir(invariant(
    key = "tst-1",
    expr = "operation.exists() xor assert.exists()",
    human = "Setup action SHALL contain either an operation or assert but not both."
))]
pub struct TestScriptSetupAction {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The setup operation to perform.
    pub operation: Option<Box<TestScriptSetupActionOperation>>,
    /// The assertion to perform.
    pub assert: Option<Box<TestScriptSetupActionAssert>>,
}

/// The operation to perform.
///
/// The element `TestScript.setup.action.operation`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "TestScript.setup.action.operation",
    extends = base::BackboneElement,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
#[fhir(invariant(
    key = "tst-7",
    expr = "sourceId.exists() or (targetId.count() + url.count() + params.count() = 1) or (type.code in ('capabilities' |'search' | 'transaction' | 'history'))",
    human = "Setup operation SHALL contain either sourceId or targetId or params or url."
))]
pub struct TestScriptSetupActionOperation {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The operation code type that will be executed.
    pub r#type: Option<Box<Coding>>,
    /// Resource type.
    pub resource: Option<Uri>,
    /// Tracking/logging operation label.
    pub label: Option<FhirString>,
    /// Tracking/reporting operation description.
    pub description: Option<FhirString>,
    /// Mime type to accept in the payload of the response, with charset etc.
    #[fhir(binding(url = "http://hl7.org/fhir/ValueSet/mimetypes"))]
    pub accept: Option<Code>,
    /// Mime type of the request payload contents, with charset etc.
    #[fhir(binding(url = "http://hl7.org/fhir/ValueSet/mimetypes"))]
    pub content_type: Option<Code>,
    /// Server responding to the request.
    pub destination: Option<Integer>,
    /// Whether or not to send the request url in encoded format.
    #[fhir(required)]
    pub encode_request_url: Option<Boolean>,
    /// The HTTP method the test engine MUST use for this operation regardless of any other
    /// operation details.
    pub method: Option<Code<TestScriptRequestMethodCode>>,
    /// Server initiating the request.
    pub origin: Option<Integer>,
    /// Explicitly defined path parameters.
    pub params: Option<FhirString>,
    /// Each operation can have one or more header elements.
    pub request_header: Vec<TestScriptSetupActionOperationRequestHeader>,
    /// Fixture Id of mapped request.
    pub request_id: Option<Id>,
    /// Fixture Id of mapped response.
    pub response_id: Option<Id>,
    /// Fixture Id of body for PUT and POST requests.
    pub source_id: Option<Id>,
    /// Id of fixture used for extracting the \[id\], \[type\], and \[vid\] for GET requests.
    pub target_id: Option<Id>,
    /// Request URL.
    pub url: Option<FhirString>,
}

/// Header elements would be used to set HTTP headers.
///
/// The element `TestScript.setup.action.operation.requestHeader`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "TestScript.setup.action.operation.requestHeader",
    extends = base::BackboneElement,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct TestScriptSetupActionOperationRequestHeader {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// HTTP header field name.
    #[fhir(required)]
    pub field: Option<FhirString>,
    /// HTTP headerfield value.
    #[fhir(required)]
    pub value: Option<FhirString>,
}

/// Evaluates the results of previous operations to determine if the server under test behaves
/// appropriately.
///
/// The element `TestScript.setup.action.assert`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "TestScript.setup.action.assert",
    extends = base::BackboneElement,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
#[fhir(invariant(
    key = "tst-12",
    expr = "(response.empty() and responseCode.empty() and direction = 'request') or direction.empty() or direction = 'response'",
    human = "Setup action assert response and responseCode SHALL be empty when direction equals request"
))]
#[fhir(invariant(
    key = "tst-5",
    expr = "extension.exists() or (contentType.count() + expression.count() + headerField.count() + minimumId.count() + navigationLinks.count() + path.count() + requestMethod.count() + resource.count() + responseCode.count() + response.count() + validateProfileId.count() <=1) or (((expression.count() + minimumId.count() <=2) or (expression.count() + validateProfileId.count() <=2)) and (expression.count() + path.count() <=1) and (minimumId.count() + validateProfileId.count() <=1)) or (((path.count() + minimumId.count() <=2) or (path.count() + validateProfileId.count() <=2)) and (expression.count() + path.count() <=1) and (minimumId.count() + validateProfileId.count() <=1))",
    human = "Only a single assertion SHALL be present within setup action assert element."
))]
#[fhir(invariant(
    key = "tst-10",
    expr = "compareToSourceId.empty() xor (compareToSourceExpression.exists() or compareToSourcePath.exists())",
    human = "Setup action assert SHALL contain either compareToSourceId and compareToSourceExpression, compareToSourceId and compareToSourcePath or neither."
))]
pub struct TestScriptSetupActionAssert {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Tracking/logging assertion label.
    pub label: Option<FhirString>,
    /// Tracking/reporting assertion description.
    pub description: Option<FhirString>,
    /// The direction to use for the assertion.
    pub direction: Option<Code<AssertionDirectionType>>,
    /// Id of the source fixture to be evaluated.
    pub compare_to_source_id: Option<FhirString>,
    /// The FHIRPath expression to evaluate against the source fixture.
    pub compare_to_source_expression: Option<FhirString>,
    /// XPath or JSONPath expression to evaluate against the source fixture.
    pub compare_to_source_path: Option<FhirString>,
    /// Mime type to compare against the 'Content-Type' header.
    #[fhir(binding(url = "http://hl7.org/fhir/ValueSet/mimetypes"))]
    pub content_type: Option<Code>,
    /// The default manual completion outcome applied to this assertion.
    pub default_manual_completion: Option<Code<AssertionManualCompletionType>>,
    /// The FHIRPath expression to be evaluated.
    pub expression: Option<FhirString>,
    /// HTTP header field name.
    pub header_field: Option<FhirString>,
    /// Fixture Id of minimum content resource.
    pub minimum_id: Option<FhirString>,
    /// Perform validation on navigation links?
    pub navigation_links: Option<Boolean>,
    /// The operator type defines the conditional behavior of the assert.
    pub operator: Option<Code<AssertionOperatorType>>,
    /// XPath or JSONPath expression.
    pub path: Option<FhirString>,
    /// The request method or HTTP operation code to compare against that used by the client system
    /// under test.
    pub request_method: Option<Code<TestScriptRequestMethodCode>>,
    /// Request URL comparison value.
    #[fhir(rename = "requestURL")]
    pub request_url: Option<FhirString>,
    /// Resource type.
    pub resource: Option<Uri>,
    /// continue | switchingProtocols | okay | created | accepted | nonAuthoritativeInformation |
    /// noContent | resetContent | partialContent | multipleChoices | movedPermanently | found |
    /// seeOther | notModified | useProxy | temporaryRedirect | permanentRedirect | badRequest |
    /// unauthorized | paymentRequired | forbidden | notFound | methodNotAllowed | notAcceptable |
    /// proxyAuthenticationRequired | requestTimeout | conflict | gone | lengthRequired |
    /// preconditionFailed | contentTooLarge | uriTooLong | unsupportedMediaType |
    /// rangeNotSatisfiable | expectationFailed | misdirectedRequest | unprocessableContent |
    /// upgradeRequired | internalServerError | notImplemented | badGateway | serviceUnavailable |
    /// gatewayTimeout | httpVersionNotSupported.
    pub response: Option<Code<AssertionResponseTypes>>,
    /// HTTP response code to test.
    pub response_code: Option<FhirString>,
    /// Fixture Id of source expression or headerField.
    pub source_id: Option<Id>,
    /// If this assert fails, will the current test execution stop?
    #[fhir(required)]
    pub stop_test_on_fail: Option<Boolean>,
    /// Profile Id of validation profile reference.
    pub validate_profile_id: Option<Id>,
    /// The value to compare to.
    pub value: Option<FhirString>,
    /// Will this assert produce a warning only on error?
    #[fhir(required)]
    pub warning_only: Option<Boolean>,
    /// Links or references to the testing requirements.
    pub requirement: Vec<TestScriptSetupActionAssertRequirement>,
}

/// Links or references providing traceability to the testing requirements for this assert.
///
/// The element `TestScript.setup.action.assert.requirement`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "TestScript.setup.action.assert.requirement",
    extends = base::BackboneElement,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct TestScriptSetupActionAssertRequirement {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Link or reference to the testing requirement.
    #[fhir(choice = "link")]
    pub link: Option<TestScriptSetupActionAssertRequirementLink>,
}

/// The types that `TestScript.setup.action.assert.requirement.link[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(derive(Debug, PartialEq, Eq, Hash))]
pub enum TestScriptSetupActionAssertRequirementLink {
    /// `linkUri`
    Uri(Uri),
    /// `linkCanonical`
    Canonical(Canonical),
}

/// A test in this script.
///
/// The element `TestScript.test`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "TestScript.test",
    extends = base::BackboneElement,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct TestScriptTest {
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
    /// A test operation or assert to perform.
    #[fhir(required)]
    pub action: Vec<TestScriptTestAction>,
}

/// Action would contain either an operation or an assertion.
///
/// The element `TestScript.test.action`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "TestScript.test.action",
    extends = base::BackboneElement,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
#[fhir(invariant(
    key = "tst-2",
    expr = "operation.exists() xor assert.exists()",
    human = "Test action SHALL contain either an operation or assert but not both."
))]
pub struct TestScriptTestAction {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The setup operation to perform.
    #[fhir(invariant(
        key = "tst-8",
        expr = "sourceId.exists() or (targetId.count() + url.count() + params.count() = 1) or (type.code in ('capabilities' | 'search' | 'transaction' | 'history'))",
        human = "Test operation SHALL contain either sourceId or targetId or params or url."
    ))]
    pub operation: Option<Box<TestScriptSetupActionOperation>>,
    /// The setup assertion to perform.
    #[fhir(invariant(
        key = "tst-11",
        expr = "compareToSourceId.empty() xor (compareToSourceExpression.exists() or compareToSourcePath.exists())",
        human = "Test action assert SHALL contain either compareToSourceId and compareToSourceExpression, compareToSourceId and compareToSourcePath or neither."
    ))]
    #[fhir(invariant(
        key = "tst-13",
        expr = "(response.empty() and responseCode.empty() and direction = 'request') or direction.empty() or direction = 'response'",
        human = "Test action assert response and response and responseCode SHALL be empty when direction equals request"
    ))]
    #[fhir(invariant(
        key = "tst-6",
        expr = "extension.exists() or (contentType.count() + expression.count() + headerField.count() + minimumId.count() + navigationLinks.count() + path.count() + requestMethod.count() + resource.count() + responseCode.count() + response.count() + validateProfileId.count() <=1) or (((expression.count() + minimumId.count() <=2) or (expression.count() + validateProfileId.count() <=2)) and (expression.count() + path.count() <=1) and (minimumId.count() + validateProfileId.count() <=1)) or (((path.count() + minimumId.count() <=2) or (path.count() + validateProfileId.count() <=2)) and (expression.count() + path.count() <=1) and (minimumId.count() + validateProfileId.count() <=1))",
        human = "Only a single assertion SHALL be present within test action assert element."
    ))]
    pub assert: Option<Box<TestScriptSetupActionAssert>>,
}

/// A series of operations required to clean up after all the tests are executed (successfully or
/// otherwise).
///
/// The element `TestScript.teardown`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "TestScript.teardown",
    extends = base::BackboneElement,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct TestScriptTeardown {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// One or more teardown operations to perform.
    #[fhir(required)]
    pub action: Vec<TestScriptTeardownAction>,
}

/// The teardown action will only contain an operation.
///
/// The element `TestScript.teardown.action`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "TestScript.teardown.action",
    extends = base::BackboneElement,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct TestScriptTeardownAction {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The teardown operation to perform.
    #[fhir(required)]
    #[fhir(invariant(
        key = "tst-9",
        expr = "sourceId.exists() or (targetId.count() + url.count() + params.count() = 1) or (type.code in ('capabilities' | 'search' | 'transaction' | 'history'))",
        human = "Teardown operation SHALL contain either sourceId or targetId or params or url."
    ))]
    pub operation: Option<Box<TestScriptSetupActionOperation>>,
}
