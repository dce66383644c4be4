use crate::r6_ballot3::prelude::*;
use crate::r6_ballot3::{
    Annotation, Attachment, CodeableConcept, CodeableReference, Coding,
    ContractResourcePublicationStatus, ContractResourceStatus, Extension, Identifier, Meta, Money,
    Narrative, Period, Quantity, Reference, Resource, Signature, Timing, base,
};

/// Legally enforceable, formally recorded unilateral or bilateral directive i.e., a policy or
/// agreement.
///
/// See <https://hl7.org/fhir/6.0.0-ballot3/contract.html>.
#[derive(Clone, FhirResource)]
#[fhir(
    extends = base::DomainResource,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct Contract {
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
    /// Contract number.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// Basal definition.
    pub url: Option<Uri>,
    /// Business edition.
    #[fhir(summary)]
    pub version: Option<FhirString>,
    /// The status of the resource instance.
    #[fhir(summary, modifier)]
    pub status: Option<Code<ContractResourceStatus>>,
    /// Negotiation status.
    pub legal_state: Option<Box<CodeableConcept>>,
    /// Source Contract Definition.
    #[fhir(target = ["Contract"])]
    pub instantiates_canonical: Option<Box<Reference>>,
    /// External Contract Definition.
    pub instantiates_uri: Option<Uri>,
    /// Content derived from the basal information.
    pub content_derivative: Option<Box<CodeableConcept>>,
    /// When this Contract was issued.
    #[fhir(summary)]
    pub issued: Option<DateTime>,
    /// Effective time.
    #[fhir(summary)]
    pub applies: Option<Box<Period>>,
    /// Contract cessation cause.
    pub expiration_type: Option<Box<CodeableConcept>>,
    /// Contract Target Entity.
    #[fhir(summary)]
    pub subject: Vec<Reference>,
    /// Authority under which this Contract has standing.
    #[fhir(target = ["Organization"])]
    pub authority: Vec<Reference>,
    /// A sphere of control governed by an authoritative jurisdiction, organization, or person.
    #[fhir(target = ["Location"])]
    pub domain: Vec<Reference>,
    /// Specific Location.
    #[fhir(target = ["Location"])]
    pub site: Vec<Reference>,
    /// Computer friendly designation.
    #[fhir(summary)]
    pub name: Option<FhirString>,
    /// Human Friendly name.
    #[fhir(summary)]
    pub title: Option<FhirString>,
    /// Subordinate Friendly name.
    pub subtitle: Option<FhirString>,
    /// Acronym or short name.
    pub alias: Vec<FhirString>,
    /// Source of Contract.
    #[fhir(
        target = ["Patient", "Practitioner", "PractitionerRole", "Organization", "RelatedPerson"]
    )]
    pub author: Option<Box<Reference>>,
    /// Range of Legal Concerns.
    pub scope: Option<Box<CodeableConcept>>,
    /// Focus of contract interest.
    #[fhir(choice = "topic")]
    pub topic: Option<ContractTopic>,
    /// Legal instrument category.
    #[fhir(summary)]
    pub r#type: Option<Box<CodeableConcept>>,
    /// Subtype within the context of type.
    #[fhir(summary)]
    pub sub_type: Vec<CodeableConcept>,
    /// Contract precursor content.
    pub content_definition: Option<Box<ContractContentDefinition>>,
    /// Contract Term List.
    pub term: Vec<ContractTerm>,
    /// Extra Information.
    pub supporting_info: Vec<Reference>,
    /// Key event in Contract History.
    #[fhir(target = ["Provenance"])]
    pub relevant_history: Vec<Reference>,
    /// Contract Signatory.
    pub signer: Vec<ContractSigner>,
    /// Contract Friendly Language.
    pub friendly: Vec<ContractFriendly>,
    /// Contract Legal Language.
    pub legal: Vec<ContractLegal>,
    /// Computable Contract Language.
    pub rule: Vec<ContractRule>,
    /// Binding Contract.
    #[fhir(choice = "legallyBinding")]
    pub legally_binding: Option<ContractLegallyBinding>,
}

