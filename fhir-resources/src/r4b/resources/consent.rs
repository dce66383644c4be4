use crate::r4b::prelude::*;
use crate::r4b::{
    Attachment, CodeableConcept, Coding, ConsentDataMeaning, ConsentProvisionType, ConsentState,
    Extension, Identifier, Meta, Narrative, Period, Reference, Resource, base,
};

/// A record of a healthcare consumer’s choices, which permits or denies identified recipient(s) or
/// recipient role(s) to perform one or more actions within a given policy context, for specific
/// purposes and periods of time.
///
/// See <https://hl7.org/fhir/R4B/consent.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
#[fhir(invariant(
    key = "ppc-4",
    expr = "patient.exists() or scope.coding.where(system='something' and code='adr').exists().not()",
    human = "IF Scope=adr, there must be a patient"
))]
#[fhir(invariant(
    key = "ppc-5",
    expr = "patient.exists() or scope.coding.where(system='something' and code='treatment').exists().not()",
    human = "IF Scope=treatment, there must be a patient"
))]
#[fhir(invariant(
    key = "ppc-2",
    expr = "patient.exists() or scope.coding.where(system='something' and code='patient-privacy').exists().not()",
    human = "IF Scope=privacy, there must be a patient"
))]
#[fhir(invariant(
    key = "ppc-3",
    expr = "patient.exists() or scope.coding.where(system='something' and code='research').exists().not()",
    human = "IF Scope=research, there must be a patient"
))]
#[fhir(invariant(
    key = "ppc-1",
    expr = "policy.exists() or policyRule.exists()",
    human = "Either a Policy or PolicyRule"
))]
pub struct Consent {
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
    /// Identifier for this record (external references).
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// Indicates the current state of this consent.
    #[fhir(required, summary, modifier)]
    pub status: Option<Code<ConsentState>>,
    /// Which of the four areas this resource covers (extensible).
    #[fhir(required, summary, modifier)]
    pub scope: Option<Box<CodeableConcept>>,
    /// Classification of the consent statement - for indexing/retrieval.
    #[fhir(required, summary)]
    pub category: Vec<CodeableConcept>,
    /// Who the consent applies to.
    #[fhir(summary, target = ["Patient"])]
    pub patient: Option<Box<Reference>>,
    /// When this Consent was created or indexed.
    #[fhir(summary)]
    pub date_time: Option<DateTime>,
    /// Who is agreeing to the policy and rules.
    #[fhir(
        summary,
        target = ["Organization", "Patient", "Practitioner", "RelatedPerson", "PractitionerRole"]
    )]
    pub performer: Vec<Reference>,
    /// Custodian of the consent.
    #[fhir(summary, target = ["Organization"])]
    pub organization: Vec<Reference>,
    /// Source from which this consent is taken.
    #[fhir(choice = "source", summary)]
    pub source: Option<ConsentSource>,
    /// Policies covered by this consent.
    pub policy: Vec<ConsentPolicy>,
    /// Regulation that this consents to.
    #[fhir(summary)]
    pub policy_rule: Option<Box<CodeableConcept>>,
    /// Consent Verified by patient or family.
    #[fhir(summary)]
    pub verification: Vec<ConsentVerification>,
    /// Constraints to the base Consent.policyRule.
    #[fhir(summary)]
    pub provision: Option<Box<ConsentProvision>>,
}

/// The types that `Consent.source[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum ConsentSource {
    /// `sourceAttachment`
    Attachment(Box<Attachment>),
    /// `sourceReference`
    #[fhir(target = ["Consent", "DocumentReference", "Contract", "QuestionnaireResponse"])]
    Reference(Box<Reference>),
}

/// The references to the policies that are included in this consent scope.
///
/// The element `Consent.policy`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Consent.policy",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ConsentPolicy {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Enforcement source for policy.
    pub authority: Option<Uri>,
    /// Specific policy covered by this consent.
    pub uri: Option<Uri>,
}

/// Whether a treatment instruction (e.g. artificial respiration yes or no) was verified with the
/// patient, his/her family or another authorized person.
///
/// The element `Consent.verification`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Consent.verification",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ConsentVerification {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Has been verified.
    #[fhir(required, summary)]
    pub verified: Option<Boolean>,
    /// Person who verified.
    #[fhir(target = ["Patient", "RelatedPerson"])]
    pub verified_with: Option<Box<Reference>>,
    /// When consent verified.
    pub verification_date: Option<DateTime>,
}

/// An exception to the base policy of this consent.
///
/// The element `Consent.provision`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Consent.provision",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ConsentProvision {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Action to take - permit or deny - when the rule conditions are met.
    #[fhir(summary)]
    pub r#type: Option<Code<ConsentProvisionType>>,
    /// Timeframe for this rule.
    #[fhir(summary)]
    pub period: Option<Box<Period>>,
    /// Who or what is controlled by this rule.
    pub actor: Vec<ConsentProvisionActor>,
    /// Actions controlled by this rule.
    #[fhir(summary)]
    pub action: Vec<CodeableConcept>,
    /// Security Labels that define affected resources.
    #[fhir(summary)]
    pub security_label: Vec<Coding>,
    /// Context of activities covered by this rule.
    #[fhir(summary)]
    pub purpose: Vec<Coding>,
    /// e.g. Resource Type, Profile, CDA, etc.
    #[fhir(summary)]
    pub class: Vec<Coding>,
    /// e.g. LOINC or SNOMED CT code, etc. in the content.
    #[fhir(summary)]
    pub code: Vec<CodeableConcept>,
    /// Timeframe for data controlled by this rule.
    #[fhir(summary)]
    pub data_period: Option<Box<Period>>,
    /// Data controlled by this rule.
    #[fhir(summary)]
    pub data: Vec<ConsentProvisionData>,
    /// Nested Exception Rules.
    pub provision: Vec<ConsentProvision>,
}

/// Who or what is controlled by this rule.
///
/// The element `Consent.provision.actor`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Consent.provision.actor",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ConsentProvisionActor {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// How the actor is involved.
    #[fhir(required)]
    pub role: Option<Box<CodeableConcept>>,
    /// Resource for the actor (or group, by role).
    #[fhir(
        required,
        target = [
            "Device", "Group", "CareTeam", "Organization", "Patient", "Practitioner",
            "RelatedPerson", "PractitionerRole",
        ]
    )]
    pub reference: Option<Box<Reference>>,
}

/// The resources controlled by this rule if specific resources are referenced.
///
/// The element `Consent.provision.data`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Consent.provision.data",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ConsentProvisionData {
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
