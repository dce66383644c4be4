use crate::r5::prelude::*;
use crate::r5::{
    CodeableConcept, Coding, ConsentDataMeaning, ConsentProvisionType, Expression, Extension, Meta,
    Narrative, Period, PermissionRuleCombining, PermissionStatus, Reference, Resource, base,
};

/// Permission resource holds access rules for a given data and context.
///
/// See <https://hl7.org/fhir/R5/permission.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, derive(Debug, Default, PartialEq, Eq, Hash))]
pub struct Permission {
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
    /// Status.
    #[fhir(required, summary)]
    pub status: Option<Code<PermissionStatus>>,
    /// The person or entity that asserts the permission.
    #[fhir(
        summary,
        target = [
            "Practitioner", "PractitionerRole", "Organization", "CareTeam", "Patient",
            "RelatedPerson", "HealthcareService",
        ]
    )]
    pub asserter: Option<Box<Reference>>,
    /// The date that permission was asserted.
    #[fhir(summary)]
    pub date: Vec<DateTime>,
    /// The period in which the permission is active.
    #[fhir(summary)]
    pub validity: Option<Box<Period>>,
    /// The asserted justification for using the data.
    #[fhir(summary)]
    pub justification: Option<Box<PermissionJustification>>,
    /// Defines a procedure for arriving at an access decision given the set of rules.
    #[fhir(required, summary, modifier)]
    pub combining: Option<Code<PermissionRuleCombining>>,
    /// Constraints to the Permission.
    #[fhir(summary)]
    pub rule: Vec<PermissionRule>,
}

/// The asserted justification for using the data.
///
/// The element `Permission.justification`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Permission.justification",
    extends = base::BackboneElement,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct PermissionJustification {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The regulatory grounds upon which this Permission builds.
    #[fhir(summary)]
    pub basis: Vec<CodeableConcept>,
    /// Justifing rational.
    #[fhir(summary)]
    pub evidence: Vec<Reference>,
}

/// A set of rules.
///
/// The element `Permission.rule`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Permission.rule",
    extends = base::BackboneElement,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct PermissionRule {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// deny | permit.
    #[fhir(summary, modifier)]
    pub r#type: Option<Code<ConsentProvisionType>>,
    /// The selection criteria to identify data that is within scope of this provision.
    #[fhir(summary)]
    pub data: Vec<PermissionRuleData>,
    /// A description or definition of which activities are allowed to be done on the data.
    #[fhir(summary)]
    pub activity: Vec<PermissionRuleActivity>,
    /// What limits apply to the use of the data.
    #[fhir(summary)]
    pub limit: Vec<CodeableConcept>,
}

/// A description or definition of which activities are allowed to be done on the data.
///
/// The element `Permission.rule.data`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Permission.rule.data",
    extends = base::BackboneElement,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct PermissionRuleData {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Explicit FHIR Resource references.
    #[fhir(summary)]
    pub resource: Vec<PermissionRuleDataResource>,
    /// Security tag code on .meta.security.
    #[fhir(summary)]
    pub security: Vec<Coding>,
    /// Timeframe encompasing data create/update.
    #[fhir(summary)]
    pub period: Vec<Period>,
    /// Expression identifying the data.
    #[fhir(summary)]
    pub expression: Option<Box<Expression>>,
}

/// Explicit FHIR Resource references.
///
/// The element `Permission.rule.data.resource`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Permission.rule.data.resource",
    extends = base::BackboneElement,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct PermissionRuleDataResource {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// How the resource reference is interpreted when testing consent restrictions.
    #[fhir(required, summary)]
    pub meaning: Option<Code<ConsentDataMeaning>>,
    /// The actual data reference.
    #[fhir(required, summary)]
    pub reference: Option<Box<Reference>>,
}

/// A description or definition of which activities are allowed to be done on the data.
///
/// The element `Permission.rule.activity`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Permission.rule.activity",
    extends = base::BackboneElement,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct PermissionRuleActivity {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Authorized actor(s).
    #[fhir(
        summary,
        target = [
            "Device", "Group", "CareTeam", "Organization", "Patient", "Practitioner",
            "RelatedPerson", "PractitionerRole",
        ]
    )]
    pub actor: Vec<Reference>,
    /// Actions controlled by this rule.
    #[fhir(summary)]
    pub action: Vec<CodeableConcept>,
    /// The purpose for which the permission is given.
    #[fhir(summary)]
    pub purpose: Vec<CodeableConcept>,
}