/// The types that `Contract.topic[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum ContractTopic {
    /// `topicCodeableConcept`
    CodeableConcept(Box<CodeableConcept>),
    /// `topicReference`
    Reference(Box<Reference>),
}

/// Precusory content developed with a focus and intent of supporting the formation a Contract
/// instance, which may be associated with and transformable into a Contract.
///
/// The element `Contract.contentDefinition`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Contract.contentDefinition",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ContractContentDefinition {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Content structure and use.
    #[fhir(required)]
    pub r#type: Option<Box<CodeableConcept>>,
    /// Detailed Content Type Definition.
    pub sub_type: Option<Box<CodeableConcept>>,
    /// Publisher Entity.
    #[fhir(target = ["Practitioner", "PractitionerRole", "Organization"])]
    pub publisher: Option<Box<Reference>>,
    /// When published.
    pub publication_date: Option<DateTime>,
    /// amended | appended | cancelled | disputed | entered-in-error | executable +.
    #[fhir(required)]
    pub publication_status: Option<Code<ContractResourcePublicationStatus>>,
    /// Publication Ownership.
    pub copyright: Option<Markdown>,
}

/// One or more Contract Provisions, which may be related and conveyed as a group, and may contain
/// nested groups.
///
/// The element `Contract.term`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Contract.term",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ContractTerm {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Contract Term Number.
    #[fhir(summary)]
    pub identifier: Option<Box<Identifier>>,
    /// Contract Term Issue Date Time.
    #[fhir(summary)]
    pub issued: Option<DateTime>,
    /// Contract Term Effective Time.
    #[fhir(summary)]
    pub applies: Option<Box<Period>>,
    /// Term Concern.
    #[fhir(choice = "topic")]
    pub topic: Option<ContractTermTopic>,
    /// Contract Term Type or Form.
    pub r#type: Option<Box<CodeableConcept>>,
    /// Contract Term Type specific classification.
    pub sub_type: Option<Box<CodeableConcept>>,
    /// Term Statement.
    #[fhir(summary)]
    pub text: Option<Markdown>,
    /// Protection for the Term.
    pub security_label: Vec<ContractTermSecurityLabel>,
    /// Context of the Contract term.
    #[fhir(required)]
    pub offer: Option<Box<ContractTermOffer>>,
    /// Contract Term Asset List.
    pub asset: Vec<ContractTermAsset>,
    /// Entity being ascribed responsibility.
    pub action: Vec<ContractTermAction>,
    /// Nested Contract Term Group.
    pub group: Vec<ContractTerm>,
}

/// The types that `Contract.term.topic[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum ContractTermTopic {
    /// `topicCodeableConcept`
    CodeableConcept(Box<CodeableConcept>),
    /// `topicReference`
    Reference(Box<Reference>),
}

/// Security labels that protect the handling of information about the term and its elements, which
/// may be specifically identified.
///
/// The element `Contract.term.securityLabel`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Contract.term.securityLabel",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ContractTermSecurityLabel {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Link to Security Labels.
    pub number: Vec<UnsignedInt>,
    /// Confidentiality Protection.
    #[fhir(required)]
    pub classification: Option<Box<Coding>>,
    /// Applicable Policy.
    pub category: Vec<Coding>,
    /// Handling Instructions.
    pub control: Vec<Coding>,
}

/// The matter of concern in the context of this provision of the agrement.
///
/// The element `Contract.term.offer`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Contract.term.offer",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ContractTermOffer {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Offer business ID.
    pub identifier: Vec<Identifier>,
    /// Offer Recipient.
    pub party: Vec<ContractTermOfferParty>,
    /// Negotiable offer asset.
    #[fhir(summary)]
    pub topic: Option<Box<Reference>>,
    /// Contract Offer Type or Form.
    pub r#type: Option<Box<CodeableConcept>>,
    /// Accepting party choice.
    pub decision: Option<Box<CodeableConcept>>,
    /// How decision is conveyed.
    pub decision_mode: Vec<CodeableConcept>,
    /// Response to offer text.
    pub answer: Vec<ContractTermOfferAnswer>,
    /// Human readable offer text.
    pub text: Option<FhirString>,
    /// Pointer to text.
    pub link_id: Vec<FhirString>,
    /// Offer restriction numbers.
    pub security_label_number: Vec<UnsignedInt>,
}

