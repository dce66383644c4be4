use crate::r6_ballot3::prelude::*;
use crate::r6_ballot3::{
    Attachment, CodeableConcept, Coding, ConsentDataMeaning, ConsentProvisionType, ConsentState,
    Expression, Extension, Identifier, Meta, Narrative, Period, Reference, Resource, base,
};

/// A record of a healthcare consumer’s choices or choices made on their behalf by a third party,
/// which permits or denies identified recipient(s) or recipient role(s) to perform one or more
/// actions within a given policy context, for specific purposes and periods of time.
///
/// See <https://hl7.org/fhir/6.0.0-ballot3/consent.html>.
#[derive(Clone, FhirResource)]
#[fhir(
    extends = base::DomainResource,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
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
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Identifier for this record (external references).
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// Indicates the current state of this Consent resource.
    #[fhir(required, summary, modifier)]
    pub status: Option<Code<ConsentState>>,
    /// Classification of the consent statement - for indexing/retrieval.
    #[fhir(summary)]
    pub category: Vec<CodeableConcept>,
    /// Who the consent applies to.
    #[fhir(summary, target = ["Patient", "Practitioner", "ResearchSubject", "Group"])]
    pub subject: Option<Box<Reference>>,
    /// Fully executed date of the consent.
    #[fhir(summary)]
    pub date: Option<Date>,
    /// Effective period for this Consent.
    #[fhir(summary)]
    pub period: Option<Box<Period>>,
    /// Who is granting rights according to the policy and rules.
    #[fhir(
        summary,
        target = [
            "CareTeam", "Group", "HealthcareService", "Organization", "Patient", "Practitioner",
            "RelatedPerson", "PractitionerRole",
        ]
    )]
    pub grantor: Vec<Reference>,
    /// Who is agreeing to the policy and rules.
    #[fhir(
        summary,
        target = [
            "CareTeam", "Group", "HealthcareService", "Organization", "Patient", "Practitioner",
            "RelatedPerson", "PractitionerRole",
        ]
    )]
    pub grantee: Vec<Reference>,
    /// Consent workflow management.
    #[fhir(target = ["HealthcareService", "Organization", "Patient", "Practitioner"])]
    pub manager: Vec<Reference>,
    /// Consent Enforcer.
    #[fhir(target = ["HealthcareService", "Organization", "Patient", "Practitioner"])]
    pub controller: Vec<Reference>,
    /// Source from which this consent is taken.
    pub source_attachment: Vec<Attachment>,
    /// Source from which this consent is taken.
    #[fhir(target = ["Consent", "DocumentReference", "Contract", "QuestionnaireResponse"])]
    pub source_reference: Vec<Reference>,
    /// Regulations establishing base Consent.
    pub regulatory_basis: Vec<CodeableConcept>,
    /// Computable version of the backing policy.
    pub policy_basis: Option<Box<ConsentPolicyBasis>>,
    /// Human Readable Policy.
    #[fhir(target = ["DocumentReference"])]
    pub policy_text: Vec<Reference>,
    /// Consent Verified by patient or family.
    #[fhir(summary)]
    pub verification: Vec<ConsentVerification>,
    /// Action to take - permit or deny - as default.
    #[fhir(summary, modifier)]
    pub decision: Option<Code<ConsentProvisionType>>,
    /// Constraints to the base Consent.policyRule/Consent.policy.
    #[fhir(summary)]
    pub provision: Vec<ConsentProvision>,
}

/// A Reference or URL used to uniquely identify the policy the organization will enforce for this
/// Consent.
///
/// The element `Consent.policyBasis`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Consent.policyBasis",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ConsentPolicyBasis {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Reference backing policy resource.
    pub reference: Option<Box<Reference>>,
    /// URI to a computable backing policy.
    pub uri: Option<Uri>,
}

/// Whether a treatment instruction (e.g. artificial respiration: yes or no) was verified with the
/// patient, his/her family or another authorized person.
///
/// The element `Consent.verification`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Consent.verification",
    extends = base::BackboneElement,
    release = R6Ballot3,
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
    /// Business case of verification.
    pub r#type: Option<Box<CodeableConcept>>,
    /// Person conducting verification.
    #[fhir(target = ["Organization", "Practitioner", "PractitionerRole"])]
    pub verified_by: Option<Box<Reference>>,
    /// Person who verified.
    #[fhir(target = ["Patient", "RelatedPerson", "Group"])]
    pub verified_with: Option<Box<Reference>>,
    /// When consent verified.
    pub date: Vec<DateTime>,
}

/// An exception to the base policy of this consent.
///
/// The element `Consent.provision`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Consent.provision",
    extends = base::BackboneElement,
    release = R6Ballot3,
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
    /// Timeframe for this provision.
    #[fhir(summary)]
    pub period: Option<Box<Period>>,
    /// Who or what is controlled by this provision.
    pub actor: Vec<ConsentProvisionActor>,
    /// Actions controlled by this provision.
    #[fhir(summary)]
    pub action: Vec<CodeableConcept>,
    /// Security Labels that define affected resources.
    #[fhir(summary)]
    pub security_label: Vec<Coding>,
    /// Context of activities covered by this provision.
    #[fhir(summary)]
    pub purpose: Vec<Coding>,
    /// e.g. Resource Type, Profile, CDA, etc.
    #[fhir(summary)]
    pub document_type: Vec<Coding>,
    /// e.g. Resource Type, Profile, etc.
    #[fhir(summary)]
    pub resource_type: Vec<Coding>,
    /// e.g. LOINC or SNOMED CT code, etc. in the content.
    #[fhir(summary)]
    pub code: Vec<CodeableConcept>,
    /// Timeframe for data controlled by this provision.
    #[fhir(summary)]
    pub data_period: Option<Box<Period>>,
    /// Data controlled by this provision.
    #[fhir(summary)]
    pub data: Vec<ConsentProvisionData>,
    /// A computable expression of the consent.
    pub expression: Option<Box<Expression>>,
    /// Nested Exception Provisions.
    pub provision: Vec<ConsentProvision>,
}

/// Who or what is controlled by this provision.
///
/// The element `Consent.provision.actor`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Consent.provision.actor",
    extends = base::BackboneElement,
    release = R6Ballot3,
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
    pub role: Option<Box<CodeableConcept>>,
    /// Resource for the actor (or group, by role).
    #[fhir(
        target = [
            "Device", "Group", "CareTeam", "Organization", "Patient", "Practitioner",
            "RelatedPerson", "PractitionerRole",
        ]
    )]
    pub reference: Option<Box<Reference>>,
}

/// The resources controlled by this provision if specific resources are referenced.
///
/// The element `Consent.provision.data`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Consent.provision.data",
    extends = base::BackboneElement,
    release = R6Ballot3,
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
