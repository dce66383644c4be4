use crate::r5::prelude::*;
use crate::r5::{
    CodeableConcept, CodeableReference, Coding, ContactDetail, Extension, Identifier, Meta,
    Narrative, PublicationStatus, Reference, Resource, UsageContext, base,
};

/// A plan for executing testing on an artifact or specifications.
///
/// See <https://hl7.org/fhir/R5/testplan.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, derive(Debug, Default, PartialEq, Eq, Hash))]
#[fhir(invariant(
    key = "cnl-0",
    severity = warning,
    expr = "name.exists() implies name.matches('^[A-Z]([A-Za-z0-9_]){1,254}$')",
    human = "Name should be usable as an identifier for the module by machine processing applications such as code generation"
))]
pub struct TestPlan {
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
    /// Canonical identifier for this test plan, represented as a URI (globally unique).
    #[fhir(summary)]
    #[fhir(invariant(
        key = "cnl-1",
        severity = warning,
        expr = "exists() implies matches('^[^|# ]+$')",
        human = "URL should not contain | or # - these characters make processing canonical references problematic"
    ))]
    pub url: Option<Uri>,
    /// Business identifier identifier for the test plan.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// Business version of the test plan.
    #[fhir(summary)]
    pub version: Option<FhirString>,
    /// How to compare versions.
    #[fhir(choice = "versionAlgorithm", summary)]
    pub version_algorithm: Option<TestPlanVersionAlgorithm>,
    /// Name for this test plan (computer friendly).
    #[fhir(summary)]
    pub name: Option<FhirString>,
    /// Name for this test plan (human friendly).
    pub title: Option<FhirString>,
    /// The status of this test plan.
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
    /// Natural language description of the test plan.
    pub description: Option<Markdown>,
    /// The context that the content is intended to support.
    #[fhir(summary)]
    pub use_context: Vec<UsageContext>,
    /// Intended jurisdiction where the test plan applies (if applicable).
    #[fhir(summary)]
    pub jurisdiction: Vec<CodeableConcept>,
    /// Why this test plan is defined.
    pub purpose: Option<Markdown>,
    /// Use and/or publishing restrictions.
    pub copyright: Option<Markdown>,
    /// Copyright holder and year(s).
    pub copyright_label: Option<FhirString>,
    /// The category of the Test Plan - can be acceptance, unit, performance.
    pub category: Vec<CodeableConcept>,
    /// What is being tested with this Test Plan - a conformance resource, or narrative criteria, or
    /// an external reference.
    pub scope: Vec<Reference>,
    /// A description of test tools to be used in the test plan - narrative for now.
    pub test_tools: Option<Markdown>,
    /// The required criteria to execute the test plan - e.g. preconditions, previous tests.
    pub dependency: Vec<TestPlanDependency>,
    /// The threshold or criteria for the test plan to be considered successfully executed -
    /// narrative.
    pub exit_criteria: Option<Markdown>,
    /// The test cases that constitute this plan.
    pub test_case: Vec<TestPlanTestCase>,
}

/// The types that `TestPlan.versionAlgorithm[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(derive(Debug, PartialEq, Eq, Hash))]
pub enum TestPlanVersionAlgorithm {
    /// `versionAlgorithmString`
    String(FhirString),
    /// `versionAlgorithmCoding`
    Coding(Box<Coding>),
}

/// The required criteria to execute the test plan - e.g. preconditions, previous tests...
///
/// The element `TestPlan.dependency`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "TestPlan.dependency",
    extends = base::BackboneElement,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct TestPlanDependency {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Description of the dependency criterium.
    pub description: Option<Markdown>,
    /// Link to predecessor test plans.
    pub predecessor: Option<Box<Reference>>,
}

/// The individual test cases that are part of this plan, when they they are made explicit.
///
/// The element `TestPlan.testCase`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "TestPlan.testCase",
    extends = base::BackboneElement,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct TestPlanTestCase {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Sequence of test case in the test plan.
    pub sequence: Option<Integer>,
    /// The scope or artifact covered by the case.
    pub scope: Vec<Reference>,
    /// Required criteria to execute the test case.
    pub dependency: Vec<TestPlanTestCaseDependency>,
    /// The actual test to be executed.
    pub test_run: Vec<TestPlanTestCaseTestRun>,
    /// The test data used in the test case.
    pub test_data: Vec<TestPlanTestCaseTestData>,
    /// Test assertions or expectations.
    pub assertion: Vec<TestPlanTestCaseAssertion>,
}

/// The required criteria to execute the test case - e.g. preconditions, previous tests.
///
/// The element `TestPlan.testCase.dependency`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "TestPlan.testCase.dependency",
    extends = base::BackboneElement,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct TestPlanTestCaseDependency {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Description of the criteria.
    pub description: Option<Markdown>,
    /// Link to predecessor test plans.
    pub predecessor: Option<Box<Reference>>,
}

/// The actual test to be executed.
///
/// The element `TestPlan.testCase.testRun`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "TestPlan.testCase.testRun",
    extends = base::BackboneElement,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct TestPlanTestCaseTestRun {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The narrative description of the tests.
    pub narrative: Option<Markdown>,
    /// The test cases in a structured language e.g. gherkin, Postman, or FHIR TestScript.
    pub script: Option<Box<TestPlanTestCaseTestRunScript>>,
}

/// The test cases in a structured language e.g. gherkin, Postman, or FHIR TestScript.
///
/// The element `TestPlan.testCase.testRun.script`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "TestPlan.testCase.testRun.script",
    extends = base::BackboneElement,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct TestPlanTestCaseTestRunScript {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The language for the test cases e.g. 'gherkin', 'testscript'.
    pub language: Option<Box<CodeableConcept>>,
    /// The actual content of the cases - references to TestScripts or externally defined content.
    #[fhir(choice = "source")]
    pub source: Option<TestPlanTestCaseTestRunScriptSource>,
}

/// The types that `TestPlan.testCase.testRun.script.source[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(derive(Debug, PartialEq, Eq, Hash))]
pub enum TestPlanTestCaseTestRunScriptSource {
    /// `sourceString`
    String(FhirString),
    /// `sourceReference`
    Reference(Box<Reference>),
}

/// The test data used in the test case.
///
/// The element `TestPlan.testCase.testData`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "TestPlan.testCase.testData",
    extends = base::BackboneElement,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct TestPlanTestCaseTestData {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The type of test data description, e.g. 'synthea'.
    #[fhir(required)]
    pub r#type: Option<Box<Coding>>,
    /// The actual test resources when they exist.
    pub content: Option<Box<Reference>>,
    /// Pointer to a definition of test resources - narrative or structured e.g. synthetic data
    /// generation, etc.
    #[fhir(choice = "source")]
    pub source: Option<TestPlanTestCaseTestDataSource>,
}

/// The types that `TestPlan.testCase.testData.source[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(derive(Debug, PartialEq, Eq, Hash))]
pub enum TestPlanTestCaseTestDataSource {
    /// `sourceString`
    String(FhirString),
    /// `sourceReference`
    Reference(Box<Reference>),
}

/// The test assertions - the expectations of test results from the execution of the test case.
///
/// The element `TestPlan.testCase.assertion`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "TestPlan.testCase.assertion",
    extends = base::BackboneElement,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct TestPlanTestCaseAssertion {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Assertion type - for example 'informative' or 'required'.
    pub r#type: Vec<CodeableConcept>,
    /// The focus or object of the assertion.
    pub object: Vec<CodeableReference>,
    /// The actual result assertion.
    pub result: Vec<CodeableReference>,
}