/// Offer Recipient.
///
/// The element `Contract.term.offer.party`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Contract.term.offer.party",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ContractTermOfferParty {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Referenced entity.
    #[fhir(
        required,
        target = [
            "Patient", "RelatedPerson", "Practitioner", "PractitionerRole", "Device", "Group",
            "Organization",
        ]
    )]
    pub reference: Vec<Reference>,
    /// Participant engagement type.
    #[fhir(required)]
    pub role: Option<Box<CodeableConcept>>,
}

/// Response to offer text.
///
/// The element `Contract.term.offer.answer`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Contract.term.offer.answer",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ContractTermOfferAnswer {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The actual answer response.
    #[fhir(choice = "value", required)]
    pub value: Option<ContractTermOfferAnswerValue>,
}

/// The types that `Contract.term.offer.answer.value[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum ContractTermOfferAnswerValue {
    /// `valueBoolean`
    Boolean(Boolean),
    /// `valueDecimal`
    Decimal(Decimal),
    /// `valueInteger`
    Integer(Integer),
    /// `valueDate`
    Date(Date),
    /// `valueDateTime`
    DateTime(DateTime),
    /// `valueTime`
    Time(Time),
    /// `valueString`
    String(FhirString),
    /// `valueUri`
    Uri(Uri),
    /// `valueAttachment`
    Attachment(Box<Attachment>),
    /// `valueCoding`
    Coding(Box<Coding>),
    /// `valueQuantity`
    Quantity(Box<Quantity>),
    /// `valueReference`
    Reference(Box<Reference>),
}

/// Contract Term Asset List.
///
/// The element `Contract.term.asset`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Contract.term.asset",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ContractTermAsset {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Range of asset.
    pub scope: Option<Box<CodeableConcept>>,
    /// Asset category.
    pub r#type: Vec<CodeableConcept>,
    /// Associated entities.
    pub type_reference: Vec<Reference>,
    /// Asset sub-category.
    pub subtype: Vec<CodeableConcept>,
    /// Kinship of the asset.
    pub relationship: Option<Box<Coding>>,
    /// Circumstance of the asset.
    pub context: Vec<ContractTermAssetContext>,
    /// Quality desctiption of asset.
    pub condition: Option<FhirString>,
    /// Asset availability types.
    pub period_type: Vec<CodeableConcept>,
    /// Time period of the asset.
    pub period: Vec<Period>,
    /// Time period.
    pub use_period: Vec<Period>,
    /// Asset clause or question text.
    pub text: Option<FhirString>,
    /// Pointer to asset text.
    pub link_id: Vec<FhirString>,
    /// Response to assets.
    pub answer: Vec<ContractTermOfferAnswer>,
    /// Asset restriction numbers.
    pub security_label_number: Vec<UnsignedInt>,
    /// Contract Valued Item List.
    pub valued_item: Vec<ContractTermAssetValuedItem>,
}

/// Circumstance of the asset.
///
/// The element `Contract.term.asset.context`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Contract.term.asset.context",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ContractTermAssetContext {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Creator,custodian or owner.
    pub reference: Option<Box<Reference>>,
    /// Codeable asset context.
    pub code: Vec<CodeableConcept>,
    /// Context description.
    pub text: Option<FhirString>,
}

/// Contract Valued Item List.
///
/// The element `Contract.term.asset.valuedItem`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Contract.term.asset.valuedItem",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ContractTermAssetValuedItem {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Contract Valued Item Type.
    #[fhir(choice = "entity")]
    pub entity: Option<ContractTermAssetValuedItemEntity>,
    /// Contract Valued Item Number.
    pub identifier: Option<Box<Identifier>>,
    /// Contract Valued Item Effective Tiem.
    pub effective_time: Option<DateTime>,
    /// Count of Contract Valued Items.
    #[fhir(profile = "http://hl7.org/fhir/StructureDefinition/SimpleQuantity")]
    pub quantity: Option<Box<Quantity>>,
    /// Contract Valued Item fee, charge, or cost.
    pub unit_price: Option<Box<Money>>,
    /// Contract Valued Item Price Scaling Factor.
    pub factor: Option<Decimal>,
    /// Contract Valued Item Difficulty Scaling Factor.
    pub points: Option<Decimal>,
    /// Total Contract Valued Item Value.
    pub net: Option<Box<Money>>,
    /// Terms of valuation.
    pub payment: Option<FhirString>,
    /// When payment is due.
    pub payment_date: Option<DateTime>,
    /// Who will make payment.
    #[fhir(
        target = ["Organization", "Patient", "Practitioner", "PractitionerRole", "RelatedPerson"]
    )]
    pub responsible: Option<Box<Reference>>,
    /// Who will receive payment.
    #[fhir(
        target = ["Organization", "Patient", "Practitioner", "PractitionerRole", "RelatedPerson"]
    )]
    pub recipient: Option<Box<Reference>>,
    /// Pointer to specific item.
    pub link_id: Vec<FhirString>,
    /// Security Labels that define affected terms.
    pub security_label_number: Vec<UnsignedInt>,
}

/// The types that `Contract.term.asset.valuedItem.entity[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum ContractTermAssetValuedItemEntity {
    /// `entityCodeableConcept`
    CodeableConcept(Box<CodeableConcept>),
    /// `entityReference`
    Reference(Box<Reference>),
}

/// An actor taking a role in an activity for which it can be assigned some degree of responsibility
/// for the activity taking place.
///
/// The element `Contract.term.action`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Contract.term.action",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ContractTermAction {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// True if the term prohibits the action.
    #[fhir(modifier)]
    pub do_not_perform: Option<Boolean>,
    /// Type or form of the action.
    #[fhir(required)]
    pub r#type: Option<Box<CodeableConcept>>,
    /// Entity of the action.
    pub subject: Vec<ContractTermActionSubject>,
    /// Purpose for the Contract Term Action.
    #[fhir(required)]
    pub intent: Option<Box<CodeableConcept>>,
    /// Pointer to specific item.
    pub link_id: Vec<FhirString>,
    /// State of the action.
    #[fhir(required)]
    pub status: Option<Box<CodeableConcept>>,
    /// Episode associated with action.
    #[fhir(target = ["Encounter", "EpisodeOfCare"])]
    pub context: Option<Box<Reference>>,
    /// Pointer to specific item.
    pub context_link_id: Vec<FhirString>,
    /// When action happens.
    #[fhir(choice = "occurrence")]
    pub occurrence: Option<ContractTermActionOccurrence>,
    /// Who asked for action.
    #[fhir(
        target = [
            "Patient", "RelatedPerson", "Practitioner", "PractitionerRole", "Device", "Group",
            "Organization",
        ]
    )]
    pub requester: Vec<Reference>,
    /// Pointer to specific item.
    pub requester_link_id: Vec<FhirString>,
    /// Kind of service performer.
    pub performer_type: Vec<CodeableConcept>,
    /// Competency of the performer.
    pub performer_role: Option<Box<CodeableConcept>>,
    /// Actor that wil execute (or not) the action.
    #[fhir(
        target = [
            "RelatedPerson", "Patient", "Practitioner", "PractitionerRole", "CareTeam", "Device",
            "Substance", "Organization", "Location",
        ]
    )]
    pub performer: Option<Box<Reference>>,
    /// Pointer to specific item.
    pub performer_link_id: Vec<FhirString>,
    /// Why is action (not) needed?
    #[fhir(
        target = [
            "Condition", "Observation", "DiagnosticReport", "DocumentReference", "Questionnaire",
            "QuestionnaireResponse",
        ]
    )]
    pub reason: Vec<CodeableReference>,
    /// Pointer to specific item.
    pub reason_link_id: Vec<FhirString>,
    /// Comments about the action.
    pub note: Vec<Annotation>,
    /// Action restriction numbers.
    pub security_label_number: Vec<UnsignedInt>,
}

/// Entity of the action.
///
/// The element `Contract.term.action.subject`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Contract.term.action.subject",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ContractTermActionSubject {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Entity of the action.
    #[fhir(
        required,
        target = [
            "Patient", "RelatedPerson", "Practitioner", "PractitionerRole", "Device", "Group",
            "Organization",
        ]
    )]
    pub reference: Vec<Reference>,
    /// Role type of the agent.
    pub role: Option<Box<CodeableConcept>>,
}

/// The types that `Contract.term.action.occurrence[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum ContractTermActionOccurrence {
    /// `occurrenceDateTime`
    DateTime(DateTime),
    /// `occurrencePeriod`
    Period(Box<Period>),
    /// `occurrenceTiming`
    Timing(Box<Timing>),
}

/// Parties with legal standing in the Contract, including the principal parties, the grantor(s) and
/// grantee(s), which are any person or organization bound by the contract, and any ancillary
/// parties, which facilitate the execution of the contract such as a notary or witness.
///
/// The element `Contract.signer`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Contract.signer",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ContractSigner {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Contract Signatory Role.
    #[fhir(required)]
    pub r#type: Option<Box<Coding>>,
    /// Contract Signatory Party.
    #[fhir(
        required,
        target = ["Organization", "Patient", "Practitioner", "PractitionerRole", "RelatedPerson"]
    )]
    pub party: Option<Box<Reference>>,
    /// Contract Documentation Signature.
    #[fhir(required)]
    pub signature: Vec<Signature>,
}

/// The "patient friendly language" versionof the Contract in whole or in parts.
///
/// The element `Contract.friendly`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Contract.friendly",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ContractFriendly {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Easily comprehended representation of this Contract.
    #[fhir(choice = "content", required)]
    pub content: Option<ContractFriendlyContent>,
}

/// The types that `Contract.friendly.content[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum ContractFriendlyContent {
    /// `contentAttachment`
    Attachment(Box<Attachment>),
    /// `contentReference`
    #[fhir(target = ["Composition", "DocumentReference", "QuestionnaireResponse"])]
    Reference(Box<Reference>),
}

/// List of Legal expressions or representations of this Contract.
///
/// The element `Contract.legal`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Contract.legal",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ContractLegal {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Contract Legal Text.
    #[fhir(choice = "content", required)]
    pub content: Option<ContractLegalContent>,
}

/// The types that `Contract.legal.content[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum ContractLegalContent {
    /// `contentAttachment`
    Attachment(Box<Attachment>),
    /// `contentReference`
    #[fhir(target = ["Composition", "DocumentReference", "QuestionnaireResponse"])]
    Reference(Box<Reference>),
}

/// List of Computable Policy Rule Language Representations of this Contract.
///
/// The element `Contract.rule`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Contract.rule",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ContractRule {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Computable Contract Rules.
    #[fhir(choice = "content", required)]
    pub content: Option<ContractRuleContent>,
}

/// The types that `Contract.rule.content[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum ContractRuleContent {
    /// `contentAttachment`
    Attachment(Box<Attachment>),
    /// `contentReference`
    #[fhir(target = ["DocumentReference"])]
    Reference(Box<Reference>),
}

/// The types that `Contract.legallyBinding[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum ContractLegallyBinding {
    /// `legallyBindingAttachment`
    Attachment(Box<Attachment>),
    /// `legallyBindingReference`
    #[fhir(target = ["Composition", "DocumentReference", "QuestionnaireResponse", "Contract"])]
    Reference(Box<Reference>),
}
